//! The Rust types that cross between the host and scripts.
//!
//! A value crosses as one word or one reference. A compound one is first flattened into a *packet* of those. This side
//! knows only a type's [`Schema`]. The other side is Scala that `bridge` writes for the script's own types, so nothing
//! here depends on how a collection or a case class is laid out.
//!
//! The traits that do the work cannot be named outside this crate, so they can change.

mod containers;
mod function;
mod handles;
mod packets;
mod scalars;
mod schema;
#[cfg(feature = "serde")]
mod serde;

pub(crate) use function::Apply;
pub use function::{Arguments, Function};
pub use handles::{Array, Element, Host, Object};
pub(crate) use packets::{Packer, Unpacker};
use riser_interp::{Local, Passed};
pub(crate) use schema::{Definition, Fields, Passing, Schema, Word};

#[cfg(feature = "serde")]
pub use self::serde::Serde;
use crate::Caller;
use crate::error::Result;
use crate::host::Catalog;

/// A Rust type whose values can be given to a script. The [crate's page](crate#values) lists them.
#[diagnostic::on_unimplemented(note = "wrap a serde type in `riser::Serde`, or implement `riser::HostType`")]
pub trait IntoScala: Pack {}

impl<T: Pack> IntoScala for T {}

/// A Rust type whose values can be had from a script. The [crate's page](crate#values) lists them.
#[diagnostic::on_unimplemented(note = "wrap a serde type in `riser::Serde`, and a host type in `riser::Host`")]
pub trait FromScala: Unpack {}

impl<T: Unpack> FromScala for T {}

pub trait Typed {
    /// Whether it crosses as a word.
    #[doc(hidden)]
    const IS_WORD: bool = false;

    #[doc(hidden)]
    fn schema(catalog: &mut Catalog) -> Result<Schema>;
}

pub trait Pack: Typed + Sized {
    #[doc(hidden)]
    fn pass(self, caller: &mut Caller<'_>) -> Result<Passed>;

    /// Adds it to a packet. A compound type has its own, and passes itself by [`Packer::packet`].
    #[doc(hidden)]
    #[inline]
    fn pack(self, packer: &mut Packer<'_>) -> Result<()> {
        let passed = self.pass(&mut packer.caller)?;
        packer.push(passed);
        Ok(())
    }
}

pub trait Unpack: Typed + Sized {
    #[doc(hidden)]
    fn receive(caller: &mut Caller<'_>, passed: Passed) -> Result<Self>;

    /// Takes it from a packet. A compound type has its own, and is received by [`Unpacker::packet`].
    #[doc(hidden)]
    #[inline]
    fn unpack(unpacker: &mut Unpacker<'_>) -> Result<Self> {
        let passed = if Self::IS_WORD { Passed::Word(unpacker.word()?) } else { Passed::Ref(unpacker.reference()?) };
        Self::receive(&mut unpacker.caller, passed)
    }
}

#[inline]
fn word(passed: Passed) -> i64 {
    if let Passed::Word(word) = passed { word } else { 0 }
}

#[inline]
pub(crate) fn reference(passed: Passed) -> Local {
    if let Passed::Ref(local) = passed { local } else { Local::NULL }
}
