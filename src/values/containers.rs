//! Options, tuples, sequences and maps, which are copied.

use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasher, Hash};

use riser_interp::Passed;

use super::{Pack, Packer, Schema, Typed, Unpack, Unpacker};
use crate::Caller;
use crate::error::Result;
use crate::host::Catalog;

/// Implements the traits for a type that crosses as a packet. Each list of parameters has its bounds.
macro_rules! compound {
    ($ty:ty;
     [$($typed:tt)*] |$catalog:ident| $schema:expr;
     [$($packed:tt)*] |$value:pat_param, $packer:ident| $pack:expr;
     $([$($unpacked:tt)*] |$unpacker:ident| $unpack:expr;)?) => {
        impl<$($typed)*> Typed for $ty {
            fn schema($catalog: &mut Catalog) -> Result<Schema> {
                Ok($schema)
            }
        }

        #[allow(non_snake_case, reason = "a tuple's parts are named as their types")]
        impl<$($packed)*> Pack for $ty {
            fn pass(self, caller: &mut Caller<'_>) -> Result<Passed> {
                Packer::packet(caller, self)
            }

            fn pack(self, $packer: &mut Packer<'_>) -> Result<()> {
                let $value = self;
                $pack
            }
        }

        $(impl<$($unpacked)*> Unpack for $ty {
            fn receive(caller: &mut Caller<'_>, passed: Passed) -> Result<Self> {
                Unpacker::packet(caller, passed)
            }

            fn unpack($unpacker: &mut Unpacker<'_>) -> Result<Self> {
                $unpack
            }
        })?
    };
}

compound! {
    Option<T>;
    [T: Typed] |catalog| Schema::Option(T::schema(catalog)?.into());
    [T: Pack] |value, packer| packer.items(value.into_iter());
    [T: Unpack] |unpacker| bool::unpack(unpacker)?.then(|| T::unpack(unpacker)).transpose();
}

compound! {
    Vec<T>;
    [T: Typed] |catalog| Schema::Sequence(T::schema(catalog)?.into());
    [T: Pack] |items, packer| packer.items(items.into_iter());
    [T: Unpack] |unpacker| unpacker.items();
}

compound! {
    &[T];
    [T: Typed] |catalog| Schema::Sequence(T::schema(catalog)?.into());
    [T: Pack + Clone] |items, packer| packer.items(items.iter().cloned());
}

compound! {
    HashMap<K, V, S>;
    [K: Typed, V: Typed, S] |catalog| Schema::Map([K::schema(catalog)?, V::schema(catalog)?].into());
    [K: Pack, V: Pack, S] |entries, packer| packer.items(entries.into_iter());
    [K: Unpack + Eq + Hash, V: Unpack, S: BuildHasher + Default] |unpacker| unpacker.items();
}

compound! {
    BTreeMap<K, V>;
    [K: Typed, V: Typed] |catalog| Schema::Map([K::schema(catalog)?, V::schema(catalog)?].into());
    [K: Pack, V: Pack] |entries, packer| packer.items(entries.into_iter());
    [K: Unpack + Ord, V: Unpack] |unpacker| unpacker.items();
}

macro_rules! tuples {
    ($(($($part:ident),*))*) => {$(
        compound! {
            ($($part,)*);
            [$($part: Typed),*] |catalog| Schema::Tuple(vec![$($part::schema(catalog)?),*]);
            [$($part: Pack),*] |($($part,)*), packer| { $($part.pack(packer)?;)* Ok(()) };
            [$($part: Unpack),*] |unpacker| Ok(($($part::unpack(unpacker)?,)*));
        }
    )*};
}

tuples! {
    (A, B) (A, B, C) (A, B, C, D) (A, B, C, D, E) (A, B, C, D, E, F) (A, B, C, D, E, F, G) (A, B, C, D, E, F, G, H)
}
