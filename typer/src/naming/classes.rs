//! Completing a class, in steps that are each taken only when needed: its members, its parents and its self type.

use std::sync::Arc;

use riser_syntax::{Name, ast};

use super::namer::{class_clauses, modifier_flags, secondary_constructors};
use super::{Derived, Home, Lazy, Namer, Namespace, Origin, ScopeId, ScopeKind, Syms};
use crate::builtins::Core;
use crate::model::*;
use crate::{Typer, known};

impl Typer {
    pub(crate) fn class_def(&self, class: Sym) -> Option<Arc<ast::ClassDef>> {
        if let Origin::Class(def) = &self.definitions[class].origin { Some(def.clone()) } else { None }
    }

    /// Enters the members of `class`, if that has not been done, and returns the scope of its body.
    pub(crate) fn enter_members(&mut self, class: Sym) -> ScopeId {
        if let Some(scope) = self.definitions.class(class).body_scope {
            return scope;
        }
        let outside = self.header(class).scope;
        let mut scope = self.scopes.push(outside, ScopeKind::Class(class), class);
        let def = self.class_def(class);
        if let Some(ast::SelfType { name: Some(name), span, .. }) =
            def.as_ref().and_then(|d| d.template.self_type.clone())
        {
            scope = self.scopes.push_locals(scope, class);
            self.scopes[scope].shares_level = true;
            let alias = self.new_symbol(name, SymbolKind::Value, class, Flags::LOCAL | Flags::SYNTHETIC, span);
            self.definitions[alias].origin = Origin::SelfAlias(class);
            self.scopes.bind(scope, name, alias);
        }
        self.definitions.class_mut(class).body_scope = Some(scope);
        self.completing(class, scope, |t| {
            t.enter_constructor(class, def.as_ref(), outside);
            if let Some(def) = def {
                let entries = Namer::new(t, Home::Class(class), scope, Flags::NONE).enter_all(&def.template.body);
                t.definitions.class_mut(class).entries = entries;
                t.enter_synthetic_members(class, &def, scope);
            }
        });
        scope
    }

    /// Enters the primary constructor, and a field for each of its parameters.
    fn enter_constructor(&mut self, class: Sym, def: Option<&Arc<ast::ClassDef>>, outside: ScopeId) {
        let flags = def.map_or(Flags::NONE, |def| modifier_flags(&def.constructor_modifiers));
        let constructor =
            self.new_symbol(known::CONSTRUCTOR, SymbolKind::Constructor, class, flags, self.symbols[class].span);
        self.definitions.class_mut(class).constructor = Some(constructor);
        self.definitions[constructor].scope = outside;
        if let Some(def) = def {
            self.definitions[constructor].origin = Origin::Class(def.clone());
            self.definitions[constructor].within = def.constructor_modifiers.within.map(|within| within.name);
            for param in self.header(constructor).term_params() {
                self.enter_parameter_field(class, def, param);
            }
        }
        self.definitions.class_mut(class).members.add(known::CONSTRUCTOR, constructor);
    }

    fn enter_parameter_field(&mut self, class: Sym, def: &ast::ClassDef, param: Sym) {
        let Symbol { name, span, flags: own, .. } = self.symbols[param];
        let find = |clause: &ast::ParamClause| {
            clause.params.iter().find(|tree| tree.name == name).map(|t| t.modifiers.clone())
        };
        let modifiers = def.clauses.iter().find_map(find).unwrap_or_default();
        let is_element = def.modifiers.has(ast::Flags::CASE) && def.clauses.first().and_then(find).is_some();
        let is_member = is_element || modifiers.has(ast::Flags::VAL | ast::Flags::VAR);
        let flags = modifier_flags(&modifiers)
            | own.only(Flags::BY_NAME | Flags::REPEATED | Flags::GIVEN | Flags::IMPLICIT)
            | Flags::PARAMETER_FIELD
            | (Flags::PRIVATE | Flags::THIS_ONLY).when(!is_member);
        let field = self.new_symbol(name, SymbolKind::Value, class, flags, span);
        self.definitions[field].origin = Origin::SameAs(param);
        self.definitions[field].within = modifiers.within.map(|within| within.name);
        let info = self.definitions.class_mut(class);
        info.members.add(name, field);
        info.parameter_fields.push(field);
        let scope = self.scope;
        Namer::new(self, Home::Class(class), scope, Flags::NONE).enter_setter(field, &modifiers);
    }

