//! The generic node of a shared tree.
//!
//! It evaluates its statement's type nodes in the frame's environment, and runs the variant for the result, adding
//! one if that is new. Instantiations that the statement cannot tell apart, such as two reference types at an array
//! read, have the same variant.

use std::cell::RefCell;

use ahash::AHashMap;
use riser_nodes::Op;
use riser_shapes::Rep;
use smallvec::SmallVec;

use crate::arena::Ptr;
use crate::frames::Frame;
use crate::node::{Next, Node, link_plain_and_run};
use crate::{Instance, Vm};

/// A plain statement, and the representations of its slots.
type Key = (Op, SmallVec<[Rep; 8]>);

#[derive(Default)]
struct Variants {
    by_instance: RefCell<AHashMap<Ptr<Instance>, Ptr<Node>>>,
    by_key: RefCell<AHashMap<Key, Ptr<Node>>>,
}

/// `x` is the last instance, `other` its variant, and `y` all the variants.
pub(crate) fn link(node: &Node, vm: &mut Vm) {
    node.y.set(vm.arena.keep(Variants::default()).address());
    node.events.has_variants.set(true);
    node.exec.set(run_variant);
}

fn variants(node: &Node) -> Ptr<Variants> {
    // SAFETY: `link` put this address in `y`, and only nodes that it linked get here.
    unsafe { Ptr::from_address(node.y.get()) }
}

fn run_variant(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match node.other.get() {
        Some(variant) if frame.instance().address() == node.x.get() => variant.run(frame, vm),
        _ => switch_variant(node, frame, vm),
    }
}

#[inline(never)]
fn switch_variant(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let instance = frame.instance();
    let variant = variant(node, instance, vm);
    node.x.set(instance.address());
    node.other.set(Some(variant));
    variant.run(frame, vm)
}

fn variant(node: &Node, instance: Ptr<Instance>, vm: &mut Vm) -> Ptr<Node> {
    existing_variant(node, instance, vm).unwrap_or_else(|| {
        let key = key(node, instance, vm);
        let op = vm.arena.keep(key.0.clone());
        let variant = vm.arena.keep(Node::unlinked(node.label, &op));
        variant.exec.set(link_plain_and_run);
        variants(node).by_key.borrow_mut().insert(key, variant);
        variant
    })
}

/// The node that a resumed frame waits in, ready for the call's result even if it has never run.
pub(crate) fn waiting_in(call: Ptr<Node>, instance: Ptr<Instance>, vm: &mut Vm) -> Ptr<Node> {
    let node = if call.events.has_variants.get() { variant(&call, instance, vm) } else { call };
    if !node.events.ran.get() {
        node.connect(&instance.method);
    }
    node
}

pub(crate) fn existing_variant(node: &Node, instance: Ptr<Instance>, vm: &mut Vm) -> Option<Ptr<Node>> {
    let variants = variants(node);
    if let Some(&variant) = variants.by_instance.borrow().get(&instance) {
        return Some(variant);
    }
    let variant = *variants.by_key.borrow().get(&key(node, instance, vm))?;
    variants.by_instance.borrow_mut().insert(instance, variant);
    Some(variant)
}

fn key(node: &Node, instance: Ptr<Instance>, vm: &mut Vm) -> Key {
    let op = vm.op(instance, node.label);
    let reps = op.slots().into_iter().map(|slot| instance.method.reps[slot.index()]).collect();
    (op, reps)
}
