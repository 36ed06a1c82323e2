//! Turning a Rust closure into something that a script can call.

use std::cell::{Ref, RefCell, RefMut};
use std::marker::PhantomData;
use std::rc::Rc;

use riser_interp::{Failure, HostFunction, Local, Passed};

use super::Catalog;
use crate::error::Result;
use crate::exception::HostError;
use crate::values::{Pack, Schema, Typed, Unpack, reference};
use crate::{Caller, Error, HostType};

/// A Rust function or closure that scripts can call. `M` is always inferred.
///
/// - It may take `&mut` [`Caller`] first, to call back into the script or to use what is lent.
/// - Then it takes up to ten parameters, whose types must be written. Each is [`FromScala`](crate::FromScala), `&str`,
///   or `&T` or `&mut T` for a [`HostType`].
/// - It gives something that is [`IntoScala`](crate::IntoScala), or a `Result` of that. An error is thrown as a
///   `HostException`, which the script can catch. If it does not, the error is the
///   [`source`](std::error::Error::source) of the host's.
///
/// A panic ends the script with [`Error::Panic`].
#[diagnostic::on_unimplemented(
    note = "write the type of each parameter; the documentation of `HostFn` lists those allowed"
)]
pub trait HostFn<M>: Invoke<M> {}

impl<M, F: Invoke<M>> HostFn<M> for F {}

pub trait Invoke<M> {
    #[doc(hidden)]
    fn signature(catalog: &mut Catalog) -> Result<(Vec<Schema>, Schema)>;

    #[doc(hidden)]
    fn invoke(&mut self, caller: &mut Caller<'_>, args: Supplied<'_>) -> Result<Passed, HostError>;
}

/// The arguments that have not been taken yet.
pub struct Supplied<'a> {
    words: &'a [i64],
    refs: &'a [Local],
}

impl Supplied<'_> {
    /// Only a script that goes round the declaration can leave one out. It is then 0 or null.
    #[inline]
    fn take(&mut self, is_word: bool) -> Passed {
        if is_word {
            Passed::Word(self.words.split_off_first().copied().unwrap_or(0))
        } else {
            Passed::Ref(self.refs.split_off_first().copied().unwrap_or(Local::NULL))
        }
    }
}

/// A parameter's type. Its argument is held, then borrowed, and then shown to the function. `M` only keeps the
/// implementations apart.
pub trait Parameter<M> {
    type Typed: Typed;
    type Held;
    type Borrowed<'a>;
    type Shown<'a>;

    fn hold(caller: &mut Caller<'_>, passed: Passed) -> Result<Self::Held>;
    fn borrow(held: &mut Self::Held) -> Result<Self::Borrowed<'_>>;
    fn show<'a>(borrowed: &'a mut Self::Borrowed<'_>) -> Self::Shown<'a>;
}

pub struct ByValue;
pub struct ByReference;

impl<T: Unpack> Parameter<ByValue> for T {
    type Typed = T;
    type Held = Option<T>;
    type Borrowed<'a> = Option<T>;
    type Shown<'a> = T;

    #[inline]
    fn hold(caller: &mut Caller<'_>, passed: Passed) -> Result<Option<T>> {
        T::receive(caller, passed).map(Some)
    }

    #[inline]
    fn borrow(held: &mut Option<T>) -> Result<Option<T>> {
        Ok(held.take())
    }

    #[inline]
    fn show<'a>(borrowed: &'a mut Self::Borrowed<'_>) -> Self::Shown<'a> {
        borrowed.take().expect("an argument is shown once")
    }
}

impl Parameter<ByReference> for &str {
    type Typed = String;
    type Held = String;
    type Borrowed<'a> = &'a str;
    type Shown<'a> = &'a str;

    fn hold(caller: &mut Caller<'_>, passed: Passed) -> Result<String> {
        String::receive(caller, passed)
    }

    fn borrow(held: &mut String) -> Result<&str> {
        Ok(held)
    }

    fn show<'a>(borrowed: &'a mut Self::Borrowed<'_>) -> &'a str {
        borrowed
    }
}

macro_rules! host_parameters {
    ($($guard:ident, $borrow:ident, [$($mutable:tt)?];)*) => {$(
        impl<T: HostType> Parameter<ByReference> for &$($mutable)? T {
            type Typed = T;
            type Held = Rc<RefCell<T>>;
            type Borrowed<'a> = $guard<'a, T>;
            type Shown<'a> = &'a $($mutable)? T;

            #[inline]
            fn hold(caller: &mut Caller<'_>, token: Passed) -> Result<Self::Held> {
                let missing = || Error::Value(format!("the script's object is not a {}", T::NAME));
                caller.cx.host_value(reference(token)).ok_or_else(missing)
            }

            #[inline]
            fn borrow(held: &mut Self::Held) -> Result<$guard<'_, T>> {
                held.$borrow().map_err(|_| Error::in_use(T::NAME))
            }

            #[inline]
            fn show<'a>(borrowed: &'a mut Self::Borrowed<'_>) -> Self::Shown<'a> {
                borrowed
            }
        }
    )*};
}

host_parameters! {
    Ref, try_borrow, [];
    RefMut, try_borrow_mut, [mut];
}

/// What a host function can give.
pub trait Outcome {
    type Value: Pack;

