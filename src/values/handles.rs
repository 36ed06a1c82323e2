//! Script objects that the host holds, and that are not copied.

use std::any::type_name;
use std::fmt;
use std::marker::PhantomData;
use std::ops::DerefMut;

use riser_interp::{Local, Passed};

use super::{Pack, Schema, Typed, Unpack, Word, reference};
use crate::error::Result;
use crate::host::Catalog;
use crate::roots::Root;
use crate::{Caller, Context, Error, HostType};

/// Any value of a script, or null, to be given back to it later. It is then cast to the class that the script wants.
///
/// Like every handle it keeps its object alive, is cheap to clone, can be sent to other threads, and gives
/// [`Error::WrongEngine`] if it is used with another engine.
#[derive(Clone, Debug)]
pub struct Object(Option<Root>);

impl Typed for Object {
    fn schema(_: &mut Catalog) -> Result<Schema> {
        Ok(Schema::Object)
    }
}

impl Pack for Object {
    #[inline]
    fn pass(self, caller: &mut Caller<'_>) -> Result<Passed> {
        self.0.map_or(Ok(Local::NULL), |root| root.local(caller)).map(Passed::Ref)
    }
}

impl Unpack for Object {
    fn receive(caller: &mut Caller<'_>, passed: Passed) -> Result<Object> {
        let object = Some(reference(passed)).filter(|&object| !caller.cx.is_null(object));
        object.map(|object| Root::new(caller, object, "an object")).transpose().map(Object)
    }
}

/// What an [`Array`] can hold: `bool`, `i8`, `u8` (Byte), `i16`, `u16` (Char), `i32`, `i64`, `f32` or `f64`.
pub trait Element: Stored {}

pub trait Stored: riser_interp::Element + 'static {
    #[doc(hidden)]
    const WORD: Word;
}

macro_rules! elements {
    ($($ty:ty: $word:ident),*) => {$(
        impl Element for $ty {}
        impl Stored for $ty { const WORD: Word = Word::$word; }
    )*};
}

elements!(bool: Boolean, i8: Byte, u8: Byte, i16: Short, u16: Char, i32: Int, i64: Long, f32: Float, f64: Double);

/// A script's array of primitives, which the host can use as a slice with no copy.
///
/// ```
/// # let mut engine = riser::Engine::builder().build()?;
/// engine.load("scale.sc", "def double(xs: Array[Double]) = xs.mapInPlace(_ * 2)")?;
/// let double = engine.function::<(riser::Array<f64>,), ()>("double")?;
///
/// let samples = riser::Array::new(&mut engine, &[1.0, 2.0])?;
/// samples.as_mut_slice(&mut engine)?[0] = 5.0;
/// double.call(&mut engine, (samples.clone(),))?;
/// assert_eq!(samples.as_slice(&engine)?, [10.0, 4.0]);
/// # Ok::<(), riser::Error>(())
/// ```
pub struct Array<T>(Root, PhantomData<fn() -> T>);

impl<T: Element> Array<T> {
    /// Makes one in the engine's heap, with a copy of these elements.
    pub fn new(context: &mut impl Context, elements: &[T]) -> Result<Array<T>> {
        context.enter(|caller| {
            let array = caller.cx.new_array(elements).map_err(|failure| caller.error(failure))?;
            Array::receive(caller, Passed::Ref(array))
        })
    }

    /// The slice borrows the engine, so nothing can move the array while it is in use.
    pub fn as_slice<'c>(&self, context: &'c impl Context) -> Result<&'c [T]> {
        context.vm().held_elements(self.0.handle(context.vm())?).ok_or_else(wrong::<Self>)
    }

    /// The script sees what is written.
    pub fn as_mut_slice<'c>(&self, context: &'c mut impl Context) -> Result<&'c mut [T]> {
        let handle = self.0.handle(context.vm())?;
        context.vm_mut().held_elements_mut(handle).ok_or_else(wrong::<Self>)
    }
}

/// A value of a [`HostType`] that an engine owns.
pub struct Host<T>(Root, PhantomData<fn() -> T>);

impl<T: HostType> Host<T> {
    /// Gives a value to an engine, and keeps a hold on it.
    pub fn new(context: &mut impl Context, value: T) -> Result<Host<T>> {
        context.enter(|caller| value.pass(caller).and_then(|token| Host::receive(caller, token)))
    }

    /// The value. It fails while a host function that takes the value is running.
    pub fn borrow_mut<'c, C: Context>(&self, context: &'c mut C) -> Result<impl DerefMut<Target = T> + use<'c, C, T>> {
        let vm = C::vm(context);
        let value = vm.held_value::<T>(self.0.handle(vm)?).ok_or_else(wrong::<T>)?;
        value.try_borrow_mut().map_err(|_| Error::in_use(T::NAME))
    }
}

fn wrong<T>() -> Error {
    Error::Value(format!("the script's object is not a `{}`", type_name::<T>()))
}

macro_rules! typed_handles {
    ($($name:ident<$bound:ident>: $what:literal, |$catalog:pat_param| $schema:expr;)*) => {$(
        impl<T> Clone for $name<T> {
            fn clone(&self) -> Self {
                $name(self.0.clone(), PhantomData)
            }
        }

        impl<T> fmt::Debug for $name<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.0).finish()
            }
        }

        impl<T: $bound> Typed for $name<T> {
            fn schema($catalog: &mut Catalog) -> Result<Schema> {
                $schema
            }
        }

        impl<T: $bound> Pack for $name<T> {
            #[inline]
            fn pass(self, caller: &mut Caller<'_>) -> Result<Passed> {
                self.0.local(caller).map(Passed::Ref)
            }
        }

        impl<T: $bound> Unpack for $name<T> {
            fn receive(caller: &mut Caller<'_>, passed: Passed) -> Result<Self> {
                Root::new(caller, reference(passed), $what).map(|root| $name(root, PhantomData))
            }
        }
    )*};
}

typed_handles! {
    Array<Element>: "an array", |_| Ok(Schema::Array(T::WORD));
    Host<HostType>: "a host's value", |catalog| T::schema(catalog);
}
