//! What `riser.reflect` changes in the checking of a program: whether it is allowed, what it can test for,
//! `new Array[T]`, and the type arguments of polymorphic functions.

use riser_syntax::{Diagnostic, Span};

use crate::builtins::Core;
use crate::model::*;
use crate::{ExactType, Typer};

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

    /// Records in the tree the next type argument of a polymorphic function, which its `apply` does not take.
    pub(crate) fn with_type_argument(&mut self, function: Expr, argument: Type) -> Expr {
        let (ty, span) = (function.ty, function.span);
        let Some(object) = self.find_object("riser.runtime.Unboxed") else { return function };
        let member =
            self.symbols[object].partner.and_then(|class| self.find_members(class, "instantiated").first().copied());
        let Some(member) = member else { return function };
        let receiver = Expr::new(ExprKind::Object(object), self.singleton(Type::NO_PREFIX, object), span);
        let call =
            Call { receiver: Receiver::Value(receiver), member, type_args: vec![argument], args: vec![function] };
        Expr::new(ExprKind::Call(call), ty, span)
    }

    /// Whether a type is `T`, `F[A]`, `Array[T]` and so on, for a parameter of a class or a method.
    fn is_made_of_parameter(&mut self, ty: Type) -> bool {
        if let ExactType::Abstract { sym, .. } = self.exact_type(ty) {
            return self.is_kind(sym, SymbolKind::TypeParameter) && !self.flags(sym).has(Flags::SKOLEM);
        }
        match self.runtime_type(ty) {
            RuntimeType::Class(class, args) if self.is_core(class, Core::Array) => self.is_made_of_parameter(args[0]),
            other => matches!(other, RuntimeType::Parameter(_)),
        }
    }

    /// Reports a use of `riser.reflect` that could not give the right answer.
    pub(crate) fn check_reflection(&mut self, expr: &Expr) {
        match &expr.kind {
            _ if !self.reflects() => {}
            ExprKind::Match(_, cases) | ExprKind::PartialFunction(cases) | ExprKind::Try { cases, .. } => {
                cases.iter().for_each(|case| self.check_extractors(&case.pattern));
            }
            _ if self.reflection.is_refused => self.refuse_if_reflective(expr),
            ExprKind::Call(call) if self.is_reflective(call.member) && self.flags(call.member).has(Flags::NATIVE) => {
                call.type_args.iter().for_each(|&tested| self.check_tested_type(tested, expr.span));
            }
            _ => {}
        }
    }

    /// The `T` of `is[T]`, `as[T]` or `Is[T]` must be one that is there at run time, and no wider.
    fn check_tested_type(&mut self, ty: Type, span: Span) {
        let ty = self.resolve(ty);
        let (sort, note) = match (self.types.kind(ty), self.exact_type(ty)) {
            (TypeKind::Or(left, right) | TypeKind::And(left, right), _) => {
                return [left, right].into_iter().for_each(|operand| self.check_tested_type(operand, span));
            }
            _ if ty == Type::NOTHING => {
                let warning = Diagnostic::warning(span, "this tests for `Nothing`, so no value passes");
                return self
                    .reporter
                    .report(warning.with_note("name the type, as in `x.is[Int]` or `case Is[Int](n)`"));
            }
            _ if self.is_singleton(ty) && !self.is_object_type(ty) => {
                ("singleton", "only its class is known at run time: compare the value, or use `isInstanceOf`")
            }
            (_, ExactType::Abstract { sym, .. })
                if !self.is_kind(sym, SymbolKind::TypeParameter) && !self.flags(sym).has(Flags::SKOLEM) =>
            {
                ("abstract", "a type member is not known at run time, as a type parameter is")
            }
            _ => return,
        };
        let message = format!("`riser.reflect` cannot test for the {sort} type `{}`", self.show(ty));
        self.fail(Diagnostic::error(span, message).with_note(note));
    }

    /// Whether a singleton type is that of an object, which has a class of its own.
    fn is_object_type(&mut self, ty: Type) -> bool {
        matches!(self.runtime_type(ty), RuntimeType::Class(class, _) if self.flags(class).has(Flags::OBJECT_CLASS))
    }

    /// Reports an expression that needs type arguments at run time, when there will be none.
    fn refuse_if_reflective(&mut self, expr: &Expr) {
        let feature = match &expr.kind {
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
