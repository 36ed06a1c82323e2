//! A choice among many string literals. The string's hash picks the few that it is compared with.

use std::collections::BTreeMap;

use riser_nodes::{Binary, Label, Op, Slot};
use riser_typer::{ExprKind, Literal, Pattern, PatternKind};

use super::sites::Use;
use super::{Builder, Value};
use crate::Lowered;

/// Fewer strings than this are compared one by one.
pub(super) const MIN_HASHED: usize = 8;

impl Builder<'_> {
    /// Goes to the label of the literal that the string equals, or else to `otherwise`.
    pub(super) fn choose_text(&mut self, value: Slot, choices: &[(&Pattern, Label)], otherwise: Label) -> Lowered {
        let mask = 2 * choices.len().next_power_of_two() as i32 - 1;
        let mut buckets = BTreeMap::new();
        for choice in choices {
            let units = text_of(choice.0).unwrap_or_default().iter();
            let hash = units.fold(0, |hash: i32, &unit| hash.wrapping_mul(31).wrapping_add(unit.into()));
            buckets.entry(hash & mask).or_insert_with(|| (self.code.label(), Vec::new())).1.push(choice);
        }
        self.code.emit_guard(|no| Op::IsNull { value, yes: otherwise, no });
        self.scoped(|this| {
            let hash_code = this.object_member("hashCode")?;
            let hash = this.use_member(this.read(value), Use::plain(hash_code, choices[0].0.ty, &[]), None)?;
            let key = this.apply_binary(Binary::AndInt, hash, Value::constant(mask));
            let (key, cases) = (this.in_slot(key), buckets.iter().map(|(&key, bucket)| (key, bucket.0)).collect());
            this.code.emit(Op::Switch { value: key, cases, default: otherwise });
            Ok(())
        })?;
        for (start, bucket) in buckets.into_values() {
            self.code.bind(start);
            for &(pattern, label) in bucket {
                let next = self.code.label();
                self.pattern(value, pattern, next)?;
                self.code.jump(label);
                self.code.bind(next);
            }
            self.code.jump(otherwise);
        }
        Ok(())
    }
}

/// The string of a pattern that is a literal.
pub(super) fn text_of(pattern: &Pattern) -> Option<&[u16]> {
    let PatternKind::Equals(expected) = &pattern.kind else { return None };
    if let ExprKind::Literal(Literal::String(units)) = &expected.kind { Some(&units.0) } else { None }
}
