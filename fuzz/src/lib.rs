//! What the fuzz targets share.
#![forbid(unsafe_code)]

mod mutation;
mod probe;

use std::cell::RefCell;

pub use mutation::mutate_source;
pub use probe::Probe;
use riser_interp::Stack;

/// Runs the front end with as little stack as an engine ever leaves it.
pub fn on_engine_stack(work: impl FnOnce()) {
    thread_local!(static STACK: RefCell<Stack> = RefCell::new(Stack::new(0).unwrap()));
    STACK.with_borrow_mut(|stack| stack.run(work));
}
