//! The primitive operations, each defined once: the interpreter and the constant folder both call `apply`.
//!
//! They have the JVM's meaning. Integers wrap, shift counts are masked, and conversions from floating point
//! saturate, with NaN going to zero.

use riser_shapes::Rep;

/// A Rust type that stands for a Scala value, with its encoding as a frame's word.
pub trait Word: Copy {
    const REP: Rep;
    fn from_word(word: u64) -> Self;
    fn to_word(self) -> u64;
}

macro_rules! words {
    ($($ty:ty: $rep:ident, |$word:ident| $from:expr, |$value:ident| $to:expr;)*) => {$(
        impl Word for $ty {
            const REP: Rep = Rep::$rep;
            #[inline(always)]
            fn from_word($word: u64) -> Self { $from }
            #[inline(always)]
            fn to_word(self) -> u64 { let $value = self; $to }
        }
    )*};
}

words! {
    (): Unit, |_word| (), |_value| 0;
    bool: Boolean, |word| word != 0, |value| value as u64;
    i8: Byte, |word| word as i8, |value| value as u64;
    u16: Char, |word| word as u16, |value| value as u64;
    i16: Short, |word| word as i16, |value| value as u64;
    i32: Int, |word| word as i32, |value| value as u64;
    i64: Long, |word| word as i64, |value| value as u64;
    f32: Float, |word| f32::from_bits(word as u32), |value| value.to_bits() as u64;
    f64: Double, |word| f64::from_bits(word), |value| value.to_bits();
    Address: Ref, |word| Address(word), |value| value.0;
}

/// A reference, which can only be compared.
#[derive(Clone, Copy, PartialEq)]
struct Address(u64);

/// Something that is compiled once for each operation, such as an interpreter node. `INDEX` is a position in
/// [`Unary::ALL`] or [`Binary::ALL`], so `ALL[INDEX].apply(..)` compiles to that one operation.
pub trait PerOperation {
    type Output;
    fn of<const INDEX: usize>() -> Self::Output;
}

