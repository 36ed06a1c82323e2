//! Giving back the memory of sources that have been replaced, and of expressions that have been evaluated.
//!
//! The engine checks the sources that are still needed again, in a new program, and moves its objects over to that.
//! A source is needed if a look-up can find it, if an object of one of its classes is reachable, or if a needed source
//! uses it. All code then starts cold. So this waits until it frees about as much as it keeps.

use riser_interp::{Census, Successor, Vm};
use riser_lower::Translation;
use riser_shapes::Shapes;
use riser_typer::Kept;

use crate::Engine;
use crate::builder::new_typer;
use crate::state::{State, lowerer, with_shapes};

/// The least weight of sources that is worth looking into. A few hundred small ones have this much.
const MIN_WEIGHT: usize = 768 << 10;
/// Walking so many bytes of objects takes as long as checking one of source.
const HEAP_BYTES_PER_WEIGHT: usize = 64;
/// The least growth of the heap that replaced sources are suspected of.
const MIN_GROWTH: usize = 16 << 20;

/// How things stood when the engine last looked.
#[derive(Clone, Copy, Default)]
pub(crate) struct Reclaiming {
    weight: usize,
    replacements: usize,
    heap_bytes: usize,
    pub(crate) count: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Occasion {
    /// More source is about to be checked, or has been.
    Loading,
    /// The host has asked for a collection.
    Collecting,
}

impl Engine {
    /// It is no part of a call, so it does not use up the timeout.
    pub(crate) fn reclaim(&mut self, occasion: Occasion) {
        let (vm, last) = (&mut *self.vm, self.reclaiming);
        let (heap, typer) = (vm.heap.stats(), lowerer(vm).typer());
        let (used, room) = (heap.used_bytes as usize, (heap.max_bytes as usize).saturating_sub(last.heap_bytes));
        let is_heavy = typer.weight() - last.weight > MIN_WEIGHT.max(last.weight).max(used / HEAP_BYTES_PER_WEIGHT);
        // The static objects of a replaced source stay until it goes, and with them whatever they hold.
        let has_grown = vm.heap.old_bytes() > last.heap_bytes + MIN_GROWTH.max(last.heap_bytes).min(room / 4);
        let replacements = lowerer(vm).typer().replacements();
        let may_hold_objects = match occasion {
            Occasion::Loading => has_grown && replacements > last.replacements,
            Occasion::Collecting => replacements > 0,
        };
        if !(is_heavy || may_hold_objects) || !vm.may_renew() {
            return;
        }
        let has_renewed = self.stack.run(|| {
            vm.embedder::<State>().evaluators.clear();
            self.roots.release_dropped(vm);
            let (kept, census) = find_needed(vm);
            let typer = lowerer(vm).typer();
            let is_worthwhile = 4 * typer.weight_of(&kept) < 3 * typer.weight() && is_heavy;
            (is_worthwhile || may_hold_objects && typer.drops_definitions(&kept))
                && successor(vm, &kept, &census).is_some_and(|it| vm.renew(&census, it, self.recipe.compiler()))
        });
        if has_renewed {
            crate::limits::watch_checking(&mut self.vm);
            self.vm.release_stacks();
        }
        let (heap_bytes, typer) = (self.vm.heap.old_bytes(), lowerer(&mut self.vm).typer());
        let count = last.count + u64::from(has_renewed);
        self.reclaiming = Reclaiming { weight: typer.weight(), replacements: typer.replacements(), heap_bytes, count };
    }
}

/// A source that is needed keeps its static objects, and those may need more sources.
fn find_needed(vm: &mut Vm) -> (Kept, Census) {
    let mut kept = lowerer(vm).typer().visible_batches();
    loop {
        let mut modules = vm.module_classes();
        modules.retain(|&module| lowerer(vm).keeps_module(&kept, module));
        let census = vm.census(modules);
        let (lowerer, shapes) = with_shapes(vm);
        if !lowerer.keep_types(&mut kept, &shapes.types, census.types.clone()) {
            return (kept, census);
        }
    }
}

fn successor(vm: &mut Vm, kept: &Kept, census: &Census) -> Option<Successor> {
    let (old, old_shapes) = with_shapes(vm);
    let (mut program, mut shapes) = (old.successor(kept, new_typer())?, Shapes::default());
    let mut translation = Translation::new((old, &mut old_shapes.types), (&mut program, &mut shapes.types));
    census.types.iter().try_for_each(|&ty| translation.object_type(ty))?;
    census.modules.iter().try_for_each(|&module| translation.class(module).map(drop))?;
    let Translation { types, classes, .. } = translation;
    Some(Successor { program: Box::new(program), shapes, types, classes })
}
