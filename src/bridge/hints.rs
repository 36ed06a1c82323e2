//! What the script's own type says of a schema and of its parts.

use riser_typer::{Primitive, RuntimeType, Sym, Type, Typer};

use super::names::{Side, default_type, with_parts};
use super::{Codecs, Written};
use crate::values::Schema;

/// It may mention the type parameters of a generic function, which the schema then fills in.
pub(super) type Hint = Option<Type>;

pub(super) fn class_of(typer: &mut Typer, hint: Hint) -> Option<(Sym, Vec<Type>)> {
    match typer.runtime_type(hint?) {
        RuntimeType::Class(class, args) => Some((class, args.to_vec())),
        RuntimeType::Unknown(bound) => class_of(typer, Some(bound)),
        _ => None,
    }
}

/// The arguments that a type gives to a class of the library, if it is an instance of that.
fn arguments_for(typer: &mut Typer, hint: Hint, base: &str) -> Option<Vec<Type>> {
    let (class, args) = class_of(typer, hint)?;
    let (ty, base) = (typer.class_type(class, &args), typer.find_class(base)?);
    let ty = typer.base_type(ty, base);
    class_of(typer, ty).map(|(_, args)| args)
}

impl Codecs<'_> {
    pub(super) fn primitive(&mut self, hint: Hint) -> Option<Primitive> {
        match self.typer.as_mut()?.runtime_type(hint?) {
            RuntimeType::Primitive(primitive) => Some(primitive),
            _ => None,
        }
    }

    /// Whether the type has no values, as the items of `Nil` have none.
    pub(super) fn is_nothing(&mut self, hint: Hint) -> bool {
        self.typer.as_mut().zip(hint).is_some_and(|(typer, ty)| typer.runtime_type(ty) == RuntimeType::Nothing)
    }

    /// Each of [`Schema::parts`], with its hint.
    pub(super) fn parts<'s>(&mut self, schema: &'s Schema, hint: Hint) -> Vec<(&'s Schema, Hint)> {
        let found = self.typer.as_mut().filter(|_| hint.is_some()).and_then(|typer| match schema {
            Schema::Packed(_) => hint.map(|ty| vec![ty]),
            Schema::Option(_) => arguments_for(typer, hint, "scala.Option"),
            Schema::Tuple(all) => arguments_for(typer, hint, &format!("scala.Tuple{}", all.len())),
            Schema::Function(params, _) => arguments_for(typer, hint, &format!("scala.Function{}", params.len())),
            Schema::Sequence(_) => arguments_for(typer, hint, "scala.Array")
                .or_else(|| arguments_for(typer, hint, "scala.collection.IterableOnce")),
            Schema::Map(_) => {
                let pair = arguments_for(typer, hint, "scala.collection.IterableOnce")?.first().copied();
                arguments_for(typer, pair, "scala.Tuple2")
            }
            _ => None,
        });
        let hints = found.into_iter().flatten().map(Some).chain(std::iter::repeat(None));
        schema.parts().into_iter().zip(hints).collect()
    }

    /// The path of the collection that a script wants, if that is not one that the default would do for.
    pub(super) fn collection(&mut self, schema: &Schema, hint: Hint) -> Option<String> {
        let (parts, typer) = (self.parts(schema, hint), self.typer.as_mut()?);
        let (class, args) = class_of(typer, hint)?;
        let default = match schema {
            Schema::Sequence(_) => "scala.collection.immutable.Vector",
            Schema::Map(_) => "scala.collection.immutable.Map",
            _ => return None,
        };
        let default = typer.find_class(default)?;
        let is_suitable = args.len() == parts.len() && parts.iter().all(|(_, hint)| hint.is_some());
        (is_suitable && !typer.runtime_linearization(default).contains(&class)).then(|| typer.spell(class))?
    }

    pub(super) fn spelled(&mut self, hint: Hint) -> Option<String> {
        self.typer.as_mut()?.spell_type(hint?)
    }

    /// The type of the value that the host gives here: the hint, with the schema's own types where that has none.
    pub(super) fn type_for(&mut self, schema: &Schema, hint: Hint) -> Written {
        if let Some(known) = self.spelled(hint) {
            return Ok(known);
        }
        match *schema {
            _ if self.typer.is_none() => Ok(default_type(schema, Side::Given, &self.definitions)),
            Schema::Defined(index) => Ok(self.family(index, hint)?.ty),
            _ => {
                let parts = self.parts(schema, hint).into_iter().map(|(part, hint)| self.type_for(part, hint));
                let parts = parts.collect::<Written<Vec<_>>>()?;
                Ok(match self.collection(schema, hint) {
                    Some(class) => format!("{class}[{}]", parts.join(", ")),
                    None => with_parts(schema, Side::Given, &parts),
                })
            }
        }
    }

    /// `: Type`, if a function's result needs an expected type to be inferred or discarded.
    pub(super) fn result_ascription(&mut self, schema: &Schema, hint: Hint) -> String {
        let is_open = hint.is_some() && self.spelled(hint).is_none() && *schema != Schema::Object;
        let ty = match schema {
            _ if schema.is_exact() && schema.parts().is_empty() => self.type_for(schema, None).ok(),
            _ if is_open && !matches!(schema, Schema::Function(..)) => self.type_for(schema, hint).ok(),
            _ => None,
        };
        ty.map_or_else(String::new, |ty| format!(": {ty}"))
    }
}
