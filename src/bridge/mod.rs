//! The Scala that stands between the host and a script.
//!
//! To evaluate an expression, the engine checks it, and then writes a function that gives its value as it crosses
//! (`codecs`). A function that is found by name is the value of a lambda that calls it. So the type checker does the
//! checking of signatures, and the compiler sees through the conversions.
//!
//! The code is written for a schema and a *hint*: the type that the script has there, if that is known (`hints`). It
//! says which collection to build, and which classes a struct or an enum stands for (`classes`).

mod classes;
mod codecs;
mod hints;
mod names;

pub(crate) use codecs::Codecs;
pub(crate) use names::{Side, default_type, field_names, plain, quoted};
use riser_typer::{BatchId, Flags, Form, Input, Sym, SymbolKind, Type};

use self::hints::Hint;
use crate::error::Result;
use crate::host::identifier;
use crate::roots::Root;
use crate::values::{Apply, Passing, Schema, Typed, Unpack};
use crate::{Arguments, Caller, Error, FromScala, Function};

/// So many evaluators are kept, and then all are forgotten.
const MAX_EVALUATORS: usize = 256;

/// What cannot be converted, and why.
type Written<T = String> = Result<T, String>;

impl Caller<'_> {
    pub(crate) fn evaluate<T: Unpack>(&mut self, code: &str) -> Result<T> {
        let schema = self.schema(T::schema)?;
        let evaluator = self.evaluator(code.to_owned(), &schema, |caller| {
            let result = caller.expected_type(&schema);
            let form = Form::Expression { result, is_generated: false };
            let (batch, _) = caller.check(vec![Input { name: "<eval>".to_owned(), text: code.to_owned(), form }])?;
            caller.bridge(batch, &schema).map_err(|error| caller.misfit("the expression", &schema, error))
        })?;
        let function = evaluator.local(self)?;
        ().apply(self, function)
    }

    pub(crate) fn find_function<A: Arguments, R: FromScala>(&mut self, name: &str) -> Result<Function<A, R>> {
        let schema = self.schema(Function::<A, R>::schema)?;
        // No expression starts with a dot, so this key is not one's.
        let evaluator = self.evaluator(format!(".{name}"), &schema, |caller| caller.bridge_to(name, &schema))?;
        let function = evaluator.local(self)?;
        ().apply(self, function)
    }

    fn evaluator(
        &mut self,
        key: String,
        schema: &Schema,
        make: impl FnOnce(&mut Self) -> Result<Root>,
    ) -> Result<Root> {
        let key = (key, schema.clone());
        if let Some(known) = self.state().evaluators.get(&key) {
            return Ok(known.clone());
        }
        let evaluator = make(self)?;
        let evaluators = &mut self.state().evaluators;
        if evaluators.len() == MAX_EVALUATORS {
            evaluators.clear();
        }
        evaluators.insert(key, evaluator.clone());
        Ok(evaluator)
    }

    fn expected_type(&mut self, schema: &Schema) -> Option<String> {
        let is_known = schema.is_exact() || *schema == Schema::Object;
        is_known.then(|| default_type(schema, Side::Taken, &self.state().catalog.definitions))
    }

    /// A function of no arguments that gives the value of an expression as it crosses.
    fn bridge(&mut self, expression: BatchId, schema: &Schema) -> Result<Root> {
        let definitions = self.state().catalog.definitions.clone();
        let typer = self.typer();
        let class = typer.batch_classes(expression)[0];
        let value = typer.find_members(class, "value$")[0];
        let (ty, path) = (typer.type_of(value), typer.spell(value).expect("an expression is a member of an object"));
        let mut codecs = Codecs::new(Some(typer), definitions);
        let body = codecs.encode(schema, Some(ty), &path).map_err(Error::Signature)?;
        let result = if schema.passing() == Passing::Word { "Long" } else { "Any" };
        let text = format!("object Bridge {{\n  def evaluator: () => {result} = () => {body}\n}}\n{}", codecs.finish());
        let (batch, _) = self.check(vec![generated(format!("package riser.bridge\n{text}"))])?;
        let typer = self.typer();
        typer.retract(batch);
        let object = typer.symbol(typer.batch_classes(batch)[0]).partner.expect("the bridge is an object");
        let evaluator = self.lowerer().method_of(object, "evaluator").expect("the bridge has this method");
        let function = self.cx.call(evaluator, &[]).map_err(|failure| self.error(failure))?;
        Root::new(self, function, "a function")
    }

    /// Tries each way of calling a name, and reports why the likeliest fails.
    fn bridge_to(&mut self, name: &str, schema: &Schema) -> Result<Root> {
        let path = name.split('.').map(|part| identifier(part).map(quoted)).collect::<Result<Vec<_>>>()?.join(".");
        let mut first_error = None;
        for text in self.lambdas(name, &path, schema) {
            let form = Form::Expression { result: None, is_generated: true };
            let checked =
                text.map_err(Error::Signature).and_then(|text| self.check(vec![Input { form, ..generated(text) }]));
            match checked.and_then(|(batch, _)| self.bridge(batch, schema)) {
                Err(error @ (Error::Compile(_) | Error::Signature(_))) => _ = first_error.get_or_insert(error),
                outcome => return outcome,
            }
        }
        let error = first_error.expect("there is always a lambda with no hints");
        Err(self.misfit(&format!("`{name}`"), schema, error))
    }

    /// Lambdas that call a function: one for the types of each of its overloads, and one for the schema's own.
    fn lambdas(&mut self, name: &str, path: &str, schema: &Schema) -> Vec<Written> {
        let Schema::Function(params, result) = schema else { unreachable!("{schema:?} is no function") };
        let definitions = self.state().catalog.definitions.clone();
        let typer = self.typer();
        let found = typer.find_terms(name);
        let mut signatures: Vec<_> = found.iter().flat_map(|&(site, sym)| signatures(typer, site, sym)).collect();
        // Among overloads the type checker chooses best, if the schema's own types fit any.
        signatures.insert(usize::from(signatures.len() == 1), (Vec::new(), None, false));
        let mut codecs = Codecs::new(Some(typer), definitions);
        let mut all = Vec::new();
        for (hints, result_hint, is_repeated) in signatures {
            let hint = |at: usize| hints.get(at).or(hints.last().filter(|_| is_repeated)).copied();
            let declared = (0..).zip(params).map(|(at, p)| Ok(format!("arg${at}: {}", codecs.type_for(p, hint(at))?)));
            let declared = declared.collect::<Written<Vec<_>>>().map(|all| all.join(", "));
            let args: Vec<_> = (0..params.len()).map(|at| format!("arg${at}")).collect();
            let ascription = codecs.result_ascription(result, result_hint);
            let lambda =
                |call: String| declared.clone().map(|declared| format!("({declared}) => ({call}{ascription})"));
            let with_parentheses = lambda(format!("{path}({})", args.join(", ")));
            all.push(with_parentheses);
            all.extend(params.is_empty().then(|| lambda(path.to_owned())));
        }
        all
    }

    /// Declares generated code, whose errors are the host's and not a script's.
    pub(crate) fn declare_source(&mut self, text: String) -> Result<()> {
        self.define(vec![generated(text)]).map(drop).map_err(|error| match reason(&error) {
            Some(why) => Error::Signature(format!("this cannot be declared in Scala: {why}")),
            None => error,
        })
    }

    fn misfit(&mut self, what: &str, schema: &Schema, error: Error) -> Error {
        let ty = plain(&default_type(schema, Side::Both, &self.state().catalog.definitions));
        let ty = ty.strip_prefix('(').and_then(|ty| ty.strip_suffix(')')).filter(|ty| ty.contains("=>")).unwrap_or(&ty);
        reason(&error).map_or(error, |why| Error::Signature(format!("{what} cannot be used as {ty}: {why}")))
    }
}

