//! The type of each kind of symbol: as written, as inherited, or as inferred from its right side.

use riser_syntax::ast;

use super::{Lazy, Origin};
use crate::Typer;
use crate::builtins::{Core, Family};
use crate::model::*;
use crate::types::Substitution;

impl Typer {
    /// The type of a value or object, the result of a method, the right side of an alias, or the bounds of an abstract
    /// type. It is `T` for a parameter `=> T`, and `Seq[T]` for `T*`.
    pub fn type_of(&mut self, sym: Sym) -> Type {
        // The owner's parents may mention a type member whose right side is looked up among what they bring.
        if matches!(self.definitions[sym].ty, Lazy::Pending) && self.is_kind(sym, SymbolKind::TypeMember) {
            self.symbols.enclosing_class(sym).into_iter().for_each(|class| _ = self.linearization(class));
        }
        match self.definitions[sym].ty {
            Lazy::Done(ty) => return ty,
            Lazy::Running => return self.cyclic_reference(sym),
            Lazy::Pending => self.definitions[sym].ty = Lazy::Running,
        }
        let ty = self.completing(sym, self.definitions[sym].scope, |t| t.complete_type(sym));
        self.definitions[sym].set_type(ty);
        ty
    }

    /// The type of one argument of `param`, which may be repeated.
    pub(crate) fn element_type(&mut self, param: Sym) -> Type {
        let ty = self.type_of(param);
        if self.flags(param).has(Flags::REPEATED) {
            self.split_application(ty).1.first().copied().unwrap_or(ty)
        } else {
            ty
        }
    }

    /// Whether the type of `sym` can be had without typing a body, which might be the one that is asking.
    pub(crate) fn has_known_type(&self, sym: Sym) -> bool {
        match (&self.definitions[sym].ty, &self.definitions[sym].origin) {
            (Lazy::Done(_), _) => true,
            (Lazy::Running, _) => false,
            (_, Origin::Val(def)) => def.tpe.is_some(),
            (_, Origin::Def(def)) => def.result.is_some(),
            _ => true,
        }
    }

    fn cyclic_reference(&mut self, sym: Sym) -> Type {
        let Symbol { kind, flags, span, .. } = self.symbols[sym];
        let message = match kind {
            // The bounds of an abstract type may well mention it.
            SymbolKind::TypeParameter | SymbolKind::TypeMember if !flags.has(Flags::ALIAS) => {
                self.caches.provisional_answers += 1;
                return self.wildcard();
            }
            SymbolKind::Method => format!("recursive {} needs a result type", self.describe(sym)),
            SymbolKind::Value if matches!(&self.definitions[sym].origin, Origin::Val(def) if def.tpe.is_none()) => {
                format!("recursive {} needs a type", self.describe(sym))
            }
            _ => format!("{} is defined in terms of itself", self.describe(sym)),
        };
        self.completing(sym, self.scope, |t| t.error(span, message)).ty
    }

    fn complete_type(&mut self, sym: Sym) -> Type {
        let Symbol { kind, owner, partner, .. } = self.symbols[sym];
        let header_scope = |t: &mut Typer| t.header(sym).scope;
        match self.definitions[sym].origin.clone() {
            _ if kind == SymbolKind::Constructor => Type::UNIT,
            _ if kind == SymbolKind::Package => self.singleton(Type::NO_PREFIX, sym),
            Origin::None => self.wildcard(),
            Origin::AnyRef => self.object_type(),
            Origin::Class(_) => self.own_type(partner.filter(|_| kind == SymbolKind::Object).unwrap_or(sym)),
            Origin::Val(def) => match &def.tpe {
                Some(tpe) => self.declared_value_type(tpe),
                None => self.inherited_or_inferred(sym, def.rhs.as_ref()),
            },
            Origin::Def(def) => {
                let scope = header_scope(self);
                match &def.result {
                    Some(tpe) => self.in_scope(scope, |t| t.declared_value_type(tpe)),
                    None => self.inherited_or_inferred(sym, def.rhs.as_ref()),
                }
            }
            Origin::DefaultGetter(def) => self.default_type(sym, &def),
            Origin::Parameter(tpe) => self.parameter_tree_type(&tpe),
            Origin::TypeParameter(param) => self.declared_bounds(sym, &param.bounds),
            Origin::Type(def) => match &def.rhs {
                Some(rhs) if self.flags(sym).has(Flags::ALIAS) => self.abstracted(sym, rhs),
                _ => self.declared_bounds(sym, &def.bounds),
            },
            Origin::SameAs(other) if self.flags(sym).has(Flags::PARAMETER_FIELD) => {
                let ty = self.type_of(other);
                self.field_paths(owner, ty)
            }
            Origin::SameAs(other) => self.type_of(other),
            Origin::SelfAlias(class) => self.this_type(class),
            Origin::Export(path, target) => self.forwarder_type(sym, path, target),
            Origin::ExtensionExport { qualifier, target } => self.extension_forwarder_type(sym, qualifier, target),
        }
    }

