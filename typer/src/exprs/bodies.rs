//! The right sides of definitions and the bodies of classes, typed on demand, and the walk that demands all of them.

use std::sync::Arc;

use riser_syntax::ast;

use crate::Typer;
use crate::calls::{ArgumentList, Usage};
use crate::model::*;
use crate::naming::{Entry, Lazy, Origin, ScopeId};

impl Typer {
    /// The body of a method or a secondary constructor, the right side of a lazy or inline val, or the `New` that makes
    /// an object. Abstract and native members have none, and a strict val's is among its block's or class's statements.
    pub fn body(&mut self, sym: Sym) -> Option<Expr> {
        let is_strict = self.is_kind(sym, SymbolKind::Value) && !self.flags(sym).has(Flags::LAZY | Flags::INLINE);
        let body = if is_strict { None } else { self.right_side(sym) };
        body.map(|body| self.expanded_body(sym, body))
    }

    pub(crate) fn right_side(&mut self, sym: Sym) -> Option<Expr> {
        // Inferring the type types the right side too.
        let ty = self.type_of(sym);
        if let Lazy::Done(body) = &self.definitions[sym].body {
            return body.clone();
        }
        let scope = self.right_side_scope(sym);
        let body = self.completing(sym, scope, |t| {
            let first = t.constraints.next_variable();
            let body = t.typed_right_side(sym, ty);
            t.finish_variables(first);
            body
        });
        self.definitions[sym].body = Lazy::Done(body.clone());
        body
    }

    fn right_side_scope(&mut self, sym: Sym) -> ScopeId {
        let outside = self.definitions[sym].scope;
        match self.symbols[sym].kind {
            SymbolKind::Value if !self.flags(sym).has(Flags::LOCAL) || self.flags(sym).has(Flags::GIVEN) => {
                self.scopes.push_locals(outside, sym)
            }
            SymbolKind::Value | SymbolKind::Object => outside,
            _ => self.header(sym).scope,
        }
    }

    fn typed_right_side(&mut self, sym: Sym, ty: Type) -> Option<Expr> {
        let Symbol { kind, flags, partner, span, .. } = self.symbols[sym];
        match self.definitions[sym].origin.clone() {
            Origin::Val(_) if flags.has(Flags::UNINITIALIZED) => None,
            Origin::Val(def) => Some(self.check(def.rhs.as_ref()?, ty)),
            Origin::Def(def) if kind == SymbolKind::Constructor => {
                Some(self.secondary_constructor(sym, def.rhs.as_ref()?))
            }
            Origin::Def(def) | Origin::DefaultGetter(def) => {
                let rhs = def.rhs.as_ref()?;
                let wrapped = self.with_method_to_return_from(rhs, ty);
                Some(self.check(wrapped.as_ref().unwrap_or(rhs), ty))
            }
            Origin::Export(path, target) if kind == SymbolKind::Method => Some(self.forwarder_body(sym, path, target)),
            Origin::ExtensionExport { qualifier, target } if kind == SymbolKind::Method => {
                Some(self.extension_forwarder_body(sym, qualifier, target))
            }
            Origin::Class(_) if kind == SymbolKind::Object => {
                let prefix = self.own_prefix(sym);
                let outer = (prefix != Type::NO_PREFIX).then(|| self.path_expr(prefix, span));
                let construction =
                    Construction { constructor: self.primary_constructor(partner?), outer, args: Vec::new() };
                Some(Expr::new(ExprKind::New(construction), ty, span))
            }
            _ => None,
        }
    }

    /// Types the right side of a definition whose type is to be inferred, keeps it, and returns its type.
    pub(crate) fn infer_body(&mut self, sym: Sym, rhs: &ast::Expr, expected: Type) -> Type {
        let scope = self.right_side_scope(sym);
        let first = self.constraints.next_variable();
        let body = self.in_scope(scope, |t| t.check(rhs, expected));
        self.finish_variables(first);
        let ty = body.ty;
        self.definitions[sym].body = Lazy::Done(Some(body));
        let is_local_value = self.flags(sym).has(Flags::LOCAL) && self.is_kind(sym, SymbolKind::Value);
        if is_local_value { ty } else { self.trusted(ty) }
    }

    fn secondary_constructor(&mut self, constructor: Sym, rhs: &ast::Expr) -> Expr {
        let whole = [ast::Stat::Expr(rhs.clone())];
        let stats = if let ast::ExprKind::Block(stats) = &rhs.kind { &stats[..] } else { &whole[..] };
        let Some((ast::Stat::Expr(call), rest)) = stats.split_first() else {
            return self.error(rhs.span, "a constructor must start with a call of `this`");
        };
        let (mut head, mut lists) = (call, Vec::new());
        while let ast::ExprKind::Apply(function, args) = &head.kind {
            lists.insert(0, ArgumentList::written(args, head.span));
            head = function;
        }
        if !matches!(head.kind, ast::ExprKind::This(None)) {
            return self.error(call.span, "a constructor must start with a call of `this`");
        }
        let own = self.own_type(self.owner(constructor));
        // There is no object yet, so the arguments see the parameters and what is around the class.
        let outside = self.header(self.owner(constructor)).scope;
        let scope = self.scopes.push_locals(outside, constructor);
        self.header(constructor)
            .term_params()
            .for_each(|param| self.scopes.bind(scope, self.symbols[param].name, param));
        let call = self.in_scope(scope, |t| t.construct(own, Usage::bare(call.span).with_lists(&lists), true));
        let rest = self.block(rest, Type::UNIT, rhs.span);
        Expr::block(vec![Statement::Expr(call)], rest, rhs.span)
    }

