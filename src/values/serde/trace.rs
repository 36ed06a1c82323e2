//! Finding a type's schema without having a value of it.
//!
//! A `Deserialize` says what it wants only as it goes. So it is run once for each node of the schema, along the path to
//! that node, and stopped when it asks for it. The parts of a tuple that come before the path are given samples.

use std::any::type_name;
use std::fmt;
use std::sync::Arc;

use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Deserializer, Visitor};

use crate::host::Catalog;
use crate::values::{Definition, Fields, Schema, Word};

const MAX_PATH: usize = 200;
/// A sample of a recursive enum is given up at this depth, and tried again with other variants, so many times.
const MAX_SAMPLE_DEPTH: u64 = 12;
const ATTEMPTS: u64 = 1000;

type Names = &'static [&'static str];

pub(super) fn trace<T: DeserializeOwned>(catalog: &mut Catalog) -> Result<Schema, String> {
    let known = catalog.definitions.len();
    let run = |probe: Probe<'_>| T::deserialize(probe).map(drop);
    let schema = Tracer { run: &run, path: Vec::new(), catalog }.schema();
    if schema.is_err() {
        Arc::make_mut(&mut catalog.definitions).truncate(known);
        catalog.visitors.retain(|_, &mut index| index < known);
    }
    schema
}

/// What a `Deserialize` asks for. A struct or an enum is told from others of its name by its visitor's type.
#[derive(Debug)]
enum Node {
    Leaf(Schema),
    Option,
    Newtype,
    Sequence,
    Map,
    Tuple(usize),
    Struct { name: &'static str, visitor: &'static str, count: usize, names: Option<Names> },
    Enum { name: &'static str, visitor: &'static str, variants: Names },
    Variant { count: usize, names: Option<Names> },
}

#[derive(Debug)]
enum Halt {
    Found(Node),
    TooDeep,
    Failed(String),
}

impl fmt::Display for Halt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if let Halt::Failed(why) = self { why } else { "it hides the errors of its parts" })
    }
}

impl std::error::Error for Halt {}

impl de::Error for Halt {
    fn custom<T: fmt::Display>(message: T) -> Halt {
        Halt::Failed(message.to_string())
    }
}

struct Tracer<'a> {
    run: &'a dyn Fn(Probe<'_>) -> Result<(), Halt>,
    path: Vec<usize>,
    catalog: &'a mut Catalog,
}

impl Tracer<'_> {
    fn node(&self) -> Result<Node, String> {
        for attempt in (0..ATTEMPTS).filter(|_| self.path.len() < MAX_PATH) {
            match (self.run)(Probe { goal: Some(&self.path), depth: 0, attempt }) {
                Err(Halt::Found(node)) => return Ok(node),
                Err(Halt::Failed(why)) => return Err(why),
                Err(Halt::TooDeep) => {}
                Ok(()) => return Err(Halt::TooDeep.to_string()),
            }
        }
        Err("it contains itself other than through a struct with fields or an enum".to_owned())
    }

    fn within<R>(&mut self, index: usize, work: impl FnOnce(&mut Self) -> R) -> R {
        self.path.push(index);
        let result = work(self);
        self.path.pop();
        result
    }

    fn part(&mut self, index: usize) -> Result<Schema, String> {
        self.within(index, Self::schema)
    }

    fn fields(&mut self, count: usize, names: Option<Names>) -> Result<Fields, String> {
        Ok(Fields { names, schemas: (0..count).map(|index| self.part(index)).collect::<Result<_, _>>()? })
    }

    fn schema(&mut self) -> Result<Schema, String> {
        Ok(match self.node()? {
            Node::Leaf(schema) => schema,
            Node::Option => Schema::Option(self.part(0)?.into()),
            Node::Newtype => self.part(0)?,
            Node::Sequence => Schema::Sequence(self.part(0)?.into()),
            Node::Map => Schema::Map([self.part(0)?, self.part(1)?].into()),
            Node::Tuple(count @ 2..=22) => Schema::Tuple(self.fields(count, None)?.schemas),
            Node::Tuple(count) => return Err(format!("it has a tuple or an array of {count}, and not of 2 to 22")),
            Node::Struct { name, visitor, count, names } => {
                self.define(name, visitor, false, |this| Ok(vec![(name, this.fields(count, names)?)]))?
            }
            Node::Enum { name, visitor, variants } => self.define(name, visitor, true, |this| {
                (0..).zip(variants).map(|(index, &name)| Ok((name, this.within(index, Self::variant)?))).collect()
            })?,
            Node::Variant { .. } => return Err("it asks for different things at different times".to_owned()),
        })
    }

    fn variant(&mut self) -> Result<Fields, String> {
        match self.node()? {
            Node::Variant { count, names } => self.fields(count, names),
            _ => Err("it asks for different things at different times".to_owned()),
        }
    }

    fn define(
        &mut self,
        name: &'static str,
        visitor: &'static str,
        is_enum: bool,
        cases: impl FnOnce(&mut Self) -> Result<Vec<(&'static str, Fields)>, String>,
    ) -> Result<Schema, String> {
        let fresh = self.catalog.definitions.len();
        let index = *self.catalog.visitors.entry((name, visitor)).or_insert(fresh);
        if index == fresh {
            Arc::make_mut(&mut self.catalog.definitions).push(Definition { name, is_enum, cases: Vec::new() });
            let cases = cases(self)?;
            Arc::make_mut(&mut self.catalog.definitions)[index].cases = cases;
        }
        Ok(Schema::Defined(index))
    }
}

