//! Blocks, conditions, loops, exceptions, and the ways out of a method.

use riser_nodes::{self as nodes, Label, Op, Slot};
use riser_shapes::{self as shapes, ClassId, Kind};
use riser_typer::{Case, Expr, ExprKind, Primitive, Statement, Sym, UnaryOp};

use super::{Builder, Dest, THROWABLE, Value};
use crate::Lowered;
use crate::captures::Var;
use crate::erasure::argument_for;
use crate::functions::Function;

/// A `finally` around the code at hand. Its code exists once: whoever leaves the `try` says why, and jumps to it.
pub(super) struct Finalizer {
    entry: Label,
    is_returning: Slot,
    returned: Slot,
    has_returns: bool,
}

impl Builder<'_> {
    pub(super) fn statements(&mut self, statements: &[Statement]) -> Lowered {
        for statement in statements {
            if let Statement::Declare(sym) = *statement
                && self.cx.is_lazy(sym)
            {
                self.declare_lazy(sym)?;
            }
        }
        statements.iter().try_for_each(|statement| match statement {
            Statement::Expr(expr) => self.lower(expr, Dest::Discard),
            Statement::Define(sym, value) => self.define_local(*sym, value),
            Statement::Declare(_) => Ok(()),
        })
    }

    /// Goes to one of two later labels, as a Boolean expression says.
    pub(super) fn branch(&mut self, condition: &Expr, yes: Label, no: Label) -> Lowered {
        self.at(condition.span, |this| {
            this.scoped(|this| match &condition.kind {
                _ if this.is_region(condition) => this.value(condition).map(|value| this.branch_on(value, yes, no)),
                _ if let Some(test) = this.exact_test(condition) => this.branch_on_exact(test, yes, no),
                ExprKind::Unary(UnaryOp::Not, Primitive::Boolean, operand) => this.branch(operand, no, yes),
                ExprKind::If(first, when_true, when_false) => {
                    let labels = [(); 2].map(|()| this.code.label());
                    this.branch(first, labels[0], labels[1])?;
                    labels.into_iter().zip([when_true, when_false]).try_for_each(|(label, rest)| {
                        this.code.bind(label);
                        this.branch(rest, yes, no)
                    })
                }
                ExprKind::Block(statements, last) => {
                    this.statements(statements)?;
                    this.branch(last, yes, no)
                }
                ExprKind::Equals(left, right) => {
                    let first = this.operand(left, std::slice::from_ref(right))?;
                    let second = this.value(right)?;
                    if this.is_unique_enum_value(right)? && this.cx.class_of(left.ty) == this.cx.class_of(right.ty) {
                        this.branch_on_identity(first, second, yes, no);
                        return Ok(());
                    }
                    this.branch_on_equality((first, left.ty), (second, right.ty), yes, no)
                }
                ExprKind::Same(left, right) => {
                    let first = this.operand(left, std::slice::from_ref(right))?;
                    let second = this.value(right)?;
                    this.branch_on_identity(first, second, yes, no);
                    Ok(())
                }
                ExprKind::InstanceOf(operand, ty) => {
                    let value = this.value(operand)?;
                    let value = this.in_slot(value);
                    this.branch_on_type(value, *ty, yes, no);
                    Ok(())
                }
                ExprKind::Call(call)
                    if let (Some(name), &[ty]) = (this.representation_test(call), call.type_args.as_slice()) =>
                {
                    this.branch_on_representation(name, ty, &call.args, yes, no)
                }
                _ => {
                    let value = this.value(condition)?;
                    this.branch_on(value, yes, no);
                    Ok(())
                }
            })
        })
    }

    pub(super) fn branch_on(&mut self, condition: Value, yes: Label, no: Label) {
        let condition = self.coerce(condition, Kind::BOOLEAN);
        match condition.as_word() {
            Some(word) => self.code.jump(if word == 0 { no } else { yes }),
            None => self.code.emit(Op::Branch { condition: condition.expr, yes, no }),
        }
    }

    /// Goes on if the condition holds.
    pub(super) fn require(&mut self, condition: &Expr, otherwise: Label) -> Lowered {
        let next = self.code.label();
        self.branch(condition, next, otherwise)?;
        self.code.bind(next);
        Ok(())
    }

    pub(super) fn conditional(&mut self, condition: &Expr, yes: &Expr, no: &Expr, dest: Dest) -> Lowered {
        let (otherwise, end) = (self.code.label(), self.code.label());
        self.require(condition, otherwise)?;
        self.lower(yes, dest)?;
        self.code.jump(end);
        self.code.bind(otherwise);
        self.lower(no, dest)?;
        self.code.bind(end);
        Ok(())
    }

    /// A choice whose type is Nothing. A generic method that was inferred to give Nothing can still return, and then
    /// what it returned fails as erasure's cast would.
    pub(super) fn unfinishing(&mut self, choice: &Expr) -> Lowered {
        let result = self.code.slot(Kind::Ref(ClassId::NOTHING));
        self.lower(choice, Dest::Slot(result))?;
        self.code.emit(Op::Throw { exception: result });
        Ok(())
    }

    pub(super) fn while_loop(&mut self, condition: &Expr, body: &Expr) -> Lowered {
        let (top, end) = (self.code.start_loop(), self.code.label());
        self.loops += 1;
        self.require(condition, end)?;
        self.lower(body, Dest::Discard)?;
        self.loops -= 1;
        self.code.jump(top);
        self.code.bind(end);
        Ok(())
    }

    /// Runs `body`, and then `handle` if that throws. Control goes on after both.
    pub(super) fn protect(
        &mut self,
        body: impl FnOnce(&mut Self) -> Lowered,
        handle: impl FnOnce(&mut Self, Slot) -> Lowered,
    ) -> Lowered {
        let (handler, end) = (self.code.label(), self.code.label());
        let around = self.code.handler.replace(handler);
        body(self)?;
        self.code.handler = around;
        if self.code.is_used(handler) {
            self.code.jump(end);
            self.code.bind(handler);
            let dst = self.code.slot(THROWABLE);
            self.code.emit(Op::Catch { dst });
            handle(self, dst)?;
            self.code.bind(end);
        }
        Ok(())
    }

    pub(super) fn catching(&mut self, body: &Expr, cases: &[Case], dest: Dest) -> Lowered {
        if cases.is_empty() {
            return self.lower(body, dest);
        }
        let attempt = |this: &mut Self| {
            this.tries += 1;
            this.lower(body, dest)?;
            this.tries -= 1;
            Ok(())
        };
        self.protect(attempt, |this, exception| {
            this.cases(exception, cases, dest, |this| {
                this.code.emit(Op::Throw { exception });
                Ok(())
            })
        })
    }

    pub(super) fn finalizing(&mut self, body: &Expr, cases: &[Case], finalizer: &Expr, dest: Dest) -> Lowered {
        let kind = match dest {
            Dest::Discard => Kind::UNIT,
            Dest::Slot(slot) => self.code.kind(slot),
            Dest::Return => self.result,
        };
        // Each is written on only some of the ways to the finalizer, and the verifier cannot tell which.
        let [result, thrown, is_returning, returned] = [kind, THROWABLE, Kind::BOOLEAN, self.result].map(|kind| {
            let dst = self.code.slot(kind);
            self.code.emit(Op::Assign { dst, value: nodes::Expr::Zero });
            dst
        });
        let entry = self.code.label();
        self.finalizers.push(Finalizer { entry, is_returning, returned, has_returns: false });
        self.tries += 1;
        let inner = if dest == Dest::Discard { dest } else { Dest::Slot(result) };
        self.protect(
            |this| this.catching(body, cases, inner),
            |this, exception| {
                this.deliver(this.read(exception), Dest::Slot(thrown));
                Ok(())
            },
        )?;
        self.tries -= 1;
        let has_returns = self.finalizers.pop().is_some_and(|finalizer| finalizer.has_returns);

        self.code.bind(entry);
        self.lower(finalizer, Dest::Discard)?;
        let [unthrown, finished] = [(); 2].map(|()| self.code.label());
        self.code.emit_guard(|no| Op::IsNull { value: thrown, yes: unthrown, no });
        self.code.emit(Op::Throw { exception: thrown });
        self.code.bind(unthrown);
        if has_returns {
            self.code.emit_guard(|yes| Op::Branch { condition: nodes::Expr::Slot(is_returning), yes, no: finished });
            self.leave(self.read(returned));
            self.code.bind(finished);
        }
        self.deliver(self.read(result), dest);
        Ok(())
    }

    /// Returns a value of the result's kind, by way of any finalizers.
    pub(super) fn leave(&mut self, value: Value) {
        let Some(finalizer) = self.finalizers.last_mut() else {
            return self.code.emit(Op::Return { value: value.expr });
        };
        finalizer.has_returns = true;
        self.code.emit(Op::Assign { dst: finalizer.returned, value: value.expr });
        self.code.emit(Op::Assign { dst: finalizer.is_returning, value: Value::constant(true).expr });
        self.code.jump(finalizer.entry);
    }

    pub(super) fn return_from(&mut self, method: Sym, value: &Expr) -> Lowered {
        if self.method == Some(method) {
            return self.lower(value, Dest::Return);
        }
        let value = self.value(value)?;
        let kind = self.generic_kind(value.kind);
        let (value, key) = (self.pass(value, kind), self.var(Var::ReturnKey(method))?);
        let exception = self.carrying("Control.leaving", [key, value], kind, THROWABLE);
        let exception = self.in_slot(exception);
        self.code.emit(Op::Throw { exception });
        Ok(())
    }

    /// Calls a method in `riser.runtime` whose one type parameter is that of the result which an exception
    /// carries out of a closure.
    fn carrying(&mut self, name: &'static str, args: [Slot; 2], carried: Kind, result: Kind) -> Value {
        let argument = (!self.cx.erased).then(|| argument_for(self.types, carried));
        let callee = nodes::Callee::Static(self.cx.functions.id(Function::Helper(name)));
        self.emit_call(callee, argument.as_slice(), args.into(), result, None)
    }

    /// The whole body of a method, whose parameters are in place.
    pub(super) fn method_body(&mut self, method: Sym, params: Vec<Slot>, body: &Expr) -> Lowered {
        self.method = Some(method);
        if self.cx.bounces(method) {
            (self.bouncing, self.result) = (Some(method), Kind::ANY);
        }
        if !self.cx.captures.is_captured(Var::ReturnKey(method)) {
            return self.looping_body(method, params, body);
        }
        let key = self.code.slot(Kind::ANY);
        self.code.emit(Op::New { dst: key, ty: shapes::Type::OBJECT, fields: Box::new([]) });
        self.vars.insert(Var::ReturnKey(method), key);
        self.protect(
            |this| this.looping_body(method, params, body),
            |this, exception| {
                let kind = this.generic_kind(this.result);
                let value = this.carrying("Control.returned", [key, exception], kind, kind);
                this.deliver(value, Dest::Return);
                Ok(())
            },
        )
    }
}
