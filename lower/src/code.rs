//! A body under construction: its statements, its labels and its slots.
//!
//! Statements that control cannot reach are dropped as they come, so the translation never has to ask whether an
//! expression has finished. Slots are taken and given back in the order of a stack, and reused by kind.

use ahash::AHashMap;
use riser_nodes::{Label, Op, Slot, Stmt};
use riser_shapes::Kind;

#[derive(Clone, Copy, Default)]
struct Target {
    position: u32,
    is_used: bool,
}

/// The slots that were held at some point.
#[derive(Clone, Copy)]
pub(crate) struct Mark(usize);

/// Until [`Code::finish`], a [`Label`] is a name and not a position.
#[derive(Default)]
pub(crate) struct Code {
    slots: Vec<Kind>,
    held: Vec<Slot>,
    free: AHashMap<Kind, Vec<Slot>>,
    stmts: Vec<Stmt>,
    targets: Vec<Target>,
    is_dead: bool,
    /// The line and the handler of the statements to come.
    pub(crate) line: u32,
    pub(crate) handler: Option<Label>,
}

impl Code {
    pub(crate) fn kind(&self, slot: Slot) -> Kind {
        self.slots[slot.index()]
    }

    pub(crate) fn slot_count(&self) -> u32 {
        self.slots.len() as u32
    }

    /// A slot that nothing else uses until a mark from before now is released.
    pub(crate) fn slot(&mut self, kind: Kind) -> Slot {
        let slot = self.free.get_mut(&kind).and_then(Vec::pop).unwrap_or_else(|| {
            self.slots.push(kind);
            Slot(self.slots.len() as u32 - 1)
        });
        self.held.push(slot);
        slot
    }

    pub(crate) fn mark(&self) -> Mark {
        Mark(self.held.len())
    }

    pub(crate) fn release(&mut self, mark: Mark) {
        for slot in self.held.drain(mark.0..).rev() {
            self.free.entry(self.slots[slot.index()]).or_default().push(slot);
        }
    }

    pub(crate) fn label(&mut self) -> Label {
        self.targets.push(Target::default());
        Label(self.targets.len() as u32 - 1)
    }

    /// Puts a label before the next statement.
    pub(crate) fn bind(&mut self, label: Label) {
        let target = &mut self.targets[label.index()];
        target.position = self.stmts.len() as u32;
        self.is_dead &= !target.is_used;
    }

    pub(crate) fn is_used(&self, label: Label) -> bool {
        self.targets[label.index()].is_used
    }

    pub(crate) fn emit(&mut self, op: Op) {
        if self.is_dead {
            return;
        }
        let handler = self.handler.filter(|_| op.can_throw());
        for label in op.targets().into_iter().chain(handler) {
            self.targets[label.index()].is_used = true;
        }
        self.is_dead = !op.falls_through();
        self.stmts.push(Stmt { op, line: self.line, handler });
    }

    pub(crate) fn jump(&mut self, to: Label) {
        self.emit(Op::Jump { to });
    }

    /// Starts a loop, and gives the label of its top. It disappears if nothing jumps back to it.
    pub(crate) fn start_loop(&mut self) -> Label {
        let top = self.label();
        self.bind(top);
        self.emit(Op::Loop);
        top
    }

    /// Emits a test for which `make` is given the label of the next statement.
    pub(crate) fn emit_guard(&mut self, make: impl FnOnce(Label) -> Op) {
        let next = self.label();
        self.emit(make(next));
        self.bind(next);
    }

    /// The slots and the statements, with labels as positions and with no jump that does nothing.
    pub(crate) fn finish(mut self) -> (Vec<Kind>, Vec<Stmt>) {
        relabel(&mut self.stmts, |label| Label(self.targets[label.index()].position));
        thread_jumps(&mut self.stmts);
        let kept = needed(&self.stmts);
        let mut count = 0;
        let positions: Vec<_> = kept.iter().map(|&keep| Label((count, count += u32::from(keep)).0)).collect();
        let mut stmts: Vec<_> =
            self.stmts.into_iter().zip(kept).filter_map(|(stmt, keep)| keep.then_some(stmt)).collect();
        relabel(&mut stmts, |label| positions[label.index()]);
        (self.slots, stmts)
    }
}

fn relabel(stmts: &mut [Stmt], new: impl Fn(Label) -> Label) {
    for stmt in stmts {
        stmt.op.retarget(&new);
        stmt.handler = stmt.handler.map(&new);
    }
}

/// Sends whatever goes to a forward jump straight to where that leads. Jumps back stay, since they delimit loops.
fn thread_jumps(stmts: &mut [Stmt]) {
    let mut destinations: Vec<_> = (0..stmts.len() as u32).map(Label).collect();
    for (at, stmt) in stmts.iter().enumerate().rev() {
        if let Op::Jump { to } = stmt.op
            && to.index() > at
        {
            destinations[at] = destinations[to.index()];
        }
    }
    relabel(stmts, |label| destinations[label.index()]);
}

/// Which statements can be reached, and are neither a jump to the next of these nor the top of no loop.
fn needed(stmts: &[Stmt]) -> Vec<bool> {
    let mut kept = vec![false; stmts.len() + 1];
    let mut repeats = vec![false; stmts.len()];
    kept[0] = true;
    for (at, stmt) in stmts.iter().enumerate() {
        if kept[at] {
            kept[at + 1] |= stmt.op.falls_through();
            for to in stmt.op.targets().into_iter().chain(stmt.handler) {
                kept[to.index()] = true;
                repeats[to.index()] |= to.index() <= at;
            }
        }
    }
    let mut next = stmts.len();
    for (at, stmt) in stmts.iter().enumerate().rev() {
        kept[at] &= match stmt.op {
            Op::Jump { to } => to.index() <= at || to.index() > next,
            Op::Loop => repeats[at],
            _ => true,
        };
        if kept[at] {
            next = at;
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use riser_nodes::Expr;

    use super::*;

    fn ops(code: Code) -> Vec<Op> {
        code.finish().1.into_iter().map(|stmt| stmt.op).collect()
    }

    #[test]
    fn idle_jumps_and_loops_and_dead_code_disappear() {
        let mut code = Code::default();
        let value = code.slot(Kind::ANY);
        let [first, second, end] = [(); 3].map(|()| code.label());
        code.start_loop();
        code.emit(Op::IsNull { value, yes: first, no: second });
        code.bind(first);
        code.jump(end);
        code.emit(Op::Return { value: Expr::Zero });
        code.bind(second);
        code.emit(Op::Assign { dst: value, value: Expr::Zero });
        code.jump(end);
        code.bind(end);
        code.emit(Op::Throw { exception: value });
        let expected = [
            Op::IsNull { value, yes: Label(2), no: Label(1) },
            Op::Assign { dst: value, value: Expr::Zero },
            Op::Throw { exception: value },
        ];
        assert_eq!(ops(code), expected);
    }

    #[test]
    fn a_released_slot_is_reused_only_for_its_kind() {
        let mut code = Code::default();
        let mark = code.mark();
        let int = code.slot(Kind::INT);
        code.release(mark);
        assert_eq!([code.slot(Kind::ANY), code.slot(Kind::INT), code.slot(Kind::INT)], [Slot(1), int, Slot(2)]);
    }
}
