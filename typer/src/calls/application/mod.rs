//! Applying one method to its argument lists, clause by clause, and supplying what the source leaves out: type
//! arguments, defaults, givens, an empty list, or a lambda for the lists that are missing.

mod defaults;
mod eta_expansion;

use std::sync::Arc;

use riser_syntax::Span;

use super::arguments::Source;
use super::{Argument, ArgumentList, Callee, Target, Terms, Usage};
use crate::builtins::{Core, Family, MAX_ARITY};
use crate::exprs::Closure;
use crate::givens::Failure;
use crate::model::*;
use crate::naming::{Clause, ClauseKind, Header, Namespace, count};
use crate::types::{Change, Substitution};
use crate::{Typer, known};

pub(crate) struct Application {
    pub(crate) callee: Callee,
    pub(crate) header: Arc<Header>,
    substitution: Substitution,
    type_args: Vec<Type>,
    args: Vec<Expr>,
    /// Temporaries for what must be evaluated before the call, or only once.
    prelude: Vec<Statement>,
    first_symbol: Sym,
    first_variable: Var,
    span: Span,
}

impl Application {
    pub(crate) fn new(t: &mut Typer, callee: Callee, span: Span) -> Application {
        let owner = t.owner(callee.sym);
        // A constructor's prefix is that of its class.
        let owner = if t.is_kind(callee.sym, SymbolKind::Constructor) { t.owner(owner) } else { owner };
        Application {
            header: t.header(callee.sym),
            substitution: Substitution::seen_from(callee.prefix, owner),
            callee,
            type_args: Vec::new(),
            args: Vec::new(),
            prelude: Vec::new(),
            first_symbol: t.symbols.next(),
            first_variable: t.constraints.next_variable(),
            span,
        }
    }

    /// The type of a parameter, given the arguments so far.
    pub(crate) fn formal(&self, t: &mut Typer, param: Sym) -> Type {
        let ty = t.type_of(param);
        t.substitute(ty, &self.substitution)
    }

    /// The type of one argument of a parameter that may be repeated.
    pub(crate) fn element(&self, t: &mut Typer, param: Sym) -> Type {
        let ty = t.element_type(param);
        t.substitute(ty, &self.substitution)
    }

    fn declared_result(&self, t: &mut Typer) -> Type {
        let sym = self.callee.sym;
        if t.is_kind(sym, SymbolKind::Constructor) { t.own_type(t.owner(sym)) } else { t.type_of(sym) }
    }

    /// The result type. What depends on arguments that are still to come is unknown in it.
    pub(crate) fn result(&self, t: &mut Typer) -> Type {
        let ty = self.declared_result(t);
        if t.types.contains(ty, Contents::LOCAL) {
            return t.substitute(ty, &self.with_unknown_arguments());
        }
        t.substitute(ty, &self.substitution)
    }

    fn with_unknown_arguments(&self) -> Substitution {
        let mut substitution = self.substitution.clone();
        self.header.term_params().skip(self.args.len()).for_each(|param| substitution.bind(param, Type::UNKNOWN));
        substitution
    }

    pub(crate) fn infer_types(&mut self, t: &mut Typer, clause: &Clause) {
        self.type_args.extend(t.bind_variables(&clause.params, &mut self.substitution));
    }

    pub(crate) fn bind_types(&mut self, clause: &Clause, args: &[Type]) {
        self.substitution.bind_all(&clause.params, args);
        self.type_args.extend(args);
    }

    /// Takes a variable for each type parameter of every clause.
    pub(crate) fn infer_all_types(&mut self, t: &mut Typer) {
        for clause in self.header.clone().clauses.iter().filter(|clause| clause.kind == ClauseKind::Types) {
            self.infer_types(t, clause);
        }
    }

    /// Leaves the types that depend on `param` open, for a test that has no argument for it.
    pub(crate) fn skip(&mut self, param: Sym) {
        self.substitution.bind(param, Type::UNKNOWN);
    }

