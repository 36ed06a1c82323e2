//! What only the compiler and its tests ask of the engine.

use riser_heap::Obj;
use riser_nodes::{FunctionId, LinkError, Slot};
use riser_shapes::{Rep, Tag, TypeList};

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

    /// In [`Compiler::loop_is_hot`](crate::Compiler::loop_is_hot), the shape of the object in a slot of the loop's
    /// frame, if the slot is live and has one.
    pub fn shape_in_loop(&self, slot: Slot) -> Option<Tag> {
        let (label, method) = (self.frame.node()?.label, self.calling_method()?);
        let is_live = method.liveness().before(method.template(), label).contains(slot);
        (is_live && method.reps[slot.index()] == Rep::Ref).then(|| self.frame.object(slot.0))?.map(Obj::tag)
    }
}
