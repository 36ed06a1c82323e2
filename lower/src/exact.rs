//! Type arguments that keep every distinction, and the descriptions of classes that go with them.
//!
//! Ordinary code needs only a type's class and representation, so there `AnyRef`, a union, a wildcard and `F[A]` are
//! all passed as the class that they erase to, and share their copies and shapes. Once a source has named
//! `riser.reflect`, code is lowered with these nodes instead. They never change how a value is held.
//!
//! That may happen after other code has run. So every function and closure then gets a new number, and what is called
//! from there on is lowered again. Objects keep the types that they were made with.

use riser_shapes::{self as shapes, ClassId, Description, Kind, Notation, Special, TypeData, Types, Variance};
use riser_typer::{ExactType, Flags, RuntimeType, Sym, Type};

use crate::erasure::{Env, Erasure, Nodes};
use crate::{Lowered, Lowerer};

/// What a type is written inside.
#[derive(Clone, Default)]
pub(crate) struct Surroundings {
    /// The parameters of the innermost type lambda.
    holes: Vec<Sym>,
    /// Whether it is a bound of an unknown type. Bounds can mention each other for ever, so theirs are left out.
    is_bound: bool,
}

/// How much lowered code keeps for `riser.reflect`. It only ever rises.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exactness {
    #[default]
    Representations,
    /// In a REPL, where any line may ask about the values of earlier ones. Nothing else changes.
    Types,
    /// A source has named the package. Patterns, tail calls and the library then take trouble to pass on exact types.
    Reflection,
}

impl Lowerer {
    pub(crate) fn keeps_exact_types(&self) -> bool {
        self.exactness >= Exactness::Types
    }

    pub(crate) fn reflects(&self) -> bool {
        self.exactness == Exactness::Reflection
    }

    /// What the sources so far need.
    pub(crate) fn needed_exactness(&self) -> Exactness {
        match () {
            () if self.erased => Exactness::Representations,
            () if self.typer.reflects() => Exactness::Reflection,
            () if self.typer.has_snippets() => Exactness::Types,
            () => Exactness::Representations,
        }
    }

    pub(crate) fn raise_exactness(&mut self, needed: Exactness) {
        if needed > self.exactness {
            self.exactness = needed;
            self.functions.renumber();
            self.classes.renumber_closures();
        }
    }

    /// The member of a polymorphic function that gives it a type argument.
    pub(crate) fn instantiator(&mut self) -> Lowered<Sym> {
        let class = self.required_class("riser.runtime.Polymorphic")?;
        self.required_member(class, "at")
    }

    /// A type as the argument of a class or a method.
    pub(crate) fn argument_node(&mut self, types: &mut Types, env: &mut Env, ty: Type) -> shapes::Type {
        if !self.keeps_exact_types() {
            return self.node(types, env, ty);
        }
        match self.typer.exact_type(ty) {
            ExactType::Any => shapes::Type::OBJECT,
            ExactType::AnyRef => types.special(Special::AnyRef, &[]),
            ExactType::AnyVal => types.special(Special::AnyVal, &[]),
            ExactType::Matchable => types.special(Special::Matchable, &[]),
            ExactType::Null => types.special(Special::Null, &[]),
            ExactType::Class(class) => self.class_argument(types, env, class),
            ExactType::Union(left, right) => self.combination(types, env, Special::Union, [ty, left, right]),
            ExactType::Intersection(left, right) => {
                self.combination(types, env, Special::Intersection, [ty, left, right])
            }
            ExactType::Wildcard(lower, upper) => self.wildcard(types, env, lower, upper),
            ExactType::Lambda(holes, body) => {
                let arity = holes.len();
                let mut inside = env.within(Surroundings { holes, ..env.surroundings.clone() });
                let body = self.argument_node(types, &mut inside, body);
                types.lambda(arity, body)
            }
            ExactType::Abstract { prefix, sym, args } => {
                let hole = env.surroundings.holes.iter().position(|&hole| hole == sym);
                match hole {
                    Some(position) if args.is_empty() => types.hole(position),
                    None if env.position(sym).is_some() => self.applied_parameter(types, env, sym, &args),
                    _ => self.unknown(types, env, ty, (prefix, sym, &args)),
                }
            }
        }
    }

