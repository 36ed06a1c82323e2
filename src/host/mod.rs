//! What the host offers to scripts: functions (`functions`), and types with methods (`types`).
//!
//! Each is entered in the engine's [`Catalog`], and then declared to the type checker as Scala (`declarations`). So a
//! script that misuses one has a compile error.

mod declarations;
mod functions;
mod types;

use std::any::TypeId;
use std::sync::Arc;

use ahash::AHashMap;
pub use functions::HostFn;
pub(crate) use functions::{Exclusive, Reentrant};
use riser_interp::HostFunction;
pub use types::{HostType, Methods};

use self::functions::Registrable;
use crate::error::Result;
use crate::values::{Definition, Schema};
use crate::{Caller, Error};

/// The Rust types and functions that an engine knows.
#[derive(Default)]
#[cfg_attr(not(feature = "serde"), allow(dead_code, reason = "only serde types are traced"))]
pub struct Catalog {
    /// The structs and enums of serde types, the place of each by its name and its visitor's, and the types' schemas.
    pub(crate) definitions: Arc<Vec<Definition>>,
    pub(crate) visitors: AHashMap<(&'static str, &'static str), usize>,
    pub(crate) traced: AHashMap<TypeId, Arc<Schema>>,
    /// The definitions that have a declared class.
    declared: Vec<usize>,
    classes: Vec<Class>,
    /// The classes from this one on are not declared yet.
    declared_classes: usize,
    functions: Vec<Declared>,
    /// The code that the engine has not been given yet, and how much there has been in all.
    waiting: Vec<Box<dyn HostFunction>>,
    numbered: usize,
}

/// The class of a host type.
struct Class {
    id: TypeId,
    name: &'static str,
    /// The first parameter of each is the receiver.
    methods: Vec<Declared>,
}

#[derive(Clone)]
struct Declared {
    name: String,
    /// Its place among the engine's host functions.
    number: usize,
    /// Empty if the host gave none.
    param_names: Vec<String>,
    params: Vec<Schema>,
    result: Schema,
}

impl Catalog {
    /// `receivers` is how many of the parameters the name does not list.
    fn add_function<F: Registrable>(&mut self, name: &str, function: F, receivers: usize) -> Result<Declared> {
        let (params, result) = F::signature(self)?;
        let (own, param_names) = split_name(name)?;
        if !param_names.is_empty() && param_names.len() + receivers != params.len() {
            let count = params.len().saturating_sub(receivers);
            return Err(Error::Signature(format!("`{name}` names the parameters of a function that has {count}")));
        }
        self.waiting.push(Box::new(function));
        self.numbered += 1;
        Ok(Declared { name: own, number: self.numbered - 1, param_names, params, result })
    }
}

/// Splits `name(first, second)`.
fn split_name(text: &str) -> Result<(String, Vec<String>)> {
    let (name, params) = text.strip_suffix(')').and_then(|text| text.split_once('(')).unwrap_or((text, ""));
    let params = params.split(',').map(str::trim).filter(|param| !param.is_empty());
    Ok((identifier(name)?.to_owned(), params.map(|param| identifier(param).map(str::to_owned)).collect::<Result<_>>()?))
}

/// Refuses what is neither a word nor an operator.
pub(crate) fn identifier(name: &str) -> Result<&str> {
    let is_operator = |c: char| "+-*/%<>=!&|^~?:#@\\".contains(c);
    let rest = name.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_' || c == '$');
    if name.is_empty() || name.starts_with(|c: char| c.is_numeric()) || !rest.chars().all(is_operator) {
        return Err(Error::Signature(format!("`{name}` is not a Scala name")));
    }
    Ok(name)
}

impl Caller<'_> {
    pub(crate) fn register(&mut self, name: &str, function: impl Registrable) -> Result<()> {
        let function = self.catalogued(|catalog| catalog.add_function(name, function, 0))?;
        self.declare(Some(function), None)
    }

    pub(crate) fn register_type(&mut self, schema: fn(&mut Catalog) -> Result<Schema>) -> Result<()> {
        let schema = self.catalogued(schema)?;
        self.declare(None, Some(&schema))
    }

    /// The schema of a type that the host asks a script for. Any host types in it are declared.
    pub(crate) fn schema(&mut self, schema: fn(&mut Catalog) -> Result<Schema>) -> Result<Schema> {
        let schema = self.catalogued(schema)?;
        let catalog = &self.state().catalog;
        if catalog.classes.len() > catalog.declared_classes {
            self.declare(None, None)?;
        }
        Ok(schema)
    }

    /// Forgets the classes that `work` adds, if it fails.
    fn catalogued<R>(&mut self, work: impl FnOnce(&mut Catalog) -> Result<R>) -> Result<R> {
        let catalog = &mut self.state().catalog;
        work(catalog).inspect_err(|_| catalog.classes.truncate(catalog.declared_classes))
    }
}
