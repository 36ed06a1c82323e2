//! What the engine tells a tool that is watching it. With no observer, an event is not even made.

use std::any::Any;
use std::time::Duration;

use riser_heap::HeapStats;
use riser_nodes::Label;
use riser_shapes::Rep;
use riser_specializer::Plan;

use crate::{Instance, Method, Ptr, Vm};

/// A statement, and then the calls that it was inlined through, innermost first.
pub type Inlined = Vec<(Ptr<Method>, Label)>;

/// What the compiler takes as one function: a method, or the rest of it from the top of a loop.
#[derive(Clone, Copy)]
pub struct Root {
    pub method: Ptr<Method>,
    pub top: Option<Label>,
}

/// Which of the compiler's stages are to be printed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Listings {
    pub ssa: bool,
    pub clif: bool,
    pub asm: bool,
}

/// Machine code that has just been installed.
pub struct Installed {
    pub address: usize,
    pub bytes: usize,
    /// On the worker.
    pub time: Duration,
    /// Every method that it has statements of.
    pub methods: Vec<Ptr<Method>>,
    /// The boxes that it may allocate, for all that the optimizer could do.
    pub boxes: Vec<Rep>,
    /// The calls that find their target in a table.
    pub dispatches: Vec<Inlined>,
    /// The name of each stage that was asked for, and its text.
    pub listings: Vec<(&'static str, String)>,
}

pub enum Event {
    /// A function has met an environment for the first time.
    Instantiated(Ptr<Instance>),
    /// The interpreter is about to box. Only in this event may the observer use [`Vm::visit_stack`].
    Boxing(Rep),
    Collected {
        before: HeapStats,
        time: Duration,
    },
    /// The partial evaluator has taken this long, and its graph goes to the worker.
    Evaluated {
        root: Root,
        time: Duration,
    },
    Compiled {
        root: Root,
        code: Installed,
    },
    /// It stays interpreted.
    Refused {
        root: Root,
        why: &'static str,
    },
    /// A guard has failed, and the code is no longer used.
    Dropped {
        root: Root,
        guard: Inlined,
        why: &'static str,
    },
}

/// It must not run guest code, collect, or call the compiler, which [`Vm::stats`] does.
pub trait Observer: Any + Send {
    fn observe(&mut self, vm: &mut Vm, event: Event);

    fn listings(&mut self, vm: &mut Vm, root: Root) -> Listings;
}

impl Vm {
    /// Gives back the one that there was.
    pub fn replace_observer(&mut self, observer: Option<Box<dyn Observer>>) -> Option<Box<dyn Observer>> {
        std::mem::replace(&mut self.observer, observer)
    }

    #[inline(always)]
    pub fn is_observed(&self) -> bool {
        self.observer.is_some()
    }

    #[inline(always)]
    pub fn notify(&mut self, event: impl FnOnce() -> Event) {
        if self.is_observed() {
            self.with_observer(|observer, vm| observer.observe(vm, event()));
        }
    }

    /// Nothing, unless there is an observer.
    pub fn wanted_listings(&mut self, root: Root) -> Option<Listings> {
        self.with_observer(|observer, vm| observer.listings(vm, root))
    }

    /// Shows the guest's frames, youngest first, until `visit` returns false. See [`Event::Boxing`].
    pub fn visit_stack(&self, visit: &mut dyn FnMut(Ptr<Method>, Label) -> bool) {
        crate::activations::chain!(self).visit_frames(visit);
    }

    /// Runs work that collects.
    pub(crate) fn observing_collection<R>(&mut self, collect: impl FnOnce(&mut Vm) -> R) -> R {
        let start = self.is_observed().then(|| (self.heap.stats(), std::time::Instant::now()));
        let result = collect(self);
        if let Some((before, start)) = start {
            self.notify(|| Event::Collected { before, time: start.elapsed() });
        }
        result
    }

    #[cold]
    #[inline(never)]
    fn with_observer<R>(&mut self, work: impl FnOnce(&mut dyn Observer, &mut Vm) -> R) -> Option<R> {
        let mut observer = self.observer.take()?;
        let result = work(&mut *observer, self);
        self.observer = Some(observer);
        Some(result)
    }
}

impl Method {
    pub fn plan(&self) -> Plan {
        self.tree.plan
    }
}
