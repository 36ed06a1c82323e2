//! The objects that some tests have looked at. A load trusts the tests of its own object, so it cannot move above them.
//!
//! So every pass must leave such a test in terms of its object: see `duplicate`.

use ahash::AHashSet;
use riser_nodes::Binary;

use crate::ir::{Graph, Inst, Value};

#[derive(Default)]
pub(super) struct Tested {
    objects: AHashSet<Value>,
    /// All that the tests are computed from.
    examined: AHashSet<Value>,
    has_all: bool,
}

impl Tested {
    pub(super) fn add(&mut self, graph: &Graph, test: Value) {
        let mut pending = vec![test];
        while let Some(value) = pending.pop() {
            if !self.examined.insert(value) {
                continue;
            }
            match *graph.inst(value) {
                Inst::TagOf(object) => _ = self.objects.insert(object),
                Inst::Binary(Binary::EqRef | Binary::NeRef, left, right) => {
                    let against_constant = |(a, b): (Value, Value)| graph.as_constant(b).map(|_| a);
                    self.objects.extend([(left, right), (right, left)].into_iter().filter_map(against_constant));
                }
                Inst::Length(_) | Inst::Load { .. } | Inst::LoadChar { .. } => {}
                ref inst if inst.is_pure() => inst.direct_operands(&mut |&operand| pending.push(operand)),
                _ => {}
            }
        }
    }

    /// Notes a recheck of assumptions, which stands for a test of any object.
    pub(super) fn add_all(&mut self) {
        self.has_all = true;
    }

    /// Whether an object can be read without any of the tests.
    pub(super) fn may_read(&self, graph: &Graph, object: Value) -> bool {
        !self.has_all && !self.objects.contains(&object) && graph.as_constant(object) != Some(0)
    }

    /// Whether a tag, or what was looked up for one, can be used without any of the tests.
    pub(super) fn may_look_up(&self, graph: &Graph, key: Value) -> bool {
        match *graph.inst(key) {
            Inst::TagOf(object) => self.may_read(graph, object),
            Inst::Lookup { tag, .. } => !self.examined.contains(&key) && self.may_look_up(graph, tag),
            _ => false,
        }
    }
}

/// Whether a value is, or is a few steps from, an object's tag or a comparison of references.
pub(super) fn looks_at_object(graph: &Graph, value: Value) -> bool {
    // More than the longest chain that the partial evaluator draws a conclusion from.
    const MAX_STEPS: u32 = 6;
    fn within(graph: &Graph, value: Value, steps: u32) -> bool {
        let is_near = |operand| steps > 0 && within(graph, operand, steps - 1);
        match *graph.inst(value) {
            Inst::TagOf(_) | Inst::Binary(Binary::EqRef | Binary::NeRef, ..) => true,
            Inst::Unary(_, only) | Inst::Lookup { tag: only, .. } | Inst::Peek { address: only, .. } => is_near(only),
            Inst::Binary(op, ..) if op.divides() => false,
            Inst::Binary(_, left, right) | Inst::Below(left, right) => is_near(left) || is_near(right),
            _ => false,
        }
    }
    within(graph, value, MAX_STEPS)
}
