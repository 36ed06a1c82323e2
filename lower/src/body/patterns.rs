//! One pattern against one value.

use riser_nodes::{Label, Op, Slot};
use riser_shapes::{self as shapes, ClassId, Kind};
use riser_typer::{Case, Pattern, PatternKind, Step, Sym, Type};

use super::Builder;
use super::sites::Use;
use crate::Lowered;
use crate::captures::Var;
use crate::fields::Role;

impl Builder<'_> {
    /// Goes on, with the variables bound, if the case applies.
    pub(super) fn guarded_pattern(&mut self, value: Slot, case: &Case, fail: Label) -> Lowered {
        self.pattern(value, &case.pattern, fail)?;
        self.guard(case, fail)
    }

    pub(super) fn guard(&mut self, case: &Case, fail: Label) -> Lowered {
        case.guard.as_ref().map_or(Ok(()), |guard| self.require(guard, fail))
    }

    pub(super) fn pattern(&mut self, value: Slot, pattern: &Pattern, fail: Label) -> Lowered {
        self.note_matched(pattern, value);
        self.at(pattern.span, |this| match &pattern.kind {
            PatternKind::Wildcard => Ok(()),
            PatternKind::Bind(sym, inner) => {
                this.pattern(value, inner, fail)?;
                this.bind(*sym, value);
                Ok(())
            }
            PatternKind::Equals(expected) => this.scoped(|this| {
                let (first, any, next) = (this.value(expected)?, this.cx.typer.any_type(), this.code.label());
                if this.is_unique_enum_value(expected)? && matches!(this.code.kind(value), Kind::Ref(_)) {
                    this.branch_on_identity(first, this.read(value), next, fail);
                } else {
                    this.branch_on_equality((first, expected.ty), (this.read(value), any), next, fail)?;
                }
                this.code.bind(next);
                Ok(())
            }),
            PatternKind::Test(ty, inner) => {
                this.require_type(value, *ty, fail);
                this.pattern(value, inner, fail)
            }
            PatternKind::Enclosed { class, outer, inner } => {
                this.scoped(|this| this.enclosing_instance(value, *class, outer, fail))?;
                this.pattern(value, inner, fail)
            }
            PatternKind::Alternatives(all) => {
                let matched = this.code.label();
                for alternative in all {
                    let next = this.code.label();
                    this.scoped(|this| this.pattern(value, alternative, next))?;
                    this.code.jump(matched);
                    this.code.bind(next);
                }
                this.code.jump(fail);
                this.code.bind(matched);
                Ok(())
            }
            PatternKind::Case(fields) => {
                this.require_type(value, pattern.ty, fail);
                this.case_fields(value, pattern.ty, fields, fail)
            }
            PatternKind::Extractor(extractor) => {
                this.bind(extractor.input, value);
                this.steps(&extractor.steps, fail)
            }
        })
    }

    pub(super) fn steps(&mut self, steps: &[Step], fail: Label) -> Lowered {
        steps.iter().try_for_each(|step| match step {
            Step::Let(sym, expr) => self.define_local(*sym, expr),
            Step::Require(condition) => self.require(condition, fail),
            Step::Match(expr, inner) => {
                let part = self.value(expr)?;
                let part = self.in_slot(part);
                self.pattern(part, inner, fail)
            }
        })
    }

    /// Goes on if the value is an instance of an inner class, and its outer instance matches.
    fn enclosing_instance(&mut self, value: Slot, class: Sym, outer: &Pattern, fail: Label) -> Lowered {
        let Some(field) = self.cx.field(class, Role::Outer) else { return Ok(()) };
        let ty = self.cx.typer.own_type(class);
        self.require_type(value, ty, fail);
        let object = self.pass(self.read(value), Kind::Ref(field.id.class));
        let instance = self.get_field(object, field.id, field.kind, None);
        let instance = self.in_slot(instance);
        self.pattern(instance, outer, fail)
    }

    pub(super) fn bind(&mut self, sym: Sym, value: Slot) {
        let kind = self.kind_of_term(sym);
        let slot = self.pass(self.read(value), kind);
        self.vars.insert(Var::Local(sym), slot);
    }

    /// Matches the fields of a value that is known to be an instance of the case class `ty`.
    fn case_fields(&mut self, value: Slot, ty: Type, fields: &[(Sym, Pattern)], fail: Label) -> Lowered {
        let mut object = self.read(value);
        for (member, inner) in fields {
            if !self.needs_field(inner) {
                continue;
            }
            let kind = self.kind(ty);
            object = self.coerce(object, kind);
            let part = self.use_member(object.clone(), Use::plain(*member, ty, &[]), None)?;
            let part = self.in_slot(part);
            self.pattern(part, inner, fail)?;
        }
        Ok(())
    }

    /// Whether the field that a pattern is for must be read in order to match it.
    pub(super) fn needs_field(&self, pattern: &Pattern) -> bool {
        !matches!(pattern.kind, PatternKind::Wildcard) && !self.cx.hidden.is_bound_late(pattern)
    }

    pub(super) fn require_type(&mut self, value: Slot, ty: Type, otherwise: Label) {
        let next = self.code.label();
        self.branch_on_type(value, ty, next, otherwise);
        self.code.bind(next);
    }

    /// Tests for an instance of the erased type. A primitive is never boxed for that.
    pub(super) fn branch_on_type(&mut self, value: Slot, ty: Type, yes: Label, no: Label) {
        let erased = self.cx.tested_type(self.types, ty);
        let of = match self.types.parts(erased).0.primitive() {
            Some(rep) => shapes::Type::known(ClassId::boxed(rep)),
            None => erased,
        };
        let class = self.types.parts(of).0;
        let is_known = match self.code.kind(value) {
            _ if class == ClassId::OBJECT => true,
            Kind::Prim(rep) if class.unboxed().is_some() => {
                return self.code.jump(if class.unboxed() == Some(rep) { yes } else { no });
            }
            Kind::Ref(known) => self.types.element(of).is_none() && self.cx.is_subclass(known, class),
            Kind::Prim(_) | Kind::Param(_) => false,
        };
        self.code.emit(match class {
            _ if is_known => Op::IsNull { value, yes: no, no: yes },
            ClassId::NOTHING => Op::Jump { to: no },
            _ => Op::IsInstance { value, of, yes, no },
        });
    }
}
