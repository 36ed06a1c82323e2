//! One call becomes a block: the receiver and the arguments, each evaluated as the call would have, and then the body.

use riser_syntax::Span;

use super::Inliner;
use super::copying::{Frame, Replacement};
use crate::checks::each_child;
use crate::model::*;
use crate::naming::{Lazy, Origin};
use crate::types::Substitution;
use crate::{Typer, known};

/// How deep expansions can nest. It is the default of the JVM's compiler.
const MAX_DEPTH: usize = 32;

impl Inliner<'_> {
    /// Whether what is known statically is acted on here.
    pub(super) fn reduces(&self) -> bool {
        self.frame.is_copy && !self.is_suspended
    }

    fn within<R>(&mut self, frame: Frame, work: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.frame, frame);
        let result = work(self);
        self.frame = outer;
        result
    }

    /// Another instance of a tree that is already in the terms of the call's site.
    pub(super) fn copy(&mut self, expr: &Expr) -> Expr {
        self.within(Frame::copying(), |this| this.expr(expr))
    }

    /// What stands for the `this` of `class`.
    pub(super) fn this(&mut self, class: Sym, span: Span) -> Expr {
        let (copy, ty) = (self.frame.symbol(class), self.t.this_type(class));
        let ty = self.ty(ty);
        let kind = match self.frame.this.clone().filter(|_| copy == class) {
            Some((owner, receiver)) if owner == class => receiver.kind.clone(),
            // What is around a local class is also around every use of it.
            Some((owner, receiver))
                if !matches!(receiver.kind, ExprKind::This(own) if own == owner)
                    && self.t.symbols.owners(owner).take_while(|&it| it != class).all(|it| self.is_member(it)) =>
            {
                let member = self.t.outer_accessor(owner, class);
                let receiver = Receiver::Value(receiver);
                ExprKind::Call(Call { receiver, member, type_args: Vec::new(), args: Vec::new() })
            }
            _ => ExprKind::This(copy),
        };
        Expr::new(kind, ty, span)
    }

    fn is_member(&self, sym: Sym) -> bool {
        !self.t.flags(sym).has(Flags::LOCAL)
    }

    pub(super) fn call(&mut self, call: &Call, ty: Type, span: Span) -> Expr {
        let mut member = self.frame.symbol(call.member);
        let receiver = match call.receiver {
            Receiver::None => Receiver::None,
            Receiver::Value(ref receiver) => {
                let receiver = self.expr(receiver);
                member = self.inline_implementation(receiver.ty, member).unwrap_or(member);
                Receiver::Value(receiver)
            }
            Receiver::Super { class, exact } => match self.t.is_inline_method(member) {
                true => Receiver::Value(self.this(class, span)),
                false => Receiver::Super { class: self.frame.symbol(class), exact },
            },
        };
        let type_args = call.type_args.iter().map(|&arg| self.ty(arg)).collect();
        let call = Call { receiver, member, type_args, args: self.exprs(&call.args) };
        let ty = self.ty(ty);
        if !self.is_suspended && !self.has_failed {
            if self.t.is_inline_method(member) {
                return self.expand(call, ty, span);
            }
            if let Some(applied) = self.apply_lambda(&call) {
                return applied.ascribed(ty);
            }
        }
        Expr::new(ExprKind::Call(call), ty, span)
    }

    /// The inline member that implements `member` in a receiver whose type expansion has made more precise.
    fn inline_implementation(&mut self, receiver: Type, member: Sym) -> Option<Sym> {
        if !self.reduces() || !self.t.flags(member).has(Flags::DEFERRED) {
            return None;
        }
        let class = self.t.class_of(receiver).filter(|&class| self.t.derives_from(class, self.t.owner(member)))?;
        self.t.implementation(class, member, None).filter(|&found| self.t.flags(found).has(Flags::INLINE))
    }

    fn expand(&mut self, call: Call, ty: Type, span: Span) -> Expr {
        let method = call.member;
        let Some(body) = self.t.right_side(method) else {
            let error = self.fail(span, format!("`{}` is abstract here, so it cannot be inlined", self.t.name(method)));
            self.has_failed &= !self.calls.is_empty();
            return error;
        };
        // Each expansion can call for several more. The limit that this passes is reported for the whole definition.
        if !self.t.spend(1) {
            self.has_failed = true;
            return Expr::error(span);
        }
        if self.calls.len() == MAX_DEPTH {
            let name = self.t.name(method);
            return self.fail(span, format!("inlining `{name}` does not end within {MAX_DEPTH} nested expansions"));
        }
        self.calls.push((method, span));
        self.has_failed |= call.args.iter().any(|arg| self.t.is_erroneous(arg.ty));
        let (first, header) = (self.t.symbols.next(), self.t.header(method));
        let (mut frame, mut prelude) = (Frame::copying(), Vec::new());
        frame.is_body = true;
        if let Receiver::Value(receiver) = call.receiver {
            let owner = self.t.owner(method);
            // Naming a static object to call an inline method does not initialize it.
            let is_static = matches!(receiver.kind, ExprKind::Object(_));
            let receiver = if is_static { receiver } else { self.atom(receiver, &mut prelude) };
            frame.substitution = Substitution::seen_from(receiver.ty, owner);
            frame.this = Some((owner, receiver));
        }
        frame.substitution.bind_all(&header.type_params().collect::<Vec<_>>(), &call.type_args);
        for (param, arg) in header.term_params().zip(call.args) {
            self.pass(&mut frame, param, arg, &body, &mut prelude);
        }
        let value = self.within(frame, |this| this.expr(&body));
        self.calls.pop();
        if self.has_failed {
            self.has_failed = !self.calls.is_empty();
            return Expr::error(span);
        }
        let value = Expr::block(prelude, value, span);
        if self.t.flags(method).has(Flags::TRANSPARENT) {
            let precise = self.precise_type(&value);
            let precise = self.t.avoid(precise, first);
            // What an opaque type stands for stays hidden.
            if self.t.is_subtype_frozen(precise, ty) {
                let is_literal = matches!(value.kind, ExprKind::Literal(_));
                return Expr::new(
                    if is_literal { value.kind.clone() } else { ExprKind::Ascribe(value) },
                    precise,
                    span,
                );
            }
        }
        Expr::new(ExprKind::Ascribe(value), ty, span)
    }

    /// A function literal that an expansion applies at once is replaced by its body.
    fn apply_lambda(&mut self, call: &Call) -> Option<Expr> {
        let Receiver::Value(function) = &call.receiver else { return None };
        let ExprKind::Lambda(lambda) = &function.kind else { return None };
        if !self.frame.is_body || lambda.method != call.member || self.t.family(self.t.owner(call.member)).is_none() {
            return None;
        }
        let (mut frame, mut prelude) = (Frame::copying(), Vec::new());
        for (&param, arg) in lambda.params.iter().zip(&call.args) {
            self.pass(&mut frame, param, arg.clone(), &lambda.body, &mut prelude);
        }
        let body = self.within(frame, |this| this.expr(&lambda.body));
        Some(Expr::block(prelude, body, function.span))
    }

    fn pass(&mut self, frame: &mut Frame, param: Sym, arg: Expr, body: &Expr, prelude: &mut Vec<Statement>) {
        let (mut value, is_delayed) = match &arg.kind {
            ExprKind::ByName(value) => (value.clone(), true),
            _ => (arg, false),
        };
        value = self.literal_default(&value).unwrap_or(value);
        if matches!(self.t.widen(value.ty), Type::NULL | Type::NOTHING) {
            let formal = self.t.type_of(param);
            value = value.ascribed(frame.ty(self.t, formal));
        }
        let replacement = if self.t.flags(param).has(Flags::INLINE) || is_delayed && uses(body, param) <= 1 {
            Replacement::Argument(value)
        } else if is_delayed {
            Replacement::Atom(self.method_for(value, prelude))
        } else {
            Replacement::Atom(self.atom(value, prelude))
        };
        frame.bind(param, replacement);
    }

    /// The constant that `arg` gives, if it is the call that computes a default argument.
    fn literal_default(&mut self, arg: &Expr) -> Option<Expr> {
        let ExprKind::Call(call) = &arg.kind else { return None };
        let is_default = matches!(self.t.definitions[call.member].origin, Origin::DefaultGetter(_));
        let default = is_default.then(|| self.t.right_side(call.member)).flatten()?;
        matches!(default.kind, ExprKind::Literal(_)).then_some(default)
    }

    /// `value` itself if it is a constant or a val, and otherwise a new val that `prelude` defines.
    pub(super) fn atom(&mut self, value: Expr, prelude: &mut Vec<Statement>) -> Expr {
        if matches!(value.kind, ExprKind::Literal(_) | ExprKind::This(_) | ExprKind::Local(_)) && self.t.is_pure(&value)
        {
            return value;
        }
        let (local, span) = (self.t.temporary(value.ty, value.span), value.span);
        self.known.insert(local, value.clone());
        prelude.push(Statement::Define(local, value));
        Expr::new(ExprKind::Local(local), self.t.singleton(Type::NO_PREFIX, local), span)
    }

    /// A call of a new local method that evaluates `value`.
    fn method_for(&mut self, value: Expr, prelude: &mut Vec<Statement>) -> Expr {
        let (owner, ty, span) = (self.t.scopes[self.t.scope].owner, value.ty, value.span);
        let method =
            self.t.new_symbol(known::TEMPORARY, SymbolKind::Method, owner, Flags::LOCAL | Flags::SYNTHETIC, span);
        self.t.definitions[method].set_type(ty);
        self.t.definitions[method].body = Lazy::Done(Some(value));
        prelude.push(Statement::Declare(method));
        let call = Call { receiver: Receiver::None, member: method, type_args: Vec::new(), args: Vec::new() };
        Expr::new(ExprKind::Call(call), ty, span)
    }

    /// The type of an expansion, without the widening that its method's declared result brought about.
    fn precise_type(&mut self, expr: &Expr) -> Type {
        let branches = match &expr.kind {
            ExprKind::Block(_, result) => vec![result],
            ExprKind::If(_, then, otherwise) => vec![then, otherwise],
            ExprKind::Match(_, cases) => cases.iter().map(|case| &case.body).collect(),
            _ => return expr.ty,
        };
        let types: Types = branches.into_iter().map(|branch| self.precise_type(branch)).collect();
        self.t.branches_type(types.into_iter(), Type::UNKNOWN)
    }
}

