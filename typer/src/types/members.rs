//! The members of a type, and which member overrides which.

use riser_syntax::Name;

use super::Substitution;
use crate::builtins::Core;
use crate::model::*;
use crate::naming::{ClauseKind, Header, Namespace, ScopeId, Syms};
use crate::{Typer, known};

impl Typer {
    /// The members of `ty` that are called `name`: several if overloaded, and none that another overrides.
    pub(crate) fn members(&mut self, ty: Type, name: Name, namespace: Namespace) -> Syms {
        let mut found = Syms::new();
        self.collect_members(ty, ty, name, namespace, &mut found);
        found
    }

    fn collect_members(&mut self, site: Type, ty: Type, name: Name, namespace: Namespace, found: &mut Syms) {
        let ty = self.resolve(ty);
        if let TypeKind::And(left, right) = self.types.kind(ty) {
            self.collect_members(site, left, name, namespace, found);
            self.collect_members(site, right, name, namespace, found);
        } else if let Some(upper) = self.upper(ty) {
            self.collect_members(site, upper, name, namespace, found);
        } else if let Some(class) = self.head_symbol(ty) {
            let members = self.class_members(class, name, namespace);
            if found.is_empty() {
                *found = members;
            } else {
                members.into_iter().for_each(|member| self.merge_member(site, member, found));
            }
        }
    }

    pub(crate) fn class_members(&mut self, class: Sym, name: Name, namespace: Namespace) -> Syms {
        if let Some(known) = self.caches.members.get(&(class, name, namespace)) {
            return Syms::from_slice(known);
        }
        let provisional = self.caches.provisional_answers;
        let mut found = self.declared(class, name, namespace);
        // A class's own type needs no look at its parents, which may well be waiting for it.
        if name != known::CONSTRUCTOR && (namespace != Namespace::Type || found.is_empty()) {
            self.add_inherited(class, name, namespace, &mut found);
        }
        if provisional == self.caches.provisional_answers {
            self.caches.members.insert((class, name, namespace), Syms::from_slice(&found));
        }
        found
    }

    /// Adds the members that `class` inherits, unless one in `found` overrides them.
    pub(crate) fn add_inherited(&mut self, class: Sym, name: Name, namespace: Namespace, found: &mut Syms) {
        let site = self.this_type(class);
        for &base in self.bases_declaring(class, name).iter().filter(|&&base| base != class) {
            for &member in self.declared(base, name, namespace).iter() {
                if !self.flags(member).has(Flags::PRIVATE) {
                    self.merge_member(site, member, found);
                }
            }
        }
    }

    /// The linearization. `Object` stands in for `Any` as the owner of the methods that every value has.
    fn bases_declaring(&mut self, class: Sym, name: Name) -> std::sync::Arc<[Sym]> {
        let bases = self.linearization(class);
        if !matches!(name, known::EQUALS | known::HASH_CODE | known::TO_STRING | known::GET_CLASS) {
            return bases;
        }
        let object = self.core(Core::Object);
        bases.iter().copied().filter(|&base| base != object).chain([object]).collect()
    }

    /// Adds `member` as an overload, unless it is the same member of `site` as one that is there: then the one whose
    /// type says more is kept.
    fn merge_member(&mut self, site: Type, member: Sym, found: &mut Syms) {
        let owner = self.owner(member);
        let same = |t: &mut Typer, other: Sym| {
            other == member
                || t.owner(other) != owner && t.matches(site, other, member) && t.match_everywhere(site, other, member)
        };
        match (0..found.len()).find(|&index| same(self, found[index])) {
            Some(index) if self.says_more(site, member, found[index]) => found[index] = member,
            Some(_) => {}
            None => found.push(member),
        }
    }

    fn says_more(&mut self, site: Type, member: Sym, other: Sym) -> bool {
        let (owner, other_owner) = (self.owner(member), self.owner(other));
        if self.flags(other).has(Flags::PRIVATE) || self.derives_from(other_owner, owner) {
            return false;
        }
        if self.derives_from(owner, other_owner) {
            return true;
        }
        let deferred = [member, other].map(|sym| self.flags(sym).has(Flags::DEFERRED));
        if self.symbols[member].is_type() && deferred != [true, true] {
            return deferred == [false, true];
        }
        if !self.has_known_type(member) || !self.has_known_type(other) {
            return false;
        }
        // The types of these members may mention them, and so ask this very question.
        if self.caches.compared_members.contains(&member) {
            self.caches.provisional_answers += 1;
            return false;
        }
        self.caches.compared_members.push(member);
        let (other_type, ty) = (self.declared_type(site, other), self.type_in_terms_of(site, member, other));
        let (other_type, ty) = (self.as_bounds(other_type).1, self.as_bounds(ty).1);
        let says_more = !self.is_subtype_frozen(other_type, ty) && self.is_subtype_frozen(ty, other_type);
        self.caches.compared_members.pop();
        says_more
    }

