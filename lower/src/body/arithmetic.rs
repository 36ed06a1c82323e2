//! Operations on numbers and Booleans. They stay trees, and fold where their operands are constants.

use riser_nodes::{self as nodes, Binary, Op, Unary};
use riser_shapes::{Kind, Rep};
use riser_typer::{BinaryOp, Expr, Primitive, UnaryOp};

use super::{Builder, Dest, Value};
use crate::Lowered;
use crate::erasure::rep_of;

/// A taller tree is cut into statements, since everything that walks one does so by recursion.
const MAX_DEPTH: u32 = 12;

impl Builder<'_> {
    pub(super) fn unary(&mut self, op: UnaryOp, primitive: Primitive, operand: &Expr) -> Lowered<Value> {
        let rep = rep_of(primitive);
        let value = self.value_as(operand, Kind::Prim(rep))?;
        Ok(match (op, rep) {
            (UnaryOp::Not, Rep::Boolean) => self.apply_unary(Unary::Not, value),
            (UnaryOp::Not, Rep::Long) => self.apply_binary(Binary::XorLong, value, Value::constant(-1i64)),
            (UnaryOp::Not, _) => self.apply_binary(Binary::XorInt, value, Value::constant(-1i32)),
            (UnaryOp::Negate, Rep::Long) => self.apply_unary(Unary::NegLong, value),
            (UnaryOp::Negate, Rep::Float) => self.apply_unary(Unary::NegFloat, value),
            (UnaryOp::Negate, Rep::Double) => self.apply_unary(Unary::NegDouble, value),
            (UnaryOp::Negate, _) => self.apply_unary(Unary::NegInt, value),
        })
    }

    pub(super) fn binary(
        &mut self,
        op: BinaryOp,
        primitive: Primitive,
        left: &Expr,
        right: &Expr,
        dest: Option<Dest>,
    ) -> Lowered<Value> {
        let Some(operation) = operation(op, rep_of(primitive)) else {
            return self.fail(format!("{primitive:?} has no operation {op:?}"));
        };
        let [left_kind, right_kind] = operation.operands().map(Kind::Prim);
        let first = self.operand(left, std::slice::from_ref(right))?;
        let first = self.coerce(first, left_kind);
        let second = self.value_as(right, right_kind)?;
        Ok(if operation.divides() && second.as_word().is_none_or(|divisor| divisor == 0) {
            let (left, right) = (self.in_slot(first), self.in_slot(second));
            self.compute(left_kind, dest, |dst| Op::Divide { dst, op: operation, left, right })
        } else if matches!(op, BinaryOp::Greater | BinaryOp::GreaterOrEqual) {
            self.apply_binary(operation, second, first)
        } else {
            self.apply_binary(operation, first, second)
        })
    }

    pub(super) fn numeric_conversion(&mut self, from: Primitive, to: Primitive, operand: &Expr) -> Lowered<Value> {
        let value = self.value_as(operand, Kind::Prim(rep_of(from)))?;
        Ok(self.convert_number(value, rep_of(to)))
    }

    /// Converts a value that is an unboxed number.
    pub(super) fn convert_number(&mut self, value: Value, to: Rep) -> Value {
        let from = value.kind.rep().unwrap_or(to);
        let step = match (from.max(Rep::Int), to) {
            _ if from == to => return value,
            (Rep::Int, Rep::Int) => return Value { kind: Kind::INT, ..value },
            (Rep::Int, Rep::Byte) => Unary::IntToByte,
            (Rep::Int, Rep::Char) => Unary::IntToChar,
            (Rep::Int, Rep::Short) => Unary::IntToShort,
            (Rep::Int, Rep::Long) => Unary::IntToLong,
            (Rep::Int, Rep::Float) => Unary::IntToFloat,
            (Rep::Int, _) => Unary::IntToDouble,
            (Rep::Long, Rep::Float) => Unary::LongToFloat,
            (Rep::Long, Rep::Double) => Unary::LongToDouble,
            (Rep::Long, _) => Unary::LongToInt,
            (Rep::Float, Rep::Long) => Unary::FloatToLong,
            (Rep::Float, Rep::Double) => Unary::FloatToDouble,
            (Rep::Float, _) => Unary::FloatToInt,
            (_, Rep::Long) => Unary::DoubleToLong,
            (_, Rep::Float) => Unary::DoubleToFloat,
            (_, _) => Unary::DoubleToInt,
        };
        let value = self.apply_unary(step, value);
        self.convert_number(value, to)
    }

    pub(super) fn apply_unary(&mut self, op: Unary, operand: Value) -> Value {
        match operand.as_word() {
            Some(word) => Value::word(op.result(), op.apply(word)),
            None => self.tree(nodes::Expr::unary(op, operand.expr), op.result(), operand.depth),
        }
    }

    /// The divisor of an integer division must be a constant other than zero.
    pub(super) fn apply_binary(&mut self, op: Binary, left: Value, right: Value) -> Value {
        match left.as_word().zip(right.as_word()) {
            Some((left, right)) => Value::word(op.result(), op.apply(left, right)),
            None => self.tree(nodes::Expr::binary(op, left.expr, right.expr), op.result(), left.depth.max(right.depth)),
        }
    }

    fn tree(&mut self, expr: nodes::Expr, rep: Rep, operand_depth: u32) -> Value {
        let value = Value { expr, kind: Kind::Prim(rep), depth: operand_depth + 1 };
        if value.depth < MAX_DEPTH { value } else { self.copy(value) }
    }
}

/// For "greater" this is the operation that gives the answer once the operands are swapped.
pub(super) fn operation(op: BinaryOp, rep: Rep) -> Option<Binary> {
    use Binary::*;
    let (boolean, numbers): (Option<Binary>, &[Binary]) = match op {
        BinaryOp::Add => (None, &[AddInt, AddLong, AddFloat, AddDouble]),
        BinaryOp::Subtract => (None, &[SubInt, SubLong, SubFloat, SubDouble]),
        BinaryOp::Multiply => (None, &[MulInt, MulLong, MulFloat, MulDouble]),
        BinaryOp::Divide => (None, &[DivInt, DivLong, DivFloat, DivDouble]),
        BinaryOp::Remainder => (None, &[RemInt, RemLong, RemFloat, RemDouble]),
        BinaryOp::And => (Some(AndBoolean), &[AndInt, AndLong]),
        BinaryOp::Or => (Some(OrBoolean), &[OrInt, OrLong]),
        BinaryOp::Xor => (Some(NeBoolean), &[XorInt, XorLong]),
        BinaryOp::ShiftLeft => (None, &[ShlInt, ShlLong]),
        BinaryOp::ShiftRight => (None, &[ShrInt, ShrLong]),
        BinaryOp::ShiftRightUnsigned => (None, &[UshrInt, UshrLong]),
        BinaryOp::Equal => (Some(EqBoolean), &[EqInt, EqLong, EqFloat, EqDouble]),
        BinaryOp::NotEqual => (Some(NeBoolean), &[NeInt, NeLong, NeFloat, NeDouble]),
        BinaryOp::Less | BinaryOp::Greater => (None, &[LtInt, LtLong, LtFloat, LtDouble]),
        BinaryOp::LessOrEqual | BinaryOp::GreaterOrEqual => (None, &[LeInt, LeLong, LeFloat, LeDouble]),
    };
    boolean.iter().chain(numbers).copied().find(|operation| operation.operands()[0] == rep)
}
