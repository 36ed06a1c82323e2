//! What the typer produces: symbols, types and typed trees. These are plain data; the rules are elsewhere.

mod constant;
mod flags;
mod runtime_type;
mod symbol;
mod tree;
mod types;

pub use constant::*;
pub use flags::*;
pub use runtime_type::*;
pub use symbol::*;
pub use tree::*;
pub use types::*;
