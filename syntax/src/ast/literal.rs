//! Constants as they appear in source.

use std::fmt;
use std::sync::Arc;

#[derive(Clone, PartialEq, Debug)]
pub enum Literal {
    Unit,
    Null,
    Boolean(bool),
    Char(u16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    String(Text),
}

/// A Scala string: UTF-16 units, since escapes can spell a lone surrogate. `Display` replaces those.
#[derive(Clone, PartialEq, Eq, Hash, Default)]
pub struct Text(pub Arc<[u16]>);

impl From<&str> for Text {
    fn from(text: &str) -> Text {
        Text(text.encode_utf16().collect::<Vec<u16>>().into())
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&String::from_utf16_lossy(&self.0))
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}", self.to_string())
    }
}

/// A number with no suffix whose value depends on the expected type: `1.1` can be a Float, and `3000000000` or
/// `0xFFFFFFFF` a Long. Whole numbers that mean the same in every type are plain [`Literal::Int`]s.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Number {
    Whole { int: Option<i32>, long: i64 },
    Decimal { float: f32, double: f64 },
}

/// The expected types that change how a [`Number`] is read.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum NumberTarget {
    Long,
    Float,
    Double,
    Other,
}

impl Number {
    /// The number's value where `target` is expected, or `None` if it must be an Int and is too large for one.
    pub fn literal(self, target: NumberTarget) -> Option<Literal> {
        Some(match (self, target) {
            (Number::Decimal { float, .. }, NumberTarget::Float) => Literal::Float(float),
            (Number::Decimal { double, .. }, _) => Literal::Double(double),
            (Number::Whole { long, .. }, NumberTarget::Long) => Literal::Long(long),
            (Number::Whole { int: Some(int), .. }, _) => Literal::Int(int),
            (Number::Whole { long, .. }, NumberTarget::Float) => Literal::Float(long as f32),
            (Number::Whole { long, .. }, NumberTarget::Double) => Literal::Double(long as f64),
            (Number::Whole { .. }, NumberTarget::Other) => return None,
        })
    }
}
