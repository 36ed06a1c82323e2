//! The half of an object's header that names its shape.
//!
//! Bit 0 is clear, which leaves it to the collector. Bits 1 to 4 are an array's element representation, and zero
//! for anything else, so one test tells how any array is stored. The rest are the shape's index. Strings, boxes,
//! primitive arrays and arrays of Object have the same tags in every engine.

use crate::Rep;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Tag(u32);

impl Tag {
    pub const INDEX_SHIFT: u32 = 5;
    pub const ELEMENT_MASK: u32 = 0b11110;

    /// No object has this tag, so it marks an empty cache entry.
    pub const NONE: Tag = Tag(0);
    pub const LATIN1_STRING: Tag = Tag::new(1, None);
    /// A string with at least one character above U+00FF.
    pub const UTF16_STRING: Tag = Tag::new(2, None);
    const FIRST_BOX: u32 = 3;
    const FIRST_ARRAY: u32 = Tag::FIRST_BOX + Rep::Ref as u32;

    pub(crate) const fn new(index: u32, element: Option<Rep>) -> Tag {
        let element = match element {
            Some(rep) => Tag::element_bits(rep),
            None => 0,
        };
        Tag(index << Tag::INDEX_SHIFT | element)
    }

    /// The tag of a primitive's boxes.
    pub const fn boxed(rep: Rep) -> Tag {
        Tag::new(Tag::FIRST_BOX + rep as u32, None)
    }

    /// The tag of arrays of a primitive other than Unit, or of arrays of Object.
    pub const fn array(rep: Rep) -> Tag {
        Tag::new(Tag::FIRST_ARRAY + rep as u32 - 1, Some(rep))
    }

    /// What [`Tag::ELEMENT_MASK`] leaves of the tag of an array with these elements.
    pub const fn element_bits(rep: Rep) -> u32 {
        (rep as u32) << 1
    }

    /// The representation of the elements, if this is an array's tag.
    #[inline]
    pub fn element(self) -> Option<Rep> {
        Rep::ALL.get(((self.0 & Tag::ELEMENT_MASK) >> 1) as usize).copied().filter(|&rep| rep != Rep::Unit)
    }

    /// The primitive inside, if this is a box's tag.
    pub fn unboxed(self) -> Option<Rep> {
        Rep::ALL[..Rep::Ref as usize].get(self.index().wrapping_sub(Tag::FIRST_BOX as usize)).copied()
    }

    /// The shape's number. Shapes are numbered densely, in the order of their making.
    #[inline]
    pub const fn index(self) -> usize {
        (self.0 >> Tag::INDEX_SHIFT) as usize
    }

    #[inline]
    pub const fn bits(self) -> u32 {
        self.0
    }

    #[inline]
    pub const fn from_bits(bits: u32) -> Tag {
        Tag(bits)
    }
}
