//! A node, the loop that runs nodes, and the linking of a node at its first use.

use std::cell::Cell;

use riser_nodes::{Label, Op};
use riser_shapes::Tag;
use riser_specializer::{Plan, is_generic, specialize};

use crate::arena::Ptr;
use crate::faults::{Fault, Outcome, Thrown};
use crate::frames::{ENTRY_RESULT, Frame};
use crate::profile::{Events, TagCache};
use crate::{Method, Vm, arrays, calls, control, fields, generic, locals, natives, objects, values};

/// Runs one statement, and tells which is next.
pub(crate) type Exec = fn(&Node, Frame, &mut Vm) -> Next;

/// Where to go on. With no node, the run is over and the frame is its entry frame.
pub(crate) struct Next(pub(crate) Option<Ptr<Node>>, pub(crate) Frame);

/// The operands mean what `exec` takes them to mean. Each subject's `link` sets them and `exec` together.
#[repr(C)]
pub(crate) struct Node {
    pub(crate) exec: Cell<Exec>,
    pub(crate) next: Cell<Option<Ptr<Node>>>,
    /// The slot that is written.
    pub(crate) dst: Cell<u32>,
    /// Slots that are read, or small constants.
    pub(crate) a: Cell<u32>,
    pub(crate) b: Cell<u32>,
    /// The one shape that a monomorphic node expects.
    pub(crate) tag: Cell<Tag>,
    /// Constants, addresses or subtrees.
    pub(crate) x: Cell<u64>,
    pub(crate) y: Cell<u64>,
    /// Where a test that fails goes.
    pub(crate) other: Cell<Option<Ptr<Node>>>,
    /// How often control went to `next`, and to `other`, on nodes that count.
    pub(crate) counts: [Cell<u32>; 2],
    pub(crate) cache: Cell<Option<Ptr<TagCache>>>,
    /// The statement, which is a plain one once the node is linked.
    pub(crate) op: Cell<Ptr<Op>>,
    pub(crate) label: Label,
    pub(crate) events: Events,
}

impl Node {
    /// `op` must be kept by the arena.
    pub(crate) fn unlinked(label: Label, op: &Op) -> Node {
        Node {
            exec: Cell::new(link_and_run),
            next: Cell::new(None),
            dst: Cell::new(0),
            a: Cell::new(0),
            b: Cell::new(0),
            tag: Cell::new(Tag::NONE),
            x: Cell::new(0),
            y: Cell::new(0),
            other: Cell::new(None),
            counts: Default::default(),
            cache: Cell::new(None),
            op: Cell::new(Ptr::to(op)),
            label,
            events: Events::default(),
        }
    }

    /// What an entry frame waits in: a call whose result ends the run.
    pub(crate) fn exit() -> Node {
        static UNUSED: Op = Op::Loop;
        let node = Node::unlinked(Label(0), &UNUSED);
        node.dst.set(ENTRY_RESULT);
        node
    }

    #[inline(always)]
    pub(crate) fn run(&self, frame: Frame, vm: &mut Vm) -> Next {
        self.exec.get()(self, frame, vm)
    }

    #[inline(always)]
    pub(crate) fn proceed(&self, frame: Frame) -> Next {
        Next(self.next.get(), frame)
    }

    /// Writes the result, and goes on.
    #[inline(always)]
    pub(crate) fn finish(&self, frame: Frame, word: u64) -> Next {
        frame.set(self.dst.get(), word);
        self.proceed(frame)
    }

    #[inline(always)]
    pub(crate) fn count(&self, which: usize) {
        self.counts[which].set(self.counts[which].get().wrapping_add(1));
    }

    /// Counts the outcome of a test, and goes its way.
    #[inline(always)]
    pub(crate) fn choose(&self, frame: Frame, yes: bool) -> Next {
        if yes {
            self.count(0);
            Next(self.next.get(), frame)
        } else {
            // Keeps this a branch: as a conditional move, it would stall the fetch of the next node.
            std::hint::cold_path();
            self.count(1);
            Next(self.other.get(), frame)
        }
    }

