//! Safe access to the engine, for natives and for the host.
//!
//! References are [`Local`]s, which are roots until the context is dropped. A view into the heap borrows the context,
//! and allocating needs it mutably, so no view can be held across a collection.

use std::any::Any;
use std::sync::Arc;

use riser_heap::Obj;
use riser_nodes::FunctionId;
use riser_shapes::{ClassId, ClassSource, Kind, Layout, Rep, Shapes, Tag, Type, TypeList};
use riser_specializer::Signature;

use crate::faults::{Abort, Fault, Thrown};
use crate::memory::{load, object};
use crate::text::{elements, elements_mut};
use crate::{Stop, Text, TraceFrame, Vm};

/// A reference, or null, that is valid in the context that gave it.
#[derive(Clone, Copy, Debug)]
pub struct Local(u32);

impl Local {
    pub const NULL: Local = Local(u32::MAX);
}

/// Why a native has no result.
#[derive(Debug)]
pub enum Failure {
    /// Throws the class of this qualified name.
    Throw {
        class: &'static str,
        message: Option<String>,
    },
    Fault(Fault),
    Exit(i32),
    Stopped(Stop),
    /// Something that the native called is already unwinding.
    Unwinding,
}

impl Failure {
    pub fn throw(class: &'static str, message: impl Into<String>) -> Failure {
        Failure::Throw { class, message: Some(message.into()) }
    }
}

impl From<Thrown> for Failure {
    fn from(_: Thrown) -> Failure {
        Failure::Unwinding
    }
}

/// A Rust type that an array of primitives can be viewed as.
///
/// # Safety
/// It has the width of `REP`, and each of its values is a valid element, and the other way round.
pub unsafe trait Element: Copy {
    const REP: Rep;
}

macro_rules! elements {
    ($($ty:ty: $rep:ident),*) => {$(
        // SAFETY: the widths agree, and a Boolean is only ever stored as 0 or 1.
        unsafe impl Element for $ty { const REP: Rep = Rep::$rep; }
    )*};
}

elements!(bool: Boolean, i8: Byte, u8: Byte, u16: Char, i16: Short, i32: Int, u32: Int, i64: Long, u64: Long, f32: Float, f64: Double);

pub struct Context<'a> {
    pub(super) vm: &'a mut Vm,
    first_local: usize,
}

impl Drop for Context<'_> {
    #[inline]
    fn drop(&mut self) {
        self.vm.locals.truncate(self.first_local);
    }
}

/// References, and the engine as a whole.
impl<'a> Context<'a> {
    /// The caller must be running on the engine's [`Stack`](crate::Stack).
    #[inline]
    pub fn new(vm: &'a mut Vm) -> Context<'a> {
        Context { first_local: vm.locals.len(), vm }
    }

    /// The same context, for something that must own one. What it holds lasts as long as this.
    #[inline]
    pub fn reborrow(&mut self) -> Context<'_> {
        Context { first_local: usize::MAX, vm: self.vm }
    }

    #[inline]
    pub(super) fn hold(&mut self, word: u64) -> Local {
        self.vm.locals.push(word);
        Local(self.vm.locals.len() as u32 - 1)
    }

    #[inline]
    pub(super) fn word(&self, local: Local) -> u64 {
        self.vm.locals.get(local.0 as usize).copied().unwrap_or(0)
    }

    #[inline]
    pub(super) fn object(&self, local: Local) -> Result<Obj, Failure> {
        object(self.word(local)).ok_or(Failure::Fault(Fault::NullPointer))
    }

    pub(super) fn fail(&mut self, failure: Failure) -> Thrown {
        match failure {
            Failure::Throw { class, message } => self.vm.raise_named(class, message.as_deref()),
            Failure::Fault(fault) => self.vm.raise(fault),
            Failure::Exit(status) => self.vm.abort(Abort::Exit(status)),
            Failure::Stopped(why) => self.vm.abort(Abort::Stopped(why)),
            Failure::Unwinding => Thrown,
        }
    }

    pub fn heap_stats(&self) -> riser_heap::HeapStats {
        self.vm.heap.stats()
    }

    pub fn is_null(&self, local: Local) -> bool {
        self.word(local) == 0
    }

    pub fn is_same(&self, first: Local, second: Local) -> bool {
        self.word(first) == self.word(second)
    }

