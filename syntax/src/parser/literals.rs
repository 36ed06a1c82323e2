//! The values of literals.

use super::Parser;
use crate::ast::{ExprKind, Literal, Number, NumberTarget, Text};
use crate::lexer::Kind;
use crate::{Name, known, unescape};

impl Parser<'_> {
    /// Whether a literal is next, counting a minus sign as part of a number.
    pub(super) fn at_literal(&self) -> bool {
        self.kind.is_literal() || (self.at_word(known::MINUS) && self.peek(1).kind.is_number())
    }

    /// A `Literal` or a `Number`.
    pub(super) fn literal(&mut self) -> ExprKind {
        let start = self.start();
        let negative = self.eat_word(known::MINUS);
        let token = self.bump();
        let text = self.text_of(token);
        let value = match token.kind {
            Kind::Integer => without_separators(text).and_then(|digits| whole_number(&digits, negative)),
            Kind::Decimal => without_separators(text).and_then(|digits| decimal_number(&digits, negative)),
            Kind::Char => character(&text[1..text.len() - 1]).map(ExprKind::Literal),
            Kind::String => unescape(&text[1..text.len() - 1].into()).map(Literal::String).map(ExprKind::Literal),
            Kind::MultilineString => Ok(ExprKind::Literal(Literal::String(text[3..text.len() - 3].into()))),
            Kind::True | Kind::False => Ok(ExprKind::Literal(Literal::Boolean(token.kind == Kind::True))),
            _ => Ok(ExprKind::Literal(Literal::Null)),
        };
        value.unwrap_or_else(|message| {
            self.error(self.span_from(start), message);
            ExprKind::Error
        })
    }

    /// A literal where no type is expected of it.
    pub(super) fn plain_literal(&mut self) -> Option<Literal> {
        let start = self.start();
        match self.literal() {
            ExprKind::Literal(literal) => Some(literal),
            ExprKind::Number(number) => number.literal(NumberTarget::Other).or_else(|| {
                self.error(self.span_from(start), "this number is too large for an Int; add `L` to make it a Long");
                None
            }),
            _ => None,
        }
    }

    /// The interpolator, the parts, and what `argument` parses between them.
    pub(super) fn interpolation<T>(&mut self, mut argument: impl FnMut(&mut Self) -> T) -> (Name, Vec<Text>, Vec<T>) {
        let interpolator = self.bump().name;
        let (mut parts, mut args) = (Vec::new(), Vec::new());
        while self.kind == Kind::StringPart {
            let part = self.bump();
            parts.push(without_dollar_escapes(self.text_of(part)));
            if !self.text[part.end as usize..].starts_with('$') {
                break;
            }
            args.push(argument(self));
        }
        parts.resize(args.len() + 1, Text::default());
        (interpolator, parts, args)
    }
}

fn without_dollar_escapes(part: &str) -> Text {
    let mut escaping = false;
    let kept = part.encode_utf16().filter(|&unit| {
        escaping = !escaping && unit == u16::from(b'$');
        !escaping
    });
    Text(kept.collect::<Vec<u16>>().into())
}

fn character(text: &str) -> Result<Literal, String> {
    match *unescape(&text.into())?.0 {
        [unit] => Ok(Literal::Char(unit)),
        _ => Err("this does not fit in one Char, which holds 16 bits; write it as a string".into()),
    }
}

fn without_separators(number: &str) -> Result<std::borrow::Cow<'_, str>, String> {
    if !number.contains('_') {
        return Ok(number.into());
    }
    let radix = if number.starts_with("0x") || number.starts_with("0X") { 16 } else { 10 };
    if !number.split('_').skip(1).all(|group| group.is_empty() || group.starts_with(|c: char| c.is_digit(radix)))
        || number.ends_with('_')
    {
        return Err("a `_` in a number must stand between digits".into());
    }
    Ok(number.replace('_', "").into())
}

fn whole_number(text: &str, negative: bool) -> Result<ExprKind, String> {
    let digits = text.trim_end_matches(['l', 'L']);
    let is_long = digits.len() < text.len();
    let (radix, digits) = match digits.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &digits[2..]),
        [b'0', b'b' | b'B', ..] => (2, &digits[2..]),
        _ => (10, digits),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(format!("`{text}` is not a number in base {radix}"));
    }
    // Hexadecimal and binary numbers spell bits, so they may set the sign bit.
    let limit =
        |bits: u32| if radix == 10 { (1 << (bits - 1)) - u64::from(!negative) } else { u64::MAX >> (64 - bits) };
    let magnitude = u64::from_str_radix(digits, radix).ok().filter(|&magnitude| magnitude <= limit(64));
    let magnitude = magnitude.ok_or("this number is too large for a Long")?;
    let long = if negative { (magnitude as i64).wrapping_neg() } else { magnitude as i64 };
    let int = (magnitude <= limit(32)).then_some(long as i32);
    Ok(match int {
        _ if is_long => ExprKind::Literal(Literal::Long(long)),
        Some(int) if i64::from(int) == long => ExprKind::Literal(Literal::Int(int)),
        _ => ExprKind::Number(Number::Whole { int, long }),
    })
}

fn decimal_number(text: &str, negative: bool) -> Result<ExprKind, String> {
    let digits = text.trim_end_matches(['f', 'F', 'd', 'D']);
    let (Ok(float), Ok(double)) = (digits.parse::<f32>(), digits.parse::<f64>()) else {
        return Err(format!("`{text}` is not a number"));
    };
    let is_float = text.ends_with(['f', 'F']);
    let (magnitude, type_name) = if is_float { (f64::from(float), "Float") } else { (double, "Double") };
    let is_zero =
        digits.bytes().take_while(|byte| !matches!(byte, b'e' | b'E')).all(|byte| matches!(byte, b'0' | b'.'));
    if magnitude.is_infinite() {
        return Err(format!("this number is too large for a {type_name}"));
    } else if magnitude == 0.0 && !is_zero {
        return Err(format!("this number is too small for a {type_name}"));
    }
    let (float, double) = if negative { (-float, -double) } else { (float, double) };
    Ok(if is_float {
        ExprKind::Literal(Literal::Float(float))
    } else if digits.len() < text.len() {
        ExprKind::Literal(Literal::Double(double))
    } else {
        ExprKind::Number(Number::Decimal { float, double })
    })
}
