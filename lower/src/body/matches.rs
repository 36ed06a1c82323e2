//! The cases of a match. They are tried in order, but neighbours share what they can: a run of integer or string
//! constants is one switch, a run on one case class tests for it once, a run on one extractor calls it once, and a tuple that is
//! made only to be matched is not made.

use riser_nodes::{Label, Op, Slot};
use riser_shapes::{Kind, Rep};
use riser_typer::{
    Call, Case, Construction, Expr, ExprKind, Extractor, Flags, Literal, Pattern, PatternKind, Receiver, Step, Sym,
    SymbolKind, Type,
};

use super::sites::{Arguments, Use};
use super::{Builder, Dest, Value};
use crate::Lowered;
use crate::captures::Var;

/// Fewer constants than this are compared one by one.
const MIN_SWITCH_CASES: usize = 3;

/// Where the bodies of a match put their result, and where they go next.
#[derive(Clone, Copy)]
struct Exit {
    dest: Dest,
    end: Label,
}

/// A pattern that starts, after any test, by passing the value alone to an extractor and keeping the result.
#[derive(Clone, Copy)]
struct Unapplied<'a> {
    tested: Option<Type>,
    pattern: &'a Extractor,
    extractor: &'a Expr,
    call: &'a Call,
    result: Sym,
}

impl Unapplied<'_> {
    fn of(case: &Case) -> Option<Unapplied<'_>> {
        let (tested, inner) = match &case.pattern.kind {
            PatternKind::Test(ty, inner) => (Some(*ty), &**inner),
            _ => (None, &case.pattern),
        };
        let PatternKind::Extractor(pattern) = &inner.kind else { return None };
        let Step::Let(result, value) = pattern.steps.first()? else { return None };
        let ExprKind::Call(call) = &value.kind else { return None };
        let (Receiver::Value(extractor), [argument]) = (&call.receiver, call.args.as_slice()) else { return None };
        matches!(argument.kind, ExprKind::Local(sym) if sym == pattern.input).then_some(Unapplied {
            tested,
            pattern,
            extractor,
            call,
            result: *result,
        })
    }
}

