//! The cases of a match as a tree of decisions.
//!
//! A case is a *row* of patterns, each for some part of the value. Rows are tried in order, and so are a row's patterns,
//! but neighbours that start by testing the same part share that: they are sorted by constant or by case class, one test
//! picks a group, and the group goes on with what is left of its rows. A group that fails goes on to the rows below, as
//! in a backtracking automaton, so no body is copied. A row is skipped only if it would have failed with no effect.

use ahash::AHashMap;
use riser_nodes::{Label, Op, Slot};
use riser_shapes::{Kind, Rep};
use riser_typer::{Case, ExprKind, Flags, Literal, Pattern, PatternKind, Sym, Type};

use super::sites::Use;
use super::text_cases::{MIN_HASHED, text_of};
use super::{Builder, Dest, STRING};
use crate::Lowered;

/// Fewer constants than this are compared one by one.
const MIN_SWITCH_CASES: usize = 3;

/// Where the bodies of a match put their result, and where they go next.
#[derive(Clone, Copy)]
pub(super) struct Exit {
    pub(super) dest: Dest,
    pub(super) end: Label,
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Held(Slot),
    /// A val of a case class, which is read when a pattern needs it.
    Field {
        object: Slot,
        ty: Type,
        member: Sym,
    },
}

/// What is left to do for one case.
#[derive(Clone)]
pub(super) struct Row<'a> {
    case: &'a Case,
    patterns: Vec<(Part, &'a Pattern)>,
}

/// Rows whose first tests accept the same keys.
struct Group<'a, K> {
    keys: Vec<K>,
    rows: Vec<Row<'a>>,
}

impl<'a> Row<'a> {
    pub(super) fn new(case: &'a Case, patterns: impl IntoIterator<Item = (Slot, &'a Pattern)>) -> Row<'a> {
        Row { case, patterns: patterns.into_iter().map(|(slot, pattern)| (Part::Held(slot), pattern)).collect() }
    }

    /// The position of the first pattern that can fail.
    fn pivot(&self) -> Option<usize> {
        self.patterns.iter().position(|(_, pattern)| match &pattern.kind {
            PatternKind::Bind(_, inner) => !matches!(inner.kind, PatternKind::Wildcard),
            kind => !matches!(kind, PatternKind::Wildcard),
        })
    }

    fn tested_part(&self) -> Option<Part> {
        Some(self.patterns[self.pivot()?].0)
    }

    pub(super) fn first_test(&self) -> Option<&'a Pattern> {
        Some(self.patterns[self.pivot()?].1)
    }

    /// The row with these patterns in place of its first test.
    fn replacing(&self, patterns: impl IntoIterator<Item = (Part, &'a Pattern)>) -> Row<'a> {
        let mut row = self.clone();
        if let Some(pivot) = self.pivot() {
            row.patterns.splice(pivot..=pivot, patterns);
        }
        row
    }

    pub(super) fn past_first_test(&self) -> Row<'a> {
        self.replacing([])
    }
}

