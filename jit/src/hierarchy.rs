//! What compiled code assumes about the classes that have objects, and which code a new class proves wrong.
//!
//! This is Bacon's rapid type analysis, kept up as the program runs. A class counts from when it gets a shape, which
//! is just before its first object is made; one that is only defined or loaded does not. A new shape is compared with
//! the assumptions about its own ancestors, and breaks only those that it makes false.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Weak};

use ahash::AHashMap;
use riser_interp::{Implementation, Vm};
use riser_nodes::Callee;
use riser_shapes::{ClassId, Tag};

use crate::history::Unit;
use crate::ir::Position;

/// Whether frames may stay in the code of one compilation. They read the word after they have made calls, and in the
/// loops that poll.
#[derive(Default)]
pub(crate) struct Validity {
    is_broken: AtomicU64,
}

impl Validity {
    pub(crate) fn address(&self) -> u64 {
        self.is_broken.as_ptr() as u64
    }

    /// Makes the frames leave. Tells whether this is the first time.
    pub(crate) fn revoke(&self) -> bool {
        self.is_broken.swap(1, Ordering::Relaxed) == 0
    }
}

/// Something that is true of all the objects of a class or a trait.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Claim {
    /// They have one shape.
    OneShape,
    /// This call runs the same for all.
    OneMethod(Callee, Implementation),
}

struct Assumption {
    claim: Claim,
    /// The first statement of the compilation that relies on it.
    position: Position,
    unit: Unit,
    /// Gone once the code is neither in use nor on the stack.
    validity: Weak<Validity>,
}

#[derive(Default)]
pub(crate) struct Hierarchy {
    /// How many of the engine's shapes are accounted for.
    known: usize,
    /// The shapes of each class and of all that extend it.
    shapes: AHashMap<ClassId, Vec<Tag>>,
    assumptions: AHashMap<ClassId, Vec<Assumption>>,
    /// That of each unit's latest compilation.
    latest: AHashMap<Unit, Arc<Validity>>,
    /// The units whose latest compilation has been proved wrong, and is yet to be dropped.
    broken: Vec<(Unit, Position)>,
}

impl Hierarchy {
    /// Starts a compilation, which replaces any earlier one of the unit.
    pub(crate) fn begin(&mut self, unit: Unit) -> Arc<Validity> {
        self.latest.entry(unit).insert_entry(Arc::default()).get().clone()
    }

    /// That of the unit's latest compilation.
    pub(crate) fn validity(&self, unit: Unit) -> &Validity {
        &self.latest[&unit]
    }

    pub(crate) fn shapes_of(&mut self, vm: &mut Vm, class: ClassId) -> &[Tag] {
        self.catch_up(vm);
        self.shapes.get(&class).map_or(&[], Vec::as_slice)
    }

    /// Records a claim that is true of [`Hierarchy::shapes_of`] the class.
    pub(crate) fn assume(&mut self, unit: Unit, class: ClassId, claim: Claim, position: Position) {
        let (validity, all) = (&self.latest[&unit], self.assumptions.entry(class).or_default());
        all.retain(|made| made.validity.strong_count() > 0);
        if !all.iter().any(|made| made.claim == claim && made.validity.as_ptr() == Arc::as_ptr(validity)) {
            all.push(Assumption { claim, position, unit, validity: Arc::downgrade(validity) });
        }
    }

    /// The units that new shapes have proved wrong, each with a statement that relied on their absence.
    pub(crate) fn take_broken(&mut self, vm: &mut Vm) -> Vec<(Unit, Position)> {
        if !self.assumptions.is_empty() {
            self.catch_up(vm);
        }
        std::mem::take(&mut self.broken)
    }

    fn catch_up(&mut self, vm: &mut Vm) {
        while let Some(shape) = vm.shapes.all().get(self.known) {
            let (tag, own) = (shape.tag, shape.class);
            self.known += 1;
            if own == ClassId::NOTHING {
                continue;
            }
            let (shapes, source) = vm.classes();
            let class = shapes.class(source, own);
            let ancestors: Vec<ClassId> = class.def.ancestors.iter().map(|&ty| shapes.types.parts(ty).0).collect();
            for class in ancestors.into_iter().chain([own]) {
                self.shapes.entry(class).or_default().push(tag);
                self.confront(vm, class, tag);
            }
        }
    }

    /// Breaks those assumptions about a class that a new shape of it makes false.
    fn confront(&mut self, vm: &mut Vm, class: ClassId, tag: Tag) {
        let Some(all) = self.assumptions.get_mut(&class) else { return };
        all.retain(|made| {
            let Some(validity) = made.validity.upgrade() else { return false };
            if matches!(made.claim, Claim::OneMethod(callee, only) if vm.implementation(tag, callee) == Some(only)) {
                return true;
            }
            if validity.revoke() && Arc::ptr_eq(&validity, &self.latest[&made.unit]) {
                self.broken.push((made.unit, made.position));
            }
            false
        });
    }
}
