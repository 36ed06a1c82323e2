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

impl Lowerer {
    /// Whether a method can call itself by jumping, though it passes `args` for `params`. No representation may change,
    /// nor any type that the program could see.
    pub(crate) fn keeps_environment(&mut self, method: Sym, params: &[Sym], args: &[Type]) -> bool {
        self.keeps_representations(params, args)
            && (!self.reflects() || self.passes_on(params, args) || !self.observes_types(method))
    }

    /// Whether a method has a tail call that would be a jump, but for the exact types that it passes.
    pub(crate) fn bounces(&mut self, method: Sym) -> bool {
        if !self.reflects() || self.kind_of(method) != SymbolKind::Method || !self.observes_types(method) {
            return false;
        }
        self.analyse_outermost(method);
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

    /// A local method has been analysed with the member around it.
    fn analyse_outermost(&mut self, method: Sym) {
        if !self.has(method, Flags::LOCAL) {
            self.analyse_captures(method);
        }
    }

    fn ends_in_bounce(&mut self, method: Sym, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Call(call) if call.member == method => {
                let (params, args) = self.all_type_arguments(call);
                self.keeps_representations(&params, &args) && !self.passes_on(&params, &args)
            }
            _ => last_parts(expr).into_iter().any(|last| self.ends_in_bounce(method, last)),
        }
    }

    /// The parameters of a method and of its class, and what a call gives for them.
    fn all_type_arguments(&mut self, call: &Call) -> (Vec<Sym>, Vec<Type>) {
        let (mut params, mut args) = (self.typer.signature(call.member).type_params, call.type_args.clone());
        let class = self.owner(call.member);
        if let Receiver::Value(receiver) = &call.receiver
            && let Some(base) = self.typer.base_type(receiver.ty, class)
            && let RuntimeType::Class(_, of_class) = self.typer.runtime_type(base)
        {
            params.extend(self.typer.type_params(class).iter());
            args.extend(of_class);
        }
        (params, args)
    }

    fn keeps_representations(&mut self, params: &[Sym], args: &[Type]) -> bool {
        let mut pairs = params.iter().zip(args);
        pairs.all(|(&param, &arg)| {
            self.typer.runtime_type(arg) == RuntimeType::Parameter(param) || !self.is_unboxed(param)
        })
    }

    /// Whether each parameter is its own argument.
    fn passes_on(&mut self, params: &[Sym], args: &[Type]) -> bool {
        params.iter().zip(args).all(|(&param, &arg)| {
            matches!(self.typer.exact_type(arg), ExactType::Abstract { sym, args, .. } if sym == param && args.is_empty())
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
        let (mut params, owner) = (self.typer.signature(method).type_params, self.owner(method));
        if self.kind_of(owner) == SymbolKind::Class {
            params.extend(self.typer.type_params(owner).iter());
        }
        let observes = !params.is_empty()
            && self.any_in_definition(method, &mut |cx, expr| {
                !matches!(&expr.kind, ExprKind::Call(call) if call.member == method) && cx.passes_any_of(expr, &params)
            });
        *self.observers.entry(method).or_insert(observes)
    }
}
