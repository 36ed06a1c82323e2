//! How generated code spells names, and the Scala type that a schema has when no script has a say.
//!
//! Library names start at `_root_`, so that nothing of the script's or the host's can capture them.

use crate::values::{Definition, Fields, Schema, Word};

pub(super) const SCALA: &str = "_root_.scala";
pub(super) const HOST: &str = "_root_.riser.host";
pub(super) const IMMUTABLE: &str = "_root_.scala.collection.immutable";

/// With the soft ones that could be misread where generated code has a name.
const KEYWORDS: &str = "abstract case catch class def do else end enum erased export extends extension false final \
    finally for given if implicit import inline lazy macro match new null object override package private protected \
    return sealed super then this throw trait true try type using val var while with yield";

/// Which way values go. The host takes any collection, and gives a particular one.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Side {
    Given,
    Taken,
    Both,
}

impl Side {
    fn opposite(self) -> Side {
        match self {
            Side::Given => Side::Taken,
            Side::Taken => Side::Given,
            Side::Both => Side::Both,
        }
    }
}

/// A name in backquotes, if it needs them.
pub(crate) fn quoted(name: &str) -> String {
    let is_word = name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    let is_keyword = KEYWORDS.split(' ').any(|keyword| keyword == name);
    if is_word && !is_keyword && !name.ends_with('_') { name.to_owned() } else { format!("`{name}`") }
}

/// Generated code as a person would write it.
pub(crate) fn plain(code: &str) -> String {
    [IMMUTABLE, HOST, SCALA, "_root_.java.lang"]
        .iter()
        .fold(code.to_owned(), |code, path| code.replace(&format!("{path}."), ""))
}

/// The names of the fields of a class that the engine declares: in camel case, or `value` if they have none.
pub(crate) fn field_names(fields: &Fields) -> Vec<String> {
    match (fields.names, fields.schemas.len()) {
        (Some(names), _) => names.iter().map(|name| quoted(&camel_case(name))).collect(),
        (None, 1) => vec!["value".to_owned()],
        (None, count) => (1..=count).map(|number| format!("value{number}")).collect(),
    }
}

fn camel_case(name: &str) -> String {
    let mut words = name.split(['_', '-']).filter(|word| !word.is_empty());
    let mut joined = words.next().unwrap_or(name).to_owned();
    for mut letters in words.map(str::chars) {
        joined.extend(letters.next().into_iter().flat_map(char::to_uppercase).chain(letters));
    }
    joined
}

/// Whether two names differ at most in case and in what separates their words.
pub(super) fn are_alike(one: &str, other: &str) -> bool {
    let letters = |name: &str| name.replace(['_', '-'], "").to_lowercase();
    letters(one) == letters(other)
}

pub(super) fn word_type(word: Word) -> &'static str {
    match word {
        Word::Unit => "Unit",
        Word::Boolean => "Boolean",
        Word::Char => "Char",
        Word::Byte => "Byte",
        Word::Short => "Short",
        Word::Int | Word::Octet | Word::SmallUnsigned => "Int",
        Word::Long | Word::LargeUnsigned => "Long",
        Word::Float => "Float",
        Word::Double => "Double",
    }
}

pub(crate) fn default_type(schema: &Schema, side: Side, definitions: &[Definition]) -> String {
    if let &Schema::Defined(index) = schema {
        return format!("{HOST}.{}", quoted(definitions[index].name));
    }
    let params = if let Schema::Function(params, _) = schema { params.len() } else { 0 };
    let part = |(at, part)| default_type(part, if at < params { side.opposite() } else { side }, definitions);
    with_parts(schema, side, &schema.parts().into_iter().enumerate().map(part).collect::<Vec<_>>())
}

/// The type of a schema whose parts have these types.
pub(super) fn with_parts(schema: &Schema, side: Side, parts: &[String]) -> String {
    let all = parts.join(", ");
    match (schema, side) {
        (&Schema::Word(word), _) => format!("{SCALA}.{}", word_type(word)),
        (Schema::Text, _) => "_root_.java.lang.String".to_owned(),
        (Schema::Object | Schema::Defined(_), _) => format!("{SCALA}.Any"),
        (&Schema::Array(word), _) => format!("{SCALA}.Array[{SCALA}.{}]", word_type(word)),
        (Schema::Host(name), _) => format!("{HOST}.{}", quoted(name)),
        (Schema::Function(params, _), _) => {
            format!("(({}) => {})", parts[..params.len()].join(", "), parts[params.len()])
        }
        (Schema::Option(_), _) => format!("{SCALA}.Option[{all}]"),
        (Schema::Tuple(_), _) => format!("({all})"),
        (Schema::Sequence(_), Side::Given) => format!("{IMMUTABLE}.Vector[{all}]"),
        (Schema::Sequence(_), Side::Taken) => format!("{SCALA}.Iterable[{all}]"),
        (Schema::Sequence(_), Side::Both) => format!("{IMMUTABLE}.Seq[{all}]"),
        (Schema::Map(_), Side::Taken) => format!("{SCALA}.collection.Map[{all}]"),
        (Schema::Map(_), _) => format!("{IMMUTABLE}.Map[{all}]"),
        (Schema::Packed(_), _) => all,
    }
}
