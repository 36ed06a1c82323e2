//! Typed trees as something like Scala, with all that the typer has inferred written in.

use riser_typer::{
    BinaryOp, Call, Case, Expr, ExprKind, Flags, Literal, Pattern, PatternKind, Primitive, Receiver, Statement, Step,
    Sym, SymbolKind, Type, Typer, UnaryOp,
};

use super::{lowerer, names, with_vm};
use crate::Engine;

/// The definitions of the sources that have been loaded. With a filter, the members whose names contain it.
pub fn typed_trees(engine: &mut Engine, filter: Option<&str>) -> String {
    with_vm(engine, |vm| {
        let mut printer = Printer { typer: lowerer(vm).typer() };
        let mut text = String::new();
        for class in printer.typer.visible_classes() {
            printer.list(class, filter, &mut text);
        }
        text
    })
}

struct Printer<'a> {
    typer: &'a mut Typer,
}

impl Printer<'_> {
    fn list(&mut self, class: Sym, filter: Option<&str>, text: &mut String) {
        for member in std::iter::once(class).chain(self.members(class)) {
            let name = names::member(self.typer, member, "");
            let tree = match self.typer.symbol(member).kind {
                SymbolKind::Class if member != class => {
                    self.list(member, filter, text);
                    continue;
                }
                _ if filter.is_some_and(|part| !name.contains(part)) => continue,
                SymbolKind::Class => self.constructor(class),
                _ => Some(self.definition(member)),
            };
            text.extend(tree.map(|tree| format!("== typed of {name}\n{tree}\n\n")));
        }
    }

    /// The classes, and the written members that have code outside the constructor.
    fn members(&mut self, class: Sym) -> Vec<Sym> {
        let primary = self.typer.primary_constructor(class);
        let members = self.typer.declarations(class).into_iter().filter_map(|member| {
            let symbol = self.typer.symbol(member);
            match symbol.kind {
                _ if symbol.has(Flags::SYNTHETIC | Flags::DEFERRED) || member == primary => None,
                SymbolKind::Object => symbol.partner,
                SymbolKind::Class | SymbolKind::Method | SymbolKind::Constructor => Some(member),
                SymbolKind::Value => symbol.has(Flags::LAZY).then_some(member),
                _ => None,
            }
        });
        members.collect()
    }

    /// Nothing for a class with no statements.
    fn constructor(&mut self, class: Sym) -> Option<String> {
        let body = self.typer.class_body(class);
        let lines: Vec<_> = body.statements.iter().map(|statement| self.statement(statement)).collect();
        (!lines.is_empty()).then(|| braces(&lines))
    }

    fn definition(&mut self, sym: Sym) -> String {
        let symbol = self.typer.symbol(sym);
        let (name, keyword) = (self.name(sym), if symbol.kind == SymbolKind::Value { "lazy val" } else { "def" });
        match symbol.kind {
            SymbolKind::Object => {
                symbol.partner.map_or_else(|| format!("object {name}"), |class| self.definition(class))
            }
            SymbolKind::Class => {
                let mut lines = Vec::from_iter(self.constructor(sym));
                lines.extend(self.members(sym).into_iter().map(|member| self.definition(member)));
                format!("class {name} {}", braces(&lines))
            }
            _ => {
                let signature = self.typer.signature(sym);
                let types: Vec<_> = signature.type_params.iter().map(|&param| self.name(param)).collect();
                let params = if signature.params.is_empty() { String::new() } else { self.params(&signature.params) };
                let body = self.typer.body(sym).map_or_else(String::new, |body| format!(" = {}", self.expr(&body)));
                format!("{keyword} {name}{}{params}: {}{body}", brackets(&types), self.typer.show(signature.result))
            }
        }
    }

    fn params(&mut self, params: &[Sym]) -> String {
        format!("({})", params.iter().map(|&param| self.typed_name(param)).collect::<Vec<_>>().join(", "))
    }

    fn typed_name(&mut self, sym: Sym) -> String {
        let ty = self.typer.type_of(sym);
        format!("{}: {}", self.name(sym), self.typer.show(ty))
    }

    fn name(&self, sym: Sym) -> String {
        self.typer.name(sym).to_owned()
    }

    fn ty(&self, ty: Type) -> String {
        self.typer.show(ty)
    }

    fn statement(&mut self, statement: &Statement) -> String {
        match statement {
            Statement::Expr(expr) => self.expr(expr),
            Statement::Define(sym, value) => {
                let keyword = if self.typer.symbol(*sym).has(Flags::MUTABLE) { "var" } else { "val" };
                format!("{keyword} {} = {}", self.typed_name(*sym), self.expr(value))
            }
            Statement::Declare(sym) => self.definition(*sym),
        }
    }

    fn exprs(&mut self, all: &[Expr]) -> String {
        all.iter().map(|expr| self.expr(expr)).collect::<Vec<_>>().join(", ")
    }

    fn expr(&mut self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::Literal(value) => literal(value),
            ExprKind::ClassOf(ty) => format!("classOf[{}]", self.ty(*ty)),
            ExprKind::Local(sym) | ExprKind::Object(sym) => self.name(*sym),
            ExprKind::This(class) => format!("{}.this", self.name(*class)),
            ExprKind::Assign(sym, value) => format!("{} = {}", self.name(*sym), self.expr(value)),
            ExprKind::Call(call) => self.call(call),
            ExprKind::New(new) => format!("new {}({})", self.ty(expr.ty), self.exprs(&new.args)),
            ExprKind::Initialize(new) => {
                format!("{}.this({})", self.name(self.typer.symbol(new.constructor).owner), self.exprs(&new.args))
            }
            ExprKind::ByName(value) => format!("=> {}", self.expr(value)),
            ExprKind::Repeated(ty, all) => format!("Seq[{}]({})*", self.ty(*ty), self.exprs(all)),
            ExprKind::Lambda(lambda) => format!("{} => {}", self.params(&lambda.params), self.expr(&lambda.body)),
            ExprKind::PartialFunction(cases) => self.cases(cases),
            ExprKind::Unary(op, primitive, operand) => {
                let sign = match (op, primitive) {
                    (UnaryOp::Negate, _) => '-',
                    (UnaryOp::Not, Primitive::Boolean) => '!',
                    (UnaryOp::Not, _) => '~',
                };
                format!("{sign}{}", self.expr(operand))
            }
            ExprKind::Binary(op, _, left, right) => self.infix(left, operator(*op), right),
            ExprKind::Convert(_, to, operand) => format!("{}.to{to:?}", self.expr(operand)),
            ExprKind::Equals(left, right) => self.infix(left, "==", right),
            ExprKind::Same(left, right) => self.infix(left, "eq", right),
            ExprKind::Hash(operand) => format!("{}.##", self.expr(operand)),
            ExprKind::Concat(all) => format!("concat({})", self.exprs(all)),
            ExprKind::Cast(operand) => format!("{}.asInstanceOf[{}]", self.expr(operand), self.ty(expr.ty)),
            ExprKind::Ascribe(operand) => format!("({}: {})", self.expr(operand), self.ty(expr.ty)),
            ExprKind::InstanceOf(operand, ty) => format!("{}.isInstanceOf[{}]", self.expr(operand), self.ty(*ty)),
            ExprKind::Block(statements, last) if statements.is_empty() => self.expr(last),
            ExprKind::Block(statements, last) => {
                let mut lines: Vec<_> = statements.iter().map(|statement| self.statement(statement)).collect();
                lines.push(self.expr(last));
                braces(&lines)
            }
            ExprKind::If(condition, yes, no) => {
                format!("(if {} then {} else {})", self.expr(condition), self.expr(yes), self.expr(no))
            }
            ExprKind::While(condition, body) => format!("while {} do {}", self.expr(condition), self.expr(body)),
            ExprKind::Match(value, cases) => format!("{} match {}", self.expr(value), self.cases(cases)),
            ExprKind::Try { body, cases, finalizer } => {
                let mut text = format!("try {}", self.expr(body));
                text.extend((!cases.is_empty()).then(|| format!(" catch {}", self.cases(cases))));
                text.extend(finalizer.as_ref().map(|last| format!(" finally {}", self.expr(last))));
                text
            }
            ExprKind::Throw(value) => format!("throw {}", self.expr(value)),
            ExprKind::Return(_, value) => format!("return {}", self.expr(value)),
            ExprKind::Error => "<error>".to_owned(),
        }
    }

    fn infix(&mut self, left: &Expr, operator: &str, right: &Expr) -> String {
        format!("({} {operator} {})", self.expr(left), self.expr(right))
    }

    fn call(&mut self, call: &Call) -> String {
        let is_top_level =
            self.typer.symbol(self.typer.symbol(call.member).owner).has(Flags::PACKAGE_OBJECT | Flags::SCRIPT);
        let receiver = match &call.receiver {
            Receiver::Value(value) if !is_top_level => self.expr(value) + ".",
            Receiver::Super { .. } => "super.".to_owned(),
            _ => String::new(),
        };
        let types: Vec<_> = call.type_args.iter().map(|&ty| self.ty(ty)).collect();
        let args = if call.args.is_empty() { String::new() } else { format!("({})", self.exprs(&call.args)) };
        format!("{receiver}{}{}{args}", self.name(call.member), brackets(&types))
    }

    fn cases(&mut self, cases: &[Case]) -> String {
        let lines = cases.iter().map(|case| {
            let guard = case.guard.as_ref().map_or_else(String::new, |guard| format!(" if {}", self.expr(guard)));
            format!("case {}{guard} => {}", self.pattern(&case.pattern), self.expr(&case.body))
        });
        braces(&lines.collect::<Vec<_>>())
    }

    fn pattern(&mut self, pattern: &Pattern) -> String {
        match &pattern.kind {
            PatternKind::Wildcard => "_".to_owned(),
            PatternKind::Bind(sym, inner) if matches!(inner.kind, PatternKind::Wildcard) => self.name(*sym),
            PatternKind::Bind(sym, inner) => format!("{} @ {}", self.name(*sym), self.pattern(inner)),
            PatternKind::Equals(value) => self.expr(value),
            PatternKind::Test(ty, inner) => format!("({}: {})", self.pattern(inner), self.ty(*ty)),
            PatternKind::Enclosed { inner, .. } => self.pattern(inner),
            PatternKind::Alternatives(all) => all.iter().map(|one| self.pattern(one)).collect::<Vec<_>>().join(" | "),
            PatternKind::Case(fields) => {
                let fields: Vec<_> = fields.iter().map(|(_, field)| self.pattern(field)).collect();
                format!("{}({})", self.ty(pattern.ty), fields.join(", "))
            }
            PatternKind::Extractor(extractor) => {
                let steps = extractor.steps.iter().map(|step| match step {
                    Step::Let(sym, value) => format!("val {} = {}", self.name(*sym), self.expr(value)),
                    Step::Require(condition) => format!("require {}", self.expr(condition)),
                    Step::Match(value, inner) => format!("{} matches {}", self.expr(value), self.pattern(inner)),
                });
                let steps = steps.collect::<Vec<_>>().join("; ");
                format!("{} @ <{steps}>", self.name(extractor.input))
            }
        }
    }
}

