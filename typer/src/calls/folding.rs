//! Operations on constants. A constant expression has a constant type, which `final val`s, patterns, narrowing to Byte
//! and `inline` rely on. Each gives `None` for what must be left until the program runs.

use crate::model::*;

/// Both operands have one type, but for the distance of a shift.
pub(crate) fn binary(op: BinaryOp, left: &Literal, right: &Literal) -> Option<Literal> {
    macro_rules! integers {
        ($variant:ident, $unsigned:ty, $left:expr, $right:expr) => {
            Literal::$variant(match op {
                BinaryOp::Add => $left.wrapping_add($right),
                BinaryOp::Subtract => $left.wrapping_sub($right),
                BinaryOp::Multiply => $left.wrapping_mul($right),
                BinaryOp::Divide => $left.checked_div($right)?,
                BinaryOp::Remainder => $left.checked_rem($right)?,
                BinaryOp::And => $left & $right,
                BinaryOp::Or => $left | $right,
                BinaryOp::Xor => $left ^ $right,
                BinaryOp::ShiftLeft => $left.wrapping_shl($right as u32),
                BinaryOp::ShiftRight => $left.wrapping_shr($right as u32),
                BinaryOp::ShiftRightUnsigned => ($left as $unsigned).wrapping_shr($right as u32) as _,
                _ => return compared(op, $left, $right),
            })
        };
    }
    macro_rules! fractions {
        ($variant:ident, $left:expr, $right:expr) => {
            Literal::$variant(match op {
                BinaryOp::Add => $left + $right,
                BinaryOp::Subtract => $left - $right,
                BinaryOp::Multiply => $left * $right,
                BinaryOp::Divide if $right != 0.0 => $left / $right,
                BinaryOp::Remainder if $right != 0.0 => $left % $right,
                _ => return compared(op, $left, $right),
            })
        };
    }
    Some(match (left, right) {
        (&Literal::Int(left), &Literal::Int(right)) => integers!(Int, u32, left, right),
        (&Literal::Long(left), &Literal::Long(right)) => integers!(Long, u64, left, right),
        (&Literal::Long(left), &Literal::Int(right)) => integers!(Long, u64, left, i64::from(right)),
        (&Literal::Float(left), &Literal::Float(right)) => fractions!(Float, left, right),
        (&Literal::Double(left), &Literal::Double(right)) => fractions!(Double, left, right),
        (&Literal::Boolean(left), &Literal::Boolean(right)) => Literal::Boolean(match op {
            BinaryOp::And => left & right,
            BinaryOp::Or => left | right,
            BinaryOp::Xor => left ^ right,
            _ => return compared(op, left, right),
        }),
        (Literal::String(left), Literal::String(right)) if op == BinaryOp::Equal => Literal::Boolean(left == right),
        _ => return None,
    })
}

fn compared<T: PartialOrd>(op: BinaryOp, left: T, right: T) -> Option<Literal> {
    Some(Literal::Boolean(match op {
        BinaryOp::Equal => left == right,
        BinaryOp::NotEqual => left != right,
        BinaryOp::Less => left < right,
        BinaryOp::LessOrEqual => left <= right,
        BinaryOp::Greater => left > right,
        BinaryOp::GreaterOrEqual => left >= right,
        _ => return None,
    }))
}

pub(crate) fn unary(op: UnaryOp, operand: &Literal) -> Option<Literal> {
    Some(match (op, operand) {
        (UnaryOp::Negate, Literal::Int(value)) => Literal::Int(value.wrapping_neg()),
        (UnaryOp::Negate, Literal::Long(value)) => Literal::Long(value.wrapping_neg()),
        (UnaryOp::Negate, Literal::Float(value)) => Literal::Float(-value),
        (UnaryOp::Negate, Literal::Double(value)) => Literal::Double(-value),
        (UnaryOp::Not, Literal::Int(value)) => Literal::Int(!value),
        (UnaryOp::Not, Literal::Long(value)) => Literal::Long(!value),
        (UnaryOp::Not, Literal::Boolean(value)) => Literal::Boolean(!value),
        _ => return None,
    })
}

/// A number as one of type `to`. A Byte or a Short has no literal of its own, and is given as an Int.
pub(crate) fn converted(number: &Literal, to: Primitive) -> Option<Literal> {
    let (int, long, float, double) = match *number {
        Literal::Char(value) => (i32::from(value), i64::from(value), f32::from(value), f64::from(value)),
        Literal::Int(value) => (value, i64::from(value), value as f32, f64::from(value)),
        Literal::Long(value) => (value as i32, value, value as f32, value as f64),
        Literal::Float(value) => (value as i32, value as i64, value, f64::from(value)),
        Literal::Double(value) => (value as i32, value as i64, value as f32, value),
        _ => return None,
    };
    Some(match to {
        Primitive::Byte => Literal::Int(i32::from(int as i8)),
        Primitive::Short => Literal::Int(i32::from(int as i16)),
        Primitive::Char => Literal::Char(int as u16),
        Primitive::Int => Literal::Int(int),
        Primitive::Long => Literal::Long(long),
        Primitive::Float => Literal::Float(float),
        Primitive::Double => Literal::Double(double),
        Primitive::Unit | Primitive::Boolean => return None,
    })
}

/// Strings, one after the other.
pub(crate) fn joined(parts: &[Literal]) -> Option<Literal> {
    let mut units = Vec::new();
    for part in parts {
        let Literal::String(text) = part else { return None };
        units.extend_from_slice(&text.0);
    }
    Some(Literal::String(Text(units.into())))
}
