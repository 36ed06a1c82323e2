//! Tail calls that change their exact type arguments, in constant stack. `recursion` says which methods have them.
//!
//! Such a method's code is its *step*. Where a step would call the method as its last act, it returns a *bounce*: an
//! object with the arguments in its fields and the environment in its shape, whose one method calls the step with them.
//! The method itself calls the step, and then runs bounces until it gets something else.

use std::sync::Arc;

use riser_nodes::{Body, Callee, LinkError, Op, Origin, Slot};
use riser_shapes::{self as shapes, ClassId, FieldId, Kind, TypeList, Types};
use riser_typer::{Flags, Sym};

use super::{Builder, Dest, Value};
use crate::captures::ScopeKey;
use crate::erasure::{Env, Nodes, argument_for};
use crate::functions::Function;
use crate::{Lowered, Lowerer};

const BOUNCE: &str = "riser.runtime.Bounce";

/// The class of the bounces that one call makes. Its type parameters are those of the frame that the call is in.
pub(crate) struct Bounce {
    pub(crate) parent: Sym,
    pub(crate) env: Vec<Sym>,
    pub(crate) fields: Vec<Kind>,
    method: Sym,
    step: Callee,
    type_args: TypeList,
    origin: Origin,
}

impl Builder<'_> {
    /// The method whose bounces this frame may give to `dest`.
    pub(super) fn bouncing_into(&self, dest: Option<Dest>) -> Option<Sym> {
        self.bouncing.filter(|_| dest == Some(Dest::Return) && self.tries == 0)
    }

    /// Returns a bounce in place of a call, if that is a tail call of the method at hand.
    pub(super) fn bounce(
        &mut self,
        callee: Callee,
        type_args: TypeList,
        args: &[Slot],
        dest: Option<Dest>,
    ) -> Option<Value> {
        let method = self.bouncing_into(dest)?;
        let (Callee::Static(id) | Callee::Final(id)) = callee else { return None };
        self.cx.functions.function(id).filter(|function| function.method() == Some(method))?;
        let step = self.cx.functions.id(Function::Step(id));
        let bounce = Bounce {
            parent: self.cx.required_class(BOUNCE).ok()?,
            env: self.env.params().to_vec(),
            fields: args.iter().map(|&slot| self.code.kind(slot)).collect(),
            method,
            step: if matches!(callee, Callee::Final(_)) { Callee::Final(step) } else { Callee::Static(step) },
            type_args,
            origin: Origin {
                hidden: true,
                ..self.cx.origin(self.cx.typer.symbols().enclosing_class(method)?, method, "")
            },
        };
        let class = self.cx.classes.add_bounce(bounce);
        let env = self.own_arguments(0);
        let ty = self.types.applied(class, &env);
        let fields = (0..).zip(args).map(|(index, &slot)| (FieldId { class, index }, slot)).collect();
        let made = self.compute(Kind::Ref(class), None, |dst| Op::New { dst, ty, fields });
        self.leave(made);
        Some(Value::NULL)
    }

    /// The nodes that pass on this frame's environment, from a position on.
    pub(super) fn own_arguments(&mut self, first: u16) -> Nodes {
        (first..self.env.size()).map(|index| argument_for(self.types, Kind::Param(index))).collect()
    }
}

/// The method that callers see, given its step.
pub(super) fn driver(
    cx: &mut Lowerer,
    types: &mut Types,
    (function, method): (Function, Sym),
    step: Body,
) -> Lowered<Body> {
    let (declared, span) = (cx.member_kinds(method), cx.typer.symbol(method).span);
    let around = match cx.captures.scope(ScopeKey::Declared(method)) {
        Some(scope) if cx.has(method, Flags::LOCAL) => scope.env.clone(),
        _ => cx.class_env(cx.owner(method)),
    };
    let class = cx.required_class(BOUNCE)?;
    let (run, own) = (cx.required_member(class, "run")?, cx.functions.id(function));
    let (class, run, first) =
        (cx.class_id(class), cx.functions.selector(run, None), cx.functions.id(Function::Step(own)));

    let mut this = Builder::new(cx, types, Env::new(&around, &declared.type_params), span);
    this.result = this.env.kind(declared.result);
    let args = step.slots[..step.params as usize].iter().map(|&kind| this.code.slot(kind)).collect();
    let (callee, type_args) = match step.owner {
        Some(_) => (Callee::Final(first), this.own_arguments(around.len() as u16)),
        None => (Callee::Static(first), this.own_arguments(0)),
    };
    let (latest, done) = (this.code.slot(Kind::ANY), this.code.label());
    this.emit_call(callee, &type_args, args, Kind::ANY, Some(Dest::Slot(latest)));
    let (top, of) = (this.code.start_loop(), this.types.class(class, TypeList::EMPTY));
    this.code.emit_guard(|yes| Op::IsInstance { value: latest, of, yes, no: done });
    let bounce = this.pass(this.read(latest), Kind::Ref(class));
    this.emit_call(Callee::Virtual(run), &[], vec![bounce], Kind::ANY, Some(Dest::Slot(latest)));
    this.code.jump(top);
    this.code.bind(done);
    this.deliver(this.read(latest), Dest::Return);
    let (slots, stmts) = this.code.finish();
    Ok(Body { origin: Origin { hidden: true, ..step.origin }, slots, stmts, result: this.result, ..step })
}

/// The method of a bounce.
pub(super) fn run(cx: &mut Lowerer, types: &mut Types, class: ClassId) -> Lowered<Body> {
    let bounce: Arc<Bounce> =
        cx.classes.bounce(class).ok_or_else(|| LinkError(format!("class {} is no bounce", class.0)))?;
    let span = cx.typer.symbol(bounce.method).span;
    let mut this = Builder::new(cx, types, Env::new(&bounce.env, &[]), span);
    this.result = Kind::ANY;
    let object = this.code.slot(Kind::Ref(class));
    let args = this.fields_of(object, class, &bounce.fields).into_iter().map(|(_, slot)| slot).collect();
    let type_args: Vec<shapes::Type> = this.types.items(bounce.type_args).to_vec();
    let value = this.emit_call(bounce.step, &type_args, args, Kind::ANY, None);
    this.deliver(value, Dest::Return);
    Ok(this.finish_hidden(bounce.origin.clone(), class))
}
