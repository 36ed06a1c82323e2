//! The whole stack: interpreted frames, with compiled ones between them.
//!
//! Each entry into compiled code is an *activation*: a run of machine frames, which the compiler can walk from the
//! [`Exit`] that its youngest frame left when it called the run time.

use riser_nodes::Label;

use crate::frames::Frame;
use crate::{Compiler, Method, Outcome, Ptr, Vm};

/// Where compiled code last called the run time: a word that is the compiler's own. It sets [`Vm::exit`] before anything
/// can collect, throw or run guest code. The interpreter keeps it for each activation, which starts with zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Exit(pub usize);

#[derive(Clone, Copy)]
pub(crate) struct Activation {
    /// The youngest interpreted frame beneath it.
    below: Frame,
    /// The exit of the activation before it.
    outer_exit: Exit,
}

/// The whole stack, for walking.
pub(crate) struct Chain<'a> {
    pub(crate) frame: Frame,
    pub(crate) exit: Exit,
    pub(crate) activations: &'a [Activation],
    pub(crate) compiler: Option<Ptr<dyn Compiler>>,
}

/// The [`Chain`] of an engine. As a macro it borrows only the fields that it needs, which leaves the heap free.
macro_rules! chain {
    ($vm:expr) => {
        $crate::activations::Chain {
            frame: $vm.frame,
            exit: $vm.exit,
            activations: &$vm.activations,
            compiler: $vm.compiler(),
        }
    };
}
pub(crate) use chain;

enum Link {
    Interpreted(Frame),
    Compiled(Ptr<dyn Compiler>, Exit),
}

impl Chain<'_> {
    /// Youngest first.
    fn links(&self) -> impl Iterator<Item = Link> {
        let (mut frame, mut exit, mut activations) = (self.frame, self.exit, self.activations.iter().rev().peekable());
        std::iter::from_fn(move || match activations.next_if(|activation| activation.below == frame) {
            Some(activation) => {
                Some(Link::Compiled(self.compiler?, std::mem::replace(&mut exit, activation.outer_exit)))
            }
            None if frame.is_bottom() => None,
            None => {
                let caller = frame.caller();
                Some(Link::Interpreted(std::mem::replace(&mut frame, caller)))
            }
        })
    }

    pub(crate) fn visit_roots(&self, visit: &mut dyn FnMut(&mut u64)) {
        for link in self.links() {
            match link {
                Link::Interpreted(frame) => frame.visit_roots(visit),
                // SAFETY: `links` pairs each activation with its own last exit.
                Link::Compiled(compiler, exit) => unsafe { compiler.visit_roots(exit, visit) },
            }
        }
    }

    /// Shows guest frames until `visit` returns false, which it must then keep doing.
    pub(crate) fn visit_frames(&self, visit: &mut dyn FnMut(Ptr<Method>, Label) -> bool) {
        let mut more = true;
        for link in self.links() {
            let mut show = |method, label| {
                more = visit(method, label);
                more
            };
            match link {
                Link::Interpreted(frame) if frame.is_entry() => {}
                Link::Interpreted(frame) => {
                    _ = show(frame.instance().method, frame.node().map_or(Label(0), |n| n.label))
                }
                // SAFETY: as in `visit_roots`.
                Link::Compiled(compiler, exit) => unsafe { compiler.visit_frames(exit, &mut show) },
            }
            if !more {
                return;
            }
        }
    }
}

/// Runs compiled code above an interpreted frame.
#[inline]
pub(crate) fn activate(below: Frame, vm: &mut Vm, enter: impl FnOnce(&mut Vm) -> Outcome) -> Outcome {
    let outer_exit = std::mem::take(&mut vm.exit);
    vm.frame = below;
    vm.activations.push(Activation { below, outer_exit });
    let outcome = enter(vm);
    vm.activations.pop();
    vm.exit = outer_exit;
    outcome
}

impl Vm {
    /// The last exit of each activation. Only while the engine could collect are they all up to date.
    pub fn exits(&self) -> impl Iterator<Item = Exit> {
        self.activations.iter().map(|activation| activation.outer_exit).chain([self.exit])
    }
}
