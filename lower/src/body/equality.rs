//! `==`, `eq`, `##`, and Object's own methods on values that may not be objects.
//!
//! What the kinds decide is decided here. The rest goes to the generic methods of `riser.runtime.Values`, whose type
//! tests fold in each instantiation, so a primitive is never boxed to be compared or hashed.

use riser_nodes::{Binary, Label, Op};
use riser_shapes::{self as shapes, ClassId, Kind, Rep};
use riser_typer::{BinaryOp, Expr, ExprKind, Flags, Sym, Type};

use super::arithmetic::operation;
use super::sites::{Arguments, Use};
use super::values::is_numeric;
use super::{Builder, Dest, STRING, Value};
use crate::Lowered;

/// The classes, other than Object and the boxes, whose instances may be boxed numbers.
const NUMBER_PARENTS: [&str; 3] = ["java.lang.Number", "java.lang.Comparable", "java.io.Serializable"];

impl Builder<'_> {
    pub(super) fn branch_on_identity(&mut self, left: Value, right: Value, yes: Label, no: Label) {
        if left.is_null() || right.is_null() {
            let value = self.in_slot(if left.is_null() { right } else { left });
            return self.code.emit(Op::IsNull { value, yes, no });
        }
        let (left, right) = (self.coerce(left, Kind::ANY), self.coerce(right, Kind::ANY));
        let same = self.apply_binary(Binary::EqRef, left, right);
        self.branch_on(same, yes, no);
    }

    /// `==` on two values, each with its static type.
    pub(super) fn branch_on_equality(
        &mut self,
        (left, left_type): (Value, Type),
        (right, right_type): (Value, Type),
        yes: Label,
        no: Label,
    ) -> Lowered {
        if left.is_null() || right.is_null() || self.compares_by_identity(left_type, right.kind)? {
            self.branch_on_identity(left, right, yes, no);
            return Ok(());
        }
        let equal = match (left.kind, right.kind) {
            (Kind::Prim(first), Kind::Prim(second)) => self.primitives_equal((left, first), (right, second)),
            (Kind::Ref(_), Kind::Ref(_)) if !(self.may_be_number(left_type) && self.may_be_number(right_type)) => {
                let (value, other) = (self.in_slot(left), self.in_slot(right));
                let present = self.code.label();
                self.code.emit_guard(|null| Op::IsNull { value, yes: null, no: present });
                self.code.emit(Op::IsNull { value: other, yes, no });
                self.code.bind(present);
                let equals = self.object_member("equals")?;
                self.use_member(self.read(value), Use::plain(equals, left_type, &[self.read(other)]), None)?
            }
            (Kind::Param(_), _) if left.kind == right.kind => {
                self.generic_helper("Values.equalAlike", &[left, right], Kind::BOOLEAN, None)
            }
            _ => self.generic_helper("Values.equal", &[left, right], Kind::BOOLEAN, None),
        };
        self.branch_on(equal, yes, no);
        Ok(())
    }

    fn primitives_equal(&mut self, (left, first): (Value, Rep), (right, second): (Value, Rep)) -> Value {
        let are_numbers = is_numeric(first) && is_numeric(second);
        let rep = if are_numbers { first.max(second).max(Rep::Int) } else { first };
        match operation(BinaryOp::Equal, rep).filter(|_| are_numbers || first == second) {
            Some(op) => {
                let (left, right) = (self.convert_number(left, rep), self.convert_number(right, rep));
                self.apply_binary(op, left, right)
            }
            None => Value::constant(first == second),
        }
    }

    /// Whether a value of this type equals only itself, among references of the other kind.
    fn compares_by_identity(&mut self, ty: Type, other: Kind) -> Lowered<bool> {
        let (Kind::Ref(other), Some(class)) = (other, self.cx.class_of(ty)) else { return Ok(false) };
        if !self.cx.is_final_class(class) {
            return Ok(false);
        }
        let equals = self.object_member("equals")?;
        if self.known_target(equals, ty) == Some(equals) {
            return Ok(true);
        }
        if self.cx.typer.qualified_name(class) != "scala.collection.immutable.Nil" {
            return Ok(false);
        }
        let list = self.cx.required_class("scala.collection.immutable.List")?;
        let list = self.cx.class_id(list);
        Ok(self.cx.is_subclass(other, list))
    }

    /// Whether an expression names an enum's case that has no parameters, and the enum leaves `equals` alone.
    pub(super) fn is_unique_enum_value(&mut self, expr: &Expr) -> Lowered<bool> {
        let ExprKind::Call(call) = &expr.kind else { return Ok(false) };
        if !self.cx.typer.symbol(call.member).flags.has_all(Flags::ENUM | Flags::CASE) {
            return Ok(false);
        }
        let (equals, ty) = (self.object_member("equals")?, self.cx.typer.type_of(call.member));
        // A case that mixes in a trait has an intersection type, and is left to its own `equals`.
        let class = self.cx.class_of(ty).filter(|&class| {
            let own = self.cx.typer.base_type(ty, class);
            own.is_some_and(|own| self.cx.typer.conforms(own, ty))
        });
        Ok(class.is_some_and(|class| self.cx.typer.implementation(class, equals, None) == Some(equals)))
    }

    /// Whether a value of this type may equal a number of another class.
    fn may_be_number(&mut self, ty: Type) -> bool {
        let Some(class) = self.cx.class_of(ty) else { return true };
        let id = self.cx.class_id(class);
        let is_named = |sym: Sym, paths: &[&str]| {
            let name = self.cx.typer.name(sym);
            paths.iter().any(|path| path.ends_with(name) && self.cx.typer.qualified_name(sym) == *path)
        };
        if id == ClassId::OBJECT || id.unboxed().is_some() || is_named(class, &NUMBER_PARENTS) {
            return true;
        }
        let Some(number) = self.cx.typer.find_class(NUMBER_PARENTS[0]) else { return false };
        self.cx.bases(class).contains(&number)
    }

    pub(super) fn object_member(&mut self, name: &str) -> Lowered<Sym> {
        let object = self.cx.required_class("java.lang.Object")?;
        self.cx.required_member(object, name)
    }

    /// `##`.
    pub(super) fn hash(&mut self, operand: &Expr, dest: Option<Dest>) -> Lowered<Value> {
        let value = self.value(operand)?;
        let name = match value.kind {
            Kind::Prim(Rep::Long) => "Values.longHash",
            Kind::Prim(Rep::Float) => "Values.floatHash",
            Kind::Prim(Rep::Double) => "Values.doubleHash",
            Kind::Prim(rep) => return Ok(self.hash_code(value, rep, dest)),
            Kind::Ref(_) | Kind::Param(_) => return Ok(self.generic_helper("Values.hash", &[value], Kind::INT, dest)),
        };
        let slot = self.in_slot(value);
        Ok(self.helper(name, [slot], Kind::INT, dest))
    }

    fn hash_code(&mut self, value: Value, rep: Rep, dest: Option<Dest>) -> Value {
        let name = match rep {
            Rep::Unit => return Value::constant(0),
            Rep::Boolean => "Values.booleanCode",
            Rep::Long => "Values.longCode",
            Rep::Float => "Values.floatCode",
            Rep::Double => "Values.doubleCode",
            _ => return self.convert_number(value, Rep::Int),
        };
        let slot = self.in_slot(value);
        self.helper(name, [slot], Kind::INT, dest)
    }

    /// Uses one of Object's members without a box, if the receiver would need one and the member does not.
    pub(super) fn use_object_member(
        &mut self,
        receiver: &Value,
        using: Use<'_>,
        dest: Option<Dest>,
    ) -> Lowered<Option<Value>> {
        if self.cx.typer.name(using.member) == "getClass"
            && let Kind::Prim(rep) = self.kind(using.on)
        {
            return Ok(Some(self.class_object(shapes::Type::of(rep), dest)));
        }
        let receiver = receiver.clone();
        Ok(Some(match (receiver.kind, self.cx.typer.name(using.member), using.args) {
            (Kind::Ref(_), ..) => return Ok(None),
            (Kind::Prim(rep), "hashCode", _) => self.hash_code(receiver, rep, dest),
            (Kind::Param(_), "hashCode", _) => self.generic_helper("Values.code", &[receiver], Kind::INT, dest),
            (Kind::Prim(_), "toString", _) => self.text(receiver),
            (Kind::Param(_), "toString", _) => self.generic_helper("Values.show", &[receiver], STRING, dest),
            (_, "equals", Arguments::Trees([other])) => {
                let other = self.value(other)?;
                self.generic_helper("Values.identical", &[receiver, other], Kind::BOOLEAN, dest)
            }
            _ => return Ok(None),
        }))
    }
}
