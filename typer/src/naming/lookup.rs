//! Finding what a simple name means: outwards through blocks, classes, imports and packages.

use std::sync::Arc;

use riser_syntax::{Name, Span, ast};
use smallvec::SmallVec;

use super::{Lazy, Namespace, ScopeId, ScopeKind};
use crate::model::*;
use crate::{Typer, known};

/// A symbol, and the path through which it was reached.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Reference {
    pub(crate) prefix: Type,
    pub(crate) sym: Sym,
}

pub(crate) type References = SmallVec<[Reference; 2]>;

/// Among the bindings of one nesting level, a stronger one wins wherever it stands.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Strength {
    /// A member of the enclosing package that another file defines.
    OtherFile,
    WildcardImport,
    NamedImport,
    Definition,
}

impl Typer {
    pub(crate) fn lookup(&mut self, name: Name, namespace: Namespace, span: Span) -> References {
        self.lookup_by(span, &mut |t, scope| t.bound_in(scope, name, namespace))
    }

    /// The nearest definition called `name` that is `wanted`, whatever hides it. Failing that, what `name` means here.
    pub(crate) fn lookup_where(
        &mut self,
        name: Name,
        namespace: Namespace,
        span: Span,
        wanted: impl Fn(&Symbol) -> bool,
    ) -> Option<Reference> {
        let mut next = Some(self.scope);
        while let Some(scope) = next {
            if !matches!(self.scopes[scope].kind, ScopeKind::Import(..)) {
                let (found, _) = self.bound_in(scope, name, namespace);
                if let Some(&reference) = found.iter().find(|reference| wanted(&self.symbols[reference.sym])) {
                    return Some(reference);
                }
            }
            next = self.scopes[scope].parent;
        }
        self.lookup(name, namespace, span).first().copied()
    }

    /// Looks up a name that is applied to arguments. A class can be, so it hides terms further out.
    pub(crate) fn lookup_applied(&mut self, name: Name, span: Span) -> References {
        let found = self.lookup_by(span, &mut |t, scope| {
            let (terms, named) = t.bound_in(scope, name, Namespace::Term);
            if !terms.is_empty() {
                return (terms, named);
            }
            let (mut types, named) = t.bound_in(scope, name, Namespace::Type);
            types.retain(|reference| t.can_be_constructed(reference.sym) && !t.is_alias_of_trait(*reference));
            (types, named)
        });
        // An alias that the program has written hides no term. Any other hides only the library's, and then not the
        // companion of the class that it stands for.
        let is_alias = found.first().is_some_and(|first| self.flags(first.sym).has(Flags::ALIAS));
        is_alias
            .then(|| self.lookup(name, Namespace::Term, span))
            .filter(|terms| {
                terms.first().is_some_and(|term| {
                    !self.flags(found[0].sym).has(Flags::EXPORTED | Flags::LIBRARY)
                        || !self.flags(term.sym).has(Flags::LIBRARY)
                        || self.is_companion_of_alias(term.sym, found[0])
                })
            })
            .unwrap_or(found)
    }

    fn is_alias_of_trait(&mut self, reference: Reference) -> bool {
        self.flags(reference.sym).has(Flags::ALIAS) && {
            let aliased = self.referenced_type(reference);
            self.class_of(aliased).is_some_and(|class| !self.can_be_constructed(class))
        }
    }

    fn is_companion_of_alias(&mut self, term: Sym, alias: Reference) -> bool {
        let aliased = self.referenced_type(alias);
        self.class_of(aliased).and_then(|class| self.companion(class)) == Some(term)
    }

    /// Looks up the name of an extractor, which a method of the same name does not hide.
    pub(crate) fn lookup_extractor(&mut self, name: Name, span: Span) -> References {
        self.lookup_by(span, &mut |t, scope| {
            let (mut found, named) = t.bound_in(scope, name, Namespace::Term);
            found.retain(|reference| t.header(reference.sym).plain_clauses().next().is_none());
            (found, named)
        })
    }

