//! Statements at the top level become the body of an object, and so run when that is made.

use std::sync::Arc;

use riser_syntax::ast::{ClassKind, DefDef, ExprKind, Flags, Stat, TypeTree};
use riser_syntax::{Name, Span};

use super::Desugarer;

impl Desugarer<'_> {
    pub(crate) fn wrapper(&mut self, name: Name, body: Vec<Stat>, file: Span) -> Stat {
        let b = self.at(start_of(file));
        Stat::Class(Arc::new(b.class(Flags::SYNTHETIC.into(), ClassKind::Object, name, b.template(Vec::new(), body))))
    }

    /// Adds `args` and `scriptPath`, each if it is offered and the script does not define its own.
    pub(crate) fn script_body(
        &mut self,
        mut stats: Vec<Stat>,
        path: &str,
        offered: [bool; 2],
        file: Span,
    ) -> Vec<Stat> {
        let b = self.at(start_of(file));
        let string = || b.library_type("java.lang.String");
        let members = [
            ("args", b.applied(b.library_type("Array"), vec![string()]), b.library("riser.runtime.Script.args")),
            ("scriptPath", string(), b.string(path)),
        ];
        for ((name, tpe, rhs), is_offered) in members.into_iter().zip(offered) {
            if is_offered && !stats.iter().any(|stat| defines(stat, b.name(name))) {
                stats.push(b.method(Flags::PRIVATE, name, Vec::new(), tpe, rhs));
            }
        }
        stats
    }

    /// Gives each expression a name, as a REPL does.
    pub(crate) fn snippet_body(&mut self, stats: Vec<Stat>, first_result: u32) -> Vec<Stat> {
        let mut numbers = first_result..;
        let named = stats.into_iter().map(|stat| match stat {
            Stat::Expr(expr) => {
                let b = self.at(expr.span);
                b.val(Flags::NONE, b.name(&format!("res{}", numbers.next().unwrap_or(0))), None, expr)
            }
            definition => definition,
        });
        named.collect()
    }

    /// `def value$: Result = { stats }`.
    pub(crate) fn expression_body(&mut self, stats: Vec<Stat>, result: Option<TypeTree>, file: Span) -> Vec<Stat> {
        let b = self.at(start_of(file));
        let (name, rhs) = (b.name("value$"), Some(b.expr(ExprKind::Block(stats))));
        let def = DefDef { modifiers: Flags::NONE.into(), name, clauses: Vec::new(), result, rhs, span: b.span };
        vec![Stat::Def(Arc::new(def))]
    }
}

fn start_of(file: Span) -> Span {
    Span::new(file.file, 0, 0)
}

fn defines(stat: &Stat, name: Name) -> bool {
    match stat {
        Stat::Val(def) => def.name == name,
        Stat::Def(def) => def.name == name,
        Stat::Class(def) => def.name == name,
        Stat::Pattern(def) => def.pattern.variables().iter().any(|variable| variable.name == name),
        _ => false,
    }
}
