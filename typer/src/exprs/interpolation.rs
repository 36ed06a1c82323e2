//! String interpolators. `s` and `raw` become concatenations, `f` a call of `String.format`, and any other a call on a
//! `StringContext`.

use riser_syntax::{Name, Span, ast};

use crate::builtins::Core;
use crate::calls::{ArgumentList, Terms, Usage};
use crate::model::*;
use crate::{Typer, known};

const PERCENT: u16 = b'%' as u16;

impl Typer {
    pub(super) fn interpolation(
        &mut self,
        interpolator: Name,
        parts: &[Text],
        args: &[ast::Expr],
        expected: Type,
        span: Span,
    ) -> Expr {
        if !matches!(interpolator, known::S | known::F | known::RAW) {
            let context = self.string_context(parts, span);
            let lists = [ArgumentList::Terms(Terms::of(args, span))];
            return self.select(context, interpolator, Usage { lists: &lists, expected, span });
        }
        let unescape =
            |part: &Text| if interpolator == known::RAW { Ok(part.clone()) } else { riser_syntax::unescape(part) };
        let parts = match parts.iter().map(unescape).collect::<Result<Vec<_>, _>>() {
            Ok(parts) => parts,
            Err(message) => return self.error(span, message),
        };
        let args: Vec<Expr> = args.iter().map(|arg| self.infer(arg)).collect();
        if interpolator == known::F {
            return self.formatted(&parts, args, span);
        }
        let mut operands = Vec::new();
        let mut args = args.into_iter();
        for part in parts {
            if !part.0.is_empty() || args.len() == 0 && operands.is_empty() {
                operands.push(self.literal(Literal::String(part), span));
            }
            operands.extend(args.next());
        }
        Expr::new(ExprKind::Concat(operands), self.string_type(), span)
    }

    pub(crate) fn string_context(&mut self, parts: &[Text], span: Span) -> Expr {
        let parts = parts.iter().map(|part| self.literal(Literal::String(part.clone()), span)).collect();
        let companion = self.core_object(Core::StringContext, span);
        self.call_member(companion, known::APPLY, &[], Some(parts))
    }

    fn formatted(&mut self, parts: &[Text], args: Vec<Expr>, span: Span) -> Expr {
        if let Some(fault) =
            parts.iter().enumerate().find_map(|(index, part)| specifier_fault(&part.to_string(), index > 0))
        {
            return self.error(span, fault);
        }
        let mut format = parts[0].0.to_vec();
        let mut values = Vec::new();
        for (arg, part) in args.into_iter().zip(&parts[1..]) {
            let conversion = conversion(&part.0);
            if conversion.is_none() {
                format.extend("%s".encode_utf16());
            }
            format.extend_from_slice(&part.0);
            values.push(self.formatted_argument(arg, conversion));
        }
        values.insert(0, self.literal(Literal::String(Text(format.into())), span));
        let companion = self.core_object(Core::String, span);
        self.call_member(companion, known::FORMAT, &[], Some(values))
    }

    /// An argument as the type that its conversion takes. What is not a primitive or a string is checked when it runs.
    fn formatted_argument(&mut self, arg: Expr, conversion: Option<char>) -> Expr {
        let primitive = self.primitive_of(arg.ty);
        let is_known = primitive.is_some() || self.is_instance_of(arg.ty, Core::String);
        match (conversion, primitive) {
            (Some('e' | 'E' | 'f' | 'g' | 'G' | 'a' | 'A'), Some(Primitive::Float)) => arg,
            (Some('e' | 'E' | 'f' | 'g' | 'G' | 'a' | 'A'), _) if is_known => {
                self.adapt(arg, Type::of(Primitive::Double))
            }
            (Some('d' | 'x' | 'X' | 'o'), Some(Primitive::Byte | Primitive::Short | Primitive::Long)) => arg,
            (Some('d' | 'x' | 'X' | 'o'), _) if is_known => self.adapt(arg, Type::INT),
            _ => arg,
        }
    }
}

/// The letter of the specifier that a part starts with, if that specifier is for the argument before it.
fn conversion(part: &[u16]) -> Option<char> {
    let [PERCENT, rest @ ..] = part else { return None };
    let letters = rest.iter().filter_map(|&unit| char::from_u32(u32::from(unit)));
    letters.into_iter().find(|c| c.is_ascii_alphabetic() || *c == '%').filter(|c| !matches!(c, '%' | 'n'))
}

/// What is wrong with the specifiers in a part of an `f` string. Only one that follows an argument can format a value.
fn specifier_fault(part: &str, follows_argument: bool) -> Option<String> {
    let mut rest = part;
    while let Some(start) = rest.find('%') {
        let is_for_argument = follows_argument && start == 0 && rest.len() == part.len();
        let after_flags = rest[start + 1..].trim_start_matches(|c: char| c.is_ascii_digit() || "-#+ ,(<.$".contains(c));
        let mut letters = after_flags.chars();
        let letter = letters.next();
        let specifier = &rest[start..rest.len() - letters.as_str().len()];
        match letter {
            Some('%' | 'n') => {}
            Some(letter) if !"bBhHsScCdoxXeEfgGaAtT".contains(letter) => {
                return Some(format!("`{specifier}` is not a format specifier"));
            }
            Some(_) if is_for_argument || specifier.contains(['<', '$']) => {}
            _ => return Some(format!("`{specifier}` follows no argument: write `%%` for a percent sign")),
        }
        rest = letters.as_str();
    }
    None
}
