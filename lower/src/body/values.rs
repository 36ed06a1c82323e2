//! Values in hand, where they go, and the conversions between kinds on the way.

use riser_nodes::{self as nodes, Label, Op, Slot, Word};
use riser_shapes::{self as shapes, ClassId, Kind, Rep, TypeList};
use riser_typer::{Expr, RuntimeType, Type};

use super::Builder;
use crate::Lowered;
use crate::erasure::as_generic;

/// What to do with the result of an expression.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dest {
    Discard,
    /// Nothing writes the slot until the whole expression has been evaluated.
    Slot(Slot),
    Return,
}

#[derive(Clone)]
pub(super) struct Value {
    pub(super) expr: nodes::Expr,
    pub(super) kind: Kind,
    /// The height of the tree.
    pub(super) depth: u32,
}

impl Value {
    pub(super) const UNIT: Value = Value::leaf(nodes::Expr::Const(Rep::Unit, 0), Kind::UNIT);
    /// Also stands for the result of an expression that has none, since it converts to anything.
    pub(super) const NULL: Value = Value::leaf(nodes::Expr::Zero, Kind::Ref(ClassId::NOTHING));

    pub(super) const fn leaf(expr: nodes::Expr, kind: Kind) -> Value {
        Value { expr, kind, depth: 0 }
    }

    pub(super) fn constant<W: Word>(value: W) -> Value {
        Value::word(W::REP, value.to_word())
    }

    pub(super) fn word(rep: Rep, word: u64) -> Value {
        Value::leaf(nodes::Expr::Const(rep, word), Kind::Prim(rep))
    }

    pub(super) fn zero(kind: Kind) -> Value {
        match kind {
            Kind::Prim(rep) => Value::word(rep, 0),
            _ => Value::leaf(nodes::Expr::Zero, kind),
        }
    }

    pub(super) fn is_null(&self) -> bool {
        self.expr == nodes::Expr::Zero && matches!(self.kind, Kind::Ref(_))
    }

    pub(super) fn as_word(&self) -> Option<u64> {
        if let nodes::Expr::Const(_, word) = self.expr { Some(word) } else { None }
    }
}