    pub(crate) fn pass(&mut self, t: &Typer, param: Sym, value: Expr) {
        self.substitution.bind(param, value.ty);
        self.args.push(if t.flags(param).has(Flags::BY_NAME) { value.by_name() } else { value });
    }

    /// Whether `terms` are the arguments of `clause`, rather than of something after it.
    pub(super) fn takes(&self, t: &mut Typer, clause: &Clause, terms: &Terms) -> bool {
        let symbol = &t.symbols[self.callee.sym];
        match clause.kind {
            ClauseKind::Types => false,
            ClauseKind::Plain => !terms.using,
            _ if terms.using => true,
            // The library stands for one written in Scala 2, where every such clause is `implicit`.
            kind => {
                let is_old_style =
                    kind == ClauseKind::Implicit || symbol.has(Flags::LIBRARY) && symbol.name != known::SUMMON;
                let is_last = self.header.clauses.last().is_some_and(|last| Arc::ptr_eq(&last.params, &clause.params));
                let has_defaults = kind == ClauseKind::Implicit
                    && clause.params.iter().all(|&param| t.flags(param).has(Flags::HAS_DEFAULT));
                match is_old_style {
                    true => is_last && (!terms.args.is_empty() || has_defaults || self.gives_no_function(t)),
                    false => is_last && self.are_evidence(t, clause, terms),
                }
            }
        }
    }

    /// Whether the result cannot take a `()`. Then that asks for the implicit arguments, as in `xs.max()`.
    fn gives_no_function(&self, t: &mut Typer) -> bool {
        t.has_known_type(self.callee.sym) && {
            let result = self.result(t);
            t.members(result, known::APPLY, Namespace::Term).into_iter().all(|apply| {
                let header = t.header(apply);
                header.term_params().any(|param| !t.flags(param).has(Flags::HAS_DEFAULT | Flags::REPEATED))
            })
        }
    }

    /// Whether `terms` are instances for context bounds, which up to Scala 3.3 need no `using`.
    fn are_evidence(&self, t: &mut Typer, clause: &Clause, terms: &Terms) -> bool {
        clause.params.len() == terms.args.len()
            && clause.params.iter().all(|&param| t.flags(param).has(Flags::CONTEXT_BOUND))
            && clause.params.iter().zip(&terms.args).all(|(&param, arg)| {
                let formal = self.formal(t, param);
                // What would fit other types as well is left for the result to take.
                let is_instance = |value: &Expr| {
                    !matches!(value.ty, Type::NULL | Type::NOTHING) && !matches!(value.kind, ExprKind::Lambda(_))
                };
                t.probe(|t| t.attempt(|t| Some(t.argument(arg, formal)).filter(is_instance)).is_some())
            })
    }

    /// Applies the clauses from `start` on, and then the result to any lists that remain.
    pub(crate) fn run(mut self, t: &mut Typer, start: usize, usage: Usage) -> Expr {
        let header = self.header.clone();
        let is_constructor = t.is_kind(self.callee.sym, SymbolKind::Constructor);
        let mut lists = usage.lists;
        let mut constrained = false;
        for (index, clause) in header.clauses.iter().enumerate().skip(start) {
            let terms = match lists {
                [ArgumentList::Types(args, span), rest @ ..] if clause.kind == ClauseKind::Types => {
                    lists = rest;
                    if !self.explicit_types(t, clause, args, *span) {
                        return Expr::error(self.span);
                    }
                    continue;
                }
                _ if clause.kind == ClauseKind::Types => {
                    self.infer_types(t, clause);
                    continue;
                }
                [ArgumentList::Terms(terms), rest @ ..] if self.takes(t, clause, terms) => {
                    lists = rest;
                    Some(terms)
                }
                _ => None,
            };
            let is_last = header.clauses[index + 1..].iter().all(|later| later.kind != ClauseKind::Plain);
            let is_missing = clause.kind == ClauseKind::Plain && terms.is_none();
            if is_missing && !is_constructor && !self.applies_itself(t, clause, lists, usage.expected) {
                return self.incomplete(t, index, usage.with_lists(lists));
            }
            if is_last
                && !constrained
                && lists.iter().all(|list| matches!(list, ArgumentList::Terms(terms) if terms.using))
            {
                // Type parameters that are still to come, as an extension method's own are, need their turn too.
                constrained = header.clauses[index + 1..].iter().all(|later| later.kind != ClauseKind::Types);
                self.constrain_result(t, usage.expected);
            }
            if !is_last && lists.is_empty() && terms.is_some() {
                self.constrain_by_function(t, index + 1, usage.expected);
            }
            if terms.is_none() && !is_last {
                self.look_ahead_to_receiver(t, clause, lists);
            }
            if !self.supply(t, clause, terms) {
                return Expr::error(self.span);
            }
        }
        if let [ArgumentList::Terms(terms), rest @ ..] = lists
            && terms.args.is_empty()
            && header.plain_clauses().next().is_none()
            && t.has_optional_parentheses(self.callee.sym)
        {
            lists = rest;
        }
        // A wrong argument says nothing of the type arguments, and later lists may have been meant for a `using` clause.
        if (!lists.is_empty() || !self.type_args.is_empty()) && self.args.iter().any(is_wrong) {
            return Expr::error(self.span);
        }
        let first_variable = self.first_variable;
        let result = self.finish(t, if lists.is_empty() { usage.expected } else { Type::UNKNOWN });
        if !lists.is_empty() {
            t.interpolate(first_variable, result.ty);
        }
        t.apply_value(result, usage.with_lists(lists))
    }