    pub fn tag(&self, local: Local) -> Result<Tag, Failure> {
        self.object(local).map(Obj::tag)
    }

    /// What `getClass.getName` gives.
    pub fn class_name(&mut self, local: Local) -> Result<String, Failure> {
        self.tag(local).map(|tag| self.vm.name_of(tag))
    }

    /// 0 for null.
    pub fn identity_hash(&mut self, local: Local) -> i32 {
        self.object(local).map_or(0, |object| self.vm.heap.identity_hash(object))
    }

    /// The name of a field of `owner` that holds the very object `value`.
    pub fn field_holding(&mut self, owner: Local, value: Local) -> Result<Option<Arc<str>>, Failure> {
        let (owner, value) = (self.object(owner)?, self.word(value));
        let Layout::Object { fields, .. } = &self.vm.shapes.get(owner.tag()).layout else { return Ok(None) };
        let holds = |place: riser_shapes::Place| place.rep == Rep::Ref && load(owner, place.offset, Rep::Ref) == value;
        let found = fields.iter().find(|(_, place)| holds(*place)).map(|&(field, _)| field);
        let (shapes, source) = self.vm.classes();
        Ok(found.map(|field| shapes.class(source, field.class).def.fields[field.index as usize].name.clone()))
    }

    /// The natives' state.
    ///
    /// # Panics
    /// If the engine was made with a state of another type.
    pub fn state<T: Any>(&mut self) -> &mut T {
        self.vm.native_state.downcast_mut().expect("the engine has the state of its natives")
    }

    /// The natives' state together with a string, which may be null.
    pub fn state_and_text<T: Any>(&mut self, local: Local) -> (&mut T, Option<Text<'_>>) {
        // SAFETY: the text borrows the context, so nothing collects while it is in use.
        let text = object(self.word(local)).and_then(|string| unsafe { Text::of(string) });
        (self.state(), text)
    }

    /// The shapes, with the source that their methods ask for.
    pub fn classes(&mut self) -> (&mut Shapes, &mut dyn ClassSource) {
        self.vm.classes()
    }

    /// The `java.lang.Class` of a closed type's erasure.
    pub fn class_object(&mut self, ty: Type) -> Local {
        let class = self.vm.class_object(ty);
        self.hold(class)
    }

    pub fn collect(&mut self) -> Result<(), Failure> {
        Ok(self.vm.collect_fully()?)
    }

    /// The current stack, less the frames that are making an exception.
    pub fn capture_trace(&mut self) -> Vec<i32> {
        self.vm.capture_trace()
    }

    pub fn describe_trace(&self, trace: &[i32]) -> Vec<TraceFrame> {
        self.vm.describe_trace(trace)
    }

    /// Calls a function that has no receiver and no type parameters. Arguments and result are converted as by casts.
    pub fn call(&mut self, function: FunctionId, args: &[Local]) -> Result<Local, Failure> {
        let signature = Signature { args: args.iter().map(|_| Kind::ANY).collect(), result: Some(Kind::ANY) };
        let target =
            self.vm.target(function, TypeList::EMPTY, signature).map_err(|error| self.vm.link_failed(error))?;
        let words: Vec<u64> = args.iter().map(|&arg| self.word(arg)).collect();
        // SAFETY: the target was linked to take any references.
        let result = unsafe { self.vm.interpret(target, &words) }?;
        Ok(self.hold(result))
    }

    /// Ends the unwinding of a failure, and gives its exception.
    pub fn catch(&mut self, failure: Failure) -> Result<Local, Abort> {
        self.fail(failure);
        let exception = std::mem::take(&mut self.vm.pending);
        self.vm.abort.take().map_or_else(|| Ok(self.hold(exception)), Err)
    }
}

