//! Which type parameters may hold *foreign values*. That is settled for all of a user's code before any is lowered.
//!
//! On the JVM a `T` is a reference, so programs put null or a sentinel in one, even where `T` is `Int`. A parameter is
//! kept boxed if
//!
//! - something is cast to `T` or `Array[T]`, or matched as one, or a `var` of type `T` is left uninitialized;
//! - a class or a function that gives out references, such as a `List[Any]`, is cast to one that gives out `T`s;
//! - `null.asInstanceOf[U]` is passed where a member takes a `T`, as in the dummy node of a linked list;
//! - it is covariant, and yet a member takes one, which may be anything when seen through a supertype;
//! - it is the argument of a boxed parameter, or above one by a bound, whose values can then come back through it;
//! - it corresponds to a boxed parameter of an overriding method or a subclass, or the other way round;
//! - a `@tailrec` method passes something else for it, since a loop cannot change its environment.
//!
//! The library is not surveyed. It uses `riser.runtime.Unboxed` in place of such casts.

use ahash::{AHashMap, AHashSet};
use riser_syntax::Span;
use riser_typer::{
    BatchId, Call, ExactType, Expr, ExprKind, Flags, Literal, Receiver, RuntimeType, Sym, SymbolKind, Type,
};

use crate::Lowerer;
use crate::exact::Exactness;
use crate::walk::{Child, children, class_children};

/// Why a type parameter is kept boxed.
#[derive(Clone, Copy)]
pub enum Foreign {
    Cast(Span),
    Pattern,
    Uninitialized(Sym),
    Variance(Sym),
    TailCall(Sym),
    /// This other parameter is.
    Follows(Sym),
}

#[derive(Default)]
pub(crate) struct Survey {
    /// How many of the typer's source classes have been surveyed.
    surveyed: usize,
    /// For each time that there were new sources, the first batch that was not yet among them, and the exactness.
    pub(crate) rounds: Vec<(BatchId, Exactness)>,
    boxed: AHashMap<Sym, Foreign>,
}

impl Survey {
    pub(crate) fn has_boxed(&self) -> bool {
        !self.boxed.is_empty()
    }

    pub(crate) fn is_boxed(&self, param: Sym) -> bool {
        self.boxed.contains_key(&param)
    }
}

impl Lowerer {
    pub(crate) fn survey_new_sources(&mut self) {
        let classes = self.typer.source_classes()[self.survey.surveyed..].to_vec();
        if classes.is_empty() {
            return;
        }
        self.survey.surveyed += classes.len();
        self.raise_exactness(self.needed_exactness());
        self.survey.rounds.push((self.typer.next_batch(), self.exactness));
        let mut surveyor = Surveyor::new(self);
        classes.into_iter().for_each(|class| surveyor.class(class));
        let boxed = surveyor.boxed();
        self.survey.boxed.extend(boxed);
        for hidden in self.plan_regions() {
            self.survey.boxed.entry(hidden).or_insert(Foreign::Pattern);
        }
    }

    /// The type parameters that are kept boxed, oldest first.
    pub fn boxed_parameters(&self) -> Vec<(Sym, Foreign)> {
        let mut all: Vec<_> = self.survey.boxed.iter().map(|(&param, &why)| (param, why)).collect();
        all.sort_by_key(|&(param, _)| param);
        all
    }

    /// The type parameters of a library class and its methods that would be boxed, were the library surveyed.
    pub fn foreign_parameters(&mut self, class: Sym) -> Vec<Sym> {
        let mut surveyor = Surveyor::new(self);
        surveyor.class(class);
        surveyor.triggers.into_iter().map(|(param, _)| param).collect()
    }
}

struct Surveyor<'a> {
    cx: &'a mut Lowerer,
    /// The parameters that these sources declare. Code may already exist for any other, so it is too late for those.
    declared: AHashSet<Sym>,
    triggers: Vec<(Sym, Foreign)>,
    /// The parameters that must be boxed if the key is.
    followers: AHashMap<Sym, Vec<Sym>>,
    method: Option<Sym>,
}

impl<'a> Surveyor<'a> {
    fn new(cx: &'a mut Lowerer) -> Self {
        let (declared, followers) = Default::default();
        Surveyor { cx, declared, triggers: Vec::new(), followers, method: None }
    }

    fn boxed(self) -> AHashMap<Sym, Foreign> {
        let mut pending = std::collections::VecDeque::from(self.triggers);
        for (param, followers) in &self.followers {
            if self.cx.survey.is_boxed(*param) {
                pending.extend(followers.iter().map(|&follower| (follower, Foreign::Follows(*param))));
            }
        }
        let mut boxed = AHashMap::default();
        while let Some((param, why)) = pending.pop_front() {
            if self.declared.contains(&param) && !boxed.contains_key(&param) {
                boxed.insert(param, why);
                let followers = self.followers.get(&param).into_iter().flatten();
                pending.extend(followers.map(|&follower| (follower, Foreign::Follows(param))));
            }
        }
        boxed
    }

