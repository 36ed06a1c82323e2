//! Blocks and the edges between them.
//!
//! An edge is left open until its target is reached, when all forward edges to that are known. The most frequent of
//! them decides where the references are in the target, and the others move theirs to match.

use ahash::AHashMap;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self as clif, BlockCall, InstBuilder, JumpTableData, TrapCode};
use smallvec::SmallVec;

use super::clif::machine_type;
use super::function::Emitter;
use super::returns::Status;
use super::roots::{Location, Locations};
use crate::ir::{Block, Edge, Terminator, Value};

/// A loop that makes this many calls in an iteration keeps its references in the frame.
const CALLS_OFTEN: f32 = 0.25;
/// A switch with fewer cases compares with each, the most frequent first.
const MIN_TABLE_CASES: usize = 5;
/// A jump table has at most this many entries for each case.
const MAX_TABLE_SPREAD: i64 = 8;

struct OpenEdge {
    /// Has no terminator yet.
    from: clif::Block,
    locations: Locations,
    args: Vec<Value>,
    frequency: f32,
}

/// How a block wants a reference that is live into it.
#[derive(Clone, Copy)]
struct Wanted {
    value: Value,
    register: Register,
    saved: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Register {
    None,
    /// The one that every edge has it in.
    Same(clif::Value),
    /// A parameter of the block.
    Passed,
}

#[derive(Default)]
pub(super) struct Joins {
    open: AHashMap<Block, SmallVec<[OpenEdge; 1]>>,
    headers: AHashMap<Block, (clif::Block, Vec<Wanted>)>,
}

impl Emitter<'_> {
    pub(super) fn enter(&mut self, block: Block) {
        let mut edges = self.joins.open.remove(&block).expect("a block follows a predecessor");
        edges.sort_by(|a, b| a.frequency.total_cmp(&b.frequency));
        let params = self.graph.block(block).params.iter().copied();
        let params: Vec<Value> = params.filter(|&param| self.liveness.is_needed(param)).collect();
        let is_cold = self.loops.is_cold(self.graph, block);
        if self.loops.at(block).is_none()
            && let [only] = &mut edges[..]
            && self.clif.func.layout.is_cold(only.from) == is_cold
        {
            (self.clif.block, self.locations) = (only.from, std::mem::take(&mut only.locations));
            let args = self.arguments(block, &only.args);
            self.locations.keep(self.liveness.entering(block));
            params.into_iter().zip(args).for_each(|(param, arg)| self.define(param, arg));
            return;
        }

        let wanted: Vec<Wanted> =
            self.liveness.entering(block).iter().map(|&v| self.wanted(block, v, &edges)).collect();
        let target = self.clif.new_block(is_cold);
        for edge in edges {
            (self.clif.block, self.locations) = (edge.from, edge.locations);
            self.close(block, target, &wanted, &edge.args);
        }
        (self.clif.block, self.locations) = (target, Locations::default());
        for param in params {
            let register = self.clif.param(target, machine_type(self.graph.ty(param)));
            self.define(param, register);
        }
        for &Wanted { value, register, saved } in &wanted {
            let register = match register {
                Register::None => None,
                Register::Same(register) => Some(register),
                Register::Passed => Some(self.clif.param(target, I64)),
            };
            self.locations.define(value, Location { register, saved });
        }
        if self.loops.at(block).is_some() {
            self.joins.headers.insert(block, (target, wanted));
        }
    }

    /// The last of the edges is the most frequent.
    fn wanted(&self, block: Block, value: Value, edges: &[OpenEdge]) -> Wanted {
        let locations = || edges.iter().map(|edge| edge.locations.get(value));
        let usual = edges[edges.len() - 1].locations.get(value);
        let saved = locations().all(|location| location.saved);
        let mut register = match usual.register {
            None => Register::None,
            Some(same) if locations().all(|location| location.register == Some(same)) => Register::Same(same),
            Some(_) => Register::Passed,
        };
        if let Some(summary) = self.loops.at(block) {
            let is_used = summary.used.contains(&value);
            register = match register {
                _ if summary.may_collect && (!is_used || summary.calls >= CALLS_OFTEN) => Register::None,
                _ if summary.may_collect => Register::Passed,
                Register::None if is_used => Register::Passed,
                unchanged => unchanged,
            };
        }
        Wanted { value, register, saved: saved || register == Register::None }
    }

    fn arguments(&mut self, to: Block, args: &[Value]) -> Vec<clif::Value> {
        let (params, liveness) = (&self.graph.block(to).params, self.liveness);
        let needed = params.iter().zip(args).filter(|&(&param, _)| liveness.is_needed(param));
        needed.map(|(_, &arg)| self.value(arg)).collect()
    }

    /// Ends the current block with a jump to `target`, which stands for `to`.
    fn close(&mut self, to: Block, target: clif::Block, wanted: &[Wanted], args: &[Value]) {
        let mut args = self.arguments(to, args);
        for &Wanted { value, register, saved } in wanted {
            if saved {
                self.frame.save(&mut self.clif, &mut self.locations, value);
            }
            if register == Register::Passed {
                args.push(self.value(value));
            }
        }
        self.clif.jump(target, &args);
    }