    fn explicit_types(&mut self, t: &mut Typer, clause: &Clause, args: &[Type], span: Span) -> bool {
        if args.len() != clause.params.len() {
            let (what, expected) = (t.describe(self.callee.sym), count(clause.params.len(), "type argument"));
            t.error(span, format!("{what} takes {expected}, not {}", args.len()));
            return false;
        }
        let args: Types = clause.params.iter().zip(args).map(|(&param, &arg)| t.of_kind(param, arg, span)).collect();
        self.bind_types(clause, &args);
        for (&param, &arg) in clause.params.iter().zip(&args) {
            let bounds = self.formal(t, param);
            let (lower, upper) = t.as_bounds(bounds);
            for (sub, sup, side, bound) in [(lower, arg, "lower", lower), (arg, upper, "upper", upper)] {
                if !t.is_wildcard(arg) && !t.is_subtype(sub, sup) {
                    let (arg, bound, name) = (t.show(arg), t.show(bound), t.name(param));
                    t.error(span, format!("type argument `{arg}` is outside the {side} bound `{bound}` of `{name}`"));
                }
            }
        }
        true
    }

    /// Whether a missing `()` is supplied: for the library's methods, as for Java's and Scala 2's.
    fn applies_itself(&self, t: &mut Typer, clause: &Clause, lists: &[ArgumentList], expected: Type) -> bool {
        let sym = self.callee.sym;
        clause.params.is_empty()
            && !(lists.is_empty() && t.function_shape(expected).is_some_and(|shape| shape.params.is_empty()))
            && ((t.flags(sym) | t.flags(t.owner(sym)).only(Flags::GENERATED))
                .has(Flags::LIBRARY | Flags::SYNTHETIC | Flags::GENERATED)
                || t.overridden(sym).into_iter().any(|other| t.flags(other).has(Flags::LIBRARY)))
    }

    /// Lets the expected type bound the type arguments before the last arguments are typed. If it cannot, the result
    /// may still be converted.
    fn constrain_result(&self, t: &mut Typer, expected: Type) {
        let expected = t.resolve(expected);
        // The receiver may have left its own open, as in `Map().withDefaultValue(0)`.
        let is_open = !self.type_args.is_empty() || t.types.contains(self.callee.prefix, Contents::VAR);
        if !is_open || matches!(expected, Type::UNKNOWN | Type::UNIT | Type::ANY) {
            return;
        }
        let declared = self.declared_result(t);
        let result = match t.types.kind(declared) {
            // What is expected of `summon` is expected of its parameter.
            TypeKind::Singleton(Type::NO_PREFIX, param)
                if self.header.term_params().skip(self.args.len()).any(|it| it == param) =>
            {
                let formal = t.type_of(param);
                t.substitute(formal, &self.with_unknown_arguments())
            }
            _ => self.result(t),
        };
        if !t.types.contains(result, Contents::VAR) {
            return;
        }
        t.suggest_identity_alias(self.callee.sym, result, expected);
        let mut choices = Types::from_slice(&[expected]);
        if t.is_union(expected) && !t.is_union(result) && t.open_variable(result).is_none() {
            choices = t.union_operands(expected);
            choices.retain(|&mut choice| t.probe(|t| t.is_subtype(result, choice)));
        }
        if let [only] = choices[..] {
            t.is_subtype(result, only);
        }
    }