    fn declare(&mut self, params: &[Sym]) {
        for &param in params {
            let bounds = self.declared.insert(param).then(|| self.cx.typer.type_of(param));
            if let Some(ExactType::Wildcard(lower, upper)) = bounds.map(|bounds| self.cx.typer.exact_type(bounds)) {
                let [lower, upper] = [lower, upper].map(|bound| self.parameter(bound));
                lower.into_iter().for_each(|lower| self.follow(lower, param));
                upper.into_iter().for_each(|upper| self.follow(param, upper));
            }
        }
    }

    fn class(&mut self, class: Sym) {
        self.cx.number_local_class(class);
        let params = self.cx.typer.type_params(class);
        self.declare(&params);
        let own_type = self.cx.typer.own_type(class);
        for &base in &self.cx.bases(class)[1..] {
            self.extends(own_type, base);
        }
        let body = self.cx.typer.class_body(class);
        class_children(&body, &mut |child| self.child(child));
        // Derived methods have no casts, so they matter only where they pass on the parameters of their class.
        let companion = self.cx.typer.companion_class(class);
        let is_generic =
            !params.is_empty() || companion.is_some_and(|class| !self.cx.typer.type_params(class).is_empty());
        let members = match is_generic || self.cx.has(class, Flags::LIBRARY | Flags::LOCAL) {
            true => self.cx.typer.declarations(class),
            false => self.cx.typer.entered_declarations(class),
        };
        for member in self.cx.code_among(class, members.clone()).into_iter().skip(1) {
            self.definition(member);
        }
        for member in members {
            if self.cx.kind_of(member) == SymbolKind::Method {
                self.overrides(member);
            }
            self.unchecked_variance(member);
        }
    }

    /// A member can take a covariant parameter only by way of `@uncheckedVariance`.
    fn unchecked_variance(&mut self, member: Sym) {
        let symbol = self.cx.typer.symbol(member);
        if symbol.has(Flags::PRIVATE | Flags::THIS_ONLY | Flags::SYNTHETIC | Flags::LIBRARY)
            || !matches!(symbol.kind, SymbolKind::Method | SymbolKind::Setter)
        {
            return;
        }
        for param in self.cx.typer.signature(member).params {
            let ty = self.cx.typer.type_of(param);
            let covariant = self.parameter(ty).filter(|&param| self.cx.has(param, Flags::COVARIANT));
            self.triggers.extend(covariant.map(|param| (param, Foreign::Variance(member))));
        }
    }

    fn overrides(&mut self, method: Sym) {
        let params = self.cx.typer.signature(method).type_params;
        if params.is_empty() {
            return;
        }
        self.declare(&params);
        for overridden in self.cx.typer.overridden(method) {
            for (&theirs, &ours) in self.cx.typer.signature(overridden).type_params.iter().zip(&params) {
                self.agree(theirs, ours);
            }
        }
    }

    /// A member, or something that a block declares.
    fn definition(&mut self, sym: Sym) {
        let around = self.method.replace(sym);
        match self.cx.kind_of(sym) {
            SymbolKind::Class => self.class(sym),
            _ if self.cx.has(sym, Flags::UNINITIALIZED) => {
                let ty = self.cx.typer.type_of(sym);
                let param = self.parameter(ty);
                self.triggers.extend(param.map(|param| (param, Foreign::Uninitialized(sym))));
            }
            kind => {
                if kind == SymbolKind::Method {
                    let params = self.cx.typer.signature(sym).type_params;
                    self.declare(&params);
                }
                if let Some(body) = self.cx.typer.body(sym) {
                    self.expr(&body);
                }
            }
        }
        self.method = around;
    }

    fn child(&mut self, child: Child<'_>) {
        match child {
            Child::Expr(expr) => self.expr(expr),
            Child::Declares(sym) => self.definition(sym),
            Child::Assumes(ty) => {
                let param = self.innermost_element(ty);
                self.triggers.extend(param.map(|param| (param, Foreign::Pattern)));
                if let RuntimeType::Class(class, _) = self.cx.typer.runtime_type(ty) {
                    self.instance(ty, class);
                }
            }
            Child::Binds(_) => {}
        }
    }

    fn expr(&mut self, expr: &Expr) {
        if !self
            .method
            .is_some_and(|method| self.cx.has(method, Flags::SYNTHETIC) && self.cx.typer.name(method) == "equals")
        {
            self.declared.extend(self.cx.find_hidden_types(expr, self.method));
        }
        match &expr.kind {
            ExprKind::Cast(operand) => self.cast(operand.ty, expr),
            ExprKind::Ascribe(function) if self.cx.reflects() => self.cx.find_function_parameters(expr.ty, function),
            ExprKind::Call(call) => self.call(call),
            ExprKind::New(construction) => {
                self.instance(expr.ty, self.cx.owner(construction.constructor));
                self.null_arguments(construction.constructor, &construction.args);
            }
            ExprKind::Lambda(lambda) => self.extends(expr.ty, self.cx.owner(lambda.method)),
            _ => {}
        }
        let input = if let ExprKind::Match(scrutinee, _) = &expr.kind { scrutinee.ty } else { expr.ty };
        children(expr, &mut |child| {
            if let Child::Assumes(ty) = child {
                self.cx.note_claim(input, ty);
            }
            self.child(child);
        });
    }

