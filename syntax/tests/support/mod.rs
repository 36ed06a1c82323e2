//! Prints a tree as Scala with every grouping made explicit, so that a snapshot shows how the source was understood.

use riser_syntax::ast::*;
use riser_syntax::{Name, Names};

const FLAGS: [(Flags, &str); 18] = [
    (Flags::PRIVATE, "private"),
    (Flags::PROTECTED, "protected"),
    (Flags::THIS, "[this]"),
    (Flags::ABSTRACT, "abstract"),
    (Flags::FINAL, "final"),
    (Flags::SEALED, "sealed"),
    (Flags::OPEN, "open"),
    (Flags::OVERRIDE, "override"),
    (Flags::IMPLICIT, "implicit"),
    (Flags::LAZY, "lazy"),
    (Flags::TRANSPARENT, "transparent"),
    (Flags::INLINE, "inline"),
    (Flags::OPAQUE, "opaque"),
    (Flags::INFIX, "infix"),
    (Flags::CASE, "case"),
    (Flags::VAL, "val"),
    (Flags::VAR, "mutable"),
    (Flags::PACKAGE, "package"),
];

pub(crate) struct Printer<'a>(pub(crate) &'a Names);

fn list<T>(items: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(separator)
}

fn after<T>(prefix: &str, item: &Option<T>, show: impl Fn(&T) -> String) -> String {
    item.as_ref().map_or(String::new(), |item| format!("{prefix}{}", show(item)))
}

fn when(condition: bool, text: &str) -> &str {
    if condition { text } else { "" }
}

