//! Numbers, characters and strings.

use std::any::type_name;

use riser_interp::{Passed, Text};

use super::{Pack, Schema, Typed, Unpack, Word, reference, word};
use crate::error::Result;
use crate::host::Catalog;
use crate::{Caller, Error};

/// Each conversion gives an `Option`, which is `None` if the value does not fit.
macro_rules! words {
    ($($ty:ty: $kind:ident, |$value:pat_param| $into:expr, |$word:pat_param| $from:expr;)*) => {$(
        impl Typed for $ty {
            const IS_WORD: bool = true;

            fn schema(_: &mut Catalog) -> Result<Schema> {
                Ok(Schema::Word(Word::$kind))
            }
        }

        impl Pack for $ty {
            #[inline]
            fn pass(self, _: &mut Caller<'_>) -> Result<Passed> {
                let convert = |$value: $ty| -> Option<i64> { $into };
                convert(self).map(Passed::Word).ok_or_else(|| misfit(format!("{self:?}"), "its Scala type"))
            }
        }

        impl Unpack for $ty {
            #[inline]
            fn receive(_: &mut Caller<'_>, passed: Passed) -> Result<$ty> {
                let convert = |$word: i64| -> Option<$ty> { $from };
                convert(word(passed)).ok_or_else(|| misfit(word(passed).to_string(), type_name::<$ty>()))
            }
        }
    )*};
}

words! {
    (): Unit, |()| Some(0), |_| Some(());
    bool: Boolean, |value| Some(value.into()), |word| Some(word != 0);
    char: Char, |value| u16::try_from(value).ok().map(i64::from), |word| char::from_u32(word as u32);
    i8: Byte, |value| Some(value.into()), |word| Some(word as i8);
    i16: Short, |value| Some(value.into()), |word| Some(word as i16);
    i32: Int, |value| Some(value.into()), |word| Some(word as i32);
    i64: Long, |value| Some(value), |word| Some(word);
    isize: Long, |value| value.try_into().ok(), |word| word.try_into().ok();
    u8: Octet, |value| Some(value.into()), |word| word.try_into().ok();
    u16: SmallUnsigned, |value| Some(value.into()), |word| word.try_into().ok();
    usize: SmallUnsigned, |value| value.try_into().ok(), |word| word.try_into().ok();
    u32: LargeUnsigned, |value| Some(value.into()), |word| word.try_into().ok();
    u64: LargeUnsigned, |value| value.try_into().ok(), |word| word.try_into().ok();
    f32: Float, |value| Some(value.to_bits().into()), |word| Some(f32::from_bits(word as u32));
    f64: Double, |value| Some(value.to_bits() as i64), |word| Some(f64::from_bits(word as u64));
}

#[cold]
fn misfit(value: String, ty: &str) -> Error {
    Error::Value(format!("{value} does not fit {ty}"))
}

impl Typed for &str {
    fn schema(_: &mut Catalog) -> Result<Schema> {
        Ok(Schema::Text)
    }
}

impl Pack for &str {
    #[inline]
    fn pass(self, caller: &mut Caller<'_>) -> Result<Passed> {
        caller.cx.new_string(self).map(Passed::Ref).map_err(|failure| caller.error(failure))
    }
}

impl Typed for String {
    fn schema(_: &mut Catalog) -> Result<Schema> {
        Ok(Schema::Text)
    }
}

impl Pack for String {
    #[inline]
    fn pass(self, caller: &mut Caller<'_>) -> Result<Passed> {
        self.as_str().pass(caller)
    }
}

impl Unpack for String {
    fn receive(caller: &mut Caller<'_>, passed: Passed) -> Result<String> {
        match caller.cx.text(reference(passed)).map_err(|_| Error::null_for("a string"))? {
            Text::Latin1(units) => Ok(match str::from_utf8(units) {
                Ok(text) if text.is_ascii() => text.to_owned(),
                _ => units.iter().map(|&unit| char::from(unit)).collect(),
            }),
            Text::Utf16(units) => String::from_utf16(units)
                .map_err(|_| Error::Value("the script's string has half of a surrogate pair".to_owned())),
        }
    }
}
