//! The walk that rebuilds a typed tree under a frame, and hands the nodes that may reduce to their rules.

use std::sync::Arc;

use super::Inliner;
use super::copying::Replacement;
use crate::model::*;
use crate::naming::Lazy;

impl Inliner<'_> {
    pub(super) fn ty(&mut self, ty: Type) -> Type {
        self.frame.ty(self.t, ty)
    }

    pub(super) fn exprs(&mut self, all: &[Expr]) -> Vec<Expr> {
        all.iter().map(|expr| self.expr(expr)).collect()
    }

    pub(super) fn expr(&mut self, expr: &Expr) -> Expr {
        use ExprKind::*;
        let span = expr.span;
        self.t.spend(1);
        let kind = match &expr.kind {
            _ if self.has_failed => return Expr::error(span),
            Error => {
                self.has_failed = !self.calls.is_empty();
                return expr.clone();
            }
            Literal(_) | Object(_) => return expr.clone(),
            Local(sym) => match self.frame.values.get(sym).cloned() {
                Some(Replacement::Atom(value)) => return Expr::new(value.kind.clone(), value.ty, span),
                Some(Replacement::Argument(argument)) => return self.copy(&argument),
                None => Local(self.frame.symbol(*sym)),
            },
            This(class) => return self.this(*class, span),
            Call(call) => return self.call(call, expr.ty, span),
            If(condition, then, otherwise) => return self.conditional(condition, [then, otherwise], expr.ty, span),
            Match(selector, cases) if self.reduces() && self.t.is_marked_inline(span) => {
                return self.inline_match(selector, cases, span);
            }
            InstanceOf(value, tested) => {
                let (value, ty) = (self.expr(value), self.ty(*tested));
                if ty != *tested {
                    return self.t.instance_test(value, ty, span);
                }
                InstanceOf(value, ty)
            }
            ClassOf(ty) => ClassOf(self.ty(*ty)),
            Assign(sym, value) => Assign(self.frame.symbol(*sym), self.expr(value)),
            New(construction) => New(self.construction(construction)),
            Initialize(construction) => Initialize(self.construction(construction)),
            ByName(value) => return self.expr(value).by_name_of(self.ty(expr.ty)),
            Repeated(element, values) => Repeated(self.ty(*element), self.exprs(values)),
            Lambda(lambda) => Lambda(self.lambda(lambda)),
            PartialFunction(cases) => PartialFunction(self.cases(cases)),
            Unary(op, primitive, operand) => Unary(*op, *primitive, self.expr(operand)),
            Binary(op, primitive, left, right) => Binary(*op, *primitive, self.expr(left), self.expr(right)),
            Convert(from, to, operand) => Convert(*from, *to, self.expr(operand)),
            Equals(left, right) => Equals(self.expr(left), self.expr(right)),
            Same(left, right) => Same(self.expr(left), self.expr(right)),
            Hash(operand) => Hash(self.expr(operand)),
            Concat(operands) => Concat(self.exprs(operands)),
            Cast(value) => Cast(self.expr(value)),
            Ascribe(value) => Ascribe(self.expr(value)),
            Block(statements, result) => Block(self.block(statements), self.expr(result)),
            While(condition, body) => While(self.expr(condition), self.expr(body)),
            Match(selector, cases) => Match(self.expr(selector), self.cases(cases)),
            Try { body, cases, finalizer } => Try {
                body: self.expr(body),
                cases: self.cases(cases),
                finalizer: finalizer.as_ref().map(|finalizer| self.expr(finalizer)),
            },
            Throw(exception) => Throw(self.expr(exception)),
            Return(method, value) => Return(self.frame.symbol(*method), self.expr(value)),
        };
        let rebuilt = Expr::new(kind, self.ty(expr.ty), span);
        if self.reduces() { self.folded(rebuilt) } else { rebuilt }
    }

    fn construction(&mut self, construction: &Construction) -> Construction {
        Construction {
            constructor: self.frame.symbol(construction.constructor),
            outer: construction.outer.as_ref().map(|outer| self.expr(outer)),
            args: self.exprs(&construction.args),
        }
    }

    fn binder(&mut self, sym: Sym) -> Sym {
        self.frame.define(self.t, &[sym]);
        self.frame.symbol(sym)
    }

    fn lambda(&mut self, lambda: &Lambda) -> Lambda {
        Lambda {
            method: self.frame.symbol(lambda.method),
            params: lambda.params.iter().map(|&param| self.binder(param)).collect(),
            body: self.expr(&lambda.body),
            result: self.ty(lambda.result),
        }
    }

    fn block(&mut self, statements: &[Statement]) -> Vec<Statement> {
        let defined: Vec<Sym> = statements.iter().filter_map(Statement::defined).collect();
        self.frame.define(self.t, &defined);
        self.copy_inline_methods(&defined);
        self.statements(statements)
    }

    fn statements(&mut self, statements: &[Statement]) -> Vec<Statement> {
        let rebuilt = statements.iter().map(|statement| match *statement {
            Statement::Expr(ref expr) => Statement::Expr(self.expr(expr)),
            Statement::Define(sym, ref value) => {
                let (sym, value) = (self.frame.symbol(sym), self.expr(value));
                if self.t.flags(sym).has(Flags::INLINE) {
                    self.inline_value(sym, &value);
                }
                Statement::Define(sym, value)
            }
            Statement::Declare(sym) => {
                self.copy_code(sym);
                Statement::Declare(self.frame.symbol(sym))
            }
        });
        rebuilt.collect()
    }

    pub(super) fn class_body(&mut self, body: &ClassBody) -> ClassBody {
        ClassBody {
            parameter_fields: body.parameter_fields.iter().map(|&field| self.frame.symbol(field)).collect(),
            parents: self.exprs(&body.parents),
            statements: self.statements(&body.statements),
        }
    }

    /// These are needed before any call of them is met.
    fn copy_inline_methods(&mut self, defined: &[Sym]) {
        for &sym in defined {
            if self.t.is_inline_method(sym) {
                let was_suspended = std::mem::replace(&mut self.is_suspended, true);
                self.copy_code(sym);
                self.is_suspended = was_suspended;
            }
        }
    }

    /// Gives the copy of a definition its body. One that is not copied is expanded by itself, when it is asked for.
    fn copy_code(&mut self, sym: Sym) {
        let (copy, Symbol { kind, flags, partner, .. }) = (self.frame.symbol(sym), self.t.symbols[sym].clone());
        if copy == sym || matches!(self.t.definitions[copy].body, Lazy::Done(_)) {
            return;
        }
        self.t.definitions[copy].body = Lazy::Done(None);
        let scope = self.t.scopes.push_locals(self.t.scope, copy);
        let outside = std::mem::replace(&mut self.t.scope, scope);
        match kind {
            SymbolKind::Class => {
                let (members, body) = (self.t.declarations(sym), self.t.typed_class_body(sym));
                self.copy_inline_methods(&members);
                let body = Arc::new(self.class_body(&body));
                self.t.definitions.class_mut(copy).body = Some(body);
                members.into_iter().for_each(|member| self.copy_code(member));
            }
            SymbolKind::TypeMember => {}
            SymbolKind::Value if !flags.has(Flags::LAZY | Flags::INLINE) => {}
            _ => {
                let body = self.t.right_side(sym).map(|body| self.expr(&body));
                self.t.definitions[copy].body = Lazy::Done(body);
            }
        }
        self.t.scope = outside;
        if let (SymbolKind::Object, Some(class)) = (kind, partner) {
            self.copy_code(class);
        }
    }

    fn cases(&mut self, cases: &[Case]) -> Vec<Case> {
        let rebuilt = cases.iter().map(|case| Case {
            pattern: self.pattern(&case.pattern),
            guard: case.guard.as_ref().map(|guard| self.expr(guard)),
            body: self.expr(&case.body),
        });
        rebuilt.collect()
    }

    fn pattern(&mut self, pattern: &Pattern) -> Pattern {
        use PatternKind::*;
        let kind = match &pattern.kind {
            Wildcard => Wildcard,
            Bind(sym, inner) => Bind(self.binder(*sym), Box::new(self.pattern(inner))),
            Equals(value) => Equals(self.expr(value)),
            Test(tested, inner) => {
                let (ty, inner) = (self.ty(*tested), self.pattern(inner));
                if ty != *tested && self.reduces() {
                    return self.t.type_test(ty, inner);
                }
                Test(ty, Box::new(inner))
            }
            Enclosed { class, outer, inner } => Enclosed {
                class: self.frame.symbol(*class),
                outer: Box::new(self.pattern(outer)),
                inner: Box::new(self.pattern(inner)),
            },
            Alternatives(all) => Alternatives(all.iter().map(|alternative| self.pattern(alternative)).collect()),
            Case(fields) => {
                Case(fields.iter().map(|(it, inner)| (self.frame.symbol(*it), self.pattern(inner))).collect())
            }
            Extractor(extractor) => {
                let input = self.binder(extractor.input);
                let steps = extractor.steps.iter().map(|step| self.step(step)).collect();
                Extractor(Box::new(crate::model::Extractor { input, steps, form: extractor.form }))
            }
        };
        Pattern { kind, ty: self.ty(pattern.ty), span: pattern.span }
    }

    fn step(&mut self, step: &Step) -> Step {
        match step {
            Step::Let(sym, value) => Step::Let(self.binder(*sym), self.expr(value)),
            Step::Require(condition) => Step::Require(self.expr(condition)),
            Step::Match(value, inner) => Step::Match(self.expr(value), self.pattern(inner)),
        }
    }
}

impl Expr {
    fn by_name_of(self, ty: Type) -> Expr {
        let span = self.span;
        Expr::new(ExprKind::ByName(self), ty, span)
    }
}
