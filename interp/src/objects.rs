//! Making objects: `new`, and the constants of which an engine has one each.
//!
//! Literals, `Class` objects and modules are made in the old space and last as long as any code does, so a node that
//! has found one rewrites itself to its address.

use ahash::{AHashMap, AHashSet};
use riser_nodes::{Op, Word};
use riser_shapes::{BOX_SIZE, ClassId, FieldId, Place, Rep, Tag, Type};

use crate::arena::Ptr;
use crate::frames::Frame;
use crate::memory::store;
use crate::node::{Exec, Next, Node};
use crate::{Method, Vm, modules};

#[derive(Default)]
pub(crate) struct Constants {
    all: Vec<u64>,
    unit: Option<u64>,
    texts: AHashMap<Box<[u16]>, u64>,
    classes: AHashMap<Type, u64>,
    /// Those that no code will embed again, though frames that are running may have.
    abandoned: Vec<u64>,
}

impl Constants {
    pub(crate) fn roots(&mut self) -> impl Iterator<Item = &mut u64> {
        self.all.iter_mut().chain(&mut self.abandoned)
    }

    pub(crate) fn abandon(&mut self, constant: u64) {
        let position = self.all.iter().rposition(|&each| each == constant);
        self.abandoned.extend(position.map(|position| self.all.swap_remove(position)));
    }

    /// Those that are found by their value, so that a program can tell if one is made twice.
    pub(crate) fn shared(&self) -> AHashSet<u64> {
        self.texts.values().chain(self.classes.values()).copied().collect()
    }

    /// Keeps only these instances of modules, the box of `()`, and the shared ones that are `reached`.
    pub(crate) fn renew(&mut self, modules: Vec<u64>, reached: &AHashSet<u64>, types: &AHashMap<Type, Type>) {
        self.texts.retain(|_, text| reached.contains(text));
        let classes = self.classes.iter().filter(|(_, object)| reached.contains(object));
        self.classes = classes.map(|(ty, &object)| (types[ty], object)).collect();
        self.all = modules.into_iter().chain(self.unit).chain(reached.iter().copied()).collect();
        self.release_abandoned();
    }

    /// For when no guest code is running.
    pub(crate) fn release_abandoned(&mut self) {
        self.abandoned = Vec::new();
    }
}

/// A field that `new` sets: the slot, its representation, and the field's place.
type Initial = (u32, Rep, Place);

pub(crate) fn link(node: &Node, method: &Method, vm: &mut Vm) -> Exec {
    let op = node.op.get();
    let constant = match &*op {
        Op::Text { text, .. } => vm.literal(text),
        &Op::ClassOf { ty, .. } => vm.class_object(ty),
        Op::New { ty, fields, .. } => {
            let tag = vm.object_tag(*ty);
            let initial = |&(field, slot): &(FieldId, riser_nodes::Slot)| {
                Some((slot.0, method.reps[slot.index()], vm.shapes.place(tag, field)?))
            };
            let initials: Vec<Initial> = fields.iter().filter_map(initial).collect();
            let converts = initials.iter().any(|&(_, rep, place)| rep != place.rep);
            node.tag.set(tag);
            node.a.set(vm.object_size(tag));
            node.x.set(vm.arena.keep(initials).address());
            return if converts { new_converting } else { new };
        }
        _ => return modules::module,
    };
    node.x.set(constant);
    known_constant
}

pub(crate) fn known_constant(node: &Node, frame: Frame, _: &mut Vm) -> Next {
    node.finish(frame, node.x.get())
}

fn initials(node: &Node) -> Ptr<Vec<Initial>> {
    // SAFETY: `link` put this address in `x` when it chose one of the two functions that get here.
    unsafe { Ptr::from_address(node.x.get()) }
}

/// `a` is the size.
fn new(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    node.attempt(frame, vm, |vm| {
        let object = vm.new_object(node.tag.get(), node.a.get())?;
        for &(slot, _, place) in initials(node).iter() {
            store(&mut vm.heap, object, place.offset, place.rep, frame.get(slot));
        }
        Ok(object.word())
    })
}

fn new_converting(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    node.attempt(frame, vm, |vm| {
        let mut fresh = vm.new_object(node.tag.get(), node.a.get())?.word();
        for &(slot, rep, place) in initials(node).iter() {
            let value = vm.keeping(&mut fresh, |vm| vm.convert(frame.get(slot), rep, place.rep))?;
            if let Some(object) = crate::memory::object(fresh) {
                store(&mut vm.heap, object, place.offset, place.rep, value);
            }
        }
        Ok(fresh)
    })
}

impl Vm {
    /// The interned string with this text. Like the other constants it is old, and making it never collects.
    pub fn literal(&mut self, text: &[u16]) -> u64 {
        if let Some(&known) = self.constants.texts.get(text) {
            return known;
        }
        let literal = self.tenured_text(text).word();
        self.constants.all.push(literal);
        self.constants.texts.insert(text.into(), literal);
        literal
    }

    /// The `java.lang.Class` of a type's erasure.
    pub fn class_object(&mut self, ty: Type) -> u64 {
        let ty = self.shapes.types.erase(ty);
        if let Some(&known) = self.constants.classes.get(&ty) {
            return known;
        }
        let arity = self.shapes.class(&mut *self.program, ClassId::CLASS).def.arity;
        let class = self.shapes.types.applied(ClassId::CLASS, &vec![Type::OBJECT; arity.into()]);
        let tag = self.object_tag(class);
        let object = self.new_constant(tag, self.object_size(tag));
        if let Some(Place { offset, rep: Rep::Int }) =
            self.shapes.place(tag, FieldId { class: ClassId::CLASS, index: 0 })
        {
            store(&mut self.heap, object, offset, Rep::Int, (ty.index() as i32).to_word());
        }
        self.constants.classes.insert(ty, object.word());
        object.word()
    }

    /// The one box of `()`.
    pub fn unit_box(&mut self) -> u64 {
        let unit = self.constants.unit.unwrap_or_else(|| self.new_constant(Tag::boxed(Rep::Unit), BOX_SIZE).word());
        *self.constants.unit.insert(unit)
    }

    pub(crate) fn new_constant(&mut self, tag: Tag, size: u32) -> riser_heap::Obj {
        let object = self.heap.tenured_object(tag, size);
        self.constants.all.push(object.word());
        object
    }
}