impl Builder<'_> {
    pub(super) fn matching(&mut self, scrutinee: &Expr, cases: &[Case], dest: Dest) -> Lowered {
        // A pattern's variable shares the slot of what it matched, so that slot must keep its value.
        let assigns = |case: &Case| case.guard.iter().chain([&case.body]).any(|e| self.cx.captures.assigns_local(e));
        let may_change = cases.iter().any(assigns);
        if let ExprKind::New(construction) = &scrutinee.kind
            && self.is_only_taken_apart(construction, cases)
        {
            return self.matching_parts(scrutinee.ty, construction, cases, dest, may_change);
        }
        let value = self.value(scrutinee)?;
        let value = if may_change && may_be_var(self.cx, scrutinee) { self.copy(value) } else { value };
        let slot = self.in_slot(value);
        self.cases(slot, cases, dest, |this| {
            this.throw_match_error(this.read(slot));
            Ok(())
        })
    }

    fn throw_match_error(&mut self, value: Value) {
        let unmatched = self.pass(value, Kind::ANY);
        self.throw_from("Control.unmatched", [unmatched]);
    }

    /// Whether making an instance has no effect, and no case can tell that it was not made.
    fn is_only_taken_apart(&mut self, construction: &Construction, cases: &[Case]) -> bool {
        let class = self.cx.owner(construction.constructor);
        construction.outer.is_none()
            && self.cx.is_final_class(class)
            && cases.iter().all(|case| match &case.pattern.kind {
                PatternKind::Case(fields) => {
                    fields.len() == construction.args.len() && self.cx.class_of(case.pattern.ty) == Some(class)
                }
                kind => matches!(kind, PatternKind::Wildcard),
            })
            && self.cx.is_plain_constructor(construction.constructor)
    }

    fn matching_parts(
        &mut self,
        on: Type,
        made: &Construction,
        cases: &[Case],
        dest: Dest,
        may_change: bool,
    ) -> Lowered {
        let using = Use { member: made.constructor, on, type_args: &[], args: Arguments::Trees(&made.args) };
        let site = self.site(using);
        let mut parts = Vec::new();
        for value in self.arguments(&site, using.args)? {
            let value = if may_change { self.copy(value) } else { value };
            parts.push(self.in_slot(value));
        }
        let exit = Exit { dest, end: self.code.label() };
        for case in cases {
            self.case(case, exit, |this, fail| {
                let PatternKind::Case(fields) = &case.pattern.kind else { return Ok(()) };
                fields.iter().zip(&parts).try_for_each(|((_, inner), &part)| this.pattern(part, inner, fail))
            })?;
        }
        let values: Vec<_> = parts.iter().map(|&part| self.read(part)).collect();
        let whole = self.instantiate(Use::plain(made.constructor, on, &values), None, None)?;
        self.throw_match_error(whole);
        self.code.bind(exit.end);
        Ok(())
    }

    /// Runs the first case that applies to the value, or else `otherwise`, which must not finish.
    pub(super) fn cases(
        &mut self,
        value: Slot,
        mut cases: &[Case],
        dest: Dest,
        otherwise: impl FnOnce(&mut Self) -> Lowered,
    ) -> Lowered {
        let exit = Exit { dest, end: self.code.label() };
        cases.iter().for_each(|case| self.note_matched(&case.pattern, value));
        let is_integer = matches!(self.code.kind(value), Kind::Prim(rep) if rep.is_usable_as(Rep::Int));
        while let Some(case) = cases.first() {
            let constants: Vec<_> = cases.iter().map_while(|case| is_integer.then(|| constants_of(case))?).collect();
            let class = self.case_class_of(case);
            let alike = cases.iter().take_while(|case| class.is_some() && self.case_class_of(case) == class).count();
            let unapplied = Unapplied::of(case);
            let repeated = cases.iter().take_while(|other| {
                unapplied.zip(Unapplied::of(other)).is_some_and(|(first, other)| self.is_same_call(first, other))
            });
            let repeated = repeated.count();
            let done = if constants.iter().map(Vec::len).sum::<usize>() >= MIN_SWITCH_CASES {
                self.switch(value, cases, &constants, exit).map(|()| constants.len())?
            } else if let Some(choices) = self.text_choices(value, cases) {
                let count = choices[choices.len() - 1].case + 1;
                let choose =
                    |this: &mut Self, labels: &[Label], default| this.choose_text(value, &choices, labels, default);
                self.chosen_case(&cases[..count], exit, choose).map(|()| count)?
            } else if alike > 1 {
                self.scoped(|this| this.cases_of_one_class(value, &cases[..alike], exit)).map(|()| alike)?
            } else if repeated > 1 {
                self.scoped(|this| this.cases_of_one_extractor(value, &cases[..repeated], exit)).map(|()| repeated)?
            } else {
                self.case(case, exit, |this, fail| this.pattern(value, &case.pattern, fail)).map(|()| 1)?
            };
            cases = &cases[done..];
        }
        otherwise(self)?;
        self.code.bind(exit.end);
        Ok(())
    }

    /// Runs a case whose pattern `test` stands for. Control goes on if the case does not apply.
    fn case(&mut self, case: &Case, exit: Exit, test: impl FnOnce(&mut Self, Label) -> Lowered) -> Lowered {
        let next = self.code.label();
        self.scoped(|this| {
            this.at(case.pattern.span, |this| test(this, next))?;
            this.guard(case, next)?;
            this.lower(&case.body, exit.dest)
        })?;
        self.code.jump(exit.end);
        self.code.bind(next);
        Ok(())
    }

    fn case_class_of(&mut self, case: &Case) -> Option<Sym> {
        matches!(case.pattern.kind, PatternKind::Case(_)).then(|| self.cx.class_of(case.pattern.ty))?
    }

    fn cases_of_one_class(&mut self, value: Slot, cases: &[Case], exit: Exit) -> Lowered {
        let (ty, other) = (cases[0].pattern.ty, self.code.label());
        self.require_type(value, ty, other);
        let kind = self.kind(ty);
        let object = self.pass(self.read(value), kind);
        for case in cases {
            if let PatternKind::Case(fields) = &case.pattern.kind {
                self.case(case, exit, |this, fail| this.case_fields(object, case.pattern.ty, fields, fail))?;
            }
        }
        self.code.bind(other);
        Ok(())
    }

    fn is_same_call(&mut self, first: Unapplied<'_>, other: Unapplied<'_>) -> bool {
        let nodes = |this: &mut Self, one: Unapplied<'_>| -> Vec<_> {
            one.tested.iter().chain(&one.call.type_args).map(|&ty| this.argument_node(ty)).collect()
        };
        first.call.member == other.call.member
            && self.is_same_path(first.extractor, other.extractor)
            && nodes(self, first) == nodes(self, other)
    }

    /// Whether two paths of vals and objects are written alike.
    fn is_same_path(&self, first: &Expr, other: &Expr) -> bool {
        match (&first.kind, &other.kind) {
            (ExprKind::Object(first), ExprKind::Object(other)) | (ExprKind::This(first), ExprKind::This(other)) => {
                first == other
            }
            (ExprKind::Local(first), ExprKind::Local(other)) => {
                first == other && !self.cx.has(*first, Flags::MUTABLE | Flags::BY_NAME)
            }
            (ExprKind::Call(first), ExprKind::Call(other)) => {
                let (Receiver::Value(on_first), Receiver::Value(on_other)) = (&first.receiver, &other.receiver) else {
                    return false;
                };
                first.member == other.member
                    && self.cx.kind_of(first.member) != SymbolKind::Method
                    && !self.cx.has(first.member, Flags::MUTABLE | Flags::BY_NAME)
                    && self.is_same_path(on_first, on_other)
            }
            _ => false,
        }
    }

    fn cases_of_one_extractor(&mut self, value: Slot, cases: &[Case], exit: Exit) -> Lowered {
        let (Some(first), other) = (Unapplied::of(&cases[0]), self.code.label()) else { return Ok(()) };
        first.tested.into_iter().for_each(|ty| self.require_type(value, ty, other));
        self.bind(first.pattern.input, value);
        self.steps(&first.pattern.steps[..1], other)?;
        let [input, result] = [first.pattern.input, first.result].map(|sym| self.var(Var::Local(sym)));
        let (input, result) = (input?, result?);
        for (case, own) in cases.iter().zip(cases.iter().filter_map(Unapplied::of)) {
            self.case(case, exit, |this, fail| {
                this.bind(own.pattern.input, input);
                this.bind(own.result, result);
                this.steps(&own.pattern.steps[1..], fail)
            })?;
        }
        self.code.bind(other);
        Ok(())
    }

    /// Runs the first of the cases whose list of constants has the value. Control goes on if none has.
    fn switch(&mut self, value: Slot, cases: &[Case], constants: &[Vec<i32>], exit: Exit) -> Lowered {
        self.chosen_case(&cases[..constants.len()], exit, |this, labels, default| {
            let table = constants.iter().zip(labels).flat_map(|(all, &label)| all.iter().map(move |&one| (one, label)));
            let mut table: Vec<_> = table.collect();
            table.sort_by_key(|&(constant, _)| constant);
            table.dedup_by_key(|&mut (constant, _)| constant);
            this.code.emit(Op::Switch { value, cases: table.into(), default });
            Ok(())
        })
    }

    /// Runs the case whose label `choose` goes to. Control goes on if it goes to the default.
    fn chosen_case(
        &mut self,
        cases: &[Case],
        exit: Exit,
        choose: impl FnOnce(&mut Self, &[Label], Label) -> Lowered,
    ) -> Lowered {
        let default = self.code.label();
        let labels: Vec<_> = cases.iter().map(|_| self.code.label()).collect();
        choose(self, &labels, default)?;
        for (label, case) in labels.into_iter().zip(cases) {
            self.code.bind(label);
            self.lower(&case.body, exit.dest)?;
            self.code.jump(exit.end);
        }
        self.code.bind(default);
        Ok(())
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
