//! What this crate keeps inside each engine, where a host function can reach it too.

use std::sync::Arc;

use ahash::AHashMap;
use riser_interp::Vm;
use riser_lower::Lowerer;
use riser_shapes::Shapes;

use crate::host::Catalog;
use crate::roots::{Root, Roots};
use crate::values::Schema;

pub(crate) struct State {
    pub(crate) roots: Arc<Roots>,
    pub(crate) catalog: Catalog,
    /// The function that evaluates each recent expression to each type, until a name changes its meaning.
    pub(crate) evaluators: AHashMap<(String, Schema), Root>,
}

impl State {
    pub(crate) fn new(roots: Arc<Roots>) -> State {
        State { roots, catalog: Catalog::default(), evaluators: AHashMap::default() }
    }
}

pub(crate) fn lowerer(vm: &mut Vm) -> &mut Lowerer {
    with_shapes(vm).0
}

pub(crate) fn with_shapes(vm: &mut Vm) -> (&mut Lowerer, &mut Shapes) {
    vm.program_and_shapes().expect("the builder gives every engine a lowerer")
}
