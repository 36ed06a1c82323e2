//! What the compiler asks of the interpreter's stack.

use crate::{Method, Ptr, Vm};

impl Vm {
    /// In [`Compiler::call`](crate::Compiler::call), the interpreted method that is calling, if one is.
    pub fn calling_method(&self) -> Option<Ptr<Method>> {
        (!self.frame.is_entry()).then(|| self.frame.instance().method)
    }
}
