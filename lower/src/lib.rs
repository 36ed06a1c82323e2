//! Internal to Riser: typed trees to executable nodes.
//!
//! A [`Lowerer`] stands between the typer and the engine, and translates a class or a method when the engine first
//! asks for it. What comes out is flat: nothing is nested in anything else, and nothing is implicit.
//!
//! - A function's *environment* lists the type parameters that it can see: see `erasure`.
//! - Lambdas, local methods and local classes are given the variables that they use: see `captures`.
//! - A type parameter that may hold values which are not its own is kept boxed: see `survey`.
//! - A type that only a matched object knows is taken from that object's shape: see `hidden`.
//! - For `riser.reflect`, type arguments keep more than representations need: see `exact`.
//! - `classes` numbers the classes, `fields` chooses their fields, and `functions` numbers the methods.
//! - `body` translates the code.
//! - `succession` finds the classes again in a new program with fewer sources.
#![forbid(unsafe_code)]

mod body;
mod captures;
mod classes;
mod code;
mod definitions;
mod embedding;
mod erasure;
mod exact;
mod fields;
mod functions;
mod hidden;
mod inventory;
mod names;
mod parameters;
mod recursion;
mod searching;
mod succession;
mod survey;
mod table;
mod walk;

use std::sync::Arc;

use ahash::AHashMap;
use riser_nodes::LinkError;
use riser_syntax::{Diagnostic, Span};
use riser_typer::{Flags, Sym, SymbolKind, Typer};

use crate::captures::Captures;
use crate::classes::Classes;
use crate::erasure::Erasures;
use crate::exact::Exactness;
use crate::fields::Fields;
use crate::functions::Functions;
use crate::hidden::Hidden;
use crate::names::JvmNames;
use crate::recursion::Observers;
use crate::survey::Survey;

pub use crate::definitions::Definition;
pub use crate::succession::Translation;
pub use crate::survey::Foreign;

type Lowered<T = ()> = Result<T, LinkError>;

/// The [`Program`](riser_nodes::Program) that a typer's sources and library make up.
pub struct Lowerer {
    typer: Typer,
    /// Whether type parameters are dropped, as the JVM drops them.
    erased: bool,
    survey: Survey,
    /// Whether a cast or a pattern takes a type argument to be a primitive, unchecked: see `body::pollution`.
    claims_primitives: bool,
    exactness: Exactness,
    hidden: Hidden,
    observers: Observers,
    captures: Captures,
    erasures: Erasures,
    classes: Classes,
    fields: AHashMap<Sym, Arc<Fields>>,
    functions: Functions,
    names: JvmNames,
    required: AHashMap<String, Sym>,
}

impl Lowerer {
    /// The typer's sources must be free of errors before any of their code is asked for.
    pub fn new(mut typer: Typer, erased: bool) -> Lowerer {
        if erased {
            typer.refuse_reflection();
        }
        Lowerer {
            typer,
            erased,
            survey: Survey::default(),
            claims_primitives: false,
            exactness: Exactness::default(),
            hidden: Hidden::default(),
            observers: Observers::default(),
            captures: Captures::default(),
            erasures: Erasures::default(),
            classes: Classes::default(),
            fields: AHashMap::default(),
            functions: Functions::default(),
            names: JvmNames::default(),
            required: AHashMap::default(),
        }
    }

    /// The typer, to which more sources may be added at any time.
    pub fn typer(&mut self) -> &mut Typer {
        &mut self.typer
    }

    fn has(&self, sym: Sym, flags: Flags) -> bool {
        self.typer.symbol(sym).has(flags)
    }

    fn owner(&self, sym: Sym) -> Sym {
        self.typer.symbol(sym).owner
    }

    fn kind_of(&self, sym: Sym) -> SymbolKind {
        self.typer.symbol(sym).kind
    }

    fn is_primary_constructor(&mut self, member: Sym) -> bool {
        self.kind_of(member) == SymbolKind::Constructor && self.typer.primary_constructor(self.owner(member)) == member
    }

    /// The constructors of a class, starting with the primary one.
    fn constructors(&mut self, class: Sym) -> Vec<Sym> {
        [vec![self.typer.primary_constructor(class)], self.typer.find_members(class, "<init>")].concat()
    }

    /// The primary constructor, the concrete terms and the classes that a class declares, those of objects included.
    fn code_members(&mut self, class: Sym) -> Vec<Sym> {
        let declarations = self.typer.declarations(class);
        self.code_among(class, declarations)
    }

    fn code_among(&mut self, class: Sym, declarations: Vec<Sym>) -> Vec<Sym> {
        let primary = self.typer.primary_constructor(class);
        let mut members = vec![primary];
        members.extend(declarations.into_iter().filter(|&member| {
            let symbol = self.typer.symbol(member);
            let is_code = symbol.kind == SymbolKind::Class || !(symbol.is_type() || symbol.has(Flags::DEFERRED));
            is_code && member != primary
        }));
        let objects = members.iter().filter(|&&member| self.kind_of(member) == SymbolKind::Object);
        let classes: Vec<_> = objects.filter_map(|&object| self.typer.symbol(object).partner).collect();
        [members, classes].concat()
    }

    /// A class of the library that lowered code depends on.
    fn required_class(&mut self, path: &str) -> Lowered<Sym> {
        if let Some(&class) = self.required.get(path) {
            return Ok(class);
        }
        let class =
            self.typer.find_class(path).ok_or_else(|| LinkError(format!("the library has no class `{path}`")))?;
        self.required.insert(path.to_owned(), class);
        Ok(class)
    }

    /// The first member with this name of a class of the library.
    fn required_member(&mut self, class: Sym, name: &str) -> Lowered<Sym> {
        let found = self.typer.find_members(class, name).first().copied();
        found.ok_or_else(|| LinkError(format!("`{}` has no member `{name}`", self.typer.qualified_name(class))))
    }

    /// The class of a static object of the library.
    fn required_object(&mut self, path: &str) -> Lowered<Sym> {
        let class = self.typer.find_object(path).and_then(|object| self.typer.symbol(object).partner);
        class.ok_or_else(|| LinkError(format!("the library has no object `{path}`")))
    }

    fn error(&self, span: Span, message: impl Into<String>) -> LinkError {
        LinkError(Diagnostic::error(span, message).render(self.typer.sources(), false))
    }

    /// The library is typed on demand, so its errors come to light only now.
    fn pending_errors(&mut self) -> Lowered {
        let diagnostics = self.typer.take_diagnostics();
        let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error());
        let texts: Vec<_> = errors.map(|error| error.render(self.typer.sources(), false)).collect();
        if texts.is_empty() { Ok(()) } else { Err(LinkError(texts.join("\n"))) }
    }
}
