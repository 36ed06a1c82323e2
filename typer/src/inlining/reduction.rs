//! What an expansion decides: operations on constants, conditions, and the case of an `inline match`. An operand whose
//! value is known is still evaluated, if that can have an effect.

use riser_syntax::Span;

use super::Inliner;
use super::copying::Replacement;
use crate::calls::folding;
use crate::model::*;

impl Inliner<'_> {
    /// The value that `expr` is known to have. That of a Byte or a Short is given as an Int.
    pub(super) fn constant(&mut self, expr: &Expr) -> Option<Literal> {
        match &expr.kind {
            ExprKind::Literal(literal) => Some(literal.clone()),
            ExprKind::Block(_, value) | ExprKind::Ascribe(value) => self.constant(value),
            ExprKind::Convert(_, to, value) => folding::converted(&self.constant(value)?, *to),
            ExprKind::Local(sym) if self.known.contains_key(sym) => self.constant(&self.known[sym].clone()),
            ExprKind::Local(member) | ExprKind::Call(Call { member, .. }) if self.is_inline_value(*member) => {
                let value = self.t.right_side(*member)?;
                let is_plain = matches!(value.kind, ExprKind::Literal(_) | ExprKind::Convert(..));
                if is_plain { self.constant(&value) } else { self.t.constant_of(expr.ty) }
            }
            _ => self.t.constant_of(expr.ty),
        }
    }

    fn is_inline_value(&self, sym: Sym) -> bool {
        let flags = self.t.flags(sym);
        self.t.is_kind(sym, SymbolKind::Value) && flags.has(Flags::INLINE) && !flags.has(Flags::PARAMETER)
    }

    /// Learns the value of a local `inline val`.
    pub(super) fn inline_value(&mut self, sym: Sym, value: &Expr) {
        self.known.insert(sym, value.clone());
        if self.frame.is_body && self.reduces() && self.constant(value).is_none() {
            self.fail(value.span, format!("`{}` is an `inline val`, so it must be a constant", self.t.name(sym)));
        }
    }

    /// `result`, after the effects of `operands`.
    fn after(&self, operands: &[&Expr], result: Expr) -> Expr {
        let effects = operands.iter().filter(|operand| !self.is_pure(operand));
        let span = result.span;
        Expr::block(effects.map(|&operand| Statement::Expr(operand.clone())).collect(), result, span)
    }

    fn is_pure(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Ascribe(value) | ExprKind::Convert(_, _, value) => self.is_pure(value),
            _ => self.t.is_pure(expr),
        }
    }

    pub(super) fn folded(&mut self, expr: Expr) -> Expr {
        let operands = match &expr.kind {
            ExprKind::Convert(_, Primitive::Byte | Primitive::Short, _) => return expr,
            ExprKind::Unary(_, _, only) | ExprKind::Convert(_, _, only) => vec![only],
            ExprKind::Binary(_, _, left, right) => vec![left, right],
            ExprKind::Equals(left, right) => match self.t.primitive_equality(left, right, expr.span) {
                Some(comparison) => return self.folded(comparison),
                None => vec![left, right],
            },
            ExprKind::Concat(operands) => operands.iter().collect(),
            _ => return expr,
        };
        let Some(values) = operands.iter().map(|operand| self.constant(operand)).collect::<Option<Vec<_>>>() else {
            return expr;
        };
        let value = match (&expr.kind, &values[..]) {
            (ExprKind::Unary(op, ..), [operand]) => folding::unary(*op, operand),
            (ExprKind::Convert(_, to, _), [operand]) => folding::converted(operand, *to),
            (ExprKind::Binary(op, ..), [left, right]) => folding::binary(*op, left, right),
            (ExprKind::Equals(..), [left, right]) => folding::binary(BinaryOp::Equal, left, right),
            _ => folding::joined(&values),
        };
        let Some(value) = value else { return expr };
        let literal = self.t.literal(value, expr.span);
        self.after(&operands, literal)
    }

    pub(super) fn conditional(&mut self, condition: &Expr, branches: [&Expr; 2], ty: Type, span: Span) -> Expr {
        let condition = self.expr(condition);
        if self.reduces() {
            if let Some(Literal::Boolean(holds)) = self.constant(&condition) {
                let branch = self.expr(branches[usize::from(!holds)]);
                return self.after(&[&condition], branch);
            }
            if self.t.is_marked_inline(span) {
                return self.fail(span, "the condition of an `inline if` is not a constant for this call".into());
            }
        }
        let [then, otherwise] = branches.map(|branch| self.expr(branch));
        Expr::new(ExprKind::If(condition, then, otherwise), self.ty(ty), span)
    }

    /// The first case that is sure to match, going by the selector's static type and its constants.
    pub(super) fn inline_match(&mut self, selector: &Expr, cases: &[Case], span: Span) -> Expr {
        let (selector, mut prelude) = (self.expr(selector), Vec::new());
        let value = self.atom(selector, &mut prelude);
        for case in cases {
            let (substitution, defined) = (self.frame.substitution.clone(), prelude.len());
            if self.matches(&case.pattern, &value, &mut prelude) {
                let guard = case.guard.as_ref().map(|guard| self.expr(guard));
                match guard.as_ref().map_or(Some(Literal::Boolean(true)), |guard| self.constant(guard)) {
                    Some(Literal::Boolean(true)) => {
                        let body = self.expr(&case.body);
                        return Expr::block(prelude, body, span);
                    }
                    Some(_) => {}
                    None => {
                        let message = "a guard in an `inline match` is not a constant for this call";
                        return self.fail(case.pattern.span, message.into());
                    }
                }
            }
            self.frame.substitution = substitution;
            prelude.truncate(defined);
        }
        let ty = self.t.widen(value.ty);
        self.fail(span, format!("no case of an `inline match` is sure to match a value of type `{}`", self.t.show(ty)))
    }

    fn matches(&mut self, pattern: &Pattern, value: &Expr, prelude: &mut Vec<Statement>) -> bool {
        match &pattern.kind {
            PatternKind::Wildcard => true,
            PatternKind::Bind(variable, inner) => {
                self.frame.bind(*variable, Replacement::Atom(value.clone()));
                self.matches(inner, value, prelude)
            }
            PatternKind::Equals(expected) => {
                let expected = self.expr(expected);
                match (self.constant(&expected), self.constant(value)) {
                    (Some(left), Some(right)) => left == right,
                    _ => self.t.is_singleton(expected.ty) && self.t.is_subtype_frozen(value.ty, expected.ty),
                }
            }
            PatternKind::Test(tested, inner) => self.conforms(value.ty, *tested) && self.matches(inner, value, prelude),
            PatternKind::Enclosed { inner, .. } => self.matches(inner, value, prelude),
            PatternKind::Alternatives(all) => all.iter().any(|alternative| self.matches(alternative, value, prelude)),
            PatternKind::Case(fields) => self.matches_fields(pattern.ty, fields, value, prelude),
            PatternKind::Extractor(_) => false,
        }
    }

    /// Whether `ty` conforms to the type of a pattern. If so, the types that the pattern binds are now known.
    fn conforms(&mut self, ty: Type, tested: Type) -> bool {
        let (first, substitution) = (self.t.constraints.next_variable(), self.frame.substitution.clone());
        self.bind_pattern_types(tested);
        let tested = self.ty(tested);
        let conforms = self.t.is_subtype(ty, tested);
        self.t.finish_variables(first);
        if !conforms {
            self.frame.substitution = substitution;
        }
        conforms
    }

    fn bind_pattern_types(&mut self, ty: Type) {
        let ty = self.t.resolve(ty);
        match self.t.types.kind(ty) {
            TypeKind::Named(_, sym) if self.t.flags(sym).has(Flags::SKOLEM) && !self.frame.is_replaced(sym) => {
                let variable = self.t.new_variable(Some(sym));
                self.frame.substitution.bind(sym, variable);
                let bounds = self.t.type_of(sym);
                let bounds = self.ty(bounds);
                let upper = self.t.as_bounds(bounds).1;
                self.t.is_subtype(variable, upper);
            }
            kind => self.t.types.parts(kind).into_iter().for_each(|part| self.bind_pattern_types(part)),
        }
    }

    fn matches_fields(
        &mut self,
        ty: Type,
        fields: &[(Sym, Pattern)],
        value: &Expr,
        prelude: &mut Vec<Statement>,
    ) -> bool {
        let Some(class) = self.t.class_of(ty).map(|class| self.frame.symbol(class)) else { return false };
        let made = self.instance_made(value).filter(|made| self.t.class_of(made.ty) == Some(class));
        let precise = match &made {
            Some(made) => made.ty,
            None => self.t.named_tuple(value.ty).map_or(value.ty, |named| named.values),
        };
        if self.t.base_type(precise, class).is_none() {
            return false;
        }
        self.conforms(precise, ty);
        let instance = value.clone().ascribed(self.t.widen(precise));
        fields.iter().enumerate().all(|(index, (field, inner))| {
            let (member, span) = (self.frame.symbol(*field), inner.span);
            let call =
                Call { receiver: Receiver::Value(instance.clone()), member, type_args: Vec::new(), args: Vec::new() };
            let read = Expr::new(ExprKind::Call(call), self.t.declared_type(precise, member), span);
            let argument = made.as_ref().filter(|_| self.t.is_stable(member)).and_then(|made| match &made.kind {
                ExprKind::New(Construction { args, .. }) | ExprKind::Call(Call { args, .. }) => {
                    args.get(index).cloned()
                }
                _ => None,
            });
            let part = match argument.filter(|argument| !matches!(argument.ty, Type::NULL | Type::NOTHING)) {
                Some(argument) if matches!(argument.kind, ExprKind::Literal(_)) => argument,
                Some(argument) => {
                    let part = self.atom(read.ascribed(argument.ty), prelude);
                    if let ExprKind::Local(local) = part.kind {
                        self.known.insert(local, argument);
                    }
                    part
                }
                None => self.atom(read, prelude),
            };
            self.matches(inner, &part, prelude)
        })
    }

    /// The `new` or the `apply` of a case class that `value` is known to come from.
    fn instance_made(&mut self, value: &Expr) -> Option<Expr> {
        match &value.kind {
            ExprKind::Local(sym) => self.instance_made(&self.known.get(sym)?.clone()),
            ExprKind::Block(_, inner) | ExprKind::Ascribe(inner) => self.instance_made(inner),
            ExprKind::New(Construction { constructor, .. }) => {
                (self.t.primary_constructor(self.t.owner(*constructor)) == *constructor).then(|| value.clone())
            }
            ExprKind::Call(call) => self.t.case_class_made_by(call.member).map(|_| value.clone()),
            _ => None,
        }
    }
}