    fn parameter_tree_type(&mut self, tpe: &ast::TypeTree) -> Type {
        match &tpe.kind {
            ast::TypeKind::ByName(value) => self.parameter_tree_type(value),
            ast::TypeKind::Repeated(element) => {
                let element = self.value_type(element);
                self.core_type(Core::Seq, &[element])
            }
            _ => self.declared_value_type(tpe),
        }
    }

    fn declared_value_type(&mut self, tpe: &ast::TypeTree) -> Type {
        if matches!(tpe.kind, ast::TypeKind::Wildcard(_)) {
            return self.error(tpe.span, "a wildcard can only be the argument of a type").ty;
        }
        self.value_type(tpe)
    }

    /// A member with no written type has that of what it overrides, or else that of its right side.
    fn inherited_or_inferred(&mut self, sym: Sym, rhs: Option<&ast::Expr>) -> Type {
        let Symbol { owner, flags, kind, span, .. } = self.symbols[sym];
        let mut inherited = None;
        if !flags.has(Flags::PRIVATE | Flags::LOCAL) {
            let site = self.this_type(owner);
            for other in self.overridden(sym) {
                let ty = self.type_in_terms_of(site, other, sym);
                inherited = Some(inherited.map_or(ty, |nearer| self.glb(nearer, ty)));
            }
        }
        let may_be_constant = kind == SymbolKind::Value
            && flags.has(Flags::FINAL | Flags::INLINE)
            && !flags.has(Flags::MUTABLE | Flags::LAZY);
        let rhs = match (inherited, rhs) {
            (Some(ty), _) if !may_be_constant => return ty,
            (_, Some(rhs)) => rhs,
            (Some(ty), None) => return ty,
            (None, None) if kind == SymbolKind::Method => return Type::UNIT,
            (None, None) => return self.error(span, format!("{} needs a type", self.describe(sym))).ty,
        };
        let ty = self.infer_body(sym, rhs, inherited.unwrap_or(Type::UNKNOWN));
        match self.constant_of(ty).filter(|_| may_be_constant) {
            Some(constant) => self.literal_type(&constant),
            None => inherited.unwrap_or_else(|| self.definition_type(ty)),
        }
    }

    /// The type that a definition keeps, when its right side has type `ty`.
    pub(crate) fn definition_type(&mut self, ty: Type) -> Type {
        let widened = self.widen_inferred(ty);
        self.instantiated(widened)
    }

    /// A default's type is its parameter's, unless that depends on the method's type arguments, which the default
    /// itself may decide.
    fn default_type(&mut self, getter: Sym, def: &ast::DefDef) -> Type {
        let (Some(tpe), Some(rhs)) = (&def.result, &def.rhs) else { return Type::ERROR };
        let header = self.header(getter);
        let declared = self.in_scope(header.scope, |t| t.parameter_tree_type(tpe));
        let params: Vec<Sym> = header.type_params().collect();
        if !self.mentions_any_of(declared, &params) {
            return declared;
        }
        let exactly = |t: &mut Typer| Some(t.infer_body(getter, rhs, declared));
        let with_any_result = |t: &mut Typer| {
            let mut args = t.family_args(declared, Family::Function)?;
            args.pop();
            let expected = t.function_type(Family::Function, &args, Type::UNKNOWN);
            Some(t.infer_body(getter, rhs, expected))
        };
        let ty = self.attempt(exactly).or_else(|| self.attempt(with_any_result)).unwrap_or_else(|| {
            let expected = self.substitute(declared, &Substitution::of(&params, &vec![Type::UNKNOWN; params.len()]));
            self.infer_body(getter, rhs, expected)
        });
        self.definition_type(ty)
    }

