//! Exceptions that the engine raises itself, and the ways that a run can end early.

use riser_nodes::LinkError;
use riser_shapes::{ClassId, Kind, Rep, Tag, Type, TypeList};
use riser_specializer::Signature;
use smallvec::smallvec;

use crate::frames::RESERVE_BYTES;
use crate::memory::object;
use crate::{Stop, Vm};

const STACK_OVERFLOW: &str = "java.lang.StackOverflowError";
const OUT_OF_MEMORY: &str = "java.lang.OutOfMemoryError";

/// Control is unwinding. [`Vm::pending`] is the exception, or 0 for an [`Abort`], which no handler may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Thrown;

pub type Outcome<T = u64> = Result<T, Thrown>;

/// An end to the run that no script can catch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Abort {
    Exit(i32),
    Link(LinkError),
    Stopped(Stop),
    /// A host function panicked, with this message.
    Panic(String),
    /// The stack or the heap ran out again while the error for that was being made.
    Exhausted,
}

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    NullPointer,
    DivisionByZero,
    ArrayIndex {
        index: i32,
        length: u32,
    },
    StringIndex {
        index: i32,
        length: u32,
    },
    NegativeSize(i32),
    Cast {
        from: Tag,
        to: Type,
    },
    /// A receiver that an unchecked cast let through has no such method.
    NoMethod(Tag),
    ArrayStore(Tag),
    FailedModule(ClassId),
    StackOverflow,
    OutOfMemory,
}

impl Fault {
    pub(crate) fn unboxing(from: Tag, to: Rep) -> Fault {
        Fault::Cast { from, to: Type::known(ClassId::boxed(to)) }
    }
}

impl Vm {
    /// Makes the JVM's exception for a fault, and leaves it pending.
    #[cold]
    pub fn raise(&mut self, fault: Fault) -> Thrown {
        let outside = |index, length| Some(format!("Index {index} out of bounds for length {length}"));
        let (class, message) = match fault {
            Fault::NullPointer => ("java.lang.NullPointerException", None),
            Fault::DivisionByZero => ("java.lang.ArithmeticException", Some("/ by zero".to_owned())),
            Fault::ArrayIndex { index, length } => ("java.lang.ArrayIndexOutOfBoundsException", outside(index, length)),
            Fault::StringIndex { index, length } => {
                ("java.lang.StringIndexOutOfBoundsException", outside(index, length))
            }
            Fault::NegativeSize(size) => ("java.lang.NegativeArraySizeException", Some(size.to_string())),
            Fault::Cast { from, to } => ("java.lang.ClassCastException", Some(self.cast_message(from, to))),
            Fault::NoMethod(tag) => (
                "java.lang.ClassCastException",
                Some(format!("class {} lacks the method that is called", self.name_of(tag))),
            ),
            Fault::ArrayStore(tag) => ("java.lang.ArrayStoreException", Some(self.name_of(tag))),
            Fault::FailedModule(class) => {
                let name = self.shapes.class(&mut *self.program, class).def.name.clone();
                ("java.lang.NoClassDefFoundError", Some(format!("Could not initialize class {name}")))
            }
            Fault::StackOverflow => {
                (self.has_overflowed, self.is_untidy) = (true, true);
                return self.raise_exhausted(STACK_OVERFLOW, None);
            }
            Fault::OutOfMemory => return self.raise_exhausted(OUT_OF_MEMORY, Some("Java heap space")),
        };
        self.raise_named(class, message.as_deref())
    }

    pub fn link_failed(&mut self, error: LinkError) -> Thrown {
        self.abort(Abort::Link(error))
    }

    pub(crate) fn abort(&mut self, why: Abort) -> Thrown {
        self.pending = 0;
        (self.abort, self.is_untidy) = (Some(why), true);
        Thrown
    }

    /// Whether what is unwinding is the engine's doing, and not the script's.
    pub(crate) fn is_unwinding_from_limit(&mut self) -> bool {
        object(self.pending).is_none_or(|thrown| matches!(&*self.name_of(thrown.tag()), STACK_OVERFLOW | OUT_OF_MEMORY))
    }

    /// Raises a Throwable by its qualified name. If making it throws, that exception is raised instead.
    pub(crate) fn raise_named(&mut self, class: &str, message: Option<&str>) -> Thrown {
        if let Ok(exception) = self.new_exception(class, message) {
            self.pending = exception;
        }
        Thrown
    }

    fn new_exception(&mut self, class: &str, message: Option<&str>) -> Outcome {
        let signature =
            Signature { args: smallvec![Kind::Ref(ClassId::STRING)], result: Some(Kind::Ref(ClassId::THROWABLE)) };
        let factory = self.program.exception_factory(class);
        let target = factory.and_then(|function| self.target(function, TypeList::EMPTY, signature));
        let target = target.map_err(|error| self.link_failed(error))?;
        let message = match message {
            Some(message) => self.new_text(&message.encode_utf16().collect::<Vec<_>>())?.word(),
            None => 0,
        };
        // SAFETY: the target was linked to take a String, and `message` is one or null.
        unsafe { self.interpret(target, &[message]) }
    }

    /// Lends the reserve of both stacks to the error's constructor.
    fn raise_exhausted(&mut self, class: &str, message: Option<&str>) -> Thrown {
        if std::mem::replace(&mut self.exhausted, true) {
            return self.abort(Abort::Exhausted);
        }
        self.slots.limit += RESERVE_BYTES;
        self.stack_limit -= RESERVE_BYTES;
        self.publish_limits();
        self.raise_named(class, message);
        self.slots.limit -= RESERVE_BYTES;
        self.stack_limit += RESERVE_BYTES;
        self.publish_limits();
        self.exhausted = false;
        Thrown
    }

    pub(crate) fn name_of(&mut self, tag: Tag) -> String {
        self.shapes.jvm_name(&mut *self.program, self.shapes.get(tag).ty)
    }

    fn cast_message(&mut self, from: Tag, to: Type) -> String {
        let to = self.shapes.types.erase(to);
        let (from, to) = (self.name_of(from), self.shapes.jvm_name(&mut *self.program, to));
        let origin = match (loader(&from), loader(&to)) {
            (first, second) if first == second => format!("{from} and {to} are in {first}"),
            (first, second) => format!("{from} is in {first}; {to} is in {second}"),
        };
        format!("class {from} cannot be cast to class {to} ({origin})")
    }
}

/// Where the JVM says that a class comes from, in the message of a failed cast.
fn loader(name: &str) -> &'static str {
    let element = name.trim_start_matches('[');
    let is_array = element.len() < name.len();
    let of_the_jdk =
        if is_array { element.len() == 1 || element.starts_with("Ljava.") } else { name.starts_with("java.") };
    if of_the_jdk { "module java.base of loader 'bootstrap'" } else { "unnamed module of loader 'app'" }
}
