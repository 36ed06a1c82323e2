//! Scala 3 without the JVM, as a scripting engine.
//!
//! An [`Engine`] checks Scala source, interprets it, and compiles what is hot to machine code. Type arguments exist
//! at run time, so generic code holds unboxed values.
//!
//! ```
//! use std::time::Duration;
//!
//! let mut engine = riser::Engine::builder().max_heap(64 << 20).timeout(Duration::from_secs(60)).build()?;
//! engine.register_fn("twice", |x: i32| x * 2)?;
//! engine.load("rules.sc", "def score(n: Int, name: String): Int = twice(n) + name.length")?;
//! let score = engine.function::<(i32, String), i32>("score")?; // the signature is checked once, here
//! assert_eq!(score.call(&mut engine, (20, "ab".to_string()))?, 42);
//! assert_eq!(engine.eval::<f64>("List(1.5, 2.5).sum")?, 4.0);
//! # Ok::<(), riser::Error>(())
//! ```
//!
//! A script reaches nothing outside its engine unless the [`Builder`] grants it, or the host
//! [registers](Engine::register_fn) a function for it.
//!
//! # Values
//!
//! | Rust | Scala |
//! | --- | --- |
//! | `()`, `bool`, `char`, `i8`, `i16`, `i32`, `i64`, `f32`, `f64` | Unit, Boolean, Char, Byte, Short, Int, Long, Float, Double |
//! | `u8`, `u16`, `u32`, `u64`, `usize` | Any integer type, if the value fits. A `u8` has a Byte's bits. |
//! | `isize` | Long |
//! | `String`, and `&str` inwards | String |
//! | `Option<T>`, and tuples of up to eight | Option, tuples |
//! | `Vec<T>`, and `&[T]` inwards | The collection or array that the script has, or else Vector |
//! | `HashMap<K, V>`, `BTreeMap<K, V>` | The map that the script has, or else Map |
//! | `Serde<T>` | Case classes and enums |
//! | [`Array<T>`](Array) | An array of primitives, not copied |
//! | [`Function<A, R>`](Function) | A function |
//! | [`Object`] | Anything, not copied |
//! | A [`HostType`] inwards, and [`Host<T>`](Host) | A class with the type's methods |
//!
//! # Features
//!
//! All are on by default.
//!
//! | feature | what it adds |
//! | --- | --- |
//! | `jit` | The compiler to machine code. Without it, scripts are interpreted. |
//! | `serde` | `Serde`. |
//! | `cli` | The `riser` command, and what only that depends on. |
//!
//! What is documented here is the whole public API. The `riser-*` crates beneath it are internal, and change without
//! notice.
#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod bridge;
mod builder;
mod context;
mod engine;
mod error;
mod exception;
mod host;
mod limits;
mod loading;
mod reclaiming;
mod roots;
mod source;
mod state;
mod stats;
mod streams;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod tooling;
mod values;

#[cfg(all(doctest, feature = "serde"))]
#[doc = include_str!("../docs/embedding.md")]
struct EmbeddingGuide;

pub use builder::{Builder, Generics, Grant, Stress, Tier};
pub use context::{Caller, Context, Lending};
pub use engine::Engine;
pub use error::{Diagnostic, Error};
pub use exception::Exception;
pub use host::{HostFn, HostType, Methods};
pub use limits::Interrupter;
pub use source::Source;
pub use stats::Stats;
#[cfg(feature = "serde")]
pub use values::Serde;
pub use values::{Arguments, Array, Element, FromScala, Function, Host, IntoScala, Object};
