//! The natives whose meaning the compiler knows, so that it can do their usual cases inline.
//!
//! The compiler never sees a native's name. Whoever registers one says what it is, with [`Natives::mark`].
//!
//! [`Natives::mark`]: super::Natives::mark

use riser_shapes::Rep::{self, Boolean, Char, Int, Long, Ref, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    Object(ObjectIntrinsic),
    Class(ClassIntrinsic),
    Text(TextIntrinsic),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ObjectIntrinsic {
    /// `System.arraycopy`.
    CopyElements,
    /// A new array of another's class, and this length.
    ArrayLike,
    /// A new array of the type with this id, and this length.
    NewArray,
    /// A shallow copy.
    Copy,
    IdentityHash,
}

impl ObjectIntrinsic {
    /// Whether it can be done inline once its first argument is known to be an array of some shape.
    pub fn takes_array(self) -> bool {
        matches!(self, ObjectIntrinsic::CopyElements | ObjectIntrinsic::ArrayLike | ObjectIntrinsic::Copy)
    }
}

/// An id is the index of an erased type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassIntrinsic {
    IdOf,
    /// The index of an object's tag.
    ShapeIndex,
    ClassObject,
    IsPrimitive,
    IsSubtype,
    /// The id of an array type's elements, or -1.
    Component,
    ArrayOf,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextIntrinsic {
    Hash,
    Equal,
    Compare,
    /// Whether a string has another at an offset.
    OccursAt,
    /// A new string of this many others.
    Join(usize),
    /// A new string of a range of another.
    Slice,
    /// A new string of a range of an `Array[Char]`.
    OfChars,
    OfChar,
    /// A new string of a Long's decimal digits.
    OfLong,
}

impl Intrinsic {
    /// Its parameters and its result.
    pub(super) fn signature(self) -> (&'static [Rep], Rep) {
        use {ClassIntrinsic as C, ObjectIntrinsic as O, TextIntrinsic as T};
        match self {
            Intrinsic::Object(O::CopyElements) => (&[Ref, Int, Ref, Int, Int], Unit),
            Intrinsic::Object(O::ArrayLike) => (&[Ref, Int], Ref),
            Intrinsic::Object(O::NewArray) => (&[Int, Int], Ref),
            Intrinsic::Object(O::Copy) => (&[Ref], Ref),
            Intrinsic::Object(O::IdentityHash)
            | Intrinsic::Class(C::IdOf | C::ShapeIndex)
            | Intrinsic::Text(T::Hash) => (&[Ref], Int),
            Intrinsic::Class(C::ClassObject) => (&[Int], Ref),
            Intrinsic::Class(C::IsPrimitive) => (&[Int], Boolean),
            Intrinsic::Class(C::IsSubtype) => (&[Int, Int], Boolean),
            Intrinsic::Class(C::Component | C::ArrayOf) => (&[Int], Int),
            Intrinsic::Text(T::Equal) => (&[Ref, Ref], Boolean),
            Intrinsic::Text(T::Compare) => (&[Ref, Ref], Int),
            Intrinsic::Text(T::OccursAt) => (&[Ref, Ref, Int], Boolean),
            Intrinsic::Text(T::Join(count)) => {
                const MOST: &[Rep] = &[Ref; 8];
                (&MOST[..count], Ref)
            }
            Intrinsic::Text(T::Slice | T::OfChars) => (&[Ref, Int, Int], Ref),
            Intrinsic::Text(T::OfChar) => (&[Char], Ref),
            Intrinsic::Text(T::OfLong) => (&[Long], Ref),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Natives, Raw};

    const HASH: Intrinsic = Intrinsic::Text(TextIntrinsic::Hash);

    fn natives() -> Natives {
        let mut natives = Natives::default();
        natives.pure("hash", |_: Raw| 0);
        natives.pure("twice", |n: i32| 2 * n);
        natives
    }

    #[test]
    fn only_a_marked_native_is_an_intrinsic() {
        let mut natives = natives();
        natives.mark("hash", HASH);
        assert_eq!(["hash", "twice"].map(|name| natives.get(name).unwrap().intrinsic), [Some(HASH), None]);
    }

    #[test]
    #[should_panic(expected = "there is no native hashCode")]
    fn a_mark_does_not_outlive_its_name() {
        natives().mark("hashCode", HASH);
    }

    #[test]
    #[should_panic(expected = "twice has another signature")]
    fn a_mark_does_not_outlive_its_signature() {
        natives().mark("twice", HASH);
    }
}
