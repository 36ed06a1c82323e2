//! The statements, and the pure expressions inside them.
//!
//! An operation takes its representations from the kinds of its slots. Fields, arrays and calls never trust a
//! static type for how a generic value is stored: they look at the object, and convert if it differs.

use std::sync::Arc;

use riser_shapes::{ClassId, FieldId, Rep, Type, TypeList};
use smallvec::{SmallVec, smallvec};

use crate::{Binary, FunctionId, Label, SelectorId, Slot, Unary};

/// A computation that cannot fail and has no effect.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Expr {
    Slot(Slot),
    /// A primitive, as a frame's word holds it: see [`Word`](crate::Word).
    Const(Rep, u64),
    /// The default value of whatever kind is wanted: 0, false, `()` or null.
    Zero,
    Unary(Unary, Box<Expr>),
    /// An integer division or remainder needs a constant divisor other than zero. Others are [`Op::Divide`].
    Binary(Binary, Box<(Expr, Expr)>),
}

/// Which method a call runs. In all three the callee's own kinds may differ from those of the call's slots, and
/// then the call goes through an adapter that converts and casts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Callee {
    /// A function with no receiver. The call's type arguments are its whole environment.
    Static(FunctionId),
    /// A known method of the first argument, which must not be null: final, private, a constructor, or `super`.
    Final(FunctionId),
    /// Whichever method the class of the first argument has for this selector.
    Virtual(SelectorId),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// A move, for any kind, or arithmetic. A Byte, Char or Short may be assigned to an Int.
    Assign {
        dst: Slot,
        value: Expr,
    },
    /// Integer division or remainder. Throws ArithmeticException on zero.
    Divide {
        dst: Slot,
        op: Binary,
        left: Slot,
        right: Slot,
    },
    /// Changes representation as erasure would: moves, boxes, or unboxes. Null unboxes to zero, and anything to
    /// Unit; any other mismatch is a ClassCastException. It never narrows a reference's class.
    Convert {
        dst: Slot,
        src: Slot,
    },
    /// Narrows a reference to an erased type, or throws ClassCastException. Null passes.
    Cast {
        dst: Slot,
        src: Slot,
        to: Type,
    },

    /// A string literal, interned.
    Text {
        dst: Slot,
        text: Arc<[u16]>,
    },
    /// The `java.lang.Class` of an erased type.
    ClassOf {
        dst: Slot,
        ty: Type,
    },
    /// The one instance of a static `object`, which is made and initialized on first use.
    Module {
        dst: Slot,
        class: ClassId,
    },

    /// Allocates an instance, with these fields set and the rest zero. It calls no constructor.
    New {
        dst: Slot,
        ty: Type,
        fields: Box<[(FieldId, Slot)]>,
    },
    /// For a field whose kind is a type parameter, `dst` and `value` may have any representation.
    GetField {
        dst: Slot,
        object: Slot,
        field: FieldId,
    },
    SetField {
        object: Slot,
        field: FieldId,
        value: Slot,
    },

    NewArray {
        dst: Slot,
        element: Type,
        length: Slot,
    },
    /// The length of an array or a string.
    Length {
        dst: Slot,
        of: Slot,
    },
    /// Converts, if the array stores its elements otherwise than `dst`. A reference arrives as an Object.
    GetElement {
        dst: Slot,
        array: Slot,
        index: Slot,
    },
    /// Converts likewise. Throws ArrayStoreException if a reference is not of the array's element class.
    SetElement {
        array: Slot,
        index: Slot,
        value: Slot,
    },
    CharAt {
        dst: Slot,
        text: Slot,
        index: Slot,
    },

    Call {
        dst: Option<Slot>,
        callee: Callee,
        type_args: TypeList,
        args: Box<[Slot]>,
    },
    /// Runs the Rust function that has this qualified name. The kinds of the slots are its signature.
    Native {
        dst: Slot,
        name: Arc<str>,
        args: Box<[Slot]>,
    },

    Jump {
        to: Label,
    },
    Branch {
        condition: Expr,
        yes: Label,
        no: Label,
    },
    /// Chooses on an Int. The cases are sorted by value, with no repeats.
    Switch {
        value: Slot,
        cases: Box<[(i32, Label)]>,
        default: Label,
    },
    /// Whether a value of any kind is null. A primitive never is.
    IsNull {
        value: Slot,
        yes: Label,
        no: Label,
    },
    /// Whether a value of any kind is an instance of an erased type. Null is not, and a primitive is what its box
    /// would be, so the test for Int names `java.lang.Integer`.
    IsInstance {
        value: Slot,
        of: Type,
        yes: Label,
        no: Label,
    },
    /// The top of a loop, where iterations are counted and compiled code can take over.
    Loop,
    Return {
        value: Expr,
    },
    /// Throws a Throwable, or NullPointerException for null.
    Throw {
        exception: Slot,
    },
    /// The top of a handler, which only an exception reaches. It takes any Throwable.
    Catch {
        dst: Slot,
    },
}

