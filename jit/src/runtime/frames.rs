//! Walking compiled frames.
//!
//! Every compiled function and stub keeps a frame pointer, which points to its caller's, with the return address
//! beside it. An activation's [`Exit`] holds the frame pointer of the stub that it last called. The walk ends at the
//! first return address that is no safepoint, which is in the Rust function that started the activation.

use std::sync::Arc;

use riser_interp::{Exit, Method, Ptr, Vm};
use riser_nodes::Label;

use super::{Code, Runtime};
use crate::emit::Safepoint;
use crate::ir::{Position, Site};

/// The area of one compiled frame that the runtime reads.
#[derive(Clone, Copy)]
pub(super) struct Area(usize);

impl Area {
    pub(super) fn at<T>(self, offset: i32) -> *mut T {
        self.0.wrapping_add_signed(offset as isize) as *mut T
    }
}

pub(crate) fn method_at(position: Position) -> Ptr<Method> {
    // SAFETY: the partial evaluator took the address from a method of the engine that owns this code.
    unsafe { Ptr::from_address(position.method) }
}

impl Runtime {
    /// Shows the frames of an activation, youngest first, until `visit` returns false.
    ///
    /// # Safety
    /// `exit` is zero, or was set by a stub that has not returned.
    pub(super) unsafe fn walk(&self, exit: Exit, mut visit: impl FnMut(&Arc<Code>, &Safepoint, Area) -> bool) {
        let (installed, mut pointer) = (self.installed.borrow(), exit.0);
        while pointer != 0 {
            // SAFETY: `pointer` is the frame pointer of the stub, or of a compiled function beneath it.
            let [caller, return_address] = unsafe { *(pointer as *const [usize; 2]) };
            match installed.safepoints.get(&return_address) {
                Some((code, point))
                    if visit(code, point, Area(caller.wrapping_add_signed(code.frame_base as isize))) =>
                {
                    pointer = caller;
                }
                _ => return,
            }
        }
    }

    /// The frame that has called the stub which is running.
    pub(super) fn caller(&self, vm: &Vm) -> (Arc<Code>, Option<Site>, Area) {
        let mut found = None;
        // SAFETY: only a helper asks, and its stub has set the exit.
        unsafe {
            self.walk(vm.exit, |code, point, area| {
                found = Some((code.clone(), point.site, area));
                false
            });
        }
        found.expect("every call of a stub is a safepoint")
    }

    /// # Safety
    /// As for [`Runtime::walk`].
    pub(crate) unsafe fn visit_roots(&self, exit: Exit, visit: &mut dyn FnMut(&mut u64)) {
        // SAFETY: a safepoint's roots are words of its frame, which that does not touch until the call returns.
        unsafe {
            self.walk(exit, |_, point, area| {
                point.roots.iter().for_each(|&offset| visit(&mut *area.at(offset)));
                true
            });
        }
    }

    /// # Safety
    /// As for [`Runtime::walk`].
    pub(crate) unsafe fn visit_frames(&self, exit: Exit, visit: &mut dyn FnMut(Ptr<Method>, Label) -> bool) {
        let show = |code: &Arc<Code>, point: &Safepoint, _| {
            let position = |site: Option<Site>| site.map(|site| code.sites[site.0 as usize]);
            let mut inlined = std::iter::successors(position(point.site), |callee| position(callee.caller));
            inlined.all(|position| visit(method_at(position), position.label))
        };
        // SAFETY: passed on to the caller.
        unsafe { self.walk(exit, show) }
    }
}
