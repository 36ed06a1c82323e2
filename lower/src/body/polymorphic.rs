//! The type arguments of a polymorphic function, for `riser.reflect`.
//!
//! `[T] => (x: T) => ...` is an ordinary closure, and holds a `T` by a reference. If its code can see what `T` is, its
//! class has `T` as a last type parameter. That is unknown in the object that the literal makes, and a call goes to a
//! copy that has the argument. With several parameters there is a copy for each, which shifts the earlier ones along.

use riser_nodes::{Body, Callee, LinkError, Op};
use riser_shapes::{ClassId, Kind, Types};
use riser_typer::{Expr, Type};

use super::{Builder, Dest, Value};
use crate::erasure::Env;
use crate::functions::Function;
use crate::{Lowered, Lowerer};

impl Builder<'_> {
    /// A polymorphic function, with its next type argument.
    pub(super) fn instantiated(&mut self, function: &Expr, argument: Type, dest: Option<Dest>) -> Lowered<Value> {
        if !self.cx.reflects() {
            return self.value(function);
        }
        let (function, argument) = (self.slot_as(function, Kind::ANY)?, self.argument_node(argument));
        let (callee, argument) =
            (self.cx.functions.id(Function::Helper("Exact.instantiated")), self.types.boxed(argument));
        Ok(self.emit_call(Callee::Static(callee), &[argument], vec![function], Kind::ANY, dest))
    }
}

/// The method that makes a closure's copy. Its one type parameter is the next argument.
pub(super) fn instantiation(cx: &mut Lowerer, types: &mut Types, class: ClassId) -> Lowered<Body> {
    let closure = cx.classes.closure(class).ok_or_else(|| LinkError(format!("class {} is no closure", class.0)))?;
    let (scope, at) = (&closure.scope, cx.instantiator()?);
    let (own, origin) = (cx.member_kinds(at), cx.origin(scope.class, scope.member, ""));
    let mut this = Builder::new(cx, types, Env::new(&scope.env, &own.type_params), closure.expr.span);
    this.result = Kind::ANY;
    let object = this.code.slot(Kind::Ref(class));
    let kinds = scope.vars.iter().map(|&var| this.cx.var_kind(var, &this.env)).collect::<Lowered<Vec<_>>>()?;
    let fields = this.fields_of(object, class, &kinds).into();
    let mut args = this.own_arguments(0);
    args.remove(scope.env.len() - this.cx.own_type_params(&closure));
    let ty = this.types.applied(class, &args);
    let copy = this.compute(Kind::Ref(class), None, |dst| Op::New { dst, ty, fields });
    this.deliver(copy, Dest::Return);
    Ok(this.finish_hidden(origin, class))
}
