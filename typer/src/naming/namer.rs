//! Entering definitions: each gets a symbol in its class, package or block, and nothing is typed.

use std::sync::Arc;

use riser_syntax::operator::is_right_associative;
use riser_syntax::{Name, Span, ast};

use super::{ClassInfo, Lazy, Origin, ScopeId, ScopeKind};
use crate::desugar::Place;
use crate::model::*;
use crate::{Typer, known};

/// A statement that has been entered.
#[derive(Clone)]
pub(crate) enum Entry {
    Symbol(Sym),
    Expr(ast::Expr, ScopeId),
    Import(ScopeId),
}

/// Where definitions go.
#[derive(Clone, Copy)]
pub(crate) enum Home {
    Package(Sym),
    Class(Sym),
    Block(ScopeId),
}

pub(crate) struct Namer<'t> {
    t: &'t mut Typer,
    home: Home,
    /// The scope of the next statement. Each import opens a new one.
    scope: ScopeId,
    /// Flags that every definition gets.
    flags: Flags,
    entries: Vec<Entry>,
    /// How many of the entries come from nested packages. They stand first.
    nested_entries: usize,
    /// The class of the object that holds the top-level definitions other than classes, once there is one.
    file_class: Option<Sym>,
}

const MODIFIERS: [(ast::Flags, Flags); 18] = [
    (ast::Flags::PRIVATE, Flags::PRIVATE),
    (ast::Flags::PROTECTED, Flags::PROTECTED),
    (ast::Flags::THIS, Flags::THIS_ONLY),
    (ast::Flags::ABSTRACT, Flags::ABSTRACT),
    (ast::Flags::FINAL, Flags::FINAL),
    (ast::Flags::SEALED, Flags::SEALED),
    (ast::Flags::OVERRIDE, Flags::OVERRIDE),
    (ast::Flags::IMPLICIT, Flags::IMPLICIT),
    (ast::Flags::LAZY, Flags::LAZY),
    (ast::Flags::INLINE, Flags::INLINE),
    (ast::Flags::TRANSPARENT, Flags::TRANSPARENT),
    (ast::Flags::OPAQUE, Flags::OPAQUE),
    (ast::Flags::CASE, Flags::CASE),
    (ast::Flags::VAR, Flags::MUTABLE),
    (ast::Flags::PACKAGE, Flags::PACKAGE_OBJECT),
    (ast::Flags::GIVEN, Flags::GIVEN),
    (ast::Flags::SYNTHETIC.with(ast::Flags::DERIVED), Flags::SYNTHETIC),
    (ast::Flags::ENUM, Flags::ENUM),
];

/// The flags that modifiers stand for. The annotations that matter are known by their names, to load no class.
pub(super) fn modifier_flags(modifiers: &ast::Modifiers) -> Flags {
    if modifiers.flags == ast::Flags::NONE && modifiers.annotations.is_empty() {
        return Flags::NONE;
    }
    let written = MODIFIERS.iter().filter(|(modifier, _)| modifiers.has(*modifier));
    let mut flags = written.fold(Flags::NONE, |flags, (_, flag)| flags | *flag);
    for annotation in &modifiers.annotations {
        flags |= match annotation.tpe.kind {
            ast::TypeKind::Ident(name) | ast::TypeKind::Select(_, name) => match name {
                known::NATIVE => Flags::NATIVE,
                known::NOINLINE => Flags::NOINLINE,
                known::TAILREC => Flags::TAILREC,
                _ => Flags::NONE,
            },
            _ => Flags::NONE,
        };
    }
    flags.without(Flags::PRIVATE.when(modifiers.within.is_some()))
}

