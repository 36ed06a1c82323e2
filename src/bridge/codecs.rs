//! Writes the Scala that turns what crosses into a script's values, and back.
//!
//! Each method gives one expression on one line, which evaluates the expression that it was given once. Whether the
//! types agree is left to the type checker.

use std::sync::Arc;

use riser_typer::{Primitive, Typer};

use super::Written;
use super::hints::Hint;
use super::names::{HOST, IMMUTABLE, SCALA, Side, default_type, quoted, word_type};
use crate::values::{Definition, Passing, Schema, Word};

const RUNTIME: &str = "_root_.riser.runtime";
const LANG: &str = "_root_.java.lang";
/// The object that has a method for each struct and enum, since they may be recursive.
const HOLDER: &str = "Codecs$";
/// A class can grow its own type argument for ever, where a Rust type cannot.
const MAX_METHODS: usize = 2000;

pub(crate) struct Codecs<'a> {
    /// Absent while the host's own declarations are written. Then there are no hints, and every class is the engine's.
    pub(super) typer: Option<&'a mut Typer>,
    pub(super) definitions: Arc<Vec<Definition>>,
    /// What each method of the holder is for (a definition, its hint, and whether it reads), and its source.
    methods: Vec<((usize, Hint, bool), String)>,
    names: usize,
}

