//! The catalog as Scala: with bodies that call the host for the engine, and without for editors.

use super::{Catalog, Class, Declared};
use crate::bridge::{Codecs, Side, default_type, field_names, plain, quoted};
use crate::error::Result;
use crate::values::{Definition, Fields, Passing, Schema};
use crate::{Caller, Error};

const CALLS: &str = "_root_.riser.runtime.HostCalls";
/// How many words and references a call can pass without making arrays.
const DIRECT_WORDS: usize = 4;
const DIRECT_REFS: usize = 3;

impl Caller<'_> {
    /// Declares the classes that are new, with a function and with the structs and enums of a type.
    pub(super) fn declare(&mut self, function: Option<Declared>, ty: Option<&Schema>) -> Result<()> {
        for code in std::mem::take(&mut self.state().catalog.waiting) {
            self.cx.vm_mut().add_host_function(code);
        }
        let catalog = &self.state().catalog;
        let mut functions: Vec<_> =
            catalog.functions.iter().filter(|f| f.overloads(&function, catalog)).cloned().collect();
        functions.extend(function.clone());
        let classes = &catalog.classes[catalog.declared_classes..];
        let all = classes.iter().flat_map(|class| &class.methods).chain(&functions);
        let schemas = all.flat_map(|function| function.params.iter().chain([&function.result])).chain(ty);
        let written = catalog.undeclared(schemas.collect()).and_then(|definitions| {
            let mut codecs = Codecs::new(None, catalog.definitions.clone());
            let text = catalog.source(&definitions, classes, &functions, Some(&mut codecs))?;
            Ok((definitions, format!("package riser.host\n{text}{}", codecs.finish())))
        });
        let declared = written.and_then(|(definitions, text)| self.declare_source(text).map(|()| definitions));
        let catalog = &mut self.state().catalog;
        catalog.classes.truncate(if declared.is_ok() { usize::MAX } else { catalog.declared_classes });
        catalog.declared.extend(declared?);
        catalog.declared_classes = catalog.classes.len();
        catalog.functions.retain(|old| function.as_ref().is_none_or(|new| new.name != old.name));
        catalog.functions.extend(functions);
        Ok(())
    }
}

impl Declared {
    /// Whether it stays beside a new function. A later batch hides a name whole, so it must then be declared again.
    fn overloads(&self, new: &Option<Declared>, catalog: &Catalog) -> bool {
        let types = |function: &Declared| -> Vec<_> {
            function.params.iter().map(|param| default_type(param, Side::Taken, &catalog.definitions)).collect()
        };
        new.as_ref().is_some_and(|new| new.name == self.name && types(new) != types(self))
    }

    /// A method's first parameter is `this`. With no codecs the body is `???`.
    fn source(&self, is_method: bool, catalog: &Catalog, codecs: Option<&mut Codecs<'_>>) -> Result<String> {
        let ty = |schema, side| default_type(schema, side, &catalog.definitions);
        let own = &self.params[usize::from(is_method)..];
        let name_at =
            |at: usize| self.param_names.get(at).map_or_else(|| format!("arg{}", at + 1), |name| quoted(name));
        let params: Vec<_> = (0..).zip(own).map(|(at, p)| format!("{}: {}", name_at(at), ty(p, Side::Taken))).collect();
        let args = is_method.then(|| "this".to_owned()).into_iter().chain((0..own.len()).map(name_at));
        let body = codecs.map_or(Ok("???".to_owned()), |codecs| self.body(args.collect(), codecs))?;
        let overrides = is_method && own.is_empty() && matches!(&*self.name, "toString" | "hashCode");
        let (modifier, name) = (if overrides { "override " } else { "" }, quoted(&self.name));
        Ok(format!("{modifier}def {name}({}): {} = {body}", params.join(", "), ty(&self.result, Side::Given)))
    }

