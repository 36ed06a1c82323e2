//! Patterns that take a value apart: by a case class's fields, or by the result of an `unapply` or `unapplySeq`, which
//! may be a Boolean, a product, something with `isEmpty` and `get`, or a sequence.

use riser_syntax::{Name, Span, ast};

use super::PatternTyper;
use super::named::has_names;
use crate::builtins::{Core, Family, MAX_ARITY};
use crate::calls::{Application, Callee, Target};
use crate::model::*;
use crate::naming::{Namespace, count};
use crate::types::Substitution;
use crate::{Typer, known};

impl Typer {
    /// The `id` of the pattern `id"..."`: a member of the context, or of what it converts to.
    pub(super) fn interpolator_extractor(&mut self, context: Expr, interpolator: Name) -> Expr {
        let members = self.members(context.ty, interpolator, Namespace::Term);
        match members.into_iter().find(|&member| self.header(member).clauses.is_empty()) {
            Some(sym) => {
                let (prefix, span) = (context.ty, context.span);
                let callee = Callee { target: Target::Receiver(Receiver::Value(context)), prefix, sym };
                self.call_one_of(vec![callee], crate::calls::Usage::bare(span))
            }
            None => self.call_member(context, interpolator, &[], None),
        }
    }
}

fn is_rest(pattern: &ast::Pattern) -> bool {
    match &pattern.kind {
        ast::PatternKind::Bind(_, inner) => is_rest(inner),
        kind => matches!(kind, ast::PatternKind::Rest),
    }
}

