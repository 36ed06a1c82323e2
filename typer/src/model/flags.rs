//! The yes-or-no properties of a symbol: its modifiers, and what the typer has found out about it.

use std::ops::{BitOr, BitOrAssign};

#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct Flags(u64);

macro_rules! flags {
    ($($(#[$doc:meta])* $name:ident),* $(,)?) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Bit { $($name),* }

        impl Flags {
            $($(#[$doc])* pub const $name: Flags = Flags(1 << Bit::$name as u64);)*
        }
    };
}

flags! {
    /// `private` with no qualifier. A class parameter without `val` or `var` is private too.
    PRIVATE,
    /// `private[this]`, or a class parameter without `val` or `var`.
    THIS_ONLY,
    PROTECTED,
    /// An abstract class, or a member that is `abstract override`.
    ABSTRACT,
    /// A member with no definition.
    DEFERRED,
    FINAL,
    SEALED,
    OVERRIDE,
    IMPLICIT,
    GIVEN,
    LAZY,
    INLINE,
    TRANSPARENT,
    OPAQUE,
    CASE,
    /// A `var`.
    MUTABLE,
    TRAIT,
    /// The class of an object.
    OBJECT_CLASS,
    /// A package object, or the object that holds a file's top-level definitions, or the class of either.
    PACKAGE_OBJECT,
    /// The object that holds the statements of a script, or its class.
    SCRIPT,
    /// At the top level of a source that the engine wrote.
    GENERATED,
    /// An enum's class, or with [`Flags::CASE`] one of its cases.
    ENUM,
    ANONYMOUS,
    /// A parameter of a method, a constructor or a lambda.
    PARAMETER,
    /// The member that holds a class parameter.
    PARAMETER_FIELD,
    /// A `=> T` parameter, or its field. Its type is `T`, and to mention it is to evaluate it.
    BY_NAME,
    /// A `T*` parameter, or its field. Its type is `Seq[T]`.
    REPEATED,
    HAS_DEFAULT,
    /// The parameter that a context bound stands for.
    CONTEXT_BOUND,
    EXTENSION,
    /// A type member that stands for another type.
    ALIAS,
    COVARIANT,
    CONTRAVARIANT,
    /// A type that the typer names but cannot know: a captured wildcard, or one bound by a pattern.
    SKOLEM,
    /// Defined in a block or as a parameter, and not as a member of a class or package.
    LOCAL,
    /// A class or object that needs no outer instance and captures nothing: all its owners are packages or objects.
    STATIC,
    /// Made up by the typer.
    SYNTHETIC,
    /// The forwarder that an `export` clause defines.
    EXPORTED,
    /// Defined in the standard library.
    LIBRARY,
    /// `var x: T = _`, or `= uninitialized`. It has no [`Define`](super::Statement::Define) statement.
    UNINITIALIZED,
    /// `given T = deferred`: a class that inherits it implements it with the given that it sees.
    DEFERRED_GIVEN,
    NATIVE,
    NOINLINE,
    TAILREC,
}

impl Flags {
    pub const NONE: Flags = Flags(0);

    /// Whether any of `flags` is present.
    pub const fn has(self, flags: Flags) -> bool {
        self.0 & flags.0 != 0
    }

    /// Whether all of `flags` are present.
    pub const fn has_all(self, flags: Flags) -> bool {
        self.0 & flags.0 == flags.0
    }

    pub const fn with(self, flags: Flags) -> Flags {
        Flags(self.0 | flags.0)
    }

    pub const fn only(self, flags: Flags) -> Flags {
        Flags(self.0 & flags.0)
    }

    pub const fn without(self, flags: Flags) -> Flags {
        Flags(self.0 & !flags.0)
    }

    /// These flags if `condition` holds, and otherwise none.
    pub const fn when(self, condition: bool) -> Flags {
        if condition { self } else { Flags::NONE }
    }
}

impl BitOr for Flags {
    type Output = Flags;

    fn bitor(self, other: Flags) -> Flags {
        Flags(self.0 | other.0)
    }
}

impl BitOrAssign for Flags {
    fn bitor_assign(&mut self, other: Flags) {
        self.0 |= other.0;
    }
}
