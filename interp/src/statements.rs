//! Single statements as functions, which compiled code calls for whatever it does not do inline.

use riser_nodes::{Body, Expr, Label, LinkError, Op, Origin, Slot, Stmt, Word};
use riser_shapes::{Kind, Rep};

use crate::{Instance, Ptr, Thresholds, Vm};

impl Vm {
    /// A hidden function that carries out one statement of an instance. Its parameters are [`Op::read`]. Its result is
    /// what the statement writes, or for a test whether it holds. Run it with [`Vm::interpret`]; it is never hot.
    pub fn statement(&mut self, instance: Ptr<Instance>, label: Label) -> Result<Ptr<Instance>, LinkError> {
        if let Some(&known) = self.methods.statements.get(&(instance, label)) {
            return Ok(known);
        }
        let mut op = self.op(instance, label);
        // A test that has folded must still give its answer.
        if let (Op::Jump { to }, &Op::IsInstance { yes, no, .. }) = (&op, &instance.method.template().stmt(label).op) {
            op = Op::Branch { condition: Expr::Const(Rep::Boolean, (*to == yes).to_word()), yes, no };
        }
        let (read, written) = (op.read(), op.written());
        let slots: Vec<Kind> = read.iter().chain(&written).map(|&slot| self.kind(instance, slot)).collect();
        let dst = Slot(read.len() as u32);
        op.rename(|slot| Slot(read.iter().position(|&each| each == slot).unwrap_or(0) as u32), dst);
        let truth = |holds: bool| Expr::Const(Rep::Boolean, holds.to_word());
        let (result, returns) = match (written, op.targets().len()) {
            (Some(_), _) => (slots[dst.index()], vec![Expr::Slot(dst)]),
            (None, 2) => (Kind::BOOLEAN, vec![truth(true), truth(false)]),
            (None, _) => (Kind::UNIT, vec![Expr::Zero]),
        };
        let mut next = Label(0);
        op.retarget(|_| {
            next = next.next();
            next
        });
        let ops = std::iter::once(op).chain(returns.into_iter().map(|value| Op::Return { value }));
        let stub = self.adapter_instance(Body {
            origin: Origin { hidden: true, ..instance.method.template().origin.clone() },
            owner: None,
            type_params: 0,
            params: dst.0,
            slots,
            result,
            stmts: ops.map(|op| Stmt { op, line: 0, handler: None }).collect(),
            never_inline: true,
        })?;
        stub.method.budget.set(Thresholds::NEVER.calls);
        self.methods.statements.insert((instance, label), stub);
        Ok(stub)
    }
}
