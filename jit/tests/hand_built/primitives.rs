//! Every primitive operation gives what `apply` gives, on the values at the edges of its types.

use riser_nodes::{Binary, Expr, Op, Slot, Unary, Word};
use riser_shapes::{Kind, Rep};

use crate::program::{Engine, body, give, slot};

fn edges(rep: Rep) -> Vec<u64> {
    const FLOATS: [f64; 12] =
        [0.0, -0.0, 0.5, -1.5, 2.5, 7.0, 3e9, -1e19, 1e-42, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];
    const INTS: [i32; 17] =
        [1, 0, -1, 2, 3, -4, 7, -7, 31, 33, 200, 1000, 65_537, 1 << 30, i32::MAX, i32::MIN, i32::MIN + 1];
    const LONGS: [i64; 6] = [1 << 32, 1_000_000_007_000, -(1 << 62), i64::MAX, i64::MIN, i64::MIN + 1];
    match rep {
        Rep::Boolean => vec![0, 1, 0, 1, 0, 1],
        Rep::Int => INTS.map(Word::to_word).into(),
        Rep::Long => INTS.map(i64::from).into_iter().chain(LONGS).map(Word::to_word).collect(),
        Rep::Float => FLOATS.map(|value| (value as f32).to_word()).into(),
        _ => FLOATS.map(Word::to_word).into(),
    }
}

/// The JVM does not say which NaN an operation gives.
fn canonical(word: u64, rep: Rep) -> u64 {
    match rep {
        Rep::Float if f32::from_word(word).is_nan() => f32::NAN.to_word(),
        Rep::Double if f64::from_word(word).is_nan() => f64::NAN.to_word(),
        _ => word,
    }
}

fn on_primitives() -> impl Iterator<Item = Binary> {
    Binary::ALL.iter().copied().filter(|op| op.operands()[0] != Rep::Ref)
}

#[test]
fn unary_operations() {
    for &op in Unary::ALL {
        let ([operand], result) = (op.operands(), op.result());
        let ops = vec![give(Expr::unary(op, slot(0)))];
        let mut engine = Engine::eager(vec![body(1, &[Kind::Prim(operand)], Kind::Prim(result), ops)]);
        for a in edges(operand).repeat(2) {
            let compiled = engine.call(0, &[a]).unwrap();
            assert_eq!(canonical(compiled, result), canonical(op.apply(a), result), "{op:?} {a:#x}");
        }
        assert_eq!(engine.stats().compilations, 1);
    }
}

#[test]
fn binary_operations() {
    for op in on_primitives() {
        let ([left, right], result) = (op.operands(), op.result());
        let first = match op.divides() {
            true => Op::Divide { dst: Slot(2), op, left: Slot(0), right: Slot(1) },
            false => Op::Assign { dst: Slot(2), value: Expr::binary(op, slot(0), slot(1)) },
        };
        let slots = [left, right, result].map(Kind::Prim);
        let mut engine = Engine::eager(vec![body(2, &slots, slots[2], vec![first, give(slot(2))])]);
        for (a, b) in edges(left).repeat(2).into_iter().flat_map(|a| edges(right).into_iter().map(move |b| (a, b))) {
            let wanted = (!op.divides() || b != 0).then(|| canonical(op.apply(a, b), result));
            assert_eq!(
                engine.call(0, &[a, b]).ok().map(|word| canonical(word, result)),
                wanted,
                "{op:?} {a:#x} {b:#x}"
            );
        }
        // A division is compiled again after its first zero.
        assert_eq!(engine.stats().compilations, 1 + u64::from(op.divides()), "{op:?}");
    }
}

#[test]
fn binary_operations_with_a_constant() {
    for op in on_primitives() {
        let ([left, right], result) = (op.operands(), op.result());
        let constants: Vec<u64> = edges(right).into_iter().filter(|&b| !op.divides() || b != 0).collect();
        let bodies = constants.iter().map(|&b| {
            let value = Expr::binary(op, slot(0), Expr::Const(right, b));
            body(1, &[Kind::Prim(left)], Kind::Prim(result), vec![give(value)])
        });
        let mut engine = Engine::eager(bodies.collect());
        for (function, &b) in constants.iter().enumerate() {
            for a in edges(left).repeat(2) {
                let compiled = engine.call(function, &[a]).unwrap();
                assert_eq!(canonical(compiled, result), canonical(op.apply(a, b), result), "{op:?} {a:#x} {b:#x}");
            }
        }
        assert_eq!(engine.stats().compilations, constants.len() as u64);
    }
}