    /// `tree` as a function of the type parameters of `sym`.
    fn abstracted(&mut self, sym: Sym, tree: &ast::TypeTree) -> Type {
        let header = self.header(sym);
        let body = self.in_scope(header.scope, |t| t.any_kind_type(tree));
        let params = self.type_params(sym);
        self.lambda_type(&params, body)
    }

    fn declared_bounds(&mut self, sym: Sym, bounds: &ast::Bounds) -> Type {
        let lower = bounds.lower.as_ref().map_or(Type::NOTHING, |tree| self.abstracted(sym, tree));
        let upper = bounds.upper.as_ref().map_or(Type::ANY, |tree| self.abstracted(sym, tree));
        if self.is_bounded_by(upper, sym, true) || self.is_bounded_by(lower, sym, false) {
            self.error(self.symbols[sym].span, format!("{} is its own bound", self.describe(sym)));
            return self.bounds_type(Type::ERROR, Type::ERROR);
        }
        self.bounds_type(lower, upper)
    }

    /// Whether following upper or lower bounds from `bound` comes to `sym`.
    fn is_bounded_by(&mut self, bound: Type, sym: Sym, upwards: bool) -> bool {
        match self.types.kind(bound) {
            TypeKind::Named(prefix, other) if other == sym => prefix == self.own_prefix(sym),
            TypeKind::Named(prefix, other) if !self.is_kind(other, SymbolKind::Class) => {
                let bounds = self.declared_type(prefix, other);
                let (lower, upper) = self.as_bounds(bounds);
                self.is_bounded_by(if upwards { upper } else { lower }, sym, upwards)
            }
            TypeKind::Applied(inner, _) | TypeKind::Lambda(_, inner) | TypeKind::Refined(inner, ..) => {
                self.is_bounded_by(inner, sym, upwards)
            }
            TypeKind::And(left, right) | TypeKind::Or(left, right) => {
                self.is_bounded_by(left, sym, upwards) || self.is_bounded_by(right, sym, upwards)
            }
            _ => false,
        }
    }

    /// What the opaque type `sym` stands for.
    pub(crate) fn opaque_alias(&mut self, sym: Sym) -> Type {
        let (Origin::Type(def), Lazy::Pending) =
            (self.definitions[sym].origin.clone(), &self.definitions[sym].opaque_alias)
        else {
            return if let Lazy::Done(ty) = self.definitions[sym].opaque_alias { ty } else { Type::ANY };
        };
        self.definitions[sym].opaque_alias = Lazy::Running;
        let ty = self.completing(sym, self.definitions[sym].scope, |t| {
            let ty = def.rhs.as_ref().map_or(Type::ERROR, |rhs| t.abstracted(sym, rhs));
            if t.expands_to(ty, sym) {
                return t.error(def.span, format!("{} is defined in terms of itself", t.describe(sym))).ty;
            }
            ty
        });
        self.definitions[sym].opaque_alias = Lazy::Done(ty);
        ty
    }

    /// Whether `ty` mentions the opaque type `sym`, directly or through other opaque types.
    fn expands_to(&mut self, ty: Type, sym: Sym) -> bool {
        match self.types.kind(ty) {
            TypeKind::Named(_, other) if other == sym => true,
            TypeKind::Named(_, other) if self.flags(other).has(Flags::OPAQUE) => {
                let aliased = self.opaque_alias(other);
                self.expands_to(aliased, sym)
            }
            kind => self.types.parts(kind).into_iter().any(|part| self.expands_to(part, sym)),
        }
    }
}