#[derive(Clone, Copy)]
struct Probe<'a> {
    /// The rest of the path, or none if this is a sample.
    goal: Option<&'a [usize]>,
    depth: u64,
    attempt: u64,
}

impl<'a> Probe<'a> {
    /// Stops if this is the goal. Otherwise gives the parts of this node, of which a sample has `count`.
    fn parts(self, node: Node, count: usize) -> Result<Parts<'a>, Halt> {
        let (toward, inner) = match self.goal {
            Some([]) => return Err(Halt::Found(node)),
            Some([first, rest @ ..]) => (Some(*first), Probe { goal: Some(rest), ..self }),
            None if self.depth == MAX_SAMPLE_DEPTH => return Err(Halt::TooDeep),
            None => (None, Probe { depth: self.depth + 1, ..self }),
        };
        Ok(Parts { inner, toward, next: 0, count: toward.map_or(count, |index| index + 1), key: None })
    }

    /// Gives a struct just the field that is on the path, so that the others need no samples.
    fn fields<'de, V: Visitor<'de>>(self, node: Node, names: Names, visitor: V) -> Result<V::Value, Halt> {
        let parts = self.parts(node, names.len())?;
        match parts.toward {
            Some(next) => visitor.visit_map(Parts { next, key: names.get(next).copied(), ..parts }),
            None => visitor.visit_seq(parts),
        }
    }
}

struct Parts<'a> {
    inner: Probe<'a>,
    /// The part that is on the path.
    toward: Option<usize>,
    next: usize,
    count: usize,
    /// The name of the field or variant that comes next.
    key: Option<&'static str>,
}

impl<'a> Parts<'a> {
    fn take(&mut self) -> Probe<'a> {
        self.next += 1;
        Probe { goal: self.inner.goal.filter(|_| self.toward == Some(self.next - 1)), ..self.inner }
    }
}

impl<'de> de::SeqAccess<'de> for Parts<'_> {
    type Error = Halt;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>, Halt> {
        (self.next < self.count).then(|| seed.deserialize(self.take())).transpose()
    }
}

impl<'de> de::MapAccess<'de> for Parts<'_> {
    type Error = Halt;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Halt> {
        match self.key.take() {
            Some(name) => seed.deserialize(StrDeserializer::new(name)).map(Some),
            None => de::SeqAccess::next_element_seed(self, seed),
        }
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Halt> {
        seed.deserialize(self.take())
    }
}

impl<'de, 'a> de::EnumAccess<'de> for Parts<'a> {
    type Error = Halt;
    type Variant = Probe<'a>;

    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Probe<'a>), Halt> {
        Ok((seed.deserialize(StrDeserializer::<Halt>::new(self.key.unwrap_or_default()))?, self.inner))
    }
}

