//! Arrays, and the characters of strings.
//!
//! An array's exact shape is worth knowing even when its elements are references: it settles the casts of what is
//! read, and the check of what is written.

use riser_nodes::{Binary, Slot};
use riser_shapes::{Rep, Tag, Type};

use super::Evaluator;
use super::paths::Path;
use super::speculation::RARELY;
use crate::ir::{Inst, Reason, Ty, Value};

/// An access tests for at most this many shapes, which is enough for every way of storing elements.
const MAX_ARRAY_SHAPES: usize = 12;
/// A read that has seen more kinds of array of references than this tests only how elements are stored.
const MAX_REFERENCE_SHAPES: usize = 2;
/// An array of a constant length up to this cannot fail to be made, any more than an object can.
const MAX_SURE_LENGTH: u64 = 64;
/// Where allocation has failed before, longer arrays than this are left to the runtime.
const MAX_CAUTIOUS_LENGTH: i32 = 1 << 12;

impl Evaluator<'_> {
    pub(super) fn new_array(&mut self, tag: Tag, length: Value) -> Option<Value> {
        let is_sure = self.builder.graph.as_constant(length).is_some_and(|length| length <= MAX_SURE_LENGTH);
        if !is_sure && !self.may_bet(Reason::Fault) {
            let most = self.builder.graph.int(MAX_CAUTIOUS_LENGTH);
            let is_short = self.builder.below(length, most);
            self.expect_or_miss(is_short, true)?;
        }
        if is_sure {
            self.note_allocation();
        }
        let exit = (!is_sure).then(|| self.exit(Reason::Fault));
        let array = self.builder.append(Ty::Ref, Inst::NewArray { tag, length, exit });
        self.builder.learn_shape(array, tag);
        Some(array)
    }

    pub(super) fn get_element(&mut self, array: Value, index: Value, rep: Rep) -> Option<()> {
        self.check_not_null(array)?;
        let likely = self.likely_shapes(array);
        let references = likely.iter().filter(|(tag, _)| tag.element() == Some(Rep::Ref)).count();
        let mut cases = Vec::new();
        if references > MAX_REFERENCE_SHAPES {
            let holds_references = self.stores_as(array, Rep::Ref);
            let (path, goes_on) = if references == likely.len() && self.may_bet(Reason::Shape) {
                (self.guard(holds_references, true, Reason::Shape).map(|()| self.suspend()), false)
            } else {
                self.split(holds_references, true, (references as f32 / likely.len() as f32).min(1.0 - RARELY))
            };
            cases.extend(path.map(|path| (Rep::Ref, path)));
            self.scope_mut().profile.shapes.retain(|(tag, _)| tag.element() != Some(Rep::Ref));
            if goes_on {
                self.by_storage(array, rep, &mut cases);
            }
        } else {
            self.by_storage(array, rep, &mut cases);
        }
        for (stored, path) in cases {
            self.resume(path);
            self.load_element(array, index, stored, rep);
        }
        None
    }

    fn load_element(&mut self, array: Value, index: Value, stored: Rep, rep: Rep) -> Option<()> {
        self.check_index(array, index)?;
        let value = self.builder.append(Ty::of(stored), Inst::LoadElement { array, index, offset: 0, rep: stored });
        if let (Rep::Ref, Some(element)) = (stored, self.element_type(array)) {
            self.learn_instance(value, element);
        }
        let value = self.convert(value, stored, rep)?;
        self.finish(Some(value))
    }

    pub(super) fn set_element(&mut self, array: Value, index: Value, slot: Slot) -> Option<()> {
        self.check_not_null(array)?;
        let mut cases = Vec::new();
        self.by_storage(array, self.rep(slot), &mut cases);
        for (stored, path) in cases {
            self.resume(path);
            self.store_element(array, index, stored, slot);
        }
        None
    }

    fn store_element(&mut self, array: Value, index: Value, rep: Rep, slot: Slot) -> Option<()> {
        self.check_index(array, index)?;
        let value = self.convert(self.get(slot), self.rep(slot), rep)?;
        if rep == Rep::Ref {
            self.check_store(array, value)?;
        }
        let barrier = self.needs_barrier(value);
        self.effect(Ty::Void, Inst::StoreElement { array, index, offset: 0, rep, value, barrier });
        self.finish(None)
    }

    fn check_store(&mut self, array: Value, value: Value) -> Option<()> {
        if let Some(element) = self.element_type(array)
            && self.conformance(value, element) == Some(true)
        {
            return Some(());
        }
        let Some(element) = self.element_type(array) else {
            let takes_anything = self.builder.has_tag(array, Tag::array(Rep::Ref));
            let (checked, goes_on) = self.split(takes_anything, false, 0.5);
            self.scope_mut().misses.extend(checked);
            return goes_on.then_some(());
        };
        let (null, goes_on) = self.split_null(value);
        let mut passed: Vec<Path> = null.into_iter().collect();
        if goes_on {
            let fits = self.instance_test(value, element);
            passed.extend(self.check(fits, true).map(|()| self.suspend()));
        }
        self.join(passed)
    }

    pub(super) fn char_at(&mut self, text: Value, index: Value) -> Option<()> {
        self.check_not_null(text)?;
        self.check_index(text, index)?;
        let cases = self.by_shape(text, 2);
        self.scope_mut().misses.extend(cases.rest);
        for (tag, path) in cases.known {
            self.resume(path);
            let unit = self.builder.pure(Ty::Int, Inst::LoadChar { text, index, wide: tag == Tag::UTF16_STRING });
            self.finish(Some(unit));
        }
        None
    }

    fn check_index(&mut self, array: Value, index: Value) -> Option<()> {
        let length = self.builder.length(array);
        let is_within = self.builder.below(index, length);
        self.check(is_within, true)
    }

    fn element_type(&self, array: Value) -> Option<Type> {
        let shapes = &self.vm.shapes;
        shapes.types.element(shapes.get(self.builder.shape(array)?).ty)
    }

    fn stores_as(&mut self, array: Value, rep: Rep) -> Value {
        if rep != Rep::Ref {
            return self.builder.has_tag(array, Tag::array(rep));
        }
        let (tag, mask) = (self.builder.tag_of(array), self.builder.graph.int(Tag::ELEMENT_MASK as i32));
        let storage = self.builder.binary(Binary::AndInt, tag, mask);
        let wanted = self.builder.graph.int(Tag::element_bits(rep) as i32);
        self.builder.binary(Binary::EqInt, storage, wanted)
    }

    /// Splits the current path by an array's shape. One that has not been seen may still store elements as `usual`.
    fn by_storage(&mut self, array: Value, usual: Rep, cases: &mut Vec<(Rep, Path)>) -> Option<()> {
        let shapes = self.by_shape(array, MAX_ARRAY_SHAPES);
        for (tag, path) in shapes.known {
            match tag.element() {
                Some(stored) => cases.push((stored, path)),
                None => self.scope_mut().misses.push(path),
            }
        }
        self.resume(shapes.rest?);
        let usual = if usual == Rep::Unit { Rep::Ref } else { usual };
        let is_usual = self.stores_as(array, usual);
        let (path, goes_on) = self.split(is_usual, true, 1.0 - RARELY);
        cases.extend(path.map(|path| (usual, path)));
        goes_on.then(|| self.miss())?
    }
}
