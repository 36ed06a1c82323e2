//! The parameters of methods, classes and type definitions, as symbols whose own types are still to be completed.

use std::sync::Arc;

use riser_syntax::ast;

use super::namer::{class_clauses, modifier_flags};
use super::{Clause, ClauseKind, Header, Origin, ScopeId, Syms};
use crate::model::*;
use crate::{Typer, known};

impl Typer {
    pub(crate) fn header(&mut self, sym: Sym) -> Arc<Header> {
        if let Some(header) = &self.definitions[sym].header {
            return header.clone();
        }
        let header = Arc::new(self.make_header(sym));
        self.definitions[sym].header = Some(header.clone());
        header
    }

    /// The same without sharing it, which is slow enough to matter in the algebra of types.
    pub(crate) fn header_ref(&mut self, sym: Sym) -> &Header {
        if self.definitions[sym].header.is_none() {
            self.header(sym);
        }
        self.definitions[sym].header.as_deref().expect("it has just been made")
    }

    /// [`Typer::type_params`], borrowed.
    pub(crate) fn type_params_ref(&mut self, sym: Sym) -> &[Sym] {
        match &self.definitions[sym].origin {
            Origin::TypeParameter(param) if param.params.is_empty() => &[],
            _ => self.header_ref(sym).clauses.first().map_or(&[], |clause| &clause.params),
        }
    }

    /// The type parameters of a class, or of a higher-kinded type parameter or member.
    pub fn type_params(&mut self, sym: Sym) -> Arc<[Sym]> {
        self.header_ref(sym).clauses.first().map(|clause| clause.params.clone()).unwrap_or_default()
    }

    /// The parameters of an abstract type that declares them in its bound, as `F <: [X] =>> Any` and `F <: Iterable` do.
    pub(crate) fn params_of_bound(&mut self, sym: Sym) -> Syms {
        let bound = match &self.definitions[sym].origin {
            Origin::TypeParameter(param) => param.bounds.upper.as_ref(),
            Origin::Type(def) => def.bounds.upper.as_ref().or(def.rhs.as_ref()),
            _ => None,
        };
        let is_parameter = self.is_kind(sym, SymbolKind::TypeParameter) && !self.flags(sym).has(Flags::LIBRARY);
        let may_take_arguments = |bound: &ast::TypeTree| match bound.kind {
            ast::TypeKind::Lambda(..) => true,
            ast::TypeKind::Ident(_) => is_parameter,
            _ => false,
        };
        if !bound.is_some_and(may_take_arguments) {
            return Syms::new();
        }
        let bound = if self.flags(sym).has(Flags::OPAQUE) { self.opaque_alias(sym) } else { self.type_of(sym) };
        self.constructor_params(self.as_bounds(bound).1)
    }

    fn make_header(&mut self, sym: Sym) -> Header {
        let scope = self.definitions[sym].scope;
        let kind = self.symbols[sym].kind;
        match self.definitions[sym].origin.clone() {
            Origin::Class(def) if kind == SymbolKind::Constructor => self.constructor_header(sym, &class_clauses(&def)),
            Origin::Def(def) if kind == SymbolKind::Constructor => {
                // The class's context bounds are every constructor's.
                let Origin::Class(class) = &self.definitions[self.owner(sym)].origin else { unreachable!() };
                let types = std::iter::once(ast::Clause::Types(class.type_params.clone()));
                self.constructor_header(sym, &types.chain(def.clauses.iter().cloned()).collect::<Vec<_>>())
            }
            Origin::Def(def) | Origin::DefaultGetter(def) => {
                let desugared = self.desugar(|desugarer| desugarer.context_bounds(&def.clauses));
                self.header_of(sym, scope, desugared.as_deref().unwrap_or(&def.clauses))
            }
            Origin::Class(def) if kind == SymbolKind::Class => self.type_header(sym, scope, &def.type_params),
            Origin::Type(def) if !def.params.is_empty() => self.type_header(sym, scope, &def.params),
            Origin::TypeParameter(param) if !param.params.is_empty() => self.type_header(sym, scope, &param.params),
            Origin::Export(path, target) if kind == SymbolKind::Method => self.forwarder_header(sym, path, target),
            Origin::ExtensionExport { qualifier, target } if kind == SymbolKind::Method => {
                self.extension_forwarder_header(sym, qualifier, target)
            }
            Origin::Export(_, target) if kind == SymbolKind::TypeParameter => {
                let params = self.type_params(target);
                let clauses = (!params.is_empty()).then_some(Clause { kind: ClauseKind::Types, params });
                Header { clauses: clauses.into_iter().collect(), scope }
            }
            _ if kind == SymbolKind::Setter => {
                let Symbol { partner, span, .. } = self.symbols[sym];
                let param =
                    self.new_symbol(known::VALUE, SymbolKind::Value, sym, Flags::PARAMETER | Flags::LOCAL, span);
                self.definitions[param].origin = partner.map_or(Origin::None, Origin::SameAs);
                Header { clauses: vec![Clause { kind: ClauseKind::Plain, params: [param].into() }], scope }
            }
            _ => Header { clauses: Vec::new(), scope },
        }
    }

