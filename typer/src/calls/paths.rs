//! From a path to the expression that evaluates it: vals, objects, locals and `this`.

use riser_syntax::{Name, Span, ast};

use super::{Callee, Target};
use crate::model::*;
use crate::naming::{Namespace, Origin, Reference};
use crate::{Typer, known};

impl Typer {
    /// Whether `sym` has the same value whenever it is read, so that it can be part of a path.
    pub(crate) fn is_stable(&self, sym: Sym) -> bool {
        match (self.symbols[sym].kind, &self.definitions[sym].origin) {
            (SymbolKind::Object | SymbolKind::Package, _) => true,
            (SymbolKind::Value, _) => !self.flags(sym).has(Flags::MUTABLE | Flags::BY_NAME),
            (SymbolKind::Method, Origin::Export(_, target)) => self.is_stable(*target),
            _ => false,
        }
    }

    /// The path that `value` is, if it reads a final field of Java's, such as `System.out`. The library has each as a
    /// method of an object, without `()`.
    pub(crate) fn static_field(&mut self, value: &Expr) -> Option<Type> {
        let ExprKind::Call(Call { receiver: Receiver::Value(object), member, .. }) = &value.kind else { return None };
        let is_field = matches!(object.kind, ExprKind::Object(_))
            && self.is_kind(*member, SymbolKind::Method)
            && self.flags(*member).has(Flags::LIBRARY)
            && self.header(*member).clauses.is_empty()
            && self.qualified_name(*member).starts_with("java.");
        is_field.then(|| self.singleton(object.ty, *member))
    }

    /// Reads a val, var, parameter or object.
    pub(crate) fn read(&mut self, callee: &Callee, span: Span) -> Expr {
        let &Callee { prefix, sym, .. } = callee;
        let Symbol { flags, .. } = self.symbols[sym];
        let receiver = match &callee.target {
            Target::Receiver(Receiver::Value(receiver)) => Some(receiver),
            _ => None,
        };
        if let Some(this) = self.object_from_within(prefix, sym, span) {
            return this;
        }
        if flags.has(Flags::LOCAL) {
            return self.local(sym, span);
        }
        let effects =
            receiver.filter(|receiver| !self.is_pure(receiver)).map(|receiver| Statement::Expr(receiver.clone()));
        if flags.has(Flags::STATIC) {
            let object = Expr::new(ExprKind::Object(sym), self.singleton(Type::NO_PREFIX, sym), span);
            return Expr::block(effects.into_iter().collect(), object, span);
        }
        let declared = self.declared_type(prefix, sym);
        if flags.has(Flags::INLINE | Flags::FINAL) && effects.is_none() && !flags.has(Flags::LAZY | Flags::MUTABLE) {
            match self.types.kind(declared) {
                TypeKind::Constant(id) => return Expr::literal(self.types.constant(id).0.clone(), declared, span),
                TypeKind::Singleton(..) if flags.has(Flags::INLINE) => return self.path_expr(declared, span),
                _ => {}
            }
        }
        let is_path = self.is_stable(sym) && self.is_singleton(prefix) && declared != Type::ERROR;
        let ty = if is_path { self.singleton(prefix, sym) } else { declared };
        if self.refined_member(prefix, sym).is_some() {
            return self.read_refined(callee, ty, span);
        }
        callee.clone().call(Vec::new(), Vec::new(), ty, span)
    }

    /// The nearest object called `name`.
    pub(crate) fn object_named(&mut self, name: Name, span: Span) -> Expr {
        match self.lookup_where(name, Namespace::Term, span, |symbol| symbol.kind == SymbolKind::Object) {
            Some(object) => {
                let callee = self.callee(object, span);
                self.read(&callee, span)
            }
            None => self.not_found(name, Namespace::Term, span),
        }
    }

    /// The field `name` of `owner`, which is not applied even if it is a context function.
    pub(crate) fn stored_field(&mut self, owner: &ast::Expr, name: Name, span: Span) -> Expr {
        let owner = self.infer(owner);
        let mut fields = self.members(owner.ty, name, Namespace::Term);
        fields.retain(|field| self.is_kind(*field, SymbolKind::Value));
        match self.callees_of(&owner, owner.ty, fields).first() {
            Some(field) => self.read(field, span),
            None => self.select(owner, name, super::Usage::bare(span)),
        }
    }

