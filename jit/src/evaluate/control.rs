//! The order of evaluation, and the statements that choose where to go.
//!
//! Control goes forward but for loops, so taking the statements in order meets every path to one before leaving it.
//! Entry at a nested loop evaluates the rest of each enclosing loop first, and then that loop whole.

use riser_interp::{Instance, Ptr, Vm};
use riser_nodes::{Callee, Expr, Label, Op, Slot, Unary};

use super::Evaluator;
use super::builder::Fact;
use super::paths::{Path, grouped};
use crate::ir::{Block, Edge, Inst, Reason, Terminator, Ty, Value};

/// More paths than this are joined at once, even if the statement could tell them apart.
const MAX_SEPARATE_PATHS: usize = 6;
/// The iterations for each entry of a loop that has no profile.
const USUAL_TRIPS: f32 = 10.0;
/// Keeps the frequencies in a deep nest finite.
const MAX_FREQUENCY: f32 = 1e20;
/// The weight of a way out that was never taken, where those that were have their counts.
const NEVER_TAKEN: f32 = 0.05;

pub(super) struct OpenLoop {
    top: Label,
    last: Label,
    header: Block,
    /// The slots that are the header's parameters.
    carried: Vec<Slot>,
    entry_frequency: f32,
}

impl Evaluator<'_> {
    /// Evaluates the innermost scope, from the current path at `start`.
    pub(super) fn run(&mut self, start: Label) {
        let mut unentered = if start.0 > 0 { self.scope().instance.method.loops().to_vec() } else { Vec::new() };
        unentered.retain(|&(top, last)| top < start && start <= last);
        self.go(start);
        let mut cursor = start;
        loop {
            // Only a loop that is not entered yet has paths waiting behind the cursor.
            let pending = &self.scope().pending;
            let next = if unentered.is_empty() { pending.first_key_value() } else { pending.range(cursor..).next() };
            let next = next.map(|(&label, _)| label);
            let is_past = |last| next.is_none_or(|label| label > last);
            if let Some(open) = self.scope_mut().loops.pop_if(|open| is_past(open.last)) {
                self.close_loop(&open);
            } else if let Some((top, _)) = unentered.pop_if(|(_, last)| is_past(*last)) {
                cursor = top;
            } else if let Some(label) = next {
                cursor = label;
                self.arrive(label);
            } else {
                return;
            }
        }
    }

    fn arrive(&mut self, label: Label) {
        let scope = self.scope_mut();
        (scope.label, scope.site) = (label, None);
        let (method, mut paths) = (scope.instance.method, scope.pending.remove(&label).unwrap_or_default());
        if paths.len() == 1 {
            self.resume(paths.remove(0));
            return self.for_each_instance();
        }
        let op = &method.template().stmt(label).op;
        let apart = paths.len() <= MAX_SEPARATE_PATHS;
        let keyed: Vec<_> =
            paths.into_iter().map(|path| (if apart { self.distinction(op, &path) } else { None }, path)).collect();
        for (_, group) in grouped(keyed) {
            if self.join(group).is_some() {
                self.for_each_instance();
            }
        }
    }

    /// What a path has already settled about a statement. Paths that differ in this are not joined before it, since
    /// it would only split them again, and they would have forgotten what they knew.
    fn distinction(&mut self, op: &Op, path: &Path) -> Option<u64> {
        self.builder.switch_to(path.block);
        let get = |slot: &Slot| path.slots[slot.index()];
        let shape = |value| {
            let is_object = self.builder.graph.ty(value) == Ty::Ref && self.builder.is_not_null(value);
            self.builder.shape(value).filter(|_| is_object).map(|tag| tag.bits().into())
        };
        let truth = |expr: &Expr| if let Expr::Slot(slot) = expr { self.builder.truth(get(slot)) } else { None };
        match op {
            _ if self.holds_parts(op, path) => Some(u64::MAX),
            // A loop is best left with one way back.
            Op::Jump { to } if *to < self.scope().label => None,
            Op::Jump { .. }
            | Op::Return { value: Expr::Slot(_) | Expr::Const(..) | Expr::Zero }
            | Op::Assign { value: Expr::Slot(_) | Expr::Const(..) | Expr::Zero, .. } => Some(path.block.0.into()),
            Op::Return { value: Expr::Unary(Unary::Not, operand) }
            | Op::Assign { value: Expr::Unary(Unary::Not, operand), .. }
            | Op::Branch { condition: Expr::Unary(Unary::Not, operand), .. } => truth(operand).map(u64::from),
            Op::Branch { condition, .. } => truth(condition).map(u64::from),
            Op::IsNull { value, .. } if self.builder.graph.ty(get(value)) == Ty::Ref => {
                let is_null = self.builder.graph.as_constant(get(value)) == Some(0);
                (is_null || self.builder.is_not_null(get(value))).then_some(is_null.into())
            }
            Op::IsInstance { value, .. } | Op::Cast { src: value, .. } | Op::Convert { src: value, .. } => {
                shape(get(value))
            }
            Op::Call { callee: Callee::Final(_) | Callee::Virtual(_), args, .. } => shape(get(&args[0])),
            _ => None,
        }
    }

    /// Sends the current path to a statement.
    pub(super) fn go(&mut self, to: Label) -> Option<()> {
        let path = self.suspend();
        let is_abandoned = self.scope().shortcuts.as_ref().is_some_and(|quick| !quick.contains(&to));
        match self.scope().loops.iter().find(|open| open.top == to) {
            _ if is_abandoned => self.scope_mut().abandoned.push(path),
            Some(open) => {
                let args = open.carried.iter().map(|slot| path.slots[slot.index()]).collect();
                self.builder.end(Terminator::Jump(Edge { to: open.header, args }));
            }
            None => self.scope_mut().pending.entry(to).or_default().push(path),
        }
        None
    }

    pub(super) fn branch(&mut self, condition: Value, yes: Label, no: Label) -> Option<()> {
        if let Some(holds) = self.builder.truth(condition) {
            return self.go(if holds { yes } else { no });
        }
        let [yes_count, no_count] = [0, 1].map(|side| self.scope().profile.counts.get(side).copied().unwrap_or(0));
        let (taken, untaken) = if no_count == 0 { (yes, no) } else { (no, yes) };
        // The optimizer knows a loop's bounds by its way out, so that stays a branch even if it was never taken.
        let leaves_loop = self.scope().loops.last().is_some_and(|open| untaken > open.last && taken <= open.last);
        if (yes_count == 0) != (no_count == 0) && !leaves_loop && self.may_bet(Reason::Unreached) {
            self.guard(condition, no_count == 0, Reason::Unreached)?;
            return self.go(taken);
        }
        let (yes_weight, no_weight) = (weight(yes_count), weight(no_count));
        let (path, _) = self.split(condition, true, yes_weight / (yes_weight + no_weight));
        self.go(no);
        self.send(path, yes);
        None
    }

    pub(super) fn switch(&mut self, value: Value, cases: &[(i32, Label)], default: Label) -> Option<()> {
        if let Some(word) = self.builder.graph.as_constant(value) {
            return self.go(cases.iter().find(|case| case.0 == word as i32).map_or(default, |case| case.1));
        }
        let counts = self.scope().profile.counts.clone();
        let weight_of = |arm: usize| weight(counts.get(arm).copied().unwrap_or(0));
        let total: f32 = (0..=cases.len()).map(weight_of).sum();
        let shares: Vec<_> = cases.iter().enumerate().map(|(arm, &(key, _))| (key, weight_of(arm) / total)).collect();
        let (paths, other) = self.split_by_key(value, &shares, weight_of(cases.len()) / total);
        paths.into_iter().zip(cases).for_each(|(path, &(_, to))| self.send([path], to));
        self.send([other], default);
        None
    }

    pub(super) fn open_loop(&mut self) -> Option<()> {
        let (instance, top) = (self.scope().instance, self.scope().label);
        let body = instance.method.template();
        let Some(last) = instance.method.loop_end(top) else { return self.finish(None) };
        let mut is_written = vec![false; body.slots.len()];
        for stmt in &body.stmts[top.index()..=last.index()] {
            stmt.op.written().into_iter().for_each(|slot| is_written[slot.index()] = true);
        }
        let live = instance.method.liveness().before(body, top);
        let carried: Vec<Slot> = live.iter().filter(|slot| is_written[slot.index()]).collect();

        let entry_frequency = self.builder.frequency();
        let frequency = (entry_frequency * trips(self.vm, instance, top, last)).min(MAX_FREQUENCY);
        let header = self.builder.block_after([self.path.block], frequency);
        let args = carried.iter().map(|&slot| self.get(slot)).collect();
        self.builder.end(Terminator::Jump(Edge { to: header, args }));
        let slots = self.suspend().slots;
        self.resume(Path { block: header, slots, checkpoint: None });
        for &slot in &carried {
            let param = self.builder.graph.add_param(header, Ty::of(self.rep(slot)));
            self.assign(slot, param);
        }
        let (exit, speculate) = (self.exit(Reason::Hoisted), self.may_bet(Reason::Hoisted));
        self.builder.append(Ty::Void, Inst::LoopHead { exit, speculate, poll: false });
        self.scope_mut().loops.push(OpenLoop { top, last, header, carried, entry_frequency });
        self.finish(None)
    }

    /// How often the innermost loop around the current statement runs, whichever scope it is in.
    pub(super) fn loop_frequency(&self) -> Option<f32> {
        let open = self.scopes.iter().rev().find_map(|scope| scope.loops.last())?;
        Some(self.builder.graph.block(open.header).frequency)
    }

    /// Makes the ways out of a loop add up to the way in, which folding and rounding will have upset.
    fn close_loop(&mut self, open: &OpenLoop) {
        let scope = self.scope();
        let ends = scope.returns.iter().chain(&scope.throws).map(|(path, _)| path);
        let blocks = scope.pending.values().flatten().chain(ends).map(|path| path.block);
        let exits: Vec<Block> = blocks.filter(|&block| block > open.header).collect();
        let graph = &mut self.builder.graph;
        let total: f32 = exits.iter().map(|&exit| graph.block(exit).frequency).sum();
        for exit in exits {
            let frequency = &mut graph.block_mut(exit).frequency;
            *frequency = open.entry_frequency * (*frequency / total.max(f32::MIN_POSITIVE));
        }
    }

    /// Notes that the current statement allocates. If a handler would get its OutOfMemoryError, the runtime has the
    /// interpreter be the one to run out: the loops around it poll, and a frame that has been in a call leaves here.
    pub(super) fn note_allocation(&mut self) {
        if !self.is_covered() {
            return;
        }
        // A call allocates only for the tuple that it has returned, when it is too late to leave.
        let scope = self.scope();
        if !matches!(scope.instance.method.template().stmt(scope.label).op, Op::Call { .. }) {
            self.recheck(Reason::Fault);
        }
        self.handles_exhaustion = true;
        let graph = &mut self.builder.graph;
        for open in self.scopes.iter().flat_map(|scope| &scope.loops) {
            if let Inst::LoopHead { poll, .. } = graph.inst_mut(graph.block(open.header).insts[0]) {
                *poll = true;
            }
        }
    }

    /// Whether a handler in this compilation gets what the current statement throws.
    pub(super) fn is_covered(&self) -> bool {
        let scope = self.scope();
        scope.is_covered || scope.instance.method.template().handler(scope.label).is_some()
    }

    pub(super) fn throw(&mut self, exception: Value) -> Option<()> {
        self.builder.learn(exception, Fact::NotNull);
        let (method, label) = (self.scope().instance.method, self.scope().label);
        let Some(handler) = method.template().handler(label) else {
            let path = self.suspend();
            self.scope_mut().throws.push((path, exception));
            return None;
        };
        method.template().stmt(handler).op.written().into_iter().for_each(|slot| self.assign(slot, exception));
        self.go(handler.next())
    }
}

