//! Operations on vectors of primitives. Each lane behaves just as the scalar operation would.

use riser_nodes::{Binary, Unary};

pub(crate) const VECTOR_BYTES: u32 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum VectorOp {
    /// A scalar in every lane.
    Splat,
    /// The four Ints from this one up.
    Ramp(i32),
    Unary(Unary),
    /// The count of a shift is a scalar.
    Binary(Binary),
    /// The first or the last two Ints, as Longs.
    Widen {
        high: bool,
    },
    /// One lane, as a scalar.
    Lane(u8),
    /// Takes an array and a Long index, and gives the elements from `index + offset` on, which are within bounds.
    Load {
        offset: i32,
    },
    /// Likewise, but gives two Ints as Longs, or four narrower integers as Ints.
    LoadWidened {
        offset: i32,
    },
    /// Takes an array, a Long index and a vector. A reference can only be null.
    Store {
        offset: i32,
    },
    /// Likewise, but cuts four Ints down to narrower integers.
    StoreNarrowed {
        offset: i32,
    },
}

impl VectorOp {
    pub(crate) fn touches_memory(self) -> bool {
        matches!(self, VectorOp::Load { .. } | VectorOp::LoadWidened { .. }) || self.stores()
    }

    pub(crate) fn stores(self) -> bool {
        matches!(self, VectorOp::Store { .. } | VectorOp::StoreNarrowed { .. })
    }
}
