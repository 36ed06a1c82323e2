//! Rust types that scripts use as classes.

use std::any::{TypeId, type_name};
use std::marker::PhantomData;

use riser_interp::Passed;

use super::{Catalog, Class, Declared, Exclusive, HostFn, identifier};
use crate::error::Result;
use crate::values::{Pack, Schema, Typed};
use crate::{Caller, Error};

/// A Rust type that scripts see as a final class with methods.
///
/// A value that is given to a script belongs to the engine. It is dropped some time after nothing can reach it, and at
/// the latest with the engine. A host function takes one as `&T` or `&mut T`, and the host keeps one as a
/// [`Host`](crate::Host).
///
/// ```
/// use riser::{Engine, HostType, Methods};
///
/// struct Counter(i32);
///
/// impl HostType for Counter {
///     const NAME: &'static str = "Counter";
///
///     fn methods(methods: &mut Methods<Self>) {
///         methods.add("add(amount)", |this: &mut Counter, amount: i32| this.0 += amount);
///         methods.add("count", |this: &Counter| this.0);
///     }
/// }
///
/// let mut engine = Engine::builder().build()?;
/// engine.register_fn("Counter", Counter)?;
/// assert_eq!(engine.eval::<i32>("val c = Counter(1); c.add(2); c.count")?, 3);
/// # Ok::<(), riser::Error>(())
/// ```
pub trait HostType: Send + Sized + 'static {
    /// The name of its class.
    const NAME: &'static str;

    /// Lists its methods. Each engine asks once.
    fn methods(_methods: &mut Methods<'_, Self>) {}
}

/// The methods of a [`HostType`], while they are being listed.
pub struct Methods<'a, T> {
    catalog: &'a mut Catalog,
    listed: Vec<Result<Declared>>,
    receiver: PhantomData<fn(T)>,
}

impl<T: HostType> Methods<'_, T> {
    /// Adds a [`HostFn`] whose first parameter, after any [`Caller`], is the receiver. The name is as for
    /// [`Engine::register_fn`](crate::Engine::register_fn). A mistake here is the error of whatever declares the type.
    pub fn add<M: 'static>(&mut self, name: &str, method: impl HostFn<M> + Send + 'static) -> &mut Self {
        let method = self.catalog.add_function(name, Exclusive::new(method), 1).and_then(|method| {
            let no_receiver = || Error::Signature(format!("the method `{name}` must take a `{}` first", T::NAME));
            (method.params.first() == Some(&Schema::Host(T::NAME))).then_some(method).ok_or_else(no_receiver)
        });
        self.listed.push(method);
        self
    }
}

impl<T: HostType> Typed for T {
    fn schema(catalog: &mut Catalog) -> Result<Schema> {
        match catalog.classes.iter().find(|class| class.name == T::NAME) {
            Some(class) if class.id == TypeId::of::<T>() => {}
            Some(_) => {
                let (name, ty) = (T::NAME, type_name::<T>());
                return Err(Error::Signature(format!("`{ty}` cannot be called {name}, as another host type is")));
            }
            None => {
                let at = catalog.classes.len();
                catalog.classes.push(Class { id: TypeId::of::<T>(), name: identifier(T::NAME)?, methods: Vec::new() });
                let mut methods = Methods { catalog, listed: Vec::new(), receiver: PhantomData };
                T::methods(&mut methods);
                let listed = methods.listed.into_iter().collect::<Result<_>>()?;
                catalog.classes[at].methods = listed;
            }
        }
        Ok(Schema::Host(T::NAME))
    }
}

impl<T: HostType> Pack for T {
    fn pass(self, caller: &mut Caller<'_>) -> Result<Passed> {
        caller.cx.new_host_value(self).map(Passed::Ref).map_err(|failure| caller.error(failure))
    }
}
