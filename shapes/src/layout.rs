//! Where things are in an object.
//!
//! Every object starts with one header word, and is a whole number of words long. An instance of a class has the
//! fixed fields of each class next, superclass first, and then the shaped fields. So only a field whose type is a
//! type parameter, or that a trait declares, needs the object's shape to be found. An array or a string has its
//! length in the second word, and its elements from the third.

use crate::{FieldId, Rep};

pub const HEADER_SIZE: u32 = 8;
/// A box has its value right after the header.
pub const BOX_SIZE: u32 = 16;
/// The length of an array or a string: 32 bits.
pub const LENGTH_OFFSET: u32 = 8;
/// A string's `hashCode`, or 0 until that is known: 32 bits.
pub const TEXT_HASH_OFFSET: u32 = 12;
pub const ELEMENTS_OFFSET: u32 = 16;

/// Where a field is, and how it is stored there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub offset: u32,
    pub rep: Rep,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Layout {
    /// An instance of a class: its size in bytes, and all of its fields in order of offset.
    Object { size: u32, fields: Vec<(FieldId, Place)> },
    /// An array, or a string: Latin-1 as [`Rep::Byte`], UTF-16 as [`Rep::Char`].
    Elements(Rep),
}

/// Places the fields from `end` on, and moves `end` past them. Of those that need least padding, the widest is next.
/// The numbers of their classes play no part, so a class has the same layout in every program.
pub(crate) fn pack(mut fields: Vec<(FieldId, Rep)>, end: &mut u32) -> Vec<(FieldId, Place)> {
    fields.sort_by_key(|&(_, rep)| std::cmp::Reverse(rep.size()));
    let mut placed = Vec::with_capacity(fields.len());
    let mut widths: Vec<_> = fields.chunk_by(|a, b| a.1.size() == b.1.size()).collect();
    while let Some(next) =
        widths.iter_mut().filter(|rest| !rest.is_empty()).min_by_key(|rest| end.next_multiple_of(rest[0].1.size()))
        && let Some(&(field, rep)) = next.split_off_first()
    {
        let offset = end.next_multiple_of(rep.size());
        *end = offset + rep.size();
        placed.push((field, Place { offset, rep }));
    }
    placed
}