    /// Follows an edge from the end of the current block.
    fn follow(&mut self, edge: &Edge, frequency: f32) {
        if let Some((target, wanted)) = self.joins.headers.get(&edge.to).cloned() {
            self.close(edge.to, target, &wanted, &edge.args);
        } else {
            let locations = std::mem::take(&mut self.locations);
            let open = OpenEdge { from: self.clif.block, locations, args: edge.args.clone(), frequency };
            self.joins.open.entry(edge.to).or_default().push(open);
        }
    }

    /// Gives each edge a block of its own, for `choose` to branch to, and follows it from there.
    fn fork(&mut self, edges: &[(&Edge, f32)], choose: impl FnOnce(&mut Self, &[clif::Block])) {
        let stays_cold = self.clif.is_cold();
        let start =
            |(edge, _): &(&Edge, f32)| self.clif.new_block(stays_cold || self.loops.is_cold(self.graph, edge.to));
        let starts: SmallVec<[clif::Block; 2]> = edges.iter().map(start).collect();
        choose(self, &starts);
        let locations = std::mem::take(&mut self.locations);
        for (&(edge, frequency), start) in edges.iter().zip(starts) {
            (self.clif.block, self.locations) = (start, locations.clone());
            self.follow(edge, frequency);
        }
    }

    pub(super) fn leave(&mut self, block: Block) {
        let data = self.graph.block(block);
        self.reservation = None;
        match &data.end {
            Terminator::Jump(edge) => self.follow(edge, data.frequency),
            &Terminator::Branch { condition, ref yes, ref no, probability } => {
                let test = self.test(condition);
                let stays = |edge: &Edge| self.loops.depth(edge.to) >= self.loops.depth(block);
                let yes_is_next = if stays(yes) == stays(no) { probability >= 0.5 } else { stays(yes) };
                let edges = [(yes, data.frequency * probability), (no, data.frequency * (1.0 - probability))];
                self.fork(&edges, |this, starts| match yes_is_next {
                    true => this.clif.branch(test.inverted(), starts[1], starts[0]),
                    false => this.clif.branch(test, starts[0], starts[1]),
                });
            }
            Terminator::Switch { value, cases, default } => {
                let value = self.value(*value);
                let edges = cases.iter().map(|(_, edge)| edge).chain([default]);
                let edges: Vec<_> = edges.map(|edge| (edge, self.graph.block(edge.to).frequency)).collect();
                self.fork(&edges, |this, starts| {
                    let cases = cases.iter().zip(starts).zip(&edges);
                    let mut cases: Vec<_> = cases.map(|((case, &to), edge)| (case.0, to, edge.1)).collect();
                    this.switch(value, &mut cases, starts[starts.len() - 1]);
                });
            }
            &Terminator::Return(value) => {
                let value = self.value(value);
                let word = self.clif.pack(value);
                self.return_with(word, Status::Returned);
            }
            &Terminator::Throw(exception) => {
                let exception = self.value(exception);
                self.store_global(self.engine.pending, exception);
                let unwind = self.unwind_block();
                self.clif.jump(unwind, &[]);
            }
            Terminator::Deoptimize(exit) => self.take_exit(exit),
            Terminator::Unreachable => {
                self.clif.ins().trap(TrapCode::unwrap_user(1));
            }
        }
    }

    /// The cases are sorted by key, and each has its frequency.
    fn switch(&mut self, value: clif::Value, cases: &mut [(i32, clif::Block, f32)], default: clif::Block) {
        if cases.len() < MIN_TABLE_CASES {
            cases.sort_by(|a, b| b.2.total_cmp(&a.2));
            for &(key, to, _) in &*cases {
                let test = self.clif.compare_with(IntCC::NotEqual, value, key.into());
                let next = self.clif.new_block(self.clif.is_cold());
                self.clif.branch(test, next, to);
                self.clif.block = next;
            }
            return self.clif.jump(default, &[]);
        }
        let (least, greatest) = (i64::from(cases[0].0), i64::from(cases[cases.len() - 1].0));
        if greatest - least < MAX_TABLE_SPREAD * cases.len() as i64 {
            let mut targets = vec![default; (greatest - least + 1) as usize];
            cases.iter().for_each(|&(key, to, _)| targets[(i64::from(key) - least) as usize] = to);
            let mut call = |to| BlockCall::new(to, [], &mut self.clif.func.dfg.value_lists);
            let table = JumpTableData::new(call(default), &targets.into_iter().map(call).collect::<Vec<_>>());
            let table = self.clif.func.create_jump_table(table);
            let least = self.clif.int(self.clif.type_of(value), least);
            let index = self.clif.ins().isub(value, least);
            self.clif.ins().br_table(index, table);
            return;
        }
        let (low, high) = cases.split_at_mut(cases.len() / 2);
        let test = self.clif.compare_with(IntCC::SignedLessThan, value, high[0].0.into());
        let halves = [low, high].map(|half| (self.clif.new_block(self.clif.is_cold()), half));
        self.clif.branch(test, halves[0].0, halves[1].0);
        for (start, half) in halves {
            self.clif.block = start;
            self.switch(value, half, default);
        }
    }
}
