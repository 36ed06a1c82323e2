//! What the engine keeps for the Rust program that embeds it.
//!
//! | module | subject |
//! | --- | --- |
//! | `calls` | Calls of a script's functions by the host, and of the host's by a script. |
//! | `values` | Rust values that scripts hold, and those that the host lends. |
//! | `handles` | Script objects that the host holds. |

mod calls;
mod handles;
mod values;

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::NonNull;
use std::rc::Rc;

pub use calls::{HostFunction, Passed};

use super::Context;
use crate::{Abort, Ptr, TagTable, Vm};

/// Everything in it is `Send` but for its `Rc`s, whose clones never outlive a call into the engine.
#[derive(Default)]
pub(crate) struct Embedding {
    state: Option<Box<dyn Any + Send>>,
    functions: Vec<Rc<dyn HostFunction>>,
    /// The table of `apply` for each way of passing arguments.
    pub(crate) appliers: Vec<(u32, Ptr<TagTable>)>,
    /// What ended a call that a host function made. It ends that function's caller too.
    aborting: Option<Abort>,
    /// A `RefCell` for each entry of the heap's watched objects.
    values: Vec<Option<Rc<dyn Any>>>,
    /// How many values were left by the last full collection that was made for their sake.
    surviving_values: usize,
    loans: Vec<NonNull<dyn Any>>,
}

impl Vm {
    pub fn set_embedder(&mut self, state: Box<dyn Any + Send>) {
        self.embedding.state = Some(state);
    }

    /// # Panics
    /// Unless [`Vm::set_embedder`] was given a `T`.
    #[inline]
    pub fn embedder<T: Any>(&mut self) -> &mut T {
        self.embedding.state.as_mut().and_then(|state| state.downcast_mut()).expect("the engine has this embedder")
    }
}

impl Context<'_> {
    #[inline]
    pub fn vm(&self) -> &Vm {
        self.vm
    }

    #[inline]
    pub fn vm_mut(&mut self) -> &mut Vm {
        self.vm
    }
}

/// Drops something of the host's beneath a script's frames. A panic goes no further, as there is nobody to tell.
fn drop_quietly<T>(value: T) {
    std::mem::forget(catch_unwind(AssertUnwindSafe(|| drop(value))));
}
