//! The questions that code asks of a shape, and the linking of a call to its callee.

use ahash::AHashMap;
use riser_nodes::{Callee, FunctionId, LinkError, Op};
use riser_shapes::{ClassId, FieldId, Kind, Place, Rep, Tag, Type, TypeList};
use riser_specializer::{Signature, adapter};

use crate::arena::Ptr;
use crate::{Instance, TagTable, Vm};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Question {
    /// Is it an instance of this erased type? The answer is 1 or 0.
    Test(Type),
    /// What is its erased type? The answer is that type's index.
    Erasure,
    /// What is its `java.lang.Class`? The answer is that object, which never moves.
    Class,
    /// Where is this field? The answer has the offset in its low half and the [`Rep`] in its high half.
    Field(FieldId),
    /// What does this call run? The answer is the address of an [`Instance`] that takes and gives exactly the call's
    /// kinds, or 0 if the shape has no such method, which is a ClassCastException.
    Call { callee: Callee, type_args: TypeList, signature: Signature },
}

impl Question {
    /// Decodes the answer to a [`Question::Field`].
    #[inline]
    pub fn place(answer: u64) -> Place {
        Place { offset: answer as u32, rep: Rep::ALL[(answer >> 32) as usize] }
    }
}

/// How a call finds its callee. Unless that is [`Callee::Static`], a null receiver is a NullPointerException.
#[derive(Clone, Copy, Debug)]
pub enum CallLink {
    Direct(Ptr<Instance>),
    ByShape(Ptr<TagTable>),
}

/// A function, with the type arguments of the class that has it.
pub type Implementation = (FunctionId, TypeList);

#[derive(Default)]
pub(crate) struct Dispatch {
    tables: AHashMap<Question, Ptr<TagTable>>,
    targets: AHashMap<(FunctionId, TypeList, Signature), Ptr<Instance>>,
}

impl Vm {
    pub fn table(&mut self, mut question: Question) -> Ptr<TagTable> {
        if let Question::Test(ty) = &mut question {
            *ty = self.shapes.types.erase(*ty);
        }
        let arena = &mut self.arena;
        *self.dispatch.tables.entry(question).or_insert_with_key(|question| arena.keep(TagTable::new(question.clone())))
    }

    /// Answers a table's question for a shape, and enters the answer. It runs no guest code and never collects.
    #[inline]
    pub fn answer(&mut self, table: Ptr<TagTable>, tag: Tag) -> Result<u64, LinkError> {
        table.probe(tag).map_or_else(|| self.answer_anew(table, tag), Ok)
    }

    /// Whether objects of a shape are instances of an erased type.
    pub fn is_instance(&mut self, tag: Tag, of: Type) -> bool {
        self.shapes.is_instance(&mut *self.program, tag, of)
    }

    /// The test that a reference must pass to be stored in an array of references, unless any may.
    pub fn store_check(&mut self, array: Tag) -> Option<Ptr<TagTable>> {
        let element = self.shapes.types.element(self.shapes.get(array).ty)?;
        (element != Type::OBJECT).then(|| self.table(Question::Test(element)))
    }

    /// Links a plain [`Op::Call`] of an instance.
    pub fn link_call(&mut self, caller: Ptr<Instance>, call: &Op) -> Result<CallLink, LinkError> {
        let &Op::Call { dst, callee, type_args, ref args } = call else { unreachable!("{call:?} is no call") };
        let mut signature = Signature {
            args: args.iter().map(|&slot| self.kind(caller, slot)).collect(),
            result: dst.map(|slot| self.kind(caller, slot)),
        };
        let direct = match callee {
            Callee::Static(function) => Some(function),
            Callee::Final(function) => self.needs_no_shape(function, signature.args[0])?.then_some(function),
            Callee::Virtual(_) => None,
        };
        if let Some(function) = direct {
            return self.target(function, type_args, signature).map(CallLink::Direct);
        }
        signature.args[0] = Kind::ANY;
        Ok(CallLink::ByShape(self.table(Question::Call { callee, type_args, signature })))
    }

