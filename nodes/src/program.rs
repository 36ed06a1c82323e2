//! What the engine asks of the front end while a program runs.

use std::any::Any;
use std::fmt;

use riser_shapes::{ClassId, ClassSource, Types};

use crate::Body;

/// A method or function that has a body. The [`Program`] numbers them densely.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FunctionId(pub u32);

/// A question that each class answers with a method: "your `m`", or "the `m` that follows this trait's".
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SelectorId(pub u32);

/// Code that cannot be made ready to run. It ends the run, and no script can catch it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinkError(pub String);

impl fmt::Display for LinkError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Lowers classes and methods on demand. The engine keeps what it is given, and asks for each once.
pub trait Program: ClassSource + Any + Send {
    fn body(&mut self, types: &mut Types, function: FunctionId) -> Result<Body, LinkError>;

    /// The method that instances of `class` run for `selector`, or none if the class has no such member.
    fn resolve(&mut self, class: ClassId, selector: SelectorId) -> Option<FunctionId>;

    /// The method that initializes a static `object`. Its one parameter is the fresh instance.
    fn initializer(&mut self, module: ClassId) -> FunctionId;

    /// A static function from a message, which may be null, to a new instance of the Throwable with this qualified
    /// name. The engine and the natives make all of their exceptions so.
    fn exception_factory(&mut self, class: &str) -> Result<FunctionId, LinkError>;

    /// The selector of `apply` in the functions of this many parameters, which is how the host calls them.
    fn apply_selector(&mut self, arity: u32) -> Result<SelectorId, LinkError> {
        Err(LinkError(format!("the program has no functions of {arity} parameters")))
    }
}
