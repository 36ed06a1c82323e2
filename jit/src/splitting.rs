//! Code of its own for a loop with each of its callbacks.
//!
//! A method like `foreach` sees every closure of a program. A caller that gets hot inlines it and so knows which, but
//! one that runs once, such as a script's top level, never does. So an interpreted caller has such a method
//! interpreted too, and if its loop turns out long, that is compiled for the shape of the callback in its frame.

use riser_interp::{Instance, Ptr, Vm};
use riser_nodes::{Callee, Label, Op, Slot};
use riser_shapes::Tag;

/// The slot that a loop makes a polymorphic call on and does not change, and the shape that it has now.
pub(crate) fn current_callback(vm: &mut Vm, instance: Ptr<Instance>, top: Label) -> Option<(Slot, Tag)> {
    let slot = callback_slot(vm, instance, top, instance.method.loop_end(top)?)?;
    Some((slot, vm.shape_in_loop(slot)?))
}

pub(crate) fn has_callback_loop(vm: &mut Vm, instance: Ptr<Instance>) -> bool {
    instance.method.loops().iter().any(|&(top, last)| callback_slot(vm, instance, top, last).is_some())
}

fn callback_slot(vm: &mut Vm, instance: Ptr<Instance>, top: Label, last: Label) -> Option<Slot> {
    let body = instance.method.template();
    let is_unchanged = |slot| body.stmts[top.index()..=last.index()].iter().all(|it| it.op.written() != Some(slot));
    (top.0..=last.0).map(Label).find_map(|label| {
        let Op::Call { callee: Callee::Virtual(_), args, .. } = &body.stmt(label).op else { return None };
        let is_parameter = args[0].0 < body.params;
        (is_parameter && vm.profile(instance, label)?.shapes.len() > 1 && is_unchanged(args[0])).then_some(args[0])
    })
}