    pub(crate) fn can_be_constructed(&self, sym: Sym) -> bool {
        let symbol = &self.symbols[sym];
        symbol.has(Flags::ALIAS) || symbol.kind == SymbolKind::Class && !symbol.has(Flags::TRAIT | Flags::ABSTRACT)
    }

    fn lookup_by(&mut self, span: Span, find: &mut dyn FnMut(&mut Typer, ScopeId) -> (References, bool)) -> References {
        let mut best: Option<(References, Strength)> = None;
        let (mut rivals, mut is_by_default) = (None, false);
        let mut next = Some(self.scope);
        while let Some(scope) = next {
            let (mut found, named) = find(self, scope);
            if found.len() > 1 && matches!(self.scopes[scope].kind, ScopeKind::Package(_)) {
                self.prefer_own_file(&mut found, span);
            }
            let is_import = matches!(self.scopes[scope].kind, ScopeKind::Import(..));
            if let Some(first) = found.first() {
                let strength = match self.scopes[scope].kind {
                    ScopeKind::Import(..) if named => Strength::NamedImport,
                    ScopeKind::Import(..) => Strength::WildcardImport,
                    ScopeKind::Package(_) if self.symbols[first.sym].span.file != span.file => Strength::OtherFile,
                    _ => Strength::Definition,
                };
                match &best {
                    Some((chosen, strongest)) if strength <= *strongest => {
                        rivals = rivals.or((is_import && strength == *strongest).then_some((chosen[0].sym, first.sym)));
                    }
                    _ => (best, rivals) = (Some((found, strength)), None),
                }
            }
            is_by_default = scope == ScopeId::SCALA;
            next = self.scopes[scope].parent;
            if best.is_some() && (!self.scopes[scope].shares_level || scope == ScopeId::DEFAULT_IMPORTS) {
                break;
            }
        }
        if let Some((later, earlier)) = rivals {
            self.ambiguous_imports(earlier, later, span);
        }
        let mut found = best.map(|(found, _)| found).unwrap_or_default();
        if let [only] = &mut found[..]
            && is_by_default
        {
            only.sym = self.package_hiding(only.sym, span).unwrap_or(only.sym);
        }
        found
    }

    /// Top-level definitions in different files can have one name if they are private. Each file then means its own.
    fn prefer_own_file(&self, found: &mut References, span: Span) {
        let is_own = |reference: &Reference| self.symbols[reference.sym].span.file == span.file;
        if found.iter().any(is_own) && found.iter().any(|reference| self.flags(reference.sym).has(Flags::PRIVATE)) {
            found.retain(|reference| is_own(reference));
        }
    }

    /// How strongly `scope` binds a given that it makes visible under `name`.
    pub(crate) fn given_strength(&self, scope: ScopeId, name: Name) -> Strength {
        let ScopeKind::Import(import, _) = &self.scopes[scope].kind else { return Strength::Definition };
        let names_it =
            |selector: &ast::Selector| matches!(selector, ast::Selector::Named { name: own, .. } if own.name == name);
        if import.selectors.iter().any(names_it) { Strength::NamedImport } else { Strength::WildcardImport }
    }

    /// What `scope` itself binds to `name`, and whether it does so by an import of that very name.
    pub(crate) fn bound_in(&mut self, scope: ScopeId, name: Name, namespace: Namespace) -> (References, bool) {
        let found = match &self.scopes[scope].kind {
            ScopeKind::Locals(bindings) => {
                let mut locals = References::new();
                for &sym in bindings.get(name).iter().filter(|&&sym| namespace.holds(&self.symbols[sym])) {
                    locals.push(Reference { prefix: Type::NO_PREFIX, sym });
                }
                locals
            }
            &ScopeKind::Package(package) => self.package_members(package, name, namespace),
            &ScopeKind::Class(class) => {
                let this = self.this_type(class);
                let mut members = self.references_in(this, name, namespace);
                // A self type's private members are not this class's to see.
                members.retain(|r| !self.flags(r.sym).has(Flags::PRIVATE) || self.owner(r.sym) == class);
                members.retain(|r| !self.is_internal_to(r.sym, class));
                members
            }
            ScopeKind::This(_) => References::new(),
            ScopeKind::Import(import, _) => return self.imported(scope, &import.clone(), name, namespace),
        };
        (found, false)
    }

