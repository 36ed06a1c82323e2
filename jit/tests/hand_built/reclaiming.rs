//! An arena that is too small for all the code that an engine makes in its life.

use riser_nodes::Body;
use riser_shapes::Kind;

use crate::program::{Engine, add, body, call, give, if_less, int, set, slot};

const ARENA_BYTES: usize = 8 << 10;
const FUNCTIONS: u32 = 300;

/// Function number `own` counts down to 0 by calling itself, and adds `own` at each step.
fn countdown(own: u32) -> Body {
    let ops = vec![
        if_less(slot(0), int(1), 1, 2),
        give(int(0)),
        set(1, add(slot(0), int(-1))),
        call(1, own, &[1]),
        give(add(slot(1), int(own as i32))),
    ];
    body(1, &[Kind::INT; 2], Kind::INT, ops)
}

fn run_all(engine: &mut Engine, mut between: impl FnMut(&mut Engine)) {
    for function in 0..FUNCTIONS {
        // Both branches run before it is compiled, so that no code is dropped for a lost bet.
        assert_eq!(engine.int(function as usize, &[1]), Ok(function as i32));
        (0..3).for_each(|_| assert_eq!(engine.int(function as usize, &[10]), Ok(10 * function as i32)));
        between(engine);
    }
}

#[test]
fn the_place_of_dropped_code_is_used_again() {
    let mut engine = Engine::with_arena((0..FUNCTIONS).map(countdown).collect(), ARENA_BYTES);
    run_all(&mut engine, |engine| engine.vm.discard_code());
    assert!(engine.stats().compilations >= FUNCTIONS.into() && engine.stats().code_bytes > 2 * ARENA_BYTES as u64);
}

#[test]
fn a_full_arena_is_emptied_once_in_a_call_from_the_host() {
    let mut engine = Engine::with_arena((0..FUNCTIONS).map(countdown).collect(), ARENA_BYTES);
    run_all(&mut engine, |_| {});
    assert!(engine.stats().code_bytes <= 2 * ARENA_BYTES as u64);

    let mut engine = Engine::with_arena((0..FUNCTIONS).map(countdown).collect(), ARENA_BYTES);
    run_all(&mut engine, |engine| engine.vm.begin_call());
    assert!(engine.stats().compilations >= FUNCTIONS.into());
}
