//! Pattern matching. Cases are tried in order, except that a run of integer constants is one switch.

use riser_nodes::{Label, Op, Slot};
use riser_shapes::{self as shapes, ClassId, Kind, Rep};
use riser_typer::{Case, Expr, ExprKind, Flags, Literal, Pattern, PatternKind, Step, Sym, Type};

use super::calls::Use;
use super::{Builder, Dest};
use crate::Lowered;
use crate::captures::Var;
use crate::classes::Role;

/// Fewer constants than this are compared one by one.
const MIN_SWITCH_CASES: usize = 3;

impl Builder<'_> {
    pub(super) fn matching(&mut self, scrutinee: &Expr, cases: &[Case], dest: Dest) -> Lowered {
        let mut value = self.value(scrutinee)?;
        // A pattern's variable shares the slot of what it matched, so that slot must keep its value.
        let cases_assign =
            |case: &Case| case.guard.iter().chain([&case.body]).any(|e| self.cx.captures.assigns_local(e));
        if may_be_var(self.cx, scrutinee) && cases.iter().any(cases_assign) {
            value = self.copy(value);
        }
        let slot = self.in_slot(value);
        self.cases(slot, cases, dest, |this| {
            let unmatched = this.pass(this.read(slot), Kind::ANY);
            this.throw_from("Control.unmatched", [unmatched]);
            Ok(())
        })
    }

    /// Runs the first case that applies to the value, or else `otherwise`, which must not finish.
    pub(super) fn cases(
        &mut self,
        value: Slot,
        mut cases: &[Case],
        dest: Dest,
        otherwise: impl FnOnce(&mut Self) -> Lowered,
    ) -> Lowered {
        let end = self.code.label();
        let is_integer = matches!(self.code.kind(value), Kind::Prim(rep) if rep.is_usable_as(Rep::Int));
        while let Some(case) = cases.first() {
            let next = self.code.label();
            let run: Vec<_> = cases.iter().map_while(|case| is_integer.then(|| constants_of(case))?).collect();
            if run.iter().map(Vec::len).sum::<usize>() >= MIN_SWITCH_CASES {
                for (label, case) in self.switch(value, &run, next).into_iter().zip(cases) {
                    self.code.bind(label);
                    self.lower(&case.body, dest)?;
                    self.code.jump(end);
                }
                cases = &cases[run.len()..];
            } else {
                self.scoped(|this| {
                    this.guarded_pattern(value, case, next)?;
                    this.lower(&case.body, dest)
                })?;
                self.code.jump(end);
                cases = &cases[1..];
            }
            self.code.bind(next);
        }
        otherwise(self)?;
        self.code.bind(end);
        Ok(())
    }

    /// Gives a label for each list of constants. The first list that has the value wins.
    fn switch(&mut self, value: Slot, constants: &[Vec<i32>], default: Label) -> Vec<Label> {
        let labels: Vec<_> = constants.iter().map(|_| self.code.label()).collect();
        let cases = constants.iter().zip(&labels).flat_map(|(all, &label)| all.iter().map(move |&one| (one, label)));
        let mut cases: Vec<_> = cases.collect();
        cases.sort_by_key(|&(constant, _)| constant);
        cases.dedup_by_key(|&mut (constant, _)| constant);
        self.code.emit(Op::Switch { value, cases: cases.into(), default });
        labels
    }

    /// Goes on, with the variables bound, if the case applies.
    pub(super) fn guarded_pattern(&mut self, value: Slot, case: &Case, fail: Label) -> Lowered {
        self.pattern(value, &case.pattern, fail)?;
        case.guard.as_ref().map_or(Ok(()), |guard| self.require(guard, fail))
    }

    fn pattern(&mut self, value: Slot, pattern: &Pattern, fail: Label) -> Lowered {
        self.at(pattern.span, |this| match &pattern.kind {
            PatternKind::Wildcard => Ok(()),
            PatternKind::Bind(sym, inner) => {
                this.pattern(value, inner, fail)?;
                this.bind(*sym, value);
                Ok(())
            }
            PatternKind::Equals(expected) => this.scoped(|this| {
                let (first, any, next) = (this.value(expected)?, this.cx.typer.any_type(), this.code.label());
                this.branch_on_equality((first, expected.ty), (this.read(value), any), next, fail)?;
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
            PatternKind::Case(fields) => this.case_class(value, pattern.ty, fields, fail),
            PatternKind::Extractor(extractor) => {
                this.bind(extractor.input, value);
                extractor.steps.iter().try_for_each(|step| match step {
                    Step::Let(sym, expr) => this.define_local(*sym, expr),
                    Step::Require(condition) => this.require(condition, fail),
                    Step::Match(expr, inner) => {
                        let part = this.value(expr)?;
                        let part = this.in_slot(part);
                        this.pattern(part, inner, fail)
                    }
                })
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

    fn bind(&mut self, sym: Sym, value: Slot) {
        let kind = self.kind_of_term(sym);
        let slot = self.pass(self.read(value), kind);
        self.vars.insert(Var::Local(sym), slot);
    }

    fn case_class(&mut self, value: Slot, ty: Type, fields: &[(Sym, Pattern)], fail: Label) -> Lowered {
        self.require_type(value, ty, fail);
        let mut object = self.read(value);
        for (member, inner) in fields.iter().filter(|(_, inner)| !matches!(inner.kind, PatternKind::Wildcard)) {
            let kind = self.kind(ty);
            object = self.coerce(object, kind);
            let part = self.use_member(object.clone(), Use::plain(*member, ty, &[]), None)?;
            let part = self.in_slot(part);
            self.pattern(part, inner, fail)?;
        }
        Ok(())
    }

    fn require_type(&mut self, value: Slot, ty: Type, otherwise: Label) {
        let next = self.code.label();
        self.branch_on_type(value, ty, next, otherwise);
        self.code.bind(next);
    }

    /// Tests for an instance of the erased type. A primitive is never boxed for that.
    pub(super) fn branch_on_type(&mut self, value: Slot, ty: Type, yes: Label, no: Label) {
        let erased = self.cx.erased_type(self.types, ty).unwrap_or(shapes::Type::OBJECT);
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

/// Whether the value of an expression may be the very slot of a var.
fn may_be_var(cx: &crate::Lowerer, expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Local(sym) => cx.has(*sym, Flags::MUTABLE),
        ExprKind::Call(call) => cx.has(call.member, Flags::NATIVE),
        ExprKind::This(_) | ExprKind::New(_) => false,
        _ => true,
    }
}

/// The integers that a case stands for, if it is only a choice of those.
fn constants_of(case: &Case) -> Option<Vec<i32>> {
    let choices = match &case.pattern.kind {
        _ if case.guard.is_some() => return None,
        PatternKind::Alternatives(all) => all.as_slice(),
        _ => std::slice::from_ref(&case.pattern),
    };
    let constant = |pattern: &Pattern| match &pattern.kind {
        PatternKind::Equals(expr) => match expr.kind {
            ExprKind::Literal(Literal::Int(value)) => Some(value),
            ExprKind::Literal(Literal::Char(value)) => Some(value.into()),
            _ => None,
        },
        _ => None,
    };
    choices.iter().map(constant).collect()
}