    /// The members called `name` of the package or value `prefix`.
    pub(crate) fn references_in(&mut self, prefix: Type, name: Name, namespace: Namespace) -> References {
        match self.package_of(prefix) {
            Some(package) => self.package_members(package, name, namespace),
            None => {
                let mut found = References::new();
                self.members(prefix, name, namespace).iter().for_each(|&sym| found.push(Reference { prefix, sym }));
                found
            }
        }
    }

    fn imported(
        &mut self,
        scope: ScopeId,
        import: &ast::Import,
        name: Name,
        namespace: Namespace,
    ) -> (References, bool) {
        let (mut wildcard, mut givens, mut hidden) = (false, false, false);
        for selector in &import.selectors {
            match selector {
                ast::Selector::Named { name: original, rename } if rename.unwrap_or(*original).name == name => {
                    return (self.imported_by_name(scope, import, original, namespace), true);
                }
                ast::Selector::Named { name: original, .. } => hidden |= original.name == name,
                ast::Selector::Wildcard => wildcard = true,
                ast::Selector::Given(_) => givens = true,
            }
        }
        let mut found = References::new();
        if (wildcard || givens)
            && !hidden
            && let Some(path) = self.import_path(scope)
        {
            found = self.references_in(path, name, namespace);
            found.retain(|&mut Reference { prefix, sym }| {
                let is_given = self.flags(sym).has(Flags::GIVEN);
                (if is_given { givens } else { wildcard }) && !self.is_universal(sym) && self.is_accessible(sym, prefix)
            });
        }
        (found, false)
    }

    fn imported_by_name(
        &mut self,
        scope: ScopeId,
        import: &ast::Import,
        name: &ast::Ident,
        namespace: Namespace,
    ) -> References {
        if import.qualifier.is_none() {
            let outside = self.scopes[scope].parent.unwrap_or(ScopeId::ROOT);
            return self.in_scope(outside, |t| t.lookup(name.name, namespace, name.span));
        }
        self.import_path(scope).map(|path| self.references_in(path, name.name, namespace)).unwrap_or_default()
    }

    /// The path that an import scope imports from, unless that is wrong or is itself being worked out.
    pub(crate) fn import_path(&mut self, scope: ScopeId) -> Option<Type> {
        let ScopeKind::Import(import, path) = &mut self.scopes[scope].kind else { return None };
        let (import, qualifier) = match path {
            Lazy::Done(path) => return Some(*path).filter(|&path| path != Type::ERROR),
            Lazy::Running => return None,
            Lazy::Pending => (import.clone(), import.qualifier.clone()?),
        };
        *path = Lazy::Running;
        let outside = self.scopes[scope].parent.unwrap_or(ScopeId::ROOT);
        let resolve = |t: &mut Typer| t.stable_path(&qualifier);
        // A local import is resolved when its block reaches it, and shares that block's fate.
        let in_body = self.scopes[scope].in_body;
        let path = if in_body { self.in_scope(outside, resolve) } else { self.completing(Sym::ROOT, outside, resolve) };
        self.scopes[scope].kind = ScopeKind::Import(import, Lazy::Done(path));
        self.import_path(scope)
    }

    /// Reports the names that an import clause asks for in vain.
    pub(crate) fn check_import(&mut self, scope: ScopeId) {
        let ScopeKind::Import(import, _) = &self.scopes[scope].kind else { return };
        let import = Arc::clone(import);
        let Some(path) = self.import_path(scope) else { return };
        for selector in &import.selectors {
            if let ast::Selector::Named { name, .. } = selector
                && self.lacks(path, name.name)
            {
                self.not_a_member(path, name.name, Namespace::Term, name.span);
            }
        }
    }

    fn lacks(&mut self, path: Type, name: Name) -> bool {
        [Namespace::Term, Namespace::Type].iter().all(|&namespace| self.references_in(path, name, namespace).is_empty())
            && self.refinement(path, name).is_none()
    }

