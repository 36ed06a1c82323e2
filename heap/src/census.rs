//! A walk of the objects that some roots reach, which may change their tags.

use std::ops::Range;

use riser_shapes::Tag;

use crate::layouts::Layouts;
use crate::mark::Marks;
use crate::{Obj, Roots};

/// Shows each object that the roots reach to `visit`, once, and gives it the tag that `visit` answers.
///
/// # Safety
/// The roots are well formed, and all that they reach is in `space`. Nothing is marked. A new tag describes the same
/// layout as the old by the time that anything else looks at it.
pub(crate) unsafe fn walk(
    layouts: &Layouts,
    marks: &mut Marks,
    space: Range<usize>,
    roots: &mut Roots,
    visit: &mut dyn FnMut(Obj) -> Tag,
) {
    // Every word of a live object is marked, so what lies between two gaps is whole objects.
    let mut address = space.start;
    let mut visit_until = |gap: Range<usize>| {
        while address < gap.start {
            // SAFETY: a marked run starts with an object, and each is followed by the next.
            let object = unsafe { Obj::from_word(address as u64) };
            address += layouts.describe(object, object.tag()).0;
            // SAFETY: the low half of the header is the tag, and the caller answers for the new one.
            unsafe { object.at::<u32>(0).write(visit(object).bits()) };
        }
        address = gap.end;
    };
    // SAFETY: passed on to the caller.
    unsafe {
        marks.trace(layouts, roots);
        marks.for_each_gap(space.clone(), &mut visit_until);
        visit_until(space.end..space.end);
        marks.clear(space);
    }
}
