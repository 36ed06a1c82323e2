//! The address of an object, and plain access to its parts.
//!
//! The low half of the header word is the [`Tag`]. The high half is the identity hash, which is zero until somebody
//! asks for it. During a minor collection, the header of an object that has moved is its new address with bit 0 set.

use std::num::NonZeroUsize;

use riser_shapes::{ELEMENTS_OFFSET, LENGTH_OFFSET, Rep, Tag};

use crate::WORD;

/// Where the identity hash is.
pub const HASH_OFFSET: u32 = 4;

/// An object. Unless it is old and reachable, the address is good only until the next collection.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Obj(NonZeroUsize);

/// The size in bytes of an array or a string.
#[inline]
pub const fn elements_size(element_size: u32, length: u32) -> usize {
    (ELEMENTS_OFFSET as usize + element_size as usize * length as usize + WORD - 1) & !(WORD - 1)
}

impl Obj {
    /// # Safety
    /// `word` is the address of an object, and the result is used only while it is.
    #[inline(always)]
    pub unsafe fn from_word(word: u64) -> Obj {
        // SAFETY: no object is at address 0.
        Obj(unsafe { NonZeroUsize::new_unchecked(word as usize) })
    }

    /// # Safety
    /// As for [`Obj::from_word`], but `word` may be 0.
    #[inline(always)]
    pub unsafe fn from_nullable(word: u64) -> Option<Obj> {
        NonZeroUsize::new(word as usize).map(Obj)
    }

    /// Writes the header of a new object.
    ///
    /// # Safety
    /// `address` is the start of memory that has just been allocated for it.
    #[inline(always)]
    pub(crate) unsafe fn create(address: usize, tag: Tag) -> Obj {
        // SAFETY: the caller owns the memory, and every object has room for a header.
        unsafe {
            (address as *mut u64).write(tag.bits().into());
            Obj::from_word(address as u64)
        }
    }

    #[inline(always)]
    pub fn word(self) -> u64 {
        self.0.get() as u64
    }

    #[inline(always)]
    pub(crate) fn address(self) -> usize {
        self.0.get()
    }

    #[inline(always)]
    pub fn tag(self) -> Tag {
        // SAFETY: every object starts with its tag.
        Tag::from_bits(unsafe { self.at::<u32>(0).read() })
    }

    /// The length of an array or a string. For any other object it means nothing.
    #[inline(always)]
    pub fn length(self) -> u32 {
        // SAFETY: the word after any object's header is mapped, since no space is filled to its very end.
        unsafe { self.at::<u32>(LENGTH_OFFSET).read() }
    }

    /// Where the elements of an array or a string start.
    #[inline(always)]
    pub fn elements_ptr(self) -> *mut u8 {
        self.at(ELEMENTS_OFFSET)
    }

    /// The address of the part at `offset`.
    #[inline(always)]
    pub fn at<T>(self, offset: u32) -> *mut T {
        (self.address() + offset as usize) as *mut T
    }

    /// Reads a field as a frame word.
    ///
    /// # Safety
    /// The object has a `rep` at `offset`.
    #[inline(always)]
    pub unsafe fn load(self, offset: u32, rep: Rep) -> u64 {
        // SAFETY: passed on to the caller.
        unsafe { read(self.at(offset), rep) }
    }

    /// Writes a frame word to a field, with no barrier.
    ///
    /// # Safety
    /// The object has a `rep` at `offset`. A young reference goes this way only into a young object.
    #[inline(always)]
    pub unsafe fn store(self, offset: u32, rep: Rep, value: u64) {
        // SAFETY: passed on to the caller.
        unsafe { write(self.at(offset), rep, value) }
    }

    /// Reads an element as a frame word.
    ///
    /// # Safety
    /// The object has more than `index` elements, stored as `rep`.
    #[inline(always)]
    pub unsafe fn load_element(self, index: u32, rep: Rep) -> u64 {
        // SAFETY: passed on to the caller.
        unsafe { read(self.element(index, rep), rep) }
    }

    /// Writes a frame word to an element, with no barrier.
    ///
    /// # Safety
    /// As for [`Obj::load_element`]. A young reference goes this way only into a young array.
    #[inline(always)]
    pub unsafe fn store_element(self, index: u32, rep: Rep, value: u64) {
        // SAFETY: passed on to the caller.
        unsafe { write(self.element(index, rep), rep, value) }
    }

    #[inline(always)]
    pub(crate) fn element(self, index: u32, rep: Rep) -> *mut u8 {
        self.elements_ptr().wrapping_add(index as usize * rep.size() as usize)
    }
}

#[inline(always)]
unsafe fn read(place: *mut u8, rep: Rep) -> u64 {
    // SAFETY: the caller says that a `rep` is there, and layouts align each value to its size.
    unsafe {
        match rep {
            Rep::Unit => 0,
            Rep::Boolean | Rep::Byte => place.cast::<i8>().read() as u64,
            Rep::Char => place.cast::<u16>().read().into(),
            Rep::Short => place.cast::<i16>().read() as u64,
            Rep::Int => place.cast::<i32>().read() as u64,
            Rep::Float => place.cast::<u32>().read().into(),
            Rep::Long | Rep::Double | Rep::Ref => place.cast::<u64>().read(),
        }
    }
}

#[inline(always)]
unsafe fn write(place: *mut u8, rep: Rep, value: u64) {
    // SAFETY: as in `read`.
    unsafe {
        match rep {
            Rep::Unit => {}
            Rep::Boolean | Rep::Byte => place.write(value as u8),
            Rep::Char | Rep::Short => place.cast::<u16>().write(value as u16),
            Rep::Int | Rep::Float => place.cast::<u32>().write(value as u32),
            Rep::Long | Rep::Double | Rep::Ref => place.cast::<u64>().write(value),
        }
    }
}