    /// The type or result type of `member`, as a member of `site`, with the parameters of `other` in place of its own.
    pub(crate) fn type_in_terms_of(&mut self, site: Type, member: Sym, other: Sym) -> Type {
        let substitution = self.renaming(site, member, other);
        let ty = self.type_of(member);
        self.substitute(ty, &substitution)
    }

    /// Sees `member` from `site`, and replaces its parameters with those of `other`.
    pub(crate) fn renaming(&mut self, site: Type, member: Sym, other: Sym) -> Substitution {
        let mut substitution = Substitution::seen_from(site, self.owner(member));
        for (param, other) in self.header(member).params().zip(self.header(other).params()) {
            let reference = if self.symbols[other].is_type() {
                self.parameter_type(other)
            } else {
                self.singleton(Type::NO_PREFIX, other)
            };
            substitution.bind(param, reference);
        }
        substitution
    }

    /// Whether two members of `site` with one name have the same parameters, so that one overrides the other.
    pub(crate) fn matches(&mut self, site: Type, left: Sym, right: Sym) -> bool {
        if self.symbols[left].is_type() || self.symbols[right].is_type() {
            return self.symbols[left].is_type() == self.symbols[right].is_type();
        }
        let (left_header, right_header) = (self.header(left), self.header(right));
        if !same_shape(&left_header, &right_header)
            || self.is_internal_to(left, right)
            || self.is_internal_to(right, left)
        {
            return false;
        }
        // An opaque type is what it stands for where either is defined, wherever the question comes from.
        let match_at = |t: &mut Typer, member: Sym, scope| {
            !t.flags(member).has(Flags::LIBRARY)
                && t.target_name(left) == t.target_name(right)
                && t.in_scope(scope, |t| t.take_same_types(site, left, right))
        };
        (self.take_same_types(site, left, right)
            || match_at(self, left, left_header.scope)
            || match_at(self, right, right_header.scope))
            && !self.are_erased_apart(site, left, right)
    }

    /// Whether members that match also do so where no opaque type is seen through. If not, both stay in sight, as
    /// only the overridden one can be given the opaque type there.
    fn match_everywhere(&mut self, site: Type, left: Sym, right: Sym) -> bool {
        (self.flags(left).has(Flags::LIBRARY) && self.flags(right).has(Flags::LIBRARY))
            || self.symbols[left].is_type()
            || self.header_ref(left).clauses.is_empty()
            || self.in_scope(ScopeId::ROOT, |t| t.take_same_types(site, left, right))
    }

    fn take_same_types(&mut self, site: Type, left: Sym, right: Sym) -> bool {
        let renaming = self.renaming(site, right, left);
        self.header(left).term_params().zip(self.header(right).term_params()).all(|(a, b)| {
            let (left_type, right_type) = (self.type_of(a), self.type_of(b));
            let left_type = self.seen_from(left_type, site, self.owner(left));
            let right_type = self.substitute(right_type, &renaming);
            self.flags(a).has(Flags::REPEATED) == self.flags(b).has(Flags::REPEATED)
                && self.is_same_type_frozen(left_type, right_type)
        })
    }

    /// Whether `member` is one of the library's own affairs, which `user` is the program's and must not notice.
    pub(crate) fn is_internal_to(&self, member: Sym, user: Sym) -> bool {
        self.definitions[member].within.is_some()
            && self.flags(member).only(Flags::LIBRARY | Flags::PROTECTED) == Flags::LIBRARY
            && !self.flags(user).has(Flags::LIBRARY)
    }

    /// Whether two of the program's methods with the same parameter types are overloads all the same: a parameter is
    /// by-name in only one, or its type is a type parameter that they bound by different classes.
    fn are_erased_apart(&mut self, site: Type, left: Sym, right: Sym) -> bool {
        let flags = self.flags(left) | self.flags(right);
        if flags.has(Flags::LIBRARY) {
            return false;
        }
        let (left_header, right_header) = (self.header(left), self.header(right));
        let differ = left_header.params().zip(right_header.params()).any(|(own, other)| {
            if !self.symbols[own].is_type() {
                let is_by_name = |param: Sym| self.flags(param).only(Flags::BY_NAME | Flags::INLINE) == Flags::BY_NAME;
                return is_by_name(own) != is_by_name(other);
            }
            let ty = self.parameter_type(own);
            left_header.term_params().any(|param| self.type_of(param) == ty)
                && self.bounding_class(site, own) != self.bounding_class(site, other)
        });
        // A method that has no namesake and is meant to override is better told how it fails to.
        let is_overloaded = |method: Sym| {
            let Symbol { name, owner, .. } = self.symbols[method];
            self.is_kind(owner, SymbolKind::Class) && self.definitions.class(owner).members.get(name).len() > 1
        };
        differ && (!flags.has(Flags::OVERRIDE | Flags::DEFERRED) || is_overloaded(left) || is_overloaded(right))
    }

