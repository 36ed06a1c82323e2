//! The passages between the interpreter and compiled code.
//!
//! The interpreter counts calls and iterations, and tells the [`Compiler`] when a count runs out; what to compile,
//! and when, is the compiler's to decide. Each entry into compiled code is an *activation*: a run of machine frames,
//! which the compiler can walk from the [`Exit`] that its youngest frame left when it called the run time.

use riser_nodes::{Body, Expr, Label, LinkError, Op, Origin, Slot, Stmt, Word};
use riser_shapes::{Kind, Rep};

use crate::faults::{Fault, Outcome, Thrown};
use crate::frames::{ENTRY_RESULT, ENTRY_THROWN, Frame, GRACE_BYTES};
use crate::node::{Next, Node, run};
use crate::{Instance, Method, Ptr, Vm, calls, generic, stack};

/// The first values of a method's budget of calls, and of a loop's budget of iterations.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    pub calls: i32,
    pub iterations: u32,
}

impl Thresholds {
    pub(crate) const NEVER: Thresholds = Thresholds { calls: i32::MAX, iterations: u32::MAX };
}

#[derive(Clone, Copy, Debug, Default)]
pub struct CompilerStats {
    pub compilations: u64,
    pub osr_entries: u64,
    pub deopts: u64,
    pub code_bytes: u64,
    pub compile_time: std::time::Duration,
    /// Compilations that went wrong inside the compiler, leaving the method interpreted.
    pub failures: u64,
}

impl std::ops::Add for CompilerStats {
    type Output = CompilerStats;

    fn add(self, other: CompilerStats) -> CompilerStats {
        CompilerStats {
            compilations: self.compilations + other.compilations,
            osr_entries: self.osr_entries + other.osr_entries,
            deopts: self.deopts + other.deopts,
            code_bytes: self.code_bytes + other.code_bytes,
            compile_time: self.compile_time + other.compile_time,
            failures: self.failures + other.failures,
        }
    }
}

/// Two words that are the compiler's own. Compiled code sets [`Vm::exit`] before any call of the run time that can
/// collect, throw or run guest code. The interpreter keeps it for each activation, which starts with zeros.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Exit(pub [usize; 2]);

pub enum LoopAction {
    /// Ask again after this many more iterations, which is at least 1.
    Interpret(u32),
    /// Call [`Compiler::enter_loop`] now, and ask again at the next iteration that is interpreted.
    Enter,
}

/// The compiler, as the interpreter sees it. Its methods are entered again from guest code that they run.
pub trait Compiler: Send {
    fn thresholds(&self) -> Thresholds;

    fn method_was_made(&self, method: &Method);

    /// There are new shapes, which have no objects yet. This never collects.
    fn shape_was_made(&self, vm: &mut Vm);

    /// The method's budget has run out. This sets it again, or [`Method::set_compiled`]. It may collect.
    fn method_is_hot(&self, vm: &mut Vm, instance: Ptr<Instance>);

    /// The loop's budget has run out. This may collect.
    fn loop_is_hot(&self, vm: &mut Vm, instance: Ptr<Instance>, top: Label) -> LoopAction;

    /// Runs a compiled method.
    ///
    /// # Safety
    /// `args` has a word of the right kind for each parameter. They are not roots, and are overwritten as soon as
    /// the interpreter is entered, so they must be read first.
    unsafe fn call(&self, vm: &mut Vm, instance: Ptr<Instance>, args: *const u64) -> Outcome;

    /// Runs the rest of a method from the top of a loop, in place of its interpreted frame.
    ///
    /// # Safety
    /// `slots` is that frame. Only its live slots hold values, and they must be read first, like a call's arguments.
    unsafe fn enter_loop(&self, vm: &mut Vm, instance: Ptr<Instance>, top: Label, slots: *const u64) -> Outcome;

    /// Shows every reference in one activation's frames.
    ///
    /// # Safety
    /// `exit` is the last that an activation still on the stack has set, or zeros if it has set none.
    unsafe fn visit_roots(&self, exit: Exit, visit: &mut dyn FnMut(&mut u64));