impl<'t> Namer<'t> {
    pub(crate) fn new(t: &'t mut Typer, home: Home, scope: ScopeId, flags: Flags) -> Namer<'t> {
        Namer { t, home, scope, flags, entries: Vec::new(), nested_entries: 0, file_class: None }
    }

    pub(crate) fn enter_all(mut self, stats: &[ast::Stat]) -> Vec<Entry> {
        let place = match self.home {
            Home::Package(_) => Place::TopLevel,
            Home::Class(_) => Place::Member,
            Home::Block(_) => Place::Local,
        };
        let stats = self.t.desugar(|desugarer| desugarer.statements(stats, place));
        for stat in stats.iter() {
            self.enter(stat);
            if let ast::Stat::Class(def) = stat
                && needs_companion(def, &stats)
            {
                self.enter_class(&empty_object(def.name, def.span));
            }
        }
        // The object that holds the top-level definitions stands at the end of its file, after every import.
        if let Some(class) = self.file_class {
            let members: Vec<Sym> = self.t.definitions.class(class).members.symbols().collect();
            for member in members {
                self.t.definitions[member].scope = self.scope;
            }
        }
        self.entries
    }

    fn enter(&mut self, stat: &ast::Stat) {
        match stat {
            ast::Stat::Expr(expr) if matches!(self.home, Home::Package(_)) => {
                self.t.error(expr.span, "an expression cannot stand at the top level: put it in a `@main` method");
            }
            ast::Stat::Expr(expr) => self.entries.push(Entry::Expr(expr.clone(), self.scope)),
            ast::Stat::Val(def) => self.enter_val(def, Flags::NONE),
            ast::Stat::Def(def) => match self.home {
                Home::Class(class) if def.modifiers.has(ast::Flags::DERIVED) => {
                    self.t.definitions.class_mut(class).derived.push((def.name, super::Derived::Tree(def.clone())));
                }
                _ => _ = self.enter_def(def, Flags::NONE),
            },
            ast::Stat::Type(def) => self.enter_type(def),
            ast::Stat::Class(def) => _ = self.enter_class(def),
            ast::Stat::Given(def) => self.enter_given(def),
            ast::Stat::Extension(extension) => self.enter_extension(extension),
            ast::Stat::Import(import) => {
                let owner = self.t.scopes[self.scope].owner;
                self.scope = self.t.scopes.push(self.scope, ScopeKind::Import(import.clone(), Lazy::Pending), owner);
                self.entries.push(Entry::Import(self.scope));
            }
            ast::Stat::Export(export) => self.enter_export(export, None),
            ast::Stat::Package(package) => self.enter_package(package),
            ast::Stat::Unread(unread) => self.t.put_off(unread, self.home, self.scope),
            ast::Stat::Pattern(_) => unreachable!("pattern definitions are desugared"),
        }
    }

    /// Makes a symbol that belongs to the home, without binding its name.
    fn create(&mut self, name: Name, kind: SymbolKind, flags: Flags, origin: Origin, span: Span) -> Sym {
        let stands_alone = matches!(kind, SymbolKind::Class | SymbolKind::Object);
        let (owner, place) = match self.home {
            Home::Package(package) if stands_alone => (package, Flags::STATIC),
            Home::Package(package) => (self.file_class(package, span), Flags::NONE),
            Home::Class(class) => {
                let in_static_object = self.t.flags(class).has_all(Flags::STATIC | Flags::OBJECT_CLASS);
                (class, Flags::STATIC.when(stands_alone && in_static_object))
            }
            Home::Block(scope) => (self.t.scopes[scope].owner, Flags::LOCAL),
        };
        let sym = self.t.new_symbol(name, kind, owner, flags | place | self.flags, span);
        let definition = &mut self.t.definitions[sym];
        (definition.origin, definition.scope) = (origin, self.scope);
        if kind == SymbolKind::Class {
            definition.class = Some(Box::<ClassInfo>::default());
        }
        sym
    }

    fn bind(&mut self, sym: Sym, modifiers: &ast::Modifiers) {
        let Symbol { name, owner, flags, .. } = self.t.symbols[sym];
        self.t.definitions[sym].within = modifiers.within.map(|within| within.name);
        match self.home {
            Home::Block(scope) => self.t.scopes.bind(scope, name, sym),
            Home::Class(class) => self.t.definitions.class_mut(class).members.add(name, sym),
            Home::Package(package) => {
                self.t.packages.enter(package, name, sym);
                if flags.has(Flags::GIVEN | Flags::IMPLICIT) && !self.t.symbols[sym].is_type() {
                    self.t.packages.enter_given(package, sym);
                }
                if owner != package {
                    let info = self.t.definitions.class_mut(owner);
                    info.members.add(name, sym);
                    return info.entries.push(Entry::Symbol(sym));
                }
            }
        }
        self.entries.push(Entry::Symbol(sym));
    }

    fn file_class(&mut self, package: Sym, span: Span) -> Sym {
        if let Some(class) = self.file_class {
            return class;
        }
        let stem = std::path::Path::new(self.t.sources.path(span.file)).file_stem().unwrap_or_default();
        let name = format!("{}$package", stem.to_string_lossy());
        let def = empty_object(self.t.names.intern(&name), span);
        let (object, class) = self.create_object(&def, Flags::PACKAGE_OBJECT | Flags::SYNTHETIC);
        debug_assert_eq!(self.t.owner(class), package);
        self.t.enter_members(class);
        self.entries.push(Entry::Symbol(object));
        *self.file_class.insert(class)
    }

    fn enter_val(&mut self, def: &Arc<ast::ValDef>, extra: Flags) {
        let mut flags = modifier_flags(&def.modifiers) | extra;
        match &def.rhs {
            None if matches!(self.home, Home::Class(_)) => flags |= Flags::DEFERRED,
            None => _ = self.t.error(def.span, format!("`{}` needs a value here", self.t.text(def.name))),
            Some(rhs) if flags.has(Flags::MUTABLE) && def.tpe.is_some() && self.leaves_unset(rhs) => {
                flags |= Flags::UNINITIALIZED
            }
            Some(_) => {}
        }
        let sym = self.create(def.name, SymbolKind::Value, flags, Origin::Val(def.clone()), def.span);
        if self.t.flags(sym).has(Flags::LIBRARY)
            && self.t.flags(self.t.owner(sym)).has(Flags::OBJECT_CLASS)
            && is_alias(def)
        {
            self.t.symbols[sym].flags |= Flags::INLINE;
        }
        // A constant needs no field, so it has its value before any initializer has run.
        if def.tpe.is_none() && is_alias(def) && !flags.has(Flags::LAZY) {
            self.t.symbols[sym].flags |= Flags::INLINE;
        }
        self.bind(sym, &def.modifiers);
        self.enter_setter(sym, &def.modifiers);
    }

    /// Whether `rhs` leaves a var with its default value, as `_` and `uninitialized` do for a member.
    fn leaves_unset(&self, rhs: &ast::Expr) -> bool {
        !matches!(self.home, Home::Block(_))
            && (matches!(rhs.kind, ast::ExprKind::Ident(known::WILDCARD))
                || self.t.is_marker(rhs, known::UNINITIALIZED, self.scope))
    }

    /// Gives a member that is a var its `name_=`.
    pub(super) fn enter_setter(&mut self, var: Sym, modifiers: &ast::Modifiers) {
        let Symbol { name, flags, span, .. } = self.t.symbols[var];
        if flags.has(Flags::MUTABLE) && !flags.has(Flags::LOCAL) {
            let name = self.t.suffixed(name, "_=");
            let shared = Flags::PRIVATE | Flags::THIS_ONLY | Flags::PROTECTED | Flags::DEFERRED | Flags::FINAL;
            let flags = flags.only(shared | Flags::OVERRIDE) | Flags::SYNTHETIC;
            let setter = self.create(name, SymbolKind::Setter, flags, Origin::None, span);
            self.t.definitions[setter].set_type(Type::UNIT);
            (self.t.symbols[var].partner, self.t.symbols[setter].partner) = (Some(setter), Some(var));
            self.bind(setter, modifiers);
        }
    }

    pub(super) fn enter_def(&mut self, def: &Arc<ast::DefDef>, extra: Flags) -> Sym {
        let sym = self.create_def(def, extra);
        self.bind_def(sym, def);
        sym
    }

    pub(super) fn create_def(&mut self, def: &Arc<ast::DefDef>, extra: Flags) -> Sym {
        let mut flags = modifier_flags(&def.modifiers) | extra;
        if def.rhs.is_none() && !flags.has(Flags::NATIVE) {
            match self.home {
                Home::Class(_) => flags |= Flags::DEFERRED,
                _ => _ = self.t.error(def.span, format!("`{}` needs a body here", self.t.text(def.name))),
            }
        }
        let is_constructor = def.name == known::CONSTRUCTOR && matches!(self.home, Home::Class(_));
        let kind = if is_constructor { SymbolKind::Constructor } else { SymbolKind::Method };
        self.create(def.name, kind, flags, Origin::Def(def.clone()), def.span)
    }

    pub(super) fn bind_def(&mut self, sym: Sym, def: &ast::DefDef) {
        self.bind(sym, &def.modifiers);
        if def.name != known::CONSTRUCTOR {
            self.enter_default_getters(def.name, &def.clauses);
        }
    }

    /// Enters `name$default$N` for each parameter with a default. It takes the clauses before that parameter's.
    pub(super) fn enter_default_getters(&mut self, name: Name, clauses: &[ast::Clause]) {
        if !clauses.iter().any(has_default) {
            return;
        }
        let desugared = self.t.desugar(|desugarer| desugarer.context_bounds(clauses));
        let (mut earlier, mut position) = (Vec::new(), 0);
        for clause in desugared.as_deref().unwrap_or(clauses) {
            let mut clause = clause.clone();
            if let ast::Clause::Terms(terms) = &mut clause {
                for param in &mut terms.params {
                    if let Some(default) = param.default.take() {
                        let name = self.t.default_getter_name(name, position);
                        let (modifiers, span) = (ast::Modifiers::default(), default.span);
                        let (clauses, result) = (earlier.clone(), param.tpe.clone());
                        let getter =
                            Arc::new(ast::DefDef { modifiers, name, clauses, result, rhs: Some(default), span });
                        let origin = Origin::DefaultGetter(getter.clone());
                        let sym = self.create(name, SymbolKind::Method, Flags::SYNTHETIC, origin, span);
                        self.bind(sym, &getter.modifiers);
                    }
                    position += 1;
                }
            }
            earlier.push(clause);
        }
    }

    fn enter_type(&mut self, def: &Arc<ast::TypeDef>) {
        let mut flags = modifier_flags(&def.modifiers);
        if !flags.has(Flags::OPAQUE) {
            flags |= if def.rhs.is_some() { Flags::ALIAS } else { Flags::DEFERRED };
        }
        let sym = self.create(def.name, SymbolKind::TypeMember, flags, Origin::Type(def.clone()), def.span);
        self.bind(sym, &def.modifiers);
    }

    fn create_object(&mut self, def: &Arc<ast::ClassDef>, extra: Flags) -> (Sym, Sym) {
        let flags = modifier_flags(&def.modifiers) | extra | Flags::FINAL;
        let name = if def.modifiers.has(ast::Flags::PACKAGE) { known::PACKAGE } else { def.name };
        let object = self.create(name, SymbolKind::Object, flags, Origin::Class(def.clone()), def.span);
        let class_flags = flags.without(Flags::OVERRIDE | Flags::LAZY) | Flags::OBJECT_CLASS;
        let class = self.create(name, SymbolKind::Class, class_flags, Origin::Class(def.clone()), def.span);
        (self.t.symbols[object].partner, self.t.symbols[class].partner) = (Some(class), Some(object));
        (object, class)
    }

    /// Returns the class.
    pub(crate) fn enter_class(&mut self, def: &Arc<ast::ClassDef>) -> Sym {
        // Deriving `CanEqual` makes no member: the rule for `==` looks at the clause itself.
        let is_can_equal = |tree: &ast::TypeTree| {
            matches!(tree.kind, ast::TypeKind::Ident(known::CAN_EQUAL) | ast::TypeKind::Select(_, known::CAN_EQUAL))
        };
        if let Some(derived) = def.template.derives.iter().find(|tree| !is_can_equal(tree)) {
            self.t.unsupported(derived.span, "`derives` clauses");
        }
        if let (Home::Package(outer), true) = (self.home, def.modifiers.has(ast::Flags::PACKAGE)) {
            let path = [ast::Ident { name: def.name, span: def.span }];
            return self.within_package(outer, &path, |namer, package| {
                let (object, class) = namer.create_object(def, Flags::NONE);
                namer.t.packages.enter_object(package, class);
                namer.bind(object, &def.modifiers);
                class
            });
        }
        if def.kind == ast::ClassKind::Object {
            let (object, class) = self.create_object(def, Flags::NONE);
            self.bind(object, &def.modifiers);
            return class;
        }
        let flags = modifier_flags(&def.modifiers) | Flags::TRAIT.when(def.kind == ast::ClassKind::Trait);
        let may_be_final = !(flags | self.flags).has(Flags::TRAIT | Flags::ABSTRACT | Flags::SEALED | Flags::LIBRARY);
        let flags = flags | Flags::FINAL.when(may_be_final && self.t.is_written_as_value_class(def));
        let class = self.create(def.name, SymbolKind::Class, flags, Origin::Class(def.clone()), def.span);
        self.bind(class, &def.modifiers);
        if self.flags.has(Flags::LIBRARY) && matches!(self.home, Home::Package(_)) {
            self.t.recognize(class);
        }
        class
    }

    /// A given with parameters is a method, and one without is a lazy val, or a def if it is abstract or inline.
    fn enter_given(&mut self, def: &ast::GivenDef) {
        let ast::GivenBody::Alias(tpe, rhs) = &def.body else { unreachable!("given instances are desugared") };
        let (modifiers, name, span) = (def.modifiers.clone(), def.name, def.span);
        let (tpe, rhs) = (Some(tpe.clone()), rhs.clone());
        let is_deferred = matches!(self.home, Home::Class(_))
            && rhs.as_ref().is_some_and(|rhs| self.t.is_marker(rhs, known::DEFERRED, self.scope));
        if is_deferred && def.clauses.is_empty() {
            let def = ast::ValDef { modifiers, name, tpe, rhs: None, span };
            self.enter_val(&Arc::new(def), Flags::GIVEN | Flags::LAZY | Flags::DEFERRED_GIVEN);
        } else if def.clauses.is_empty() && rhs.is_some() && !modifiers.has(ast::Flags::INLINE) {
            self.enter_val(&Arc::new(ast::ValDef { modifiers, name, tpe, rhs, span }), Flags::GIVEN | Flags::LAZY);
        } else {
            let def = ast::DefDef { modifiers, name, clauses: def.clauses.clone(), result: tpe, rhs, span };
            self.enter_def(&Arc::new(def), Flags::GIVEN);
        }
    }

    /// An extension method is a method whose first clauses are the extension's.
    fn enter_extension(&mut self, extension: &ast::Extension) {
        let is_plain =
            |clause: &ast::Clause| matches!(clause, ast::Clause::Terms(c) if c.kind == ast::ClauseKind::Plain);
        let mut qualifiers = Vec::new();
        for member in &extension.members {
            let ast::Stat::Def(def) = member else { continue };
            let mut clauses: Vec<_> = extension.clauses.iter().chain(&def.clauses).cloned().collect();
            let own = extension.clauses.len();
            // `a +: b` means `b.+:(a)`, but the extension is written with `a` first.
            if is_right_associative(self.t.text(def.name))
                && let Some(receiver) = clauses.iter().position(is_plain)
                && let Some(operand) = clauses[own..].iter().position(is_plain)
            {
                let mut moved: Vec<_> = clauses.drain(own..=own + operand).collect();
                moved.extend(clauses.drain(receiver..own));
                clauses.splice(receiver..receiver, moved);
            }
            let method =
                self.enter_def(&Arc::new(ast::DefDef { clauses, ..ast::DefDef::clone(def) }), Flags::EXTENSION);
            qualifiers.extend(def.clauses.is_empty().then_some((def.name, method)));
        }
        for member in &extension.members {
            let ast::Stat::Export(export) = member else { continue };
            let is_named = |name: Name| matches!(export.qualifier.as_ref().map(|it| &it.kind), Some(&ast::ExprKind::Ident(own)) if own == name);
            match qualifiers.iter().find(|qualifier| is_named(qualifier.0)) {
                Some(&(_, qualifier)) => self.enter_export(export, Some(qualifier)),
                None => {
                    _ = self.t.error(
                        export.span,
                        "an extension can export only from one of its methods that has no parameters",
                    )
                }
            }
        }
    }

    fn enter_export(&mut self, export: &Arc<ast::Import>, qualifier: Option<Sym>) {
        let class = match self.home {
            Home::Class(class) => class,
            Home::Package(package) => {
                let class = self.file_class(package, export.span);
                self.t.packages.enter_object(package, class);
                class
            }
            Home::Block(_) => {
                self.t.error(export.span, "an export cannot stand in a block");
                return;
            }
        };
        self.t.definitions.class_mut(class).exports.push((export.clone(), self.scope, qualifier));
    }

    fn enter_package(&mut self, package: &ast::Package) {
        let Home::Package(outer) = self.home else {
            self.t.error(package.span, "a package can stand only at the top level");
            return;
        };
        let before = self.entries.len();
        self.within_package(outer, &package.path, |namer, _| {
            let inner = Namer::new(namer.t, namer.home, namer.scope, namer.flags);
            namer.entries = inner.enter_all(&package.stats);
        });
        // The JVM's compiler finishes a nested package first, which shows in the numbers of local classes.
        let added = self.entries.len() - before;
        self.entries[self.nested_entries..].rotate_right(added);
        self.nested_entries += added;
    }

    fn within_package<R>(&mut self, outer: Sym, path: &[ast::Ident], enter: impl FnOnce(&mut Namer, Sym) -> R) -> R {
        let outer = if outer == Sym::EMPTY_PACKAGE { Sym::ROOT } else { outer };
        let package = path.iter().fold(outer, |outer, ident| self.t.subpackage(outer, ident.name));
        let scope = self.t.scopes.push(self.scope, ScopeKind::Package(package), package);
        let mut namer = Namer::new(self.t, Home::Package(package), scope, self.flags);
        let result = enter(&mut namer, package);
        self.entries.extend(namer.entries);
        result
    }
}

impl Typer {
    /// The name of the getter for a method's term parameter, counted from zero over all its clauses.
    pub(crate) fn default_getter_name(&mut self, method: Name, position: usize) -> Name {
        self.suffixed(method, &format!("$default${}", position + 1))
    }
}

/// Whether a val is a constant or another name for an object.
fn is_alias(def: &ast::ValDef) -> bool {
    let Some(rhs) = &def.rhs else { return false };
    match def.tpe.as_ref().map(|tpe| &tpe.kind) {
        _ if def.modifiers.has(ast::Flags::VAR) => false,
        Some(tpe) => matches!(tpe, ast::TypeKind::Singleton(_) | ast::TypeKind::Literal(_)),
        None => {
            def.modifiers.has(ast::Flags::FINAL)
                && matches!(rhs.kind, ast::ExprKind::Literal(_) | ast::ExprKind::Number(_))
        }
    }
}

fn has_default(clause: &ast::Clause) -> bool {
    matches!(clause, ast::Clause::Terms(terms) if terms.params.iter().any(|param| param.default.is_some()))
}

/// A class's type parameters and term parameters, as a method would have them.
pub(super) fn class_clauses(def: &ast::ClassDef) -> Vec<ast::Clause> {
    let types = (!def.type_params.is_empty()).then(|| ast::Clause::Types(def.type_params.clone()));
    types.into_iter().chain(def.clauses.iter().cloned().map(ast::Clause::Terms)).collect()
}

pub(super) fn secondary_constructors(def: &ast::ClassDef) -> impl Iterator<Item = &Arc<ast::DefDef>> {
    def.template.body.iter().filter_map(|stat| match stat {
        ast::Stat::Def(def) if def.name == known::CONSTRUCTOR => Some(def),
        _ => None,
    })
}

/// The defaults of a constructor's parameters are computed by the companion, so there must be one.
fn needs_companion(def: &ast::ClassDef, stats: &[ast::Stat]) -> bool {
    let is_companion = |stat: &ast::Stat| matches!(stat, ast::Stat::Class(other) if other.kind == ast::ClassKind::Object && other.name == def.name);
    let in_primary = def.clauses.iter().flat_map(|clause| &clause.params).any(|param| param.default.is_some());
    (in_primary || secondary_constructors(def).any(|def| def.clauses.iter().any(has_default)))
        && !stats.iter().any(is_companion)
}

fn empty_object(name: Name, span: Span) -> Arc<ast::ClassDef> {
    let template = ast::Template { parents: Vec::new(), derives: Vec::new(), self_type: None, body: Vec::new(), span };
    let mut def = template_class(name, Arc::new(template), span);
    def.kind = ast::ClassKind::Object;
    Arc::new(def)
}

/// A synthetic class with no parameters.
pub(crate) fn template_class(name: Name, template: Arc<ast::Template>, span: Span) -> ast::ClassDef {
    ast::ClassDef {
        modifiers: ast::Flags::SYNTHETIC.into(),
        kind: ast::ClassKind::Class,
        name,
        type_params: Vec::new(),
        constructor_modifiers: ast::Modifiers::default(),
        clauses: Vec::new(),
        template,
        span,
    }
}