/// How often `expr` mentions `local`, outside the definitions that it declares.
fn uses(expr: &Expr, local: Sym) -> usize {
    let mut count = usize::from(matches!(expr.kind, ExprKind::Local(sym) if sym == local));
    each_child(expr, &mut |child| count += uses(child, local));
    count
}

impl Typer {
    /// A private method of `class` that gives its enclosing instance of `outer`.
    fn outer_accessor(&mut self, class: Sym, outer: Sym) -> Sym {
        if let Some(&accessor) = self.inlining.accessors.get(&(class, outer)) {
            return accessor;
        }
        let (name, span) = (format!("outer${}", self.inlining.accessors.len()), self.symbols[class].span);
        let (name, flags) = (self.names.intern(&name), Flags::PRIVATE | Flags::FINAL | Flags::SYNTHETIC);
        let (accessor, this) =
            (self.new_symbol(name, SymbolKind::Method, class, flags, span), self.this_of(outer, span));
        self.definitions[accessor].scope = self.enter_members(class);
        self.definitions[accessor].set_type(this.ty);
        self.definitions[accessor].body = Lazy::Done(Some(this));
        self.definitions.class_mut(class).members.add(name, accessor);
        self.inlining.accessors.insert((class, outer), accessor);
        accessor
    }
}
