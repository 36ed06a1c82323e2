//! Internal to Riser: the executable form of a method, between the typed tree and the interpreter.
//!
//! A [`Body`] is a list of statements over numbered slots. Pure arithmetic stays in [`Expr`] trees. Everything that
//! can fail, allocate, call or write is an [`Op`] of its own, which reads its operands from slots, makes its checks,
//! and then has its one effect. So the slots alone are the whole state of a frame: the collector finds its roots
//! there, and compiled code can hand any statement back to the interpreter.
//!
//! A body is *generic* where a slot's kind or a type node mentions a type parameter. A [`Program`] supplies bodies
//! on demand, and nothing runs until [`verify`] has accepted it.
#![forbid(unsafe_code)]

mod body;
mod liveness;
mod ops;
mod primitives;
mod print;
mod program;
mod verify;

pub use body::{Body, Label, Origin, Slot, Stmt};
pub use liveness::{Liveness, SlotSet};
pub use ops::{Callee, Expr, Op};
pub use primitives::{Binary, PerOperation, Unary, Word};
pub use print::{Naming, print, print_named};
pub use program::{FunctionId, LinkError, Program, SelectorId};
pub use verify::verify;