    /// An `Array[?]` may be any array, so it does not erase to an array of its bound, nor an `Array[Nothing]` to one of
    /// that. Each is written as an intersection with itself, which carries an erasure of its own.
    fn class_argument(&mut self, types: &mut Types, env: &mut Env, ty: Type) -> shapes::Type {
        let node = self.node(types, env, ty);
        match types.element(node).map(|element| types.data(element)) {
            Some(TypeData::Class { class, .. })
                if class == ClassId::NOTHING || class.special() == Some(Special::Wildcard) =>
            {
                let erasure = self.element_type(types, ty).unwrap_or(shapes::Type::OBJECT);
                types.special(Special::Intersection, &[erasure, node, node])
            }
            _ => node,
        }
    }

    fn applied_parameter(&mut self, types: &mut Types, env: &mut Env, param: Sym, args: &[Type]) -> shapes::Type {
        let mut parts = self.param_nodes(types, env, &[param]);
        parts.extend(args.iter().map(|&arg| self.argument_node(types, env, arg)));
        if args.is_empty() { parts[0] } else { types.special(Special::Application, &parts) }
    }

    /// A union or an intersection, which is given with its operands.
    fn combination(&mut self, types: &mut Types, env: &mut Env, how: Special, all: [Type; 3]) -> shapes::Type {
        let [whole, left, right] = all;
        if let RuntimeType::Primitive(_) = self.typer.runtime_type(whole) {
            return self.node(types, env, whole);
        }
        let [left, right] = [left, right].map(|operand| self.argument_node(types, env, operand));
        let erasure = self.element_type(types, whole).unwrap_or(shapes::Type::OBJECT);
        if left == right { types.boxed(left) } else { types.special(how, &[erasure, left, right]) }
    }

    fn wildcard(&mut self, types: &mut Types, env: &mut Env, lower: Type, upper: Type) -> shapes::Type {
        let bounds = [upper, lower].map(|bound| self.argument_node(types, env, bound));
        types.special(Special::Wildcard, &bounds)
    }

    /// An abstract type that has no argument here is a wildcard with its bounds.
    fn unknown(&mut self, types: &mut Types, env: &Env, ty: Type, parts: (Type, Sym, &[Type])) -> shapes::Type {
        if let Erasure::Fixed(Kind::Prim(rep)) = self.erasure(ty) {
            return shapes::Type::of(rep);
        }
        if env.surroundings.is_bound {
            return types.unknown();
        }
        let (lower, upper) = self.typer.abstract_bounds(parts.0, parts.1, parts.2);
        let mut inside = env.within(Surroundings { is_bound: true, ..env.surroundings.clone() });
        if lower != upper {
            return self.wildcard(types, &mut inside, lower, upper);
        }
        let same = self.argument_node(types, &mut inside, upper);
        types.boxed(same)
    }