impl Expr {
    pub fn unary(op: Unary, operand: Expr) -> Expr {
        Expr::Unary(op, Box::new(operand))
    }

    pub fn binary(op: Binary, left: Expr, right: Expr) -> Expr {
        Expr::Binary(op, Box::new((left, right)))
    }

    fn rename(&mut self, new: &mut impl FnMut(Slot) -> Slot) {
        match self {
            Expr::Slot(slot) => *slot = new(*slot),
            Expr::Const(..) | Expr::Zero => {}
            Expr::Unary(_, operand) => operand.rename(new),
            Expr::Binary(_, operands) => {
                operands.0.rename(new);
                operands.1.rename(new);
            }
        }
    }

    fn collect_slots(&self, into: &mut SmallVec<[Slot; 4]>) {
        match self {
            Expr::Slot(slot) => into.push(*slot),
            Expr::Const(..) | Expr::Zero => {}
            Expr::Unary(_, operand) => operand.collect_slots(into),
            Expr::Binary(_, operands) => {
                operands.0.collect_slots(into);
                operands.1.collect_slots(into);
            }
        }
    }
}

impl Op {
    /// The slot that is written, after all reads and only if the statement does not throw.
    pub fn written(&self) -> Option<Slot> {
        match *self {
            Op::Assign { dst, .. }
            | Op::Divide { dst, .. }
            | Op::Convert { dst, .. }
            | Op::Cast { dst, .. }
            | Op::Text { dst, .. }
            | Op::ClassOf { dst, .. }
            | Op::Module { dst, .. }
            | Op::New { dst, .. }
            | Op::GetField { dst, .. }
            | Op::NewArray { dst, .. }
            | Op::Length { dst, .. }
            | Op::GetElement { dst, .. }
            | Op::CharAt { dst, .. }
            | Op::Native { dst, .. }
            | Op::Catch { dst } => Some(dst),
            Op::Call { dst, .. } => dst,
            _ => None,
        }
    }

    /// Those that it reads, and the one that it writes.
    pub fn slots(&self) -> SmallVec<[Slot; 4]> {
        let mut slots = self.read();
        slots.extend(self.written());
        slots
    }

    pub fn read(&self) -> SmallVec<[Slot; 4]> {
        match self {
            Op::Assign { value, .. } | Op::Branch { condition: value, .. } | Op::Return { value } => {
                let mut slots = SmallVec::new();
                value.collect_slots(&mut slots);
                slots
            }
            Op::Convert { src: only, .. }
            | Op::Cast { src: only, .. }
            | Op::GetField { object: only, .. }
            | Op::NewArray { length: only, .. }
            | Op::Length { of: only, .. }
            | Op::Switch { value: only, .. }
            | Op::IsNull { value: only, .. }
            | Op::IsInstance { value: only, .. }
            | Op::Throw { exception: only } => smallvec![*only],
            Op::Divide { left: first, right: second, .. }
            | Op::SetField { object: first, value: second, .. }
            | Op::GetElement { array: first, index: second, .. }
            | Op::CharAt { text: first, index: second, .. } => smallvec![*first, *second],
            Op::SetElement { array, index, value } => smallvec![*array, *index, *value],
            Op::New { fields, .. } => fields.iter().map(|&(_, slot)| slot).collect(),
            Op::Call { args, .. } | Op::Native { args, .. } => args.iter().copied().collect(),
            Op::Text { .. }
            | Op::ClassOf { .. }
            | Op::Module { .. }
            | Op::Jump { .. }
            | Op::Loop
            | Op::Catch { .. } => SmallVec::new(),
        }
    }

