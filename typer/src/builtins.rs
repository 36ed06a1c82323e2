//! The classes that have no source, and the library classes that the language's rules mention.

use std::sync::Arc;

use riser_syntax::{Name, Span};

use crate::model::*;
use crate::naming::{ClassInfo, Clause, ClauseKind, Header, Lazy, Origin};
use crate::{Typer, known};

/// The built-in classes come first among both symbols and types, with the same indices.
const FIRST_CLASS: u32 = 3;
const CLASS_NAMES: [&str; 15] = [
    "Any",
    "Matchable",
    "AnyVal",
    "Nothing",
    "Null",
    "Singleton",
    "Unit",
    "Boolean",
    "Byte",
    "Short",
    "Char",
    "Int",
    "Long",
    "Float",
    "Double",
];
const FIRST_PRIMITIVE: u32 = FIRST_CLASS + 6;

/// The most parameters that a function has, and the most elements that a tuple has.
pub(crate) const MAX_ARITY: usize = 22;

impl Sym {
    /// The package of files that have no package clause.
    pub(crate) const EMPTY_PACKAGE: Sym = Sym(1);
    pub(crate) const SCALA: Sym = Sym(2);
    pub(crate) const ANY: Sym = Sym(FIRST_CLASS);
    pub(crate) const MATCHABLE: Sym = Sym(FIRST_CLASS + 1);
    pub(crate) const ANY_VAL: Sym = Sym(FIRST_CLASS + 2);
    pub(crate) const NOTHING: Sym = Sym(FIRST_CLASS + 3);
    pub(crate) const NULL: Sym = Sym(FIRST_CLASS + 4);
    pub(crate) const SINGLETON: Sym = Sym(FIRST_CLASS + 5);

    pub(crate) fn primitive(self) -> Option<Primitive> {
        Primitive::ALL.get(self.0.wrapping_sub(FIRST_PRIMITIVE) as usize).copied()
    }

    /// Whether this is one of the classes above both values and references.
    pub(crate) fn is_top(self) -> bool {
        matches!(self, Sym::ANY | Sym::MATCHABLE | Sym::ANY_VAL | Sym::SINGLETON)
    }
}

impl Type {
    pub(crate) const ANY: Type = Type(Sym::ANY.0);
    pub(crate) const MATCHABLE: Type = Type(Sym::MATCHABLE.0);
    pub(crate) const ANY_VAL: Type = Type(Sym::ANY_VAL.0);
    pub(crate) const NOTHING: Type = Type(Sym::NOTHING.0);
    pub(crate) const NULL: Type = Type(Sym::NULL.0);
    pub(crate) const SINGLETON: Type = Type(Sym::SINGLETON.0);
    pub(crate) const UNIT: Type = Type::of(Primitive::Unit);
    pub(crate) const BOOLEAN: Type = Type::of(Primitive::Boolean);
    pub(crate) const INT: Type = Type::of(Primitive::Int);

    pub(crate) const fn of(primitive: Primitive) -> Type {
        Type(FIRST_PRIMITIVE + primitive as u32)
    }
}

macro_rules! library_classes {
    ($($variant:ident = $path:literal),* $(,)?) => {
        /// A library class that a rule of the language mentions.
        #[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
        pub(crate) enum Core { $($variant),* }

        const CORE_PATHS: &[(Core, &str)] = &[$((Core::$variant, $path)),*];
    };
}

library_classes! {
    Object = "java.lang.Object",
    String = "java.lang.String",
    Class = "java.lang.Class",
    Throwable = "java.lang.Throwable",
    Comparable = "java.lang.Comparable",
    Serializable = "java.io.Serializable",
    Array = "scala.Array",
    Product = "scala.Product",
    Equals = "scala.Equals",
    Some = "scala.Some",
    PartialFunction = "scala.PartialFunction",
    Conversion = "scala.Conversion",
    Dynamic = "scala.Dynamic",
    Conforms = "scala.<:<",
    StringContext = "scala.StringContext",
    TupleCons = "scala.*:",
    Tuple = "scala.Tuple",
    ValueOf = "scala.ValueOf",
    CanEqual = "scala.CanEqual",
    NotGiven = "scala.util.NotGiven",
    ClassTag = "scala.reflect.ClassTag",
    Seq = "scala.collection.immutable.Seq",
    List = "scala.collection.immutable.List",
    ArraySeq = "scala.collection.immutable.ArraySeq",
}

/// Classes that come in one version for each arity.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Family {
    Function,
    ContextFunction,
    Tuple,
}

impl Family {
    fn prefix(self) -> &'static str {
        match self {
            Family::Function => "Function",
            Family::ContextFunction => "ContextFunction",
            Family::Tuple => "Tuple",
        }
    }

    fn parse(name: &str) -> Option<(Family, usize)> {
        [Family::Function, Family::ContextFunction, Family::Tuple]
            .into_iter()
            .find_map(|family| Some((family, name.strip_prefix(family.prefix())?.parse().ok()?)))
    }
}

#[derive(Default)]
pub(crate) struct Builtins {
    core: [Option<Sym>; CORE_PATHS.len()],
    families: Map<(Family, usize), Sym>,
    has_context_functions: bool,
}

