//! Scala 3 without the JVM.
//!
//! An [`Engine`] checks Scala source, interprets it, and compiles what is hot to machine code. Type arguments exist
//! at run time, so generic code holds unboxed values.
//!
//! ```
//! use riser::{Engine, Error, Source};
//!
//! let mut engine = Engine::builder().trusted(true).build()?;
//! let text = "@main def sum(n: Int) = sys.exit((1 to n).sum)";
//! engine.load_all([Source::new("sum.scala", text)])?;
//! assert!(matches!(engine.run_main(None, &["4"]), Err(Error::Exit(10))));
//! # Ok::<(), Error>(())
//! ```
//!
//! This crate is the whole public API. The `riser-*` crates beneath it are internal, and change without notice.
#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod builder;
mod engine;
mod error;
mod limits;
mod source;
mod stats;
#[doc(hidden)]
pub mod tooling;

pub use builder::{Builder, Generics, Stress, Tier};
pub use engine::Engine;
pub use error::{Diagnostic, Error};
pub use limits::Interrupter;
pub use source::Source;
pub use stats::Stats;
