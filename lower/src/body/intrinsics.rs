//! The library's `@native` methods. Some are nodes, and the rest are Rust functions that the engine finds by name.

use riser_nodes::{Binary, Label, Op, Slot, Unary};
use riser_shapes::{Kind, Rep};
use riser_typer::{Call, Expr, Flags, Type};

use super::reflection::ExactTest;
use super::sites::{Arguments, Use};
use super::{ARRAY, Builder, Dest, Value};
use crate::Lowered;
use crate::erasure::storage_for;

const UNBOXED: &str = "riser.runtime.Unboxed.";
const COPY: &str = "riser.natives.Objects.copy";

/// Each name has one operation for each type that it is overloaded for.
const UNARY: [(&str, &[Unary]); 15] = [
    ("Math.abs", &[Unary::AbsInt, Unary::AbsLong, Unary::AbsFloat, Unary::AbsDouble]),
    ("Math.sqrt", &[Unary::Sqrt]),
    ("Math.floor", &[Unary::Floor]),
    ("Math.ceil", &[Unary::Ceil]),
    ("Math.rint", &[Unary::Rint]),
    ("Integer.bitCount", &[Unary::BitCountInt]),
    ("Integer.numberOfLeadingZeros", &[Unary::LeadingZerosInt]),
    ("Integer.numberOfTrailingZeros", &[Unary::TrailingZerosInt]),
    ("Long.bitCount", &[Unary::BitCountLong]),
    ("Long.numberOfLeadingZeros", &[Unary::LeadingZerosLong]),
    ("Long.numberOfTrailingZeros", &[Unary::TrailingZerosLong]),
    ("Float.floatToRawIntBits", &[Unary::FloatToBits]),
    ("Float.intBitsToFloat", &[Unary::BitsToFloat]),
    ("Double.doubleToRawLongBits", &[Unary::DoubleToBits]),
    ("Double.longBitsToDouble", &[Unary::BitsToDouble]),
];

const BINARY: [(&str, &[Binary]); 2] = [
    ("Math.min", &[Binary::MinInt, Binary::MinLong, Binary::MinFloat, Binary::MinDouble]),
    ("Math.max", &[Binary::MaxInt, Binary::MaxLong, Binary::MaxFloat, Binary::MaxDouble]),
];

/// The operation that a method in `java.lang` is, for the kind of its first operand.
fn find<T: Copy>(table: &[(&str, &[T])], name: &str, operand: &Value, takes: impl Fn(T) -> Rep) -> Option<T> {
    let name = name.strip_prefix("java.lang.")?;
    let (_, all) = table.iter().find(|(known, _)| *known == name)?;
    all.iter().copied().find(|&op| Kind::Prim(takes(op)) == operand.kind)
}

