//! How a method's tail call of itself keeps from growing the stack, when it passes other type arguments.
//!
//! A jump leaves the frame's environment as it is. That will do if the parameters that change are held by references,
//! unless `riser.reflect` could see the difference. Such a method *bounces*: see `body::bouncing`.

use ahash::AHashMap;
use riser_typer::{Call, ExactType, Expr, ExprKind, Flags, Receiver, RuntimeType, Sym, SymbolKind, Type};

use crate::Lowerer;
use crate::captures::Var;
use crate::searching::last_parts;

/// For each method that has been asked about, whether it does more with its type arguments than pass them to itself.
pub(crate) type Observers = AHashMap<Sym, bool>;

/// Type parameters, each with what a call gives for it.
pub(crate) type Passed = Vec<(Sym, Type)>;

impl Lowerer {
    /// Whether a method can call itself by jumping, though it passes these type arguments. No representation may
    /// change, nor any type that the program could see.
    pub(crate) fn keeps_environment(&mut self, method: Sym, passed: &Passed) -> bool {
        self.keeps_representations(passed)
            && (!self.reflects() || self.passes_on(passed) || !self.observes_types(method))
    }

    pub(crate) fn passed_to_method(&mut self, method: Sym, type_args: &[Type]) -> Passed {
        self.typer.signature(method).type_params.into_iter().zip(type_args.iter().copied()).collect()
    }

    /// What a receiver's type gives to a class, and to those that the class is a member of.
    pub(crate) fn passed_to_class(&mut self, class: Sym, receiver: Type) -> Passed {
        let (mut passed, mut next, mut on) = (Vec::new(), Some(class), Some(receiver));
        while let Some(class) = next {
            let base = on.and_then(|on| self.typer.base_type(on, class));
            let args = match base.map(|base| self.typer.runtime_type(base)) {
                Some(RuntimeType::Class(_, args)) => args,
                _ => Default::default(),
            };
            let args = args.into_iter().chain(std::iter::repeat(self.typer.any_type()));
            passed.extend(self.typer.type_params(class).iter().copied().zip(args));
            next = self.outer_class(class);
            on = next.and(base).and_then(|base| self.typer.outer_type(base));
        }
        passed
    }

    /// What a call gives to its method, and to the method's class unless the receiver is `this`.
    pub(crate) fn passed_by(&mut self, call: &Call) -> Passed {
        let mut passed = self.passed_to_method(call.member, &call.type_args);
        let class = self.owner(call.member);
        if let Receiver::Value(receiver) = &call.receiver
            && !self.is_self(receiver, class)
        {
            passed.extend(self.passed_to_class(class, receiver.ty));
        }
        passed
    }

    /// Whether the slots that a frame has for a parameter will do for the values that it has under another argument.
    /// Those of a covariant one only come out of the receiver, so there a subtype will do.
    pub(crate) fn fits_parameter(&mut self, param: Sym, argument: Type) -> bool {
        self.typer.runtime_type(argument) == RuntimeType::Parameter(param) || {
            let own = self.typer.parameter_type(param);
            self.typer.conforms(argument, own)
                && (self.has(param, Flags::COVARIANT) || self.typer.conforms(own, argument))
        }
    }

    /// Whether a method has a tail call that would be a jump, but for the exact types that it passes.
    pub(crate) fn bounces(&mut self, method: Sym) -> bool {
        if !self.reflects() || self.kind_of(method) != SymbolKind::Method || !self.observes_types(method) {
            return false;
        }
        // A local method has been analysed with the member around it.
        if !self.has(method, Flags::LOCAL) {
            self.analyse_captures(method);
        }
        let may_loop = (self.has(method, Flags::LOCAL | Flags::PRIVATE | Flags::FINAL)
            || self.is_final_class(self.owner(method)))
            // Each turn has a frame of its own, and a `return` from a closure must find the one that made it.
            && !self.captures.is_captured(Var::ReturnKey(method));
        let Some(body) = self.typer.body(method).filter(|_| may_loop) else { return false };
        self.ends_in_bounce(method, &body)
            || self.any_in(&body, &mut |cx, expr| {
                matches!(expr.kind, ExprKind::Return(from, _) if from == method) && cx.ends_in_bounce(method, expr)
            })
    }

    fn ends_in_bounce(&mut self, method: Sym, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Call(call) if call.member == method => {
                let passed = self.passed_by(call);
                self.keeps_representations(&passed) && !self.passes_on(&passed)
            }
            _ => last_parts(expr).into_iter().any(|last| self.ends_in_bounce(method, last)),
        }
    }

    fn keeps_representations(&mut self, passed: &Passed) -> bool {
        passed.iter().all(|&(param, arg)| !self.is_unboxed(param) || self.fits_parameter(param, arg))
    }

    /// Whether each parameter is its own argument. Where there is variance, a receiver may have been made with another.
    fn passes_on(&mut self, passed: &Passed) -> bool {
        passed.iter().all(|&(param, arg)| {
            !self.has(param, Flags::COVARIANT | Flags::CONTRAVARIANT) && matches!(self.typer.exact_type(arg), ExactType::Abstract { sym, args, .. } if sym == param && args.is_empty())
        })
    }

    /// Whether a user's method does more with its exact type arguments than pass them to itself.
    fn observes_types(&mut self, method: Sym) -> bool {
        if self.has(method, Flags::LIBRARY) {
            return false;
        }
        if let Some(&known) = self.observers.get(&method) {
            return known;
        }
        let mut params = self.typer.signature(method).type_params;
        if !self.has(method, Flags::LOCAL) {
            params.extend(self.class_env(self.owner(method)).iter());
        }
        let observes = !params.is_empty()
            && self.any_in_definition(method, &mut |cx, expr| {
                !matches!(&expr.kind, ExprKind::Call(call) if call.member == method) && cx.passes_any_of(expr, &params)
            });
        *self.observers.entry(method).or_insert(observes)
    }
}
