//! Natives. Most are calls. An [`Intrinsic`] is done inline where its arguments allow, and is a call elsewhere: here
//! for objects and arrays, and in `classes` and `text` for the rest.

use riser_interp::{ClassIntrinsic, Intrinsic, MAX_PLAIN_ARGS, NativeCode, ObjectIntrinsic};
use riser_nodes::{Binary, Op};
use riser_shapes::{ClassId, FieldId, Mutability, Place, Rep, Tag, Type};

use super::Evaluator;
use crate::ir::{Call, Field, Inst, Reason, Target, Ty, Value};

/// The half of an object's header that keeps its identity hash, as if it were a field.
const IDENTITY_HASH: Field = Field {
    id: FieldId { class: ClassId::OBJECT, index: 0 },
    place: Place { offset: riser_heap::HASH_OFFSET, rep: Rep::Int },
    mutability: Mutability::Once,
};

/// The share of objects that are taken not to know their hash yet.
const UNHASHED_SHARE: f32 = 0.2;

impl Evaluator<'_> {
    pub(super) fn native(&mut self, op: &Op) -> Option<()> {
        let Op::Native { args, .. } = op else { unreachable!("{op:?} is no native") };
        let Ok(native) = self.vm.link_native(self.scope().instance, op) else { return self.miss() };
        let args: Vec<Value> = args.iter().map(|&slot| self.get(slot)).collect();
        if let Some(value) = self.folded(native.code, &args) {
            return self.finish(Some(value));
        }
        let value = match native.intrinsic {
            Some(Intrinsic::Object(which)) => self.object_intrinsic(which, native.code, args)?,
            Some(Intrinsic::Text(which)) => self.text_intrinsic(which, native.code, args)?,
            Some(Intrinsic::Class(which)) => {
                if which == ClassIntrinsic::IdOf {
                    self.check_not_null(args[0])?;
                }
                self.class_intrinsic(which, &args).or_else(|| self.call_native(native.code, args))?
            }
            None => self.call_native(native.code, args)?,
        };
        self.finish(Some(value))
    }

    fn object_intrinsic(&mut self, which: ObjectIntrinsic, code: NativeCode, args: Vec<Value>) -> Option<Value> {
        if which.takes_array() {
            self.bet_on_array(args[0])?;
        }
        match (which, &args[..]) {
            (ObjectIntrinsic::CopyElements, &[from, start, to, at, count])
                if let Some(tag) = self.array_shape(to).or_else(|| self.array_shape(from)) =>
            {
                return self.copy_elements(tag, (from, start), (to, at), count);
            }
            (ObjectIntrinsic::ArrayLike, &[array, length]) if let Some(tag) = self.array_shape(array) => {
                return self.new_array(tag, length);
            }
            (ObjectIntrinsic::NewArray, &[element, length]) if let Some(element) = self.type_at(element) => {
                let tag = self.vm.array_tag(element);
                return self.new_array(tag, length);
            }
            (ObjectIntrinsic::Copy, &[original])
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
            }
            (ObjectIntrinsic::IdentityHash, &[object]) if self.builder.is_not_null(object) => {
                self.finish_if_hashed(object, IDENTITY_HASH)?;
            }
            _ => {}
        }
        self.call_native(code, args)
    }

    /// Ends the statement with the hash that an object keeps, and goes on where that is still zero.
    pub(super) fn finish_if_hashed(&mut self, object: Value, field: Field) -> Option<()> {
        let (hash, zero) = (self.load(object, field), self.builder.graph.int(0));
        let is_unknown = self.builder.binary(Binary::EqInt, hash, zero);
        let (unknown, goes_on) = self.split(is_unknown, true, UNHASHED_SHARE);
        goes_on.then(|| self.finish(Some(hash)));
        unknown.map(|path| self.resume(path))
    }

    pub(super) fn call_native(&mut self, code: NativeCode, mut args: Vec<Value>) -> Option<Value> {
        let ty = self.result_type();
        match code {
            NativeCode::Pure(function) => Some(self.call_plain(function as usize as u64, args, ty)),
            NativeCode::Leaf(function) => {
                let target = Target::Plain(function as usize as u64);
                let call = Call { target, args, site: self.site(), writes: true, caught: false };
                Some(self.effect(ty, Inst::Call(Box::new(call))))
            }
            NativeCode::General(function) => {
                args.insert(0, self.builder.long(function as usize as u64));
                self.invoke(Target::Native, args, ty, false)
            }
        }
    }

    /// Calls a function of the host that neither collects, throws nor writes.
    pub(super) fn call_plain(&mut self, function: u64, args: Vec<Value>, ty: Ty) -> Value {
        let call = Call { target: Target::Plain(function), args, site: self.site(), writes: false, caught: false };
        self.builder.append(ty, Inst::Call(Box::new(call)))
    }

    /// The result of a pure native whose arguments are all constants.
    fn folded(&mut self, code: NativeCode, args: &[Value]) -> Option<Value> {
        let NativeCode::Pure(function) = code else { return None };
        let mut words = [0; MAX_PLAIN_ARGS];
        for (word, &arg) in words.iter_mut().zip(args) {
            *word = self.builder.graph.as_constant(arg)?;
        }
        let [a, b, c, d, e, f] = words;
        // SAFETY: linking has matched the arguments' representations with the function's.
        let word = unsafe { function(a, b, c, d, e, f) };
        Some(self.builder.graph.constant(self.result_type(), word))
    }

    /// Learns the shape of an array, if the statement has seen only one.
    fn bet_on_array(&mut self, array: Value) -> Option<()> {
        if let [(tag, _)] = self.scope().profile.shapes[..]
            && tag.element().is_some()
            && self.builder.shapes(array).is_none()
            && self.may_bet(Reason::Shape)
        {
            let is_null = self.builder.is_null(array);
            self.guard(is_null, false, Reason::Shape)?;
            let fits = self.builder.has_tag(array, tag);
            self.guard(fits, true, Reason::Shape)?;
        }
        Some(())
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