impl PatternTyper<'_> {
    pub(super) fn tuple(&mut self, elements: &[ast::Pattern], input: Type, span: Span) -> Pattern {
        if elements.len() > MAX_ARITY {
            let (cons, tail) =
                (self.t.core_object(Core::TupleCons, span), ast::PatternKind::Tuple(elements[1..].to_vec()));
            return self.extract(cons, &[], &[elements[0].clone(), ast::Pattern::new(tail, span)], input, span);
        }
        let Some(elements) = &self.in_order(elements, input, span) else { return self.failed(elements, span) };
        let input = self.t.without_names(input);
        let class = self.t.family_class(Family::Tuple, elements.len());
        self.case_class(Type::NO_PREFIX, class, &[], elements, input, span)
    }

    pub(super) fn extract(
        &mut self,
        extractor: Expr,
        type_args: &[Type],
        args: &[ast::Pattern],
        input: Type,
        span: Span,
    ) -> Pattern {
        if self.t.is_erroneous(extractor.ty) || self.t.is_erroneous(input) {
            return self.failed(args, span);
        }
        let unapplies = self.t.members(extractor.ty, known::UNAPPLY, Namespace::Term);
        let object = self.t.widen(extractor.ty);
        if let ([unapply], TypeKind::Singleton(prefix, _)) = (&unapplies[..], self.t.types.kind(object))
            && self.t.flags(*unapply).has(Flags::SYNTHETIC)
            && let Some(class) = self.t.companion_class(self.t.owner(*unapply))
            && !self.is_matched_through_get(class, args)
        {
            return self.case_class(prefix, class, type_args, args, input, span);
        }
        let sequences = self.t.members(extractor.ty, known::UNAPPLY_SEQ, Namespace::Term);
        let (name, methods) = if unapplies.is_empty() && !sequences.is_empty() {
            (known::UNAPPLY_SEQ, sequences)
        } else {
            (known::UNAPPLY, unapplies)
        };
        let tested = match methods[..] {
            [method] => self.parameter_type(&extractor, method, type_args, input),
            _ => None,
        };
        let ty = tested.map_or(input, |tested| self.t.narrowed(tested, input));
        let variable = self.t.temporary(ty, span);
        let value = self.t.local(variable, span);
        let call = |t: &mut Typer, name| t.call_member(extractor.clone(), name, type_args, Some(vec![value.clone()]));
        // With no such member, an extension may supply either.
        let by_extension = [known::UNAPPLY, known::UNAPPLY_SEQ].into_iter().filter(|_| methods.is_empty());
        let (name, result) = match by_extension
            .into_iter()
            .find_map(|name| Some((name, self.t.attempt(|t| Some(call(t, name)))?)))
        {
            Some(found) => found,
            None if methods.is_empty() => {
                self.t
                    .error(span, format!("`{}` cannot be used as a pattern: it has no `unapply`", self.t.show(object)));
                return self.failed(args, span);
            }
            None => (name, call(self.t, name)),
        };
        self.t.fully_defined(result.ty);
        let mut steps = Vec::new();
        let form = match name {
            _ if self.t.is_erroneous(result.ty) => None,
            known::UNAPPLY => self.fixed_result(result, args, &mut steps),
            _ => self.sequence_result(result, args, &mut steps),
        };
        let Some(form) = form else { return self.failed(args, span) };
        let pattern = Pattern::extractor(variable, steps, form, ty, span);
        match tested {
            Some(tested) if !self.t.is_subtype_frozen(input, tested) => self.test(tested, pattern, Some(input)),
            // An extractor is never given `null`.
            _ if self.t.is_subtype_frozen(Type::NULL, ty) => self.test(ty, pattern, None),
            _ => pattern,
        }
    }

    /// A case class with `isEmpty` and `get` also takes as many patterns as what `get` gives.
    fn is_matched_through_get(&mut self, class: Sym, args: &[ast::Pattern]) -> bool {
        let constructor = self.t.primary_constructor(class);
        let arity = self.t.header(constructor).plain_clauses().next().map_or(0, |clause| clause.params.len());
        arity != args.len()
            && arity > 0
            && !has_names(args)
            && !self.t.flags(class).has(Flags::LIBRARY)
            && [known::IS_EMPTY, known::GET]
                .iter()
                .all(|&name| !self.t.class_members(class, name, Namespace::Term).is_empty())
    }

    /// The type that a value must have to be passed to the extractor `method`.
    fn parameter_type(&mut self, extractor: &Expr, method: Sym, type_args: &[Type], input: Type) -> Option<Type> {
        let first = self.t.constraints.next_variable();
        let callee = Callee { target: Target::Receiver(Receiver::None), prefix: extractor.ty, sym: method };
        let mut application = Application::new(self.t, callee, extractor.span);
        let header = application.header.clone();
        let param = *header.plain_clauses().next()?.params.first()?;
        match header.clauses.first() {
            Some(clause) if !type_args.is_empty() => application.bind_types(clause, type_args),
            _ => application.infer_all_types(self.t),
        }
        let formal = application.formal(self.t, param);
        if self.t.is_subtype(input, formal) {
            self.t.finish_variables(first);
        } else {
            self.t.relate_pattern(formal, input);
            self.t.fix_pattern_variables(first);
        }
        Some(self.t.instantiated(formal))
    }

    fn case_class(
        &mut self,
        prefix: Type,
        class: Sym,
        type_args: &[Type],
        args: &[ast::Pattern],
        input: Type,
        span: Span,
    ) -> Pattern {
        if self.t.is_erroneous(input) {
            return self.failed(args, span);
        }
        let ty = self.case_class_type(prefix, class, type_args, input);
        let constructor = self.t.primary_constructor(class);
        let arity = self.t.header(constructor).plain_clauses().next().map_or(0, |clause| clause.params.len());
        let fields = self.t.definitions.class(class).parameter_fields[..arity].to_vec();
        let is_variadic = fields.last().is_some_and(|&last| self.t.flags(last).has(Flags::REPEATED));
        let Some(args) = self.positional(&fields, args, is_variadic, class, span) else {
            return self.failed(args, span);
        };
        let mut patterns = Vec::new();
        for (index, &field) in fields.iter().enumerate() {
            let field_type = self.t.declared_type(ty, field);
            let pattern = if is_variadic && index + 1 == arity {
                let sequence = self.t.temporary(field_type, span);
                let (value, mut steps) = (self.t.local(sequence, span), Vec::new());
                let form = self.elements(value, &args[index..], &mut steps);
                Pattern::extractor(sequence, steps, form, field_type, span)
            } else {
                self.pattern(&args[index], field_type)
            };
            patterns.push((field, pattern));
        }
        self.enclosed(ty, input, Pattern { kind: PatternKind::Case(patterns), ty, span })
    }

    fn case_class_type(&mut self, prefix: Type, class: Sym, type_args: &[Type], input: Type) -> Type {
        let input = self.t.resolve(input);
        let is_same = self.t.class_parts(input).is_some_and(|parts| {
            parts.class == class && (prefix == Type::NO_PREFIX || self.t.is_subtype_frozen(parts.prefix, prefix))
        });
        if is_same && type_args.is_empty() {
            return self.t.captured(input);
        }
        let first = self.t.constraints.next_variable();
        let params = self.t.type_params(class);
        let variables = self.t.bind_variables(&params, &mut Substitution::seen_from(prefix, self.t.owner(class)));
        variables.iter().zip(type_args).for_each(|(&variable, &arg)| _ = self.t.is_same_type(variable, arg));
        let constructor = self.t.named(prefix, class);
        let ty = self.t.applied(constructor, &variables);
        self.t.relate_pattern(ty, input);
        self.t.fix_pattern_variables(first);
        self.t.instantiated(ty)
    }

    /// The patterns for a case class's fields, in the order of the fields.
    fn positional(
        &mut self,
        fields: &[Sym],
        args: &[ast::Pattern],
        is_variadic: bool,
        class: Sym,
        span: Span,
    ) -> Option<Vec<ast::Pattern>> {
        if has_names(args) {
            let names: Vec<Name> = fields.iter().map(|&field| self.t.symbols[field].name).collect();
            return self.by_names(args, &names, &format!("a field of {}", self.t.describe(class)), span);
        }
        match fields.len() {
            arity if arity == args.len() || is_variadic && arity <= args.len() + 1 => Some(args.to_vec()),
            1 if args.len() > 1 && self.t.family(class).is_none() && self.may_hold_tuple(fields[0]) => {
                Some(vec![ast::Pattern::new(ast::PatternKind::Tuple(args.to_vec()), span)])
            }
            arity => {
                self.t.error(
                    span,
                    format!(
                        "{} has {}, but this pattern has {}",
                        self.t.describe(class),
                        count(arity, "field"),
                        args.len()
                    ),
                );
                None
            }
        }
    }

    fn may_hold_tuple(&mut self, field: Sym) -> bool {
        let ty = self.t.type_of(field);
        self.t.class_of(ty).is_none_or(|class| class.is_top() || self.t.family(class).is_some())
    }

    /// Keeps a result in a temporary, to select from it more than once.
    fn keep(&mut self, value: Expr, steps: &mut Vec<Step>) -> Expr {
        if matches!(value.kind, ExprKind::Local(_)) {
            return value;
        }
        let (temporary, span) = (self.t.temporary(value.ty, value.span), value.span);
        steps.push(Step::Let(temporary, value));
        self.t.local(temporary, span)
    }

    fn has(&mut self, value: &Expr, name: Name) -> bool {
        !self.t.members(value.ty, name, Namespace::Term).is_empty()
    }

    /// Requires that an option-like result is not empty, and gives its content.
    pub(super) fn unwrap(&mut self, option: Expr, steps: &mut Vec<Step>) -> Expr {
        let option = self.keep(option, steps);
        let is_empty = self.t.call_member(option.clone(), known::IS_EMPTY, &[], None);
        if self.t.constant_of(is_empty.ty) != Some(Literal::Boolean(false)) {
            steps.push(Step::Require(self.t.adapt(is_empty, Type::BOOLEAN).negated_if(true)));
        }
        self.t.call_member(option, known::GET, &[], None)
    }

    /// The names `_1`, `_2`... that `value` has as members.
    fn selectors(&mut self, value: &Expr) -> Vec<Name> {
        let mut names = Vec::new();
        loop {
            let name = self.t.names.intern(&format!("_{}", names.len() + 1));
            if !self.has(value, name) {
                return names;
            }
            names.push(name);
        }
    }

    fn match_selected(&mut self, product: &Expr, selectors: &[Name], args: &[ast::Pattern], steps: &mut Vec<Step>) {
        for (&selector, arg) in selectors.iter().zip(args) {
            let element = self.t.call_member(product.clone(), selector, &[], None);
            self.match_value(element, arg, steps);
        }
    }

    fn match_value(&mut self, value: Expr, arg: &ast::Pattern, steps: &mut Vec<Step>) {
        let ty = self.t.widen(value.ty);
        let pattern = self.pattern(arg, ty);
        steps.push(Step::Match(value, pattern));
    }

    fn fixed_result(&mut self, result: Expr, args: &[ast::Pattern], steps: &mut Vec<Step>) -> Option<ExtractorForm> {
        let span = result.span;
        let form = |certain: bool| if certain { ExtractorForm::Irrefutable } else { ExtractorForm::Refutable };
        if args.is_empty() && self.t.primitive_of(result.ty) == Some(Primitive::Boolean) {
            let certain = self.t.constant_of(result.ty) == Some(Literal::Boolean(true));
            steps.push(Step::Require(result));
            return Some(form(certain));
        }
        let is_product = self.t.named_tuple(result.ty).is_some() || has_names(args) && !self.has(&result, known::GET);
        if is_product {
            return self.named_result(result, args, steps).map(|()| form(true));
        }
        let is_option = self.has(&result, known::IS_EMPTY) && self.has(&result, known::GET);
        let is_some = self.t.is_instance_of(result.ty, Core::Some);
        let mut selectors = if self.t.is_instance_of(result.ty, Core::Product) && !is_some {
            self.selectors(&result)
        } else {
            Vec::new()
        };
        let mut product = result;
        let mut certain = true;
        if is_option && (selectors.len() != args.len() || has_names(args) || selectors.is_empty()) {
            let before = steps.len();
            product = self.unwrap(product, steps);
            certain = is_some || !steps[before..].iter().any(|step| matches!(step, Step::Require(_)));
            if has_names(args) || args.len() > 1 && self.t.named_tuple(product.ty).is_some() {
                return self.named_result(product, args, steps).map(|()| form(certain));
            }
            if let [only] = args {
                self.match_value(product, only, steps);
                return Some(form(certain));
            }
            selectors = self.selectors(&product);
        } else if selectors.is_empty()
            && !self.t.is_instance_of(product.ty, Core::Product)
            && self.t.primitive_of(product.ty).is_none()
        {
            let widened = self.t.widen(product.ty);
            self.t.error(
                span,
                format!("an extractor cannot return `{}`: it is no Boolean, product or option", self.t.show(widened)),
            );
            return None;
        }
        if selectors.len() != args.len() {
            let given = if is_option { selectors.len().max(1) } else { selectors.len() };
            self.wrong_arity(given, args.len(), span);
            return None;
        }
        let product = self.keep(product, steps);
        self.match_selected(&product, &selectors, args, steps);
        Some(form(certain))
    }

    /// Matches the elements of a result whose elements have names, which the patterns may use.
    fn named_result(&mut self, result: Expr, args: &[ast::Pattern], steps: &mut Vec<Step>) -> Option<()> {
        let (span, args) = (result.span, self.in_order(args, result.ty, result.span)?);
        let plain = self.t.without_names(result.ty);
        let product = self.keep(result.ascribed(plain), steps);
        let selectors = self.selectors(&product);
        if selectors.len() != args.len() {
            self.wrong_arity(selectors.len(), args.len(), span);
            return None;
        }
        self.match_selected(&product, &selectors, &args, steps);
        Some(())
    }

    fn wrong_arity(&mut self, values: usize, patterns: usize, span: Span) {
        self.t.error(span, format!("this extractor gives {}, but the pattern has {patterns}", count(values, "value")));
    }

    fn is_sequence(&mut self, value: &Expr) -> bool {
        self.has(value, known::APPLY)
            && self.has(value, known::DROP)
            && (self.has(value, known::LENGTH_COMPARE) || self.has(value, known::LENGTH))
    }

    fn sequence_result(
        &mut self,
        mut result: Expr,
        args: &[ast::Pattern],
        steps: &mut Vec<Step>,
    ) -> Option<ExtractorForm> {
        let mut certain = true;
        if !self.is_sequence(&result) && self.has(&result, known::GET) {
            certain = self.t.is_instance_of(result.ty, Core::Some);
            result = self.unwrap(result, steps);
        }
        let mut sequence = self.keep(result, steps);
        let mut args = args;
        if !self.is_sequence(&sequence) {
            let selectors = self.selectors(&sequence);
            let Some((&last, leading)) = selectors.split_last().filter(|(_, leading)| leading.len() <= args.len())
            else {
                let widened = self.t.widen(sequence.ty);
                self.t.error(
                    sequence.span,
                    format!("this pattern does not fit the extractor's result, `{}`", self.t.show(widened)),
                );
                return None;
            };
            self.match_selected(&sequence, leading, args, steps);
            let rest = self.t.call_member(sequence, last, &[], None);
            (sequence, args, certain) = (self.keep(rest, steps), &args[leading.len()..], false);
        }
        let form = self.elements(sequence, args, steps);
        Some(if certain { form } else { ExtractorForm::Refutable })
    }

    /// Matches the length and the elements of a sequence.
    fn elements(&mut self, sequence: Expr, args: &[ast::Pattern], steps: &mut Vec<Step>) -> ExtractorForm {
        let span = sequence.span;
        let rest = args.last().filter(|last| is_rest(last));
        let fixed = &args[..args.len() - usize::from(rest.is_some())];
        let int = |t: &mut Typer, value: usize| t.literal(Literal::Int(value as i32), span);
        let length = int(self.t, fixed.len());
        if rest.is_none() || !fixed.is_empty() {
            let (left, right) = match self.has(&sequence, known::LENGTH_COMPARE) {
                true => (
                    self.t.call_member(sequence.clone(), known::LENGTH_COMPARE, &[], Some(vec![length.clone()])),
                    int(self.t, 0),
                ),
                false => (self.t.call_member(sequence.clone(), known::LENGTH, &[], None), length.clone()),
            };
            let left = self.t.adapt(left, Type::INT);
            let op = if rest.is_some() { BinaryOp::GreaterOrEqual } else { BinaryOp::Equal };
            steps.push(Step::Require(Expr::new(
                ExprKind::Binary(op, Primitive::Int, left, right),
                Type::BOOLEAN,
                span,
            )));
        }
        for (index, arg) in fixed.iter().enumerate() {
            let index = int(self.t, index);
            let element = self.t.call_member(sequence.clone(), known::APPLY, &[], Some(vec![index]));
            self.match_value(element, arg, steps);
        }
        if let Some(rest) = rest {
            let mut remaining = match fixed {
                [] => sequence,
                _ => self.t.call_member(sequence, known::DROP, &[], Some(vec![length])),
            };
            if !self.t.is_instance_of(remaining.ty, Core::Seq) {
                remaining = self.t.call_member(remaining, known::TO_SEQ, &[], None);
                let any_sequence = self.t.core_type(Core::Seq, &[Type::UNKNOWN]);
                remaining = self.t.adapt(remaining, any_sequence);
            }
            let ty = self
                .t
                .core_args(remaining.ty, Core::Seq)
                .map_or(Type::ERROR, |args| self.t.core_type(Core::Seq, &args));
            let mut pattern = Pattern::wildcard(ty, rest.span);
            if let ast::PatternKind::Bind(name, _) = rest.kind {
                pattern = self.bind(name, Flags::NONE, pattern);
            } else {
                // Nothing looks at the rest, so it is not computed.
                remaining = Expr::literal(Literal::Null, Type::NULL, span).ascribed(ty);
            }
            steps.push(Step::Match(remaining, pattern));
        }
        ExtractorForm::Sequence { rest: rest.is_some() }
    }
}