/// Strings. Null is a NullPointerException wherever a string or an array is wanted.
impl Context<'_> {
    #[inline]
    pub fn text(&self, local: Local) -> Result<Text<'_>, Failure> {
        let string = self.object(local)?;
        // SAFETY: the text borrows the context, so nothing collects while it is in use.
        let text = unsafe { Text::of(string) };
        text.ok_or(Failure::Fault(Fault::Cast { from: string.tag(), to: Type::known(ClassId::STRING) }))
    }

    pub fn new_text(&mut self, units: &[u16]) -> Result<Local, Failure> {
        let string = self.vm.new_text(units)?;
        Ok(self.hold(string.word()))
    }

    pub fn new_string(&mut self, text: &str) -> Result<Local, Failure> {
        if text.is_ascii() {
            self.build_latin1(text.len(), |_, units| units.copy_from_slice(text.as_bytes()))
        } else {
            self.new_text(&text.encode_utf16().collect::<Vec<_>>())
        }
    }

    /// Allocates a string and then fills it, so that it can be copied from others with no buffer between.
    #[inline]
    pub fn build_latin1(&mut self, length: usize, fill: impl FnOnce(&Self, &mut [u8])) -> Result<Local, Failure> {
        let string = self.vm.new_sized(Tag::LATIN1_STRING, Rep::Byte, length)?;
        // SAFETY: nothing else has the string yet, and `fill` cannot allocate.
        fill(self, unsafe { elements_mut(string) });
        Ok(self.hold(string.word()))
    }

    pub fn intern(&mut self, local: Local) -> Result<Local, Failure> {
        let units: Vec<u16> = self.text(local)?.units().collect();
        self.vm.make_room_to_tenure(&mut [])?;
        let interned = self.vm.literal(&units);
        Ok(self.hold(interned))
    }
}

/// Arrays.
impl Context<'_> {
    pub(super) fn array(&self, local: Local, of: Option<Rep>) -> Result<Obj, Failure> {
        let array = self.object(local)?;
        match array.tag().element() {
            Some(rep) if of.is_none_or(|wanted| wanted == rep) => Ok(array),
            _ => {
                let to = of.map_or(Type::known(ClassId::ARRAY), |rep| self.vm.shapes.get(Tag::array(rep)).ty);
                Err(Failure::Fault(Fault::Cast { from: array.tag(), to }))
            }
        }
    }

    pub fn length(&self, array: Local) -> Result<usize, Failure> {
        Ok(self.array(array, None)?.length() as usize)
    }

    pub fn elements<T: Element>(&self, array: Local) -> Result<&[T], Failure> {
        // SAFETY: it is an array of `T`, and the slice borrows the context.
        self.array(array, Some(T::REP)).map(|array| unsafe { elements(array) })
    }

    pub fn elements_mut<T: Element>(&mut self, array: Local) -> Result<&mut [T], Failure> {
        // SAFETY: it is an array of `T`, and the slice borrows the context mutably.
        self.array(array, Some(T::REP)).map(|array| unsafe { elements_mut(array) })
    }

    /// Reads an element, boxing a primitive.
    pub fn element(&mut self, array: Local, index: i32) -> Result<Local, Failure> {
        let word = self.vm.get_element(self.array(array, None)?, index, Rep::Ref)?;
        Ok(self.hold(word))
    }

    pub fn set_element(&mut self, array: Local, index: i32, value: Local) -> Result<(), Failure> {
        Ok(self.vm.set_element(self.array(array, None)?, index, self.word(value), Rep::Ref)?)
    }

    pub fn new_array<T: Element>(&mut self, items: &[T]) -> Result<Local, Failure> {
        let array = self.vm.new_sized(Tag::array(T::REP), T::REP, items.len())?;
        // SAFETY: it is a fresh array of `T`.
        unsafe { elements_mut(array) }.copy_from_slice(items);
        Ok(self.hold(array.word()))
    }

    /// A zeroed array of a closed type.
    pub fn new_array_of(&mut self, element: Type, length: i32) -> Result<Local, Failure> {
        let tag = self.vm.array_tag(element);
        self.new_array_like(tag, length)
    }

    /// A zeroed array of the shape that another array has.
    pub fn new_array_like(&mut self, tag: Tag, length: i32) -> Result<Local, Failure> {
        let rep = tag.element().ok_or(Failure::Fault(Fault::Cast { from: tag, to: Type::known(ClassId::ARRAY) }))?;
        let array = self.vm.new_elements(tag, rep, length)?;
        Ok(self.hold(array.word()))
    }

    /// An `Array[String]`, with null for each `None`.
    pub fn new_strings<S: AsRef<str>>(&mut self, items: &[Option<S>]) -> Result<Local, Failure> {
        let array = self.new_array_of(Type::known(ClassId::STRING), items.len() as i32)?;
        for (index, item) in (0..).zip(items) {
            if let Some(text) = item {
                let string = self.new_string(text.as_ref())?;
                self.set_element(array, index, string)?;
            }
        }
        Ok(array)
    }
}