    /// Whether `name` may have been meant to come from an import or a parent class that is itself wrong.
    pub(crate) fn sees_broken_scope(&mut self, name: Name) -> bool {
        let chain: Vec<_> = self.scopes.chain(self.scope).collect();
        chain.into_iter().any(|scope| match self.scopes[scope].kind {
            ScopeKind::Import(ref import, Lazy::Done(path)) => {
                Arc::clone(import).selectors.iter().any(|selector| match selector {
                    ast::Selector::Named { name: original, rename } => {
                        rename.unwrap_or(*original).name == name
                            && (path == Type::ERROR || self.lacks(path, original.name))
                    }
                    _ => path == Type::ERROR,
                })
            }
            ScopeKind::Class(class) => {
                let this = self.this_type(class);
                self.has_broken_parent(this)
            }
            _ => false,
        })
    }

    /// Whether an import that is wrong may have been meant to bring in givens, conversions or extension methods.
    pub(crate) fn sees_broken_import(&self) -> bool {
        self.scopes.chain(self.scope).any(|scope| match &self.scopes[scope].kind {
            ScopeKind::Import(import, Lazy::Done(Type::ERROR)) => {
                import.selectors.iter().any(|selector| !matches!(selector, ast::Selector::Named { .. }))
            }
            _ => false,
        })
    }

    /// The paths of the wildcard imports in scope.
    pub(crate) fn wildcard_paths(&self) -> Vec<Type> {
        let path = |scope| match &self.scopes[scope].kind {
            ScopeKind::Import(import, Lazy::Done(path))
                if import.selectors.iter().any(|selector| matches!(selector, ast::Selector::Wildcard)) =>
            {
                Some(*path)
            }
            _ => None,
        };
        self.scopes.chain(self.scope).filter_map(path).collect()
    }

    /// The names in scope, for a suggestion.
    pub(crate) fn visible_names(&mut self, namespace: Namespace) -> Vec<String> {
        let mut texts = Vec::new();
        for scope in self.scopes.chain(self.scope).collect::<Vec<_>>() {
            let owner = match &self.scopes[scope].kind {
                ScopeKind::Locals(bindings) => {
                    let locals = bindings.symbols().filter(|&sym| namespace.holds(&self.symbols[sym]));
                    texts.extend(locals.map(|sym| self.name(sym).to_string()));
                    None
                }
                &ScopeKind::Package(package) => Some(self.singleton(Type::NO_PREFIX, package)),
                &ScopeKind::Class(class) => Some(self.this_type(class)),
                ScopeKind::This(_) => None,
                ScopeKind::Import(import, _) => {
                    let mut everything = false;
                    for selector in &import.selectors {
                        match selector {
                            ast::Selector::Named { name, rename } => {
                                texts.push(self.text(rename.unwrap_or(*name).name).into())
                            }
                            _ => everything = true,
                        }
                    }
                    everything.then(|| self.import_path(scope)).flatten()
                }
            };
            texts.extend(owner.map(|owner| self.member_texts(owner, namespace)).unwrap_or_default());
        }
        texts.retain(|text| text != self.text(known::WILDCARD));
        texts
    }

    /// The names of the members of a package or a type, for a suggestion.
    pub(crate) fn member_texts(&mut self, owner: Type, namespace: Namespace) -> Vec<String> {
        if let Some(package) = self.package_of(owner) {
            return self.package_texts(package);
        }
        // Derived members are only named: entering one needs the types of the others, which may be what failed.
        let (mut members, mut derived) = (Vec::new(), Vec::new());
        for class in self.base_classes(owner) {
            self.read_members(class);
            let info = self.definitions.class(class);
            members.extend(info.members.symbols());
            derived.extend(info.derived.iter().map(|derived| derived.0).filter(|_| namespace == Namespace::Term));
        }
        members.retain(|&member| namespace.holds(&self.symbols[member]) && self.is_accessible(member, owner));
        let names = members.into_iter().map(|member| self.symbols[member].name).chain(derived);
        names.map(|name| self.text(name).to_string()).collect()
    }
}