fn braces(lines: &[String]) -> String {
    format!("{{\n  {}\n}}", lines.join("\n").replace('\n', "\n  "))
}

fn brackets(types: &[String]) -> String {
    if types.is_empty() { String::new() } else { format!("[{}]", types.join(", ")) }
}

fn literal(value: &Literal) -> String {
    match value {
        Literal::Unit => "()".to_owned(),
        Literal::Null => "null".to_owned(),
        Literal::Boolean(value) => value.to_string(),
        Literal::Char(unit) => format!("{:?}", char::from_u32((*unit).into()).unwrap_or(char::REPLACEMENT_CHARACTER)),
        Literal::Int(value) => value.to_string(),
        Literal::Long(value) => format!("{value}L"),
        Literal::Float(value) => format!("{value:?}f"),
        Literal::Double(value) => format!("{value:?}"),
        Literal::String(text) => format!("{text:?}"),
    }
}

fn operator(op: BinaryOp) -> &'static str {
    match op {
        BinaryOp::Add => "+",
        BinaryOp::Subtract => "-",
        BinaryOp::Multiply => "*",
        BinaryOp::Divide => "/",
        BinaryOp::Remainder => "%",
        BinaryOp::And => "&",
        BinaryOp::Or => "|",
        BinaryOp::Xor => "^",
        BinaryOp::ShiftLeft => "<<",
        BinaryOp::ShiftRight => ">>",
        BinaryOp::ShiftRightUnsigned => ">>>",
        BinaryOp::Equal => "==",
        BinaryOp::NotEqual => "!=",
        BinaryOp::Less => "<",
        BinaryOp::LessOrEqual => "<=",
        BinaryOp::Greater => ">",
        BinaryOp::GreaterOrEqual => ">=",
    }
}
