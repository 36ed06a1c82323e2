//! What is left of a static type at run time. Later stages see types only in this form.

use smallvec::SmallVec;

use super::{Primitive, Sym, Type};

/// One level of a type, with singletons widened, aliases and opaque types expanded and inference variables replaced.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum RuntimeType {
    Primitive(Primitive),
    /// A class with one argument for each of its own type parameters. Arrays, strings and `AnyRef` are classes,
    /// and a context or polymorphic function is a `FunctionN`.
    Class(Sym, SmallVec<[Type; 2]>),
    /// A first-order type parameter of a class or method.
    Parameter(Sym),
    /// `Any`, `AnyVal` or `Matchable`, or a union that has no better bound.
    Any,
    /// Some type below the given bound, which is not known here: a wildcard, an abstract type member, `F[A]`, a type
    /// constructor or a type that a pattern binds. A value of it is a value of the bound. It matters as a type
    /// argument, since an `Array[?]` need not be stored as an `Array[Any]` is.
    Unknown(Type),
    Null,
    Nothing,
}
