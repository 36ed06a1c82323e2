//! Arrays, and the characters of strings. An element access has two variants:
//!
//! 1. *Expected*: the array has the first shape seen, which stores elements as the slot does.
//! 2. *Any shape*: the tag tells how elements are stored, and the value is converted if need be. Erased code runs
//!    this on primitive arrays, as it does on the JVM.
//!
//! `a` is the array and `b` the index. For a write, `dst` is the value's slot, and `x` the expected array's store
//! check or 0.

use riser_heap::Obj;
use riser_nodes::{Op, Word};
use riser_shapes::{Rep, Tag};

use crate::faults::{Fault, Outcome};
use crate::frames::Frame;
use crate::memory::{load_element, object, store_element};
use crate::node::{Exec, Next, Node, per_rep};
use crate::{Ptr, TagTable, Text, Vm, control};

pub(crate) fn link(node: &Node, vm: &mut Vm) -> Exec {
    match *node.op.get() {
        Op::NewArray { element, .. } => {
            node.tag.set(vm.array_tag(element));
            new_array
        }
        Op::GetElement { .. } => {
            node.start_cache(None, vm);
            get_any
        }
        Op::SetElement { value, .. } => {
            node.start_cache(None, vm);
            node.dst.set(value.0);
            set_any
        }
        Op::CharAt { .. } => {
            node.start_cache(None, vm);
            char_at
        }
        _ => length,
    }
}

fn new_array(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let (tag, length) = (node.tag.get(), i32::from_word(frame.get(node.a.get())));
    node.attempt(frame, vm, |vm| Ok(vm.new_elements(tag, stored_as(tag), length)?.word()))
}

fn length(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match frame.object(node.a.get()) {
        Some(array) => node.finish(frame, array.length().into()),
        None => node.fault(frame, vm, Fault::NullPointer),
    }
}

fn char_at(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let Some(string) = frame.object(node.a.get()) else { return node.fault(frame, vm, Fault::NullPointer) };
    if !node.expects(string.tag()) {
        record(node, string.tag(), vm);
    }
    let index = i32::from_word(frame.get(node.b.get()));
    // SAFETY: nothing collects before the character has been read.
    match unsafe { Text::of(string) }.and_then(|text| text.get(index as usize)) {
        Some(unit) => node.finish(frame, unit.into()),
        None => node.fault(frame, vm, Fault::StringIndex { index, length: string.length() }),
    }
}

/// The expected array, and the index, if that is within it.
#[inline(always)]
fn expected_element(node: &Node, frame: Frame) -> Option<(Obj, u32)> {
    let (array, index) = (frame.object(node.a.get())?, frame.get(node.b.get()) as u32);
    (node.expects(array.tag()) && index < array.length()).then_some((array, index))
}

fn get_expected<const REP: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match expected_element(node, frame) {
        Some((array, index)) => node.finish(frame, load_element(array, index, Rep::ALL[REP])),
        None => get_any(node, frame, vm),
    }
}

fn set_expected<const REP: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let (rep, value) = (Rep::ALL[REP], frame.get(node.dst.get()));
    let is_storable = || {
        // SAFETY: `set_any` put a table's address in `x`, unless it is 0.
        let check = (node.x.get() != 0).then(|| unsafe { Ptr::<TagTable>::from_address(node.x.get()) });
        check.zip(object(value)).is_none_or(|(check, value)| check.probe(value.tag()) == Some(1))
    };
    match expected_element(node, frame) {
        Some((array, index)) if rep != Rep::Ref || is_storable() => {
            store_element(&mut vm.heap, array, index, rep, value);
            node.proceed(frame)
        }
        _ => set_any(node, frame, vm),
    }
}

#[inline(never)]
fn get_any(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    node.attempt(frame, vm, |vm| {
        let array = frame.object(node.a.get()).ok_or_else(|| vm.raise(Fault::NullPointer))?;
        let (stored, rep) = (stored_as(array.tag()), frame.instance().method.reps[node.dst.get() as usize]);
        if record(node, array.tag(), vm) && stored == rep {
            node.exec.set(per_rep!(get_expected, rep));
        }
        vm.get_element(array, i32::from_word(frame.get(node.b.get())), rep)
    })
}

#[inline(never)]
fn set_any(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let Some(array) = frame.object(node.a.get()) else { return node.fault(frame, vm, Fault::NullPointer) };
    let rep = frame.instance().method.reps[node.dst.get() as usize];
    if record(node, array.tag(), vm) && stored_as(array.tag()) == rep {
        node.x.set(if rep == Rep::Ref { vm.store_check(array.tag()).map_or(0, Ptr::address) } else { 0 });
        node.exec.set(per_rep!(set_expected, rep));
    }
    node.publish(frame, vm);
    match vm.set_element(array, i32::from_word(frame.get(node.b.get())), frame.get(node.dst.get()), rep) {
        Ok(()) => node.proceed(frame),
        Err(_) => control::unwind(node, frame, vm),
    }
}

/// Records a shape, and tells whether it is the first.
fn record(node: &Node, tag: Tag, vm: &mut Vm) -> bool {
    node.consult(tag, vm).is_ok_and(|(_, first)| first)
}

/// The verifier lets only arrays reach these nodes, and every array's tag has an element.
#[inline]
pub(crate) fn stored_as(array: Tag) -> Rep {
    array.element().unwrap_or(Rep::Unit)
}

impl Vm {
    /// Reads an element at the representation `rep`.
    pub(crate) fn get_element(&mut self, array: Obj, index: i32, rep: Rep) -> Outcome {
        let stored = stored_as(array.tag());
        let index = self.checked_index(array, index)?;
        self.convert(load_element(array, index, stored), stored, rep)
    }

    /// Writes a value that has the representation `rep`.
    pub(crate) fn set_element(&mut self, array: Obj, index: i32, value: u64, rep: Rep) -> Outcome<()> {
        let (tag, mut array_word) = (array.tag(), array.word());
        let (stored, index) = (stored_as(tag), self.checked_index(array, index)?);
        let value = self.keeping(&mut array_word, |vm| vm.convert(value, rep, stored))?;
        if stored == Rep::Ref
            && tag != Tag::array(Rep::Ref)
            && let (Some(check), Some(value)) = (self.store_check(tag), object(value))
            && self.answer(check, value.tag()) != Ok(1)
        {
            return Err(self.raise(Fault::ArrayStore(value.tag())));
        }
        if let Some(array) = object(array_word) {
            store_element(&mut self.heap, array, index, stored, value);
        }
        Ok(())
    }

    #[inline]
    fn checked_index(&mut self, array: Obj, index: i32) -> Outcome<u32> {
        if (index as u32) < array.length() {
            Ok(index as u32)
        } else {
            Err(self.raise(Fault::ArrayIndex { index, length: array.length() }))
        }
    }
}
