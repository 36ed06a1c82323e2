//! Allocation, roots and barriers, with the collector running often.

use riser_heap::HeapConfig;
use riser_jit::JitConfig;
use riser_nodes::{Body, Expr, Label, Op, Slot};
use riser_shapes::{ClassId, Kind, Rep, Type};

use crate::program::{Engine, NEXT, NODE, NODE_TYPE, VALUE, add, body, call, give, if_less, int, jump, set, slot};

const INT: Kind = Kind::INT;
const ARRAY: Kind = Kind::Ref(ClassId::ARRAY);
const EAGER: JitConfig = JitConfig { eager: true, stress_deopt: false };

fn stressed(bodies: Vec<Body>) -> Engine {
    Engine::new(bodies, EAGER, HeapConfig { stress: true, max_bytes: None })
}

fn new_node(dst: u32, value: u32, next: u32) -> Op {
    Op::New { dst: Slot(dst), ty: NODE_TYPE, fields: [(VALUE, Slot(value)), (NEXT, Slot(next))].into() }
}

/// Sums the values of a list.
fn sum() -> Body {
    let ops = vec![
        set(1, int(0)),
        Op::Loop,
        Op::IsNull { value: Slot(0), yes: Label(7), no: Label(3) },
        Op::GetField { dst: Slot(2), object: Slot(0), field: VALUE },
        set(1, add(slot(1), slot(2))),
        Op::GetField { dst: Slot(0), object: Slot(0), field: NEXT },
        jump(1),
        give(slot(1)),
    ];
    body(1, &[NODE, INT, INT], INT, ops)
}

#[test]
fn references_in_registers_and_frames_follow_their_objects() {
    for never_inline in [false, true] {
        let prepend = Body { never_inline, ..body(2, &[INT, NODE], NODE, vec![new_node(1, 0, 1), give(slot(1))]) };
        // The first node is kept apart, and each later one is linked in behind it.
        let ops = vec![
            set(1, Expr::Zero),
            new_node(1, 0, 1),
            Op::Loop,
            if_less(int(0), slot(0), 4, 9),
            set(0, add(slot(0), int(-1))),
            Op::GetField { dst: Slot(2), object: Slot(1), field: NEXT },
            call(2, 1, &[0, 2]),
            Op::SetField { object: Slot(1), field: NEXT, value: Slot(2) },
            jump(2),
            call(0, 2, &[1]),
            give(slot(0)),
        ];
        let mut engine = stressed(vec![body(1, &[INT, NODE, NODE], INT, ops), prepend, sum()]);
        for _ in 0..3000 {
            assert_eq!(engine.int(0, &[100]), Ok(5050));
        }
        assert!(engine.collections() > 20 && engine.stats().compilations > 0, "{}", engine.collections());
    }
}

#[test]
fn new_arrays_of_every_length_are_zero() {
    // Reads each element of a new array before overwriting it, so that the next array finds dirty memory.
    let ops = vec![
        Op::NewArray { dst: Slot(1), element: Type::of(Rep::Int), length: Slot(0) },
        Op::Length { dst: Slot(2), of: Slot(1) },
        Op::Loop,
        if_less(int(0), slot(0), 4, 9),
        set(0, add(slot(0), int(-1))),
        Op::GetElement { dst: Slot(3), array: Slot(1), index: Slot(0) },
        set(2, add(slot(2), slot(3))),
        Op::SetElement { array: Slot(1), index: Slot(0), value: Slot(2) },
        jump(2),
        give(slot(2)),
    ];
    let mut engine = stressed(vec![body(1, &[INT, ARRAY, INT, INT], INT, ops)]);
    for length in (0..600).chain([100_000]) {
        assert_eq!(engine.int(0, &[length]), Ok(length));
    }
    assert!(engine.int(0, &[-1]).is_err());
    assert!(engine.stats().compilations > 0);
}

#[test]
fn a_handler_in_compiled_code_gets_the_error_when_memory_runs_out() {
    let ops = vec![
        set(1, Expr::Zero),
        Op::Loop,
        new_node(1, 0, 1),
        if_less(slot(0), int(8), 1, 4),
        call(0, 1, &[1]),
        give(slot(0)),
        Op::Catch { dst: Slot(1) },
        give(int(-1)),
    ];
    let mut endless = body(1, &[INT, NODE], INT, ops);
    endless.stmts[2].handler = Some(Label(6));
    let mut engine = Engine::new(vec![endless, sum()], EAGER, HeapConfig { stress: false, max_bytes: Some(8 << 20) });
    assert_eq!(engine.int(0, &[7]), Ok(-1));
    assert!(engine.stats().osr_entries > 0);
}