    fn into_result(self) -> Result<Self::Value, HostError>;
}

impl<T: Pack> Outcome for T {
    type Value = T;

    #[inline]
    fn into_result(self) -> Result<T, HostError> {
        Ok(self)
    }
}

impl<T: Pack, E: Into<HostError>> Outcome for Result<T, E> {
    type Value = T;

    #[inline]
    fn into_result(self) -> Result<T, HostError> {
        self.map_err(Into::into)
    }
}

pub struct WithCaller;

/// The first bound on `F` finds its parameters' types, and the second lets it take them for any lifetime.
macro_rules! invoke {
    () => { invoke!(@both); };
    ($first:ident $marker:ident $($rest:ident)*) => { invoke!(@both $first $marker $($rest)*); invoke!($($rest)*); };
    (@both $($arg:ident $marker:ident)*) => {
        invoke!(@one (), caller, [], [], $($arg $marker)*);
        invoke!(@one WithCaller, caller, [&mut Caller<'_>,], [caller,], $($arg $marker)*);
    };
    (@one $kind:ty, $caller:ident, [$($leading:tt)*], [$($passed:tt)*], $($arg:ident $marker:ident)*) => {
        #[allow(non_snake_case, reason = "the arguments are named as their types")]
        impl<F, R: Outcome, $($arg: Parameter<$marker>, $marker),*> Invoke<($kind, R, $($arg, $marker),*)> for F
        where
            F: FnMut($($leading)* $($arg),*) -> R + for<'a> FnMut($($leading)* $($arg::Shown<'a>),*) -> R,
        {
            fn signature(catalog: &mut Catalog) -> Result<(Vec<Schema>, Schema)> {
                Ok((vec![$($arg::Typed::schema(catalog)?),*], R::Value::schema(catalog)?))
            }

            #[inline]
            fn invoke(&mut self, $caller: &mut Caller<'_>, mut _args: Supplied<'_>) -> Result<Passed, HostError> {
                /// Picks the second bound.
                #[inline(always)]
                fn call<R, $($arg),*>(
                    mut function: impl FnMut($($leading)* $($arg),*) -> R,
                    $caller: &mut Caller<'_>,
                    ($($arg,)*): ($($arg,)*),
                ) -> R {
                    let _ = &$caller;
                    function($($passed)* $($arg),*)
                }
                $(let mut $arg = $arg::hold($caller, _args.take($arg::Typed::IS_WORD))?;)*
                $(let mut $marker = $arg::borrow(&mut $arg)?;)*
                let result = call(self, $caller, ($($arg::show(&mut $marker),)*));
                Ok(result.into_result()?.pass($caller)?)
            }
        }
    };
}

invoke!(A AM B BM C CM D DM E EM G GM H HM I IM J JM K KM);

/// A host function that is ready for the engine.
pub(crate) trait Registrable: HostFunction + 'static {
    fn signature(catalog: &mut Catalog) -> Result<(Vec<Schema>, Schema)>;
}

/// An `FnMut`, which cannot be entered again while it runs.
pub(crate) struct Exclusive<F, M>(RefCell<F>, PhantomData<fn(M)>);

/// An `Fn`.
pub(crate) struct Reentrant<F, M>(F, PhantomData<fn(M)>);

impl<F, M> Exclusive<F, M> {
    pub(crate) fn new(function: F) -> Self {
        Exclusive(RefCell::new(function), PhantomData)
    }
}

impl<F, M> Reentrant<F, M> {
    pub(crate) fn new(function: F) -> Self {
        Reentrant(function, PhantomData)
    }
}

#[inline]
fn serve<M>(
    function: &mut impl Invoke<M>,
    context: &mut riser_interp::Context<'_>,
    args: Supplied<'_>,
) -> Result<Passed, Failure> {
    let mut caller = Caller { cx: context.reborrow(), is_nested: true };
    function.invoke(&mut caller, args).map_err(|error| caller.throw(error))
}

impl<F: Invoke<M> + Send, M> HostFunction for Exclusive<F, M> {
    fn call(&self, context: &mut riser_interp::Context<'_>, words: &[i64], refs: &[Local]) -> Result<Passed, Failure> {
        let Ok(mut function) = self.0.try_borrow_mut() else {
            let why = "this host function is already running, and was not registered as reentrant";
            return Err(Failure::throw("java.lang.IllegalStateException", why));
        };
        serve(&mut *function, context, Supplied { words, refs })
    }
}

impl<F: Invoke<M> + Send + 'static, M: 'static> Registrable for Exclusive<F, M> {
    fn signature(catalog: &mut Catalog) -> Result<(Vec<Schema>, Schema)> {
        F::signature(catalog)
    }
}

impl<F: Send, M> HostFunction for Reentrant<F, M>
where
    for<'f> &'f F: Invoke<M>,
{
    fn call(&self, context: &mut riser_interp::Context<'_>, words: &[i64], refs: &[Local]) -> Result<Passed, Failure> {
        serve(&mut &self.0, context, Supplied { words, refs })
    }
}

impl<F: Send + 'static, M: 'static> Registrable for Reentrant<F, M>
where
    for<'f> &'f F: Invoke<M>,
{
    fn signature(catalog: &mut Catalog) -> Result<(Vec<Schema>, Schema)> {
        <&F>::signature(catalog)
    }
}
