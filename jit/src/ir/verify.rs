//! Checks that a graph is well formed: definitions dominate uses, types agree, and control flow is reducible.

use super::{Block, Flow, FrameState, Graph, Inst, Terminator, Ty, Value};

pub(crate) fn verify(graph: &Graph) -> Result<(), String> {
    let flow = Flow::of(graph);
    let mut homes = vec![None; graph.nodes.len()];
    for &block in &flow.order {
        let data = graph.block(block);
        for (position, &value) in data.params.iter().chain(&data.insts).enumerate() {
            let fits = match graph.inst(value) {
                Inst::Const(_) | Inst::Virtual => false,
                inst => (*inst == Inst::Param) == (position < data.params.len()),
            };
            if homes[value.index()].replace((block, position)).is_some() || !fits {
                return Err(format!("{:?} is misplaced in b{}", graph.inst(value), flow.rank(block)));
            }
        }
    }
    let verifier = Verifier { graph, flow, homes };
    for &block in &verifier.flow.order {
        verifier.block(block).map_err(|problem| format!("in b{}, {problem}", verifier.flow.rank(block)))?;
    }
    Ok(())
}

struct Verifier<'a> {
    graph: &'a Graph,
    flow: Flow,
    homes: Vec<Option<(Block, usize)>>,
}

impl Verifier<'_> {
    fn block(&self, block: Block) -> Result<(), String> {
        let data = self.graph.block(block);
        for (position, &value) in (data.params.len()..).zip(&data.insts) {
            let inst = self.graph.inst(value);
            let mut defined = true;
            inst.direct_operands(&mut |&operand| defined &= self.reaches(operand, block, position));
            if !defined || !inst.exit().is_none_or(|exit| self.state_reaches(&exit.state, block, position)) {
                return Err(format!("an operand of {inst:?} is not defined above it"));
            }
            if !self.is_well_typed(value) {
                return Err(format!("the types of {inst:?} disagree"));
            }
        }
        let mut defined = true;
        match &data.end {
            Terminator::Deoptimize(exit) => defined = self.state_reaches(&exit.state, block, usize::MAX),
            end => end.operands(&mut |&operand| defined &= self.reaches(operand, block, usize::MAX)),
        }
        if !defined {
            return Err(format!("an operand of {:?} is not defined above it", data.end));
        }
        for edge in data.end.edges() {
            let types = |values: &[Value]| values.iter().map(|&value| self.graph.ty(value)).collect::<Vec<_>>();
            if edge.to == Block::ENTRY || types(&edge.args) != types(&self.graph.block(edge.to).params) {
                return Err(format!("the edge to b{} does not fit its parameters", self.flow.rank(edge.to)));
            }
            if self.flow.is_back_edge(block, edge.to) && !self.flow.dominates(edge.to, block) {
                return Err(format!("the loop at b{} has a second entry", self.flow.rank(edge.to)));
            }
        }
        Ok(())
    }

    fn reaches(&self, value: Value, block: Block, position: usize) -> bool {
        match self.homes[value.index()] {
            _ if self.graph.ty(value) == Ty::Void => false,
            Some((home, at)) if home == block => at < position,
            Some((home, _)) => self.flow.dominates(home, block),
            None => self.graph.as_constant(value).is_some(),
        }
    }

    fn state_reaches(&self, state: &FrameState, block: Block, position: usize) -> bool {
        let mut defined = true;
        state.values(&mut |&value| {
            defined &= match self.graph.inst(value) {
                Inst::Virtual => state.objects.iter().filter(|object| object.identity == value).count() == 1,
                _ => self.reaches(value, block, position),
            };
        });
        defined
    }

    fn is_well_typed(&self, value: Value) -> bool {
        let ty = |value| self.graph.ty(value);
        let is_index = |index| matches!(ty(index), Ty::Int | Ty::Long);
        let result = ty(value);
        match *self.graph.inst(value) {
            Inst::Unary(op, operand) => [ty(operand)] == op.operands().map(Ty::of) && result == Ty::of(op.result()),
            Inst::Binary(op, left, right) => {
                [ty(left), ty(right)] == op.operands().map(Ty::of) && result == Ty::of(op.result())
            }
            Inst::Below(left, right) => is_index(left) && ty(left) == ty(right) && result == Ty::Int,
            Inst::Select { condition, yes, no } => ty(condition) == Ty::Int && ty(yes) == result && ty(no) == result,
            Inst::TagOf(object) | Inst::Length(object) => ty(object) == Ty::Ref && result == Ty::Int,
            Inst::Load { object, field } => ty(object) == Ty::Ref && result == Ty::of(field.place.rep),
            Inst::Store { object, field, value, .. } => ty(object) == Ty::Ref && ty(value) == Ty::of(field.place.rep),
            Inst::LoadElement { array, index, rep, .. } => {
                ty(array) == Ty::Ref && is_index(index) && result == Ty::of(rep)
            }
            Inst::StoreElement { array, index, rep, value, .. } => {
                ty(array) == Ty::Ref && is_index(index) && ty(value) == Ty::of(rep)
            }
            Inst::New(ref object) => object.fields.iter().all(|&(field, value)| ty(value) == Ty::of(field.place.rep)),
            Inst::Threw(call) => matches!(self.graph.inst(call), Inst::Call(call) if call.caught),
            Inst::Guard { condition, .. } => ty(condition) == Ty::Int,
            _ => true,
        }
    }
}
