//! Which of two givens that both fit is preferred: the nearer, and then by their types and their parameters.

use super::candidates::Candidate;
use crate::Typer;
use crate::model::*;
use crate::naming::Reference;

impl Typer {
    /// Removes and returns a candidate to which no other is preferred.
    pub(super) fn take_preferred(&mut self, candidates: &mut Vec<Candidate>) -> Option<Candidate> {
        let mut best = 0;
        for index in 1..candidates.len() {
            if self.is_preferred(candidates[index], candidates[best]) {
                best = index;
            }
        }
        (!candidates.is_empty()).then(|| candidates.remove(best))
    }

    pub(super) fn is_preferred(&mut self, left: Candidate, right: Candidate) -> bool {
        if left.distance != right.distance {
            return left.distance < right.distance;
        }
        let name = self.symbols[left.reference.sym].name;
        let [own, other] = [left, right].map(|candidate| self.given_strength(candidate.scope, name));
        if name == self.symbols[right.reference.sym].name && own != other {
            return own > other;
        }
        let (left, right) = (left.reference, right.reference);
        // Among givens the most general wins, and among implicits, as the library's are, the most specific.
        let is_new_style = |t: &Typer, sym: Sym| t.flags(sym).has(Flags::GIVEN) && !t.flags(sym).has(Flags::LIBRARY);
        let general = is_new_style(self, left.sym) && is_new_style(self, right.sym);
        let (forwards, backwards) = (self.is_as_good(left, right, general), self.is_as_good(right, left, general));
        if self.is_better(left.sym, right.sym, forwards, backwards) {
            return true;
        }
        forwards && backwards && !self.is_better(right.sym, left.sym, true, true) && self.needs_less(left, right)
    }

    fn is_as_good(&mut self, left: Reference, right: Reference, general: bool) -> bool {
        self.probe(|t| {
            let (own, other) = (t.declared_type(left.prefix, left.sym), t.trial(right).result(t));
            let (own, other) = (t.interface_of(left.sym, own), t.interface_of(right.sym, other));
            if general {
                return t.is_subtype(other, own);
            }
            let [own, other] = [own, other].map(|ty| t.as_if_covariant(ty));
            t.is_subtype(own, other)
        })
    }

    /// A given that has a body is compared by the type that it is declared to be, not by its own class.
    pub(super) fn interface_of(&mut self, given: Sym, ty: Type) -> Type {
        let is_own =
            |class: &Sym| self.flags(given).has(Flags::GIVEN) && self.symbols[*class].name == self.symbols[given].name;
        let Some(class) = self.class_parts(ty).map(|parts| parts.class).filter(is_own) else { return ty };
        self.parents(class);
        let parents = self.definitions.class(class).written_parents.clone();
        let bases: Types = parents
            .iter()
            .filter_map(|(parent, _)| self.head_symbol(*parent))
            .collect::<Vec<_>>()
            .into_iter()
            .filter_map(|base| self.base_type(ty, base))
            .collect();
        bases.into_iter().reduce(|all, base| self.and(all, base)).unwrap_or(ty)
    }

    /// For specificity a `Show[-T]` of a subtype counts as the more specific, so its argument is turned around.
    fn as_if_covariant(&mut self, ty: Type) -> Type {
        let Some(parts) = self.class_parts(ty) else { return ty };
        let (constructor, mut args) = self.split_application(ty);
        for (arg, &param) in args.iter_mut().zip(self.type_params(parts.class).iter()) {
            if self.flags(param).has(Flags::CONTRAVARIANT) && self.constructor_params(*arg).is_empty() {
                *arg = self.function_type(crate::builtins::Family::Function, &[*arg], Type::UNIT);
            }
        }
        self.applied(constructor, &args)
    }

    /// Of two givens of one type, that with no parameters wins, or else that whose parameters are more specific.
    fn needs_less(&mut self, left: Reference, right: Reference) -> bool {
        let [own, other] = [left, right].map(|given| {
            let header = self.header(given.sym);
            header
                .clauses
                .iter()
                .find(|clause| clause.is_contextual())
                .map(|clause| clause.params.clone())
                .unwrap_or_default()
        });
        let forwards_to = |t: &mut Typer, from: (Reference, &[Sym]), to: (Reference, &[Sym])| {
            t.probe(|t| {
                let application = t.trial(to.0);
                from.1.iter().zip(to.1).all(|(&a, &b)| {
                    let ty = t.type_of(a);
                    let (ty, formal) = (t.seen_from(ty, from.0.prefix, t.owner(from.0.sym)), application.formal(t, b));
                    t.is_subtype(ty, formal)
                })
            })
        };
        own.is_empty() && !other.is_empty()
            || own.len() == other.len()
                && forwards_to(self, (left, &own), (right, &other))
                && !forwards_to(self, (right, &other), (left, &own))
    }
}
