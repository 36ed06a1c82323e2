//! Which calls are inlined.
//!
//! A callee's size counts only the statements that have run. The size allowed grows with how often the call runs,
//! and more if it is given a fresh object or a singleton, such as a closure or a given, since inlining then settles
//! calls in the callee and may save the object. It shrinks as the graph fills. A callee that has large code of its
//! own, or that is being inlined already, is inlined only to settle a call that is polymorphic there.

use ahash::AHashMap;
use riser_interp::{CallLink, Instance, Ptr, Vm};
use riser_nodes::{Callee, Expr, Label, Op};
use riser_shapes::Tag;

use super::Evaluator;
use super::calls::answered_target;
use super::control::trips;
use super::shortcuts::shortcuts;
use crate::ir::{Inst, Value};

/// No larger than the call that it replaces.
const TINY_SIZE: f32 = 6.0;
/// The size allowed at a call that runs at least this often for each run of the root.
const SIZE_BY_FREQUENCY: [(f32, f32); 4] = [(2.0, 120.0), (0.4, 80.0), (0.08, 40.0), (0.01, 15.0)];
/// However long its loop, a call that runs in every iteration counts as running at most this often.
const LOOP_WEIGHT: f32 = 10.0;
/// The factor for a callee that would learn something from its arguments.
const KNOWN_ARGUMENT_FACTOR: f32 = 2.5;
/// The graph's size at which only tiny callees are inlined, outside loops and inside them, and at which none is.
const FULL_GRAPH: f32 = 1500.0;
const FULL_GRAPH_IN_LOOP: f32 = 4000.0;
const MAX_GRAPH: usize = 8000;
const MAX_DEPTH: usize = 48;
/// How often a method can be inlined into itself, and how often if it is given another closure each time.
const MAX_RECURSION: usize = 2;
const MAX_NESTING: usize = 5;
/// The largest method that is inlined into a loop of its own, which is what its other calls become if they come last.
const MAX_LOOPING_SIZE: f32 = 20.0;
/// A callee that loops this long, or whose own code is this large, gains nothing from losing its call.
const LONG_LOOP_TRIPS: f32 = 30.0;
const LARGE_CODE: usize = 250;
/// Bodies with more statements than this are not even measured.
const MAX_STATEMENTS: usize = 2000;
/// A call that runs less often than this for each run of the root has no shortcuts inlined.
const MIN_SHORTCUT_FREQUENCY: f32 = 0.05;
/// How many calls deep a parameter is followed, to find a polymorphic call on it.
const MAX_FOLLOWED_CALLS: u32 = 4;

#[derive(Clone, Copy)]
struct Measure {
    size: f32,
    loops_long: bool,
}

/// A set of a method's parameters, as bits. Those past the last bit are never in it.
type Params = u64;

#[derive(Default)]
pub(super) struct Inliner {
    /// None for a callee that has never run.
    measures: AHashMap<Ptr<Instance>, Option<Measure>>,
    dispatched: AHashMap<Ptr<Instance>, Params>,
}

impl Evaluator<'_> {
    pub(super) fn should_inline(&mut self, target: Ptr<Instance>, args: &[Value]) -> bool {
        let (method, graph) = (target.method, &self.builder.graph);
        let is_too_much = self.scopes.len() > MAX_DEPTH || graph.nodes.len() > MAX_GRAPH;
        if method.template().never_inline || is_too_much || method.template().stmts.len() > MAX_STATEMENTS {
            return false;
        }
        let measured = self.inliner.measures.entry(target).or_insert_with(|| measure(self.vm, target));
        let Some(Measure { size, loops_long }) = *measured else { return false };

        let has_fresh = args.iter().any(|&arg| matches!(graph.inst(arg), Inst::New(_)));
        let is_known =
            |arg: Value| matches!(graph.inst(arg), Inst::New(_)) || self.builder.constant_object(arg).is_some();
        // What an enclosing run of the method was given would be given again at every depth.
        let enclosing = || self.scopes.iter().filter(|scope| scope.instance.method == method);
        let is_known = |arg| is_known(arg) && enclosing().all(|scope| !scope.args.contains(&arg));
        let nesting = enclosing().count();
        let known = args.iter().enumerate().filter(|&(_, &arg)| is_known(arg)).fold(0, |set, (at, _)| set | bit(at));
        let iterations = self.loop_frequency();
        let mut settles = || known != 0 && known & self.inliner.dispatched(self.vm, target, MAX_FOLLOWED_CALLS) != 0;

        let caller = &self.scopes[self.scopes.len() - 1];
        let is_plain_recursion = caller.instance.method == method && caller.loops.is_empty();
        let is_looping_recursion = caller.instance.method == method && self.scopes.len() == 1;
        let is_large = self.history.summary(method.index).size > LARGE_CODE;
        let is_tiny = size <= TINY_SIZE && !loops_long && !is_plain_recursion;
        let is_worthwhile = match nesting {
            _ if is_tiny && nesting <= MAX_RECURSION => return true,
            0 => !is_large && (has_fresh || !loops_long) || settles(),
            _ if is_plain_recursion => nesting == self.scopes.len() && nesting <= MAX_RECURSION && !loops_long,
            1 if is_looping_recursion && size <= MAX_LOOPING_SIZE && !loops_long => true,
            _ => nesting <= MAX_NESTING && settles(),
        };

        let mut frequency = self.builder.frequency();
        if let Some(iterations) = iterations.filter(|_| !has_fresh) {
            frequency = frequency.min(frequency / iterations * LOOP_WEIGHT);
        }
        let allowed = SIZE_BY_FREQUENCY.iter().find(|&&(least, _)| frequency >= least).map_or(0.0, |&(_, size)| size);
        let full = if frequency >= SIZE_BY_FREQUENCY[0].0 || has_fresh { FULL_GRAPH_IN_LOOP } else { FULL_GRAPH };
        let allowed = allowed * (2.0 * (1.0 - graph.nodes.len() as f32 / full)).min(1.0);
        is_worthwhile && (size <= allowed || size <= allowed * KNOWN_ARGUMENT_FACTOR && (has_fresh || settles()))
    }

    /// The shortcuts of a callee that is not to be inlined whole.
    pub(super) fn worthwhile_shortcuts(&mut self, target: Ptr<Instance>) -> Option<Vec<Label>> {
        let has_room = self.scopes.len() <= MAX_DEPTH && (self.builder.graph.nodes.len() as f32) < FULL_GRAPH;
        let is_wanted = self.builder.frequency() >= MIN_SHORTCUT_FREQUENCY && self.scope().shortcuts.is_none();
        (has_room && is_wanted && !target.method.template().never_inline).then(|| shortcuts(self.vm, target))?
    }
}

