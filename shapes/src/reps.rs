//! How values are stored.
//!
//! Any value fits a 64-bit word, which is how frames and calls hold it. In that word a Boolean, Byte, Char, Short
//! or Int is its numeric value sign-extended to 64 bits, a Float is its bits zero-extended, Unit is 0, and a
//! reference is an address or 0. Fields and array elements have their native widths.

use crate::ClassId;

/// The representation of a value: one of the primitives, or a reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(u8)]
pub enum Rep {
    Unit,
    Boolean,
    Byte,
    Char,
    Short,
    Int,
    Long,
    Float,
    Double,
    Ref,
}

impl Rep {
    /// Every representation, indexed by its discriminant.
    pub const ALL: [Rep; 10] = [
        Rep::Unit,
        Rep::Boolean,
        Rep::Byte,
        Rep::Char,
        Rep::Short,
        Rep::Int,
        Rep::Long,
        Rep::Float,
        Rep::Double,
        Rep::Ref,
    ];

    /// The width in bytes of a field or an array element, which is also its alignment.
    pub const fn size(self) -> u32 {
        match self {
            Rep::Unit | Rep::Boolean | Rep::Byte => 1,
            Rep::Char | Rep::Short => 2,
            Rep::Int | Rep::Float => 4,
            Rep::Long | Rep::Double | Rep::Ref => 8,
        }
    }

    /// Whether a word that holds a `self` also holds a valid `wanted`, with no conversion.
    pub fn is_usable_as(self, wanted: Rep) -> bool {
        self == wanted || (wanted == Rep::Int && matches!(self, Rep::Byte | Rep::Char | Rep::Short))
    }
}

/// The erased static type of a slot or a field: what the verifier checks, and all that memory safety rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// An unboxed primitive. Never [`Rep::Ref`].
    Prim(Rep),
    /// Null, or an instance of this class. All arrays are of [`ClassId::ARRAY`].
    Ref(ClassId),
    /// Whatever represents this type parameter: a primitive, or else [`Kind::ANY`].
    Param(u16),
}

impl Kind {
    pub const ANY: Kind = Kind::Ref(ClassId::OBJECT);
    pub const UNIT: Kind = Kind::Prim(Rep::Unit);
    pub const BOOLEAN: Kind = Kind::Prim(Rep::Boolean);
    pub const INT: Kind = Kind::Prim(Rep::Int);

    /// The widest kind that has this representation.
    pub fn of(rep: Rep) -> Kind {
        if rep == Rep::Ref { Kind::ANY } else { Kind::Prim(rep) }
    }

    /// The representation, unless it depends on a type parameter.
    pub fn rep(self) -> Option<Rep> {
        match self {
            Kind::Prim(rep) => Some(rep),
            Kind::Ref(_) => Some(Rep::Ref),
            Kind::Param(_) => None,
        }
    }
}
