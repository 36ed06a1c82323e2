//! The givens that a search may consider: those in scope, and those that a type brings along.

use std::sync::Arc;

use riser_syntax::{Name, ast};

use crate::Typer;
use crate::model::*;
use crate::naming::{Namespace, Reference, ScopeId, ScopeKind};

const CONTEXTUAL: Flags = Flags::GIVEN.with(Flags::IMPLICIT);

/// What is the same wherever it is asked.
#[derive(Default)]
pub(crate) struct GivenCaches {
    /// The givens of a static object.
    members: Map<Sym, Vec<Reference>>,
    /// The anchors of a static class without its arguments, or `None` if they depend on the scope.
    anchors: Map<Sym, Option<Arc<[Type]>>>,
}

#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub(super) reference: Reference,
    /// Grows by two with each scope further out, which leaves room for a file's own givens. A nearer given wins.
    pub(super) distance: usize,
    /// The scope that makes it visible, which decides between two of one name.
    pub(super) scope: ScopeId,
}

impl Typer {
    /// The givens in scope, nearest first. An import is as near as the block or class that it stands in.
    pub(super) fn givens_in_scope(&mut self) -> Vec<Candidate> {
        let (mut candidates, mut distance) = (Vec::new(), 1);
        let mut next = Some(self.scope);
        while let Some(scope) = next {
            let givens = self.givens_of_scope(scope);
            let is_package = matches!(self.scopes[scope].kind, ScopeKind::Package(_));
            for &reference in givens.iter().filter(|it| !is_package || !self.has_namesake_here(it.sym, &givens)) {
                let distance = distance - usize::from(is_package && self.is_held_with_this_code(reference.sym));
                candidates.push(Candidate { reference, distance, scope });
            }
            distance += if self.scopes[scope].shares_level { 0 } else { 2 };
            next = self.scopes[scope].parent;
        }
        candidates.sort_by_key(|candidate| candidate.distance);
        candidates
    }

    fn is_in_this_file(&self, sym: Sym) -> bool {
        self.symbols[sym].span.file == self.symbols[self.scopes[self.scope].owner].span.file
    }

    /// For the members of the object that holds a file's top-level definitions, the givens among those are nearer than
    /// the file's imports and the rest of its package.
    fn is_held_with_this_code(&self, given: Sym) -> bool {
        let mut owners = self.symbols.owners(self.scopes[self.scope].owner);
        self.is_in_this_file(given) && owners.any(|owner| self.flags(owner).has(Flags::PACKAGE_OBJECT))
    }

    /// Private top-level givens in different files can have one name. Each file then means its own.
    fn has_namesake_here(&self, given: Sym, others: &[Reference]) -> bool {
        let name = self.symbols[given].name;
        self.flags(given).has(Flags::PRIVATE)
            && !self.is_in_this_file(given)
            && others.iter().any(|other| self.symbols[other.sym].name == name && self.is_in_this_file(other.sym))
    }

    fn givens_of_scope(&mut self, scope: ScopeId) -> Arc<[Reference]> {
        if let Some(known) = &self.scopes[scope].givens {
            return known.clone();
        }
        let provisional = self.caches.provisional_answers;
        let givens: Arc<[Reference]> = match &self.scopes[scope].kind {
            ScopeKind::Locals(bindings) => {
                let givens =
                    bindings.symbols().filter(|&sym| self.flags(sym).has(CONTEXTUAL) && !self.symbols[sym].is_type());
                givens.map(|sym| Reference { prefix: Type::NO_PREFIX, sym }).collect()
            }
            &ScopeKind::Package(package) => {
                let givens = self.package_givens(package);
                return if givens.is_empty() { Arc::default() } else { givens.into() };
            }
            &ScopeKind::Class(class) => {
                let this = self.this_type(class);
                self.given_members(this).into()
            }
            ScopeKind::This(_) => return Arc::default(),
            ScopeKind::Import(import, _) => {
                let import = import.clone();
                let Some(path) = self.import_path(scope) else { return Arc::default() };
                self.imported_givens(scope, path, &import).into()
            }
        };
        if provisional == self.caches.provisional_answers {
            self.scopes[scope].givens = Some(givens.clone());
        }
        givens
    }