pub(super) fn is_tiny(vm: &mut Vm, instance: Ptr<Instance>) -> bool {
    instance.method.template().stmts.len() <= MAX_STATEMENTS
        && measure(vm, instance).is_some_and(|measured| measured.size <= TINY_SIZE && !measured.loops_long)
}

fn bit(param: usize) -> Params {
    Params::checked_shl(1, param as u32).unwrap_or(0)
}

impl Inliner {
    /// The parameters that lead to the receiver of a polymorphic call: as themselves, or through fields.
    fn dispatched(&mut self, vm: &mut Vm, instance: Ptr<Instance>, depth: u32) -> Params {
        let (method, mut dispatched) = (instance.method, 0);
        let body = method.template();
        if let Some(&known) = self.dispatched.get(&instance) {
            return known;
        } else if depth == 0 || body.stmts.len() > MAX_STATEMENTS {
            return 0;
        }
        let origin = |slot| if slot < body.params as usize { bit(slot) } else { 0 };
        let mut origins: Vec<Params> = (0..body.slots.len()).map(origin).collect();
        for label in body.labels() {
            let op = &body.stmt(label).op;
            let read = op.read().into_iter().fold(0, |set, slot| set | origins[slot.index()]);
            match *op {
                Op::Assign { dst, value: Expr::Slot(_) }
                | Op::Cast { dst, .. }
                | Op::GetField { dst, .. }
                | Op::New { dst, .. } => origins[dst.index()] |= read,
                Op::Call { callee, ref args, .. } if read & !dispatched != 0 => {
                    let Some(profile) = vm.profile(instance, label) else { continue };
                    let passed = match (callee, &profile.shapes[..]) {
                        (Callee::Virtual(_), [_, _, ..]) => bit(0),
                        (_, shapes) => {
                            let target = target_of(vm, instance, label, shapes.first().map(|&(tag, _)| tag));
                            target.map_or(0, |target| self.dispatched(vm, target, depth - 1))
                        }
                    };
                    let receivers = args.iter().enumerate().filter(|&(at, _)| passed & bit(at) != 0);
                    dispatched = receivers.fold(dispatched, |set, (_, slot)| set | origins[slot.index()]);
                }
                _ => {}
            }
        }
        self.dispatched.insert(instance, dispatched);
        dispatched
    }
}

/// What a call that has run would run for a receiver.
pub(super) fn target_of(
    vm: &mut Vm,
    caller: Ptr<Instance>,
    label: Label,
    receiver: Option<Tag>,
) -> Option<Ptr<Instance>> {
    let call = vm.linked_op(caller, label)?;
    match vm.link_call(caller, &call).ok()? {
        CallLink::Direct(target) => Some(target),
        CallLink::ByShape(table) => answered_target(vm, table, receiver?),
    }
}

fn measure(vm: &mut Vm, instance: Ptr<Instance>) -> Option<Measure> {
    let body = instance.method.template();
    let (mut size, mut has_run) = (0.0, false);
    for label in body.labels().filter(|&label| vm.has_run(instance, label)) {
        has_run |= !matches!(body.stmt(label).op, Op::Jump { .. });
        size += match body.stmt(label).op {
            Op::Assign { value: Expr::Slot(_) | Expr::Const(..) | Expr::Zero, .. } => 0.0,
            Op::Jump { .. } | Op::Return { .. } | Op::Module { .. } | Op::Text { .. } | Op::ClassOf { .. } => 0.0,
            Op::Convert { .. } | Op::Cast { .. } => 0.5,
            _ => 1.0,
        };
    }
    let is_long = |&(top, last): &(Label, Label)| trips(vm, instance, top, last) >= LONG_LOOP_TRIPS;
    has_run.then(|| Measure { size, loops_long: instance.method.loops().iter().any(is_long) })
}
