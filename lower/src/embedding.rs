//! The functions by which the host enters a program.

use riser_nodes::FunctionId;
use riser_typer::{EntryPoint, Sym};

use crate::Lowerer;
use crate::functions::Function;

impl Lowerer {
    /// A static function that runs a program. For a `main`, its one parameter is the `Array[String]` of arguments. For
    /// a script it has none.
    pub fn entry(&mut self, entry: &EntryPoint) -> FunctionId {
        match entry.main {
            Some(method) => self.forwarder(entry.object, method),
            None => self.instance_of(entry.object),
        }
    }

    /// A static function that gives a static object, and so makes sure that its body has run.
    pub fn instance_of(&mut self, object: Sym) -> FunctionId {
        self.survey_new_sources();
        self.functions.id(Function::Instance(object))
    }

    /// A static function that calls a method of a static object, such as `riser.runtime.Reports.describe`. There is
    /// none if the method is generic or overloaded.
    pub fn function(&mut self, qualified_name: &str) -> Option<FunctionId> {
        let (object, name) = qualified_name.rsplit_once('.')?;
        let object = self.typer.find_object(object)?;
        self.method_of(object, name)
    }

    /// The same, for an object that is known.
    pub fn method_of(&mut self, object: Sym, name: &str) -> Option<FunctionId> {
        let class = self.typer.symbol(object).partner?;
        let &[method] = self.typer.find_members(class, name).as_slice() else { return None };
        let is_generic = !self.typer.signature(method).type_params.is_empty();
        (!is_generic).then(|| self.forwarder(object, method))
    }

    fn forwarder(&mut self, object: Sym, method: Sym) -> FunctionId {
        self.survey_new_sources();
        self.functions.id(Function::Forwarder { object, method })
    }
}
