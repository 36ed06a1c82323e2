//! A `@main` method `f` gets an object `f$main`, whose `main` parses the command line and calls it.

use std::sync::Arc;

use riser_syntax::ast::{
    ClassKind, Clause, ClauseKind, DefDef, Expr, ExprKind, Flags, Literal, ParamClause, Stat, TypeKind,
};
use riser_syntax::{Diagnostic, Name, Names};

use super::builder::{Builder, repeated_element};
use super::{Desugarer, Place};

const PARSER: &str = "scala.util.CommandLineParser";

pub(super) fn is_main(def: &DefDef, names: &Names) -> bool {
    def.modifiers.annotations.iter().any(|annotation| {
        matches!(annotation.tpe.kind, TypeKind::Ident(name) | TypeKind::Select(_, name) if names.text(name) == "main")
    })
}

impl Desugarer<'_> {
    /// What is added beside the method.
    pub(super) fn entry_point(&mut self, def: &DefDef, place: Place) -> Vec<Stat> {
        let mut explicit = Vec::new();
        for clause in &def.clauses {
            match clause {
                Clause::Terms(clause) if clause.kind != ClauseKind::Plain => {}
                Clause::Terms(clause) if explicit.is_empty() => explicit.push(clause),
                Clause::Terms(_) => return self.refuse_main(def, "have several parameter lists"),
                Clause::Types(_) => return self.refuse_main(def, "have type parameters"),
            }
        }
        if place == Place::Local {
            return self.refuse_main(def, "be local");
        }
        let b = self.at(def.span);
        let (name, args) = (b.text(def.name), b.name("args$"));
        let strings = b.applied(b.library_type("Array"), vec![b.library_type("java.lang.String")]);
        let method = |name: &str, body: Expr| {
            let body = b.block(vec![Stat::Expr(body)], b.literal(Literal::Unit));
            b.method(Flags::NONE, name, vec![b.clause([(args, strings.clone())])], b.library_type("Unit"), body)
        };
        let mut call =
            explicit.iter().fold(b.ident(def.name), |function, clause| parse_and_call(&b, function, clause, args));
        let mut stats = Vec::new();
        // Inside the object, `main` means the object's own, so the call has to stand outside it.
        if name == "main" {
            stats.push(method("main$call", call));
            call = b.apply(b.ident(b.name("main$call")), vec![b.ident(args)]);
        }
        let template = b.template(Vec::new(), vec![method("main", call)]);
        let object = b.class(Flags::SYNTHETIC.into(), ClassKind::Object, b.name(&format!("{name}$main")), template);
        stats.push(Stat::Class(Arc::new(object)));
        stats
    }

    fn refuse_main(&mut self, def: &DefDef, what: &str) -> Vec<Stat> {
        self.diagnostics.push(Diagnostic::error(def.span, format!("a `@main` method cannot {what}")));
        Vec::new()
    }
}

fn parse_and_call(b: &Builder, function: Expr, clause: &ParamClause, args: Name) -> Expr {
    let parsed = clause.params.iter().enumerate().filter_map(|(index, param)| {
        let parse = |method: &str, tpe| {
            let parser = b.expr(ExprKind::TypeApply(b.select(b.library(PARSER), method), vec![tpe]));
            b.apply(parser, vec![b.ident(args), b.int(index)])
        };
        Some(match repeated_element(param) {
            Some(element) => b.expr(ExprKind::Splat(parse("parseRemainingArguments", element.clone()))),
            None => parse("parseArgument", param.tpe.clone()?),
        })
    });
    let body = b.apply(function, parsed.collect());
    if clause.params.is_empty() {
        return body;
    }
    let error = b.name("error$");
    let pattern = b.typed_pattern(error, b.library_type(&format!("{PARSER}.ParseError")));
    let report = b.case(pattern, b.call(b.library(PARSER), "showError", vec![b.ident(error)]));
    b.expr(ExprKind::Try { body, handler: Some(b.expr(ExprKind::Cases(vec![report]))), finalizer: None })
}
