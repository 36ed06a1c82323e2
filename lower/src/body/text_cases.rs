//! A long run of cases that are string literals. The string's hash picks the few that it is compared with.

use std::collections::BTreeMap;

use riser_nodes::{Binary, Label, Op, Slot};
use riser_typer::{Case, ExprKind, Literal, Pattern, PatternKind};

use super::sites::Use;
use super::{Builder, STRING, Value};
use crate::Lowered;

/// Fewer strings than this are compared one by one.
const MIN_HASHED: usize = 8;

/// One string that a case accepts.
pub(super) struct Choice<'a> {
    /// The case's position in the run.
    pub(super) case: usize,
    pattern: &'a Pattern,
    text: &'a riser_typer::Expr,
    hash: i32,
}

impl Builder<'_> {
    /// The strings of the run that these cases start with, if it is long enough.
    pub(super) fn text_choices<'a>(&self, value: Slot, cases: &'a [Case]) -> Option<Vec<Choice<'a>>> {
        let all = cases.iter().enumerate().map_while(|(position, case)| choices_of(position, case));
        Some(all.flatten().collect::<Vec<_>>()).filter(|all| self.code.kind(value) == STRING && all.len() >= MIN_HASHED)
    }

    /// Goes to the label of the first case that accepts the string, or else to `otherwise`.
    pub(super) fn choose_text(
        &mut self,
        value: Slot,
        choices: &[Choice],
        labels: &[Label],
        otherwise: Label,
    ) -> Lowered {
        let mask = 2 * choices.len().next_power_of_two() as i32 - 1;
        let mut buckets = BTreeMap::new();
        for choice in choices {
            buckets.entry(choice.hash & mask).or_insert_with(|| (self.code.label(), Vec::new())).1.push(choice);
        }
        self.code.emit_guard(|no| Op::IsNull { value, yes: otherwise, no });
        self.scoped(|this| {
            let hash_code = this.object_member("hashCode")?;
            let hash = this.use_member(this.read(value), Use::plain(hash_code, choices[0].text.ty, &[]), None)?;
            let key = this.apply_binary(Binary::AndInt, hash, Value::constant(mask));
            let (key, cases) = (this.in_slot(key), buckets.iter().map(|(&key, bucket)| (key, bucket.0)).collect());
            this.code.emit(Op::Switch { value: key, cases, default: otherwise });
            Ok(())
        })?;
        for (start, bucket) in buckets.into_values() {
            self.code.bind(start);
            for choice in bucket {
                let next = self.code.label();
                self.pattern(value, choice.pattern, next)?;
                self.code.jump(labels[choice.case]);
                self.code.bind(next);
            }
            self.code.jump(otherwise);
        }
        Ok(())
    }
}

/// The strings that a case stands for, if it is only a choice of those.
fn choices_of(position: usize, case: &Case) -> Option<Vec<Choice<'_>>> {
    let patterns = match &case.pattern.kind {
        _ if case.guard.is_some() => return None,
        PatternKind::Alternatives(all) => all.as_slice(),
        _ => std::slice::from_ref(&case.pattern),
    };
    let choices = patterns.iter().map(|pattern| {
        let PatternKind::Equals(text) = &pattern.kind else { return None };
        let ExprKind::Literal(Literal::String(units)) = &text.kind else { return None };
        let hash = units.0.iter().fold(0, |hash: i32, &unit| hash.wrapping_mul(31).wrapping_add(unit.into()));
        Some(Choice { case: position, pattern, text, hash })
    });
    choices.collect()
}
