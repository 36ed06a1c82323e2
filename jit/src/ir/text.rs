//! Strings that compiled code makes.

use super::Value;

/// A Latin-1 string that is its pieces, one after another.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NewText {
    /// The sum of the pieces' counts, which is far from overflowing.
    pub(crate) length: Value,
    pub(crate) pieces: Vec<Piece>,
}

/// `count` characters, all below 256. A range is within its object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Piece {
    pub(crate) kind: PieceKind,
    pub(crate) source: Value,
    /// Zero unless the source is an object.
    pub(crate) start: Value,
    pub(crate) count: Value,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum PieceKind {
    /// A range of a Latin-1 string.
    Text,
    /// A range of an `Array[Char]`, as it is when the string is made.
    Chars,
    Char,
    /// A Long's sign and decimal digits.
    Digits,
}
