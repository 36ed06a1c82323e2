//! Where each live reference is: in a register, in its own word of the frame, or in both.
//!
//! The collector sees only the frame. So a reference is saved at the first call that it lives across, and loaded
//! again only when it is next used. A slow path that may collect saves and reloads around itself, and leaves the fast
//! path's registers alone.

use ahash::AHashMap;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self as clif, InstBuilder, StackSlot, StackSlotData, StackSlotKind};

use super::WORD;
use super::clif::Clif;
use crate::ir::Value;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Location {
    pub(super) register: Option<clif::Value>,
    pub(super) saved: bool,
}

/// The locations of the references at one point in the code. It may hold some that have died.
#[derive(Clone, Default)]
pub(super) struct Locations(Vec<(Value, Location)>);

impl Locations {
    pub(super) fn get(&self, value: Value) -> Location {
        self.0[self.position(value)].1
    }

    pub(super) fn define(&mut self, value: Value, location: Location) {
        self.0.push((value, location));
    }

    pub(super) fn update(&mut self, value: Value, change: impl FnOnce(&mut Location)) {
        let position = self.position(value);
        change(&mut self.0[position].1);
    }

    /// `live` is sorted.
    pub(super) fn keep(&mut self, live: &[Value]) {
        self.0.retain(|(value, _)| live.binary_search(value).is_ok());
    }

    fn position(&self, value: Value) -> usize {
        self.0.iter().rposition(|&(known, _)| known == value).expect("a reference is defined before its uses")
    }
}

/// The part of the machine frame that the runtime reads.
pub(super) struct FrameArea {
    pub(super) slot: StackSlot,
    homes: AHashMap<Value, i32>,
    /// Words that mean something only from a slow path's start to its end.
    scratch: Vec<i32>,
    size: i32,
}

impl FrameArea {
    pub(super) fn new(clif: &mut Clif) -> FrameArea {
        let data = StackSlotData::new(StackSlotKind::ExplicitSlot, 0, WORD.ilog2() as u8);
        FrameArea {
            slot: clif.func.create_sized_stack_slot(data),
            homes: AHashMap::default(),
            scratch: vec![],
            size: 0,
        }
    }

    pub(super) fn finish(&self, clif: &mut Clif) {
        clif.func.sized_stack_slots[self.slot].size = self.size as u32;
    }

    /// The offset of the word that a reference is saved in.
    pub(super) fn home(&mut self, value: Value) -> i32 {
        *self.homes.entry(value).or_insert_with(|| {
            self.size += WORD;
            self.size - WORD
        })
    }

    pub(super) fn scratch(&mut self, index: usize) -> i32 {
        while self.scratch.len() <= index {
            self.scratch.push(self.size);
            self.size += WORD;
        }
        self.scratch[index]
    }

    pub(super) fn store(&self, clif: &mut Clif, value: clif::Value, offset: i32) {
        clif.ins().stack_store(I64, value, self.slot, offset);
    }

    pub(super) fn load(&self, clif: &mut Clif, offset: i32) -> clif::Value {
        clif.ins().stack_load(I64, I64, self.slot, offset)
    }

    /// Brings a reference into a register, unless it is in one.
    pub(super) fn fetch(&mut self, clif: &mut Clif, locations: &mut Locations, value: Value) -> clif::Value {
        locations.get(value).register.unwrap_or_else(|| {
            let home = self.home(value);
            let register = self.load(clif, home);
            locations.update(value, |location| location.register = Some(register));
            register
        })
    }

    /// Writes a reference to its word of the frame, unless it is there.
    pub(super) fn save(&mut self, clif: &mut Clif, locations: &mut Locations, value: Value) -> i32 {
        let home = self.home(value);
        if let Location { register: Some(register), saved: false } = locations.get(value) {
            self.store(clif, register, home);
            locations.update(value, |location| location.saved = true);
        }
        home
    }
}
