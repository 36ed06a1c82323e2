//! What stands before a definition: annotations and modifiers.

use std::ops::{BitOr, BitOrAssign};

use super::{Constructor, Ident};

/// `@Class(args)`.
pub type Annotation = Constructor;

#[derive(Clone, Default, Debug)]
pub struct Modifiers {
    pub flags: Flags,
    /// The `p` of `private[p]` or `protected[p]`.
    pub within: Option<Ident>,
    pub annotations: Vec<Annotation>,
}

impl Modifiers {
    /// Whether any of `flags` is present.
    pub fn has(&self, flags: Flags) -> bool {
        self.flags.has(flags)
    }
}

impl From<Flags> for Modifiers {
    fn from(flags: Flags) -> Modifiers {
        Modifiers { flags, ..Modifiers::default() }
    }
}

/// A set of modifiers.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct Flags(u32);

impl Flags {
    pub const NONE: Flags = Flags(0);
    pub const PRIVATE: Flags = Flags(1);
    pub const PROTECTED: Flags = Flags(1 << 1);
    /// The `[this]` of `private[this]`.
    pub const THIS: Flags = Flags(1 << 2);
    pub const ABSTRACT: Flags = Flags(1 << 3);
    pub const FINAL: Flags = Flags(1 << 4);
    pub const SEALED: Flags = Flags(1 << 5);
    pub const OPEN: Flags = Flags(1 << 6);
    pub const OVERRIDE: Flags = Flags(1 << 7);
    pub const IMPLICIT: Flags = Flags(1 << 8);
    pub const LAZY: Flags = Flags(1 << 9);
    pub const INLINE: Flags = Flags(1 << 10);
    pub const TRANSPARENT: Flags = Flags(1 << 11);
    pub const OPAQUE: Flags = Flags(1 << 12);
    pub const INFIX: Flags = Flags(1 << 13);
    pub const CASE: Flags = Flags(1 << 14);
    /// A class parameter written with `val`.
    pub const VAL: Flags = Flags(1 << 15);
    /// A `var`, be it a definition or a class parameter.
    pub const VAR: Flags = Flags(1 << 16);
    /// A `package object`.
    pub const PACKAGE: Flags = Flags(1 << 17);

    // The parser never sets the rest: they mark what desugaring has made.
    /// The object of a given instance.
    pub const GIVEN: Flags = Flags(1 << 18);
    pub const SYNTHETIC: Flags = Flags(1 << 19);
    /// The class of an enum or, with [`Flags::CASE`], one of its cases.
    pub const ENUM: Flags = Flags(1 << 20);
    /// A synthetic method that gives way to one that the program defines or inherits.
    pub const DERIVED: Flags = Flags(1 << 21);

    /// Whether any of `flags` is present.
    pub const fn has(self, flags: Flags) -> bool {
        self.0 & flags.0 != 0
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
}

impl BitOr for Flags {
    type Output = Flags;

    fn bitor(self, other: Flags) -> Flags {
        self.with(other)
    }
}

impl BitOrAssign for Flags {
    fn bitor_assign(&mut self, other: Flags) {
        *self = self.with(other);
    }
}