macro_rules! operations {
    ($(#[$doc:meta])* $name:ident($($word:ident),*): $arity:literal {
        $($op:ident($($arg:ident: $ty:ty),*) -> $result:ty = $body:expr;)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum $name { $($op),* }

        impl $name {
            pub const ALL: &[$name] = &[$($name::$op),*];

            pub fn operands(self) -> [Rep; $arity] {
                match self { $($name::$op => [$(<$ty as Word>::REP),*]),* }
            }

            pub fn result(self) -> Rep {
                match self { $($name::$op => <$result as Word>::REP),* }
            }

            /// # Panics
            /// On an integer division by zero.
            #[inline(always)]
            pub fn apply(self, $($word: u64),*) -> u64 {
                let words = [$($word),*];
                match self {$(
                    $name::$op => {
                        let [$($arg),*] = words;
                        $(let $arg = <$ty as Word>::from_word($arg);)*
                        <$result as Word>::to_word($body)
                    }
                )*}
            }

            /// The instance of `P` for this operation.
            pub fn select<P: PerOperation>(self) -> P::Output {
                match self { $($name::$op => P::of::<{ $name::$op as usize }>()),* }
            }
        }
    };
}

operations! {
    /// An operand of type Int may also be a Byte, a Char or a Short.
    Unary(operand): 1 {
        Not(a: bool) -> bool = !a;
        NegInt(a: i32) -> i32 = a.wrapping_neg();
        NegLong(a: i64) -> i64 = a.wrapping_neg();
        NegFloat(a: f32) -> f32 = -a;
        NegDouble(a: f64) -> f64 = -a;
        AbsInt(a: i32) -> i32 = a.wrapping_abs();
        AbsLong(a: i64) -> i64 = a.wrapping_abs();
        AbsFloat(a: f32) -> f32 = a.abs();
        AbsDouble(a: f64) -> f64 = a.abs();
        Sqrt(a: f64) -> f64 = a.sqrt();
        Floor(a: f64) -> f64 = a.floor();
        Ceil(a: f64) -> f64 = a.ceil();
        Rint(a: f64) -> f64 = a.round_ties_even();
        BitCountInt(a: i32) -> i32 = a.count_ones() as i32;
        BitCountLong(a: i64) -> i32 = a.count_ones() as i32;
        LeadingZerosInt(a: i32) -> i32 = a.leading_zeros() as i32;
        LeadingZerosLong(a: i64) -> i32 = a.leading_zeros() as i32;
        TrailingZerosInt(a: i32) -> i32 = a.trailing_zeros() as i32;
        TrailingZerosLong(a: i64) -> i32 = a.trailing_zeros() as i32;
        IntToByte(a: i32) -> i8 = a as i8;
        IntToChar(a: i32) -> u16 = a as u16;
        IntToShort(a: i32) -> i16 = a as i16;
        IntToLong(a: i32) -> i64 = a as i64;
        IntToFloat(a: i32) -> f32 = a as f32;
        IntToDouble(a: i32) -> f64 = a as f64;
        LongToInt(a: i64) -> i32 = a as i32;
        LongToFloat(a: i64) -> f32 = a as f32;
        LongToDouble(a: i64) -> f64 = a as f64;
        FloatToInt(a: f32) -> i32 = a as i32;
        FloatToLong(a: f32) -> i64 = a as i64;
        FloatToDouble(a: f32) -> f64 = a as f64;
        DoubleToInt(a: f64) -> i32 = a as i32;
        DoubleToLong(a: f64) -> i64 = a as i64;
        DoubleToFloat(a: f64) -> f32 = a as f32;
        FloatToBits(a: f32) -> i32 = a.to_bits() as i32;
        BitsToFloat(a: i32) -> f32 = f32::from_bits(a as u32);
        DoubleToBits(a: f64) -> i64 = a.to_bits() as i64;
        BitsToDouble(a: i64) -> f64 = f64::from_bits(a as u64);
    }
}

/// Unlike Rust's `min` and `max`, Java's keep a NaN, and order -0.0 before 0.0.
macro_rules! extreme {
    ($a:ident, $b:ident, $wanted:ident) => {
        if $a.is_nan() || (!$b.is_nan() && $a.total_cmp(&$b).$wanted()) { $a } else { $b }
    };
}

operations! {
    /// There is no "greater": swap the operands of "less".
    Binary(left, right): 2 {
        AddInt(a: i32, b: i32) -> i32 = a.wrapping_add(b);
        SubInt(a: i32, b: i32) -> i32 = a.wrapping_sub(b);
        MulInt(a: i32, b: i32) -> i32 = a.wrapping_mul(b);
        DivInt(a: i32, b: i32) -> i32 = a.wrapping_div(b);
        RemInt(a: i32, b: i32) -> i32 = a.wrapping_rem(b);
        AndInt(a: i32, b: i32) -> i32 = a & b;
        OrInt(a: i32, b: i32) -> i32 = a | b;
        XorInt(a: i32, b: i32) -> i32 = a ^ b;
        ShlInt(a: i32, b: i32) -> i32 = a.wrapping_shl(b as u32);
        ShrInt(a: i32, b: i32) -> i32 = a.wrapping_shr(b as u32);
        UshrInt(a: i32, b: i32) -> i32 = (a as u32).wrapping_shr(b as u32) as i32;
        MinInt(a: i32, b: i32) -> i32 = a.min(b);
        MaxInt(a: i32, b: i32) -> i32 = a.max(b);
        AddLong(a: i64, b: i64) -> i64 = a.wrapping_add(b);
        SubLong(a: i64, b: i64) -> i64 = a.wrapping_sub(b);
        MulLong(a: i64, b: i64) -> i64 = a.wrapping_mul(b);
        DivLong(a: i64, b: i64) -> i64 = a.wrapping_div(b);
        RemLong(a: i64, b: i64) -> i64 = a.wrapping_rem(b);
        AndLong(a: i64, b: i64) -> i64 = a & b;
        OrLong(a: i64, b: i64) -> i64 = a | b;
        XorLong(a: i64, b: i64) -> i64 = a ^ b;
        ShlLong(a: i64, b: i32) -> i64 = a.wrapping_shl(b as u32);
        ShrLong(a: i64, b: i32) -> i64 = a.wrapping_shr(b as u32);
        UshrLong(a: i64, b: i32) -> i64 = (a as u64).wrapping_shr(b as u32) as i64;
        MinLong(a: i64, b: i64) -> i64 = a.min(b);
        MaxLong(a: i64, b: i64) -> i64 = a.max(b);
        AddFloat(a: f32, b: f32) -> f32 = a + b;
        SubFloat(a: f32, b: f32) -> f32 = a - b;
        MulFloat(a: f32, b: f32) -> f32 = a * b;
        DivFloat(a: f32, b: f32) -> f32 = a / b;
        RemFloat(a: f32, b: f32) -> f32 = a % b;
        MinFloat(a: f32, b: f32) -> f32 = extreme!(a, b, is_le);
        MaxFloat(a: f32, b: f32) -> f32 = extreme!(a, b, is_ge);
        AddDouble(a: f64, b: f64) -> f64 = a + b;
        SubDouble(a: f64, b: f64) -> f64 = a - b;
        MulDouble(a: f64, b: f64) -> f64 = a * b;
        DivDouble(a: f64, b: f64) -> f64 = a / b;
        RemDouble(a: f64, b: f64) -> f64 = a % b;
        MinDouble(a: f64, b: f64) -> f64 = extreme!(a, b, is_le);
        MaxDouble(a: f64, b: f64) -> f64 = extreme!(a, b, is_ge);
        AndBoolean(a: bool, b: bool) -> bool = a & b;
        OrBoolean(a: bool, b: bool) -> bool = a | b;
        EqBoolean(a: bool, b: bool) -> bool = a == b;
        NeBoolean(a: bool, b: bool) -> bool = a != b;
        EqInt(a: i32, b: i32) -> bool = a == b;
        NeInt(a: i32, b: i32) -> bool = a != b;
        LtInt(a: i32, b: i32) -> bool = a < b;
        LeInt(a: i32, b: i32) -> bool = a <= b;
        EqLong(a: i64, b: i64) -> bool = a == b;
        NeLong(a: i64, b: i64) -> bool = a != b;
        LtLong(a: i64, b: i64) -> bool = a < b;
        LeLong(a: i64, b: i64) -> bool = a <= b;
        EqFloat(a: f32, b: f32) -> bool = a == b;
        NeFloat(a: f32, b: f32) -> bool = a != b;
        LtFloat(a: f32, b: f32) -> bool = a < b;
        LeFloat(a: f32, b: f32) -> bool = a <= b;
        EqDouble(a: f64, b: f64) -> bool = a == b;
        NeDouble(a: f64, b: f64) -> bool = a != b;
        LtDouble(a: f64, b: f64) -> bool = a < b;
        LeDouble(a: f64, b: f64) -> bool = a <= b;
        EqRef(a: Address, b: Address) -> bool = a == b;
        NeRef(a: Address, b: Address) -> bool = a != b;
    }
}

impl Binary {
    /// Whether a right operand of zero is an error.
    pub fn divides(self) -> bool {
        matches!(self, Binary::DivInt | Binary::RemInt | Binary::DivLong | Binary::RemLong)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn binary<A: Word, B: Word, R: Word>(op: Binary, a: A, b: B) -> R {
        assert_eq!((op.operands(), op.result()), ([A::REP, B::REP], R::REP));
        R::from_word(op.apply(a.to_word(), b.to_word()))
    }

    #[test]
    fn integers_wrap_and_shift_counts_are_masked() {
        assert_eq!(binary::<_, _, i32>(Binary::DivInt, i32::MIN, -1), i32::MIN);
        assert_eq!(binary::<_, _, i64>(Binary::RemLong, i64::MIN, -1i64), 0);
        assert_eq!(binary::<_, _, i32>(Binary::ShlInt, 1, 33), 2);
        assert_eq!(binary::<_, _, i64>(Binary::UshrLong, -8i64, -1), 1);
    }

    #[test]
    fn min_and_max_are_javas() {
        assert_eq!(binary::<_, _, f64>(Binary::MinDouble, 0.0, -0.0).to_bits(), (-0.0f64).to_bits());
        assert_eq!(binary::<_, _, f64>(Binary::MaxDouble, -0.0, 0.0).to_bits(), 0);
        assert!(binary::<_, _, f64>(Binary::MinDouble, 1.0, f64::NAN).is_nan());
        assert!(binary::<_, _, f32>(Binary::MaxFloat, -f32::NAN, 1.0f32).is_nan());
    }

    #[test]
    fn an_int_is_sign_extended_in_its_word() {
        assert_eq!(Unary::IntToByte.apply(200), -56i64 as u64);
        assert_eq!(Unary::IntToChar.apply(-1i64 as u64), 65535);
        assert_eq!(Unary::DoubleToInt.apply((-1e300f64).to_bits()), i32::MIN as i64 as u64);
    }
}