impl<'de> de::VariantAccess<'de> for Probe<'_> {
    type Error = Halt;

    fn unit_variant(self) -> Result<(), Halt> {
        self.parts(Node::Variant { count: 0, names: None }, 0).map(drop)
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, Halt> {
        seed.deserialize(self.parts(Node::Variant { count: 1, names: None }, 1)?.take())
    }

    fn tuple_variant<V: Visitor<'de>>(self, count: usize, visitor: V) -> Result<V::Value, Halt> {
        visitor.visit_seq(self.parts(Node::Variant { count, names: None }, count)?)
    }

    fn struct_variant<V: Visitor<'de>>(self, names: Names, visitor: V) -> Result<V::Value, Halt> {
        self.fields(Node::Variant { count: names.len(), names: Some(names) }, names, visitor)
    }
}

macro_rules! leaves {
    ($($method:ident: $schema:expr, $visit:ident($($sample:expr)?);)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Halt> {
            self.parts(Node::Leaf($schema), 0).and_then(|_| visitor.$visit($($sample)?))
        }
    )*};
}

impl<'de> Deserializer<'de> for Probe<'_> {
    type Error = Halt;

    leaves! {
        deserialize_unit: Schema::Word(Word::Unit), visit_unit();
        deserialize_bool: Schema::Word(Word::Boolean), visit_bool(false);
        deserialize_char: Schema::Word(Word::Char), visit_char('a');
        deserialize_i8: Schema::Word(Word::Byte), visit_i8(1);
        deserialize_i16: Schema::Word(Word::Short), visit_i16(1);
        deserialize_i32: Schema::Word(Word::Int), visit_i32(1);
        deserialize_i64: Schema::Word(Word::Long), visit_i64(1);
        deserialize_u8: Schema::Word(Word::Octet), visit_u8(1);
        deserialize_u16: Schema::Word(Word::SmallUnsigned), visit_u16(1);
        deserialize_u32: Schema::Word(Word::LargeUnsigned), visit_u32(1);
        deserialize_u64: Schema::Word(Word::LargeUnsigned), visit_u64(1);
        deserialize_f32: Schema::Word(Word::Float), visit_f32(1.0);
        deserialize_f64: Schema::Word(Word::Double), visit_f64(1.0);
        deserialize_str: Schema::Text, visit_str("");
        deserialize_string: Schema::Text, visit_str("");
        deserialize_bytes: Schema::Sequence(Schema::Word(Word::Octet).into()), visit_bytes(&[]);
        deserialize_byte_buf: Schema::Sequence(Schema::Word(Word::Octet).into()), visit_bytes(&[]);
    }

    serde::forward_to_deserialize_any!(identifier ignored_any);

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Halt> {
        Err(Halt::Failed("it needs a self-describing format, as `untagged`, `tag` and `flatten` do".to_owned()))
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Halt> {
        let mut parts = self.parts(Node::Option, 0)?;
        if parts.toward.is_some() { visitor.visit_some(parts.take()) } else { visitor.visit_none() }
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value, Halt> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value, Halt> {
        visitor.visit_newtype_struct(self.parts(Node::Newtype, 1)?.take())
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Halt> {
        visitor.visit_seq(self.parts(Node::Sequence, 0)?)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Halt> {
        visitor.visit_map(self.parts(Node::Map, 0)?)
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, count: usize, visitor: V) -> Result<V::Value, Halt> {
        visitor.visit_seq(self.parts(Node::Tuple(count), count)?)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        count: usize,
        visitor: V,
    ) -> Result<V::Value, Halt> {
        visitor.visit_seq(self.parts(Node::Struct { name, visitor: type_name::<V>(), count, names: None }, count)?)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        names: Names,
        visitor: V,
    ) -> Result<V::Value, Halt> {
        let node = Node::Struct { name, visitor: type_name::<V>(), count: names.len(), names: Some(names) };
        self.fields(node, names, visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: Names,
        visitor: V,
    ) -> Result<V::Value, Halt> {
        let parts = self.parts(Node::Enum { name, visitor: type_name::<V>(), variants }, 0)?;
        let scattered = (self.attempt * (self.depth + 1)).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40;
        let index = parts.toward.unwrap_or(scattered as usize % variants.len().max(1));
        visitor.visit_enum(Parts { key: variants.get(index).copied(), ..parts })
    }
}
