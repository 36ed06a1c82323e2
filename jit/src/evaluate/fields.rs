//! New objects, and reads and writes of fields.
//!
//! An immutable field is known without a load if its object is a constant, or if its one write has been seen. That
//! is how a closure's captures and a given's members reach the calls that are made on them.

use riser_interp::Question;
use riser_nodes::{Binary, Slot};
use riser_shapes::{ClassId, FieldId, Mutability, Place, Rep, Type};

use super::Evaluator;
use super::paths::{Path, grouped};
use crate::ir::{Field, Inst, Object, Ty, Value};

/// A shaped field's site tests for at most this many shapes, and past that asks its table.
const MAX_FIELD_SHAPES: usize = 4;
/// The share of a table's answers that is taken to be each place in turn.
const PLACE_SHARE: f32 = 0.8;

impl Evaluator<'_> {
    pub(super) fn new_object(&mut self, ty: Type, initial: &[(FieldId, Slot)]) -> Option<Value> {
        let tag = self.vm.object_tag(ty);
        let mut fields: Vec<(Field, Value)> = Vec::with_capacity(initial.len());
        for &(id, slot) in initial {
            if let Some(place) = self.vm.shapes.place(tag, id) {
                let value = self.convert(self.get(slot), self.rep(slot), place.rep)?;
                fields.retain(|(field, _)| field.id != id);
                fields.push((self.field(id, place), value));
            }
        }
        Some(self.allocate(Object { tag, size: self.vm.object_size(tag), fields }))
    }

    pub(super) fn allocate(&mut self, contents: Object) -> Value {
        self.note_allocation();
        let (tag, fields) = (contents.tag, contents.fields.clone());
        let object = self.builder.append(Ty::Ref, Inst::New(Box::new(contents)));
        self.builder.learn_shape(object, tag);
        fields.into_iter().for_each(|(field, value)| self.note_content(object, field, value));
        object
    }

    pub(super) fn get_field(&mut self, object: Value, id: FieldId, rep: Rep) -> Option<()> {
        self.check_not_null(object)?;
        let object = self.singleton(id.class).unwrap_or(object);
        for (place, path) in self.by_place(object, id)? {
            self.resume(path);
            let field = self.field(id, place);
            let stored = self.load(object, field);
            if let Some(value) = self.convert(stored, place.rep, rep) {
                self.finish(Some(value));
            }
        }
        None
    }

    pub(super) fn set_field(&mut self, object: Value, id: FieldId, slot: Slot) -> Option<()> {
        self.check_not_null(object)?;
        let object = self.singleton(id.class).unwrap_or(object);
        for (place, path) in self.by_place(object, id)? {
            self.resume(path);
            if let Some(value) = self.convert(self.get(slot), self.rep(slot), place.rep) {
                let (field, barrier) = (self.field(id, place), self.needs_barrier(value));
                self.effect(Ty::Void, Inst::Store { object, field, value, barrier });
                self.note_content(object, field, value);
                self.finish(None);
            }
        }
        None
    }

    /// The only instance that a class can have, if it is that of a module which exists and cannot be cloned.
    pub(super) fn singleton(&mut self, class: ClassId) -> Option<Value> {
        let module = self.vm.module(class)?;
        let (shapes, source) = self.vm.classes();
        for &ancestor in &shapes.class(source, class).def.ancestors {
            if &*shapes.class(source, shapes.types.parts(ancestor).0).def.name == "java.lang.Cloneable" {
                return None;
            }
        }
        Some(self.builder.graph.constant(Ty::Ref, module))
    }

    pub(super) fn needs_barrier(&self, value: Value) -> bool {
        self.builder.graph.ty(value) == Ty::Ref && self.builder.graph.as_constant(value).is_none()
    }

    pub(super) fn load(&mut self, object: Value, field: Field) -> Value {
        let (ty, load) = (Ty::of(field.place.rep), Inst::Load { object, field });
        if let Some(word) = self.constant_content(object, field) {
            return self.builder.graph.constant(ty, word);
        }
        let is_settled = |value| field.mutability == Mutability::Final || self.builder.is_not_null(value);
        self.builder.recall(&load).filter(|&value| is_settled(value)).unwrap_or_else(|| {
            let value = self.builder.append(ty, load);
            self.note_content(object, field, value);
            value
        })
    }

    fn note_content(&mut self, object: Value, field: Field, value: Value) {
        if field.mutability != Mutability::Mutable {
            self.builder.remember(Inst::Load { object, field }, value);
        }
    }

    pub(super) fn constant_content(&mut self, object: Value, field: Field) -> Option<u64> {
        let object = self.builder.constant_object(object).filter(|_| field.mutability != Mutability::Mutable)?;
        // SAFETY: the place is from the object's own shape, or is fixed in a class that the verifier says it has.
        let read = || unsafe { object.load(field.place.offset, field.place.rep) };
        if field.place.rep == Rep::Ref && self.vm.heap.barrier().is_young(read()) {
            self.vm.promote_all();
        }
        Some(read()).filter(|&word| word != 0 || field.mutability == Mutability::Final)
    }

    pub(super) fn field(&mut self, id: FieldId, place: Place) -> Field {
        let (shapes, source) = self.vm.classes();
        let mutability = match id.class.unboxed() {
            Some(_) => Mutability::Final,
            None => shapes.class(source, id.class).def.fields[id.index as usize].mutability,
        };
        Field { id, place, mutability }
    }

    /// Splits the current path by where an object has a field.
    fn by_place(&mut self, object: Value, id: FieldId) -> Option<Vec<(Place, Path)>> {
        let (shapes, source) = self.vm.classes();
        if let Some(place) = shapes.fixed_place(source, id) {
            return Some(vec![(place, self.suspend())]);
        }
        self.assume_shape(object);
        let cases = self.by_shape(object, MAX_FIELD_SHAPES);
        let mut placed = Vec::new();
        for (tag, path) in cases.known {
            match self.vm.shapes.place(tag, id) {
                Some(place) => placed.push((place, path)),
                None => self.scope_mut().misses.push(path),
            }
        }
        if let Some(rest) = cases.rest {
            self.resume(rest);
            self.by_answer(object, id, &mut placed);
        }
        let joined =
            grouped(placed).into_iter().map(|(place, paths)| self.join(paths).map(|()| (place, self.suspend())));
        joined.collect()
    }

    /// Many shapes share few places, so it compares the table's answer with each that the profile has.
    fn by_answer(&mut self, object: Value, id: FieldId, placed: &mut Vec<(Place, Path)>) -> Option<()> {
        let table = self.vm.table(Question::Field(id));
        let likely = self.likely_shapes(object);
        let answers = likely.iter().filter_map(|&(tag, _)| Some((self.vm.answer(table, tag).ok()?, ())));
        for (answer, _) in grouped(answers) {
            let tag = self.builder.tag_of(object);
            let actual = self.builder.pure(Ty::Long, Inst::Lookup { table: table.address(), tag });
            let expected = self.builder.long(answer);
            let matches = self.builder.binary(Binary::EqLong, actual, expected);
            let (path, goes_on) = self.split(matches, true, PLACE_SHARE);
            placed.extend(path.map(|path| (Question::place(answer), path)));
            goes_on.then_some(())?;
        }
        self.miss()
    }
}
