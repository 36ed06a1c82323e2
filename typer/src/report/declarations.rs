//! What a snippet has defined, as a REPL says it.

use std::cell::RefCell;

use riser_syntax::{Span, ast};

use crate::Typer;
use crate::model::*;
use crate::naming::{ClauseKind, Entry, Namespace, Origin, ScopeId};

/// One line of a REPL's answer.
pub struct Echo {
    /// As in `val res0: Int` or `// defined class Point`.
    pub header: String,
    /// The member of a static object whose value follows the header.
    pub value: Option<Sym>,
    /// The `N` of the `resN` that an expression was given.
    pub result: Option<u32>,
}

impl Typer {
    /// The lines for the members of a snippet's class, in the order of the source.
    pub fn echoes(&mut self, class: Sym) -> Vec<Echo> {
        let entries = self.definitions.class(class).entries.clone();
        let members = entries.into_iter().filter_map(|entry| match entry {
            Entry::Symbol(member) => Some(member),
            _ => None,
        });
        members.filter_map(|member| self.echo(member)).collect()
    }

    /// A type with the full names of the library's classes, but for those that need no import.
    pub fn show_in_full(&mut self, ty: Type) -> String {
        let named = RefCell::new(Vec::new());
        self.show_qualifying(ty, &|sym| {
            named.borrow_mut().push(sym);
            false
        });
        let mut named = named.into_inner();
        named.retain(|&sym| self.flags(sym).has(Flags::LIBRARY) && self.needs_import(sym));
        self.show_qualifying(ty, &|sym| named.contains(&sym))
    }

    fn needs_import(&mut self, sym: Sym) -> bool {
        let Symbol { name, kind, flags, .. } = self.symbols[sym];
        let is_term = kind == SymbolKind::Object || flags.has(Flags::OBJECT_CLASS);
        let namespace = if is_term { Namespace::Term } else { Namespace::Type };
        let found = self.in_scope(ScopeId::DEFAULT_IMPORTS, |t| t.lookup(name, namespace, Span::NONE));
        let Some(&found) = found.first() else { return kind != SymbolKind::TypeParameter };
        if is_term {
            return !self.is_kind(self.owner(sym), SymbolKind::Package);
        }
        found.sym != sym && {
            let meant = self.referenced_type(found);
            let meant = match self.types.kind(meant) {
                TypeKind::Named(_, alias) if self.flags(alias).has(Flags::ALIAS) => self.type_of(alias),
                _ => meant,
            };
            let body = if let TypeKind::Lambda(_, body) = self.types.kind(meant) { body } else { meant };
            self.head_symbol(body) != Some(sym)
        }
    }

    fn echo(&mut self, member: Sym) -> Option<Echo> {
        let Symbol { kind, flags, .. } = self.symbols[member];
        let name = self.name(member).to_owned();
        if flags.has(Flags::SYNTHETIC | Flags::PRIVATE) || name.ends_with("$call") {
            return None;
        }
        let case = if flags.has(Flags::CASE) { "case " } else { "" };
        let header = match kind {
            SymbolKind::Value if !flags.has(Flags::LAZY) => return self.echo_of_value(member),
            SymbolKind::Value => format!("lazy val {}", self.show_declaration(member)),
            SymbolKind::Method => format!("def {}", self.show_declaration(member)),
            SymbolKind::Object => format!("// defined {case}object {name}"),
            SymbolKind::Class if flags.has(Flags::TRAIT) => format!("// defined trait {name}"),
            SymbolKind::Class => format!("// defined {case}class {name}"),
            SymbolKind::TypeMember if flags.has(Flags::ALIAS) => {
                let (params, aliased) = (self.type_params(member), self.type_of(member));
                let params: Vec<_> = params.iter().map(|&param| self.declared_parameter(param)).collect();
                let aliased = self.show_in_full(aliased);
                let aliased = aliased.split_once("=>> ").filter(|_| !params.is_empty()).map_or(&*aliased, |it| it.1);
                let params = if params.is_empty() { String::new() } else { format!("[{}]", params.join(", ")) };
                format!("// defined alias type {name}{params} = {aliased}")
            }
            SymbolKind::TypeMember => format!("// defined type {name}"),
            _ => return None,
        };
        Some(Echo { header, value: None, result: None })
    }

    fn echo_of_value(&mut self, member: Sym) -> Option<Echo> {
        let Origin::Val(def) = self.definitions[member].origin.clone() else { return None };
        // The name that an expression is given stands nowhere in the source.
        let expression = def.rhs.as_ref().filter(|rhs| rhs.span == def.span);
        let result = expression.and_then(|_| self.name(member).strip_prefix("res")?.parse().ok());
        if let Some(expression) = expression.filter(|_| result.is_some() && self.type_of(member) == Type::UNIT) {
            return self.echo_of_assignment(expression);
        }
        let keyword = if self.flags(member).has(Flags::MUTABLE) { "var" } else { "val" };
        Some(Echo { header: format!("{keyword} {}", self.show_declaration(member)), value: Some(member), result })
    }

    /// After `x = 2`, the var and its new value.
    fn echo_of_assignment(&mut self, expression: &ast::Expr) -> Option<Echo> {
        let ast::ExprKind::Assign(target, _) = &expression.kind else { return None };
        let ast::ExprKind::Ident(name) = target.kind else { return None };
        let name = self.text(name).to_owned();
        let &(_, var) = self.find_terms(&name).first()?;
        let is_snippets = self.flags(var).has(Flags::MUTABLE) && self.flags(self.owner(var)).has(Flags::SCRIPT);
        is_snippets.then(|| Echo { header: self.show_declaration(var), value: Some(var), result: None })
    }

    /// As in `max[T](a: T, b: T)(using order: Ordering[T]): T`.
    fn show_declaration(&mut self, member: Sym) -> String {
        let mut text = self.written_name(member);
        for clause in &self.header(member).clauses {
            let params: Vec<_> = clause.params.iter().map(|&param| self.declared_parameter(param)).collect();
            text += &match clause.kind {
                ClauseKind::Types => format!("[{}]", params.join(", ")),
                ClauseKind::Plain => format!("({})", params.join(", ")),
                ClauseKind::Using => format!("(using {})", params.join(", ")),
                ClauseKind::Implicit => format!("(implicit {})", params.join(", ")),
            };
        }
        let result = self.type_of(member);
        let separator = if text.ends_with(|c: char| c.is_alphanumeric() || ")]`".contains(c)) { ":" } else { " :" };
        format!("{text}{separator} {}", self.show_in_full(result))
    }

    fn written_name(&self, sym: Sym) -> String {
        match self.name(sym) {
            name if name.contains(' ') => format!("`{name}`"),
            name => name.replace("$$", "$"),
        }
    }

    fn declared_parameter(&mut self, param: Sym) -> String {
        let name = self.written_name(param);
        if self.symbols[param].is_type() {
            let bounds = self.type_of(param);
            let is_plain = self.type_params(param).is_empty();
            return match self.show_in_full(bounds).strip_prefix('?') {
                Some(bounds) if is_plain => name + bounds,
                _ if is_plain => name,
                _ => format!("{name}[{}]", vec!["_"; self.type_params(param).len()].join(", ")),
            };
        }
        let (ty, flags) = (self.element_type(param), self.flags(param));
        let arrow = if flags.has(Flags::BY_NAME) { "=> " } else { "" };
        format!("{name}: {arrow}{}{}", self.show_in_full(ty), if flags.has(Flags::REPEATED) { "*" } else { "" })
    }
}
