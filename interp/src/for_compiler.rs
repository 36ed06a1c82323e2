//! What only the compiler and its tests ask of the engine.

use riser_nodes::{FunctionId, LinkError};
use riser_shapes::TypeList;

use crate::{Instance, Method, Ptr, Vm};

impl Vm {
    /// The instance of a function that has no type parameters, for [`Vm::interpret`].
    pub fn plain_function(&mut self, function: FunctionId) -> Result<Ptr<Instance>, LinkError> {
        self.instance(function, TypeList::EMPTY)
    }

    /// In [`Compiler::call`](crate::Compiler::call), the interpreted method that is calling, if one is.
    pub fn calling_method(&self) -> Option<Ptr<Method>> {
        (!self.frame.is_entry()).then(|| self.frame.instance().method)
    }
}