    /// Whether the receiver's static class is all that a known method needs of it.
    fn needs_no_shape(&mut self, function: FunctionId, receiver: Kind) -> Result<bool, LinkError> {
        let (Some(owner), Kind::Ref(class)) = (self.template(function)?.body.owner, receiver) else { return Ok(true) };
        let (shapes, source) = self.classes();
        Ok(shapes.class(source, owner).def.arity == 0 && shapes.is_subclass(source, class, owner))
    }

    #[cold]
    fn answer_anew(&mut self, table: Ptr<TagTable>, tag: Tag) -> Result<u64, LinkError> {
        let answer = match (table.recall(tag), &table.question) {
            (Some(answer), _) => answer,
            (None, &Question::Test(ty)) => self.is_instance(tag, ty).into(),
            (None, Question::Erasure) => {
                let ty = self.shapes.get(tag).ty;
                self.shapes.types.erase(ty).index().into()
            }
            (None, Question::Class) => self.class_object(self.shapes.get(tag).ty),
            (None, &Question::Field(field)) => {
                let place =
                    self.shapes.place(tag, field).ok_or_else(|| LinkError(format!("no {field:?} in {tag:?}")))?;
                u64::from(place.offset) | (place.rep as u64) << 32
            }
            (None, Question::Call { callee, type_args, signature }) => {
                self.method_of(tag, *callee, *type_args, signature.clone())?.map_or(0, Ptr::address)
            }
        };
        table.insert(tag, answer);
        Ok(answer)
    }

    /// What a call runs for a shape, if that function has been called before. It translates nothing.
    pub fn implementation(&mut self, receiver: Tag, callee: Callee) -> Option<Implementation> {
        let function = self.resolve(receiver, callee)?;
        let owner = self.methods.loaded(function)?.body.owner.unwrap_or(ClassId::OBJECT);
        Some((function, self.shapes.base_args(&mut *self.program, receiver, owner)?))
    }

    fn resolve(&mut self, receiver: Tag, callee: Callee) -> Option<FunctionId> {
        match callee {
            Callee::Static(function) | Callee::Final(function) => Some(function),
            Callee::Virtual(selector) => self.program.resolve(self.shapes.get(receiver).class, selector),
        }
    }

    fn method_of(
        &mut self,
        receiver: Tag,
        callee: Callee,
        type_args: TypeList,
        mut signature: Signature,
    ) -> Result<Option<Ptr<Instance>>, LinkError> {
        let Some(function) = self.resolve(receiver, callee) else { return Ok(None) };
        let owner = self.template(function)?.body.owner.unwrap_or(ClassId::OBJECT);
        let Some(class_args) = self.shapes.base_args(&mut *self.program, receiver, owner) else { return Ok(None) };
        let env = self.shapes.types.concat(class_args, type_args);
        signature.args[0] = Kind::Ref(owner);
        self.target(function, env, signature).map(Some)
    }

    /// The instance of `function` in `env`, behind an adapter if the call needs one.
    pub(crate) fn target(
        &mut self,
        function: FunctionId,
        env: TypeList,
        signature: Signature,
    ) -> Result<Ptr<Instance>, LinkError> {
        let template = self.template(function)?;
        let callee = &template.body;
        let (types, values) = (self.shapes.types.items(env).len(), signature.args.len());
        if (types, values) != (callee.type_params.into(), callee.params as usize) {
            return Err(LinkError(format!(
                "{}.{} takes {} types and {} values, and is called with {types} and {values}",
                callee.origin.class, callee.origin.method, callee.type_params, callee.params
            )));
        }
        let key = (function, env, signature);
        if let Some(&target) = self.dispatch.targets.get(&key) {
            return Ok(target);
        }
        let Some(body) = adapter(&mut self.shapes, &mut *self.program, &key.2, (function, callee), env) else {
            return self.instance(function, env);
        };
        let target = self.adapter_instance(body)?;
        self.dispatch.targets.insert(key, target);
        Ok(target)
    }
}
