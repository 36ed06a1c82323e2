//! Generic statements to plain ones.
//!
//! Type nodes are evaluated, and what a primitive representation settles is folded: a test on a primitive becomes a
//! jump, and a conversion between equal representations a move. Statements keep their labels, so every copy uses
//! the liveness of the original.

use riser_nodes::{Body, Expr, Op, Slot, Stmt};
use riser_shapes::{ClassSource, Kind, Rep, Shapes, Tag, TypeList, Types};

/// Whether what a statement does depends on the environment. A move does not, since every value is one word.
pub fn is_generic(types: &Types, body: &Body, op: &Op) -> bool {
    let open = match *op {
        Op::Assign { .. } | Op::Return { .. } => return false,
        Op::Cast { to: ty, .. }
        | Op::ClassOf { ty, .. }
        | Op::New { ty, .. }
        | Op::NewArray { element: ty, .. }
        | Op::IsInstance { of: ty, .. } => types.is_open(ty),
        Op::Call { type_args, .. } => types.is_list_open(type_args),
        _ => false,
    };
    open || op.slots().into_iter().any(|slot| matches!(body.kind(slot), Kind::Param(_)))
}

/// What `op` does in `env`, with its slots at the representations that they have there.
pub fn specialize(shapes: &mut Shapes, source: &mut dyn ClassSource, body: &Body, op: &Op, env: TypeList) -> Op {
    let mut op = op.clone();
    let types = &mut shapes.types;
    match &mut op {
        Op::New { ty, .. } => *ty = types.evaluate(*ty, env),
        Op::Cast { to: ty, .. }
        | Op::ClassOf { ty, .. }
        | Op::NewArray { element: ty, .. }
        | Op::IsInstance { of: ty, .. } => {
            *ty = types.evaluate(*ty, env);
        }
        Op::Call { type_args, .. } => *type_args = types.evaluate_list(*type_args, env),
        _ => {}
    }
    let rep = |slot: Slot| shapes.types.rep_in(body.kind(slot), env);
    match op {
        Op::Convert { dst, src } if rep(dst) == rep(src) => Op::Assign { dst, value: Expr::Slot(src) },
        Op::Convert { dst, .. } if rep(dst) == Rep::Unit => Op::Assign { dst, value: Expr::Zero },
        Op::IsNull { value, no, .. } if rep(value) != Rep::Ref => Op::Jump { to: no },
        Op::IsInstance { value, of, yes, no } if rep(value) != Rep::Ref => {
            let boxed = Tag::boxed(rep(value));
            Op::Jump { to: if shapes.is_instance(source, boxed, of) { yes } else { no } }
        }
        op => op,
    }
}

/// A copy of `body` with no generic statements or slots.
pub fn reify(shapes: &mut Shapes, source: &mut dyn ClassSource, body: &Body, env: TypeList) -> Body {
    let stmts = body.stmts.iter().map(|stmt| Stmt { op: specialize(shapes, source, body, &stmt.op, env), ..*stmt });
    Body {
        stmts: stmts.collect(),
        slots: body.slots.iter().map(|&kind| shapes.types.kind_in(kind, env)).collect(),
        result: shapes.types.kind_in(body.result, env),
        origin: body.origin.clone(),
        ..*body
    }
}
