//! Internal to Riser: allocation and garbage collection.
//!
//! Each engine has one [`Heap`]: a precise, generational collector in a range of addresses of its own (`memory`).
//!
//! Objects are born in the nursery (`young`) by bumping a pointer. A minor collection (`scavenge`) copies what is
//! reachable to a survivor space, and what survives twice to the old space. It finds pointers from old objects to
//! young ones in a set that the write barrier keeps (`remembered`).
//!
//! Old objects never move, so compiled code can embed their addresses. A full collection marks every word of every
//! live object in a bitmap (`mark`), and the gaps in that bitmap are the holes that the old space allocates from
//! (`old`). Large arrays start there. `pacing` decides how big the spaces are and when to collect, and `verify`
//! checks the whole heap in stress runs. `starting` stands apart: it serves the Rust side of a process as it starts.
//!
//! The owner vouches for what the collector cannot check: a tag is registered before it is used, an object is made
//! with its shape's size, and a reference that is kept across a collection is a root.

mod bytes;
mod handles;
mod heap;
mod layouts;
mod machine;
mod mark;
mod memory;
mod object;
mod old;
mod pacing;
mod remembered;
mod scavenge;
mod starting;
mod verify;
mod weak;
mod young;

pub use bytes::move_bytes;
pub use handles::Handle;
pub use heap::{Heap, HeapConfig, HeapStats, OutOfMemory};
pub use object::{HASH_OFFSET, Obj, elements_size};
pub use remembered::Barrier;
pub use starting::StartingAllocator;
pub use weak::Watched;

/// Shows a visitor each root: a word that is an object's address or 0, and that the visitor may change. One
/// collection may ask for the roots more than once.
pub type Roots<'a> = dyn FnMut(&mut dyn FnMut(&mut u64)) + 'a;

/// The size of a reference, and the alignment of every object.
const WORD: usize = 8;
const KB: usize = 1 << 10;
const MB: usize = 1 << 20;
