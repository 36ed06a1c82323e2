//! Partial escape analysis: an object is made only on the paths where something needs its address, as late as can be.
//!
//! Until then it is *virtual*: its fields are SSA values, and frame states list them, so that deoptimization can make
//! it. The method follows Stadler, Würthinger and Mössenböck (CGO 2014). Blocks are walked in reverse postorder with a
//! `state` of the objects. Where control flow joins, `merge` keeps objects virtual if it can do so without confusing
//! their identities. At a loop's header, `carry` assumes the best, and learns otherwise at the back edge. Then the walk
//! is repeated, so it only writes a plan, and the graph changes when a walk has learned nothing.

mod carry;
mod liveness;
mod merge;
mod state;

use ahash::AHashMap;
use riser_nodes::Binary;
use riser_shapes::Tag;

use self::carry::{Carried, Lessons};
use self::liveness::Liveness;
use self::state::{Form, Fresh, Part, State};
use super::edit::{as_integer, is_allocation, jump_of_mut, selector, split_edge};
use super::loops::Loops;
use crate::ir::{Block, Flow, Graph, Inst, Terminator, Ty, Value};

/// The longest array that can be virtual.
const MAX_ELEMENTS: u32 = 16;
/// The graph stays as it is if the assumptions about its loops have not settled after this many walks.
const MAX_WALKS: usize = 24;

/// Returns whether the graph has allocations, and was rewritten.
pub(super) fn run(graph: &mut Graph) -> bool {
    if !graph.blocks.iter().flat_map(|data| &data.insts).any(|&value| is_allocation(graph, value)) {
        return false;
    }
    let (flow, _) = Loops::normalized(graph);
    for &block in &flow.order {
        for (index, to) in graph.successors(block).into_iter().enumerate() {
            let passes = flow.predecessors[to.index()].len() > 1 || !graph.block(to).params.is_empty();
            if passes && selector(&graph.block(block).end).is_some() {
                split_edge(graph, block, index);
            }
        }
    }
    let flow = Flow::of(graph);
    let liveness = Liveness::of(graph, &flow);
    let (mut identities, mut lessons) = (Identities::default(), Lessons::default());
    for _ in 0..MAX_WALKS {
        let mut walk = Walk {
            plans: vec![Plan::default(); graph.blocks.len()],
            aliases: Aliases(vec![None; graph.nodes.len()]),
            carried: AHashMap::default(),
            graph,
            flow: &flow,
            liveness: &liveness,
            identities: &mut identities,
            lessons: &mut lessons,
        };
        flow.order.iter().for_each(|&block| walk.block(block));
        if !walk.lessons.adopt() {
            walk.commit();
            return true;
        }
    }
    false
}

/// What a virtual object comes from. Its identity is the same in every walk, so that lessons can name it.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Origin {
    Allocation(Value),
    /// One of these objects, according to the edge by which the block was reached.
    Merge(Block, Vec<Value>),
    /// Whatever a loop's parameter holds in this iteration.
    Param(Value),
    /// Whatever a part of another virtual object holds in this iteration of the loop at this header.
    Part(Block, Value, Part),
}

#[derive(Default)]
struct Identities(AHashMap<Origin, Value>);

impl Identities {
    fn of(&mut self, graph: &mut Graph, origin: Origin) -> Value {
        *self.0.entry(origin).or_insert_with(|| graph.add(Ty::Ref, Inst::Virtual))
    }
}

/// What stands for each value of the original graph: the identity of an object, or another value.
struct Aliases(Vec<Option<Value>>);

impl Aliases {
    fn get(&self, value: Value) -> Value {
        self.0.get(value.index()).copied().flatten().unwrap_or(value)
    }

    fn set(&mut self, value: Value, alias: Value) {
        self.0[value.index()] = Some(alias);
    }
}

/// What a block will become.
#[derive(Clone, Default)]
struct Plan {
    params: Vec<Value>,
    /// Each instruction, with the state in which its operands are to be understood.
    insts: Vec<(Value, State)>,
    /// The state after the instructions so far.
    state: State,
    /// The arguments of its jump.
    args: Vec<Value>,
}

struct Walk<'a> {
    graph: &'a mut Graph,
    flow: &'a Flow,
    liveness: &'a Liveness,
    identities: &'a mut Identities,
    lessons: &'a mut Lessons,
    aliases: Aliases,
    plans: Vec<Plan>,
    /// By header, what was assumed there.
    carried: AHashMap<Block, Carried>,
}

