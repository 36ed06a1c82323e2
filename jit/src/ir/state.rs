//! What the interpreter needs to take over from compiled code.
//!
//! A state stays valid until the next write or call, since the interpreter can run again whatever lies between. So
//! many guards have equal states, and the emitter gives those one way out.

use riser_nodes::{Label, Slot};
use riser_shapes::{Rep, Tag};

use super::{Object, Site, Value};

/// One interpreter frame. The innermost runs the statement at its label; the others are in the call at theirs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Frame {
    /// The address of the instance, as a Long.
    pub(crate) instance: Value,
    pub(crate) label: Label,
    /// The live slots.
    pub(crate) slots: Vec<(Slot, Value)>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Contents {
    Object(Object),
    Array { tag: Tag, rep: Rep, elements: Vec<Value> },
}

/// An object that was never allocated. Its contents may mention any virtual object of the state, itself too.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct VirtualObject {
    /// An [`Inst::Virtual`](super::Inst::Virtual).
    pub(crate) identity: Value,
    pub(crate) contents: Contents,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct FrameState {
    /// Outermost first.
    pub(crate) frames: Vec<Frame>,
    /// Each virtual object that the frames reach, once.
    pub(crate) objects: Vec<VirtualObject>,
}

/// What a guard had bet on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Reason {
    /// That a path which had never run would not.
    Unreached,
    /// That an object has one of the shapes that were seen.
    Shape,
    /// That a reference which may be null is not.
    Null,
    /// That the statement would not throw.
    Fault,
    /// That a test which was moved above a loop would pass.
    Hoisted,
    /// That no class would get objects which breaks an assumption.
    NewClass,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Exit {
    pub(crate) state: FrameState,
    /// The statement to blame, which is compiled with less speculation next time.
    pub(crate) site: Site,
    pub(crate) reason: Reason,
}

/// Defines the walk over a state's values twice, for shared and for mutable access.
macro_rules! value_walk {
    ($name:ident $(, $mut:tt)?) => {
        /// Visits the values in the frames and in the virtual objects, in a fixed order.
        pub(crate) fn $name(&$($mut)? self, visit: &mut impl FnMut(&$($mut)? Value)) {
            for frame in &$($mut)? self.frames {
                visit(&$($mut)? frame.instance);
                for (_, value) in &$($mut)? frame.slots {
                    visit(value);
                }
            }
            for object in &$($mut)? self.objects {
                match &$($mut)? object.contents {
                    Contents::Object(object) => {
                        for (_, value) in &$($mut)? object.fields {
                            visit(value);
                        }
                    }
                    Contents::Array { elements, .. } => {
                        for value in elements {
                            visit(value);
                        }
                    }
                }
            }
        }
    };
}

impl FrameState {
    value_walk!(values);
    value_walk!(values_mut, mut);
}