    /// Runs a part of the statement that may allocate, call or throw, and takes its result.
    #[inline(always)]
    pub(crate) fn attempt(&self, frame: Frame, vm: &mut Vm, work: impl FnOnce(&mut Vm) -> Outcome) -> Next {
        self.publish(frame, vm);
        match work(vm) {
            Ok(word) => self.finish(frame, word),
            Err(Thrown) => control::unwind(self, frame, vm),
        }
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn fault(&self, frame: Frame, vm: &mut Vm, fault: Fault) -> Next {
        self.attempt(frame, vm, |vm| Err(vm.raise(fault)))
    }

    /// Sets what every node has: its successors, the slot that it writes, and the first two that it reads.
    pub(crate) fn connect(&self, method: &Method) {
        let (tree, op) = (method.tree, self.op.get());
        let landing = |label| Some(Ptr::to(tree.landing(label)));
        match *op.targets() {
            [] if op.falls_through() => self.next.set(landing(self.label.next())),
            [] => {}
            [yes, .., no] | [yes @ no] => {
                self.next.set(landing(yes));
                self.other.set(landing(no));
            }
        }
        self.dst.set(op.written().map_or(method.reps.len() as u32, |slot| slot.0));
        let mut read = op.read().into_iter().map(|slot| slot.0);
        self.a.set(read.next().unwrap_or(0));
        self.b.set(read.next().unwrap_or(0));
    }

    /// Tells the engine where the interpreter is.
    #[inline(always)]
    pub(crate) fn publish(&self, frame: Frame, vm: &mut Vm) {
        frame.set_node(self);
        vm.frame = frame;
    }
}

/// Runs until an entry frame gets its result or an exception.
pub(crate) fn run(mut next: Next, vm: &mut Vm) {
    // Several copies of the dispatch give the branch predictor several histories.
    macro_rules! step {
        () => {
            let Next(Some(node), frame) = next else { return };
            next = node.run(frame, vm);
        };
    }
    loop {
        step!();
        step!();
        step!();
        step!();
    }
}

fn link_and_run(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let instance = frame.instance();
    let tree = instance.method.tree;
    let generic = is_generic(&vm.shapes.types, &tree.body, &node.op.get());
    if generic && tree.plan == Plan::Share {
        generic::link(node, vm);
        return node.run(frame, vm);
    }
    // A plain statement of these kinds may still fold, as a test on a primitive does.
    if generic || matches!(*node.op.get(), Op::Convert { .. } | Op::IsNull { .. } | Op::IsInstance { .. }) {
        let op = specialize(&mut vm.shapes, &mut *vm.program, &tree.body, &node.op.get(), instance.env);
        if op != *node.op.get() {
            node.op.set(vm.arena.keep(op));
        }
    }
    link_plain_and_run(node, frame, vm)
}

/// Links a node whose statement is plain, at the representations of this frame.
pub(crate) fn link_plain_and_run(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let method = frame.instance().method;
    let (tree, op) = (method.tree, node.op.get());
    node.connect(&method);
    node.publish(frame, vm);
    node.events.ran.set(true);

    let linked = match *op {
        Op::Assign { .. } | Op::Divide { .. } | Op::Branch { .. } | Op::Return { .. } => Ok(locals::link(node, vm)),
        Op::Convert { .. } | Op::Cast { .. } | Op::IsNull { .. } | Op::IsInstance { .. } => {
            Ok(values::link(node, &method, vm))
        }
        Op::Text { .. } | Op::ClassOf { .. } | Op::Module { .. } | Op::New { .. } => {
            Ok(objects::link(node, &method, vm))
        }
        Op::GetField { field, .. } | Op::SetField { field, .. } => Ok(fields::link(node, field, &method, vm)),
        Op::NewArray { .. } | Op::Length { .. } | Op::GetElement { .. } | Op::SetElement { .. } | Op::CharAt { .. } => {
            Ok(arrays::link(node, vm))
        }
        Op::Call { .. } => calls::link(node, frame.instance(), vm),
        Op::Native { .. } => natives::link(node, frame.instance(), vm),
        Op::Jump { .. } | Op::Switch { .. } | Op::Loop | Op::Throw { .. } | Op::Catch { .. } => {
            Ok(control::link(node, &tree, vm))
        }
    };
    match linked {
        Ok(exec) => {
            node.exec.set(exec);
            exec(node, frame, vm)
        }
        Err(error) => node.attempt(frame, vm, |vm| Err(vm.link_failed(error))),
    }
}

/// The instance of a function that is generic over a [`Rep`](riser_shapes::Rep)'s discriminant.
macro_rules! per_rep {
    ($function:ident, $rep:expr) => {{
        const VARIANTS: [$crate::node::Exec; 10] = [
            $function::<0>,
            $function::<1>,
            $function::<2>,
            $function::<3>,
            $function::<4>,
            $function::<5>,
            $function::<6>,
            $function::<7>,
            $function::<8>,
            $function::<9>,
        ];
        VARIANTS[$rep as usize]
    }};
}
pub(crate) use per_rep;