fn generated(text: String) -> Input {
    Input { name: "<host>".to_owned(), text, form: Form::Generated }
}

/// The message of an error in generated code, whose place would mean nothing to the reader.
fn reason(error: &Error) -> Option<String> {
    match error {
        Error::Compile(all) => all.iter().find(|found| found.is_error).map(|first| first.summary()),
        Error::Signature(why) => Some(why.clone()),
        _ => None,
    }
}

/// The types of the parameters and of the result, and whether the last parameter is repeated, for a method or for each
/// `apply` of a value.
fn signatures(typer: &mut riser_typer::Typer, site: Type, sym: Sym) -> Vec<(Vec<Type>, Hint, bool)> {
    let (mut params, result) = typer.signature_at(site, sym, &[]);
    if params.is_empty() {
        let applies = hints::class_of(typer, Some(result)).map(|(class, _)| typer.find_members(class, "apply"));
        let mut methods = applies.unwrap_or_default();
        methods.retain(|&apply| typer.symbol(sym).kind != SymbolKind::Method && apply != sym);
        let mut all: Vec<_> = methods.into_iter().flat_map(|apply| signatures(typer, result, apply)).collect();
        all.extend(all.is_empty().then_some((params, Some(result), false)));
        return all;
    }
    let declared = typer.signature(sym).params;
    let repeated = declared.iter().position(|&param| typer.symbol(param).has(Flags::REPEATED));
    if let Some(at) = repeated {
        let item = hints::class_of(typer, Some(params[at])).and_then(|(_, args)| args.first().copied());
        params.truncate(at);
        params.extend(item);
    }
    vec![(params, Some(result), repeated.is_some())]
}