    /// Replaces each slot that is read by `new`, and the one that is written by `written`.
    pub fn rename(&mut self, mut new: impl FnMut(Slot) -> Slot, written: Slot) {
        let (dst, read): (Option<&mut Slot>, SmallVec<[&mut Slot; 4]>) = match self {
            Op::Assign { dst, value } => {
                value.rename(&mut new);
                (Some(dst), SmallVec::new())
            }
            Op::Branch { condition: value, .. } | Op::Return { value } => return value.rename(&mut new),
            Op::Text { dst, .. } | Op::ClassOf { dst, .. } | Op::Module { dst, .. } | Op::Catch { dst } => {
                (Some(dst), SmallVec::new())
            }
            Op::Convert { dst, src: only }
            | Op::Cast { dst, src: only, .. }
            | Op::GetField { dst, object: only, .. }
            | Op::NewArray { dst, length: only, .. }
            | Op::Length { dst, of: only } => (Some(dst), smallvec![only]),
            Op::Divide { dst, left: first, right: second, .. }
            | Op::GetElement { dst, array: first, index: second }
            | Op::CharAt { dst, text: first, index: second } => (Some(dst), smallvec![first, second]),
            Op::Switch { value: only, .. }
            | Op::IsNull { value: only, .. }
            | Op::IsInstance { value: only, .. }
            | Op::Throw { exception: only } => (None, smallvec![only]),
            Op::SetField { object, value, .. } => (None, smallvec![object, value]),
            Op::SetElement { array, index, value } => (None, smallvec![array, index, value]),
            Op::New { dst, fields, .. } => (Some(dst), fields.iter_mut().map(|(_, slot)| slot).collect()),
            Op::Call { dst, args, .. } => (dst.as_mut(), args.iter_mut().collect()),
            Op::Native { dst, args, .. } => (Some(dst), args.iter_mut().collect()),
            Op::Jump { .. } | Op::Loop => return,
        };
        read.into_iter().for_each(|slot| *slot = new(*slot));
        if let Some(dst) = dst {
            *dst = written;
        }
    }

    /// The statements that this one names as where to go next.
    pub fn targets(&self) -> SmallVec<[Label; 2]> {
        match self {
            Op::Jump { to } => smallvec![*to],
            Op::Branch { yes, no, .. } | Op::IsNull { yes, no, .. } | Op::IsInstance { yes, no, .. } => {
                smallvec![*yes, *no]
            }
            Op::Switch { cases, default, .. } => cases.iter().map(|&(_, to)| to).chain([*default]).collect(),
            _ => SmallVec::new(),
        }
    }

    /// Replaces each of the [`Op::targets`].
    pub fn retarget(&mut self, mut new: impl FnMut(Label) -> Label) {
        match self {
            Op::Jump { to } => *to = new(*to),
            Op::Branch { yes, no, .. } | Op::IsNull { yes, no, .. } | Op::IsInstance { yes, no, .. } => {
                (*yes, *no) = (new(*yes), new(*no));
            }
            Op::Switch { cases, default, .. } => {
                cases.iter_mut().map(|(_, to)| to).chain([default]).for_each(|to| *to = new(*to));
            }
            _ => {}
        }
    }

    pub fn falls_through(&self) -> bool {
        !(self.is_branch() || matches!(self, Op::Return { .. } | Op::Throw { .. }))
    }

    /// Whether a handler can be reached from here. Running out of memory counts.
    pub fn can_throw(&self) -> bool {
        !(self.is_branch() || matches!(self, Op::Assign { .. } | Op::Loop | Op::Return { .. } | Op::Catch { .. }))
    }

    fn is_branch(&self) -> bool {
        matches!(
            self,
            Op::Jump { .. } | Op::Branch { .. } | Op::Switch { .. } | Op::IsNull { .. } | Op::IsInstance { .. }
        )
    }
}
