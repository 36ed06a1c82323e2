//! The interpreter's access to the heap: allocation that collects when it must, the roots, and reads and writes.
//!
//! The reads and writes are not checked. Their callers have a place from the object's own shape, or from a class
//! that the verifier has shown the object to have, or an index that they have compared with the length.

use riser_heap::{Heap, Obj, Roots, elements_size};
use riser_shapes::{ELEMENTS_OFFSET, Layout, Rep, Tag, Type};

use crate::Vm;
use crate::activations::chain;
use crate::faults::{Abort, Fault, Outcome};

/// The object that a word of reference representation points to.
#[inline(always)]
pub(crate) fn object(word: u64) -> Option<Obj> {
    // SAFETY: a reference that is not null is an object's address, which the collector keeps up to date in all roots.
    unsafe { Obj::from_nullable(word) }
}

#[inline(always)]
pub(crate) fn load(object: Obj, offset: u32, rep: Rep) -> u64 {
    // SAFETY: the object has a value of this representation there; see the module.
    unsafe { object.load(offset, rep) }
}

#[inline(always)]
pub(crate) fn store(heap: &mut Heap, object: Obj, offset: u32, rep: Rep, word: u64) {
    // SAFETY: the object has a value of this representation there, and so has the word; see the module.
    unsafe { heap.write(object, offset, rep, word) }
}

#[inline(always)]
pub(crate) fn load_element(array: Obj, index: u32, rep: Rep) -> u64 {
    // SAFETY: the array has this element, of this representation; see the module.
    unsafe { array.load_element(index, rep) }
}

#[inline(always)]
pub(crate) fn store_element(heap: &mut Heap, array: Obj, index: u32, rep: Rep, word: u64) {
    // SAFETY: the array has this element, of this representation, and so has the word; see the module.
    unsafe {
        if rep == Rep::Ref { heap.write_element(array, index, word) } else { array.store_element(index, rep, word) }
    }
}

impl Vm {
    /// The shape of a closed class type.
    pub fn object_tag(&mut self, ty: Type) -> Tag {
        let tag = self.shapes.object_tag(&mut *self.program, ty);
        self.register_shapes();
        tag
    }

    /// The shape of arrays of a closed type.
    pub fn array_tag(&mut self, element: Type) -> Tag {
        let tag = self.shapes.array_tag(element);
        self.register_shapes();
        tag
    }

    /// The size in bytes of an instance of a class. Arrays and strings have none of their own.
    pub fn object_size(&self, tag: Tag) -> u32 {
        match self.shapes.get(tag).layout {
            Layout::Object { size, .. } => size,
            Layout::Elements(_) => ELEMENTS_OFFSET,
        }
    }

    /// A zeroed object. Like everything that may collect, it makes every reference stale that is not a root.
    #[inline]
    pub fn new_object(&mut self, tag: Tag, size: u32) -> Outcome<Obj> {
        loop {
            match self.heap.try_object(tag, size) {
                Some(object) => return Ok(object),
                None if !self.heap.has_nursery_for(size) => return Err(self.raise(Fault::OutOfMemory)),
                None => self.collect(size as usize)?,
            }
        }
    }

    /// A zeroed array or string.
    #[inline]
    pub fn new_elements(&mut self, tag: Tag, rep: Rep, length: i32) -> Outcome<Obj> {
        let Ok(length) = u32::try_from(length) else { return Err(self.raise(Fault::NegativeSize(length))) };
        loop {
            match self.heap.try_elements(tag, rep.size(), length) {
                Some(object) => return Ok(object),
                None => self.collect(elements_size(rep.size(), length))?,
            }
        }
    }

    /// Collects, to make room for this many bytes.
    #[cold]
    pub fn collect(&mut self, wanted: usize) -> Outcome<()> {
        if self.is_text_running_away(wanted) {
            return Err(self.raise(Fault::StackOverflow));
        }
        self.observing_collection(|vm| vm.with_roots(|heap, roots| heap.collect(wanted, roots)))
            .map_err(|_| self.raise(Fault::OutOfMemory))
    }

    pub(crate) fn collect_fully(&mut self) -> Outcome<()> {
        self.observing_collection(|vm| vm.with_roots(|heap, roots| heap.collect_fully(roots)))
            .map_err(|_| self.raise(Fault::OutOfMemory))
    }

    /// Collects if much has been tenured since the last time, keeping `references` up to date. If memory is short,
    /// that is for the next ordinary allocation to report, so this fails only by an abort.
    pub fn make_room_to_tenure(&mut self, references: &mut [u64]) -> Outcome<()> {
        if !self.heap.is_tenuring_overdue() {
            return Ok(());
        }
        let first = self.locals.len();
        self.locals.extend_from_slice(references);
        let collected = self.observing_collection(|vm| vm.with_roots(|heap, roots| heap.collect(0, roots)));
        references.copy_from_slice(&self.locals[first..]);
        self.locals.truncate(first);
        if collected.is_ok() || self.heap.has_headroom() { Ok(()) } else { Err(self.abort(Abort::Exhausted)) }
    }

    /// Moves every live object to the old space, where it will not move again.
    pub fn promote_all(&mut self) {
        self.with_roots(|heap, roots| heap.promote_all(roots));
    }

    pub(crate) fn with_roots<R>(&mut self, work: impl FnOnce(&mut Heap, &mut Roots) -> R) -> R {
        let chain = chain!(self);
        let (pending, locals, constants) = (&mut self.pending, &mut self.locals, &mut self.constants);
        work(&mut self.heap, &mut |visit| {
            visit(pending);
            locals.iter_mut().chain(constants.roots()).for_each(&mut *visit);
            chain.visit_roots(visit);
        })
    }

    pub(crate) fn register_shapes(&mut self) {
        let new = &self.shapes.all()[self.heap.registered()..];
        new.iter().for_each(|shape| self.heap.register(shape));
        if !new.is_empty()
            && let Some(compiler) = self.compiler()
        {
            compiler.shape_was_made(self);
        }
    }

    /// Keeps `word` up to date while `work` runs, if it is a reference.
    pub(crate) fn keeping<R>(&mut self, word: &mut u64, work: impl FnOnce(&mut Vm) -> R) -> R {
        self.locals.push(*word);
        let result = work(self);
        *word = self.locals.pop().unwrap_or(0);
        result
    }
}
