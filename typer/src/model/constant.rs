//! The primitive classes, and the constants that literals and literal types denote.

use std::hash::{Hash, Hasher};

use riser_syntax::ast::Literal;

/// The numeric ones are in the order of widening, though Char widens only to Int and beyond.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub enum Primitive {
    Unit,
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

impl Primitive {
    pub const ALL: [Primitive; 9] = {
        use Primitive::*;
        [Unit, Boolean, Byte, Short, Char, Int, Long, Float, Double]
    };

    pub fn is_numeric(self) -> bool {
        self >= Primitive::Byte
    }

    pub fn is_integral(self) -> bool {
        (Primitive::Byte..=Primitive::Long).contains(&self)
    }

    /// Whether a value of this type converts to the wider type `target` without being asked.
    pub fn widens_to(self, target: Primitive) -> bool {
        self.is_numeric() && self < target && target != Primitive::Char
    }

    /// The type in which arithmetic on the two is done.
    pub fn promoted_with(self, other: Primitive) -> Primitive {
        self.max(other).max(Primitive::Int)
    }
}

/// A literal that can be a key: floating-point values are compared by their bits.
#[derive(Clone, Debug)]
pub struct Constant(pub Literal);

impl PartialEq for Constant {
    fn eq(&self, other: &Constant) -> bool {
        match (&self.0, &other.0) {
            (Literal::Float(left), Literal::Float(right)) => left.to_bits() == right.to_bits(),
            (Literal::Double(left), Literal::Double(right)) => left.to_bits() == right.to_bits(),
            (left, right) => left == right,
        }
    }
}

impl Eq for Constant {}

impl Hash for Constant {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::mem::discriminant(&self.0).hash(state);
        match &self.0 {
            Literal::Unit | Literal::Null => {}
            Literal::Boolean(value) => value.hash(state),
            Literal::Char(value) => value.hash(state),
            Literal::Int(value) => value.hash(state),
            Literal::Long(value) => value.hash(state),
            Literal::Float(value) => value.to_bits().hash(state),
            Literal::Double(value) => value.to_bits().hash(state),
            Literal::String(value) => value.hash(state),
        }
    }
}