    /// Whether `def` is written as a value class. Its parents cannot be resolved yet when that matters.
    pub(crate) fn is_written_as_value_class(&self, def: &ast::ClassDef) -> bool {
        def.template.parents.first().is_some_and(|parent| {
            matches!(parent.tpe.kind, ast::TypeKind::Ident(name) | ast::TypeKind::Select(_, name) if name == self.symbols[Sym::ANY_VAL].name)
        })
    }

    fn enter_synthetic_members(&mut self, class: Sym, def: &Arc<ast::ClassDef>, scope: ScopeId) {
        let extends_any_val = self.is_written_as_value_class(def);
        let mut derived = Vec::new();
        if def.modifiers.has(ast::Flags::CASE) || extends_any_val && def.kind == ast::ClassKind::Class {
            let names = self.desugar(|desugarer| desugarer.derived_names(def));
            derived.extend(names.into_iter().map(|name| (name, Derived::Member(def.clone(), extends_any_val))));
        }
        if let Some(companion) = self.companion_class(class).and_then(|companion| self.class_def(companion)) {
            if companion.modifiers.has(ast::Flags::CASE) {
                let names = [known::UNAPPLY, known::TO_STRING, known::APPLY];
                derived.extend(names.map(|name| (name, Derived::CompanionMember(companion.clone()))));
            }
            let mut namer = Namer::new(self, Home::Class(class), scope, Flags::NONE);
            namer.enter_default_getters(known::CONSTRUCTOR, &class_clauses(&companion));
            for constructor in secondary_constructors(&companion) {
                let types =
                    (!companion.type_params.is_empty()).then(|| ast::Clause::Types(companion.type_params.clone()));
                let clauses: Vec<_> = types.into_iter().chain(constructor.clauses.iter().cloned()).collect();
                namer.enter_default_getters(known::CONSTRUCTOR, &clauses);
            }
        }
        self.definitions.class_mut(class).derived.extend(derived);
    }

    fn derived_tree(&mut self, name: Name, derived: Derived) -> Option<Arc<ast::DefDef>> {
        let stat = self.desugar(|desugarer| match derived {
            Derived::Tree(def) => Some(ast::Stat::Def(def)),
            Derived::Member(class, is_value_class) => desugarer.derived_member(&class, is_value_class, name),
            Derived::CompanionMember(class) => desugarer.derived_companion_member(&class, name),
        });
        if let Some(ast::Stat::Def(def)) = stat { Some(def) } else { None }
    }

    /// Enters a synthetic member, unless the class has its own or inherits one that was written on purpose.
    /// One that `repeats_header` has types from a case class's header, which the members of `class` must not hide.
    fn enter_derived(&mut self, class: Sym, def: &Arc<ast::DefDef>, repeats_header: bool) {
        let (scope, mut outside) = (self.enter_members(class), self.header(class).scope);
        // An import may stand between a case class and its companion.
        if matches!(def.name, known::APPLY | known::UNAPPLY)
            && let Some(case_class) = self.companion_class(class)
        {
            outside = self.definitions[case_class].scope;
        }
        let own_scope = if repeats_header { self.scopes.push(outside, ScopeKind::This(class), class) } else { scope };
        let member = Namer::new(self, Home::Class(class), own_scope, Flags::NONE).create_def(def, Flags::NONE);
        let site = self.this_type(class);
        let own = self.definitions.class(class).members.get(def.name);
        // Only one overload of `copy` can have defaults.
        let has_defaults =
            |t: &mut Typer, other| t.header(other).term_params().any(|param| t.flags(param).has(Flags::HAS_DEFAULT));
        let mut replaced = own
            .into_iter()
            .any(|other| def.name == known::COPY && has_defaults(self, other) || self.matches(site, other, member));
        for other in self.overridden(member) {
            let owner = self.owner(other);
            let is_default = [Core::Object, Core::Product, Core::Equals].iter().any(|&core| self.is_core(owner, core));
            // This one came late to `Product`, so an unrelated method of its name is taken for an accident.
            let is_accident = def.name == known::PRODUCT_ELEMENT_NAME && {
                let product = self.core(Core::Product);
                !self.derives_from(owner, product)
            };
            replaced |= !is_default && !is_accident && !self.flags(other).has(Flags::DEFERRED | Flags::SYNTHETIC);
        }
        if !replaced {
            // The defaults of `apply` are the program's own code, and see the companion's members.
            let scope = if def.name == known::APPLY { scope } else { own_scope };
            Namer::new(self, Home::Class(class), scope, Flags::NONE).bind_def(member, def);
        }
    }

