//! What this crate keeps inside each engine, where a host function can reach it too.

use std::sync::Arc;

use ahash::AHashMap;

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
