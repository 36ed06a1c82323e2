//! Types that serde describes. `trace` finds their schemas, and `write` and `read` flatten and rebuild their values.

mod read;
mod trace;
mod write;

use std::any::{TypeId, type_name};
use std::fmt;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use riser_interp::Passed;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Pack, Packer, Schema, Typed, Unpack, Unpacker};
use crate::error::Result;
use crate::host::Catalog;
use crate::{Caller, Error};

/// Makes a serde type cross by copy: a struct as a case class, and an enum as an enum or a sealed trait.
///
/// Fields and cases are matched by name, so that `unit_price` is `unitPrice`, when the signature is checked. The class
/// is the script's own, or one that the engine declares for a registered function or type.
///
/// The type's form is read from its `Deserialize`, so it needs that in both directions. It cannot use what needs a
/// self-describing format: `untagged`, `tag`, `flatten` or `alias`.
///
/// ```
/// use riser::{Engine, Serde};
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Item { unit_price: f64, count: u32 }
///
/// let mut engine = Engine::builder().build()?;
/// engine.load("shop.sc", "case class Item(count: Int, unitPrice: Double)\ndef cost(i: Item) = i.count * i.unitPrice")?;
/// let cost = engine.function::<(Serde<Item>,), f64>("cost")?;
/// assert_eq!(cost.call(&mut engine, (Serde(Item { unit_price: 1.5, count: 4 }),))?, 6.0);
/// # Ok::<(), riser::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Serde<T>(pub T);

impl<T> Deref for Serde<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for Serde<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

fn traced<T: DeserializeOwned + 'static>(catalog: &mut Catalog) -> Result<Arc<Schema>> {
    if let Some(known) = catalog.traced.get(&TypeId::of::<T>()) {
        return Ok(known.clone());
    }
    let schema = trace::trace::<T>(catalog)
        .map_err(|why| Error::Signature(format!("`{}` has no Scala form: {why}", type_name::<T>())))?;
    Ok(catalog.traced.entry(TypeId::of::<T>()).or_insert(Arc::new(schema)).clone())
}

impl<T: DeserializeOwned + 'static> Typed for Serde<T> {
    fn schema(catalog: &mut Catalog) -> Result<Schema> {
        Ok(Schema::Packed(Box::new(Schema::clone(&*traced::<T>(catalog)?))))
    }
}

impl<T: Serialize + DeserializeOwned + 'static> Pack for Serde<T> {
    fn pass(self, caller: &mut Caller<'_>) -> Result<Passed> {
        Packer::packet(caller, self)
    }

    fn pack(self, packer: &mut Packer<'_>) -> Result<()> {
        let catalog = &mut packer.caller.state().catalog;
        let (schema, definitions) = (traced::<T>(catalog)?, catalog.definitions.clone());
        self.0
            .serialize(write::Writer { packer, definitions: &definitions, schema: &schema })
            .map_err(|failed| failed.0)
    }
}

impl<T: DeserializeOwned + 'static> Unpack for Serde<T> {
    fn receive(caller: &mut Caller<'_>, passed: Passed) -> Result<Self> {
        Unpacker::packet(caller, passed)
    }

    fn unpack(unpacker: &mut Unpacker<'_>) -> Result<Self> {
        T::deserialize(read::Reader { unpacker, depth: 0 }).map(Serde).map_err(|failed| failed.0)
    }
}

/// An [`Error`], as serde needs it.
#[derive(Debug)]
struct Failed(Error);

impl Failed {
    fn new(message: impl fmt::Display) -> Failed {
        Failed(Error::Value(message.to_string()))
    }
}

impl fmt::Display for Failed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Failed {}

impl serde::ser::Error for Failed {
    fn custom<T: fmt::Display>(message: T) -> Failed {
        Failed::new(message)
    }
}

impl serde::de::Error for Failed {
    fn custom<T: fmt::Display>(message: T) -> Failed {
        Failed::new(message)
    }
}
