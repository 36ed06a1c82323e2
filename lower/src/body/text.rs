//! String concatenation.

use riser_nodes::Op;
use riser_shapes::{Kind, Rep};
use riser_typer::{Expr, ExprKind, Literal};

use super::{Builder, Dest, STRING, Value};
use crate::Lowered;

const CONCAT: &str = "riser.natives.Strings.concat";

impl Builder<'_> {
    pub(super) fn concat(&mut self, all: &[Expr], dest: Option<Dest>) -> Lowered<Value> {
        let mut parts = Vec::new();
        let mut pending: Vec<_> = all.iter().rev().collect();
        while let Some(part) = pending.pop() {
            match &part.kind {
                ExprKind::Concat(inner) => pending.extend(inner.iter().rev()),
                ExprKind::Literal(Literal::String(text)) if text.0.is_empty() => {}
                _ => parts.push(part),
            }
        }
        self.join(&parts, dest)
    }

    /// Joins by halves, so that a character is copied a logarithmic number of times.
    fn join(&mut self, parts: &[&Expr], dest: Option<Dest>) -> Lowered<Value> {
        match parts {
            [] => Ok(self.text_constant("")),
            [only] => {
                let value = self.value(only)?;
                Ok(if matches!(only.kind, ExprKind::Literal(Literal::String(_))) { value } else { self.text(value) })
            }
            _ => {
                let dst = self.target(STRING, dest.filter(|dest| self.has_kind(*dest, STRING)));
                self.scoped(|this| {
                    let (first, second) = parts.split_at(parts.len().div_ceil(2));
                    let first = this.join(first, None)?;
                    let second = this.join(second, None)?;
                    let args = Box::new([this.in_slot(first), this.in_slot(second)]);
                    this.code.emit(Op::Native { dst, name: CONCAT.into(), args });
                    Ok(())
                })?;
                Ok(self.read(dst))
            }
        }
    }

    /// The text of a value, which is never null, in a slot of its own.
    pub(super) fn text(&mut self, value: Value) -> Value {
        let (name, value) = match value.kind {
            Kind::Prim(Rep::Unit) => return self.text_constant("()"),
            Kind::Prim(Rep::Boolean) => {
                let slot = self.in_slot(value);
                return self.helper("Texts.ofBoolean", [slot], STRING, None);
            }
            Kind::Prim(Rep::Char) => ("riser.natives.Strings.ofChar", value),
            Kind::Prim(Rep::Float) => ("riser.natives.Numbers.floatText", value),
            Kind::Prim(Rep::Double) => ("riser.natives.Numbers.doubleText", value),
            Kind::Prim(_) => ("riser.natives.Numbers.longText", self.convert_number(value, Rep::Long)),
            STRING => return self.string_or_null(value),
            Kind::Ref(_) => {
                let slot = self.pass(value, Kind::ANY);
                return self.helper("Texts.ofReference", [slot], STRING, None);
            }
            Kind::Param(_) => return self.generic_helper("Values.text", &[value], STRING, None),
        };
        let args = Box::new([self.in_slot(value)]);
        self.compute(STRING, None, |dst| Op::Native { dst, name: name.into(), args })
    }

    fn string_or_null(&mut self, value: Value) -> Value {
        let (dst, present) = (self.code.slot(STRING), self.code.label());
        self.deliver(value, Dest::Slot(dst));
        self.code.emit_guard(|yes| Op::IsNull { value: dst, yes, no: present });
        self.code.emit(Op::Text { dst, text: "null".encode_utf16().collect() });
        self.code.bind(present);
        self.read(dst)
    }

    fn text_constant(&mut self, text: &str) -> Value {
        self.compute(STRING, None, |dst| Op::Text { dst, text: text.encode_utf16().collect() })
    }

    /// A native's signature is the kinds of its slots, so a wider destination will not do.
    pub(super) fn has_kind(&self, dest: Dest, kind: Kind) -> bool {
        matches!(dest, Dest::Slot(slot) if self.code.kind(slot) == kind)
    }
}