    pub(crate) fn description(&mut self, types: &mut Types, id: ClassId) -> Description {
        if let Some(closure) = self.classes.closure(id) {
            let stand_in = Some(closure.parent_node);
            return Description { stand_in, ..Description::invariant("<function>".into(), closure.scope.env.len()) };
        }
        let Some(class) = self.class_sym(id) else { return Description::invariant("<cell>".into(), 0) };
        let (all, own) = (self.class_env(class), self.typer.type_params(class));
        let captured = &all[..all.len() - self.own_class_params(class).len()];
        let variance = |&param: &Sym| match () {
            () if self.has(param, Flags::COVARIANT) => Variance::Covariant,
            () if self.has(param, Flags::CONTRAVARIANT) => Variance::Contravariant,
            () => Variance::Invariant,
        };
        let variances = captured.iter().chain(own.iter()).map(variance).collect();
        let mut env = Env::new(&all, &[]);
        let cons = self.typer.cons_parent(class);
        let (name, path) = (self.written_name(class), self.typer.qualified_name(class));
        let is_function = path.strip_prefix("scala.Function").is_some_and(|arity| arity.parse::<u8>().is_ok());
        Description {
            notation: match () {
                () if cons.is_some() => Notation::Tuple,
                () if path == "scala.*:" => Notation::Cons,
                () if is_function => Notation::Function,
                () if !name.contains(char::is_alphanumeric) => Notation::Infix,
                () => Notation::Prefix,
            },
            name: if self.has(class, Flags::OBJECT_CLASS) { name + ".type" } else { name }.into(),
            variances,
            captured: captured.len(),
            outer: self.outer_class(class).map(|outer| self.class_id(outer)),
            top: match () {
                () if self.typer.extends_any_val(class) => Special::AnyVal,
                () if self.typer.is_outside_any_ref(class) => Special::Matchable,
                () => Special::AnyRef,
            },
            also_extends: cons.map(|(cons, args)| {
                let args: Nodes = args.iter().map(|&arg| self.argument_node(types, &mut env, arg)).collect();
                types.applied(self.class_id(cons), &args)
            }),
            stand_in: self.stand_in(types, &mut env, class),
        }
    }

    /// The library's classes inside objects, such as `Range.Inclusive`, are named for use with those.
    fn written_name(&self, class: Sym) -> String {
        let (name, owner) = (self.typer.name(class), self.owner(class));
        match self.has(class, Flags::LIBRARY) && self.is_module(owner) && !self.has(owner, Flags::PACKAGE_OBJECT) {
            true => format!("{}.{name}", self.written_name(owner)),
            false => name.to_owned(),
        }
    }

    /// An anonymous class appears as what it extends, and one that the library keeps to itself as the nearest that it
    /// does not.
    fn stand_in(&mut self, types: &mut Types, env: &mut Env, class: Sym) -> Option<shapes::Type> {
        if !self.has(class, Flags::ANONYMOUS) && !self.is_internal(class) {
            return None;
        }
        let own = self.typer.own_type(class);
        let mut parents = self.typer.declared_parents(class);
        parents.retain(|&parent| {
            matches!(self.typer.exact_type(parent), ExactType::Class(_))
                && self
                    .class_of(parent)
                    .is_some_and(|parent| self.has(class, Flags::LIBRARY) || !self.is_marker(parent))
        });
        if self.has(class, Flags::LIBRARY) {
            // `AbstractSeq` is only a way to extend `Seq`.
            let first = parents.first().and_then(|&parent| self.class_of(parent));
            let named = first.and_then(|first| self.typer.name(first).strip_prefix("Abstract").map(str::to_owned));
            let plain = self.bases(class).iter().copied().find(|&base| Some(self.typer.name(base)) == named.as_deref());
            let plain = plain.and_then(|plain| self.typer.base_type(own, plain));
            parents = plain.or(parents.first().copied()).into_iter().collect();
        }
        let nodes: Nodes = parents.into_iter().map(|parent| self.node(types, env, parent)).collect();
        let all = nodes.into_iter().reduce(|all, next| {
            let erasure = types.erase(all);
            types.special(Special::Intersection, &[erasure, all, next])
        });
        Some(all.unwrap_or(shapes::Type::OBJECT))
    }

    /// Whether a class is private to the library, or is only how it happens to hold a sequence.
    fn is_internal(&self, class: Sym) -> bool {
        self.has(class, Flags::LIBRARY) && {
            let path = self.typer.qualified_name(class);
            self.typer.is_restricted(class)
                || path.starts_with("riser.runtime.")
                || path == "scala.runtime.AbstractPartialFunction"
                || path == "scala.collection.immutable.::"
                || path.contains(".ArraySeq.of")
        }
    }

    /// The parent that the compiler adds to an enum's values.
    fn is_marker(&self, class: Sym) -> bool {
        self.has(class, Flags::LIBRARY) && self.typer.qualified_name(class) == "scala.runtime.EnumValue"
    }
}
