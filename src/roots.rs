//! What keeps a script's object alive for the host.
//!
//! A root may be dropped on any thread, while its engine runs or after it has gone. So it only leaves a note, which the
//! engine reads when it is next entered.

use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use riser_heap::Handle;
use riser_interp::{Alarm, Local, Vm};

use crate::error::Result;
use crate::{Caller, Error};

/// What the roots of one engine share.
pub(crate) struct Roots {
    /// Each engine has its own, so this tells which the roots belong to.
    engine: Arc<Alarm>,
    dropped: Mutex<Vec<Handle>>,
    has_dropped: AtomicBool,
}

impl Roots {
    pub(crate) fn new(vm: &Vm) -> Arc<Roots> {
        Arc::new(Roots { engine: vm.alarm().clone(), dropped: Mutex::default(), has_dropped: AtomicBool::new(false) })
    }

    #[inline]
    pub(crate) fn release_dropped(&self, vm: &mut Vm) {
        if self.has_dropped.load(Ordering::Relaxed) {
            self.release(vm);
        }
    }

    fn release(&self, vm: &mut Vm) {
        let mut dropped = self.dropped.lock().unwrap_or_else(PoisonError::into_inner);
        self.has_dropped.store(false, Ordering::Relaxed);
        dropped.drain(..).for_each(|handle| vm.heap.release(handle));
    }
}

struct Held {
    roots: Arc<Roots>,
    handle: Handle,
}

impl Drop for Held {
    fn drop(&mut self) {
        let mut dropped = self.roots.dropped.lock().unwrap_or_else(PoisonError::into_inner);
        dropped.push(self.handle);
        self.roots.has_dropped.store(true, Ordering::Relaxed);
    }
}

/// An object, never null, that stays alive until the last clone of this is dropped.
#[derive(Clone)]
pub(crate) struct Root(Arc<Held>);

impl Root {
    /// `what` says what null would have stood in place of.
    pub(crate) fn new(caller: &mut Caller<'_>, object: Local, what: &str) -> Result<Root> {
        let roots = caller.state().roots.clone();
        roots.release_dropped(caller.cx.vm_mut());
        let handle = caller.cx.retain(object).map_err(|_| Error::null_for(what))?;
        Ok(Root(Arc::new(Held { roots, handle })))
    }

    #[inline]
    pub(crate) fn handle(&self, vm: &Vm) -> Result<Handle> {
        if Arc::ptr_eq(&self.0.roots.engine, vm.alarm()) { Ok(self.0.handle) } else { Err(Error::WrongEngine) }
    }

    #[inline]
    pub(crate) fn local(&self, caller: &mut Caller<'_>) -> Result<Local> {
        let handle = self.handle(caller.cx.vm())?;
        Ok(caller.cx.retained(handle))
    }
}

impl fmt::Debug for Root {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.handle.fmt(f)
    }
}
