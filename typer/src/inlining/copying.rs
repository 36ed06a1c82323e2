//! The symbols and types of a copy of a tree. Each definition in the tree gets a new symbol, local classes and their
//! members included, since later stages take a symbol to be defined in one place.

use std::sync::Arc;

use crate::Typer;
use crate::model::*;
use crate::naming::{ClassInfo, Clause, Header, Lazy, ScopeKind};
use crate::types::Substitution;

/// What stands for a parameter.
#[derive(Clone)]
pub(super) enum Replacement {
    /// An expression that defines nothing, so that it can stand in several places.
    Atom(Expr),
    /// An argument that is copied to each use.
    Argument(Expr),
}

/// What one copy replaces. The default replaces nothing, and keeps the tree's own symbols.
#[derive(Default)]
pub(super) struct Frame {
    pub(super) is_copy: bool,
    /// Whether the tree is a method's body, whose abstract types may come to have other bounds.
    pub(super) is_body: bool,
    pub(super) substitution: Substitution,
    pub(super) values: Map<Sym, Replacement>,
    /// The class of the inline method, and what stands for its `this`.
    pub(super) this: Option<(Sym, Expr)>,
    copies: Map<Sym, Sym>,
}

impl Frame {
    pub(super) fn copying() -> Frame {
        Frame { is_copy: true, ..Frame::default() }
    }

    pub(super) fn symbol(&self, sym: Sym) -> Sym {
        self.copies.get(&sym).copied().unwrap_or(sym)
    }

    pub(super) fn is_replaced(&self, sym: Sym) -> bool {
        self.copies.contains_key(&sym) || self.substitution.get(sym).is_some()
    }

    pub(super) fn bind(&mut self, param: Sym, replacement: Replacement) {
        let (Replacement::Atom(value) | Replacement::Argument(value)) = &replacement;
        self.substitution.bind(param, value.ty);
        self.values.insert(param, replacement);
    }

    pub(super) fn ty(&mut self, t: &mut Typer, ty: Type) -> Type {
        let ty = t.resolve(ty);
        if !self.is_copy || !t.types.contains(ty, Contents::FREE.with(Contents::LOCAL).with(Contents::VAR)) {
            return ty;
        }
        match t.types.kind(ty) {
            TypeKind::Named(prefix, sym) if self.copies.contains_key(&sym) => {
                let prefix = self.ty(t, prefix);
                t.named(prefix, self.symbol(sym))
            }
            TypeKind::Singleton(prefix, sym) if self.copies.contains_key(&sym) => {
                let prefix = self.ty(t, prefix);
                t.singleton(prefix, self.symbol(sym))
            }
            TypeKind::This(class) if self.copies.contains_key(&class) => t.this_type(self.symbol(class)),
            TypeKind::Named(_, sym) if self.has_changing_bounds(t, sym) => {
                self.define(t, &[sym]);
                t.parameter_type(self.symbol(sym))
            }
            TypeKind::Named(Type::NO_PREFIX, _) | TypeKind::Singleton(Type::NO_PREFIX, _) | TypeKind::This(_) => {
                t.substitute(ty, &self.substitution)
            }
            TypeKind::DependentFunction(params, function) => {
                let params: Types = t.types.list(params).into_iter().map(|param| self.ty(t, param)).collect();
                let (params, function) = (t.types.intern_list(&params), self.ty(t, function));
                t.types.intern(TypeKind::DependentFunction(params, function))
            }
            _ => t.map_parts(ty, &mut |t, part| self.ty(t, part)),
        }
    }

    /// Whether `sym` is a type that the typer made up for the body, in terms of something that the copy replaces.
    fn has_changing_bounds(&self, t: &mut Typer, sym: Sym) -> bool {
        self.is_body && t.flags(sym).has(Flags::SKOLEM) && !self.is_replaced(sym) && {
            let bounds = t.type_of(sym);
            t.types.contains(bounds, Contents::FREE.with(Contents::LOCAL))
        }
    }

    /// Copies the symbols of definitions that may mention each other, with their signatures.
    pub(super) fn define(&mut self, t: &mut Typer, originals: &[Sym]) {
        if !self.is_copy {
            return;
        }
        let mut declared = Vec::new();
        originals.iter().for_each(|&sym| _ = self.declare(t, sym, &mut declared));
        let classes: Vec<Sym> = declared.iter().copied().filter(|&sym| t.is_kind(sym, SymbolKind::Class)).collect();
        for &class in &classes {
            let bases = t.linearization(class).iter().map(|&base| self.symbol(base)).collect();
            t.definitions.class_mut(self.symbol(class)).linearization = Some(bases);
        }
        for class in classes {
            let parents = t.parents(class).iter().map(|&parent| self.ty(t, parent)).collect();
            t.definitions.class_mut(self.symbol(class)).parents = Lazy::Done(parents);
            let self_type = t.self_type(class);
            let self_type = self.ty(t, self_type);
            t.definitions.class_mut(self.symbol(class)).self_type = Lazy::Done(self_type);
        }
        for sym in declared {
            let ty = t.type_of(sym);
            let ty = self.ty(t, ty);
            t.definitions[self.symbol(sym)].set_type(ty);
        }
    }

    /// Makes the copy of `sym` and of all that it owns. Until their own are known they have the originals' types.
    fn declare(&mut self, t: &mut Typer, sym: Sym, declared: &mut Vec<Sym>) -> Sym {
        if let Some(&copy) = self.copies.get(&sym) {
            return copy;
        }
        let Symbol { name, kind, owner, flags, span, partner } = t.symbols[sym];
        let owner = self.copies.get(&owner).copied().unwrap_or(t.scopes[t.scope].owner);
        let copy = t.new_symbol(name, kind, owner, flags, span);
        self.copies.insert(sym, copy);
        declared.push(sym);
        let (ty, mut header) = (t.type_of(sym), t.header(sym));
        t.definitions[copy].set_type(ty);
        if matches!(kind, SymbolKind::Class | SymbolKind::Method | SymbolKind::Setter | SymbolKind::Constructor) {
            let clauses = header.clauses.iter().map(|clause| Clause {
                kind: clause.kind,
                params: clause.params.iter().map(|&param| self.declare(t, param, declared)).collect(),
            });
            header = Arc::new(Header { clauses: clauses.collect(), scope: t.scope });
        }
        t.definitions[copy].header = Some(header);
        if kind == SymbolKind::Class {
            let info = self.class_info(t, sym, declared);
            t.definitions[copy].class = Some(Box::new(info));
        }
        t.symbols[copy].partner = partner.map(|partner| self.declare(t, partner, declared));
        copy
    }

    fn class_info(&mut self, t: &mut Typer, class: Sym, declared: &mut Vec<Sym>) -> ClassInfo {
        let mut info = ClassInfo { parents: Lazy::Done(t.parents(class)), ..ClassInfo::default() };
        for member in t.declarations(class) {
            let copy = self.declare(t, member, declared);
            info.members.add(t.symbols[member].name, copy);
        }
        let copy = self.symbol(class);
        info.body_scope = Some(t.scopes.push(t.scope, ScopeKind::Class(copy), copy));
        info.constructor = Some(self.symbol(t.primary_constructor(class)));
        info.parameter_fields = t.definitions.class(class).parameter_fields.iter().map(|&it| self.symbol(it)).collect();
        info
    }
}
