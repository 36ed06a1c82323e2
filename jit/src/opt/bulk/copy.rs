//! A loop that only copies elements becomes `memmove`, unless it would read what it has just written.

use riser_nodes::{Binary, Unary};

use super::Kernel;
use crate::ir::{Graph, Inst, Ty};

/// Fewer elements are not worth the call.
const MIN_ELEMENTS: i64 = 12;

pub(super) fn apply(graph: &mut Graph, kernel: &Kernel) -> bool {
    let ([load, store], []) = (&kernel.accesses[..], &kernel.reductions[..]) else { return false };
    if store.stored != Some(load.inst) || load.rep != store.rep {
        return false;
    }
    let (mut above, passes) = kernel.begin(graph, MIN_ELEMENTS);
    kernel.unless_just_ahead(&mut above, store, load, passes);
    let count = above.unary(Unary::LongToInt, passes);
    let [start, at] = [load.start, store.start].map(|first| {
        if kernel.direction > 0 {
            return first;
        }
        let below = above.binary(Binary::SubInt, first, count);
        above.with_constant(Binary::AddInt, below, 1)
    });
    above.push(Ty::Void, Inst::CopyElements { from: load.array, start, to: store.array, at, count, rep: load.rep });
    let rest = kernel.resume(&mut above, passes);
    above.jump(rest);
    true
}
