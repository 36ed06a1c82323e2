//! Turning typed Rust functions into natives.
//!
//! Each is wrapped in a function over frame words. A native captures nothing, so the wrapper needs no data: it is a
//! plain code address, which compiled code calls directly.

use ahash::AHashMap;
use riser_heap::Obj;
use riser_nodes::Word;
use riser_shapes::{Rep, TEXT_HASH_OFFSET, Tag};

use super::{Context, Element, Failure, Intrinsic, Local};
use crate::faults::Outcome;
use crate::memory::{load, object};
use crate::text::{elements, elements_mut};
use crate::{Text, Vm};

/// The most arguments that a pure or a leaf native can have.
pub const MAX_PLAIN_ARGS: usize = 6;

/// Arguments past the native's own are ignored.
type Plain = unsafe extern "C" fn(u64, u64, u64, u64, u64, u64) -> u64;

/// To call one, pass a word of each parameter's representation.
#[derive(Clone, Copy, Debug)]
pub enum NativeCode {
    /// Never collects or throws, and its result depends only on its arguments and on what is immutable.
    Pure(Plain),
    /// Never collects or throws, but may read and write arrays of primitives.
    Leaf(Plain),
    /// May do anything. It roots its arguments before it does.
    General(unsafe fn(&mut Vm, *const u64) -> Outcome),
}

#[derive(Clone, Copy, Debug)]
pub struct Native {
    pub code: NativeCode,
    pub params: &'static [Rep],
    pub result: Rep,
    pub intrinsic: Option<Intrinsic>,
}

