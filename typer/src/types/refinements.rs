//! Refinements: what `Parent { type T <: A; def size: Int }` says about the members of its parent.
//!
//! A type member is refined by its `Bounds`, and a val or a def without parameters by a `ByName` of its type.

use riser_syntax::{Name, Span};

use crate::Typer;
use crate::model::*;
use crate::naming::Namespace;

impl Typer {
    /// The bounds that the refinements in `ty` give to its type member `name`.
    pub(crate) fn refinement(&mut self, ty: Type, name: Name) -> Option<(Type, Type)> {
        let ty = self.resolve(ty);
        let (near, far) = match self.types.kind(ty) {
            TypeKind::Refined(parent, refined, bounds) if refined == name && self.is_wildcard(bounds) => {
                (Some(self.as_bounds(bounds)), parent)
            }
            TypeKind::And(left, right) => (self.refinement(right, name), left),
            TypeKind::Or(..) | TypeKind::SoftOr(..) => return None,
            _ => (None, self.upper(ty)?),
        };
        if near.is_some_and(|(lower, upper)| lower == upper) {
            return near;
        }
        match (near, self.refinement(far, name)) {
            (Some(near), Some(far)) if far.0 != far.1 => Some((self.or(near.0, far.0), self.and(near.1, far.1))),
            (near, far) => far.or(near),
        }
    }

    /// `parent { def name: ty }`.
    pub(crate) fn with_refined_term(&mut self, parent: Type, name: Name, ty: Type) -> Type {
        if !self.caches.refined_terms.contains(&name) {
            self.caches.refined_terms.push(name);
        }
        let value = self.types.intern(TypeKind::ByName(ty));
        self.types.intern(TypeKind::Refined(parent, name, value))
    }

    /// The member of `ty` that a refinement of the term `name` is about.
    pub(crate) fn refinable_member(&mut self, ty: Type, name: Name) -> Option<Sym> {
        self.members(ty, name, Namespace::Term).into_iter().find(|&member| self.header_ref(member).clauses.is_empty())
    }

    /// The type that a refinement in `prefix` gives to its term `member`.
    pub(crate) fn refined_member(&mut self, prefix: Type, member: Sym) -> Option<Type> {
        let symbol = &self.symbols[member];
        let name = symbol.name;
        let may_be = self.caches.refined_terms.contains(&name)
            && !symbol.is_type()
            && self.header_ref(member).clauses.is_empty();
        may_be.then(|| self.refined_term(prefix, name)).flatten()
    }

    fn refined_term(&mut self, ty: Type, name: Name) -> Option<Type> {
        let ty = self.resolve(ty);
        match self.types.kind(ty) {
            TypeKind::Refined(_, refined, value)
                if refined == name
                    && let TypeKind::ByName(value) = self.types.kind(value) =>
            {
                Some(value)
            }
            TypeKind::And(left, right) => self.refined_term(right, name).or_else(|| self.refined_term(left, name)),
            TypeKind::Or(..) | TypeKind::SoftOr(..) => None,
            _ => self.upper(ty).and_then(|upper| self.refined_term(upper, name)),
        }
    }

    /// The type of the member `name` of `ty`, as precise as a refinement to `value` needs.
    pub(super) fn member_as_refined(&mut self, ty: Type, name: Name, value: Type) -> Option<Type> {
        let member = self.refinable_member(ty, name)?;
        let is_path = self.is_singleton(value) && self.is_singleton(ty) && self.is_stable(member);
        Some(if is_path { self.singleton(ty, member) } else { self.declared_type(ty, member) })
    }

    /// Reads a member that a refinement has given the type `ty`, though it returns what its class declares.
    pub(crate) fn read_refined(&mut self, callee: &crate::calls::Callee, ty: Type, span: Span) -> Expr {
        let declared = self.type_of(callee.sym);
        let declared = self.seen_from(declared, callee.prefix, self.owner(callee.sym));
        Expr::new(ExprKind::Cast(callee.clone().call(Vec::new(), Vec::new(), declared, span)), ty, span)
    }

    /// `parents`, refined by the members of the local `class` that say more than those that they override.
    pub(super) fn with_narrowed_terms(&mut self, parents: Type, ty: Type, class: Sym) -> Type {
        let mut result = parents;
        for member in self.declarations(class) {
            let Symbol { name, kind, flags, .. } = self.symbols[member];
            let is_plain = matches!(kind, SymbolKind::Value | SymbolKind::Method)
                && !flags.has(Flags::LIBRARY | Flags::PRIVATE | Flags::MUTABLE);
            if is_plain
                && self.has_known_type(member)
                && self.header_ref(member).clauses.is_empty()
                && let Some(inherited) = self.refinable_member(parents, name)
            {
                let (own, inherited) = (self.declared_type(ty, member), self.declared_type(ty, inherited));
                if !self.mentions_locals_of(own, class)
                    && own != Type::NOTHING
                    && !self.is_subtype_frozen(inherited, own)
                {
                    result = self.with_refined_term(result, name, own);
                }
            }
        }
        result
    }
}
