//! The passages between the interpreter and compiled code.

use riser_nodes::{Label, Slot};

use crate::activations::activate;
use crate::faults::{Fault, Outcome, Thrown};
use crate::frames::{ENTRY_RESULT, ENTRY_THROWN, Frame, GRACE_BYTES};
use crate::node::{Next, Node, run};
use crate::{Instance, LoopAction, Ptr, Thresholds, Vm, calls, generic, stack};

/// A frame that compiled code hands back.
#[derive(Clone, Debug)]
pub struct FrameImage {
    pub instance: Ptr<Instance>,
    pub label: Label,
    /// At least the slots that [`Liveness::before`](riser_nodes::Liveness::before) gives for the innermost frame,
    /// and that [`Liveness::across`](riser_nodes::Liveness::across) gives for the others.
    pub slots: Vec<(Slot, u64)>,
}

/// Tells the compiler of a callee whose budget has run out, and runs its machine code if there is some.
pub(crate) fn call_if_compiled(callee: Frame, vm: &mut Vm) -> Option<Outcome> {
    let (instance, method) = (callee.instance(), callee.instance().method);
    let Some(compiler) = vm.compiler() else {
        method.budget.set(Thresholds::NEVER.calls);
        return None;
    };
    if !has_room_to_hand_back(callee, vm) {
        return None;
    }
    if !method.is_compiled() {
        vm.frame = callee;
        compiler.method_is_hot(vm, instance);
    }
    // SAFETY: the frame's first slots are the arguments of a call that was linked to this instance.
    method
        .is_compiled()
        .then(|| activate(callee.caller(), vm, |vm| unsafe { compiler.call(vm, instance, callee.slots()) }))
}

pub(crate) fn enter_loop_if_compiled(top: &Node, frame: Frame, vm: &mut Vm) -> Option<Outcome> {
    let (compiler, instance) = (vm.compiler()?, frame.instance());
    let action = compiler.loop_is_hot(vm, instance, top.label);
    let wait = if let LoopAction::Interpret(iterations) = action { iterations.max(1) } else { 1 };
    top.a.set(top.counts[0].get().wrapping_add(wait));
    (matches!(action, LoopAction::Enter) && has_room_to_hand_back(frame, vm)).then(|| {
        // SAFETY: this is the instance's frame, at the top of that loop.
        activate(frame.caller(), vm, |vm| unsafe { compiler.enter_loop(vm, instance, top.label, frame.slots()) })
    })
}

fn has_room_to_hand_back(frame: Frame, vm: &Vm) -> bool {
    vm.slots.has_room(frame, vm.slots.hand_back_words)
}

impl Vm {
    /// Calls an instance, starting in the interpreter. The call counts against its budget, and goes to machine code
    /// if that has the method compiled.
    ///
    /// # Safety
    /// `args` has a word of the right kind for each parameter. They need not be roots.
    pub unsafe fn interpret(&mut self, instance: Ptr<Instance>, args: &[u64]) -> Outcome {
        self.enter(instance.method.reach, |vm, entry| {
            let callee = entry.push(entry.words(), Some(instance));
            (0..).zip(args).for_each(|(slot, &word)| callee.set(slot, word));
            calls::start(callee, vm)
        })
    }

    /// The same, with no interpreted frame if the method is compiled.
    ///
    /// # Safety
    /// As for [`Vm::interpret`].
    #[inline]
    pub(crate) unsafe fn call(&mut self, instance: Ptr<Instance>, args: &[u64]) -> Outcome {
        let (below, room) = (self.frame, instance.method.reach + self.slots.hand_back_words);
        // Once the alarm has rung, nothing fits.
        let is_direct = instance.method.is_compiled() && below.fits(below.words() + room, self.alarm.slot_limit());
        // SAFETY: passed on to the caller.
        unsafe {
            match self.compiler().filter(|_| is_direct) {
                Some(compiler) => activate(below, self, |vm| compiler.call(vm, instance, args.as_ptr())),
                None => self.interpret(instance, args),
            }
        }
    }

    /// Finishes a compiled call in the interpreter. The frames are outermost first. The last runs its statement from
    /// the start, and the others wait in theirs, which are calls.
    ///
    /// # Safety
    /// Each frame's slots have values of their kinds, and each call was linked to the next frame's instance.
    pub unsafe fn resume(&mut self, frames: &[FrameImage]) -> Outcome {
        self.enter(frames.iter().map(|image| image.instance.method.reach).sum(), |vm, mut frame| {
            let mut node = None;
            for (at, image) in frames.iter().enumerate() {
                frame = frame.push(frame.words(), Some(image.instance));
                image.slots.iter().for_each(|&(slot, word)| frame.set(slot.0, word));
                let innermost = at + 1 == frames.len();
                let own = Ptr::to(&image.instance.method.tree.nodes[image.label.index()]);
                let current = if innermost { own } else { generic::waiting_in(own, image.instance, vm) };
                frame.set_node(&current);
                node = Some(own);
            }
            Next(node, frame)
        })
    }

    /// Runs the interpreter above an entry frame, on frames that `start` pushes and that need at most `words`.
    #[inline]
    fn enter(&mut self, words: u32, start: impl FnOnce(&mut Vm, Frame) -> Next) -> Outcome {
        let below = self.frame;
        let has_slots = below.fits(below.words() + words, self.slots.limit + GRACE_BYTES);
        if stack::position() < self.stack_limit - GRACE_BYTES || !has_slots {
            return Err(self.raise(Fault::StackOverflow));
        }
        let entry = self.slots.push_entry(below);
        let first = start(self, entry);
        run(first, self);
        self.frame = below;
        if entry.get(ENTRY_THROWN) == 0 { Ok(entry.get(ENTRY_RESULT)) } else { Err(Thrown) }
    }
}