    /// The members called `name` that `class` itself declares.
    pub(crate) fn declared(&mut self, class: Sym, name: Name, namespace: Namespace) -> Syms {
        self.enter_members(class);
        self.elaborate_exports(class);
        self.read_member(class, name);
        while namespace == Namespace::Term
            && let Some(index) = self.definitions.class(class).derived.iter().position(|derived| derived.0 == name)
        {
            let (_, derived) = self.definitions.class_mut(class).derived.remove(index);
            let repeats_header = !matches!(derived, Derived::Tree(_));
            if let Some(def) = self.derived_tree(name, derived) {
                self.enter_derived(class, &def, repeats_header);
            }
        }
        let mut members = self.definitions.class(class).members.get(name);
        if !members.is_empty() {
            members.retain(|member| namespace.holds(&self.symbols[*member]));
        }
        members
    }

    /// Everything that `class` itself declares, parameter fields first and then, but for the library's
    /// methods and classes, in source order.
    pub fn declarations(&mut self, class: Sym) -> Vec<Sym> {
        self.read_members(class);
        self.elaborate_exports(class);
        while let Some(name) = self.definitions.class(class).derived.first().map(|derived| derived.0) {
            self.declared(class, name, Namespace::Term);
        }
        self.definitions.class(class).members.symbols().collect()
    }

    pub fn primary_constructor(&mut self, class: Sym) -> Sym {
        self.enter_members(class);
        self.definitions.class(class).constructor.expect("entering a class's members makes its constructor")
    }

    /// The symbols that are defined next to `sym`, with the same name.
    fn namesakes(&mut self, sym: Sym) -> Syms {
        let Symbol { name, owner, flags, .. } = self.symbols[sym];
        if flags.has(Flags::LOCAL) {
            let locals =
                self.scopes.chain(self.definitions[sym].scope).find_map(|scope| match &self.scopes[scope].kind {
                    ScopeKind::Locals(bindings) => Some(bindings.get(name)),
                    _ => None,
                });
            return locals.unwrap_or_default();
        }
        match self.symbols[owner].kind {
            SymbolKind::Package => {
                let (file, mut all) = (self.symbols[sym].span.file, self.package_symbols(owner, name));
                all.retain(|other| {
                    [file, riser_syntax::Span::NONE.file].contains(&self.symbols[*other].span.file)
                        || file == riser_syntax::Span::NONE.file
                });
                all
            }
            SymbolKind::Class if flags.has(Flags::OPAQUE) && self.flags(owner).has(Flags::PACKAGE_OBJECT) => {
                self.package_symbols(self.owner(owner), name)
            }
            SymbolKind::Class => {
                self.read_member(owner, name);
                self.definitions.class(owner).members.get(name)
            }
            _ => Syms::new(),
        }
    }

    /// The companion object of a class or of an abstract or opaque type.
    pub(crate) fn companion(&mut self, sym: Sym) -> Option<Sym> {
        if self.flags(sym).has(Flags::OBJECT_CLASS) {
            return None;
        }
        self.namesakes(sym).into_iter().find(|&other| self.is_kind(other, SymbolKind::Object))
    }

    /// The class whose companion is the object with this class.
    pub fn companion_class(&mut self, object_class: Sym) -> Option<Sym> {
        if !self.flags(object_class).has(Flags::OBJECT_CLASS) {
            return None;
        }
        self.namesakes(object_class).into_iter().find(|&other| self.is_kind(other, SymbolKind::Class))
    }

