//! Strings. They have UTF-16 semantics, and are stored as Latin-1 whenever they fit, so equal strings are always
//! stored alike.

use riser_heap::Obj;
use riser_shapes::{Rep, Tag};

use crate::Vm;
use crate::faults::{Fault, Outcome};

/// The characters of a string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Text<'a> {
    Latin1(&'a [u8]),
    /// At least one unit is above 0xFF.
    Utf16(&'a [u16]),
}

impl<'a> Text<'a> {
    /// The text of an object, if it is a string.
    ///
    /// # Safety
    /// The collector does not run during `'a`.
    #[inline]
    pub(crate) unsafe fn of(object: Obj) -> Option<Text<'a>> {
        // SAFETY: the tag says that the object has `length` elements of this width, and they never change.
        unsafe {
            match object.tag() {
                Tag::LATIN1_STRING => Some(Text::Latin1(elements(object))),
                Tag::UTF16_STRING => Some(Text::Utf16(elements(object))),
                _ => None,
            }
        }
    }

    #[inline]
    pub fn len(self) -> usize {
        match self {
            Text::Latin1(units) => units.len(),
            Text::Utf16(units) => units.len(),
        }
    }

    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub fn get(self, index: usize) -> Option<u16> {
        match self {
            Text::Latin1(units) => units.get(index).map(|&unit| unit.into()),
            Text::Utf16(units) => units.get(index).copied(),
        }
    }

    pub fn units(self) -> impl DoubleEndedIterator<Item = u16> + Clone + 'a {
        let (narrow, wide): (&[u8], &[u16]) = match self {
            Text::Latin1(units) => (units, &[]),
            Text::Utf16(units) => (&[], units),
        };
        narrow.iter().map(|&unit| u16::from(unit)).chain(wide.iter().copied())
    }

    /// Its characters, with `?` for half a surrogate pair, as Java's encoders write it.
    pub fn chars(self) -> impl Iterator<Item = char> + 'a {
        char::decode_utf16(self.units()).map(|decoded| decoded.unwrap_or('?'))
    }
}

impl std::fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.chars().try_for_each(|c| std::fmt::Write::write_char(f, c))
    }
}

/// # Safety
/// The object is an array or a string whose elements are `T`s, and it does not move or change during `'a`.
pub(crate) unsafe fn elements<'a, T>(object: Obj) -> &'a [T] {
    // SAFETY: the caller's promise.
    unsafe { std::slice::from_raw_parts(object.elements_ptr().cast(), object.length() as usize) }
}

/// # Safety
/// As for [`elements`], and nothing else reads the object during `'a`.
pub(crate) unsafe fn elements_mut<'a, T>(object: Obj) -> &'a mut [T] {
    // SAFETY: the caller's promise.
    unsafe { std::slice::from_raw_parts_mut(object.elements_ptr().cast(), object.length() as usize) }
}

fn storage(units: &[u16]) -> (Tag, Rep) {
    if units.iter().all(|&unit| unit <= 0xFF) {
        (Tag::LATIN1_STRING, Rep::Byte)
    } else {
        (Tag::UTF16_STRING, Rep::Char)
    }
}

fn fill(string: Obj, units: &[u16]) -> Obj {
    // SAFETY: the string is fresh, of the same length, and has the width that its tag says.
    unsafe {
        match string.tag() {
            Tag::LATIN1_STRING => {
                elements_mut::<u8>(string).iter_mut().zip(units).for_each(|(to, &from)| *to = from as u8)
            }
            _ => elements_mut::<u16>(string).copy_from_slice(units),
        }
    }
    string
}

impl Vm {
    pub(crate) fn new_text(&mut self, units: &[u16]) -> Outcome<Obj> {
        let (tag, rep) = storage(units);
        Ok(fill(self.new_sized(tag, rep, units.len())?, units))
    }

    pub(crate) fn tenured_text(&mut self, units: &[u16]) -> Obj {
        let (tag, rep) = storage(units);
        fill(self.heap.tenured_elements(tag, rep.size(), units.len() as u32), units)
    }

    /// A zeroed array or string, of a length that Rust has worked out and that may be past what an Int holds.
    #[inline]
    pub(crate) fn new_sized(&mut self, tag: Tag, rep: Rep, length: usize) -> Outcome<Obj> {
        let length = i32::try_from(length).map_err(|_| self.raise(Fault::OutOfMemory))?;
        self.new_elements(tag, rep, length)
    }
}
