//! Applications of the program's own type aliases.
//!
//! `Parser[Int]` is its expansion for every rule but one: to infer the `F` of an `F[A]`, the alias is tried first. So
//! the expansion gets an index of its own, by which the alias and its arguments can be found again. An alias
//! such as `Id[A] = A` has no expansion of its own, so it is found again in the definition of the value that has it.

use riser_syntax::ast;

use crate::Typer;
use crate::model::*;
use crate::naming::Origin;

#[derive(Clone, Copy)]
pub(crate) struct AliasApplication {
    /// The lambda that the alias stands for.
    pub(crate) alias: Type,
    pub(crate) args: TypeList,
    /// It may be the application of another alias.
    expansion: Type,
}

#[derive(Default)]
pub(crate) struct Aliases {
    applications: Map<Type, AliasApplication>,
    interned: Map<(Type, TypeList), Type>,
}

impl Typer {
    /// `expansion`, which is the lambda `alias` applied to `args`, as a type that remembers this if the lambda is
    /// what an alias of the program's stands for.
    pub(super) fn as_alias_application(&mut self, alias: Type, params: &[Sym], args: &[Type], expansion: Type) -> Type {
        let flags = self.flags(self.owner(params[0]));
        if !flags.has(Flags::ALIAS) || flags.has(Flags::LIBRARY) || args.contains(&Type::UNKNOWN) {
            return expansion;
        }
        let TypeKind::Lambda(_, body) = self.types.kind(alias) else { return expansion };
        if [body, expansion].iter().any(|&ty| !matches!(self.types.kind(ty), TypeKind::Applied(..))) {
            return expansion;
        }
        let key = (alias, self.types.intern_list(args));
        if let Some(&known) = self.aliases.interned.get(&key) {
            return known;
        }
        let ty = self.types.twin(expansion, args);
        self.aliases.interned.insert(key, ty);
        self.aliases.applications.insert(ty, AliasApplication { alias, args: key.1, expansion });
        ty
    }

    pub(crate) fn alias_application(&self, ty: Type) -> Option<AliasApplication> {
        if self.types.contains(ty, Contents::ALIAS) { self.aliases.applications.get(&ty).copied() } else { None }
    }

    /// The ways to write `ty` with an alias, from the one that was written to the last before its expansion.
    pub(super) fn alias_applications(&self, ty: Type) -> Vec<AliasApplication> {
        std::iter::successors(self.alias_application(ty), |outer| self.alias_application(outer.expansion)).collect()
    }

    /// The same alias, with `map` applied to it and to its arguments.
    pub(super) fn map_alias_application(
        &mut self,
        application: AliasApplication,
        map: &mut dyn FnMut(&mut Typer, Type) -> Type,
    ) -> Type {
        let args: Types = self.types.list(application.args).into_iter().map(|arg| map(self, arg)).collect();
        let alias = map(self, application.alias);
        self.applied(alias, &args)
    }

    /// If `expected` is `F[A]` for an `F` of which nothing is known, and the value or method `sym` is declared as
    /// an `Id[T]`, takes `F` to be `Id`, if its `actual` type then fits.
    pub(crate) fn suggest_identity_alias(&mut self, sym: Sym, actual: Type, expected: Type) {
        if self.types.contains(expected, Contents::VAR)
            && let TypeKind::Applied(constructor, args) = self.types.kind(expected)
            && self.types.slice(args).len() == 1
            && let Some(var) = self.open_variable(constructor)
            && !self.has_lower_bound(var)
            && let Some(alias) = self.declared_identity_alias(sym)
        {
            self.attempt(|t| (t.try_instance(var, alias) && t.is_subtype(actual, expected)).then_some(()));
        }
    }

    fn declared_identity_alias(&mut self, mut sym: Sym) -> Option<Type> {
        if let Origin::SameAs(param) = self.definitions[sym].origin {
            sym = param;
        }
        let tree = match &self.definitions[sym].origin {
            _ if self.flags(sym).has(Flags::LIBRARY) => None,
            Origin::Val(def) => def.tpe.clone(),
            Origin::Def(def) => def.result.clone(),
            Origin::Parameter(tpe) => Some(tpe.clone()),
            _ => None,
        }?;
        let ast::TypeKind::Apply(constructor, _) = &tree.kind else { return None };
        let scope = self.header(sym).scope;
        let alias = self.probe(|t| t.in_scope(scope, |t| t.any_kind_type(constructor)));
        let TypeKind::Lambda(params, body) = self.types.kind(alias) else { return None };
        (self.types.slice(params) == [body]).then_some(alias)
    }

    /// The arguments that two types give to one alias that takes a type constructor. Its expansion would not tell
    /// that constructor from the arguments that it is applied to.
    pub(super) fn shared_alias_arguments(&mut self, left: Type, right: Type) -> Option<Vec<(Type, Type)>> {
        let others = self.alias_applications(right);
        let (own, other) = self
            .alias_applications(left)
            .into_iter()
            .find_map(|own| Some((own, *others.iter().find(|other| other.alias == own.alias)?)))?;
        let is_higher = self.constructor_params(own.alias).into_iter().any(|param| !self.type_params(param).is_empty());
        is_higher.then(|| self.types.list(own.args).into_iter().zip(self.types.list(other.args)).collect())
    }
}
