//! What the compiler finds by type: givens, implicit conversions and extension methods.
//!
//! Each search looks first among the givens that are in scope, nearest first, and then in the *implicit scope* of the
//! types involved: the companions of their parts.

mod candidates;
mod conversions;
mod deferred;
mod equality;
mod extensions;
mod failure;
mod preference;
mod screening;
mod search;
mod synthesis;

pub(crate) use candidates::GivenCaches;
pub(crate) use extensions::Detours;
pub(crate) use failure::Failure;
pub(crate) use search::OpenSearch;
