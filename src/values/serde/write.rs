//! Flattening a serde value into a packet.
//!
//! The schema came from the type's `Deserialize`, and its `Serialize` need not agree. So each part is checked against it.

use serde::Serialize;
use serde::ser::{self, Serializer};

use super::Failed;
use crate::values::{Definition, Fields, Pack, Packer, Schema, Word};

type Written<T = ()> = Result<T, Failed>;

pub(super) struct Writer<'w, 'a> {
    pub(super) packer: &'w mut Packer<'a>,
    pub(super) definitions: &'w [Definition],
    pub(super) schema: &'w Schema,
}

fn disagreement() -> Failed {
    Failed::new("the Rust type's Serialize does not give what its Deserialize takes")
}

impl<'w, 'a> Writer<'w, 'a> {
    fn leaf(self, schema: &Schema, value: impl Pack) -> Written {
        if self.schema == schema { value.pack(self.packer).map_err(Failed) } else { Err(disagreement()) }
    }

    fn parts(self, schemas: &'w [Schema], names: Option<&'w [&'static str]>) -> Parts<'w, 'a> {
        Parts { writer: self, schemas, names, written: 0, count_at: None }
    }

    /// The parts of a sequence or a map, which repeat. Their number is filled in at the end.
    fn repeated(self, schemas: &'w [Schema]) -> Parts<'w, 'a> {
        let count_at = Some(self.packer.words.len());
        self.packer.words.push(0);
        Parts { count_at, ..self.parts(schemas, None) }
    }

    /// The fields of a struct, or of the variant of this name.
    fn case(self, variant: Option<&str>) -> Written<Parts<'w, 'a>> {
        let &Schema::Defined(index) = self.schema else { return Err(disagreement()) };
        let Definition { is_enum, cases, .. } = &self.definitions[index];
        let at = cases.iter().position(|&(name, _)| variant == is_enum.then_some(name)).ok_or_else(disagreement)?;
        self.packer.words.extend(is_enum.then_some(at as i64));
        let Fields { names, schemas } = &cases[at].1;
        Ok(self.parts(schemas, *names))
    }
}

pub(super) struct Parts<'w, 'a> {
    writer: Writer<'w, 'a>,
    schemas: &'w [Schema],
    names: Option<&'w [&'static str]>,
    written: usize,
    count_at: Option<usize>,
}

impl<'a> Parts<'_, 'a> {
    fn next(&mut self) -> Written<Writer<'_, 'a>> {
        let at = if self.count_at.is_some() { self.written % self.schemas.len() } else { self.written };
        self.written += 1;
        let schema = self.schemas.get(at).ok_or_else(disagreement)?;
        Ok(Writer { packer: self.writer.packer, definitions: self.writer.definitions, schema })
    }

    fn part(&mut self, value: &(impl Serialize + ?Sized)) -> Written {
        value.serialize(self.next()?)
    }

    /// A field that is never deserialized is not in the schema, and is left out.
    fn expects(&self, name: &str) -> bool {
        self.names.and_then(|names| names.get(self.written)) == Some(&name)
    }

    /// A field that is skipped when it is `None` or empty still has its place.
    fn skip(&mut self, name: &str) -> Written {
        if self.expects(name) {
            let writer = self.next()?;
            match writer.schema {
                Schema::Option(_) | Schema::Sequence(_) | Schema::Map(_) => writer.packer.words.push(0),
                _ => return Err(Failed::new(format_args!("the field `{name}` is skipped, and Scala needs its value"))),
            }
        }
        Ok(())
    }

    fn finish(self) -> Written {
        match self.count_at {
            Some(at) => self.writer.packer.words[at] = (self.written / self.schemas.len()) as i64,
            None if self.written == self.schemas.len() => {}
            None => return Err(disagreement()),
        }
        Ok(())
    }
}

macro_rules! positional {
    ($($name:ident: $($method:ident)*;)*) => {$(
        impl ser::$name for Parts<'_, '_> {
            type Ok = ();
            type Error = Failed;

            $(fn $method<T: Serialize + ?Sized>(&mut self, value: &T) -> Written {
                self.part(value)
            })*

            fn end(self) -> Written {
                self.finish()
            }
        }
    )*};
}