    /// Shows one activation's frames, inlined ones too, youngest first, until `visit` returns false.
    ///
    /// # Safety
    /// As for [`Compiler::visit_roots`].
    unsafe fn visit_frames(&self, exit: Exit, visit: &mut dyn FnMut(Ptr<Method>, Label) -> bool);

    /// Stops using all the code that has been compiled, or is being. Frames that are in it go on.
    fn discard_code(&self, vm: &Vm);

    fn stats(&self) -> CompilerStats;
}

/// A frame that compiled code hands back.
#[derive(Clone, Debug)]
pub struct FrameImage {
    pub instance: Ptr<Instance>,
    pub label: Label,
    /// At least the slots that [`Liveness::before`](riser_nodes::Liveness::before) gives for the innermost frame,
    /// and that [`Liveness::across`](riser_nodes::Liveness::across) gives for the others.
    pub slots: Vec<(Slot, u64)>,
}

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
        $crate::tiering::Chain {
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

#[inline]
fn activate(below: Frame, vm: &mut Vm, enter: impl FnOnce(&mut Vm) -> Outcome) -> Outcome {
    let outer_exit = std::mem::take(&mut vm.exit);
    vm.frame = below;
    vm.activations.push(Activation { below, outer_exit });
    let outcome = enter(vm);
    vm.activations.pop();
    vm.exit = outer_exit;
    outcome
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

    /// A hidden function that carries out one statement of an instance: the slow path for anything that compiled
    /// code does not do inline. Its parameters are [`Op::read`]. Its result is what the statement writes, or for a
    /// test whether it holds. Run it with [`Vm::interpret`]; it is never hot.
    pub fn statement(&mut self, instance: Ptr<Instance>, label: Label) -> Result<Ptr<Instance>, LinkError> {
        if let Some(&known) = self.methods.statements.get(&(instance, label)) {
            return Ok(known);
        }
        let mut op = self.op(instance, label);
        // A test that has folded must still give its answer.
        if let (Op::Jump { to }, &Op::IsInstance { yes, no, .. }) = (&op, &instance.method.template().stmt(label).op) {
            op = Op::Branch { condition: Expr::Const(Rep::Boolean, (*to == yes).to_word()), yes, no };
        }
        let (read, written) = (op.read(), op.written());
        let slots: Vec<Kind> = read.iter().chain(&written).map(|&slot| self.kind(instance, slot)).collect();
        let dst = Slot(read.len() as u32);
        op.rename(|slot| Slot(read.iter().position(|&each| each == slot).unwrap_or(0) as u32), dst);
        let truth = |holds: bool| Expr::Const(Rep::Boolean, holds.to_word());
        let (result, returns) = match (written, op.targets().len()) {
            (Some(_), _) => (slots[dst.index()], vec![Expr::Slot(dst)]),
            (None, 2) => (Kind::BOOLEAN, vec![truth(true), truth(false)]),
            (None, _) => (Kind::UNIT, vec![Expr::Zero]),
        };
        let mut next = Label(0);
        op.retarget(|_| {
            next = next.next();
            next
        });
        let ops = std::iter::once(op).chain(returns.into_iter().map(|value| Op::Return { value }));
        let stub = self.adapter_instance(Body {
            origin: Origin { hidden: true, ..instance.method.template().origin.clone() },
            owner: None,
            type_params: 0,
            params: dst.0,
            slots,
            result,
            stmts: ops.map(|op| Stmt { op, line: 0, handler: None }).collect(),
            never_inline: true,
        })?;
        stub.method.budget.set(Thresholds::NEVER.calls);
        self.methods.statements.insert((instance, label), stub);
        Ok(stub)
    }

    /// The last exit of each activation. Only while the engine could collect are they all up to date.
    pub fn exits(&self) -> impl Iterator<Item = Exit> {
        self.activations.iter().map(|activation| activation.outer_exit).chain([self.exit])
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
