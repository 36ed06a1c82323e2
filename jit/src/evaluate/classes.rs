//! The natives that ask about classes. They fold where the class is known, and else are one probe of a table.

use riser_interp::{ClassIntrinsic, Question};
use riser_nodes::Unary;
use riser_shapes::Type;

use super::Evaluator;
use crate::ir::{Inst, Ty, Value};

impl Evaluator<'_> {
    /// The result of one of these natives, unless it must be called. The path always goes on.
    pub(super) fn class_intrinsic(&mut self, which: ClassIntrinsic, args: &[Value]) -> Option<Value> {
        if which == ClassIntrinsic::IdOf {
            return self.builder.is_not_null(args[0]).then(|| self.id_of(args[0]));
        }
        if which == ClassIntrinsic::ShapeIndex {
            let tag = self.builder.shape(args[0]).filter(|_| self.builder.is_not_null(args[0]))?;
            return Some(self.builder.graph.int(tag.index() as i32));
        }
        if let Some(object) = self.object_with_id(args[0]) {
            return match which {
                ClassIntrinsic::ClassObject => {
                    // A look-up is no call, so it must not be what gives this class its shape.
                    self.vm.class_object(Type::OBJECT);
                    Some(self.look_up(Question::Class, object, Ty::Ref))
                }
                ClassIntrinsic::IsSubtype => self.type_at(args[1]).map(|of| self.test_by_table(object, of)),
                _ => None,
            };
        }
        let ty = self.type_at(args[0])?;
        let word = match which {
            ClassIntrinsic::IdOf | ClassIntrinsic::ShapeIndex => return None,
            ClassIntrinsic::ClassObject => self.vm.class_object(ty),
            ClassIntrinsic::IsPrimitive => self.vm.shapes.types.parts(ty).0.primitive().is_some().into(),
            ClassIntrinsic::IsSubtype => {
                let of = self.type_at(args[1])?;
                let (shapes, source) = self.vm.classes();
                shapes.conforms(source, ty, of).into()
            }
            ClassIntrinsic::Component => self.vm.shapes.types.element(ty).map_or(u64::MAX, |of| of.index().into()),
            ClassIntrinsic::ArrayOf => {
                let array = self.vm.shapes.types.array_of(ty);
                self.vm.shapes.types.erase(array).index().into()
            }
        };
        Some(self.builder.graph.constant(self.result_type(), word))
    }

    fn id_of(&mut self, object: Value) -> Value {
        if let Some(tag) = self.builder.shape(object) {
            let ty = self.vm.shapes.get(tag).ty;
            return self.builder.graph.int(self.vm.shapes.types.erase(ty).index() as i32);
        }
        let id = self.look_up(Question::Erasure, object, Ty::Long);
        self.builder.unary(Unary::LongToInt, id)
    }

    /// The object that [`Evaluator::id_of`] gave this value for, if its shape was not known.
    fn object_with_id(&mut self, id: Value) -> Option<Value> {
        let graph = &self.builder.graph;
        let Inst::Unary(Unary::LongToInt, answer) = *graph.inst(id) else { return None };
        let Inst::Lookup { table, tag } = *graph.inst(answer) else { return None };
        let Inst::TagOf(object) = *graph.inst(tag) else { return None };
        (table == self.vm.table(Question::Erasure).address()).then_some(object)
    }

    /// The answer to a question for the shape of an object that is not null.
    pub(super) fn look_up(&mut self, question: Question, object: Value, ty: Ty) -> Value {
        let (table, tag) = (self.vm.table(question).address(), self.builder.tag_of(object));
        self.builder.pure(ty, Inst::Lookup { table, tag })
    }

    /// The erased type that a constant is the id of.
    pub(super) fn type_at(&mut self, id: Value) -> Option<Type> {
        let types = &mut self.vm.shapes.types;
        let ty = types.at(u32::try_from(self.builder.graph.as_constant(id)?).ok()?)?;
        (!types.is_open(ty)).then(|| types.erase(ty))
    }
}