    /// What the primary constructor of `class` does.
    pub fn class_body(&mut self, class: Sym) -> Arc<ClassBody> {
        let body = self.typed_class_body(class);
        self.expanded_class_body(class, body)
    }

    /// The same before inline methods are expanded in it.
    pub(crate) fn typed_class_body(&mut self, class: Sym) -> Arc<ClassBody> {
        if let Some(body) = &self.definitions.class(class).body {
            return body.clone();
        }
        let constructor = self.primary_constructor(class);
        let scope = self.header(constructor).scope;
        let body = Arc::new(self.completing(class, scope, |t| {
            let parents = t.parent_calls(class);
            let mut statements = Vec::new();
            for entry in t.definitions.class(class).entries.clone() {
                t.statement(&entry, &mut statements);
            }
            ClassBody { parameter_fields: t.definitions.class(class).parameter_fields.clone(), parents, statements }
        }));
        self.definitions.class_mut(class).body = Some(body.clone());
        body
    }

    fn parent_calls(&mut self, class: Sym) -> Vec<Expr> {
        let bases = self.linearization(class);
        let written = self.definitions.class(class).written_parents.clone();
        let mut initialized = Vec::new();
        if let Some(superclass) = self.superclass(class).filter(|_| !self.flags(class).has(Flags::TRAIT)) {
            initialized.push(superclass);
            for &base in bases[1..].iter().rev() {
                if self.flags(base).has(Flags::TRAIT) && !base.is_top() && !self.derives_from(superclass, base) {
                    initialized.push(base);
                }
            }
        }
        for (parent, tree) in &written {
            let has_arguments = tree.args.iter().any(|args| !args.exprs.is_empty());
            if let Some(parent) =
                self.head_symbol(*parent).filter(|parent| has_arguments && !initialized.contains(parent))
            {
                let (class, parent) = (self.describe(class), self.describe(parent));
                self.error(
                    tree.span,
                    format!("{class} does not initialize {parent}, so it cannot pass arguments to it"),
                );
            }
        }
        let (own, span) = (self.own_type(class), self.symbols[class].span);
        let calls = initialized.into_iter().map(|base| {
            match written.iter().find(|(ty, _)| self.head_symbol(*ty) == Some(base)) {
                Some((ty, tree)) => self.initialize_parent(*ty, Some(tree), span),
                None => {
                    let ty = self.base_type(own, base).unwrap_or_else(|| self.own_type(base));
                    self.initialize_parent(ty, None, span)
                }
            }
        });
        calls.collect()
    }

    /// Checks a file's definitions in full, and returns its top-level classes.
    pub(crate) fn check_top_level(&mut self, entries: &[Entry]) -> Vec<Sym> {
        let class_of = |entry: &Entry| match *entry {
            Entry::Symbol(sym) => Some(self.symbols[sym].partner.unwrap_or(sym)),
            _ => None,
        };
        let classes: Vec<Sym> = entries.iter().filter_map(class_of).collect();
        for &class in classes.iter().filter(|&&class| self.flags(class).has(Flags::PACKAGE_OBJECT)).collect::<Vec<_>>()
        {
            self.elaborate_exports(class);
        }
        self.check_entries(entries);
        classes
    }

    fn check_entries(&mut self, entries: &[Entry]) {
        for entry in entries {
            match *entry {
                Entry::Symbol(sym) => self.check_definition(sym),
                Entry::Import(scope) => self.check_import(scope),
                Entry::Expr(..) => {}
            }
        }
    }

    pub(crate) fn check_class(&mut self, class: Sym) {
        let constructor = self.primary_constructor(class);
        self.linearization(class);
        self.self_type(class);
        self.check_signature(constructor);
        self.elaborate_exports(class);
        self.read_members(class);
        self.implement_deferred_givens(class);
        self.check_entries(&self.definitions.class(class).entries.clone());
        self.typed_class_body(class);
        // The getters of a constructor's defaults are members that no statement of the companion defines.
        let members: Vec<Sym> = self.definitions.class(class).members.symbols().collect();
        for member in members {
            if matches!(self.definitions[member].origin, Origin::DefaultGetter(_)) && self.name(member).starts_with('<')
            {
                self.right_side(member);
            }
        }
    }

    fn check_signature(&mut self, sym: Sym) {
        for param in self.header(sym).params() {
            self.type_of(param);
            self.check_signature(param);
        }
    }

    /// Demands everything about a definition, so that whatever is wrong with it is reported.
    pub(crate) fn check_definition(&mut self, sym: Sym) {
        let Symbol { kind, flags, partner, .. } = self.symbols[sym];
        self.check_annotations(sym);
        match kind {
            SymbolKind::Class => self.check_class(sym),
            SymbolKind::Object => partner.into_iter().for_each(|class| self.check_class(class)),
            SymbolKind::TypeMember => {
                self.check_signature(sym);
                self.type_of(sym);
                if flags.has(Flags::OPAQUE) {
                    self.opaque_alias(sym);
                }
            }
            SymbolKind::Value => _ = self.right_side(sym),
            _ => {
                self.check_signature(sym);
                self.right_side(sym);
            }
        }
    }

    /// An annotation's class must exist. Its arguments have no effect on a program, and are not typed.
    fn check_annotations(&mut self, sym: Sym) {
        let annotations = match &self.definitions[sym].origin {
            Origin::Val(def) => &def.modifiers.annotations,
            Origin::Def(def) => &def.modifiers.annotations,
            Origin::Class(def) => &def.modifiers.annotations,
            _ => return,
        };
        for annotation in annotations.clone() {
            self.in_scope(self.definitions[sym].scope, |t| t.any_kind_type(&annotation.tpe));
        }
    }
}
