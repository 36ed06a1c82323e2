//! Scopes, as a tree in an arena. A definition keeps the index of its scope, so it can be completed at any later time
//! with exactly the names that were visible where it stands.

use std::ops::{Index, IndexMut};
use std::sync::Arc;

use riser_syntax::{Name, ast};
use smallvec::SmallVec;

use super::{Lazy, Reference};
use crate::Typer;
use crate::model::*;

pub(crate) type Syms = SmallVec<[Sym; 4]>;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Namespace {
    Term,
    Type,
}

impl Namespace {
    pub(crate) fn holds(self, symbol: &Symbol) -> bool {
        symbol.is_type() == (self == Namespace::Type)
    }
}

/// Up to this many bindings are searched in order, which beats hashing.
const MAX_UNINDEXED: usize = 24;

/// Symbols by name, in the order of their definition.
#[derive(Default)]
pub(crate) struct Bindings {
    list: Vec<(Name, Sym)>,
    index: Option<Box<Map<Name, Syms>>>,
}

impl Bindings {
    pub(crate) fn add(&mut self, name: Name, sym: Sym) {
        self.list.push((name, sym));
        if let Some(index) = &mut self.index {
            index.entry(name).or_default().push(sym);
        } else if self.list.len() > MAX_UNINDEXED {
            let index = self.index.insert(Box::default());
            self.list.iter().for_each(|&(name, sym)| index.entry(name).or_default().push(sym));
        }
    }

    pub(crate) fn get(&self, name: Name) -> Syms {
        let mut found = Syms::new();
        match &self.index {
            Some(index) => index.get(&name).into_iter().flatten().for_each(|&sym| found.push(sym)),
            None => self.list.iter().filter(|binding| binding.0 == name).for_each(|binding| found.push(binding.1)),
        }
        found
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = Sym> {
        self.list.iter().map(|binding| binding.1)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) struct ScopeId(u32);

impl ScopeId {
    /// Where the top-level packages are visible, and nothing else.
    pub(crate) const ROOT: ScopeId = ScopeId(0);
    /// The default import of `scala.*`.
    pub(crate) const SCALA: ScopeId = ScopeId(2);
    /// The innermost of the default imports: `java.lang`, `scala` and `Predef`.
    pub(crate) const DEFAULT_IMPORTS: ScopeId = ScopeId(3);
}

pub(crate) enum ScopeKind {
    Package(Sym),
    /// The members of a class, as those of its `this`.
    Class(Sym),
    /// The `this` of a class, without its members.
    This(Sym),
    /// Parameters, or the definitions of a block or a pattern.
    Locals(Bindings),
    /// An import clause and the path that it imports from.
    Import(Arc<ast::Import>, Lazy<Type>),
}

pub(crate) struct Scope {
    pub(crate) parent: Option<ScopeId>,
    pub(crate) kind: ScopeKind,
    /// The owner of what is defined here.
    pub(crate) owner: Sym,
    /// Whether this is within a block or a lambda, and so may be typed more than once, or thrown away.
    pub(crate) in_body: bool,
    /// Whether this is at the nesting level of its parent, as an import and the name of a self type are.
    pub(crate) shares_level: bool,
    /// The givens that this scope itself adds, once they are known.
    pub(crate) givens: Option<Arc<[Reference]>>,
}

pub(crate) struct Scopes(Vec<Scope>);

impl Default for Scopes {
    fn default() -> Scopes {
        let kind = ScopeKind::Package(Sym::ROOT);
        Scopes(vec![Scope { parent: None, kind, owner: Sym::ROOT, in_body: false, shares_level: false, givens: None }])
    }
}

impl Scopes {
    pub(crate) fn push(&mut self, parent: ScopeId, kind: ScopeKind, owner: Sym) -> ScopeId {
        let (in_body, shares_level) = (self[parent].in_body, matches!(kind, ScopeKind::Import(..)));
        self.0.push(Scope { parent: Some(parent), kind, owner, in_body, shares_level, givens: None });
        ScopeId(self.0.len() as u32 - 1)
    }

    pub(crate) fn push_locals(&mut self, parent: ScopeId, owner: Sym) -> ScopeId {
        self.push(parent, ScopeKind::Locals(Bindings::default()), owner)
    }

    pub(crate) fn bind(&mut self, scope: ScopeId, name: Name, sym: Sym) {
        let scope = &mut self[scope];
        scope.givens = None;
        if let ScopeKind::Locals(bindings) = &mut scope.kind {
            bindings.add(name, sym);
        }
    }

    /// `scope` and those around it, innermost first.
    pub(crate) fn chain(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&scope| self[scope].parent)
    }

    /// The classes that have a `this` in `scope`, innermost first.
    pub(crate) fn classes(&self, scope: ScopeId) -> impl Iterator<Item = Sym> {
        self.chain(scope).filter_map(|scope| match self[scope].kind {
            ScopeKind::Class(class) | ScopeKind::This(class) => Some(class),
            _ => None,
        })
    }
}

impl Index<ScopeId> for Scopes {
    type Output = Scope;

    fn index(&self, scope: ScopeId) -> &Scope {
        &self.0[scope.0 as usize]
    }
}

impl IndexMut<ScopeId> for Scopes {
    fn index_mut(&mut self, scope: ScopeId) -> &mut Scope {
        &mut self.0[scope.0 as usize]
    }
}

impl Typer {
    /// A new scope within the current one, for the locals of a block, a lambda or a case.
    pub(crate) fn open_body_scope(&mut self) -> ScopeId {
        let scope = self.scopes.push_locals(self.scope, self.scopes[self.scope].owner);
        self.scopes[scope].in_body = true;
        scope
    }
}
