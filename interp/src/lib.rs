//! Internal to Riser: the interpreter, and the run time that it shares with compiled code.
//!
//! A [`Vm`] asks its program for a function's body at the first call, verifies it, and makes an [`Instance`] of it
//! for the call's type arguments (`methods`). An instance runs a row of nodes, one for each statement (`node`). A
//! node is a function pointer with operands. It starts out unlinked, and on first use rewrites itself to the fastest
//! variant for what it meets; when it meets something else it rewrites itself to a more general one, and never back.
//! The nodes are grouped by subject: `locals`, `values`, `objects`, `fields`, `arrays`, `calls`, `control` and
//! `generic`. What they have met is their [`Profile`].
//!
//! Whatever depends on an object's shape is a [`Question`], answered once for each shape in a [`TagTable`]. Frames
//! are untagged words on one stack (`frames`), and calls between interpreted methods do not recurse in Rust. Hot code
//! goes to a [`Compiler`], which comes back through [`Vm::interpret`] and [`Vm::resume`] (`tiering`), or for one of the
//! `statements`. Both kinds of frame are walked together (`activations`). The library's Rust functions see the engine
//! through a [`Context`] (`natives`). Calls and loops check the `limits`, which is how a timeout or an interrupt reaches
//! them (`alarm`, `watchdog`). Between calls, the whole program can be replaced under the objects (`renewal`).

mod activations;
mod alarm;
mod arena;
mod arrays;
mod calls;
mod compiler;
mod control;
mod dispatch;
mod faults;
mod fields;
mod frames;
mod generic;
mod limits;
mod locals;
mod memory;
mod methods;
mod modules;
mod natives;
mod node;
mod objects;
mod observer;
mod profile;
mod renewal;
mod runaway;
mod stack;
mod statements;
mod table;
mod text;
mod tiering;
mod traces;
mod values;
mod vm;
mod watchdog;

pub use activations::Exit;
pub use alarm::{Alarm, Stop};
pub use arena::Ptr;
pub use compiler::{Compiler, CompilerStats, LoopAction, Thresholds};
pub use dispatch::{CallLink, Implementation, Question};
pub use faults::{Abort, Fault, Outcome, Thrown};
pub use methods::{Instance, Method};
pub use natives::{ClassIntrinsic, Intrinsic, ObjectIntrinsic, TextIntrinsic};
pub use natives::{
    Context, Element, Failure, HostFunction, Local, MAX_PLAIN_ARGS, Native, NativeCode, Natives, Passed, Raw, Watch,
};
pub use observer::{Event, Inlined, Installed, Listings, Observer, Root};
pub use profile::{INLINE_CACHE_SIZE, Profile};
pub use renewal::{Census, Successor};
pub use stack::Stack;
pub use table::{TableEntry, TagTable};
pub use text::Text;
pub use tiering::FrameImage;
pub use traces::TraceFrame;
pub use vm::{Stats, Vm, VmConfig};