positional! {
    SerializeSeq: serialize_element;
    SerializeTuple: serialize_element;
    SerializeTupleStruct: serialize_field;
    SerializeTupleVariant: serialize_field;
    SerializeMap: serialize_key serialize_value;
}

macro_rules! named {
    ($($name:ident),*) => {$(
        impl ser::$name for Parts<'_, '_> {
            type Ok = ();
            type Error = Failed;

            fn serialize_field<T: Serialize + ?Sized>(&mut self, name: &'static str, value: &T) -> Written {
                if self.expects(name) { self.part(value) } else { Ok(()) }
            }

            fn skip_field(&mut self, name: &'static str) -> Written {
                self.skip(name)
            }

            fn end(self) -> Written {
                self.finish()
            }
        }
    )*};
}

named!(SerializeStruct, SerializeStructVariant);

macro_rules! words {
    ($($method:ident($ty:ty): $word:ident),*) => {$(
        fn $method(self, value: $ty) -> Written {
            self.leaf(&Schema::Word(Word::$word), value)
        }
    )*};
}

impl<'w, 'a> Serializer for Writer<'w, 'a> {
    type Ok = ();
    type Error = Failed;
    type SerializeSeq = Parts<'w, 'a>;
    type SerializeTuple = Parts<'w, 'a>;
    type SerializeTupleStruct = Parts<'w, 'a>;
    type SerializeTupleVariant = Parts<'w, 'a>;
    type SerializeMap = Parts<'w, 'a>;
    type SerializeStruct = Parts<'w, 'a>;
    type SerializeStructVariant = Parts<'w, 'a>;

    words! {
        serialize_bool(bool): Boolean, serialize_char(char): Char, serialize_f32(f32): Float, serialize_f64(f64): Double,
        serialize_i8(i8): Byte, serialize_i16(i16): Short, serialize_i32(i32): Int, serialize_i64(i64): Long,
        serialize_u8(u8): Octet, serialize_u16(u16): SmallUnsigned,
        serialize_u32(u32): LargeUnsigned, serialize_u64(u64): LargeUnsigned
    }

    fn serialize_str(self, value: &str) -> Written {
        self.leaf(&Schema::Text, value)
    }

    fn serialize_bytes(self, value: &[u8]) -> Written {
        self.collect_seq(value)
    }

    fn serialize_unit(self) -> Written {
        self.leaf(&Schema::Word(Word::Unit), ())
    }

    fn serialize_unit_struct(self, _: &'static str) -> Written {
        self.serialize_unit()
    }

    fn serialize_none(self) -> Written {
        let Schema::Option(_) = self.schema else { return Err(disagreement()) };
        self.packer.words.push(0);
        Ok(())
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Written {
        let Schema::Option(schema) = self.schema else { return Err(disagreement()) };
        self.packer.words.push(1);
        value.serialize(Writer { schema, ..self })
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, value: &T) -> Written {
        value.serialize(self)
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Written {
        self.case(Some(variant))?.finish()
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Written {
        let mut parts = self.case(Some(variant))?;
        parts.part(value).and_then(|()| parts.finish())
    }

    fn serialize_seq(self, _: Option<usize>) -> Written<Parts<'w, 'a>> {
        let Schema::Sequence(item) = self.schema else { return Err(disagreement()) };
        Ok(self.repeated(std::slice::from_ref(item)))
    }

    fn serialize_map(self, _: Option<usize>) -> Written<Parts<'w, 'a>> {
        let Schema::Map(pair) = self.schema else { return Err(disagreement()) };
        Ok(self.repeated(&pair[..]))
    }

    fn serialize_tuple(self, _: usize) -> Written<Parts<'w, 'a>> {
        let Schema::Tuple(schemas) = self.schema else { return Err(disagreement()) };
        Ok(self.parts(schemas, None))
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Written<Parts<'w, 'a>> {
        self.case(None)
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Written<Parts<'w, 'a>> {
        self.case(None)
    }

    fn serialize_tuple_variant(self, _: &'static str, _: u32, name: &'static str, _: usize) -> Written<Parts<'w, 'a>> {
        self.case(Some(name))
    }

    fn serialize_struct_variant(self, _: &'static str, _: u32, name: &'static str, _: usize) -> Written<Parts<'w, 'a>> {
        self.case(Some(name))
    }
}