    pub(crate) fn local(&mut self, sym: Sym, span: Span) -> Expr {
        if let Origin::SelfAlias(class) = self.definitions[sym].origin {
            return self.this_of(class, span);
        }
        if let Some(class) =
            self.symbols[sym].partner.filter(|&class| self.scopes.classes(self.scope).any(|c| c == class))
        {
            return self.this_of(class, span);
        }
        let declared = self.type_of(sym);
        let declared = self.resolve(declared);
        match self.types.kind(declared) {
            TypeKind::ByName(_) => {
                let thunk = Expr::new(ExprKind::Local(sym), self.upper(declared).unwrap_or(declared), span);
                self.call_member(thunk, known::APPLY, &[], Some(Vec::new()))
            }
            TypeKind::Constant(id) if self.flags(sym).has(Flags::INLINE) && !self.flags(sym).has(Flags::PARAMETER) => {
                Expr::literal(self.types.constant(id).0.clone(), declared, span)
            }
            _ if self.is_stable(sym) && declared != Type::ERROR => {
                Expr::new(ExprKind::Local(sym), self.singleton(Type::NO_PREFIX, sym), span)
            }
            _ => Expr::new(ExprKind::Local(sym), declared, span),
        }
    }

    pub(crate) fn splice_local(&mut self, sym: Sym, span: Span) -> ast::Expr {
        let local = self.local(sym, span);
        self.splice(local)
    }

    /// The expression that evaluates the path that is the singleton type `path`.
    pub(crate) fn path_expr(&mut self, path: Type, span: Span) -> Expr {
        match self.types.kind(path) {
            TypeKind::This(class) => self.this_of(class, span),
            TypeKind::Constant(id) => Expr::literal(self.types.constant(id).0.clone(), path, span),
            TypeKind::Singleton(prefix, sym) => self.object_from_within(prefix, sym, span).unwrap_or_else(|| {
                let callee = self.callee(Reference { prefix, sym }, span);
                self.read(&callee, span)
            }),
            _ if self.is_erroneous(path) => Expr::error(span),
            _ => self.error(span, format!("an instance of `{}` is needed here, and none is at hand", self.show(path))),
        }
    }

    /// In its own body an object's name means `this`, which is there before the object has finished initializing.
    fn object_from_within(&mut self, prefix: Type, sym: Sym, span: Span) -> Option<Expr> {
        let class = self.symbols[sym].partner.filter(|_| self.is_kind(sym, SymbolKind::Object))?;
        let is_inside = self.scopes.classes(self.scope).any(|inside| inside == class);
        (is_inside && self.singleton(prefix, sym) == self.this_type(class)).then(|| self.this_of(class, span))
    }

    /// `this` of an enclosing class. A static object is reached by its name, which needs no capture.
    pub(crate) fn this_of(&mut self, class: Sym, span: Span) -> Expr {
        let kind = match self.symbols[class].partner {
            Some(object) if self.flags(object).has(Flags::STATIC) => ExprKind::Object(object),
            _ => ExprKind::This(class),
        };
        Expr::new(kind, self.this_type(class), span)
    }

    pub(crate) fn this_expr(&mut self, class: Option<Name>, span: Span) -> Expr {
        self.enclosing_class_named(class, span).map_or(Expr::error(span), |class| self.this_of(class, span))
    }

    /// The class that `this` means. For a top-level definition it is that of the object that holds it.
    pub(super) fn innermost_class(&self) -> Option<Sym> {
        let is_holder =
            |&owner: &Sym| self.flags(owner).has_all(Flags::PACKAGE_OBJECT | Flags::OBJECT_CLASS | Flags::SYNTHETIC);
        let holder = || self.symbols.enclosing_class(self.scopes[self.scope].owner).filter(is_holder);
        self.scopes.classes(self.scope).next().or_else(holder)
    }

    pub(super) fn enclosing_class_named(&mut self, name: Option<Name>, span: Span) -> Option<Sym> {
        let class = match name {
            Some(name) => self.scopes.classes(self.scope).find(|&class| self.symbols[class].name == name),
            None => self.innermost_class(),
        };
        match (class, name) {
            (None, Some(name)) => _ = self.error(span, format!("`{}` is not an enclosing class", self.text(name))),
            (None, None) => _ = self.error(span, "there is no `this` here, outside the body of a class"),
            _ => {}
        }
        class
    }
}
