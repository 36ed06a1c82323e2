//! String concatenation.

use riser_nodes::Op;
use riser_shapes::{Kind, Rep};
use riser_typer::{Expr, ExprKind, Literal};

use super::{Builder, Dest, STRING, Value};
use crate::Lowered;

/// The natives are this followed by their number of parameters, from two up to the most.
const JOIN: &str = "riser.runtime.Texts.join";
const MAX_JOINED: usize = 5;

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
        match parts[..] {
            [] => Ok(self.text_constant("")),
            [only] => self.any_operand(only, &[]).map(|value| self.text(value)),
            _ => {
                let may_change = parts.iter().any(|part| self.cx.captures.assigns_local(part));
                self.join(&parts, may_change, dest)
            }
        }
    }

    /// Joins in a balanced tree, so that a character is copied a logarithmic number of times. A single part may give
    /// null. `may_change` says whether some part assigns a var.
    fn join(&mut self, parts: &[&Expr], may_change: bool, dest: Option<Dest>) -> Lowered<Value> {
        if let [only] = parts {
            let value = self.any_operand(only, &[])?;
            return Ok(match value.kind {
                STRING if may_change => self.copy(value),
                STRING => value,
                _ => self.text(value),
            });
        }
        let dst = self.target(STRING, dest.filter(|dest| self.has_kind(*dest, STRING)));
        self.scoped(|this| {
            // The first groups are as large as one level less can join, and the rest are single parts.
            let size = MAX_JOINED.pow((parts.len() - 1).ilog(MAX_JOINED));
            let (mut rest, mut args) = (parts, Vec::new());
            while !rest.is_empty() {
                let places_left = MAX_JOINED - args.len() - 1;
                let group;
                (group, rest) = rest.split_at(rest.len().saturating_sub(places_left).clamp(1, size));
                let text = this.join(group, may_change, None)?;
                args.push(this.in_slot(text));
            }
            this.code.emit(Op::Native { dst, name: format!("{JOIN}{}", args.len()).into(), args: args.into() });
            Ok(())
        })?;
        Ok(self.read(dst))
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
