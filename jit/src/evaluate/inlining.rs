//! Which calls are inlined.
//!
//! A callee's size counts only the statements that have run. The size allowed grows with how often the call runs,
//! and more if it is given a fresh object or a singleton, such as a closure or a given, since inlining then settles
//! calls in the callee and may save the object. It shrinks as the graph fills.

use ahash::AHashMap;
use riser_interp::{Instance, Ptr, Vm};
use riser_nodes::{Expr, Label, Op};

use super::Evaluator;
use super::control::trips;
use crate::ir::{Inst, Value};

/// No larger than the call that it replaces.
const TINY_SIZE: f32 = 6.0;
/// The size allowed at a call that runs at least this often for each run of the root.
const SIZE_BY_FREQUENCY: [(f32, f32); 4] = [(2.0, 120.0), (0.4, 80.0), (0.08, 40.0), (0.01, 15.0)];
/// The factor for a callee that would learn something from its arguments.
const KNOWN_ARGUMENT_FACTOR: f32 = 2.5;
/// The graph's size at which only tiny callees are inlined, outside loops and inside them, and at which none is.
const FULL_GRAPH: f32 = 1500.0;
const FULL_GRAPH_IN_LOOP: f32 = 4000.0;
const MAX_GRAPH: usize = 8000;
const MAX_DEPTH: usize = 48;
/// How often a method can be inlined into itself, and how often if it is given something new each time.
const MAX_RECURSION: usize = 2;
const MAX_NESTING: usize = 5;
/// A callee that loops this long, or whose own code is this large, gains nothing from losing its call.
const LONG_LOOP_TRIPS: f32 = 30.0;
const LARGE_CODE: usize = 400;
/// Bodies with more statements than this are not even measured.
const MAX_STATEMENTS: usize = 2000;

#[derive(Clone, Copy)]
struct Measure {
    size: f32,
    loops_long: bool,
}

#[derive(Default)]
pub(super) struct Inliner {
    /// None for a callee that has never run.
    measures: AHashMap<Ptr<Instance>, Option<Measure>>,
}

impl Evaluator<'_> {
    pub(super) fn should_inline(&mut self, target: Ptr<Instance>, args: &[Value]) -> bool {
        let (body, graph) = (target.method.template(), &self.builder.graph);
        let is_too_much = self.scopes.len() > MAX_DEPTH || graph.nodes.len() > MAX_GRAPH;
        if body.never_inline || is_too_much || body.stmts.len() > MAX_STATEMENTS {
            return false;
        }
        let measured = self.inliner.measures.entry(target).or_insert_with(|| measure(self.vm, target));
        let Some(Measure { size, loops_long }) = *measured else { return false };

        let is_fresh = |arg: &Value| matches!(graph.inst(*arg), Inst::New(_));
        let has_fresh = args.iter().any(is_fresh);
        let others = &args[usize::from(body.owner.is_some())..];
        let is_singleton =
            |arg: &Value| self.builder.constant_object(*arg).is_some_and(|it| it.tag().element().is_none());
        let is_informed = has_fresh || others.iter().any(is_singleton);
        let nesting = self.scopes.iter().filter(|scope| scope.instance.method == target.method).count();
        if nesting > if has_fresh { MAX_NESTING } else { MAX_RECURSION } {
            return false;
        }
        if size <= TINY_SIZE && nesting == 0 && !loops_long {
            return true;
        }
        let code = self.history.summary(target.method.index);
        let gains = has_fresh || is_informed && code.is_none_or(|code| code.dispatches);
        if !gains && (loops_long || nesting == 0 && code.is_some_and(|code| code.size > LARGE_CODE)) {
            return false;
        }

        let frequency = self.builder.frequency();
        let allowed = SIZE_BY_FREQUENCY.iter().find(|&&(least, _)| frequency >= least).map_or(0.0, |&(_, size)| size);
        let full = if frequency >= SIZE_BY_FREQUENCY[0].0 || has_fresh { FULL_GRAPH_IN_LOOP } else { FULL_GRAPH };
        let room = (2.0 * (1.0 - graph.nodes.len() as f32 / full)).min(1.0);
        size <= allowed * room * if is_informed { KNOWN_ARGUMENT_FACTOR } else { 1.0 }
    }
}

fn measure(vm: &mut Vm, instance: Ptr<Instance>) -> Option<Measure> {
    let body = instance.method.template();
    let (mut size, mut has_run) = (0.0, false);
    for label in body.labels().filter(|&label| vm.profile(instance, label).is_some()) {
        has_run |= !matches!(body.stmt(label).op, Op::Jump { .. });
        size += match body.stmt(label).op {
            Op::Assign { value: Expr::Slot(_) | Expr::Const(..) | Expr::Zero, .. } => 0.0,
            Op::Jump { .. } | Op::Return { .. } | Op::Module { .. } | Op::Text { .. } | Op::ClassOf { .. } => 0.0,
            Op::Convert { .. } | Op::Cast { .. } => 0.5,
            _ => 1.0,
        };
    }
    let is_long = |(top, last): (Label, Label)| trips(vm, instance, top, last) >= LONG_LOOP_TRIPS;
    has_run.then(|| Measure { size, loops_long: body.loops().into_iter().any(is_long) })
}