    fn body(&self, args: Vec<String>, codecs: &mut Codecs<'_>) -> Result<String> {
        let (mut words, mut refs) = (Vec::new(), Vec::new());
        for (schema, arg) in self.params.iter().zip(args) {
            let list = if schema.passing() == Passing::Word { &mut words } else { &mut refs };
            list.push(codecs.encode(schema, None, &arg).map_err(Error::Signature)?);
        }
        let (number, kind) = (self.number, if self.result.passing() == Passing::Word { "Word" } else { "Object" });
        let call = if words.len() > DIRECT_WORDS || refs.len() > DIRECT_REFS {
            let array = |ty: &str, all: &[String]| format!("_root_.scala.Array[_root_.scala.{ty}]({})", all.join(", "));
            format!("{CALLS}.manyFor{kind}({number}, {}, {})", array("Long", &words), array("Any", &refs))
        } else if refs.is_empty() && self.result.passing() == Passing::Word {
            words.resize(DIRECT_WORDS, "0L".to_owned());
            format!("{CALLS}.ofWords({number}, {})", words.join(", "))
        } else {
            words.resize(DIRECT_WORDS, "0L".to_owned());
            refs.resize(DIRECT_REFS, "null".to_owned());
            format!("{CALLS}.for{kind}({number}, {}, {})", words.join(", "), refs.join(", "))
        };
        codecs.decode(&self.result, None, &call).map_err(Error::Signature)
    }
}

impl Catalog {
    pub(crate) fn declarations(&self) -> String {
        let declared = self.source(&self.declared, &self.classes, &self.functions, None).unwrap_or_default();
        format!("final class HostException(message: String) extends RuntimeException(message)\n{}", plain(&declared))
    }

    /// The definitions that these schemas need and that have no class yet.
    fn undeclared<'s>(&'s self, mut pending: Vec<&'s Schema>) -> Result<Vec<usize>> {
        let mut found = Vec::new();
        while let Some(schema) = pending.pop() {
            pending.extend(schema.parts());
            let &Schema::Defined(index) = schema else { continue };
            if self.declared.contains(&index) || found.contains(&index) {
                continue;
            }
            let Definition { name, cases, .. } = &self.definitions[index];
            let taken = self.declared.iter().chain(&found).map(|&other| self.definitions[other].name);
            if taken.chain(self.classes.iter().map(|class| class.name)).any(|other| other == *name) {
                return Err(Error::Signature(format!("two Rust types would both be declared as {name}")));
            }
            found.push(index);
            pending.extend(cases.iter().flat_map(|(_, fields)| &fields.schemas));
        }
        Ok(found)
    }

    fn source(
        &self,
        definitions: &[usize],
        classes: &[Class],
        functions: &[Declared],
        mut codecs: Option<&mut Codecs<'_>>,
    ) -> Result<String> {
        let mut text = String::new();
        for &index in definitions {
            text += &self.definition_source(&self.definitions[index]);
        }
        for class in classes {
            let parent = "[riser] (token$1: _root_.scala.Any) extends _root_.riser.runtime.HostObject(token$1)";
            let parent = if codecs.is_some() { parent } else { " ()" };
            text += &format!("\nfinal class {} private{parent} {{\n", quoted(class.name));
            for method in &class.methods {
                text += &format!("  {}\n", method.source(true, self, codecs.as_deref_mut())?);
            }
            text += "}\n";
        }
        for function in functions {
            text += &format!("\n{}\n", function.source(false, self, codecs.as_deref_mut())?);
        }
        Ok(text)
    }

    fn definition_source(&self, definition: &Definition) -> String {
        let params = |fields: &Fields| {
            let types = fields.schemas.iter().map(|schema| default_type(schema, Side::Both, &self.definitions));
            let all: Vec<_> = field_names(fields).iter().zip(types).map(|(name, ty)| format!("{name}: {ty}")).collect();
            format!("({})", all.join(", "))
        };
        let name = quoted(definition.name);
        if !definition.is_enum {
            return format!("\ncase class {name}{}\n", params(&definition.cases[0].1));
        }
        let cases = definition.cases.iter().map(|(case, fields)| {
            format!(
                "  case {}{}\n",
                quoted(case),
                if fields.schemas.is_empty() { String::new() } else { params(fields) }
            )
        });
        format!("\nenum {name} {{\n{}}}\n", cases.collect::<String>())
    }
}
