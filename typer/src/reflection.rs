//! What `riser.reflect` changes in the checking of a program: whether it is allowed, and `new Array[T]`.

use riser_syntax::{Diagnostic, Span};

use crate::Typer;
use crate::builtins::Core;
use crate::model::*;

#[derive(Default)]
pub(crate) struct Reflection {
    /// `riser.reflect`, once some source has named it.
    package: Option<Sym>,
    is_refused: bool,
}

impl Typer {
    /// Makes each use of `riser.reflect` an error, since type arguments will be erased.
    pub fn refuse_reflection(&mut self) {
        self.reflection.is_refused = true;
    }

    /// Whether any source has named the package `riser.reflect`.
    pub fn reflects(&self) -> bool {
        self.reflection.package.is_some()
    }

    /// Whether the library defines `sym` in `riser.reflect`, at any depth.
    pub fn is_reflective(&self, sym: Sym) -> bool {
        self.reflection.package.is_some_and(|package| self.symbols.is_inside(sym, package))
            && self.flags(sym).has(Flags::LIBRARY)
    }

    pub(crate) fn note_package(&mut self, package: Sym) {
        if self.name(package) == "reflect" && self.qualified_name(package) == "riser.reflect" {
            self.reflection.package = Some(package);
        }
    }

    /// Whether an array of `element` is made from the type argument itself: there is one, there is no `ClassTag`, and
    /// `riser.reflect.*` is imported.
    pub(crate) fn makes_array_without_tag(&mut self, element: Type, span: Span) -> bool {
        let tag = self.core_type(Core::ClassTag, &[element]);
        // The search resolves every import in scope.
        self.is_made_of_parameter(element)
            && !self.flags(self.scopes[self.scope].owner).has(Flags::LIBRARY)
            && self.probe(|t| t.find_given(tag, span).is_err())
            && self
                .wildcard_paths()
                .into_iter()
                .any(|path| self.package_of(path).is_some_and(|package| Some(package) == self.reflection.package))
    }

    /// Whether a type is `T`, `Array[T]` and so on, for a parameter of a class or a method.
    fn is_made_of_parameter(&mut self, ty: Type) -> bool {
        match self.runtime_type(ty) {
            RuntimeType::Class(class, args) if self.is_core(class, Core::Array) => self.is_made_of_parameter(args[0]),
            other => matches!(other, RuntimeType::Parameter(_)),
        }
    }

    /// Reports an expression that needs type arguments at run time, if there will be none.
    pub(crate) fn check_reflection(&mut self, expr: &Expr) {
        if !(self.reflection.is_refused && self.reflects()) {
            return;
        }
        let feature = match &expr.kind {
            ExprKind::Match(_, cases) | ExprKind::PartialFunction(cases) | ExprKind::Try { cases, .. } => {
                return cases.iter().for_each(|case| self.check_extractors(&case.pattern));
            }
            ExprKind::Call(call) if self.is_reflective(call.member) => {
                let owner = self.owner(call.member);
                match self.flags(owner) {
                    flags if flags.has(Flags::PACKAGE_OBJECT) => self.name(call.member).to_owned(),
                    flags if flags.has(Flags::OBJECT_CLASS) => self.name(owner).to_owned(),
                    // Whatever made the receiver is refused.
                    _ => return,
                }
            }
            ExprKind::New(made) if self.is_reflective(made.constructor) => {
                self.name(self.owner(made.constructor)).to_owned()
            }
            ExprKind::New(_) if self.is_instance_of(expr.ty, Core::Array) && !self.has_runtime_class(expr.ty) => {
                format!("new {}", self.show(expr.ty))
            }
            _ => return,
        };
        let error = Diagnostic::error(expr.span, format!("`{feature}` cannot be used when generics are erased"));
        self.fail(error.with_note("`riser.reflect` reads type arguments at run time, and only `erased` drops them"));
    }

    fn check_extractors(&mut self, pattern: &Pattern) {
        match &pattern.kind {
            PatternKind::Bind(_, inner) | PatternKind::Test(_, inner) | PatternKind::Enclosed { inner, .. } => {
                self.check_extractors(inner);
            }
            PatternKind::Alternatives(all) => all.iter().for_each(|inner| self.check_extractors(inner)),
            PatternKind::Case(fields) => fields.iter().for_each(|(_, inner)| self.check_extractors(inner)),
            PatternKind::Extractor(extractor) => extractor.steps.iter().for_each(|step| match step {
                Step::Let(_, value) => self.check_reflection(value),
                Step::Match(_, inner) => self.check_extractors(inner),
                Step::Require(_) => {}
            }),
            PatternKind::Wildcard | PatternKind::Equals(_) => {}
        }
    }
}
