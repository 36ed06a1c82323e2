//! Scala's subtype test on closed types.
//!
//! A goal comes apart into smaller goals, of which all or any must hold. That ends, but for one step: *climbing* from
//! a class to a parent can make a goal larger, and with `class C[T] extends N[N[C[C[T]]]]` does so for ever. No test
//! can decide every such case (Kennedy and Pierce), so climbing has a budget that grows with the depth of the types,
//! and a goal that is past it, or that needs itself, does not hold.

use ahash::AHashMap;
use smallvec::{SmallVec, smallvec};

use super::{Variance, View};
use crate::{ClassId, ClassSource, Shapes, Special, Type};

/// How often a test may climb on the way to one goal, and in all: a number, and more for each level of its types.
const CLIMBS_ON_A_PATH: (u64, u64) = (100, 4);
const CLIMBS_IN_ALL: (u64, u64) = (10_000, 64);

/// That the first type is a subtype of the second.
type Goal = (Type, Type);
type Goals = SmallVec<[Goal; 4]>;

enum Step {
    Settled(bool),
    All(Goals),
    Any(Goals),
    Climb(Goal),
}

/// A goal that waits for its parts.
struct Open {
    goal: Goal,
    /// Those still to try, the last first.
    parts: Goals,
    /// The answer of a part that settles the whole: false for a conjunction.
    decisive: bool,
    climbs: u64,
    /// [`Search::effort`] when it was opened.
    effort: u64,
}

struct Search {
    open: Vec<Open>,
    /// The goals that are open, as false, and those whose answers took some effort.
    met: AHashMap<Goal, bool>,
    /// How often it has climbed or used an entry of `met`.
    effort: u64,
    climbs_on_a_path: u64,
    climbs_left: u64,
}

impl Shapes {
    /// `sub <: sup`, with variance and generic parents. An unknown type counts as its upper bound.
    pub fn is_subtype(&mut self, source: &mut dyn ClassSource, sub: Type, sup: Type) -> bool {
        self.update_ancestors(source);
        let levels = u64::from(self.types.depth_of(sub)) + u64::from(self.types.depth_of(sup));
        let [climbs_on_a_path, climbs_left] = [CLIMBS_ON_A_PATH, CLIMBS_IN_ALL].map(|(all, each)| all + each * levels);
        let mut search =
            Search { open: Vec::new(), met: AHashMap::default(), effort: 0, climbs_on_a_path, climbs_left };
        let mut answer = self.start(source, &mut search, (sub, sup));
        while let Some(open) = search.open.last_mut() {
            let is_settled = answer == Some(open.decisive);
            if !is_settled && let Some(part) = open.parts.pop() {
                answer = self.start(source, &mut search, part);
                continue;
            }
            let holds = is_settled == open.decisive;
            if open.effort == search.effort {
                search.met.remove(&open.goal);
                self.exact.subtypes.insert(open.goal, holds);
            } else {
                search.met.insert(open.goal, holds);
            }
            search.open.pop();
            answer = Some(holds);
        }
        answer == Some(true)
    }

    /// Answers a goal, or else opens it.
    fn start(&mut self, source: &mut dyn ClassSource, search: &mut Search, goal: Goal) -> Option<bool> {
        if let Some(&known) = self.exact.subtypes.get(&goal) {
            return Some(known);
        }
        if let Some(&known) = search.met.get(&goal) {
            search.effort += 1;
            return Some(known);
        }
        let (effort, mut climbs) = (search.effort, search.open.last().map_or(0, |open| open.climbs));
        let (mut parts, decisive) = match self.step(source, goal) {
            Step::Settled(holds) => return Some(holds),
            Step::All(parts) => (parts, false),
            Step::Any(parts) => (parts, true),
            Step::Climb(higher) => {
                (search.effort, climbs) = (effort + 1, climbs + 1);
                if climbs > search.climbs_on_a_path || search.climbs_left == 0 {
                    return Some(false);
                }
                search.climbs_left -= 1;
                (smallvec![higher], false)
            }
        };
        parts.reverse();
        search.met.insert(goal, false);
        search.open.push(Open { goal, parts, decisive, climbs, effort });
        None
    }

    fn step(&mut self, source: &mut dyn ClassSource, (sub, sup): Goal) -> Step {
        let (sub, sup) = (self.upper_bound(sub), self.upper_bound(sup));
        match (self.view(sub), self.view(sup)) {
            _ if sub == sup => Step::Settled(true),
            (View::Nothing, _) | (_, View::Any) => Step::Settled(true),
            (View::Union(left, right), _) => Step::All(smallvec![(left, sup), (right, sup)]),
            (_, View::Intersection(left, right)) => Step::All(smallvec![(sub, left), (sub, right)]),
            (View::Intersection(a, b), View::Union(c, d)) => {
                Step::Any(smallvec![(sub, c), (sub, d), (a, sup), (b, sup)])
            }
            (View::Intersection(left, right), _) => Step::Any(smallvec![(left, sup), (right, sup)]),
            (_, View::Union(left, right)) => Step::Any(smallvec![(sub, left), (sub, right)]),
            (View::Lambda { body, arity }, View::Lambda { body: other, arity: wanted }) if arity == wanted => {
                Step::All(smallvec![(body, other)])
            }
            (View::Named(_) | View::Class(_), View::Named(Special::Matchable)) => Step::Settled(true),
            (View::Named(Special::Null), View::Named(top)) => Step::Settled(top == Special::AnyRef),
            (View::Named(Special::Null), View::Class(class)) => {
                Step::Settled(self.description(source, class).top != Special::AnyVal)
            }
            (View::Class(class), View::Named(top)) => Step::Settled(self.description(source, class).top == top),
            (View::Class(class), View::Class(wanted)) if class == wanted => self.arguments(source, class, (sub, sup)),
            (View::Class(class), View::Class(wanted)) if self.is_subclass(source, class, wanted) => {
                self.climb(source, (sub, sup))
            }
            _ => self.as_tuple(source, sub).map_or(Step::Settled(false), |tuple| Step::All(smallvec![(tuple, sup)])),
        }
    }

    /// The goals for two instances of one class.
    fn arguments(&mut self, source: &mut dyn ClassSource, class: ClassId, (sub, sup): Goal) -> Step {
        let description = self.description(source, class);
        let (own, wanted) = (self.padded_arguments(source, sub), self.padded_arguments(source, sup));
        let pairs = self.types.items(own).iter().zip(self.types.items(wanted));
        let mut goals = Goals::new();
        for (&variance, (&own, &wanted)) in description.variances.iter().zip(pairs) {
            if variance != Variance::Contravariant {
                goals.push((own, wanted));
            }
            if variance != Variance::Covariant {
                goals.push((self.lower_bound(wanted), self.lower_bound(own)));
            }
        }
        Step::All(goals)
    }

    /// The goal for `sub` as an instance of the class of `sup`, which it derives from.
    fn climb(&mut self, source: &mut dyn ClassSource, (sub, sup): Goal) -> Step {
        let (class, wanted) = (self.types.parts(sub).0, self.types.parts(sup).0);
        if self.description(source, wanted).variances.is_empty() {
            return Step::Settled(true);
        }
        let (description, linked) = (self.description(source, class), self.class(source, class));
        let mut ancestors = description.also_extends.iter().chain(&linked.def.ancestors);
        let Some(&node) = ancestors.find(|&&node| self.types.parts(node).0 == wanted) else {
            return Step::Settled(false);
        };
        let args = self.padded_arguments(source, sub);
        Step::Climb((self.types.evaluate(node, args), sup))
    }
}
