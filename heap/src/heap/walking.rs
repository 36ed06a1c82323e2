//! Walks of the objects that some roots reach: to count them, to change their tags, or to check them.

use std::ops::Range;

use riser_shapes::{Shape, Tag};

use super::Heap;
use crate::layouts::Layouts;
use crate::mark::Marks;
use crate::{Obj, Roots, verify};

impl Heap {
    /// Shows each object that the handles and these roots reach, once.
    ///
    /// # Safety
    /// The roots are well formed, and nothing has been allocated since [`Heap::promote_all`].
    pub unsafe fn census(&mut self, roots: &mut Roots, visit: &mut dyn FnMut(Obj)) {
        let mut keep_tag = |object: Obj| {
            visit(object);
            object.tag()
        };
        // SAFETY: passed on to the caller, and no tag changes.
        self.with_handles(roots, |heap, roots| unsafe {
            walk(&heap.layouts, &mut heap.marks, heap.old.extent(), roots, &mut keep_tag);
        });
    }

    /// Goes over to other shapes. Each object that [`Heap::census`] would show gets the tag at its own tag's index.
    ///
    /// # Safety
    /// As for a census. Each new tag has the same layout as the old, and no other object is reachable afterwards.
    pub unsafe fn retag(&mut self, roots: &mut Roots, tags: &[Tag], shapes: &[Shape]) {
        // SAFETY: passed on to the caller, and the layouts are replaced at once.
        self.with_handles(roots, |heap, roots| unsafe {
            walk(&heap.layouts, &mut heap.marks, heap.old.extent(), roots, &mut |it| tags[it.tag().index()]);
        });
        self.layouts = Layouts::default();
        shapes.iter().for_each(|shape| self.register(shape));
    }

    /// Checks all that is reachable, and describes the first fault.
    pub fn verify(&mut self, roots: &mut Roots) -> Result<(), String> {
        self.with_handles(roots, |heap, roots| heap.verify_from(roots))
    }

    pub(super) fn verify_from(&self, roots: &mut Roots) -> Result<(), String> {
        let spaces = [self.nursery.newborn(), self.nursery.aged(), self.old.extent()];
        verify::verify(&self.layouts, self.barrier, &spaces, roots)
    }
}

/// Shows each object that the roots reach to `visit`, once, and gives it the tag that `visit` answers.
///
/// # Safety
/// The roots are well formed, and all that they reach is in `space`. Nothing is marked. A new tag describes the same
/// layout as the old by the time that anything else looks at it.
unsafe fn walk(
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