fn weight(count: u32) -> f32 {
    (count as f32).max(NEVER_TAKEN)
}

/// How often a loop's top has run for each time that the loop was entered.
pub(crate) fn trips(vm: &mut Vm, instance: Ptr<Instance>, top: Label, last: Label) -> f32 {
    let body = instance.method.template();
    let mut arrivals = vec![0.0f64; last.index() - top.index() + 1];
    let mut iterations = 0.0;
    for label in (top.0..=last.0).map(Label) {
        let Some(profile) = vm.profile(instance, label) else { continue };
        let (op, successors) = (&body.stmt(label).op, body.successors(label));
        let runs = match (op, profile.counts.first()) {
            (Op::Loop, Some(&count)) => count.into(),
            _ => arrivals[label.index() - top.index()],
        };
        if label == top {
            iterations = runs;
        }
        // A test that its instance has folded has no counts, and only one of its ways has run.
        let has_counts = successors.len() > 1 && profile.counts.len() == successors.len();
        let ways = if successors.len() > 1 && !has_counts { vm.op(instance, label).targets() } else { successors };
        for (way, to) in ways.into_iter().enumerate().filter(|(_, to)| (top..=last).contains(to)) {
            arrivals[to.index() - top.index()] += if has_counts { profile.counts[way].into() } else { runs };
        }
    }
    if iterations == 0.0 { USUAL_TRIPS } else { (iterations / (iterations - arrivals[0]).max(1.0)) as f32 }
}
