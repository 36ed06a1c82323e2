//! What is known of the heap's contents at a point, and what may change them.
//!
//! Two fields are the same memory only if they are the same field, and two elements only if they have the same
//! representation.

use riser_shapes::{FieldId, Mutability, Rep};
use smallvec::SmallVec;

use super::edit::{as_integer, base_and_offset, is_allocation};
use crate::ir::{Block, Field, Graph, Inst, Target, Value};

/// The most locations that are remembered, which keeps long blocks linear.
const MAX_KNOWN: usize = 48;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Location {
    Field {
        object: Value,
        field: Field,
    },
    /// The index is `base + offset`, or just the offset.
    Element {
        array: Value,
        base: Option<Value>,
        offset: i64,
        rep: Rep,
    },
}

impl Location {
    /// Where a load or a store goes.
    pub(super) fn of(graph: &Graph, inst: &Inst) -> Option<Location> {
        match *inst {
            Inst::Load { object, field } | Inst::Store { object, field, .. } => Some(Location::Field { object, field }),
            Inst::LoadElement { array, index, offset, rep } | Inst::StoreElement { array, index, offset, rep, .. } => {
                let (base, more) = base_and_offset(graph, index);
                let (base, more) = as_integer(graph, index).map_or((Some(base), more), |index| (None, index));
                Some(Location::Element { array, base, offset: more.wrapping_add(offset.into()), rep })
            }
            _ => None,
        }
    }

    pub(super) fn rep(self) -> Rep {
        match self {
            Location::Field { field, .. } => field.place.rep,
            Location::Element { rep, .. } => rep,
        }
    }

    pub(super) fn may_alias(self, other: Location, graph: &Graph) -> bool {
        match (self, other) {
            (Location::Field { object: a, field: f }, Location::Field { object: b, field: g }) => {
                f.id == g.id && may_be_same(graph, a, b)
            }
            (
                Location::Element { array: a, base: i, offset: m, rep: r },
                Location::Element { array: b, base: j, offset: n, rep: s },
            ) => r == s && (i != j || m as i32 == n as i32) && may_be_same(graph, a, b),
            _ => false,
        }
    }
}

/// Whether two references that are not null can be one object. A new object is none that existed before.
pub(super) fn may_be_same(graph: &Graph, a: Value, b: Value) -> bool {
    let is_constant = |value| graph.as_constant(value).is_some();
    let is_apart = |value| is_constant(value) || is_allocation(graph, value);
    let predates = |old, new| is_allocation(graph, new) && graph.block(Block::ENTRY).params.contains(&old);
    a == b || !(is_apart(a) && is_apart(b) || predates(a, b) || predates(b, a))
}

/// All that some code may write.
#[derive(Clone, Default)]
pub(super) struct Writes {
    anything: bool,
    fields: SmallVec<[FieldId; 8]>,
    /// A bit for each representation.
    elements: u16,
}

impl Writes {
    pub(super) fn of_blocks(graph: &Graph, blocks: &[Block]) -> Writes {
        let mut writes = Writes::default();
        blocks.iter().flat_map(|&block| &graph.block(block).insts).for_each(|&value| writes.add(graph.inst(value)));
        writes
    }

    pub(super) fn add(&mut self, inst: &Inst) {
        match inst {
            Inst::Store { field, .. } if !self.fields.contains(&field.id) => self.fields.push(field.id),
            Inst::StoreElement { rep, .. } | Inst::CopyElements { rep, .. } => self.elements |= 1 << *rep as u16,
            Inst::Vector { op, rep, .. } if op.stores() => self.elements |= 1 << *rep as u16,
            Inst::Call(call) if call.writes && matches!(call.target, Target::Plain(_)) => {
                self.elements |= !(1 << Rep::Ref as u16);
            }
            Inst::Call(call) => self.anything |= call.writes,
            _ => {}
        }
    }

    pub(super) fn may_change(&self, location: Location) -> bool {
        match location {
            Location::Field { field, .. } => {
                field.mutability != Mutability::Final && (self.anything || self.fields.contains(&field.id))
            }
            Location::Element { rep, .. } => self.anything || self.elements & 1 << rep as u16 != 0,
        }
    }
}

/// Locations, and the values that they hold. The latest are last.
#[derive(Clone, Default)]
pub(super) struct Known(pub(super) Vec<(Location, Value)>);

impl Known {
    pub(super) fn get(&self, location: Location) -> Option<Value> {
        self.0.iter().rev().find(|known| known.0 == location).map(|known| known.1)
    }

    pub(super) fn remember(&mut self, location: Location, value: Value) {
        if self.0.len() == MAX_KNOWN {
            self.0.remove(0);
        }
        self.0.push((location, value));
    }

    pub(super) fn store(&mut self, graph: &Graph, location: Location, value: Value) {
        self.0.retain(|known| !known.0.may_alias(location, graph));
        self.remember(location, value);
    }

    /// Forgets what may have been written. A field that is written once stays as it is if it `is_set`.
    pub(super) fn forget(&mut self, writes: &Writes, mut is_set: impl FnMut(Value) -> bool) {
        if !writes.anything && writes.fields.is_empty() && writes.elements == 0 {
            return;
        }
        self.0.retain(|&(location, value)| {
            let is_once = matches!(location, Location::Field { field, .. } if field.mutability == Mutability::Once);
            !writes.may_change(location) || is_once && is_set(value)
        });
    }
}