/// The natives of one engine, by qualified name. Primitives are `()`, `bool`, `i8`, `u16`, `i16`, `i32`, `i64`, `f32`
/// and `f64`.
#[derive(Default)]
pub struct Natives(AHashMap<&'static str, Native>);

impl Natives {
    /// Adds a function of primitives and [`Raw`]s, to a primitive, that is [`NativeCode::Pure`].
    pub fn pure<A, F: PlainFunction<A>>(&mut self, name: &'static str, _: F) {
        self.insert(name, NativeCode::Pure(F::CODE), F::PARAMS, F::RESULT);
    }

    /// Adds a function of the same sort that is [`NativeCode::Leaf`].
    pub fn leaf<A, F: PlainFunction<A>>(&mut self, name: &'static str, _: F) {
        self.insert(name, NativeCode::Leaf(F::CODE), F::PARAMS, F::RESULT);
    }

    /// Adds a function of a `&mut Context`, then primitives and [`Local`]s, to a `Result` of one of those.
    pub fn add<A, F: GeneralFunction<A>>(&mut self, name: &'static str, _: F) {
        self.insert(name, NativeCode::General(F::CODE), F::PARAMS, F::RESULT);
    }

    fn insert(&mut self, name: &'static str, code: NativeCode, params: &'static [Rep], result: Rep) {
        self.0.insert(name, Native { code, params, result, intrinsic: None });
    }

    /// Lets the compiler do a native inline.
    ///
    /// # Panics
    /// If there is none of this name and the intrinsic's signature.
    pub fn mark(&mut self, name: &str, intrinsic: Intrinsic) {
        let native = self.0.get_mut(name).unwrap_or_else(|| panic!("there is no native {name}"));
        assert!((native.params, native.result) == intrinsic.signature(), "{name} has another signature");
        native.intrinsic = Some(intrinsic);
    }

    pub fn get(&self, name: &str) -> Option<Native> {
        self.0.get(name).copied()
    }
}

/// A reference, or null, as a pure or a leaf native gets it. It is not a root, so it must not outlive the call.
pub struct Raw(Option<Obj>);

impl Raw {
    /// Its characters, unless it is null or no string.
    #[inline]
    pub fn text(&self) -> Option<Text<'_>> {
        // SAFETY: nothing collects while a plain native runs.
        self.0.and_then(|string| unsafe { Text::of(string) })
    }

    /// The hash that a string keeps, worked out if it is still 0. Anything else gives 0.
    #[inline]
    pub fn text_hash(&self, hash: impl FnOnce(Text<'_>) -> i32) -> i32 {
        let (Some(string), Some(text)) = (self.0, self.text()) else { return 0 };
        let mut word = load(string, TEXT_HASH_OFFSET, Rep::Int);
        if word == 0 {
            word = hash(text).to_word();
            // SAFETY: every string has this field, and nothing else uses it.
            unsafe { string.store(TEXT_HASH_OFFSET, Rep::Int, word) };
        }
        word as i32
    }

    /// Its elements, if it is an array of `T`.
    pub fn elements<T: Element>(&self) -> Option<&[T]> {
        // SAFETY: the tag is that of arrays of `T`, and nothing collects while a plain native runs.
        self.array_of::<T>().map(|array| unsafe { elements(array) })
    }

    /// # Safety
    /// No other view of the same array, through another argument, is in use.
    pub unsafe fn elements_mut<T: Element>(&mut self) -> Option<&mut [T]> {
        // SAFETY: as in `elements`, with the caller's promise.
        self.array_of::<T>().map(|array| unsafe { elements_mut(array) })
    }

    pub fn tag(&self) -> Option<Tag> {
        self.0.map(Obj::tag)
    }

    fn array_of<T: Element>(&self) -> Option<Obj> {
        self.0.filter(|array| array.tag() == Tag::array(T::REP))
    }
}

pub trait PlainArgument {
    const REP: Rep;
    fn from_word(word: u64) -> Self;
}

impl<T: Word> PlainArgument for T {
    const REP: Rep = T::REP;
    #[inline(always)]
    fn from_word(word: u64) -> T {
        T::from_word(word)
    }
}

impl PlainArgument for Raw {
    const REP: Rep = Rep::Ref;
    #[inline(always)]
    fn from_word(word: u64) -> Raw {
        Raw(object(word))
    }
}

pub trait Value {
    const REP: Rep;
    fn from_word(word: u64, context: &mut Context<'_>) -> Self;
    fn into_word(self, context: &Context<'_>) -> u64;
}

impl<T: Word> Value for T {
    const REP: Rep = T::REP;
    fn from_word(word: u64, _: &mut Context<'_>) -> T {
        T::from_word(word)
    }
    fn into_word(self, _: &Context<'_>) -> u64 {
        self.to_word()
    }
}

impl Value for Local {
    const REP: Rep = Rep::Ref;
    fn from_word(word: u64, context: &mut Context<'_>) -> Local {
        context.hold(word)
    }
    fn into_word(self, context: &Context<'_>) -> u64 {
        context.word(self)
    }
}

pub trait PlainFunction<A> {
    const CODE: Plain;
    const PARAMS: &'static [Rep];
    const RESULT: Rep;
}

pub trait GeneralFunction<A> {
    const CODE: unsafe fn(&mut Vm, *const u64) -> Outcome;
    const PARAMS: &'static [Rep];
    const RESULT: Rep;
}

/// The one value of a function type that captures nothing.
#[inline(always)]
fn the<F: Copy>() -> F {
    const { assert!(size_of::<F>() == 0, "a native must not capture anything") };
    // SAFETY: the type has no bytes, it is `Copy`, and a value of it was shown when the native was registered.
    unsafe { std::mem::zeroed() }
}

macro_rules! plain_function {
    ($($arg:ident $index:tt),*) => {
        impl<F: Fn($($arg),*) -> R + Copy, R: Word, $($arg: PlainArgument),*> PlainFunction<($($arg,)*)> for F {
            const PARAMS: &'static [Rep] = &[$($arg::REP),*];
            const RESULT: Rep = R::REP;
            const CODE: Plain = {
                extern "C" fn code<F: Fn($($arg),*) -> R + Copy, R: Word, $($arg: PlainArgument),*>(
                    a: u64, b: u64, c: u64, d: u64, e: u64, f: u64,
                ) -> u64 {
                    let _words = (a, b, c, d, e, f);
                    the::<F>()($($arg::from_word(_words.$index)),*).to_word()
                }
                code::<F, R, $($arg),*>
            };
        }
    };
}

macro_rules! general_function {
    ($($arg:ident $index:tt),*) => {
        impl<F, R: Value, $($arg: Value),*> GeneralFunction<($($arg,)*)> for F
        where
            F: Fn(&mut Context<'_>, $($arg),*) -> Result<R, Failure> + Copy,
        {
            const PARAMS: &'static [Rep] = &[$($arg::REP),*];
            const RESULT: Rep = R::REP;
            const CODE: unsafe fn(&mut Vm, *const u64) -> Outcome = |vm, _words| {
                let mut context = Context::new(vm);
                // SAFETY: the caller passes a word for each parameter.
                let _args = ($($arg::from_word(unsafe { *_words.add($index) }, &mut context),)*);
                match the::<F>()(&mut context, $(_args.$index),*) {
                    Ok(result) => Ok(result.into_word(&context)),
                    Err(failure) => Err(context.fail(failure)),
                }
            };
        }
    };
}

macro_rules! functions {
    ($(($($arg:ident $index:tt),*))*) => {$(
        plain_function!($($arg $index),*);
        general_function!($($arg $index),*);
    )*};
}

functions! { () (A 0) (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3) (A 0, B 1, C 2, D 3, E 4) (A 0, B 1, C 2, D 3, E 4, G 5) }
general_function!(A 0, B 1, C 2, D 3, E 4, G 5, H 6);
general_function!(A 0, B 1, C 2, D 3, E 4, G 5, H 6, I 7);
