//! Jumps, switches, loops and exceptions. Branches on a comparison are fused in `locals`.

use std::cell::Cell;

use riser_nodes::{Op, Word};
use smallvec::SmallVec;

use crate::faults::{Fault, Outcome, Thrown};
use crate::frames::{ENTRY_THROWN, Frame};
use crate::methods::Tree;
use crate::node::{Exec, Next, Node};
use crate::{Ptr, Vm, tiering};

struct Cases {
    keys: Box<[i32]>,
    /// Where each case goes and how often it has, and then the same for the default.
    arms: Box<[(Ptr<Node>, Cell<u32>)]>,
}

pub(crate) fn link(node: &Node, tree: &Tree, vm: &mut Vm) -> Exec {
    match &*node.op.get() {
        op @ Op::Switch { cases, .. } => {
            let arms = op.targets().into_iter().map(|to| (Ptr::to(tree.landing(to)), Cell::new(0))).collect();
            let cases = Cases { keys: cases.iter().map(|&(key, _)| key).collect(), arms };
            node.x.set(vm.arena.keep(cases).address());
            switch
        }
        Op::Loop => {
            node.a.set(vm.thresholds.iterations);
            loop_top
        }
        Op::Throw { .. } => throw,
        Op::Catch { .. } => |node, frame, vm| node.finish(frame, std::mem::take(&mut vm.pending)),
        _ => |node, frame, _| node.proceed(frame),
    }
}

fn cases(node: &Node) -> Ptr<Cases> {
    // SAFETY: `link` put this address in `x` of every switch that has run.
    unsafe { Ptr::from_address(node.x.get()) }
}

fn switch(node: &Node, frame: Frame, _: &mut Vm) -> Next {
    let cases = cases(node);
    let arm = cases.keys.binary_search(&i32::from_word(frame.get(node.a.get()))).unwrap_or(cases.keys.len());
    let (target, count) = &cases.arms[arm];
    count.set(count.get().saturating_add(1));
    Next(Some(*target), frame)
}

pub(crate) fn switch_counts(node: &Node) -> SmallVec<[u32; 2]> {
    cases(node).arms.iter().map(|(_, count)| count.get()).collect()
}

/// `a` is the count at which the compiler hears of the loop.
fn loop_top(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    if vm.alarm.is_tripped() {
        return tripped_loop(node, frame, vm);
    }
    node.count(0);
    if node.counts[0].get() == node.a.get() { hot_loop(node, frame, vm) } else { node.proceed(frame) }
}

#[cold]
#[inline(never)]
fn tripped_loop(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match vm.answer_alarm() {
        Ok(()) => Next(Some(Ptr::to(node)), frame),
        Err(Thrown) => unwind(node, frame, vm),
    }
}

#[inline(never)]
fn hot_loop(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    node.publish(frame, vm);
    let caller = frame.caller();
    match tiering::enter_loop_if_compiled(node, frame, vm) {
        None => node.proceed(frame),
        Some(outcome) => deliver(caller, outcome, vm),
    }
}

fn throw(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match frame.get(node.a.get()) {
        0 => {
            node.events.met_null.set(true);
            node.fault(frame, vm, Fault::NullPointer)
        }
        exception => {
            vm.pending = exception;
            unwind(node, frame, vm)
        }
    }
}

/// Goes on in a frame whose call has ended outside the interpreter.
pub(crate) fn deliver(caller: Frame, outcome: Outcome, vm: &mut Vm) -> Next {
    let node = caller.waiting_node();
    match outcome {
        Ok(word) => node.finish(caller, word),
        Err(Thrown) => unwind(&node, caller, vm),
    }
}

/// Takes the pending exception to its handler, or to the entry frame.
#[cold]
pub(crate) fn unwind(node: &Node, mut frame: Frame, vm: &mut Vm) -> Next {
    let mut node = Ptr::to(node);
    while !frame.is_entry() {
        node.events.threw.set(true);
        let method = frame.instance().method;
        if let Some(handler) = method.template().handler(node.label).filter(|_| vm.pending != 0) {
            return Next(Some(Ptr::to(&method.tree.nodes[handler.index()])), frame);
        }
        frame = frame.caller();
        node = frame.waiting_node();
    }
    frame.set(ENTRY_THROWN, 1);
    Next(None, frame)
}
