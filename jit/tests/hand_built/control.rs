//! Calls, loops, switches, exceptions, and leaving compiled code.

use riser_heap::HeapConfig;
use riser_interp::Thrown;
use riser_jit::JitConfig;
use riser_nodes::{Binary, Body, Expr, Label, Op, Slot};
use riser_shapes::Kind;

use crate::program::{Engine, NODE, add, body, call, give, if_less, int, jump, set, slot};

const INT: Kind = Kind::INT;

fn fibonacci() -> Body {
    let ops = vec![
        if_less(slot(0), int(2), 1, 2),
        give(slot(0)),
        set(1, add(slot(0), int(-1))),
        call(1, 0, &[1]),
        set(2, add(slot(0), int(-2))),
        call(2, 0, &[2]),
        give(add(slot(1), slot(2))),
    ];
    body(1, &[INT; 3], INT, ops)
}

/// Sums `i + j` for `j < i < n`.
fn triangle() -> Body {
    let ops = vec![
        set(1, int(0)),
        set(2, int(0)),
        Op::Loop,
        if_less(slot(2), slot(0), 4, 12),
        set(3, int(0)),
        Op::Loop,
        if_less(slot(3), slot(2), 7, 10),
        set(1, add(slot(1), add(slot(2), slot(3)))),
        set(3, add(slot(3), int(1))),
        jump(5),
        set(2, add(slot(2), int(1))),
        jump(2),
        give(slot(1)),
    ];
    body(1, &[INT; 4], INT, ops)
}

#[test]
fn recursion_is_compiled_on_the_worker() {
    let mut engine = Engine::new(vec![fibonacci()], JitConfig::default(), HeapConfig::default());
    while engine.stats().compilations == 0 {
        assert_eq!(engine.int(0, &[20]), Ok(6765));
    }
    assert_eq!(engine.int(0, &[30]), Ok(832_040));
    assert_eq!((engine.stats().compilations, engine.stats().deopts), (1, 0));
}

#[test]
fn a_nested_loop_is_entered_in_the_middle() {
    let mut engine = Engine::eager(vec![triangle()]);
    assert_eq!(engine.int(0, &[1000]), Ok(499_000_500));
    assert_eq!(engine.stats().osr_entries, 1);
}

#[test]
fn guards_that_fail_on_purpose_change_nothing() {
    let divide = Op::Divide { dst: Slot(1), op: Binary::DivInt, left: Slot(0), right: Slot(0) };
    let one = body(1, &[INT; 2], INT, vec![divide, give(slot(1))]);
    let mut counting = triangle();
    counting.slots.push(INT);
    counting.stmts[7].op = call(4, 1, &[2]);
    counting.stmts[8].op = set(3, add(slot(3), slot(4)));
    counting.stmts[10].op = set(2, add(slot(3), int(1)));
    counting.stmts[12].op = give(slot(2));
    let mut engine =
        Engine::new(vec![counting, one], JitConfig { eager: true, stress_deopt: true }, HeapConfig::default());
    assert_eq!(engine.int(0, &[3000]), Ok(3000));
    assert!(engine.stats().deopts > 10, "{:?}", engine.stats());
}

#[test]
fn a_new_path_in_an_inlined_callee_resumes_both_frames_and_then_settles() {
    let callee = body(1, &[INT], INT, vec![if_less(slot(0), int(100), 1, 2), give(int(1)), give(add(slot(0), int(5)))]);
    let ops = vec![set(1, add(slot(0), slot(0))), call(2, 1, &[0]), give(add(slot(1), slot(2)))];
    let mut engine = Engine::eager(vec![body(1, &[INT; 3], INT, ops), callee]);
    for n in 0..200 {
        assert_eq!(engine.int(0, &[n]), Ok(2 * n + if n < 100 { 1 } else { n + 5 }));
    }
    assert!((1..=2).contains(&engine.stats().deopts), "{:?}", engine.stats());
}

#[test]
fn a_fault_reaches_its_handler_and_stops_deoptimizing() {
    for never_inline in [false, true] {
        let divide = Op::Divide { dst: Slot(2), op: Binary::DivInt, left: Slot(0), right: Slot(1) };
        let callee = Body { never_inline, ..body(2, &[INT; 3], INT, vec![divide, give(slot(2))]) };
        let ops = vec![call(2, 1, &[0, 1]), give(slot(2)), Op::Catch { dst: Slot(3) }, give(add(slot(0), int(1)))];
        let mut caller = body(2, &[INT, INT, INT, NODE], INT, ops);
        caller.stmts[0].handler = Some(Label(2));
        let mut engine = Engine::eager(vec![caller, callee]);
        for n in 0..500 {
            let divisor = if n < 20 { 2 } else { n % 3 };
            assert_eq!(engine.int(0, &[n, divisor]), Ok(if divisor == 0 { n + 1 } else { n / divisor }));
        }
        assert!((1..=3).contains(&engine.stats().deopts), "{:?}", engine.stats());
    }
}

#[test]
fn arguments_past_the_registers_arrive() {
    let weighted = (0..9).map(slot).reduce(|sum, next| add(Expr::binary(Binary::MulInt, sum, int(10)), next)).unwrap();
    let callee = Body { never_inline: true, ..body(9, &[INT; 9], INT, vec![give(weighted)]) };
    let caller = body(9, &[INT; 9], INT, vec![call(0, 1, &[8, 7, 6, 5, 4, 3, 2, 1, 0]), give(slot(0))]);
    let mut engine = Engine::eager(vec![caller, callee]);
    for _ in 0..10 {
        assert_eq!(engine.int(0, &[1, 2, 3, 4, 5, 6, 7, 8, 9]), Ok(987_654_321));
    }
    assert_eq!(engine.stats().compilations, 2);
}

#[test]
fn dense_and_sparse_switches_choose() {
    let sparse = vec![i32::MIN, -70_000, -3, 0, 1, 2, 3, 4, 5, 900, 80_000, i32::MAX];
    for keys in [vec![4, 9], (-3..9).collect(), (i32::MAX - 6..=i32::MAX).collect(), sparse] {
        let cases = keys.iter().zip(2..).map(|(&key, to)| (key, Label(to))).collect();
        let switch = Op::Switch { value: Slot(0), cases, default: Label(1) };
        let ops = [switch].into_iter().chain((-1..keys.len() as i32).map(|arm| give(int(arm))));
        let mut engine = Engine::eager(vec![body(1, &[INT], INT, ops.collect())]);
        let probes: Vec<i32> = keys.iter().flat_map(|key| [-1, 0, 1].map(|step| key.wrapping_add(step))).collect();
        for probe in probes.repeat(40) {
            assert_eq!(engine.int(0, &[probe]), Ok(keys.binary_search(&probe).map_or(-1, |arm| arm as i32)));
        }
        assert!(engine.stats().compilations > engine.stats().deopts);
    }
}

#[test]
fn endless_recursion_overflows_and_the_engine_goes_on() {
    let ops = vec![
        if_less(slot(0), int(1), 1, 2),
        give(int(0)),
        set(0, add(slot(0), int(-1))),
        call(0, 0, &[0]),
        give(add(slot(0), int(1))),
    ];
    let mut engine = Engine::eager(vec![body(1, &[INT], INT, ops)]);
    assert_eq!(engine.int(0, &[1]), Ok(1));
    assert_eq!(engine.int(0, &[i32::MAX]), Err(Thrown));
    assert_eq!(engine.int(0, &[100_000]), Ok(100_000));
}
