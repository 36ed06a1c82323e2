//! A match. A tuple that is made only to be matched is not made, and neighbouring cases that start with the same
//! extractor call it once. What else they share is up to `decisions`.

use riser_nodes::Slot;
use riser_shapes::Kind;
use riser_typer::{
    Call, Case, Construction, Expr, ExprKind, Extractor, Flags, Pattern, PatternKind, Receiver, Step, Sym, SymbolKind,
    Type,
};

use super::decisions::{Exit, Row};
use super::sites::{Arguments, Use};
use super::{Builder, Dest, Value};
use crate::Lowered;
use crate::captures::Var;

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
    fn of<'a>(row: &Row<'a>) -> Option<Unapplied<'a>> {
        let test: &Pattern = row.first_test()?;
        let (tested, inner) = match &test.kind {
            PatternKind::Test(ty, inner) => (Some(*ty), &**inner),
            _ => (None, test),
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
        let value = match self.kind(scrutinee.ty) {
            primitive @ Kind::Prim(_) => self.value_as(scrutinee, primitive)?,
            _ => self.value(scrutinee)?,
        };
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
        let rows = cases.iter().map(|case| match &case.pattern.kind {
            PatternKind::Case(fields) => Row::new(case, parts.iter().copied().zip(fields.iter().map(|field| &field.1))),
            _ => Row::new(case, []),
        });
        self.rows(&rows.collect::<Vec<_>>(), exit)?;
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
        cases: &[Case],
        dest: Dest,
        otherwise: impl FnOnce(&mut Self) -> Lowered,
    ) -> Lowered {
        let exit = Exit { dest, end: self.code.label() };
        let rows: Vec<_> = cases.iter().map(|case| Row::new(case, [(value, &case.pattern)])).collect();
        self.rows(&rows, exit)?;
        otherwise(self)?;
        self.code.bind(exit.end);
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

    /// Runs the first that applies of the leading rows that start with one call of an extractor, if there are several.
    /// Gives their number.
    pub(super) fn rows_of_one_extractor(&mut self, value: Slot, rows: &[Row], exit: Exit) -> Lowered<Option<usize>> {
        let Some(first) = Unapplied::of(&rows[0]) else { return Ok(None) };
        let calls = rows.iter().map_while(Unapplied::of).take_while(|&other| self.is_same_call(first, other));
        let calls: Vec<_> = calls.collect();
        if calls.len() < 2 {
            return Ok(None);
        }
        let other = self.code.label();
        self.scoped(|this| {
            first.tested.into_iter().for_each(|ty| this.require_type(value, ty, other));
            this.bind(first.pattern.input, value);
            this.steps(&first.pattern.steps[..1], other)?;
            let [input, result] = [first.pattern.input, first.result].map(|sym| this.var(Var::Local(sym)));
            let (input, result) = (input?, result?);
            rows.iter().zip(&calls).try_for_each(|(row, own)| {
                this.row(&row.past_first_test(), exit, |this, fail| {
                    this.bind(own.pattern.input, input);
                    this.bind(own.result, result);
                    this.steps(&own.pattern.steps[1..], fail)
                })
            })
        })?;
        self.code.bind(other);
        Ok(Some(calls.len()))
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
