//! Reads and writes of fields. The variants, from fastest to most general:
//!
//! 1. *Fixed*: the field has one place in every object.
//! 2. *Expected*: the object has the first shape seen, in which the field is stored as the slot is.
//! 3. *Any shape*: the place comes from the inline cache, and the value is converted if need be.
//!
//! `a` is the object, `b` a value to write, `x` the offset, and `y` the slot's representation.

use riser_nodes::Op;
use riser_shapes::{FieldId, Place, Rep, Tag};

use crate::faults::{Fault, Outcome};
use crate::frames::Frame;
use crate::memory::{load, store};
use crate::node::{Exec, Next, Node, per_rep};
use crate::{Method, Question, Vm};

pub(crate) fn link(node: &Node, field: FieldId, method: &Method, vm: &mut Vm) -> Exec {
    let reads = matches!(*node.op.get(), Op::GetField { .. });
    if let Some(Place { offset, rep }) = vm.shapes.fixed_place(&mut *vm.program, field) {
        node.x.set(offset.into());
        return if reads { per_rep!(get_fixed, rep) } else { per_rep!(set_fixed, rep) };
    }
    let table = vm.table(Question::Field(field));
    node.start_cache(Some(table), vm);
    node.y.set(method.reps[if reads { node.dst.get() } else { node.b.get() } as usize] as u64);
    if reads { get_any } else { set_any }
}

fn get_fixed<const REP: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match frame.object(node.a.get()) {
        Some(object) => node.finish(frame, load(object, node.x.get() as u32, Rep::ALL[REP])),
        None => node.fault(frame, vm, Fault::NullPointer),
    }
}

fn set_fixed<const REP: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let Some(object) = frame.object(node.a.get()) else { return node.fault(frame, vm, Fault::NullPointer) };
    store(&mut vm.heap, object, node.x.get() as u32, Rep::ALL[REP], frame.get(node.b.get()));
    node.proceed(frame)
}

fn get_expected<const REP: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match frame.object(node.a.get()) {
        Some(object) if node.expects(object.tag()) => {
            node.finish(frame, load(object, node.x.get() as u32, Rep::ALL[REP]))
        }
        _ => get_any(node, frame, vm),
    }
}

fn set_expected<const REP: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match frame.object(node.a.get()) {
        Some(object) if node.expects(object.tag()) => set_fixed::<REP>(node, frame, vm),
        _ => set_any(node, frame, vm),
    }
}

#[inline(never)]
fn get_any(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    node.attempt(frame, vm, |vm| {
        let object = frame.object(node.a.get()).ok_or_else(|| vm.raise(Fault::NullPointer))?;
        let (place, rep) = find(node, object.tag(), vm, |rep| per_rep!(get_expected, rep))?;
        vm.convert(load(object, place.offset, place.rep), place.rep, rep)
    })
}

#[inline(never)]
fn set_any(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    node.attempt(frame, vm, |vm| {
        let tag = frame.object(node.a.get()).ok_or_else(|| vm.raise(Fault::NullPointer))?.tag();
        let (place, rep) = find(node, tag, vm, |rep| per_rep!(set_expected, rep))?;
        let value = vm.convert(frame.get(node.b.get()), rep, place.rep)?;
        // Boxing may have moved the object.
        if let Some(object) = frame.object(node.a.get()) {
            store(&mut vm.heap, object, place.offset, place.rep, value);
        }
        Ok(0)
    })
}

/// The field's place in a shape, and the slot's representation. Rewrites the node if that shape can be expected.
#[inline]
fn find(node: &Node, tag: Tag, vm: &mut Vm, expected: fn(Rep) -> Exec) -> Outcome<(Place, Rep)> {
    let (answer, first) = node.consult(tag, vm).map_err(|error| vm.link_failed(error))?;
    let (place, rep) = (Question::place(answer), Rep::ALL[node.y.get() as usize]);
    if first && place.rep == rep {
        node.x.set(place.offset.into());
        node.exec.set(expected(rep));
    }
    Ok((place, rep))
}