impl<'a> Codecs<'a> {
    pub(crate) fn new(typer: Option<&'a mut Typer>, definitions: Arc<Vec<Definition>>) -> Codecs<'a> {
        Codecs { typer, definitions, methods: Vec::new(), names: 0 }
    }

    /// What must stand in the same file as the expressions.
    pub(crate) fn finish(self) -> String {
        let methods: String = self.methods.into_iter().map(|(_, source)| format!("  {source}\n")).collect();
        if methods.is_empty() { methods } else { format!("private[riser] object {HOLDER} {{\n{methods}}}\n") }
    }

    /// The script's value for a word or a reference from the host.
    pub(crate) fn decode(&mut self, schema: &Schema, hint: Hint, raw: &str) -> Written {
        Ok(match schema {
            &Schema::Word(word) => decode_word(word, self.primitive(hint), raw),
            Schema::Host(name) => format!("new {HOST}.{}({raw})", quoted(name)),
            Schema::Text | Schema::Array(_) => format!("{raw}.asInstanceOf[{}]", self.default(schema)),
            Schema::Function(..) if schema.is_exact() => format!("{raw}.asInstanceOf[{}]", self.default(schema)),
            Schema::Object | Schema::Function(..) => format!("{raw}.asInstanceOf[{}]", self.type_for(schema, hint)?),
            _ => {
                let from = self.fresh();
                format!("{{ val {from} = new {RUNTIME}.Unpacker({raw}); {} }}", self.read(schema, hint, &from)?)
            }
        })
    }

    /// The word or the reference for the host of a script's value.
    pub(crate) fn encode(&mut self, schema: &Schema, hint: Hint, value: &str) -> Written {
        Ok(match schema {
            &Schema::Word(word) => encode_word(word, self.primitive(hint), value),
            Schema::Object => value.to_owned(),
            Schema::Text | Schema::Array(_) => format!("({value}: {})", self.default(schema)),
            Schema::Host(_) => format!("({value}: {}).`token$`", self.default(schema)),
            Schema::Function(..) => self.adapter(schema, hint, value)?,
            _ => {
                let (held, to) = (self.fresh(), self.fresh());
                let write = self.write(schema, hint, &held, &to)?;
                format!("{{ val {held} = {value}; val {to} = new {RUNTIME}.Packer; {write}; {to}.packet }}")
            }
        })
    }

    /// A function, with one that calls it for the host.
    fn adapter(&mut self, schema: &Schema, hint: Hint, value: &str) -> Written {
        let (function, mut parts) = (self.fresh(), self.parts(schema, hint));
        let (result, result_hint) = parts.pop().expect("a function has a result");
        let (mut params, mut args) = (Vec::new(), Vec::new());
        for (param, hint) in parts {
            let name = self.fresh();
            params.push(format!("{name}: {}", raw_type(param)));
            args.push(self.decode(param, hint, &name)?);
        }
        let call = self.encode(result, result_hint, &format!("{function}({})", args.join(", ")))?;
        let adapter = format!("({}) => ({call}: {})", params.join(", "), raw_type(result));
        Ok(format!("{{ val {function} = {value}; {RUNTIME}.Crossing.callable({function}, {adapter}) }}"))
    }

    /// The next value of the unpacker `from`.
    fn read(&mut self, schema: &Schema, hint: Hint, from: &str) -> Written {
        match schema.passing() {
            Passing::Word => return self.decode(schema, hint, &format!("{from}.word()")),
            Passing::Reference => return self.decode(schema, hint, &format!("{from}.ref()")),
            Passing::Packet => {}
        }
        let (mut types, mut values) = (Vec::new(), Vec::new());
        for (part, hint) in self.parts(schema, hint) {
            types.push(self.type_for(part, hint)?);
            values.push(self.read(part, hint, from)?);
        }
        let (types, values, count) = (types.join(", "), values.join(", "), format!("{from}.word().toInt"));
        let vector = format!("{IMMUTABLE}.Vector");
        Ok(match (schema, self.collection(schema, hint)) {
            (&Schema::Defined(index), _) => format!("{}({from})", self.method(index, hint, true)?),
            (Schema::Option(_), _) => format!("{SCALA}.Option.when[{types}]({from}.word() != 0L)({values})"),
            (Schema::Tuple(all), _) => format!("new {SCALA}.Tuple{}[{types}]({values})", all.len()),
            (Schema::Sequence(_), None) => format!("{vector}.fill[{types}]({count})({values})"),
            // Others may be lazy, or have no `fill`.
            (Schema::Sequence(_), Some(class)) if class.ends_with(".`List`") || class.ends_with(".`Array`") => {
                format!("{class}.fill[{types}]({count})({values})")
            }
            (Schema::Sequence(_), Some(class)) => format!("{class}.from({vector}.fill[{types}]({count})({values}))"),
            (Schema::Map(_), class) => {
                let class = class.unwrap_or_else(|| format!("{IMMUTABLE}.Map"));
                format!("{class}.from({vector}.fill[({types})]({count})(new {SCALA}.Tuple2[{types}]({values})))")
            }
            _ => values,
        })
    }

    /// Adds a value to the packer `to`.
    fn write(&mut self, schema: &Schema, hint: Hint, value: &str, to: &str) -> Written {
        match schema.passing() {
            _ if self.is_nothing(hint) => return Ok(value.to_owned()),
            Passing::Word => return Ok(format!("{to}.word({})", self.encode(schema, hint, value)?)),
            Passing::Reference => return Ok(format!("{to}.ref({})", self.encode(schema, hint, value)?)),
            Passing::Packet => {}
        }
        let (each, parts) = (self.fresh(), self.parts(schema, hint));
        Ok(match schema {
            &Schema::Defined(index) => format!("{}({value}, {to})", self.method(index, hint, false)?),
            Schema::Packed(inner) => self.write(inner, hint, value, to)?,
            Schema::Tuple(_) => self.write_tuple(parts, value, to)?,
            Schema::Map(_) => format!("{to}.items({value})({each} => {})", self.write_tuple(parts, &each, to)?),
            _ => {
                let method = if matches!(schema, Schema::Option(_)) { "option" } else { "items" };
                format!("{to}.{method}({value})({each} => {})", self.write(parts[0].0, parts[0].1, &each, to)?)
            }
        })
    }

    fn write_tuple(&mut self, parts: Vec<(&Schema, Hint)>, value: &str, to: &str) -> Written {
        let (tuple, any) = (self.fresh(), vec![format!("{SCALA}.Any"); parts.len()].join(", "));
        let writes = (1..).zip(parts).map(|(at, (part, hint))| self.write(part, hint, &format!("{tuple}._{at}"), to));
        let writes = writes.collect::<Written<Vec<_>>>()?.join("; ");
        Ok(format!("{{ val {tuple} = {value}; val {tuple}$whole: ({any}) = {tuple}; {writes} }}"))
    }

    /// The path of the method that reads or writes a struct or an enum.
    fn method(&mut self, index: usize, hint: Hint, reads: bool) -> Written {
        let key = (index, hint, reads);
        let number = self.methods.iter().position(|(known, _)| *known == key).unwrap_or(self.methods.len());
        if number == MAX_METHODS {
            return Err(format!("the class for {} has no end of instantiations", self.definitions[index].name));
        }
        if number == self.methods.len() {
            self.methods.push((key, String::new()));
            let rest = if reads { self.reader(index, hint) } else { self.writer(index, hint) }?;
            self.methods[number].1 = format!("def codec{number}{rest}");
        }
        Ok(format!("{HOLDER}.codec{number}"))
    }

    fn reader(&mut self, index: usize, hint: Hint) -> Written {
        let (definitions, family) = (self.definitions.clone(), self.family(index, hint)?);
        let mut made = Vec::new();
        for (case, (_, fields)) in family.cases.iter().zip(&definitions[index].cases) {
            let args = case.fields.iter().zip(&fields.schemas);
            let args =
                args.map(|((name, hint), schema)| Ok(format!("{name} = {}", self.read(schema, *hint, "from$")?)));
            let args = args.collect::<Written<Vec<_>>>()?.join(", ");
            made.push(if case.is_value { case.spelling.clone() } else { format!("new {}({args})", case.spelling) });
        }
        let body = if definitions[index].is_enum {
            let cases: String = (0..).zip(made).map(|(number, value)| format!("case {number} => {value}; ")).collect();
            format!("from$.word().toInt match {{ {cases}}}")
        } else {
            made.concat()
        };
        Ok(format!("(from$: {RUNTIME}.Unpacker): {} = {body}", family.ty))
    }

    fn writer(&mut self, index: usize, hint: Hint) -> Written {
        let (definitions, family) = (self.definitions.clone(), self.family(index, hint)?);
        let mut cases = String::new();
        for (number, (case, (_, fields))) in family.cases.iter().zip(&definitions[index].cases).enumerate() {
            let mut writes = Vec::from_iter(definitions[index].is_enum.then(|| format!("to$.word({number}L)")));
            for ((name, hint), schema) in case.fields.iter().zip(&fields.schemas) {
                writes.push(self.write(schema, *hint, &format!("case$.{name}"), "to$")?);
            }
            let pattern = if case.is_value { case.spelling.clone() } else { format!("case$: {}", case.spelling) };
            cases += &format!("case {pattern} => {{ {} }}; ", writes.join("; "));
        }
        Ok(format!("(value$: {}, to$: {RUNTIME}.Packer): {SCALA}.Unit = value$ match {{ {cases}}}", family.ty))
    }

    fn default(&self, schema: &Schema) -> String {
        default_type(schema, Side::Given, &self.definitions)
    }

    fn fresh(&mut self) -> String {
        self.names += 1;
        format!("v${}", self.names)
    }
}

fn raw_type(schema: &Schema) -> String {
    format!("{SCALA}.{}", if schema.passing() == Passing::Word { "Long" } else { "Any" })
}

fn decode_word(word: Word, wanted: Option<Primitive>, raw: &str) -> String {
    let checked = |max: i64, ty: &str| format!("{RUNTIME}.Crossing.upTo({max}L, \"{ty}\", {raw}).to{ty}");
    match (word, wanted) {
        (Word::Unit, _) => format!("{{ {raw}; () }}"),
        (Word::Boolean, _) => format!("({raw} != 0L)"),
        (Word::Float, _) => format!("{LANG}.Float.intBitsToFloat({raw}.toInt)"),
        (Word::Double, _) => format!("{LANG}.Double.longBitsToDouble({raw})"),
        (Word::Octet, Some(Primitive::Byte)) => format!("{raw}.toByte"),
        (Word::Octet | Word::SmallUnsigned | Word::LargeUnsigned, _) => match wanted {
            Some(Primitive::Byte) => checked(i8::MAX.into(), "Byte"),
            Some(Primitive::Short) => checked(i16::MAX.into(), "Short"),
            Some(Primitive::Long) => raw.to_owned(),
            _ if wanted == Some(Primitive::Int) || word != Word::LargeUnsigned => checked(i32::MAX.into(), "Int"),
            _ => raw.to_owned(),
        },
        _ => format!("{raw}.to{}", word_type(word)),
    }
}

fn encode_word(word: Word, found: Option<Primitive>, value: &str) -> String {
    let typed = format!("({value}: {SCALA}.{})", word_type(word));
    match (word, found) {
        (Word::Unit, _) => format!("{{ {value}; 0L }}"),
        (Word::Boolean, _) => format!("(if ({typed}) 1L else 0L)"),
        (Word::Float, _) => format!("{LANG}.Float.floatToRawIntBits({typed}).toLong"),
        (Word::Double, _) => format!("{LANG}.Double.doubleToRawLongBits({typed})"),
        (Word::Octet, Some(Primitive::Byte)) => format!("({typed} & 255).toLong"),
        (Word::Octet | Word::SmallUnsigned | Word::LargeUnsigned, _) => format!("({value}: {SCALA}.Long)"),
        _ => format!("{typed}.toLong"),
    }
}
