//! Faults that can be asked for, to show that the generated programs find their kind.
//!
//! Each is a word of `RISER_JIT`. A build without those switches has none of them.

use crate::debug::wants;
use crate::ir::{Exit, Graph, Ty};

/// With `plant-bounds`, an index that may equal the length counts as in bounds.
pub(crate) fn bounds_slack() -> i64 {
    wants("plant-bounds").into()
}

/// With `plant-barrier`, a store to an element has no write barrier.
pub(crate) fn forgets_barrier() -> bool {
    wants("plant-barrier")
}

/// With `plant-state`, two Int slots change places in the frame that a guard's method was inlined into.
pub(crate) fn wrong_state(graph: &Graph, exit: &Exit) -> Option<Exit> {
    let mut exit = wants("plant-state").then(|| exit.clone())?;
    let caller = exit.state.frames.iter_mut().nth_back(1)?;
    let mut ints = caller.slots.iter_mut().map(|(_, value)| value).filter(|value| graph.ty(**value) == Ty::Int);
    std::mem::swap(ints.next()?, ints.next()?);
    Some(exit)
}
