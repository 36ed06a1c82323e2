//! Calls and returns. The variants of a call, from fastest to most general:
//!
//! 1. *Getter*: the receiver has the expected shape, whose method only reads a field. There is no frame.
//! 2. *Direct*: the callee does not depend on the receiver's shape.
//! 3. *Expected*: the receiver has the first shape seen.
//! 4. *Any shape*: the callee comes from the inline cache, or past that from the call's table.
//!
//! `a` is the receiver, `b` the number of arguments, `x` the callee, and `y` the address of the arguments' slots.

use riser_nodes::{Callee, Expr, LinkError, Op, Slot};
use riser_shapes::{Place, Rep, Tag};

use crate::faults::Fault;
use crate::frames::Frame;
use crate::memory::load;
use crate::node::{Exec, Next, Node, per_rep};
use crate::{CallLink, Instance, Ptr, Vm, control, tiering};

/// Stands for "as many as `b` says" where a function is generic over its number of arguments.
const MANY: usize = usize::MAX;

macro_rules! per_arity {
    ($function:ident, $node:expr) => {
        match $node.b.get() {
            1 => $function::<1> as Exec,
            2 => $function::<2>,
            3 => $function::<3>,
            4 => $function::<4>,
            _ => $function::<MANY>,
        }
    };
}

pub(crate) fn link(node: &Node, caller: Ptr<Instance>, vm: &mut Vm) -> Result<Exec, LinkError> {
    let op = node.op.get();
    let Op::Call { callee, args, .. } = &*op else { unreachable!("only a call is linked here") };
    node.b.set(args.len() as u32);
    node.y.set(args.as_ptr() as u64);
    Ok(match vm.link_call(caller, &op)? {
        CallLink::Direct(target) => {
            node.x.set(target.address());
            if matches!(callee, Callee::Static(_)) {
                per_arity!(call_static, node)
            } else {
                per_arity!(call_final, node)
            }
        }
        CallLink::ByShape(table) => {
            node.start_cache(Some(table), vm);
            call_any
        }
    })
}

#[inline(always)]
fn instance_at(address: u64) -> Ptr<Instance> {
    // SAFETY: callers pass a link's target, or a call's answer that is not 0.
    unsafe { Ptr::from_address(address) }
}

fn call_static<const N: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    node.count(0);
    enter::<N>(node, frame, vm, instance_at(node.x.get()))
}

fn call_final<const N: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    if frame.get(node.a.get()) == 0 {
        return node.fault(frame, vm, Fault::NullPointer);
    }
    call_static::<N>(node, frame, vm)
}

fn call_expected<const N: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match frame.object(node.a.get()) {
        Some(receiver) if node.expects(receiver.tag()) => enter::<N>(node, frame, vm, instance_at(node.x.get())),
        _ => call_any(node, frame, vm),
    }
}

/// Here `x` is the field's offset.
fn call_getter<const REP: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match frame.object(node.a.get()) {
        Some(receiver) if node.expects(receiver.tag()) => {
            node.finish(frame, load(receiver, node.x.get() as u32, Rep::ALL[REP]))
        }
        _ => call_any(node, frame, vm),
    }
}

#[inline(never)]
fn call_any(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let Some(receiver) = frame.object(node.a.get()) else { return node.fault(frame, vm, Fault::NullPointer) };
    match node.consult(receiver.tag(), vm) {
        Ok((0, _)) => node.fault(frame, vm, Fault::NoMethod(receiver.tag())),
        Ok((target, first)) => {
            if first {
                // This call still runs the getter, so that the compiler finds a profile in it.
                let getter = field_read_by(instance_at(target), receiver.tag(), vm);
                node.x.set(getter.map_or(target, |place| place.offset.into()));
                node.exec.set(getter.map_or(per_arity!(call_expected, node), |place| per_rep!(call_getter, place.rep)));
            }
            enter::<MANY>(node, frame, vm, instance_at(target))
        }
        Err(error) => node.attempt(frame, vm, |vm| Err(vm.link_failed(error))),
    }
}

/// The field that a method returns, if that is all that it does for receivers of this shape.
fn field_read_by(target: Ptr<Instance>, receiver: Tag, vm: &Vm) -> Option<Place> {
    let [first, second] = &target.method.template().stmts[..] else { return None };
    let Op::GetField { dst, object: Slot(0), field } = first.op else { return None };
    let returns_it = second.op == Op::Return { value: Expr::Slot(dst) };
    vm.shapes.place(receiver, field).filter(|place| returns_it && place.rep == target.method.reps[dst.index()])
}

#[inline(always)]
fn enter<const N: usize>(node: &Node, frame: Frame, vm: &mut Vm, target: Ptr<Instance>) -> Next {
    frame.set_node(node);
    let callee = frame.push(frame.instance().method.frame_words, Some(target));
    for index in 0..if N == MANY { node.b.get() } else { N as u32 } {
        // SAFETY: `y` is the address of the statement's `b` argument slots, and the arena keeps the statement.
        let slot = unsafe { *(node.y.get() as *const Slot).add(index as usize) };
        callee.set(index, frame.get(slot.0));
    }
    start(callee, vm)
}

/// Starts a frame that has its arguments.
#[inline(always)]
pub(crate) fn start(callee: Frame, vm: &mut Vm) -> Next {
    let method = callee.instance().method;
    let budget = method.budget.get();
    if budget > 0 && callee.fits(method.reach, vm.alarm.slot_limit()) {
        method.budget.set(budget - 1);
        return Next(Some(method.start), callee);
    }
    enter_slowly(callee, vm)
}

/// The callee is hot or compiled, the stack is full, or the alarm has rung. The caller's `reach` has left room for the
/// arguments.
#[inline(never)]
fn enter_slowly(callee: Frame, vm: &mut Vm) -> Next {
    let (method, caller) = (callee.instance().method, callee.caller());
    if !callee.fits(method.reach, vm.alarm.slot_limit()) {
        return match vm.answer_alarm() {
            Err(thrown) => control::deliver(caller, Err(thrown), vm),
            Ok(()) if !vm.take_due_overflow() && vm.slots.has_room(callee, method.reach) => start(callee, vm),
            Ok(()) => caller.waiting_node().fault(caller, vm, Fault::StackOverflow),
        };
    }
    match tiering::call_if_compiled(callee, vm) {
        None => Next(Some(method.start), callee),
        Some(outcome) => control::deliver(caller, outcome, vm),
    }
}

#[inline(always)]
pub(crate) fn return_to_caller(frame: Frame, word: u64) -> Next {
    let caller = frame.caller();
    caller.waiting_node().finish(caller, word)
}
