//! Internal to Riser: how generic code meets its type arguments.
//!
//! One function has many *instances*, one for each environment of type arguments that it is called with. The
//! [`Specializer`] decides whether an instance gets a copy of the body, [`specialize`] turns one generic statement
//! into a plain one, and [`reify`] does that to a whole copy. Where a call and its callee disagree about a
//! representation, which variance and casts allow, [`adapter`] writes the small body that goes between them.
#![forbid(unsafe_code)]

mod adapters;
mod budget;
mod rewrite;

pub use adapters::{Signature, adapter};
pub use budget::{MAX_DEPTH, Mode, Plan, Specializer};
pub use rewrite::{is_generic, reify, specialize};