impl Typer {
    pub(crate) fn define_builtins(&mut self) {
        self.definitions.push(crate::naming::Definition::new(Origin::None, self.scope));
        self.new_symbol(known::EMPTY, SymbolKind::Package, Sym::ROOT, Flags::STATIC, Span::NONE);
        self.subpackage(Sym::ROOT, known::SCALA);
        for text in CLASS_NAMES {
            let name = self.names.intern(text);
            let (flags, parents): (_, &[Type]) = match self.symbols.next() {
                Sym::ANY => (Flags::ABSTRACT, &[]),
                Sym::MATCHABLE | Sym::SINGLETON => (Flags::TRAIT, &[Type::ANY]),
                Sym::ANY_VAL => (Flags::ABSTRACT, &[Type::ANY, Type::MATCHABLE]),
                Sym::NOTHING | Sym::NULL => (Flags::ABSTRACT | Flags::FINAL, &[Type::ANY, Type::MATCHABLE]),
                _ => (Flags::ABSTRACT | Flags::FINAL, &[Type::ANY_VAL]),
            };
            let class = self.define_class(name, flags, parents);
            let ty = self.named(Type::NO_PREFIX, class);
            debug_assert_eq!(ty.0, class.0);
        }
        let flags = Flags::ALIAS | Flags::LIBRARY;
        let any_ref = self.new_symbol(known::ANY_REF, SymbolKind::TypeMember, Sym::SCALA, flags, Span::NONE);
        self.definitions[any_ref].origin = Origin::AnyRef;
        self.packages.enter(Sym::SCALA, known::ANY_REF, any_ref);
        self.open_default_imports();
    }

    fn define_class(&mut self, name: Name, flags: Flags, parents: &[Type]) -> Sym {
        let flags = flags | Flags::STATIC | Flags::LIBRARY;
        let class = self.new_symbol(name, SymbolKind::Class, Sym::SCALA, flags, Span::NONE);
        let info = ClassInfo { parents: Lazy::Done(parents.into()), ..ClassInfo::default() };
        self.definitions[class].class = Some(Box::new(info));
        self.packages.enter(Sym::SCALA, name, class);
        class
    }

    /// Notes a top-level library class that has just been entered, in case the language's rules know it.
    pub(crate) fn recognize(&mut self, class: Sym) {
        let name = self.names.text(self.symbols[class].name);
        if self.owner(class) == Sym::SCALA
            && let Some(member) = Family::parse(name)
        {
            self.builtins.families.insert(member, class);
            self.definitions.class_mut(class).family = Some(member.0);
        } else if CORE_PATHS.iter().any(|(_, path)| path.ends_with(name)) {
            let qualified = self.qualified_name(class);
            if let Some(&(core, _)) = CORE_PATHS.iter().find(|(_, path)| *path == qualified) {
                self.builtins.core[core as usize] = Some(class);
            }
        }
    }

    /// Whether `class` is the given one. This loads nothing.
    pub(crate) fn is_core(&self, class: Sym, core: Core) -> bool {
        self.builtins.core[core as usize] == Some(class)
    }

    /// The given class, if anything has loaded it. No type can derive from it otherwise, once its bases are known.
    pub(crate) fn loaded_core(&self, core: Core) -> Option<Sym> {
        self.builtins.core[core as usize]
    }

    pub(crate) fn core(&mut self, core: Core) -> Sym {
        if let Some(class) = self.loaded_core(core) {
            return class;
        }
        let class = self.required_class(CORE_PATHS[core as usize].1);
        self.builtins.core[core as usize] = Some(class);
        class
    }

    pub(crate) fn core_type(&mut self, core: Core, args: &[Type]) -> Type {
        let class = self.core(core);
        self.class_type(class, args)
    }

    /// The companion object of a core class, as an expression.
    pub(crate) fn core_object(&mut self, core: Core, span: Span) -> Expr {
        let class = self.core(core);
        match self.companion(class) {
            Some(object) => {
                let path = self.singleton(Type::NO_PREFIX, object);
                self.path_expr(path, span)
            }
            None => self.error(span, format!("the library has no object `{}`", CORE_PATHS[core as usize].1)),
        }
    }

    fn required_class(&mut self, path: &str) -> Sym {
        self.find_class(path).unwrap_or_else(|| {
            self.completing(Sym::ROOT, self.scope, |t| t.error(Span::NONE, format!("the library has no `{path}`")));
            let name = self.names.intern(path);
            self.define_class(name, Flags::NONE, &[Type::ANY])
        })
    }

    pub(crate) fn family_class(&mut self, family: Family, arity: usize) -> Sym {
        if let Some(&class) = self.builtins.families.get(&(family, arity)) {
            return class;
        }
        let class = self.required_class(&format!("scala.{}{arity}", family.prefix()));
        self.builtins.families.insert((family, arity), class);
        class
    }

    /// Whether any context function type has been mentioned. Few programs have one, and the rest need not look.
    pub(crate) fn has_context_functions(&self) -> bool {
        self.builtins.has_context_functions
    }

    /// Defines `scala.ContextFunctionN` if that is what `name` is. It has no members: the typer applies it itself.
    pub(crate) fn define_context_function(&mut self, name: Name) {
        let Some((Family::ContextFunction, arity @ 1..=MAX_ARITY)) = Family::parse(self.text(name)) else { return };
        let object = self.core_type(Core::Object, &[]);
        let class = self.define_class(name, Flags::TRAIT | Flags::FINAL, &[object]);
        let params = (0..=arity).map(|index| {
            let variance = if index < arity { Flags::CONTRAVARIANT } else { Flags::COVARIANT };
            self.new_symbol(known::WILDCARD, SymbolKind::TypeParameter, class, variance, Span::NONE)
        });
        let clauses = vec![Clause { kind: ClauseKind::Types, params: params.collect() }];
        self.definitions[class].header = Some(Arc::new(Header { clauses, scope: self.scope }));
        self.recognize(class);
        self.builtins.has_context_functions = true;
    }
}
