//! Rebuilding a serde value from a packet. The type asks for just what it asked for when it was traced.

use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeSeed, Deserializer, Visitor};

use super::Failed;
use crate::values::{Unpack, Unpacker};

/// Rebuilding a value recurses, and so does dropping it, on the host's own stack.
const MAX_DEPTH: usize = 512;

type Names = &'static [&'static str];

pub(super) struct Reader<'r, 'a> {
    pub(super) unpacker: &'r mut Unpacker<'a>,
    pub(super) depth: usize,
}

impl<'r, 'a> Reader<'r, 'a> {
    fn take<T: Unpack>(&mut self) -> Result<T, Failed> {
        T::unpack(self.unpacker).map_err(Failed)
    }

    fn parts(self, left: usize) -> Result<Parts<'r, 'a>, Failed> {
        if self.depth == MAX_DEPTH {
            return Err(Failed::new(format_args!("the script's value is nested more than {MAX_DEPTH} deep")));
        }
        Ok(Parts { reader: Reader { depth: self.depth + 1, ..self }, left })
    }

    fn counted(self) -> Result<Parts<'r, 'a>, Failed> {
        let count = self.unpacker.count(size_of::<u64>()).map_err(Failed)?;
        self.parts(count)
    }
}

struct Parts<'r, 'a> {
    reader: Reader<'r, 'a>,
    left: usize,
}

impl<'a> Parts<'_, 'a> {
    fn next(&mut self) -> Reader<'_, 'a> {
        Reader { unpacker: self.reader.unpacker, depth: self.reader.depth }
    }

    /// Whatever is left unread would be taken for the next value.
    fn read_all<T>(mut self, visit: impl FnOnce(&mut Self) -> Result<T, Failed>) -> Result<T, Failed> {
        let value = visit(&mut self)?;
        if self.left == 0 { Ok(value) } else { Err(Failed::new("the Rust type takes fewer parts than it lists")) }
    }
}

impl<'de> de::SeqAccess<'de> for Parts<'_, '_> {
    type Error = Failed;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>, Failed> {
        let Some(left) = self.left.checked_sub(1) else { return Ok(None) };
        self.left = left;
        seed.deserialize(self.next()).map(Some)
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.left)
    }
}

impl<'de> de::MapAccess<'de> for Parts<'_, '_> {
    type Error = Failed;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Failed> {
        de::SeqAccess::next_element_seed(self, seed)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Failed> {
        seed.deserialize(self.next())
    }
}

struct Variant<'r, 'a>(&'static str, Reader<'r, 'a>);

impl<'de, 'r, 'a> de::EnumAccess<'de> for Variant<'r, 'a> {
    type Error = Failed;
    type Variant = Reader<'r, 'a>;

    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Reader<'r, 'a>), Failed> {
        Ok((seed.deserialize(StrDeserializer::<Failed>::new(self.0))?, self.1))
    }
}

impl<'de> de::VariantAccess<'de> for Reader<'_, '_> {
    type Error = Failed;

    fn unit_variant(self) -> Result<(), Failed> {
        Ok(())
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, Failed> {
        seed.deserialize(self.parts(1)?.next())
    }

    fn tuple_variant<V: Visitor<'de>>(self, count: usize, visitor: V) -> Result<V::Value, Failed> {
        self.deserialize_tuple(count, visitor)
    }

    fn struct_variant<V: Visitor<'de>>(self, names: Names, visitor: V) -> Result<V::Value, Failed> {
        self.deserialize_tuple(names.len(), visitor)
    }
}

macro_rules! leaves {
    ($($method:ident: $visit:ident),*) => {$(
        fn $method<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, Failed> {
            visitor.$visit(self.take()?)
        }
    )*};
}

impl<'de> Deserializer<'de> for Reader<'_, '_> {
    type Error = Failed;

    leaves! {
        deserialize_bool: visit_bool, deserialize_char: visit_char, deserialize_f32: visit_f32, deserialize_f64: visit_f64,
        deserialize_i8: visit_i8, deserialize_i16: visit_i16, deserialize_i32: visit_i32, deserialize_i64: visit_i64,
        deserialize_u8: visit_u8, deserialize_u16: visit_u16, deserialize_u32: visit_u32, deserialize_u64: visit_u64,
        deserialize_str: visit_string, deserialize_string: visit_string,
        deserialize_bytes: visit_byte_buf, deserialize_byte_buf: visit_byte_buf
    }

    serde::forward_to_deserialize_any!(identifier ignored_any);

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Failed> {
        Err(Failed::new("the Rust type needs a self-describing format"))
    }

    fn deserialize_unit<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, Failed> {
        self.take().and_then(|()| visitor.visit_unit())
    }

    fn deserialize_option<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, Failed> {
        if self.take()? { visitor.visit_some(self) } else { visitor.visit_none() }
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value, Failed> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value, Failed> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failed> {
        self.counted()?.read_all(|parts| visitor.visit_seq(parts))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failed> {
        self.counted()?.read_all(|parts| visitor.visit_map(parts))
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, count: usize, visitor: V) -> Result<V::Value, Failed> {
        self.parts(count)?.read_all(|parts| visitor.visit_seq(parts))
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        count: usize,
        visitor: V,
    ) -> Result<V::Value, Failed> {
        self.deserialize_tuple(count, visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: Names,
        visitor: V,
    ) -> Result<V::Value, Failed> {
        self.deserialize_tuple(names.len(), visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        mut self,
        _: &'static str,
        all: Names,
        visitor: V,
    ) -> Result<V::Value, Failed> {
        let name = all.get(self.take::<usize>()?).ok_or_else(|| Failed::new("the Rust type has no such variant"))?;
        visitor.visit_enum(Variant(name, self))
    }
}
