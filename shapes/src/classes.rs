//! Classes as the run time sees them: ancestors and fields. Methods are found elsewhere, by selector.

use std::sync::Arc;

use crate::{Description, Kind, Place, Rep, Special, Type, Types};

/// A class or trait. The first ids are the same in every engine; the [`ClassSource`] hands out the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ClassId(pub u32);

impl ClassId {
    pub const UNIT: ClassId = ClassId::of(Rep::Unit);
    /// `java.lang.Object`, which is also what Any, AnyVal and Matchable erase to.
    pub const OBJECT: ClassId = ClassId::of(Rep::Ref);
    const FIRST_BOX: u32 = ClassId::OBJECT.0 + 1;
    /// `scala.Array`, with one type parameter and no fields.
    pub const ARRAY: ClassId = ClassId(ClassId::FIRST_BOX + Rep::Ref as u32);
    /// `java.lang.String`, with no fields.
    pub const STRING: ClassId = ClassId(ClassId::ARRAY.0 + 1);
    /// `java.lang.Class`. Its first field is an Int: the [`Type::index`] of the erased type that it stands for.
    pub const CLASS: ClassId = ClassId(ClassId::ARRAY.0 + 2);
    pub const THROWABLE: ClassId = ClassId(ClassId::ARRAY.0 + 3);
    /// Nothing and Null: a subclass of every class, with no instances.
    pub const NOTHING: ClassId = ClassId(ClassId::ARRAY.0 + 4);
    const FIRST_SPECIAL: u32 = ClassId::ARRAY.0 + 5;
    pub const FIRST_FREE: ClassId = ClassId(ClassId::FIRST_SPECIAL + Special::ALL.len() as u32);

    /// The primitive class with this representation, or Object. A primitive class occurs only in types.
    pub const fn of(rep: Rep) -> ClassId {
        ClassId(rep as u32)
    }

    /// The class of a primitive's boxes, such as `java.lang.Integer`. Its only field is the value.
    pub const fn boxed(rep: Rep) -> ClassId {
        assert!(!matches!(rep, Rep::Ref));
        ClassId(ClassId::FIRST_BOX + rep as u32)
    }

    /// What stands at the head of a type that is not a class.
    pub const fn of_special(special: Special) -> ClassId {
        ClassId(ClassId::FIRST_SPECIAL + special as u32)
    }

    pub fn special(self) -> Option<Special> {
        Special::ALL.get(self.0.wrapping_sub(ClassId::FIRST_SPECIAL) as usize).copied()
    }

    /// The representation, if this is a primitive class.
    pub fn primitive(self) -> Option<Rep> {
        Rep::ALL[..Rep::Ref as usize].get(self.0 as usize).copied()
    }

    /// The primitive inside, if this is a box class.
    pub fn unboxed(self) -> Option<Rep> {
        ClassId(self.0.wrapping_sub(ClassId::FIRST_BOX)).primitive()
    }
}

/// A field, by its position among those that its class declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FieldId {
    pub class: ClassId,
    pub index: u32,
}

/// What the compiler may assume about a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mutability {
    /// Written before any code can read it, and never again: captures, and constructor parameters that are vals.
    Final,
    /// May be read while still zero, but never changes once it is not: other vals, and lazy members.
    Once,
    Mutable,
}

#[derive(Clone, Debug)]
pub struct FieldDef {
    pub name: Arc<str>,
    /// A [`Kind::Param`] refers to the declaring class's own type parameters.
    pub kind: Kind,
    pub mutability: Mutability,
}

#[derive(Clone, Debug)]
pub struct ClassDef {
    /// The name that the JVM gives it, such as `scala.collection.immutable.$colon$colon` or `Main$`.
    pub name: Arc<str>,
    pub is_trait: bool,
    /// Whether no class can extend it.
    pub is_final: bool,
    /// The number of type parameters, counting those captured from enclosing classes and methods.
    pub arity: u16,
    /// The nearest ancestor that is not a trait. Only Object and traits have none.
    pub superclass: Option<ClassId>,
    /// Every other class in the linearization, in order, as type nodes over this class's parameters.
    pub ancestors: Vec<Type>,
    pub fields: Vec<FieldDef>,
}

/// Describes classes on demand. It is never asked for a primitive class, for [`ClassId::NOTHING`] or for a [`Special`].
pub trait ClassSource {
    fn class(&mut self, types: &mut Types, class: ClassId) -> ClassDef;

    /// Whether the ancestors that it gives keep exact types. That can begin after some classes have been linked.
    fn has_exact_ancestors(&self) -> bool {
        false
    }

    /// The class of the tuples of a length, if they have one.
    fn tuple_class(&mut self, _length: usize) -> Option<ClassId> {
        None
    }

    /// What only exact tests and the printing of types need to know.
    fn describe(&mut self, types: &mut Types, class: ClassId) -> Description {
        let def = self.class(types, class);
        Description::invariant(def.name, def.arity.into())
    }
}

/// A class that has been linked to its superclass.
#[derive(Clone, Debug)]
pub struct Class {
    pub def: ClassDef,
    /// The place of each field that is the same in every instance. The others are *shaped*: a trait's fields,
    /// and those whose representation depends on a type argument.
    pub(crate) fixed: Vec<Option<Place>>,
    /// Where a subclass's fixed fields start.
    pub(crate) fixed_end: u32,
    /// The classes of the ancestors, sorted.
    pub(crate) ancestor_classes: Vec<ClassId>,
}
