//! A match on classes and objects as one decision.
//!
//! Such a match is a chain of tests of one value, each leading to the next if it fails. The value's shape settles
//! them all. So each shape that the chain has seen goes straight to its case: the commonest by a comparison, and the
//! rest through a jump table. Any other shape is a lost bet, or else takes the chain. An enum's values share a shape,
//! so they are told apart by a field.

use riser_nodes::{Binary, Expr, Label, Op, Slot};
use riser_shapes::{FieldId, Layout, Mutability, Rep, Tag, Type};

use super::Evaluator;
use super::paths::{Path, grouped};
use super::speculation::{RARELY, has_type_nodes};
use crate::ir::{Field, Reason, Ty, Value};

/// A shorter chain, or one that has seen fewer shapes, is as quick as it stands.
const MIN_TESTS: usize = 2;
const MIN_SHAPES: usize = 4;
/// A shape is compared with before the table if it has this share of what is left, or if this few are left.
const DOMINANT_SHARE: f32 = 0.4;
const MAX_COMPARED: usize = 6;
/// A path that comes back into a chain of constants, from a case that has failed later, gets a decision of its own
/// only if the chain is no longer than this.
const MAX_DECIDED_AGAIN: usize = 32;

#[derive(Clone, Copy)]
enum Wanted {
    Instance(Type),
    /// The only object of this shape.
    Singleton(Tag),
    /// One of several objects of this shape.
    Constant(Tag, Value),
}

/// The value of a constant's field, the position of its test, and the constant.
type Keyed = (i32, usize, Value);

struct Test {
    label: Label,
    wanted: Wanted,
    yes: Label,
    no: Label,
    /// How many of its chain's writes come before it.
    writes: usize,
}

/// Its tests are all for constants, or none is.
#[derive(Default)]
struct Chain {
    tests: Vec<Test>,
    written: Vec<(Slot, Value)>,
}

impl Wanted {
    fn is_constant(self) -> bool {
        matches!(self, Wanted::Constant(..))
    }
}