    /// The parents of `class`, each a class type. The first is not a trait.
    pub(crate) fn parents(&mut self, class: Sym) -> Arc<[Type]> {
        match &self.definitions.class(class).parents {
            Lazy::Done(parents) => return parents.clone(),
            Lazy::Running => {
                self.caches.provisional_answers += 1;
                return Arc::default();
            }
            Lazy::Pending => self.definitions.class_mut(class).parents = Lazy::Running,
        }
        let constructor = self.primary_constructor(class);
        let scope = self.header(constructor).scope;
        self.completing(class, scope, |t| {
            let trees = t.class_def(class).map(|def| def.template.parents.clone()).unwrap_or_default();
            let written: Vec<Type> = trees.iter().map(|tree| t.parent_type(tree, Type::UNKNOWN)).collect();
            t.set_parents(class, &trees, &written)
        })
    }

    /// Checks the written parents of `class`, and adds those that the language implies.
    pub(crate) fn set_parents(&mut self, class: Sym, trees: &[ast::Constructor], written: &[Type]) -> Arc<[Type]> {
        let mut parents = Vec::new();
        for (tree, &ty) in trees.iter().zip(written) {
            match self.checked_parent(class, ty, tree) {
                Some(parent) => {
                    self.definitions.class_mut(class).written_parents.push((parent, tree.clone()));
                    parents.push(self.field_paths(class, parent));
                }
                None => self.definitions.class_mut(class).has_broken_parent = true,
            }
        }
        let flags = self.flags(class);
        let first = parents.first().and_then(|&parent| self.head_symbol(parent));
        if self.is_core(class, Core::Object) {
            parents = vec![Type::ANY, Type::MATCHABLE];
        } else if first.is_none_or(|first| self.flags(first).has(Flags::TRAIT)) {
            parents.insert(0, self.object_type());
        }
        if flags.has(Flags::CASE) {
            parents.extend([Core::Product, Core::Serializable].map(|core| self.core_type(core, &[])));
        }
        let parents: Arc<[Type]> = parents.into();
        self.definitions.class_mut(class).parents = Lazy::Done(parents.clone());
        parents
    }

    fn checked_parent(&mut self, class: Sym, ty: Type, tree: &ast::Constructor) -> Option<Type> {
        let mut ty = ty;
        while let TypeKind::Refined(parent, ..) = self.types.kind(ty) {
            ty = parent;
        }
        let message = match self.class_parts(ty) {
            None if self.is_erroneous(ty) => return None,
            None => format!("`{}` is not a class or a trait, so it cannot be extended", self.show(ty)),
            Some(parts) if self.linearization(parts.class).contains(&class) => {
                format!("{} extends itself", self.describe(class))
            }
            Some(_) => return Some(ty),
        };
        self.error(tree.span, message);
        None
    }

    /// `ty` with the fields of `class` in place of the parameters of its constructor.
    pub(super) fn field_paths(&mut self, class: Sym, ty: Type) -> Type {
        if !self.types.contains(ty, Contents::LOCAL) {
            return ty;
        }
        let (this, mut substitution) = (self.this_type(class), crate::types::Substitution::default());
        let constructor = self.primary_constructor(class);
        for (param, field) in
            self.header(constructor).term_params().zip(self.definitions.class(class).parameter_fields.clone())
        {
            substitution.bind(param, self.singleton(this, field));
        }
        self.substitute(ty, &substitution)
    }

    /// What is known of `this` in `class`: its own type, and the self type that it declares.
    pub(crate) fn self_type(&mut self, class: Sym) -> Type {
        if let Lazy::Done(ty) = self.definitions.class(class).self_type {
            return ty;
        }
        let mut ty = self.own_type(class);
        if let Some(tree) = self.class_def(class).and_then(|def| def.template.self_type.as_ref()?.tpe.clone()) {
            if let Lazy::Running = std::mem::replace(&mut self.definitions.class_mut(class).self_type, Lazy::Running) {
                return ty;
            }
            let scope = self.header(class).scope;
            let declared = self.completing(class, scope, |t| t.value_type(&tree));
            ty = self.and(ty, declared);
        }
        self.definitions.class_mut(class).self_type = Lazy::Done(ty);
        ty
    }
}