impl Printer<'_> {
    fn name(&self, name: Name) -> String {
        self.0.text(name).to_owned()
    }

    fn block(&self, stats: &[Stat]) -> String {
        format!("{{{}}}", list(stats, "; ", |stat| self.stat(stat)))
    }

    pub(crate) fn stat(&self, stat: &Stat) -> String {
        let rhs = |rhs: &Option<Expr>| after(" = ", rhs, |rhs| self.expr(rhs));
        let head =
            |modifiers, keyword: &str, name| format!("{}{keyword} {}", self.modifiers(modifiers), self.name(name));
        match stat {
            Stat::Expr(expr) => self.expr(expr),
            Stat::Val(def) => head(&def.modifiers, "val", def.name) + &self.annotation(&def.tpe) + &rhs(&def.rhs),
            Stat::Pattern(def) => {
                let (modifiers, pattern) = (self.modifiers(&def.modifiers), self.pattern(&def.pattern));
                format!("{modifiers}val <{pattern}>{} = {}", self.annotation(&def.tpe), self.expr(&def.rhs))
            }
            Stat::Def(def) => {
                let signature = self.clauses(&def.clauses) + &self.annotation(&def.result);
                head(&def.modifiers, "def", def.name) + &signature + &rhs(&def.rhs)
            }
            Stat::Type(def) => {
                let signature = self.type_params(&def.params) + &self.bounds(&def.bounds);
                head(&def.modifiers, "type", def.name) + &signature + &after(" = ", &def.rhs, |rhs| self.tpe(rhs))
            }
            Stat::Class(def) => [
                head(&def.modifiers, &format!("{:?}", def.kind), def.name),
                self.type_params(&def.type_params),
                when(def.constructor_modifiers.flags != Flags::NONE, " ").to_owned(),
                self.modifiers(&def.constructor_modifiers),
                list(&def.clauses, "", |clause| self.param_clause(clause)),
                self.template(&def.template),
            ]
            .concat(),
            Stat::Given(def) => {
                let body = match &def.body {
                    GivenBody::Alias(tpe, value) => format!(": {}{}", self.tpe(tpe), rhs(value)),
                    GivenBody::Instance(template) => self.template(template),
                };
                head(&def.modifiers, "given", def.name) + &self.clauses(&def.clauses) + &body
            }
            Stat::Extension(def) => format!("extension {} {}", self.clauses(&def.clauses), self.block(&def.members)),
            Stat::Import(import) => format!("import {}", self.import(import)),
            Stat::Export(export) => format!("export {}", self.import(export)),
            Stat::Unread(_) => "<unread>".into(),
            Stat::Package(package) => {
                format!(
                    "package {} {}",
                    list(&package.path, ".", |part| self.name(part.name)),
                    self.block(&package.stats)
                )
            }
        }
    }

    fn import(&self, import: &Import) -> String {
        let selectors = list(&import.selectors, ", ", |selector| match selector {
            Selector::Named { name, rename } => self.name(name.name) + &after(" as ", rename, |to| self.name(to.name)),
            Selector::Wildcard => "*".into(),
            Selector::Given(tpe) => format!("given{}", after(" ", tpe, |tpe| self.tpe(tpe))),
        });
        format!("{}.{{{selectors}}}", after("", &import.qualifier, |qualifier| self.expr(qualifier)))
    }

    fn modifiers(&self, modifiers: &Modifiers) -> String {
        let flags = list(&FLAGS, "", |(flag, word)| when(modifiers.has(*flag), &format!("{word} ")).to_owned());
        let annotations = list(&modifiers.annotations, "", |annotation| format!("@{} ", self.constructor(annotation)));
        annotations + &flags + &after("", &modifiers.within, |within| format!("[{}] ", self.name(within.name)))
    }

    fn template(&self, template: &Template) -> String {
        let parents = list(&template.parents, "", |parent| format!(" extends {}", self.constructor(parent)));
        let derives = list(&template.derives, "", |class| format!(" derives {}", self.tpe(class)));
        let own = after(" self ", &template.self_type, |own| {
            after("", &own.name, |n| self.name(*n)) + &self.annotation(&own.tpe)
        });
        format!("{parents}{derives}{own} {}", self.block(&template.body))
    }

    fn constructor(&self, constructor: &Constructor) -> String {
        self.tpe(&constructor.tpe) + &list(&constructor.args, "", |args| self.args(args))
    }

    fn clauses(&self, clauses: &[Clause]) -> String {
        list(clauses, "", |clause| match clause {
            Clause::Types(params) => self.type_params(params),
            Clause::Terms(clause) => self.param_clause(clause),
        })
    }

    fn param_clause(&self, clause: &ParamClause) -> String {
        format!(
            "{}{}",
            when(clause.kind != ClauseKind::Plain, &format!(" {:?}", clause.kind)),
            self.params(&clause.params)
        )
    }

    fn params(&self, params: &[Param]) -> String {
        let params = list(params, ", ", |param| {
            let default = after(" = ", &param.default, |default| self.expr(default));
            self.modifiers(&param.modifiers) + &self.name(param.name) + &self.annotation(&param.tpe) + &default
        });
        format!("({params})")
    }

    fn type_params(&self, params: &[TypeParam]) -> String {
        let shown = list(params, ", ", |param| {
            let variance = ["", "+", "-"][param.variance as usize];
            let context = list(&param.context_bounds, "", |bound| {
                format!(": {}{}", self.tpe(&bound.tpe), after(" as ", &bound.name, |name| self.name(name.name)))
            });
            format!(
                "{variance}{}{}{}{context}",
                self.name(param.name),
                self.type_params(&param.params),
                self.bounds(&param.bounds)
            )
        });
        when(!params.is_empty(), &format!("[{shown}]")).to_owned()
    }

    fn bounds(&self, bounds: &Bounds) -> String {
        after(" >: ", &bounds.lower, |tpe| self.tpe(tpe)) + &after(" <: ", &bounds.upper, |tpe| self.tpe(tpe))
    }

    fn annotation(&self, tpe: &Option<TypeTree>) -> String {
        after(": ", tpe, |tpe| self.tpe(tpe))
    }

    fn types(&self, types: &[TypeTree]) -> String {
        list(types, ", ", |tpe| self.tpe(tpe))
    }

    fn tpe(&self, tpe: &TypeTree) -> String {
        let t = |tpe| self.tpe(tpe);
        match &tpe.kind {
            TypeKind::Ident(name) => self.name(*name),
            TypeKind::Select(path, name) => format!("{}.{}", self.expr(path), self.name(*name)),
            TypeKind::Project(prefix, name) => format!("{}#{}", t(prefix), self.name(*name)),
            TypeKind::Singleton(path) => format!("{}.type", self.expr(path)),
            TypeKind::Literal(value) => literal(value),
            TypeKind::Apply(constructor, args) => format!("{}[{}]", t(constructor), self.types(args)),
            TypeKind::Infix(left, operator, right) => {
                format!("({} {} {})", t(left), self.name(operator.name), t(right))
            }
            TypeKind::Tuple(elements) => format!("tuple({})", self.types(elements)),
            TypeKind::NamedTuple(elements) => {
                format!(
                    "tuple({})",
                    list(elements, ", ", |(name, tpe)| format!("{}: {}", self.name(name.name), self.tpe(tpe)))
                )
            }
            TypeKind::Function { params, result, contextual } => {
                format!("(({}) {}=> {})", self.types(params), when(*contextual, "?"), t(result))
            }
            TypeKind::DependentFunction { params, result, contextual } => {
                format!("({} {}=> {})", self.params(params), when(*contextual, "?"), t(result))
            }
            TypeKind::PolyFunction(params, body) => format!("({} => {})", self.type_params(params), t(body)),
            TypeKind::Lambda(params, body) => format!("({} =>> {})", self.type_params(params), t(body)),
            TypeKind::Wildcard(bounds) => format!("?{}", self.bounds(bounds)),
            TypeKind::Refined(parent, stats) => after("", parent, |parent| self.tpe(parent)) + &self.block(stats),
            TypeKind::Annotated(inner, annotation) => format!("({} @{})", t(inner), self.constructor(annotation)),
            TypeKind::ByName(inner) => format!("=> {}", t(inner)),
            TypeKind::Repeated(inner) => format!("{}*", t(inner)),
            TypeKind::Match(scrutinee, cases) => {
                let cases = list(cases, "; ", |(from, to)| format!("{} => {}", self.tpe(from), self.tpe(to)));
                format!("({} match {{{cases}}})", t(scrutinee))
            }
            TypeKind::Resolved(_) | TypeKind::Defined(..) | TypeKind::Error => "<error>".into(),
        }
    }

    fn pattern(&self, pattern: &Pattern) -> String {
        let p = |pattern| self.pattern(pattern);
        let all = |patterns, separator| list(patterns, separator, |pattern| self.pattern(pattern));
        match &pattern.kind {
            PatternKind::Wildcard => "_".into(),
            PatternKind::Variable(name) => self.name(*name),
            PatternKind::Literal(value) | PatternKind::Stable(value) => format!("=={}", self.expr(value)),
            PatternKind::Bind(name, inner) => format!("({} @ {})", self.name(*name), p(inner)),
            PatternKind::Typed(inner, tpe) => format!("({}: {})", p(inner), self.tpe(tpe)),
            PatternKind::Extractor { path, type_args, args } => {
                let types = format!("[{}]", self.types(type_args));
                format!("{}{}({})", self.expr(path), when(!type_args.is_empty(), &types), all(args, ", "))
            }
            PatternKind::Infix(left, operator, right) => {
                format!("({} {} {})", p(left), self.name(operator.name), p(right))
            }
            PatternKind::Tuple(elements) => format!("tuple({})", all(elements, ", ")),
            PatternKind::Named(name, inner) => format!("{} := {}", self.name(*name), p(inner)),
            PatternKind::Alternatives(alternatives) => format!("({})", all(alternatives, " | ")),
            PatternKind::Rest => "_*".into(),
            PatternKind::Given(tpe) => format!("given {}", self.tpe(tpe)),
            PatternKind::Interpolated { interpolator, parts, args } => {
                format!("{}{parts:?}({})", self.name(*interpolator), all(args, ", "))
            }
            PatternKind::Error => "<error>".into(),
        }
    }

    fn args(&self, args: &Args) -> String {
        format!("({}{})", when(args.using, "using "), list(&args.exprs, ", ", |arg| self.expr(arg)))
    }

    fn cases(&self, cases: &[Case]) -> String {
        let cases = list(cases, " ", |case| {
            let guard = after(" if ", &case.guard, |guard| self.expr(guard));
            format!("case {}{guard} => {}", self.pattern(&case.pattern), self.expr(&case.body))
        });
        format!("{{{cases}}}")
    }

    fn enumerator(&self, enumerator: &Enumerator) -> String {
        match enumerator {
            Enumerator::Generator { pattern, source, filters } => {
                format!("{}{} <- {}", when(*filters, "case "), self.pattern(pattern), self.expr(source))
            }
            Enumerator::Alias { pattern, value } => format!("{} = {}", self.pattern(pattern), self.expr(value)),
            Enumerator::Guard(guard) => format!("if {}", self.expr(guard)),
        }
    }

    pub(crate) fn expr(&self, expr: &Expr) -> String {
        let e = |expr: &Expr| self.expr(expr);
        let qualified = |class: &Option<Name>| after("", class, |class| self.name(*class) + ".");
        match &expr.kind {
            ExprKind::Ident(name) => self.name(*name),
            ExprKind::Select(qualifier, name) => format!("{}.{}", e(qualifier), self.name(*name)),
            ExprKind::This(class) => qualified(class) + "this",
            ExprKind::Super { class, mixin } => {
                qualified(class) + "super" + &after("@", mixin, |name| self.name(*name))
            }
            ExprKind::Literal(value) => literal(value),
            ExprKind::Number(number) => format!("{number:?}"),
            ExprKind::Interpolated { interpolator, parts, args } => {
                format!("{}{parts:?}({})", self.name(*interpolator), list(args, ", ", e))
            }
            ExprKind::Apply(function, args) => e(function) + &self.args(args),
            ExprKind::TypeApply(function, args) => format!("{}[{}]", e(function), self.types(args)),
            ExprKind::NamedArg(name, value) => format!("{} := {}", self.name(*name), e(value)),
            ExprKind::Splat(sequence) => format!("{}*", e(sequence)),
            ExprKind::Infix(left, operator, right) => {
                format!("({} {} {})", e(left), self.name(operator.name), e(right))
            }
            ExprKind::Prefix(operator, operand) => format!("({}{})", self.name(*operator), e(operand)),
            ExprKind::Postfix(operand, operator) => format!("({} {})", e(operand), self.name(operator.name)),
            ExprKind::Eta(method) => format!("({} _)", e(method)),
            ExprKind::Assign(target, value) => format!("({} = {})", e(target), e(value)),
            ExprKind::Parens(inner) => format!("parens({})", e(inner)),
            ExprKind::Tuple(elements) => format!("tuple({})", list(elements, ", ", e)),
            ExprKind::Ascribed(inner, tpe) => format!("({}: {})", e(inner), self.tpe(tpe)),
            ExprKind::Annotated(inner, annotation) => format!("({}: @{})", e(inner), self.constructor(annotation)),
            ExprKind::New(constructor) => format!("(new {})", self.constructor(constructor)),
            ExprKind::NewAnonymous(template) => format!("(new{})", self.template(template)),
            ExprKind::Block(stats) => self.block(stats),
            ExprKind::Lambda { params, body, contextual } => {
                format!("({} {}=> {})", self.params(params), when(*contextual, "?"), e(body))
            }
            ExprKind::PolyLambda(params, body) => format!("({} => {})", self.type_params(params), e(body)),
            ExprKind::Cases(cases) => self.cases(cases),
            ExprKind::If { condition, then, otherwise, inline } => {
                format!(
                    "({}if {} then {}{})",
                    when(*inline, "inline "),
                    e(condition),
                    e(then),
                    after(" else ", otherwise, e)
                )
            }
            ExprKind::Match { selector, cases, inline } => {
                format!("({}{} match {})", when(*inline, "inline "), e(selector), self.cases(cases))
            }
            ExprKind::While(condition, body) => format!("(while {} do {})", e(condition), e(body)),
            ExprKind::For { enumerators, body, yields } => {
                let enumerators = list(enumerators, "; ", |enumerator| self.enumerator(enumerator));
                format!("(for {enumerators} {} {})", if *yields { "yield" } else { "do" }, e(body))
            }
            ExprKind::Try { body, handler, finalizer } => {
                format!("(try {}{}{})", e(body), after(" catch ", handler, e), after(" finally ", finalizer, e))
            }
            ExprKind::Throw(exception) => format!("(throw {})", e(exception)),
            ExprKind::Return(value) => format!("(return{})", after(" ", value, e)),
            ExprKind::Deferred { .. } => "<deferred>".into(),
            ExprKind::Typed(_) | ExprKind::Object(_) | ExprKind::Field(..) | ExprKind::Error => "<error>".into(),
        }
    }
}

fn literal(literal: &Literal) -> String {
    match literal {
        Literal::Int(value) => value.to_string(),
        Literal::String(text) => format!("{text:?}"),
        other => format!("{other:?}"),
    }
}
