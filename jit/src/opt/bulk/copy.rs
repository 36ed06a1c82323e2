//! A loop that only copies elements becomes `memmove`, unless it would read what it has just written.

use riser_nodes::Unary;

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
    let (from, start, to, at) = (load.array, load.start, store.array, store.start);
    above.push(Ty::Void, Inst::CopyElements { from, start, to, at, count, rep: load.rep });
    let rest = kernel.resume(&mut above, passes);
    above.jump(rest);
    true
}