impl Walk<'_> {
    fn block(&mut self, block: Block) {
        let flow = self.flow;
        match flow.predecessors[block.index()][..] {
            [] => self.plans[block.index()].params = self.graph.block(block).params.clone(),
            [from] if self.graph.block(block).params.is_empty() => {
                self.plans[block.index()].state = self.plans[from.index()].state.clone();
            }
            [preheader, latch] if flow.is_back_edge(latch, block) => self.enter_loop(preheader, block),
            ref sources => self.merge(sources, block),
        }
        for value in self.graph.block(block).insts.clone() {
            if !self.virtualize(block, value) {
                let mut operands = Vec::new();
                self.graph.inst(value).direct_operands(&mut |&operand| operands.push(operand));
                operands.into_iter().for_each(|operand| _ = self.materialize(block, self.aliases.get(operand)));
                let plan = &mut self.plans[block.index()];
                plan.insts.push((value, plan.state.clone()));
            }
        }
        match self.graph.block(block).end {
            Terminator::Return(value) | Terminator::Throw(value) => {
                _ = self.materialize(block, self.aliases.get(value))
            }
            Terminator::Jump(ref edge) if flow.is_back_edge(block, edge.to) => self.repeat_loop(block, edge.to),
            _ => {}
        }
    }

    /// An operand at the end of a block's plan: the identity of an object that is still virtual, or a plain value.
    fn current(&self, block: Block, value: Value) -> Value {
        self.plans[block.index()].state.current(self.aliases.get(value))
    }

    fn fresh(&self, block: Block, value: Value) -> Option<&Fresh> {
        self.plans[block.index()].state.fresh(self.aliases.get(value))
    }

    /// Carries out an instruction on virtual objects alone, if it can be.
    fn virtualize(&mut self, block: Block, value: Value) -> bool {
        let result = match *self.graph.inst(value) {
            Inst::New(ref object) => {
                let parts = object.fields.iter().map(|&(field, held)| (Part::Field(field), self.current(block, held)));
                let fresh = Fresh { form: Form::Object { tag: object.tag, size: object.size }, parts: parts.collect() };
                Some(self.create(block, value, fresh))
            }
            Inst::NewArray { tag, length, .. } => self
                .small_array(block, tag, length)
                .map(|form| self.create(block, value, Fresh { form, parts: Default::default() })),
            Inst::Load { object, .. } | Inst::LoadElement { array: object, .. } => {
                self.part(block, value).map(|part| {
                    let zero = self.graph.zero(self.graph.ty(value));
                    self.fresh(block, object).and_then(|fresh| fresh.get(part)).unwrap_or(zero)
                })
            }
            Inst::Store { object, value: stored, .. } | Inst::StoreElement { array: object, value: stored, .. } => {
                let Some(part) = self.part(block, value) else { return false };
                let stored = self.current(block, stored);
                self.plans[block.index()].state.write(self.aliases.get(object), part, stored);
                return true;
            }
            Inst::TagOf(object) => {
                self.fresh(block, object).map(|fresh| fresh.form.tag()).map(|tag| self.graph.int(tag.bits() as i32))
            }
            Inst::Length(array) => match self.fresh(block, array).map(|fresh| fresh.form) {
                Some(Form::Array { length, .. }) => Some(self.graph.int(length as i32)),
                _ => None,
            },
            Inst::Binary(op @ (Binary::EqRef | Binary::NeRef), left, right) => {
                let is_decided = self.fresh(block, left).or(self.fresh(block, right)).is_some();
                let is_same = self.current(block, left) == self.current(block, right);
                is_decided.then(|| self.graph.int((is_same == (op == Binary::EqRef)).into()))
            }
            _ => None,
        };
        result.map(|result| self.aliases.set(value, result)).is_some()
    }

    fn create(&mut self, block: Block, allocation: Value, fresh: Fresh) -> Value {
        let identity = self.identities.of(self.graph, Origin::Allocation(allocation));
        self.plans[block.index()].state.set_virtual(identity, fresh);
        identity
    }

    fn small_array(&self, block: Block, tag: Tag, length: Value) -> Option<Form> {
        let length = u32::try_from(as_integer(self.graph, self.current(block, length))?).ok()?;
        (length <= MAX_ELEMENTS).then_some(Form::Array { tag, rep: tag.element()?, length })
    }

    /// The part of a virtual object that a load or a store goes to. Code that never runs may name one that is not
    /// there.
    fn part(&self, block: Block, access: Value) -> Option<Part> {
        match *self.graph.inst(access) {
            Inst::Load { object, field } | Inst::Store { object, field, .. } => {
                matches!(self.fresh(block, object)?.form, Form::Object { .. }).then_some(Part::Field(field))
            }
            Inst::LoadElement { array, index, offset, rep } | Inst::StoreElement { array, index, offset, rep, .. } => {
                let Form::Array { rep: stored, length, .. } = self.fresh(block, array)?.form else { return None };
                let index = as_integer(self.graph, self.current(block, index))?.checked_add(offset.into())?;
                (stored == rep && (0..length.into()).contains(&index)).then_some(Part::Element(index as u32, rep))
            }
            _ => None,
        }
    }

    /// Plans to make an object at the end of a block, if it is virtual there. Returns the plain value.
    fn materialize(&mut self, block: Block, value: Value) -> Value {
        let plan = &mut self.plans[block.index()];
        let made = plan.state.materialize(self.graph, value);
        plan.insts.extend(made.into_iter().map(|inst| (inst, State::default())));
        plan.state.current(value)
    }

    fn commit(self) {
        for &block in &self.flow.order {
            let Plan { params, insts, state, args } = self.plans[block.index()].clone();
            for (value, state) in &insts {
                let mut inst = std::mem::replace(self.graph.inst_mut(*value), Inst::Param);
                inst.direct_operands_mut(&mut |operand| *operand = state.current(self.aliases.get(*operand)));
                if let Some(exit) = inst.exit_mut() {
                    state.describe(self.graph, &self.aliases, &mut exit.state);
                }
                *self.graph.inst_mut(*value) = inst;
            }
            let mut end = std::mem::replace(&mut self.graph.block_mut(block).end, Terminator::Unreachable);
            match &mut end {
                Terminator::Deoptimize(exit) => state.describe(self.graph, &self.aliases, &mut exit.state),
                end => end.operands_mut(&mut |operand| *operand = state.current(self.aliases.get(*operand))),
            }
            let is_jump = matches!(end, Terminator::Jump(_));
            let data = self.graph.block_mut(block);
            (data.params, data.insts, data.end) = (params, insts.into_iter().map(|(value, _)| value).collect(), end);
            if is_jump {
                jump_of_mut(self.graph, block).args = args;
            }
        }
    }
}
