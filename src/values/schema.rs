//! What a Rust type looks like to the code that converts it.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Word {
    Unit,
    Boolean,
    Char,
    Byte,
    Short,
    Int,
    Long,
    Float,
    Double,
    /// Scala has no unsigned types. So these stand for whichever integer type the script has, if the value fits it.
    /// By default that is Int for the first two, and Long for the last. An octet has the bits of a Byte.
    Octet,
    SmallUnsigned,
    LargeUnsigned,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(not(feature = "serde"), allow(dead_code, reason = "only serde types have definitions"))]
pub enum Schema {
    Word(Word),
    Text,
    Object,
    Array(Word),
    /// A host type, by its name.
    Host(&'static str),
    Function(Vec<Schema>, Box<Schema>),
    Option(Box<Schema>),
    Tuple(Vec<Schema>),
    Sequence(Box<Schema>),
    Map(Box<[Schema; 2]>),
    /// A struct or an enum, by its place among the catalog's definitions.
    Defined(usize),
    /// A serde type, which is in a packet even if it is a single value.
    Packed(Box<Schema>),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Passing {
    Word,
    Reference,
    Packet,
}

impl Schema {
    pub(crate) fn passing(&self) -> Passing {
        match self {
            Schema::Word(_) => Passing::Word,
            Schema::Text | Schema::Object | Schema::Array(_) | Schema::Host(_) | Schema::Function(..) => {
                Passing::Reference
            }
            _ => Passing::Packet,
        }
    }

    /// The schemas directly inside, other than those of a definition's fields.
    pub(crate) fn parts(&self) -> Vec<&Schema> {
        match self {
            Schema::Function(params, result) => params.iter().chain([&**result]).collect(),
            Schema::Option(only) | Schema::Sequence(only) | Schema::Packed(only) => vec![only],
            Schema::Tuple(all) => all.iter().collect(),
            Schema::Map(pair) => pair.iter().collect(),
            _ => Vec::new(),
        }
    }

    /// Whether just one Scala type stands for it.
    pub(crate) fn is_exact(&self) -> bool {
        match self {
            Schema::Word(word) => !matches!(word, Word::Octet | Word::SmallUnsigned | Word::LargeUnsigned),
            Schema::Object | Schema::Sequence(_) | Schema::Map(_) | Schema::Defined(_) => false,
            _ => self.parts().into_iter().all(Schema::is_exact),
        }
    }
}

/// A struct, which has one case of its own name, or an enum.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub(crate) name: &'static str,
    pub(crate) is_enum: bool,
    pub(crate) cases: Vec<(&'static str, Fields)>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Fields {
    /// Absent if they go by position.
    pub(crate) names: Option<&'static [&'static str]>,
    pub(crate) schemas: Vec<Schema>,
}
