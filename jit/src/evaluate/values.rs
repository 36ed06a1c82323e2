//! Division, boxing, unboxing, casts and tests.

use riser_interp::Question;
use riser_nodes::{Binary, Label, Slot};
use riser_shapes::{BOX_SIZE, ClassId, FieldId, HEADER_SIZE, Mutability, Place, Rep, Tag, Type, TypeList};
use smallvec::smallvec;

use super::Evaluator;
use super::builder::{Fact, Tags};
use super::speculation::Cases;
use crate::ir::{Field, Object, Ty, Value};

/// A test or a cast that has seen more shapes than this asks its table.
const MAX_TESTED_SHAPES: usize = 3;

impl Evaluator<'_> {
    pub(super) fn divide(&mut self, op: Binary, left: Value, right: Value) -> Option<Value> {
        let ty = self.builder.graph.ty(right);
        let zero = self.builder.graph.zero(ty);
        let is_zero = self.builder.binary(if ty == Ty::Int { Binary::EqInt } else { Binary::EqLong }, right, zero);
        self.check(is_zero, false)?;
        Some(self.builder.binary(op, left, right))
    }

    pub(super) fn convert(&mut self, value: Value, from: Rep, to: Rep) -> Option<Value> {
        match (from, to) {
            _ if from == to => Some(value),
            (_, Rep::Unit) => Some(self.builder.graph.int(0)),
            (Rep::Unit, Rep::Ref) => Some(self.builder.graph.constant(Ty::Ref, self.vm.unit_box())),
            (_, Rep::Ref) => {
                let fields = vec![(box_field(from), value)];
                Some(self.allocate(Object { tag: Tag::boxed(from), size: BOX_SIZE, fields }))
            }
            (Rep::Ref, _) => {
                let (null, goes_on) = self.split_null(value);
                let zero = self.builder.graph.zero(Ty::of(to));
                let mut ways: Vec<_> = null.map(|path| (path, zero)).into_iter().collect();
                if goes_on && let Some(inside) = self.unbox(value, to) {
                    ways.push((self.suspend(), inside));
                }
                self.join_with(ways)
            }
            _ => self.fault(),
        }
    }

    fn unbox(&mut self, boxed: Value, rep: Rep) -> Option<Value> {
        let fits = self.builder.has_tag(boxed, Tag::boxed(rep));
        self.check(fits, true)?;
        Some(self.load(boxed, box_field(rep)))
    }

    pub(super) fn cast(&mut self, value: Value, to: Type) -> Option<()> {
        let to = self.vm.shapes.types.erase(to);
        if self.conformance(value, to) == Some(true) {
            return self.finish(Some(value));
        }
        let (null, goes_on) = self.split_null(value);
        let mut passed: Vec<_> = null.into_iter().collect();
        if goes_on {
            let cases = self.cases_for_test(value, to);
            for (tag, path) in cases.known {
                if self.vm.is_instance(tag, to) {
                    passed.push(path);
                } else {
                    self.resume(path);
                    self.fault::<()>();
                }
            }
            if let Some(rest) = cases.rest {
                self.resume(rest);
                let passes = self.instance_test(value, to);
                passed.extend(self.check(passes, true).map(|()| self.suspend()));
            }
        }
        self.join(passed)?;
        self.learn_instance(value, to);
        self.finish(Some(value))
    }

    pub(super) fn is_instance(&mut self, value: Value, of: Type, yes: Label, no: Label) -> Option<()> {
        let of = self.vm.shapes.types.erase(of);
        match self.conformance(value, of) {
            Some(false) => return self.go(no),
            Some(true) => {
                let null = self.builder.graph.zero(Ty::Ref);
                let is_object = self.builder.binary(Binary::NeRef, value, null);
                return self.branch(is_object, yes, no);
            }
            None => {}
        }
        let (null, goes_on) = self.split_null(value);
        if goes_on {
            let cases = self.cases_for_test(value, of);
            for (tag, path) in cases.known {
                let to = if self.vm.is_instance(tag, of) { yes } else { no };
                self.send([path], to);
            }
            if let Some(rest) = cases.rest {
                self.resume(rest);
                let passes = self.instance_test(value, of);
                self.branch(passes, yes, no);
            }
        }
        self.send(null, no);
        None
    }

    /// A type with few shapes of its own is tested for those, whatever has been seen.
    fn cases_for_test(&mut self, object: Value, ty: Type) -> Cases {
        let seen = self.likely_shapes(object).len();
        let has_one_shape = self.shapes_of(ty).is_some_and(|tags| tags.len() == 1);
        if has_one_shape || seen > MAX_TESTED_SHAPES || self.scope().profile.other_shapes > 0 {
            return Cases { known: Vec::new(), rest: Some(self.suspend()) };
        }
        self.by_shape(object, MAX_TESTED_SHAPES)
    }

    /// Whether an object is an instance of an erased type.
    pub(super) fn instance_test(&mut self, object: Value, of: Type) -> Value {
        match self.shapes_of(of).as_deref() {
            Some(&[only]) => self.builder.has_tag(object, only),
            Some(&[first, second]) => {
                let (first, second) = (self.builder.has_tag(object, first), self.builder.has_tag(object, second));
                self.builder.binary(Binary::OrBoolean, first, second)
            }
            _ => self.test_by_table(object, of),
        }
    }

    pub(super) fn test_by_table(&mut self, object: Value, of: Type) -> Value {
        let answer = self.look_up(Question::Test(of), object, Ty::Long);
        self.builder.with_constant(Binary::NeLong, answer, 0)
    }

    /// Whether a reference is an instance of an erased type if it is not null, when that is known.
    pub(super) fn conformance(&mut self, value: Value, ty: Type) -> Option<bool> {
        if let Some(tags) = self.builder.shapes(value) {
            let passing = tags.iter().filter(|&&tag| self.vm.is_instance(tag, ty)).count();
            if passing == tags.len() || passing == 0 {
                return Some(passing == tags.len());
            }
        }
        let (shapes, source) = self.vm.classes();
        let is_bounded = self.builder.bounds(value).into_iter().any(|bound| shapes.conforms(source, bound, ty));
        (is_bounded || ty == Type::OBJECT).then_some(true)
    }

    pub(super) fn learn_instance(&mut self, value: Value, ty: Type) {
        if ty == Type::OBJECT || self.builder.shape(value).is_some() || self.builder.bounds(value).contains(&ty) {
            return;
        }
        self.builder.learn(value, Fact::Instance(ty));
        if let Some(tags) = self.shapes_of(ty) {
            self.builder.learn(value, Fact::Shapes(tags));
        }
    }

    /// Every shape that the instances of an erased type can ever have, if the type settles that.
    fn shapes_of(&mut self, ty: Type) -> Option<Tags> {
        let types = &self.vm.shapes.types;
        let class = types.parts(ty).0;
        if let Some(rep) = class.unboxed() {
            return Some(smallvec![Tag::boxed(rep)]);
        }
        match class {
            ClassId::STRING => Some(smallvec![Tag::LATIN1_STRING, Tag::UTF16_STRING]),
            ClassId::ARRAY => {
                let element = types.element(ty)?;
                types.parts(element).0.primitive().map(|_| smallvec![self.vm.array_tag(element)])
            }
            _ if class == ClassId::NOTHING || class.primitive().is_some() => None,
            _ => {
                let (shapes, source) = self.vm.classes();
                let def = &shapes.class(source, class).def;
                let exact = self.vm.shapes.types.class(class, TypeList::EMPTY);
                (def.is_final && def.arity == 0).then(|| smallvec![self.vm.object_tag(exact)])
            }
        }
    }

    /// A method's receiver is not null, though it may be some other slot by the time of a loop.
    pub(super) fn trust_receiver(&mut self) {
        let method = self.scope().instance.method;
        let (body, receiver) = (method.template(), Slot(0));
        let is_intact = self.unit.top.is_none() || body.stmts.iter().all(|stmt| stmt.op.written() != Some(receiver));
        if let Some(owner) = body.owner.filter(|_| is_intact && self.unit.inputs(&method).contains(&receiver)) {
            self.builder.learn(self.get(receiver), Fact::NotNull);
            self.singleton(owner).into_iter().for_each(|module| self.assign(receiver, module));
        }
    }
}

fn box_field(rep: Rep) -> Field {
    let id = FieldId { class: ClassId::boxed(rep), index: 0 };
    Field { id, place: Place { offset: HEADER_SIZE, rep }, mutability: Mutability::Final }
}
