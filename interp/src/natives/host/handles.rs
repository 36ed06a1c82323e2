//! Script objects that the host holds between calls.

use riser_heap::{Handle, Obj};
use riser_shapes::Tag;

use crate::Vm;
use crate::natives::{Context, Element, Failure, Local};
use crate::text::{elements, elements_mut};

impl Context<'_> {
    /// Keeps an object until the heap is told to release the handle.
    pub fn retain(&mut self, local: Local) -> Result<Handle, Failure> {
        let object = self.object(local)?;
        Ok(self.vm.heap.hold(object))
    }

    #[inline]
    pub fn retained(&mut self, handle: Handle) -> Local {
        let word = self.vm.heap.held(handle).word();
        self.hold(word)
    }
}

impl Vm {
    /// The elements of a retained object, if it is an array of `T`.
    #[inline]
    pub fn held_elements<T: Element>(&self, handle: Handle) -> Option<&[T]> {
        // SAFETY: it is an array of `T`, and nothing collects or runs while the engine is borrowed.
        self.held_array::<T>(handle).map(|array| unsafe { elements(array) })
    }

    #[inline]
    pub fn held_elements_mut<T: Element>(&mut self, handle: Handle) -> Option<&mut [T]> {
        // SAFETY: as in `held_elements`, and every other view borrows the engine too.
        self.held_array::<T>(handle).map(|array| unsafe { elements_mut(array) })
    }

    fn held_array<T: Element>(&self, handle: Handle) -> Option<Obj> {
        Some(self.heap.held(handle)).filter(|array| array.tag() == Tag::array(T::REP))
    }
}
