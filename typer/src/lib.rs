//! Internal to Riser: Scala's names, types, inference and givens.
//!
//! The typer turns untyped trees into typed ones, and does no work until somebody needs the result. A definition is
//! first only *entered*: it gets a symbol, which remembers its tree and its scope. Its type, its members and its body
//! are each *completed* on first demand. The user's sources are checked by demanding everything; the library is never
//! checked beyond what a program touches, and a library file is not even parsed until one of its names is looked up.
//!
//! | module | subject |
//! | --- | --- |
//! | `model` | Symbols, types and typed trees, as plain data. |
//! | `desugar` | Rewrites of untyped trees: for-comprehensions, enums, case classes. |
//! | `naming` | Entering and completing definitions, scopes and imports, types as written. |
//! | `types` | The algebra of types: substitution, base types, members, subtyping, inference variables. |
//! | `exprs` | Expressions other than calls, and the bodies of definitions. |
//! | `calls` | Selection, application, overloading and the built-in operators. |
//! | `patterns` | Patterns, and what a match reveals about types. |
//! | `givens` | The search for givens, conversions and extension methods. |
//! | `checks` | The rules checked after typing: overriding, variance, bounds, exhaustive matches. |
//! | `effort` | The limits on the work that a definition may take. |
//! | `session` | The user's sources over time: scripts, replacement, entry points. |
//! | `inlining` | The expansion of `inline` methods. |
//! | `report` | Diagnostics and how types are shown in them. |
//! | `reflection` | What importing `riser.reflect` allows. |
//! | `queries`, `exact` | What later stages ask. |

#![forbid(unsafe_code)]

mod builtins;
mod calls;
mod checks;
mod desugar;
mod effort;
mod exact;
mod exprs;
mod givens;
mod inlining;
mod known;
mod library;
mod model;
mod naming;
mod patterns;
mod queries;
mod reflection;
mod report;
mod session;
mod typer;
mod types;

pub use exact::ExactType;
pub use library::Library;
pub use model::*;
pub use queries::Signature;
pub use session::{BatchId, Change, EntryPoint, Form, Input, Kept};
pub use typer::Typer;