    /// The class that a method's type parameter is erased to, unless that is `Object`.
    fn bounding_class(&mut self, site: Type, param: Sym) -> Option<Sym> {
        let method = self.owner(param);
        let mut upper = self.parameter_type(param);
        for _ in self.header(method).type_params() {
            let Some(own) = self.head_symbol(upper).filter(|&own| self.owner(own) == method) else { break };
            let bounds = self.type_of(own);
            upper = self.as_bounds(bounds).1;
        }
        let upper = self.seen_from(upper, site, self.owner(method));
        // The order of an intersection's parts makes no difference.
        let class = match self.types.kind(upper) {
            TypeKind::And(..) => self.base_classes(upper).into_iter().filter(|class| !class.is_top()).max(),
            _ => self.class_of(upper),
        };
        class.filter(|&class| !class.is_top() && !self.is_core(class, Core::Object))
    }

    /// The concrete member that runs when `member` is called on an instance of `class`. With `after`, it is the first
    /// one after that class in the linearization, as for `super`.
    pub fn implementation(&mut self, class: Sym, member: Sym, after: Option<Sym>) -> Option<Sym> {
        let Symbol { name, flags, kind, .. } = self.symbols[member];
        if flags.has(Flags::PRIVATE) || kind == SymbolKind::Constructor {
            return Some(member);
        }
        let site = self.this_type(class);
        let bases = self.bases_declaring(class, name);
        let start = after.and_then(|after| bases.iter().position(|&base| base == after)).map_or(0, |index| index + 1);
        bases[start..].iter().find_map(|&base| {
            let declared = self.declared(base, name, Namespace::Term);
            declared.into_iter().find(|&candidate| {
                !self.flags(candidate).has(Flags::DEFERRED | Flags::PRIVATE)
                    && (candidate == member || base != self.owner(member) && self.matches(site, candidate, member))
            })
        })
    }

    /// The members of base classes that `member` overrides or implements, nearest first.
    pub fn overridden(&mut self, member: Sym) -> Vec<Sym> {
        let Symbol { name, owner, flags, kind, .. } = self.symbols[member];
        if flags.has(Flags::LOCAL) || kind == SymbolKind::Constructor || !self.is_kind(owner, SymbolKind::Class) {
            return Vec::new();
        }
        let namespace = if self.symbols[member].is_type() { Namespace::Type } else { Namespace::Term };
        let site = self.this_type(owner);
        let mut overridden = Vec::new();
        for &base in self.bases_declaring(owner, name).iter().filter(|&&base| base != owner) {
            for other in self.declared(base, name, namespace) {
                if !self.flags(other).has(Flags::PRIVATE) && self.matches(site, member, other) {
                    overridden.push(other);
                }
            }
        }
        overridden
    }

    /// The name of every member of `ty` that has all of `flags`, each once.
    pub(crate) fn member_names(&mut self, ty: Type, flags: Flags) -> Vec<Name> {
        let mut names = Vec::new();
        let mut seen = Map::default();
        for class in self.base_classes(ty) {
            for member in self.declarations(class) {
                let Symbol { name, flags: own, .. } = self.symbols[member];
                if own.has_all(flags) && name != known::CONSTRUCTOR && seen.insert(name, ()).is_none() {
                    names.push(name);
                }
            }
        }
        names
    }

    /// The one abstract method of `class`, if a lambda can implement it.
    pub(crate) fn single_abstract_method(&mut self, class: Sym) -> Option<Sym> {
        if let Some(known) = self.definitions.class(class).single_abstract_method {
            return known;
        }
        let method = self.find_single_abstract_method(class);
        self.definitions.class_mut(class).single_abstract_method = Some(method);
        method
    }

    fn find_single_abstract_method(&mut self, class: Sym) -> Option<Sym> {
        let flags = self.flags(class);
        if !flags.has(Flags::TRAIT | Flags::ABSTRACT) || flags.has(Flags::FINAL | Flags::SEALED) {
            return None;
        }
        let site = self.this_type(class);
        let mut single: Option<Sym> = None;
        for &base in self.linearization(class).iter() {
            for member in self.abstract_declarations(base) {
                let Symbol { name, flags, .. } = self.symbols[member];
                if !flags.has(Flags::DEFERRED) {
                    continue;
                }
                let repeats = single.is_some_and(|m| self.symbols[m].name == name && self.matches(site, m, member));
                if !repeats && self.implementation(class, member, None).is_none() && single.replace(member).is_some() {
                    return None;
                }
            }
        }
        let constructor = self.primary_constructor(class);
        let takes_arguments = self.header(constructor).term_params().next().is_some();
        single.filter(|&method| {
            let header = self.header(method);
            !takes_arguments && matches!(&header.clauses[..], [only] if only.kind != ClauseKind::Types)
        })
    }
}

/// Whether two members have as many parameters in each clause. `def f` and `def f()` count as alike.
fn same_shape(left: &Header, right: &Header) -> bool {
    let shape = |header: &Header| -> smallvec::SmallVec<[(bool, usize); 4]> {
        let clauses = header.clauses.iter().filter(|clause| !clause.params.is_empty());
        clauses.map(|clause| (clause.kind == ClauseKind::Types, clause.params.len())).collect()
    };
    shape(left) == shape(right)
}