    /// The same for a call that will become a function of the clause at `index`.
    fn constrain_by_function(&self, t: &mut Typer, index: usize, expected: Type) {
        let (clause, later) = (&self.header.clauses[index], &self.header.clauses[index + 1..]);
        if self.type_args.is_empty() || clause.kind != ClauseKind::Plain || later.iter().any(|it| !it.is_contextual()) {
            return;
        }
        let Some(shape) = t.function_shape(expected).filter(|shape| shape.params.len() == clause.params.len()) else {
            return;
        };
        let (open, result) = (self.with_unknown_arguments(), self.result(t));
        t.attempt(|t| {
            let takes = clause.params.iter().zip(&shape.params).all(|(&param, &given)| {
                let declared = t.type_of(param);
                let formal = t.substitute(declared, &open);
                t.is_subtype(given, formal)
            });
            (takes && (t.resolve(shape.result) == Type::UNIT || t.is_subtype(result, shape.result))).then_some(())
        });
    }

    /// An extension's leading `using` clause may be about the type of the receiver, which comes after it.
    /// If there are no givens for that type, they come first and decide what the receiver is taken as.
    fn look_ahead_to_receiver(&self, t: &mut Typer, clause: &Clause, lists: &[ArgumentList]) {
        let Some(&param) = self.header.plain_clauses().next().and_then(|clause| clause.params.first()) else { return };
        if let [ArgumentList::Terms(terms), ..] = lists
            && let [Argument { tree, .. }] = &terms.args[..]
            && let riser_syntax::ast::ExprKind::Typed(index) = tree.kind
            && self.args.is_empty()
        {
            let declared = t.type_of(param);
            let formal = t.substitute(declared, &self.with_unknown_arguments());
            let is_higher = self.header.type_params().any(|param| !t.type_params_ref(param).is_empty());
            t.attempt(|t| {
                t.is_subtype(t.spliced(index).ty, formal);
                let is_missing = |t: &mut Typer, param: Sym| {
                    let declared = t.type_of(param);
                    let wanted = t.substitute(declared, &self.with_unknown_arguments());
                    is_higher && matches!(t.find_given(wanted, self.span), Err(Failure::Missing(_)))
                };
                (!t.probe(|t| clause.params.iter().any(|&param| is_missing(t, param)))).then_some(())
            });
        }
    }