    fn cast(&mut self, from: Type, cast: &Expr) {
        self.cx.note_claim(from, cast.ty);
        let mut params = Vec::from_iter(self.innermost_element(cast.ty));
        // The library knows what is in its own collections.
        if !self.method.is_some_and(|method| self.cx.has(method, Flags::LIBRARY)) {
            params.extend(self.recast_parameters(from, cast.ty));
        }
        if !params.is_empty() && !self.cx.typer.conforms(from, cast.ty) {
            self.triggers.extend(params.into_iter().map(|param| (param, Foreign::Cast(cast.span))));
        }
    }

    /// The parameters that a cast puts in place of `Any`, `AnyRef` or `Null`, where a class can give out their values.
    fn recast_parameters(&mut self, from: Type, to: Type) -> Vec<Sym> {
        let RuntimeType::Class(class, after) = self.cx.typer.runtime_type(to) else { return Vec::new() };
        let base = self.cx.typer.base_type(from, class).map(|base| self.cx.typer.runtime_type(base));
        let Some(RuntimeType::Class(_, before)) = base else { return Vec::new() };
        let params = self.cx.typer.type_params(class);
        let recast = params.iter().zip(before).zip(after).filter_map(|((&param, before), after)| {
            let is_any_reference =
                matches!(self.cx.typer.exact_type(before), ExactType::Any | ExactType::AnyRef | ExactType::Null);
            self.parameter(after).filter(|_| is_any_reference && !self.cx.has(param, Flags::CONTRAVARIANT))
        });
        recast.collect()
    }

    fn call(&mut self, call: &Call) {
        if self.method == Some(call.member) && self.cx.has(call.member, Flags::TAILREC) {
            for (param, argument) in self.cx.passed_by(call) {
                if self.cx.may_be_primitive(param) && !self.cx.fits_parameter(param, argument) {
                    self.triggers.push((param, Foreign::TailCall(call.member)));
                }
            }
        }
        if self.cx.has(call.member, Flags::LIBRARY) {
            return;
        }
        if let Receiver::Value(receiver) = &call.receiver {
            self.instance(receiver.ty, self.cx.owner(call.member));
        }
        self.null_arguments(call.member, &call.args);
        if !call.type_args.is_empty() {
            for (param, argument) in self.cx.passed_to_method(call.member, &call.type_args) {
                self.parameter(argument).into_iter().for_each(|argument| self.follow(param, argument));
            }
        }
    }

    /// Null that is passed as one type parameter may be kept as another, and read by code that has never heard of it.
    fn null_arguments(&mut self, member: Sym, args: &[Expr]) {
        for (index, arg) in args.iter().enumerate() {
            if let ExprKind::Cast(operand) = &arg.kind
                && matches!(operand.kind, ExprKind::Literal(Literal::Null))
                && self.parameter(arg.ty).is_some()
                && let Some(&receiving) = self.cx.typer.signature(member).params.get(index)
                && let ty = self.cx.typer.type_of(receiving)
                && let Some(param) = self.parameter(ty)
            {
                self.triggers.push((param, Foreign::Cast(arg.span)));
            }
        }
    }

    /// Notes that a value of this type is made or used as an instance of `class`.
    fn instance(&mut self, ty: Type, class: Sym) {
        self.parameters_passed(ty, class).into_iter().for_each(|(param, argument)| self.follow(param, argument));
    }

    /// Notes that a class or a lambda of this type implements `base`.
    fn extends(&mut self, ty: Type, base: Sym) {
        self.parameters_passed(ty, base).into_iter().for_each(|(param, argument)| self.agree(param, argument));
    }

    /// Each parameter of a user's class for which a type passes another parameter, with that other.
    fn parameters_passed(&mut self, ty: Type, class: Sym) -> Vec<(Sym, Sym)> {
        if self.cx.has(class, Flags::LIBRARY) {
            return Vec::new();
        }
        let params = self.cx.typer.type_params(class);
        if params.is_empty() {
            return Vec::new();
        }
        let base = self.cx.typer.base_type(ty, class).map(|base| self.cx.typer.runtime_type(base));
        let Some(RuntimeType::Class(_, args)) = base else { return Vec::new() };
        params.iter().zip(args).filter_map(|(&param, argument)| Some((param, self.parameter(argument)?))).collect()
    }

    fn follow(&mut self, leader: Sym, follower: Sym) {
        self.followers.entry(leader).or_default().push(follower);
    }

    fn agree(&mut self, one: Sym, other: Sym) {
        self.follow(one, other);
        self.follow(other, one);
    }

    fn parameter(&mut self, ty: Type) -> Option<Sym> {
        match self.cx.runtime_type(ty) {
            RuntimeType::Parameter(param) if self.cx.may_be_primitive(param) => Some(param),
            _ => None,
        }
    }

    /// The `T` of `T`, `Array[T]`, `Array[Array[T]]` and so on.
    fn innermost_element(&mut self, ty: Type) -> Option<Sym> {
        match self.cx.array_element(ty) {
            Some(element) => self.innermost_element(element),
            None => self.parameter(ty),
        }
    }
}