    pub(crate) fn type_header(&mut self, owner: Sym, outside: ScopeId, params: &[ast::TypeParam]) -> Header {
        let scope = self.scopes.push_locals(outside, owner);
        let clauses = (!params.is_empty()).then(|| self.type_clause(owner, scope, params));
        Header { clauses: clauses.into_iter().collect(), scope }
    }

    fn header_of(&mut self, owner: Sym, outside: ScopeId, clauses: &[ast::Clause]) -> Header {
        let scope = self.scopes.push_locals(outside, owner);
        let clauses = clauses.iter().map(|clause| match clause {
            ast::Clause::Types(params) => self.type_clause(owner, scope, params),
            ast::Clause::Terms(clause) => self.term_clause(owner, scope, clause),
        });
        Header { clauses: clauses.collect(), scope }
    }

    /// A constructor shares its class's type parameters, and always has a clause that is not contextual.
    fn constructor_header(&mut self, constructor: Sym, clauses: &[ast::Clause]) -> Header {
        let class = self.header(self.owner(constructor));
        let mut clauses =
            self.desugar(|desugarer| desugarer.context_bounds(clauses)).unwrap_or_else(|| clauses.to_vec());
        clauses.retain(|clause| matches!(clause, ast::Clause::Terms(_)));
        let mut header = self.header_of(constructor, self.definitions[constructor].scope, &clauses);
        if header.plain_clauses().next().is_none() {
            header.clauses.insert(0, Clause { kind: ClauseKind::Plain, params: Arc::default() });
        }
        if let Some(types) = class.clauses.first() {
            header.clauses.insert(0, Clause { kind: ClauseKind::Types, params: types.params.clone() });
        }
        header
    }

    fn type_clause(&mut self, owner: Sym, scope: ScopeId, params: &[ast::TypeParam]) -> Clause {
        let params = params.iter().map(|param| {
            let flags = match param.variance {
                ast::Variance::Invariant => Flags::NONE,
                ast::Variance::Covariant => Flags::COVARIANT,
                ast::Variance::Contravariant => Flags::CONTRAVARIANT,
            };
            let sym = self.new_symbol(param.name, SymbolKind::TypeParameter, owner, flags, param.span);
            self.bind_parameter(sym, scope, Origin::TypeParameter(Arc::new(param.clone())))
        });
        Clause { kind: ClauseKind::Types, params: params.collect() }
    }

    fn term_clause(&mut self, owner: Sym, scope: ScopeId, clause: &ast::ParamClause) -> Clause {
        let (kind, contextual) = match clause.kind {
            ast::ClauseKind::Plain => (ClauseKind::Plain, Flags::NONE),
            ast::ClauseKind::Using => (ClauseKind::Using, Flags::GIVEN),
            ast::ClauseKind::Implicit => (ClauseKind::Implicit, Flags::IMPLICIT),
        };
        let params = clause.params.iter().map(|param| {
            let tpe = param.tpe.clone().unwrap_or_else(|| ast::TypeTree::new(ast::TypeKind::Error, param.span));
            let written = modifier_flags(&param.modifiers);
            let passing = match tpe.kind {
                ast::TypeKind::ByName(_) => Flags::BY_NAME,
                ast::TypeKind::Repeated(_) => Flags::REPEATED,
                // Substituting an inline argument for its parameter evaluates it at each use, as by-name does.
                _ => Flags::BY_NAME.when(written.has(Flags::INLINE)),
            };
            let flags =
                Flags::PARAMETER | Flags::LOCAL | contextual | passing | written.only(Flags::IMPLICIT | Flags::INLINE);
            let flags = flags | Flags::HAS_DEFAULT.when(param.default.is_some());
            let flags = flags | Flags::CONTEXT_BOUND.when(kind == ClauseKind::Using && written.has(Flags::SYNTHETIC));
            let sym = self.new_symbol(param.name, SymbolKind::Value, owner, flags, param.span);
            self.bind_parameter(sym, scope, Origin::Parameter(tpe))
        });
        Clause { kind, params: params.collect() }
    }

    pub(super) fn bind_parameter(&mut self, param: Sym, scope: ScopeId, origin: Origin) -> Sym {
        let definition = &mut self.definitions[param];
        (definition.origin, definition.scope) = (origin, scope);
        self.scopes.bind(scope, self.symbols[param].name, param);
        param
    }

    /// A copy of each parameter of the exported method.
    fn forwarder_header(&mut self, forwarder: Sym, path: Type, target: Sym) -> Header {
        let scope = self.scopes.push_locals(self.definitions[forwarder].scope, forwarder);
        let original = self.header(target);
        let clauses = original.clauses.iter().map(|clause| {
            let params = clause.params.iter().map(|&param| {
                let Symbol { name, kind, flags, .. } = self.symbols[param];
                let span = self.symbols[forwarder].span;
                let copy = self.new_symbol(name, kind, forwarder, flags.without(Flags::LIBRARY), span);
                self.bind_parameter(copy, scope, Origin::Export(path, param))
            });
            Clause { kind: clause.kind, params: params.collect() }
        });
        Header { clauses: clauses.collect(), scope }
    }
}