    fn imported_givens(&mut self, scope: ScopeId, path: Type, import: &ast::Import) -> Vec<Reference> {
        let mut all = match self.package_of(path) {
            Some(package) => self.package_givens(package),
            None => self.given_members(path),
        };
        let outside = self.scopes[scope].parent.unwrap_or(ScopeId::ROOT);
        all.retain(|&given| {
            let Symbol { name, flags, .. } = self.symbols[given.sym];
            let selected = import.selectors.iter().find_map(|selector| match selector {
                ast::Selector::Named { name: own, rename } if own.name == name => {
                    Some(rename.is_none_or(|rename| rename.name != crate::known::WILDCARD))
                }
                // The library's givens are Scala 2's implicits, which a wildcard imports.
                ast::Selector::Wildcard if flags.has(Flags::IMPLICIT | Flags::LIBRARY) => Some(true),
                ast::Selector::Given(bound) => {
                    self.in_scope(outside, |t| t.has_bound(given, bound.as_ref())).then_some(true)
                }
                _ => None,
            });
            selected == Some(true)
        });
        all
    }

    /// Whether a given is among those that `given Bound` selects.
    pub(crate) fn has_bound(&mut self, given: Reference, bound: Option<&ast::TypeTree>) -> bool {
        bound.is_none_or(|bound| {
            let bound = self.value_type(bound);
            self.could_provide(given, bound)
        })
    }

    /// The members of `prefix` that are givens.
    pub(crate) fn given_members(&mut self, prefix: Type) -> Vec<Reference> {
        let object = match self.types.kind(prefix) {
            TypeKind::Singleton(_, object) if self.flags(object).has(Flags::STATIC) => object,
            _ => return self.find_given_members(prefix),
        };
        if let Some(known) = self.caches.givens.members.get(&object) {
            return known.clone();
        }
        let provisional = self.caches.provisional_answers;
        let givens = self.find_given_members(prefix);
        if provisional == self.caches.provisional_answers {
            self.caches.givens.members.insert(object, givens.clone());
        }
        givens
    }

    fn find_given_members(&mut self, prefix: Type) -> Vec<Reference> {
        let mut givens = Vec::new();
        for class in self.base_classes(prefix) {
            for &name in self.given_names(class).iter() {
                for sym in self.members(prefix, name, Namespace::Term) {
                    let given = Reference { prefix, sym };
                    if self.flags(sym).has(CONTEXTUAL) && !givens.contains(&given) {
                        givens.push(given);
                    }
                }
            }
        }
        givens
    }

    /// The names of the givens that `class` itself declares.
    fn given_names(&mut self, class: Sym) -> Arc<[Name]> {
        if let Some(known) = &self.definitions.class(class).given_names {
            return known.clone();
        }
        self.enter_members(class);
        self.elaborate_exports(class);
        let info = self.definitions.class(class);
        let givens = info.members.symbols().filter(|&sym| self.flags(sym).has(CONTEXTUAL));
        let mut givens: Vec<_> = givens.map(|sym| (self.symbols[sym].span, self.symbols[sym].name)).collect();
        if self.flags(class).has(Flags::LIBRARY) {
            givens.extend(info.unread.iter().filter(|it| it.def.is_implicit).map(|it| (it.def.span, it.def.name)));
            givens.sort_unstable();
        }
        let names: Arc<[Name]> = givens.into_iter().map(|(_, name)| name).collect();
        if !info.exporting {
            self.definitions.class_mut(class).given_names = Some(names.clone());
        }
        names
    }

    /// The paths whose members are in the implicit scope of `types`.
    pub(super) fn anchors(&mut self, types: &[Type]) -> Vec<Type> {
        let mut anchors = Anchors::new(self, true);
        types.iter().for_each(|&ty| anchors.add_parts(ty));
        anchors.paths
    }

    fn class_anchors(&mut self, class: Sym) -> Option<Arc<[Type]>> {
        if let Some(known) = self.caches.givens.anchors.get(&class) {
            return known.clone();
        }
        let provisional = self.caches.provisional_answers;
        let mut anchors = Anchors::new(self, false);
        anchors.add_named(Type::NO_PREFIX, class);
        let paths = (!anchors.depends_on_scope).then(|| Arc::from(anchors.paths));
        if provisional == self.caches.provisional_answers {
            self.caches.givens.anchors.insert(class, paths.clone());
        }
        paths
    }

