//! Natives. Most are calls. A few are done inline when enough is known of their arguments, and are calls otherwise.

use riser_interp::{MAX_PLAIN_ARGS, NativeCode};
use riser_nodes::{Binary, Op};
use riser_shapes::{ClassId, FieldId, Mutability, Place, Rep, TEXT_HASH_OFFSET, Tag, Type};

use super::Evaluator;
use crate::ir::{Call, Field, Inst, Target, Ty, Value};

/// A string's hash, as if it were a field.
const TEXT_HASH: Field = Field {
    id: FieldId { class: ClassId::STRING, index: 0 },
    place: Place { offset: TEXT_HASH_OFFSET, rep: Rep::Int },
    mutability: Mutability::Once,
};

/// The share of strings that are taken not to know their hash yet.
const UNHASHED_SHARE: f32 = 0.2;

impl Evaluator<'_> {
    pub(super) fn native(&mut self, op: &Op) -> Option<()> {
        let Op::Native { name, args, .. } = op else { unreachable!("{op:?} is no native") };
        let Ok(native) = self.vm.link_native(self.scope().instance, op) else { return self.miss() };
        let args: Vec<Value> = args.iter().map(|&slot| self.get(slot)).collect();
        if let Some(value) = self.folded(name, native.code, &args) {
            return self.finish(Some(value));
        }
        let value = match (&**name, &args[..]) {
            ("java.lang.System.arraycopy", &[from, start, to, at, count]) => {
                match self.array_shape(to).or_else(|| self.array_shape(from)) {
                    Some(tag) => self.copy_elements(tag, (from, start), (to, at), count)?,
                    None => self.call_native(native.code, args)?,
                }
            }
            ("riser.natives.Objects.arrayLike", &[array, length]) if let Some(tag) = self.array_shape(array) => {
                self.new_array(tag, length)?
            }
            ("riser.natives.Objects.copy", &[original])
                if self.conformance(original, Type::known(ClassId::ARRAY)) == Some(true) =>
            {
                let is_null = self.builder.is_null(original);
                self.expect_or_miss(is_null, false)?;
                // An array of unknown shape is likeliest to be a collection's storage.
                let tag = self.array_shape(original).unwrap_or(Tag::array(Rep::Ref));
                let fits = self.builder.has_tag(original, tag);
                let (other, goes_on) = self.split(fits, false, 0.5);
                goes_on.then(|| self.clone_array(tag, original));
                self.resume(other?);
                self.call_native(native.code, args)?
            }
            ("riser.natives.Classes.newArray", &[element, length]) if let Some(element) = self.type_at(element) => {
                let tag = self.vm.array_tag(element);
                self.new_array(tag, length)?
            }
            ("riser.natives.Strings.hash", &[text]) if self.is_text(text) => {
                let (hash, zero) = (self.load(text, TEXT_HASH), self.builder.graph.int(0));
                let is_unknown = self.builder.binary(Binary::EqInt, hash, zero);
                let (unknown, goes_on) = self.split(is_unknown, true, UNHASHED_SHARE);
                goes_on.then(|| self.finish(Some(hash)));
                self.resume(unknown?);
                self.call_native(native.code, args)?
            }
            _ => self.call_native(native.code, args)?,
        };
        self.finish(Some(value))
    }

    fn call_native(&mut self, code: NativeCode, mut args: Vec<Value>) -> Option<Value> {
        let ty = self.result_type();
        match code {
            NativeCode::Pure(function) | NativeCode::Leaf(function) => {
                let (target, writes) = (Target::Plain(function as usize as u64), matches!(code, NativeCode::Leaf(_)));
                let call = Inst::Call(Box::new(Call { target, args, site: self.site(), writes, caught: false }));
                Some(if writes { self.effect(ty, call) } else { self.builder.append(ty, call) })
            }
            NativeCode::General(function) => {
                args.insert(0, self.builder.long(function as usize as u64));
                self.invoke(Target::Native, args, ty, false)
            }
        }
    }

    /// The result of a native that is settled by what is known of its arguments.
    fn folded(&mut self, name: &str, code: NativeCode, args: &[Value]) -> Option<Value> {
        let word = match (name, args) {
            ("riser.natives.Classes.idOf", &[object]) => {
                let tag = self.builder.shape(object).filter(|_| self.builder.is_not_null(object))?;
                let ty = self.vm.shapes.get(tag).ty;
                self.vm.shapes.types.erase(ty).index().into()
            }
            ("riser.natives.Classes.classObject", &[id]) => self.vm.class_object(self.type_at(id)?),
            ("riser.natives.Classes.isPrimitive", &[id]) => {
                self.vm.shapes.types.parts(self.type_at(id)?).0.primitive().is_some().into()
            }
            ("riser.natives.Classes.isSubtype", &[id, of]) => {
                let (ty, of) = (self.type_at(id)?, self.type_at(of)?);
                let (shapes, source) = self.vm.classes();
                shapes.conforms(source, ty, of).into()
            }
            _ => {
                let NativeCode::Pure(function) = code else { return None };
                let mut words = [0; MAX_PLAIN_ARGS];
                for (word, &arg) in words.iter_mut().zip(args) {
                    *word = self.builder.graph.as_constant(arg)?;
                }
                let [a, b, c, d, e, f] = words;
                // SAFETY: linking has matched the arguments' representations with the function's.
                unsafe { function(a, b, c, d, e, f) }
            }
        };
        Some(self.builder.graph.constant(self.result_type(), word))
    }

    /// The type that a constant is the index of.
    fn type_at(&self, id: Value) -> Option<Type> {
        let types = &self.vm.shapes.types;
        types.at(u32::try_from(self.builder.graph.as_constant(id)?).ok()?).filter(|&ty| !types.is_open(ty))
    }

    fn array_shape(&self, array: Value) -> Option<Tag> {
        self.builder.shape(array).filter(|tag| tag.element().is_some() && self.builder.is_not_null(array))
    }

    fn clone_array(&mut self, tag: Tag, from: Value) -> Option<()> {
        let (count, start) = (self.builder.length(from), self.builder.graph.int(0));
        let to = self.new_array(tag, count)?;
        self.effect(Ty::Void, Inst::CopyElements { from, start, to, at: start, count, rep: tag.element()? });
        self.finish(Some(to))
    }

    fn is_text(&mut self, value: Value) -> bool {
        self.builder.is_not_null(value) && self.conformance(value, Type::known(ClassId::STRING)) == Some(true)
    }

    /// Copies between two arrays that both have this shape. Anything else is left to the native.
    fn copy_elements(&mut self, tag: Tag, from: (Value, Value), to: (Value, Value), count: Value) -> Option<Value> {
        let zero = self.builder.graph.int(0);
        for (array, first) in [from, to] {
            let is_null = self.builder.is_null(array);
            self.expect_or_miss(is_null, false)?;
            let fits = self.builder.has_tag(array, tag);
            self.expect_or_miss(fits, true)?;
            let length = self.builder.length(array);
            let starts_outside = self.builder.below(length, first);
            self.expect_or_miss(starts_outside, false)?;
            let room = self.builder.binary(Binary::SubInt, length, first);
            let ends_outside = self.builder.below(room, count);
            self.expect_or_miss(ends_outside, false)?;
        }
        let copy = Inst::CopyElements { from: from.0, start: from.1, to: to.0, at: to.1, count, rep: tag.element()? };
        self.effect(Ty::Void, copy);
        Some(zero)
    }
}