impl Builder<'_> {
    pub(super) fn native(&mut self, receiver: Option<Value>, using: Use<'_>, dest: Option<Dest>) -> Lowered<Value> {
        if !self.cx.has(using.member, Flags::LIBRARY) {
            return self.fail("native methods are not supported");
        }
        let name = self.cx.typer.qualified_name(using.member);
        if let Some(name) = name.strip_prefix(UNBOXED) {
            return self.unboxed(name, using, dest);
        }
        let site = self.site(using);
        let args = self.arguments(&site, using.args)?;
        if let Some(receiver) = receiver.filter(|_| !self.cx.is_module(self.cx.owner(using.member))) {
            let slots: Vec<_> = std::iter::once(receiver).chain(args).map(|value| self.in_slot(value)).collect();
            return self.access(&name, &slots, site.result, dest);
        }
        if let [operand] = args.as_slice()
            && let Some(op) = find(&UNARY, &name, operand, |op| op.operands()[0])
        {
            return Ok(self.apply_unary(op, operand.clone()));
        }
        if let [left, right] = args.as_slice()
            && let Some(op) = find(&BINARY, &name, left, |op| op.operands()[0])
        {
            return Ok(self.apply_binary(op, left.clone(), right.clone()));
        }
        let args = args.into_iter().map(|value| self.in_slot(value)).collect();
        let dest = dest.filter(|&dest| self.has_kind(dest, site.result));
        Ok(self.compute(site.result, dest, |dst| Op::Native { dst, name: name.into(), args }))
    }

    /// The native methods of arrays and strings.
    fn access(&mut self, name: &str, slots: &[Slot], result: Kind, dest: Option<Dest>) -> Lowered<Value> {
        Ok(match (name, slots) {
            ("scala.Array.length" | "java.lang.String.length", &[of]) => {
                self.compute(result, dest, |dst| Op::Length { dst, of })
            }
            ("scala.Array.apply", &[array, index]) => {
                self.compute(result, dest, |dst| Op::GetElement { dst, array, index })
            }
            ("scala.Array.update", &[array, index, value]) => {
                self.code.emit(Op::SetElement { array, index, value });
                Value::UNIT
            }
            ("scala.Array.clone", &[array]) => {
                self.compute(Kind::ANY, None, |dst| Op::Native { dst, name: COPY.into(), args: Box::new([array]) })
            }
            ("java.lang.String.charAt", &[text, index]) => {
                self.compute(result, dest, |dst| Op::CharAt { dst, text, index })
            }
            _ => return self.fail(format!("`{name}` cannot be native")),
        })
    }

    /// The methods of `riser.runtime.Unboxed`, which act on the representation of their type argument.
    fn unboxed(&mut self, name: &str, using: Use<'_>, dest: Option<Dest>) -> Lowered<Value> {
        let (&[ty], Arguments::Trees(args)) = (using.type_args, using.args) else {
            return self.fail(format!("`Unboxed.{name}` must be called directly"));
        };
        let kind = self.kind(ty);
        match (name, args) {
            ("zero", []) => Ok(Value::zero(kind)),
            ("cast", [operand]) => {
                let value = self.value(operand)?;
                Ok(self.coerce_into(value, kind, dest))
            }
            ("array", [length]) => {
                let (element, length) = (storage_for(self.types, kind), self.slot_as(length, Kind::INT)?);
                Ok(self.compute(ARRAY, dest, |dst| Op::NewArray { dst, element, length }))
            }
            ("instantiated", [function]) => self.instantiated(function, ty, dest),
            ("exactArray", [length]) => self.exact_array(ty, length, dest),
            _ => self.truth(dest, |this, yes, no| this.branch_on_representation(name, ty, args, yes, no)),
        }
    }

    /// Whether a call is one of the tests of `Unboxed`. As a branch, such a test folds in each instantiation.
    pub(super) fn representation_test(&self, call: &Call) -> Option<&'static str> {
        let name = self.cx.has(call.member, Flags::NATIVE).then(|| self.cx.typer.qualified_name(call.member))?;
        ["fits", "isReference", "passesFor"].into_iter().find(|test| name.strip_prefix(UNBOXED) == Some(test))
    }

    pub(super) fn branch_on_representation(
        &mut self,
        name: &str,
        ty: Type,
        args: &[Expr],
        yes: Label,
        no: Label,
    ) -> Lowered {
        let kind = self.kind(ty);
        match (name, args, kind.rep()) {
            ("fits", [array], _) => {
                let (element, value) = (storage_for(self.types, kind), self.slot_as(array, Kind::ANY)?);
                self.code.emit(Op::IsInstance { value, of: self.types.array_of(element), yes, no });
            }
            ("passesFor", [value], _) if self.cx.reflects() => {
                return self.branch_on_exact(ExactTest::Is(value, ty), yes, no);
            }
            ("passesFor", [_], _) => self.code.jump(yes),
            ("isReference", [], Some(rep)) => self.code.jump(if rep == Rep::Ref { yes } else { no }),
            ("isReference", [], None) => {
                let value = self.in_slot(Value::zero(kind));
                self.code.emit(Op::IsNull { value, yes, no });
            }
            _ => return self.fail(format!("`Unboxed.{name}` cannot be native")),
        }
        Ok(())
    }
}
