//! The algebra of types: making them, looking through them, and comparing them.

mod aliases;
mod avoidance;
mod bases;
mod bounds;
mod constraints;
mod construct;
mod inference;
mod inspect;
mod members;
mod refinements;
mod substitution;
mod subtyping;
mod widening;

pub(crate) use aliases::Aliases;
pub(crate) use constraints::{Change, Constraints};
pub(crate) use substitution::Substitution;

use riser_syntax::Name;

use crate::model::{Map, Sym, Type};
use crate::naming::{Namespace, Syms};

/// Answers that never change, and are asked for often.
#[derive(Default)]
pub(crate) struct TypeCaches {
    base_types: Map<(Type, Sym), Type>,
    members: Map<(Sym, Name, Namespace), Syms>,
    /// The type of a path with its wildcards captured, which must be the same at each mention of the path.
    captures: Map<Type, Type>,
    /// For each type that stands for such a wildcard, the start of its path. It means something wherever that does.
    captured_for: Map<Sym, Sym>,
    /// The members of intersections and of several parents whose types are being compared.
    compared_members: Vec<Sym>,
    /// The parameter that stands for a class's own when that class is partly applied.
    placeholders: Map<Sym, Sym>,
    /// The symbol of a type member that only a refinement declares.
    refinement_members: Map<Name, Sym>,
    /// The names of the terms that any type refines. There are seldom any.
    refined_terms: Vec<Name>,
    pub(crate) givens: crate::givens::GivenCaches,
    /// Counts the answers given from a class whose parents or members were still being worked out. A result during
    /// whose computation this changed is not cached.
    pub(crate) provisional_answers: u32,
    /// How many tails of a tuple are being followed.
    pub(crate) open_tails: usize,
}