impl Builder<'_> {
    /// Runs the first row that applies. Control goes on if none does.
    pub(super) fn rows(&mut self, mut rows: &[Row], exit: Exit) -> Lowered {
        while let Some(row) = rows.first() {
            let tested = row.tested_part();
            let (alike, rest) = rows
                .split_at(1 + rows[1..].iter().take_while(|it| tested.is_some() && it.tested_part() == tested).count());
            match tested {
                Some(part) => self.scoped(|this| {
                    let value = this.at(row.case.pattern.span, |this| this.read_part(part))?;
                    let held =
                        alike.iter().map(|row| row.replacing(row.first_test().map(|it| (Part::Held(value), it))));
                    this.column(value, &held.collect::<Vec<_>>(), exit)
                })?,
                None => self.row(row, exit, |_, _| Ok(()))?,
            }
            rows = rest;
        }
        Ok(())
    }

    /// Runs a row if it applies, after a `test` of its own that may fail. Control goes on if it does not.
    pub(super) fn row(&mut self, row: &Row, exit: Exit, test: impl FnOnce(&mut Self, Label) -> Lowered) -> Lowered {
        let next = self.code.label();
        self.scoped(|this| {
            this.at(row.case.pattern.span, |this| {
                test(this, next)?;
                row.patterns.iter().try_for_each(|&(part, pattern)| {
                    let value = this.read_part(part)?;
                    this.pattern(value, pattern, next)
                })
            })?;
            this.guard(row.case, next)?;
            this.lower(&row.case.body, exit.dest)
        })?;
        self.code.jump(exit.end);
        self.code.bind(next);
        Ok(())
    }

    fn read_part(&mut self, part: Part) -> Lowered<Slot> {
        match part {
            Part::Held(slot) => Ok(slot),
            Part::Field { object, ty, member } => {
                let kind = self.kind(ty);
                let object = self.coerce(self.read(object), kind);
                let value = self.use_member(object, Use::plain(member, ty, &[]), None)?;
                Ok(self.in_slot(value))
            }
        }
    }

    /// Like [`Builder::rows`], for rows that all start by testing this value.
    fn column(&mut self, value: Slot, mut rows: &[Row], exit: Exit) -> Lowered {
        rows.iter().filter_map(Row::first_test).for_each(|test| self.note_matched(test, value));
        let kind = self.code.kind(value);
        let is_integer = matches!(kind, Kind::Prim(rep) if rep.is_usable_as(Rep::Int));
        while !rows.is_empty() {
            let integers =
                grouped(rows, |test| is_integer.then(|| choices_of(test).iter().map(integer_of).collect())?);
            let texts =
                grouped(rows, |test| (kind == STRING).then(|| choices_of(test).iter().map(text_of).collect())?);
            let classes = grouped(rows, |test| Some(vec![self.stable_case_class(test)?]));
            let done = if key_count(&integers) >= MIN_SWITCH_CASES {
                self.chosen_group(&integers, exit, |this, labels, default| {
                    let keys = integers.iter().zip(labels);
                    let mut cases: Vec<_> =
                        keys.flat_map(|(group, &label)| group.keys.iter().map(move |&key| (key, label))).collect();
                    cases.sort_by_key(|&(key, _)| key);
                    this.code.emit(Op::Switch { value, cases: cases.into(), default });
                    Ok(())
                })?
            } else if key_count(&texts) >= MIN_HASHED {
                self.chosen_group(&texts, exit, |this, labels, default| {
                    let tests = texts.iter().filter_map(|group| group.rows[0].first_test()).zip(labels);
                    let choices = tests.flat_map(|(test, &label)| choices_of(test).iter().map(move |one| (one, label)));
                    this.choose_text(value, &choices.collect::<Vec<_>>(), default)
                })?
            } else if !classes.is_empty() {
                self.by_class(value, &classes, exit)?
            } else if let Some(done) = self.rows_of_one_extractor(value, rows, exit)? {
                done
            } else {
                // Rows with too few constants between them are not grouped again and again.
                let count = row_count(&integers).max(row_count(&texts)).max(1);
                rows[..count].iter().try_for_each(|row| self.row(row, exit, |_, _| Ok(()))).map(|()| count)?
            };
            rows = &rows[done..];
        }
        Ok(())
    }

    /// Goes on with the group whose label `choose` goes to, or with none. Gives the number of rows.
    fn chosen_group<K>(
        &mut self,
        groups: &[Group<K>],
        exit: Exit,
        choose: impl FnOnce(&mut Self, &[Label], Label) -> Lowered,
    ) -> Lowered<usize> {
        let below = self.code.label();
        let labels: Vec<_> = groups.iter().map(|_| self.code.label()).collect();
        choose(self, &labels, below)?;
        for (label, group) in labels.into_iter().zip(groups) {
            self.code.bind(label);
            self.rows(&group.rows.iter().map(Row::past_first_test).collect::<Vec<_>>(), exit)?;
            self.code.jump(below);
        }
        self.code.bind(below);
        Ok(row_count(groups))
    }

    /// The class of a pattern that takes a case class apart, unless a guard could change one of its fields.
    fn stable_case_class(&mut self, pattern: &Pattern) -> Option<Sym> {
        let PatternKind::Case(fields) = &pattern.kind else { return None };
        fields.iter().all(|&(member, _)| !self.cx.has(member, Flags::MUTABLE)).then(|| self.cx.class_of(pattern.ty))?
    }

    /// No case class extends another, so at most one group can apply. Gives the number of rows.
    fn by_class(&mut self, value: Slot, groups: &[Group<Sym>], exit: Exit) -> Lowered<usize> {
        let below = self.code.label();
        for group in groups {
            let (Some(first), other) = (group.rows[0].first_test(), self.code.label()) else { continue };
            self.scoped(|this| {
                let object = this.at(first.span, |this| {
                    this.require_type(value, first.ty, other);
                    let kind = this.kind(first.ty);
                    this.pass(this.read(value), kind)
                });
                let rows: Vec<_> = group.rows.iter().map(|row| this.opened(row, object)).collect();
                this.rows(&rows, exit)
            })?;
            self.code.jump(below);
            self.code.bind(other);
        }
        self.code.bind(below);
        Ok(row_count(groups))
    }

    /// A row whose first test is of a case class that `object` has, with the patterns for the fields in its place.
    fn opened<'a>(&self, row: &Row<'a>, object: Slot) -> Row<'a> {
        let Some(&Pattern { kind: PatternKind::Case(ref fields), ty, .. }) = row.first_test() else {
            return row.clone();
        };
        let needed = fields.iter().filter(|(_, inner)| self.needs_field(inner));
        row.replacing(needed.map(|&(member, ref inner)| (Part::Field { object, ty, member }, inner)))
    }
}

/// Groups the leading rows by the keys that their first tests accept, for as long as no key is in two groups.
fn grouped<'a, K: Copy + Ord + std::hash::Hash>(
    rows: &[Row<'a>],
    mut keys_of: impl FnMut(&'a Pattern) -> Option<Vec<K>>,
) -> Vec<Group<'a, K>> {
    let (mut groups, mut owners) = (Vec::<Group<K>>::new(), AHashMap::<K, usize>::default());
    for row in rows {
        let Some(mut keys) = row.first_test().and_then(&mut keys_of) else { break };
        keys.sort_unstable();
        keys.dedup();
        match keys.iter().find_map(|key| owners.get(key)) {
            Some(&owner) if groups[owner].keys == keys => groups[owner].rows.push(row.clone()),
            Some(_) => break,
            None => {
                owners.extend(keys.iter().map(|&key| (key, groups.len())));
                groups.push(Group { keys, rows: vec![row.clone()] });
            }
        }
    }
    groups
}

fn key_count<K>(groups: &[Group<K>]) -> usize {
    groups.iter().map(|group| group.keys.len()).sum()
}

fn row_count<K>(groups: &[Group<K>]) -> usize {
    groups.iter().map(|group| group.rows.len()).sum()
}

fn choices_of(pattern: &Pattern) -> &[Pattern] {
    match &pattern.kind {
        PatternKind::Alternatives(all) => all,
        _ => std::slice::from_ref(pattern),
    }
}

fn integer_of(pattern: &Pattern) -> Option<i32> {
    let PatternKind::Equals(expected) = &pattern.kind else { return None };
    match expected.kind {
        ExprKind::Literal(Literal::Int(value)) => Some(value),
        ExprKind::Literal(Literal::Char(value)) => Some(value.into()),
        _ => None,
    }
}
