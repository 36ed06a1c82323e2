//! A script's functions, as the host calls them.

use std::fmt;
use std::marker::PhantomData;

use riser_interp::{Local, Passed};

use super::{Pack, Schema, Typed, Unpack, reference};
use crate::error::Result;
use crate::host::Catalog;
use crate::roots::Root;
use crate::{Caller, Context, FromScala};

/// A method or a closure of a script, whose signature has been checked.
///
/// [`Engine::function`](crate::Engine::function) finds one by name. A closure arrives as any other value does: as a
/// result, or as the argument of a host function. It is a handle, like [`Object`](crate::Object), and goes on
/// meaning the same code after its source has been replaced.
pub struct Function<A, R> {
    /// The script's own function value.
    original: Root,
    /// One that calls it, and takes and gives values as they cross.
    adapter: Root,
    types: PhantomData<fn(A) -> R>,
}

impl<A: Arguments, R: FromScala> Function<A, R> {
    /// Calls it with a tuple of arguments.
    #[inline]
    pub fn call(&self, context: &mut impl Context, arguments: A) -> Result<R> {
        context.enter(|caller| {
            let function = self.adapter.local(caller)?;
            arguments.apply(caller, function)
        })
    }
}

impl<A, R> Clone for Function<A, R> {
    fn clone(&self) -> Self {
        Function { original: self.original.clone(), adapter: self.adapter.clone(), types: PhantomData }
    }
}

impl<A, R> fmt::Debug for Function<A, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Function").field(&self.original).finish()
    }
}

impl<A: Arguments, R: FromScala> Typed for Function<A, R> {
    fn schema(catalog: &mut Catalog) -> Result<Schema> {
        Ok(Schema::Function(A::schemas(catalog)?, R::schema(catalog)?.into()))
    }
}

impl<A: Arguments, R: FromScala> Pack for Function<A, R> {
    fn pass(self, caller: &mut Caller<'_>) -> Result<Passed> {
        self.original.local(caller).map(Passed::Ref)
    }
}

impl<A: Arguments, R: FromScala> Unpack for Function<A, R> {
    fn receive(caller: &mut Caller<'_>, passed: Passed) -> Result<Self> {
        let mut part = |index| {
            let part = caller.cx.element(reference(passed), index).map_err(|failure| caller.error(failure))?;
            Root::new(caller, part, "a function")
        };
        Ok(Function { original: part(0)?, adapter: part(1)?, types: PhantomData })
    }
}

/// The arguments of a call: `()`, `(a,)`, `(a, b)` and so on up to twelve, each of which is [`IntoScala`](crate::IntoScala).
#[diagnostic::on_unimplemented(note = "arguments are a tuple, so one alone is written `(a,)`")]
pub trait Arguments: Apply {}

impl<A: Apply> Arguments for A {}

pub trait Apply {
    #[doc(hidden)]
    fn schemas(catalog: &mut Catalog) -> Result<Vec<Schema>>;

    #[doc(hidden)]
    fn apply<R: Unpack>(self, caller: &mut Caller<'_>, function: Local) -> Result<R>;
}

macro_rules! arguments {
    () => { arguments!(@one); };
    ($first:ident $($rest:ident)*) => { arguments!(@one $first $($rest)*); arguments!($($rest)*); };
    (@one $($arg:ident)*) => {
        #[allow(non_snake_case, reason = "the arguments are named as their types")]
        impl<$($arg: Pack),*> Apply for ($($arg,)*) {
            fn schemas(_catalog: &mut Catalog) -> Result<Vec<Schema>> {
                Ok(vec![$($arg::schema(_catalog)?),*])
            }

            #[inline]
            fn apply<R: Unpack>(self, caller: &mut Caller<'_>, function: Local) -> Result<R> {
                let ($($arg,)*) = self;
                let args = [$($arg.pass(caller)?),*];
                match caller.cx.apply(function, args, !R::IS_WORD) {
                    Ok(result) => R::receive(caller, result),
                    Err(failure) => Err(caller.error(failure)),
                }
            }
        }
    };
}

arguments!(A B C D E F G H I J K L);
