//! The types that are not classes, and the tests that are not erased.
//!
//! Each is written as a reserved class applied to its parts, so it is interned, evaluated and passed on like any other
//! type. Only code that keeps exact types mentions them, and their values are always references.

use smallvec::SmallVec;

use crate::{ClassDef, ClassId, Rep, Type, TypeData, TypeList, Types};

/// A type lambda whose body has more parts than this that depend on its parameters gives an unknown type. Recursion
/// can double that number at each step, as `[X] =>> F[F[X]]` does.
const MAX_HOLES: u16 = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Special {
    /// Object itself stands for Any.
    AnyRef,
    AnyVal,
    Matchable,
    Null,
    /// Its erasure, and its two operands.
    Union,
    /// Likewise.
    Intersection,
    /// Its upper and its lower bound. It also stands for a type that is not known.
    Wildcard,
    /// A type constructor: its body, and then a [`Special::Hole`] for each parameter.
    Lambda,
    /// A parameter of the innermost lambda around it. Its position is the number of its arguments.
    Hole,
    /// A higher-kinded parameter and its arguments. Evaluation reduces it.
    Application,
    /// The test that an object was made as a subtype of the one argument.
    Exactly,
    /// The test, which any value passes or none does, that the first argument is a subtype of the second.
    Conformance,
}

impl Special {
    /// Every one, indexed by its discriminant.
    pub const ALL: [Special; 12] = [
        Special::AnyRef,
        Special::AnyVal,
        Special::Matchable,
        Special::Null,
        Special::Union,
        Special::Intersection,
        Special::Wildcard,
        Special::Lambda,
        Special::Hole,
        Special::Application,
        Special::Exactly,
        Special::Conformance,
    ];

    /// To whatever asks for its class it is a trait that nothing extends.
    pub(crate) fn definition(self) -> ClassDef {
        let (name, ancestors, fields) = (format!("{self:?}").into(), Vec::new(), Vec::new());
        ClassDef { name, is_trait: true, is_final: false, arity: 0, superclass: None, ancestors, fields }
    }
}

impl Types {
    pub fn special(&mut self, special: Special, parts: &[Type]) -> Type {
        self.applied(ClassId::of_special(special), parts)
    }

    /// `?`, with no bounds.
    pub fn unknown(&mut self) -> Type {
        self.special(Special::Wildcard, &[Type::OBJECT, Type::known(ClassId::NOTHING)])
    }

    pub fn hole(&mut self, position: usize) -> Type {
        self.special(Special::Hole, &vec![Type::of(Rep::Unit); position])
    }

    pub fn lambda(&mut self, arity: usize, body: Type) -> Type {
        let mut parts = vec![body];
        parts.extend((0..arity).map(|position| self.hole(position)));
        self.special(Special::Lambda, &parts)
    }

    /// Applies the first of the types to the rest. Code holds an `F[A]` as a reference, whatever that turns out to be.
    pub(crate) fn reduce(&mut self, application: TypeList) -> Type {
        let all = SmallVec::<[Type; 4]>::from_slice(self.items(application));
        let Some((&constructor, args)) = all.split_first() else { return self.unknown() };
        let TypeData::Class { class, args: parts, .. } = self.data(constructor) else {
            return self.special(Special::Application, &all);
        };
        match *self.items(parts) {
            [body, ref holes @ ..]
                if class.special() == Some(Special::Lambda)
                    && holes.len() == args.len()
                    && self.holes_in(body) <= MAX_HOLES =>
            {
                let applied = self.fill(body, args);
                self.boxed(applied)
            }
            _ if class == ClassId::NOTHING => constructor,
            _ => self.unknown(),
        }
    }

    fn fill(&mut self, body: Type, args: &[Type]) -> Type {
        if self.holes_in(body) == 0 {
            return body;
        }
        let (class, parts) = self.parts(body);
        let parts = SmallVec::<[Type; 4]>::from_slice(self.items(parts));
        if class.special() == Some(Special::Hole) {
            return args.get(parts.len()).copied().unwrap_or_else(|| self.unknown());
        }
        let filled: SmallVec<[Type; 4]> = parts.into_iter().map(|part| self.fill(part, args)).collect();
        self.applied(class, &filled)
    }
}
