//! Rust functions that Scala calls, and their view of the engine.
//!
//! A native is an ordinary Rust function or closure, registered in [`Natives`] under the qualified name of its
//! `@native` declaration. Its Rust types are checked against the declaration when the call is linked.

mod bounded;
mod context;
mod copying;
mod host;
mod intrinsics;
mod markers;
mod registry;

use riser_heap::Obj;
use riser_nodes::{LinkError, Op, Slot};
use riser_shapes::Tag;
use smallvec::SmallVec;

pub use bounded::Watch;
pub use context::{Context, Element, Failure, Local};
pub(crate) use host::Embedding;
pub use host::{HostFunction, Passed};
pub use intrinsics::{ClassIntrinsic, Intrinsic, ObjectIntrinsic, TextIntrinsic};
pub use registry::{MAX_PLAIN_ARGS, Native, NativeCode, Natives, Raw};

use crate::frames::Frame;
use crate::node::{Exec, Next, Node};
use crate::{Instance, Ptr, Vm};

impl Vm {
    /// The function that an instance's [`Op::Native`] runs.
    pub fn link_native(&mut self, caller: Ptr<Instance>, op: &Op) -> Result<Native, LinkError> {
        let Op::Native { dst, name, args } = op else { unreachable!("{op:?} is no native") };
        let native = self.natives.get(name).ok_or_else(|| LinkError(format!("there is no native method {name}")))?;
        let rep = |slot: &Slot| caller.method.reps[slot.index()];
        if args.iter().map(rep).eq(native.params.iter().copied()) && rep(dst) == native.result {
            Ok(native)
        } else {
            Err(LinkError(format!("the native method {name} is from {:?} to {:?}", native.params, native.result)))
        }
    }
}

/// `x` is the native.
pub(crate) fn link(node: &Node, caller: Ptr<Instance>, vm: &mut Vm) -> Result<Exec, LinkError> {
    let native = vm.link_native(caller, &node.op.get())?;
    let is_profiled = matches!(native.intrinsic, Some(Intrinsic::Object(which)) if which.takes_array());
    node.x.set(vm.arena.keep(native).address());
    if is_profiled {
        node.start_cache(None, vm);
    }
    Ok(if is_profiled { call_on_array } else { call_native })
}

/// Records the shape of the first argument, or no shape if elements are copied to an array of another.
fn call_on_array(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let op = node.op.get();
    let Op::Native { args, .. } = &*op else { unreachable!("only a native is linked to this") };
    let shape = |slot: &Slot| frame.object(slot.0).map_or(Tag::NONE, Obj::tag);
    let is_uniform = args.get(2).is_none_or(|target| shape(target) == shape(&args[0]));
    _ = node.consult(if is_uniform { shape(&args[0]) } else { Tag::NONE }, vm);
    call_native(node, frame, vm)
}

fn call_native(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    // SAFETY: `link` put this address in `x`.
    let native = unsafe { Ptr::<Native>::from_address(node.x.get()) };
    let op = node.op.get();
    let Op::Native { args: slots, .. } = &*op else { unreachable!("only a native is linked to this") };
    match native.code {
        NativeCode::Pure(function) | NativeCode::Leaf(function) => {
            let arg = |index: usize| slots.get(index).map_or(0, |slot| frame.get(slot.0));
            // SAFETY: `link_native` has matched the slots' representations with the function's.
            node.finish(frame, unsafe { function(arg(0), arg(1), arg(2), arg(3), arg(4), arg(5)) })
        }
        NativeCode::General(function) => {
            let args: SmallVec<[u64; 8]> = slots.iter().map(|slot| frame.get(slot.0)).collect();
            // SAFETY: as above.
            node.attempt(frame, vm, |vm| unsafe { function(vm, args.as_ptr()) })
        }
    }
}
