//! Boxing, unboxing, casts and tests.

use riser_nodes::Op;
use riser_shapes::{BOX_SIZE, HEADER_SIZE, Rep, Tag};

use crate::faults::{Fault, Outcome};
use crate::frames::Frame;
use crate::memory::{load, object, store};
use crate::node::{Exec, Next, Node, per_rep};
use crate::{Method, Question, Vm};

pub(crate) fn link(node: &Node, method: &Method, vm: &mut Vm) -> Exec {
    match *node.op.get() {
        Op::Convert { dst, src } => {
            let (from, to) = (method.reps[src.index()], method.reps[dst.index()]);
            node.x.set(from as u64);
            node.y.set(to as u64);
            if from == Rep::Ref { per_rep!(unbox, to) } else { convert }
        }
        Op::Cast { to: ty, .. } | Op::IsInstance { of: ty, .. } => {
            let table = vm.table(Question::Test(ty));
            node.start_cache(Some(table), vm);
            if matches!(*node.op.get(), Op::Cast { .. }) { cast } else { is_instance }
        }
        _ => |node, frame, _| node.choose(frame, frame.get(node.a.get()) == 0),
    }
}

fn unbox<const REP: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let rep = Rep::ALL[REP];
    match frame.object(node.a.get()) {
        Some(boxed) if rep != Rep::Ref && boxed.tag() == Tag::boxed(rep) => {
            node.finish(frame, load(boxed, HEADER_SIZE, rep))
        }
        Some(_) => convert(node, frame, vm),
        None => {
            node.events.met_null.set(true);
            node.finish(frame, 0)
        }
    }
}

/// `x` and `y` are the two representations.
fn convert(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let (from, to) = (Rep::ALL[node.x.get() as usize], Rep::ALL[node.y.get() as usize]);
    node.attempt(frame, vm, |vm| vm.convert(frame.get(node.a.get()), from, to))
}

/// `x` is the answer for the expected shape.
#[inline(always)]
fn passes(node: &Node, tag: Tag, vm: &mut Vm) -> bool {
    if node.expects(tag) { node.x.get() != 0 } else { passes_unexpected(node, tag, vm) }
}

#[inline(never)]
fn passes_unexpected(node: &Node, tag: Tag, vm: &mut Vm) -> bool {
    // Only the question of a call or a field can fail to link.
    let (answer, first) = node.consult(tag, vm).unwrap_or_default();
    if first {
        node.x.set(answer);
    }
    answer != 0
}

fn is_instance(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let Some(value) = frame.object(node.a.get()) else {
        node.events.met_null.set(true);
        return node.choose(frame, false);
    };
    node.choose(frame, passes(node, value.tag(), vm))
}

fn cast(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match frame.object(node.a.get()) {
        Some(value) if passes(node, value.tag(), vm) => node.finish(frame, value.word()),
        Some(value) => {
            let Op::Cast { to, .. } = *node.op.get() else { unreachable!("only a cast is linked to this") };
            node.fault(frame, vm, Fault::Cast { from: value.tag(), to })
        }
        None => {
            node.events.met_null.set(true);
            node.finish(frame, 0)
        }
    }
}

impl Vm {
    /// Changes a value's representation, as [`Op::Convert`] does. Only boxing allocates.
    pub(crate) fn convert(&mut self, word: u64, from: Rep, to: Rep) -> Outcome {
        match (from, to) {
            _ if from == to => Ok(word),
            (_, Rep::Unit) => Ok(0),
            (_, Rep::Ref) => self.new_box(word, from),
            (Rep::Ref, _) => match object(word) {
                None => Ok(0),
                Some(boxed) if boxed.tag() == Tag::boxed(to) => Ok(load(boxed, HEADER_SIZE, to)),
                Some(other) => Err(self.raise(Fault::unboxing(other.tag(), to))),
            },
            _ => Err(self.raise(Fault::unboxing(Tag::boxed(from), to))),
        }
    }

    fn new_box(&mut self, word: u64, rep: Rep) -> Outcome {
        self.boxes += 1;
        self.notify(|| crate::Event::Boxing(rep));
        if rep == Rep::Unit {
            return Ok(self.unit_box());
        }
        let boxed = self.new_object(Tag::boxed(rep), BOX_SIZE)?;
        store(&mut self.heap, boxed, HEADER_SIZE, rep, word);
        Ok(boxed.word())
    }
}