    /// Types one clause's arguments, if any are `written`. Returns whether they fit it in number and names.
    fn supply(&mut self, t: &mut Typer, clause: &Clause, written: Option<&Terms>) -> bool {
        let (method, no_arguments) = (self.callee.sym, Terms::of(&[], self.span));
        let terms = written.unwrap_or(&no_arguments);
        let sources = match t.match_arguments(method, clause, &terms.args) {
            Ok(sources) => sources,
            Err(_) if clause.params.is_empty() && terms.is_empty_operand() => return true,
            Err(misfit) => {
                if let Some(tupled) =
                    terms.tupled().filter(|tupled| self.may_take_tuple(t, clause, &tupled.args[0], terms.args.len()))
                {
                    return self.supply(t, clause, Some(&tupled));
                }
                if let Some(named) = terms.as_named_operands().filter(|named| named.args.len() > 1) {
                    return self.supply(t, clause, Some(&named));
                }
                t.report_misfit(misfit, method, clause, terms);
                return false;
            }
        };
        let start = self.args.len();
        let mut defaults = Vec::new();
        for (&param, source) in clause.params.iter().zip(&sources) {
            let formal = self.formal(t, param);
            let value = match source {
                Source::Argument(index) => t.argument(&terms.args[*index], formal),
                Source::Repeated(range) => self.repeated(t, param, &terms.args[range.clone()], terms.span),
                Source::Given if written.is_none() || !t.has_default(method, param) => {
                    match t.find_given(formal, self.span) {
                        Ok(given) => given,
                        Err(Failure::Missing(_)) if t.has_default(method, param) => {
                            defaults.push((self.args.len(), param));
                            Expr::new(ExprKind::Error, formal, self.span)
                        }
                        Err(failure) => t.report_missing_given(failure, formal, Some((method, param)), self.span),
                    }
                }
                Source::Given | Source::Default => {
                    defaults.push((self.args.len(), param));
                    Expr::new(ExprKind::Error, formal, self.span)
                }
            };
            if value.ty == Type::ERROR && matches!(source, Source::Argument(_)) {
                // Later arguments would be blamed for the type arguments that this one has failed to give.
                for var in t.open_variables(formal).into_iter().filter(|&var| var >= self.first_variable) {
                    t.constraints.apply(Change::Instance(var, Type::ERROR));
                }
            }
            self.pass(t, param, value);
        }
        self.keep_source_order(t, start, &sources, terms.before_receiver, !defaults.is_empty());
        for (position, param) in defaults {
            let value = self.default(t, start, position, param);
            self.args[position] = if t.flags(param).has(Flags::BY_NAME) { value.by_name() } else { value };
        }
        true
    }

    fn may_take_tuple(&self, t: &mut Typer, clause: &Clause, tuple: &Argument, arity: usize) -> bool {
        let [param] = clause.params[..] else { return false };
        let formal = self.formal(t, param);
        let is_above_tuple = |t: &mut Typer| {
            t.class_of(formal).is_none_or(|class| {
                let tuple = t.family_class(Family::Tuple, arity);
                t.derives_from(tuple, class)
            })
        };
        let converts = |t: &mut Typer| {
            t.primitive_of(formal) != Some(Primitive::Unit)
                && t.probe(|t| t.attempt(|t| Some(t.argument(tuple, formal))).is_some())
        };
        arity <= MAX_ARITY && (is_above_tuple(t) || converts(t))
    }

    fn repeated(&self, t: &mut Typer, param: Sym, args: &[Argument], span: Span) -> Expr {
        let element = self.element(t, param);
        let checkpoint = t.checkpoint();
        let mut values: Vec<Expr> = args.iter().map(|arg| t.argument(arg, element)).collect();
        // Numbers are brought to one type only for the sake of a result type that would otherwise be their union.
        let own: Vec<Sym> = self.header.type_params().collect();
        let result = (!own.is_empty()).then(|| self.declared_result(t));
        if result.is_some_and(|result| t.mentions_any_of(result, &own)) {
            t.harmonize(&mut values.iter_mut().collect::<Vec<_>>(), element, checkpoint);
        }
        Expr::new(ExprKind::Repeated(element, values), self.formal(t, param), span)
    }