impl Builder<'_> {
    pub(super) fn read(&self, slot: Slot) -> Value {
        Value::leaf(nodes::Expr::Slot(slot), self.code.kind(slot))
    }

    /// The kind in which the library's generic code takes and gives a value of this kind.
    pub(super) fn generic_kind(&self, kind: Kind) -> Kind {
        if self.cx.erased { Kind::ANY } else { as_generic(kind) }
    }

    /// Whether a value of one kind is also a value of another, with the same representation.
    pub(super) fn flows(&mut self, from: Kind, to: Kind) -> bool {
        match (from, to) {
            (Kind::Ref(from), Kind::Ref(to)) => self.cx.is_subclass(from, to),
            _ => from == to,
        }
    }

    /// The slot for a result of this kind: the destination's if it will do, and otherwise a temporary.
    pub(super) fn target(&mut self, kind: Kind, dest: Option<Dest>) -> Slot {
        match dest {
            Some(Dest::Slot(slot)) if self.flows(kind, self.code.kind(slot)) => slot,
            _ => self.code.slot(kind),
        }
    }

    /// Emits an operation that has a result of this kind.
    pub(super) fn compute(&mut self, kind: Kind, dest: Option<Dest>, op: impl FnOnce(Slot) -> Op) -> Value {
        let dst = self.target(kind, dest);
        self.code.emit(op(dst));
        self.read(dst)
    }

    /// The value as it is now, whatever is assigned later.
    pub(super) fn copy(&mut self, value: Value) -> Value {
        match value.expr {
            nodes::Expr::Const(..) | nodes::Expr::Zero => value,
            _ => self.compute(value.kind, None, |dst| Op::Assign { dst, value: value.expr }),
        }
    }

    /// A slot that holds the value, and has its kind.
    pub(super) fn in_slot(&mut self, value: Value) -> Slot {
        match value.expr {
            nodes::Expr::Slot(slot) if self.code.kind(slot) == value.kind => slot,
            _ => {
                let dst = self.code.slot(value.kind);
                self.code.emit(Op::Assign { dst, value: value.expr });
                dst
            }
        }
    }

    /// A slot that holds the value, as an operand of this kind.
    pub(super) fn pass(&mut self, value: Value, kind: Kind) -> Slot {
        let value = self.coerce(value, kind);
        self.in_slot(value)
    }

    /// The value in a kind that flows to `wanted`.
    pub(super) fn coerce(&mut self, value: Value, wanted: Kind) -> Value {
        self.coerce_into(value, wanted, None)
    }

    pub(super) fn coerce_into(&mut self, value: Value, wanted: Kind, dest: Option<Dest>) -> Value {
        if value.is_null() || wanted == Kind::UNIT {
            return Value::zero(wanted);
        }
        if self.flows(value.kind, wanted) {
            return value;
        }
        let (kind, src) = (value.kind, self.in_slot(value));
        match (kind, wanted) {
            (Kind::Ref(_), Kind::Ref(class)) => {
                let to = self.types.class(class, TypeList::EMPTY);
                self.compute(wanted, dest, |dst| Op::Cast { dst, src, to })
            }
            (_, Kind::Ref(class)) if class != ClassId::OBJECT => {
                let boxed = self.compute(Kind::ANY, None, |dst| Op::Convert { dst, src });
                self.coerce_into(boxed, wanted, dest)
            }
            _ => self.compute(wanted, dest, |dst| Op::Convert { dst, src }),
        }
    }

    pub(super) fn deliver(&mut self, value: Value, dest: Dest) {
        match dest {
            Dest::Discard => {}
            Dest::Slot(dst) => {
                let value = self.coerce_into(value, self.code.kind(dst), Some(dest)).expr;
                if value != nodes::Expr::Slot(dst) {
                    self.code.emit(Op::Assign { dst, value });
                }
            }
            Dest::Return => {
                let value = self.coerce(value, self.result);
                self.leave(value);
            }
        }
    }

    /// The Boolean that says which of two labels `test` goes to.
    pub(super) fn truth(
        &mut self,
        dest: Option<Dest>,
        test: impl FnOnce(&mut Self, Label, Label) -> Lowered,
    ) -> Lowered<Value> {
        let result = self.target(Kind::BOOLEAN, dest);
        let [yes, no, end] = [(); 3].map(|()| self.code.label());
        test(self, yes, no)?;
        for (label, outcome) in [(yes, true), (no, false)] {
            self.code.bind(label);
            self.deliver(
                Value::constant(outcome),
                dest.filter(|&dest| dest == Dest::Return).unwrap_or(Dest::Slot(result)),
            );
            self.code.jump(end);
        }
        self.code.bind(end);
        Ok(self.read(result))
    }

    /// `asInstanceOf`, which converts between types that are statically numbers or their boxes.
    pub(super) fn cast(&mut self, operand: &Expr, ty: Type, dest: Option<Dest>) -> Lowered<Value> {
        let (from, to) = (self.kind(operand.ty), self.kind(ty));
        let value = self.value(operand)?;
        if value.is_null() {
            return Ok(self.zero_instance(ty).unwrap_or(Value::zero(to)));
        }
        match (from, to) {
            _ if matches!(self.cx.typer.runtime_type(ty), RuntimeType::Null | RuntimeType::Nothing) => {
                let (src, to) = (self.pass(value, Kind::ANY), shapes::Type::known(ClassId::NOTHING));
                Ok(self.compute(Kind::ANY, dest, |dst| Op::Cast { dst, src, to }))
            }
            (Kind::Prim(from), Kind::Prim(to)) if is_numeric(from) && is_numeric(to) => {
                let value = self.coerce(value, Kind::Prim(from));
                Ok(self.convert_number(value, to))
            }
            (Kind::Ref(class), Kind::Prim(to))
                if let Some(from) = class.unboxed()
                    && is_numeric(from)
                    && is_numeric(to) =>
            {
                let value = self.coerce(value, Kind::Prim(from));
                Ok(self.convert_number(value, to))
            }
            (_, super::ARRAY) => {
                let to = self.cx.erased_type(self.types, ty).unwrap_or(shapes::Type::known(ClassId::ARRAY));
                let src = self.pass(value, Kind::ANY);
                Ok(self.compute(super::ARRAY, dest, |dst| Op::Cast { dst, src, to }))
            }
            _ if from != to && self.value_class(ty).is_some() => Ok(self.unboxed_instance(value, ty)),
            _ => Ok(self.coerce_into(value, to, dest)),
        }
    }
}

pub(super) fn is_numeric(rep: Rep) -> bool {
    (Rep::Byte..=Rep::Double).contains(&rep)
}