impl Evaluator<'_> {
    /// If the current statement starts a chain, sends the shapes that are known to their cases. The path that goes on,
    /// if one does, is still at that statement.
    pub(super) fn decide_by_shape(&mut self, op: &Op) -> Option<()> {
        let Some(subject) = self.subject_of(op) else { return Some(()) };
        let chain = self.chain(subject);
        let tests = &chain.tests[..];
        if tests.len() < MIN_TESTS {
            return Some(());
        } else if tests[0].wanted.is_constant() {
            if tests.len() > MAX_DECIDED_AGAIN {
                self.scope_mut().decided.extend(tests[1..].iter().map(|test| test.label));
            }
            return if tests.len() > MAX_COMPARED { self.decide_by_field(subject, &chain) } else { Some(()) };
        }
        // If the whole chain has seen too few shapes, so has each of its tails.
        self.scope_mut().decided.extend(tests[1..].iter().map(|test| test.label));
        let (seen, is_all) = self.shapes_seen(subject, tests);
        if seen.len() < MIN_SHAPES {
            return Some(());
        }
        let (null, goes_on) = self.split_null(subject);
        let mut rest = Vec::new();
        let bets = is_all && self.may_bet(Reason::Shape);
        let cases = if goes_on { self.split_by_tag(subject, &seen, (!bets).then_some(&mut rest)) } else { Vec::new() };
        for (tag, path) in cases.into_iter().map(|(tag, path)| (Some(tag), path)).chain(null.map(|path| (None, path))) {
            let passed = tests.iter().find(|test| tag.is_some_and(|tag| self.passes(tag, test.wanted)));
            self.leave_chain(path, &chain, passed);
        }
        self.join(rest)
    }

    /// Sends a path on from the test that it passes, or from the last if it passes none.
    fn leave_chain(&mut self, path: Path, chain: &Chain, passed: Option<&Test>) {
        let last = passed.unwrap_or(&chain.tests[chain.tests.len() - 1]);
        self.resume(path);
        let mut assigned = Vec::new();
        for &(slot, value) in chain.written[..last.writes].iter().rev() {
            if !assigned.contains(&slot) {
                assigned.push(slot);
                self.assign(slot, value);
            }
        }
        self.go(if passed.is_some() { last.yes } else { last.no });
    }

    /// Decides among constants of one shape by an Int field that differs in each, if they have one.
    fn decide_by_field(&mut self, subject: Value, chain: &Chain) -> Option<()> {
        let tests = &chain.tests[..];
        let Some((tag, field, mut keyed)) = self.telling_field(tests) else { return Some(()) };
        let instance = self.scope().instance;
        let passes = |test: &Test| self.vm.profile(instance, test.label)?.counts.first().copied();
        let weights: Vec<f32> = tests.iter().map(passes).map(|count| count.unwrap_or(0) as f32 + RARELY).collect();
        let runs = self.scope().profile.counts.iter().map(|&count| count as f32).sum::<f32>().max(weights.iter().sum());
        let others = (1.0 - weights.iter().sum::<f32>() / runs).max(RARELY);

        let is_null = self.builder.is_null(subject);
        let (null, mut goes_on) = self.split(is_null, true, RARELY);
        let mut missed: Vec<Path> = null.into_iter().collect();
        if goes_on {
            let fits = self.builder.has_tag(subject, tag);
            let other;
            (other, goes_on) = self.split(fits, false, others / 2.0);
            missed.extend(other);
        }
        if goes_on {
            keyed.sort_by_key(|&(key, ..)| key);
            let shares: Vec<_> = keyed.iter().map(|&(key, position, _)| (key, weights[position] / runs)).collect();
            let key = self.load(subject, field);
            let (paths, other) = self.split_by_key(key, &shares, others / 2.0);
            missed.push(other);
            for ((_, position, constant), path) in keyed.into_iter().zip(paths) {
                self.resume(path);
                let is_it = self.builder.binary(Binary::EqRef, subject, constant);
                let (other, goes_on) = self.split(is_it, false, RARELY);
                missed.extend(other);
                if goes_on {
                    let path = self.suspend();
                    self.leave_chain(path, chain, Some(&tests[position]));
                }
            }
        }
        missed.into_iter().for_each(|path| self.leave_chain(path, chain, None));
        None
    }

    /// The constants' shape, the field, and each constant by its value of that.
    fn telling_field(&mut self, tests: &[Test]) -> Option<(Tag, Field, Vec<Keyed>)> {
        let Wanted::Constant(tag, _) = tests[0].wanted else { return None };
        let Layout::Object { fields, .. } = self.vm.shapes.get(tag).layout.clone() else { return None };
        fields.into_iter().filter(|(_, place)| place.rep == Rep::Int).find_map(|(id, place)| {
            let field = Some(self.field(id, place)).filter(|field| field.mutability == Mutability::Final)?;
            let mut keyed: Vec<Keyed> = Vec::new();
            for (position, test) in tests.iter().enumerate() {
                let Wanted::Constant(own, constant) = test.wanted else { return None };
                let key = (own == tag).then(|| self.constant_content(constant, field))?? as i32;
                keyed.iter().all(|known| known.0 != key).then(|| keyed.push((key, position, constant)))?;
            }
            Some((tag, field, keyed))
        })
    }

    /// The reference that a statement tests, unless it has had its decision.
    fn subject_of(&self, op: &Op) -> Option<Value> {
        let subject = match *op {
            Op::IsInstance { value, .. } => self.get(value),
            _ => {
                let compared = compared_slots(op)?.0.map(|slot| self.get(slot));
                compared.into_iter().find(|&value| self.builder.graph.as_constant(value).is_none())?
            }
        };
        let is_open = self.builder.graph.ty(subject) == Ty::Ref && self.scope().shortcuts.is_none();
        (is_open && !self.scope().decided.contains(&self.scope().label)).then_some(subject)
    }

    /// The tests from the current statement on. Those that a known shape would settle are left to fold one by one.
    fn chain(&mut self, subject: Value) -> Chain {
        let (instance, mut label) = (self.scope().instance, self.scope().label);
        let is_exact = self.builder.graph.as_constant(self.scope().instance_value).is_some();
        let Chain { mut tests, mut written } = Chain::default();
        while self.vm.has_run(instance, label)
            && (is_exact || !has_type_nodes(&self.vm.shapes.types, &instance.method.template().stmt(label).op))
        {
            let op = self.vm.op(instance, label);
            let slots = &self.path.slots;
            let get = |slot: Slot| written.iter().rfind(|known| known.0 == slot).map_or(slots[slot.index()], |w| w.1);
            let next = match op {
                Op::Jump { to } => to,
                Op::Assign { dst, value: Expr::Slot(source) } => {
                    written.push((dst, get(source)));
                    label.next()
                }
                Op::Module { dst, class } if let Some(module) = self.vm.module(class) => {
                    written.push((dst, self.builder.graph.constant(Ty::Ref, module)));
                    label.next()
                }
                Op::GetField { dst, object, field } => {
                    let Some(constant) = self.constant_field(get(object), field, dst) else { break };
                    written.push((dst, constant));
                    label.next()
                }
                _ => {
                    let test = match op {
                        Op::IsInstance { value, of, yes, no } if get(value) == subject => {
                            Some((Wanted::Instance(self.vm.shapes.types.erase(of)), yes, no))
                        }
                        _ => match compared_slots(&op).map(|(compared, yes, no)| (compared.map(get), yes, no)) {
                            Some(([left, other] | [other, left], yes, no)) if left == subject => {
                                self.wanted_object(other).map(|wanted| (wanted, yes, no))
                            }
                            _ => None,
                        },
                    };
                    let belongs = |(wanted, ..): &(Wanted, _, _)| match tests.first() {
                        Some(first) => first.wanted.is_constant() == wanted.is_constant(),
                        None => wanted.is_constant() || self.builder.shape(subject).is_none(),
                    };
                    let Some((wanted, yes, no)) = test.filter(belongs) else { break };
                    tests.push(Test { label, wanted, yes, no, writes: written.len() });
                    no
                }
            };
            if next <= label {
                break;
            }
            label = next;
        }
        Chain { tests, written }
    }

    /// The object that a field of a constant always holds, if a slot can take it as it is.
    fn constant_field(&mut self, object: Value, id: FieldId, dst: Slot) -> Option<Value> {
        let place = self.vm.shapes.place(self.builder.constant_object(object)?.tag(), id)?;
        let field = Some(self.field(id, place)).filter(|_| place.rep == Rep::Ref && self.rep(dst) == Rep::Ref)?;
        self.constant_content(object, field).map(|word| self.builder.graph.constant(Ty::Ref, word))
    }

    fn wanted_object(&mut self, value: Value) -> Option<Wanted> {
        let tag = self.builder.constant_object(value)?.tag();
        let is_only = self.singleton(self.vm.shapes.get(tag).class) == Some(value);
        Some(if is_only { Wanted::Singleton(tag) } else { Wanted::Constant(tag, value) })
    }

    fn passes(&mut self, tag: Tag, wanted: Wanted) -> bool {
        match wanted {
            Wanted::Instance(of) => self.vm.is_instance(tag, of),
            Wanted::Singleton(only) => tag == only,
            Wanted::Constant(..) => unreachable!("a shape does not settle a test for one of its objects"),
        }
    }

    /// The shapes that have come to a chain, the most frequent first, and whether they account for all of its runs.
    fn shapes_seen(&mut self, subject: Value, tests: &[Test]) -> (Vec<(Tag, f32)>, bool) {
        let (instance, mut seen) = (self.scope().instance, Vec::<(Tag, f32)>::new());
        for test in tests {
            let profile = self.vm.profile(instance, test.label).unwrap_or_default();
            let passed = profile.counts.first().copied().unwrap_or(0);
            let mut shapes = profile.shapes.to_vec();
            match test.wanted {
                Wanted::Singleton(tag) => shapes.push((tag, passed)),
                // The profile is full, so it may lack the very shape that the test is for.
                Wanted::Instance(of) if profile.other_shapes > 0 => {
                    let class = self.vm.shapes.types.parts(of).0;
                    let own = self.vm.shapes.all().iter().filter(|shape| shape.class == class);
                    if let [only] = own.collect::<Vec<_>>()[..] {
                        shapes.push((only.tag, passed));
                    }
                }
                Wanted::Instance(_) | Wanted::Constant(..) => {}
            }
            for (tag, count) in shapes.into_iter().filter(|&(_, count)| count > 0) {
                match seen.iter_mut().find(|known| known.0 == tag) {
                    Some(known) => known.1 = known.1.max(count as f32),
                    None => seen.push((tag, count as f32)),
                }
            }
        }
        let runs: f32 = self.scope().profile.counts.iter().map(|&count| count as f32).sum();
        let is_all = seen.iter().map(|known| known.1).sum::<f32>() >= runs * (1.0 - f32::EPSILON * seen.len() as f32);
        if let Some(possible) = self.builder.shapes(subject) {
            seen.retain(|known| possible.contains(&known.0));
        }
        seen.sort_by(|a, b| b.1.total_cmp(&a.1));
        (seen, is_all)
    }

    /// Ends the current path with one for each of these shapes. Other shapes go to `rest`, or else lose a bet.
    fn split_by_tag(
        &mut self,
        object: Value,
        seen: &[(Tag, f32)],
        mut rest: Option<&mut Vec<Path>>,
    ) -> Vec<(Tag, Path)> {
        let total = |shapes: &[(Tag, f32)]| shapes.iter().map(|shape| shape.1).sum::<f32>();
        let is_compared =
            |at: &usize| seen.len() - at <= MAX_COMPARED || seen[*at].1 >= total(&seen[*at..]) * DOMINANT_SHARE;
        let (compared, tabled) = seen.split_at((0..seen.len()).take_while(is_compared).count());
        let mut cases = Vec::new();
        if tabled.is_empty() {
            self.compare_last_tags(object, compared, rest, &mut cases);
            return cases;
        }
        if self.compare_tags(object, compared, total(seen), &mut cases).is_none() {
            return cases;
        }

        let mask = 2 * tabled.len().next_power_of_two() - 1;
        let mut buckets = grouped(tabled.iter().map(|&shape| ((shape.0.index() & mask) as i32, shape)));
        buckets.sort_by_key(|bucket| bucket.0);
        let tag = self.builder.tag_of(object);
        let index = self.builder.with_constant(Binary::UshrInt, tag, Tag::INDEX_SHIFT.into());
        let key = self.builder.with_constant(Binary::AndInt, index, mask as i64);
        let shares: Vec<_> = buckets.iter().map(|(key, shapes)| (*key, total(shapes) / total(tabled))).collect();
        let (paths, other) = self.split_by_key(key, &shares, RARELY);
        for ((_, shapes), path) in buckets.iter().zip(paths) {
            self.resume(path);
            self.compare_last_tags(object, shapes, rest.as_deref_mut(), &mut cases);
        }
        self.resume(other);
        match rest {
            Some(rest) => rest.push(self.suspend()),
            None => _ = self.deoptimize(Reason::Shape),
        }
        cases
    }

    /// Splits off a path for each shape. `weight` is that of the current path, as theirs are counted.
    fn compare_tags(
        &mut self,
        object: Value,
        shapes: &[(Tag, f32)],
        mut weight: f32,
        cases: &mut Vec<(Tag, Path)>,
    ) -> Option<()> {
        for &(tag, count) in shapes {
            let matches = self.builder.has_tag(object, tag);
            let (path, goes_on) = self.split(matches, true, (count / weight.max(1.0)).min(1.0 - RARELY));
            weight -= count;
            cases.extend(path.map(|path| (tag, path)));
            goes_on.then_some(())?;
        }
        Some(())
    }

    fn compare_last_tags(
        &mut self,
        object: Value,
        shapes: &[(Tag, f32)],
        rest: Option<&mut Vec<Path>>,
        cases: &mut Vec<(Tag, Path)>,
    ) -> Option<()> {
        let weight = shapes.iter().map(|shape| shape.1).sum();
        if let Some(rest) = rest {
            self.compare_tags(object, shapes, weight, cases)?;
            rest.push(self.suspend());
        } else {
            let (&(tag, _), others) = shapes.split_last()?;
            self.compare_tags(object, others, weight, cases)?;
            let matches = self.builder.has_tag(object, tag);
            self.guard(matches, true, Reason::Shape)?;
            cases.push((tag, self.suspend()));
        }
        None
    }
}

/// The slots that a statement compares by identity, and where it goes if they are the same and if not.
fn compared_slots(op: &Op) -> Option<([Slot; 2], Label, Label)> {
    match op {
        Op::Branch { condition: Expr::Binary(Binary::EqRef, operands), yes, no } => match **operands {
            (Expr::Slot(left), Expr::Slot(right)) => Some(([left, right], *yes, *no)),
            _ => None,
        },
        _ => None,
    }
}
