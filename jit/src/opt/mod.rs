//! The optimizer, which runs on the worker thread and knows nothing but the graph.

use crate::ir::Graph;

pub fn optimize(_graph: &mut Graph) {}