    pub(super) fn givens_of_anchors(&mut self, anchors: &[Type]) -> Vec<Candidate> {
        let givens = anchors.iter().flat_map(|&path| self.given_members(path));
        givens.map(|reference| Candidate { reference, distance: 0, scope: ScopeId::ROOT }).collect()
    }
}

struct Anchors<'t> {
    t: &'t mut Typer,
    paths: Vec<Type>,
    seen: Vec<Type>,
    uses_cache: bool,
    depends_on_scope: bool,
}

impl<'t> Anchors<'t> {
    fn new(t: &'t mut Typer, uses_cache: bool) -> Anchors<'t> {
        Anchors { t, paths: Vec::new(), seen: Vec::new(), uses_cache, depends_on_scope: false }
    }

    fn is_new(&mut self, ty: Type) -> bool {
        let is_new = !self.seen.contains(&ty);
        if is_new {
            self.seen.push(ty);
        }
        is_new
    }

    fn add_parts(&mut self, ty: Type) {
        let ty = self.t.resolve(ty);
        if !self.is_new(ty) {
            return;
        }
        match self.t.types.kind(ty) {
            TypeKind::Named(prefix, sym) => self.add_named(prefix, sym),
            TypeKind::Singleton(..) | TypeKind::This(_) | TypeKind::Constant(_) => {
                self.t.upper(ty).into_iter().for_each(|upper| self.add_parts(upper));
            }
            TypeKind::Var(var) => {
                let bounds = [true, false].map(|lower| self.t.closed_bounds(var, lower));
                bounds.into_iter().flatten().for_each(|bound| self.add_parts(bound));
            }
            kind => self.t.types.parts(kind).into_iter().for_each(|part| self.add_parts(part)),
        }
    }

    fn add_named(&mut self, prefix: Type, sym: Sym) {
        if self.uses_cache
            && self.t.flags(sym).has(Flags::STATIC)
            && let Some(paths) = self.t.class_anchors(sym)
        {
            return paths.iter().for_each(|&path| self.add_path(path));
        }
        self.depends_on_scope |= self.t.flags(sym).has(Flags::OPAQUE)
            || self.t.constraints.refinements.iter().any(|refined| refined.param == sym);
        if let Some(companion) = self.t.companion(sym).filter(|_| !self.t.is_kind(sym, SymbolKind::TypeParameter)) {
            let path = self.t.singleton(prefix, companion);
            if self.t.flags(companion).has(Flags::STATIC | Flags::LOCAL) || self.t.is_singleton(prefix) {
                self.add_path(path);
            }
        }
        self.add_prefix(prefix, sym);
        if !self.t.is_kind(sym, SymbolKind::Class) {
            let (lower, upper) = self.t.bounds_of(prefix, sym);
            return [lower, upper].into_iter().for_each(|bound| self.add_parts(bound));
        }
        if let Some(object) = self.t.symbols[sym].partner {
            let path = self.t.singleton(prefix, object);
            self.add_path(path);
        }
        for &parent in self.t.parents(sym).iter() {
            let parent = self.t.seen_from(parent, prefix, self.t.owner(sym));
            self.add_parts(parent);
        }
    }

    /// The objects and values that a type is selected from.
    fn add_prefix(&mut self, prefix: Type, sym: Sym) {
        let owner = self.t.owner(sym);
        let is_in_static_object = self.t.flags(sym).has(Flags::STATIC) && self.t.is_kind(owner, SymbolKind::Class);
        let path = if is_in_static_object { self.t.this_type(owner) } else { prefix };
        match self.t.types.kind(path) {
            TypeKind::Singleton(outer, value) => {
                self.add_path(path);
                self.add_prefix(outer, value);
            }
            TypeKind::This(class) => {
                self.depends_on_scope = true;
                if self.t.scopes.classes(self.t.scope).any(|inside| inside == class) {
                    self.add_path(path);
                }
            }
            _ => {}
        }
    }

    fn add_path(&mut self, path: Type) {
        if !self.paths.contains(&path) {
            self.paths.push(path);
        }
    }
}