    /// The call, with the arguments passed so far.
    pub(crate) fn finish(mut self, t: &mut Typer, expected: Type) -> Expr {
        if !matches!(t.symbols[self.callee.sym].kind, SymbolKind::Method | SymbolKind::Setter | SymbolKind::Constructor)
        {
            return t.read(&self.callee, self.span);
        }
        if let Some(refined) = t.refined_member(self.callee.prefix, self.callee.sym) {
            return t.read_refined(&self.callee, refined, self.span);
        }
        let mut ty = self.result(t);
        let case_class = t.case_class_made_by(self.callee.sym);
        let precise = ty;
        // Scala widens a case as its last written arguments are applied, so not one that takes givens after them.
        let takes_givens = self.header.clauses.last().is_some_and(Clause::is_contextual);
        if !takes_givens && case_class.is_some_and(|class| t.flags(class).has(Flags::ENUM)) {
            ty = t.widen_enum_case(ty, expected);
        }
        if t.symbols[self.callee.sym].name == known::GET_CLASS && t.is_core(t.owner(self.callee.sym), Core::Object) {
            let receiver = t.widen_inferred(self.callee.prefix);
            let is_exact = t.primitive_of(receiver).is_some();
            let subclass = if is_exact { receiver } else { t.bounds_type(Type::NOTHING, receiver) };
            ty = t.core_type(Core::Class, &[subclass]);
            if let Some(class) = t.class_of_generic_pair(&self.callee, ty, self.span) {
                return Expr::block(self.prelude, class, self.span);
            }
        }
        if let Some(class) = case_class.filter(|&class| t.is_plain_factory(&self.callee, class)) {
            self.callee =
                Callee { target: Target::New(None), prefix: Type::NO_PREFIX, sym: t.primary_constructor(class) };
        }
        let tuple = t.tuple_result(&self.callee, &self.type_args, &self.args);
        let is_inline = t.flags(self.callee.sym).has(Flags::INLINE);
        let mut call = self.callee.call(self.type_args, self.args, precise, self.span);
        if let Some(tuple) = tuple {
            (ty, call) = (tuple, Expr::new(ExprKind::Cast(call), tuple, self.span));
        } else if is_inline {
            call = t.typed_inline_call(call);
            ty = call.ty;
        } else if ty != precise {
            call = call.ascribed(ty);
        }
        if self.prelude.is_empty() {
            return call;
        }
        Expr::new(ExprKind::Block(self.prelude, call), t.avoid(ty, self.first_symbol), self.span)
    }
}

/// Whether an argument, or what it gives when it is called, has been reported as wrong.
fn is_wrong(arg: &Expr) -> bool {
    arg.ty == Type::ERROR
        || match &arg.kind {
            ExprKind::Lambda(Lambda { body: inner, .. }) | ExprKind::Block(_, inner) => is_wrong(inner),
            ExprKind::Repeated(_, elements) => elements.iter().any(is_wrong),
            ExprKind::Match(_, cases) | ExprKind::PartialFunction(cases) => {
                cases.iter().any(|case| is_wrong(&case.body))
            }
            _ => false,
        }
}

impl Typer {
    /// Types an argument against its parameter's type.
    fn argument(&mut self, arg: &Argument, formal: Type) -> Expr {
        let formal = self.resolve(formal);
        if let TypeKind::ByName(value) = self.types.kind(formal) {
            let closure = Closure::open(self, &[], None, arg.tree.span);
            let body = self.argument(arg, value);
            return closure.close(self, body);
        }
        if arg.splat
            && let Some(wrapped) = self.attempt(|t| t.spread_array(arg, formal))
        {
            return wrapped;
        }
        let earlier = arg.typed.as_ref().and_then(|typed| self.try_adapt(typed.clone(), formal));
        earlier.unwrap_or_else(|| self.check(&arg.tree, formal))
    }

    fn spread_array(&mut self, arg: &Argument, formal: Type) -> Option<Expr> {
        let value = arg.typed.clone().unwrap_or_else(|| self.infer(&arg.tree));
        let sequence = if self.is_instance_of(value.ty, Core::Array) { self.wrap_array(value) } else { value };
        self.try_adapt(sequence, formal)
    }

    /// Whether a member that is declared without `()` may be called with it, as it overrides one of Java's.
    pub(super) fn has_optional_parentheses(&mut self, member: Sym) -> bool {
        // So is `ordinal`, for the sake of enums that extend Java's.
        if self.name(member) == "ordinal" && self.flags(member).has(Flags::LIBRARY | Flags::SYNTHETIC) {
            return true;
        }
        // The library's enums are all Java's.
        if self.name(member) == "values" && self.flags(member).has_all(Flags::LIBRARY | Flags::SYNTHETIC) {
            return true;
        }
        self.overridden(member)
            .into_iter()
            .any(|other| self.flags(other).has(Flags::LIBRARY) && self.header(other).plain_clauses().next().is_some())
    }
}
