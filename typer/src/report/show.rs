//! Types as Scala source, for messages.

use crate::Typer;
use crate::builtins::Family;
use crate::model::*;
use crate::naming::ClauseKind;

/// Types are graphs, whose text can be exponentially long. Anything deeper than this is elided.
const MAX_DEPTH: usize = 10;

/// How tightly a type binds, from a function type up to a name.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Function,
    Union,
    Intersection,
    Simple,
}

struct Printer<'t> {
    typer: &'t Typer,
    /// Whether a name is shown with its owners.
    is_qualified: &'t dyn Fn(Sym) -> bool,
    depth: usize,
}

impl Typer {
    pub fn show(&self, ty: Type) -> String {
        self.show_qualifying(ty, &|_| false)
    }

    /// With the owner of each name, to tell apart types that look alike.
    pub(crate) fn show_qualified(&self, ty: Type) -> String {
        self.show_qualifying(ty, &|_| true)
    }

    pub(super) fn show_qualifying(&self, ty: Type, is_qualified: &dyn Fn(Sym) -> bool) -> String {
        Printer { typer: self, is_qualified, depth: 0 }.ty(ty, Precedence::Function)
    }

    /// A member's name and parameter types, such as `max(Int, Int)`.
    pub(crate) fn show_signature(&mut self, member: Sym) -> String {
        let named = if self.is_kind(member, SymbolKind::Constructor) { self.owner(member) } else { member };
        let mut text = self.name(named).to_string();
        for clause in &self.header(member).clauses {
            let params: Vec<_> = clause.params.iter().map(|&param| self.show_parameter(param)).collect();
            text += &match clause.kind {
                ClauseKind::Types => format!("[{}]", params.join(", ")),
                ClauseKind::Plain => format!("({})", params.join(", ")),
                ClauseKind::Using | ClauseKind::Implicit => format!("(using {})", params.join(", ")),
            };
        }
        text
    }

    fn show_parameter(&mut self, param: Sym) -> String {
        if self.symbols[param].is_type() {
            return self.name(param).into();
        }
        let ty = self.element_type(param);
        let flags = self.flags(param);
        let arrow = if flags.has(Flags::BY_NAME) { "=> " } else { "" };
        format!("{arrow}{}{}", self.show(ty), if flags.has(Flags::REPEATED) { "*" } else { "" })
    }
}

impl Printer<'_> {
    fn ty(&mut self, ty: Type, context: Precedence) -> String {
        if self.depth == MAX_DEPTH {
            return "...".into();
        }
        self.depth += 1;
        let (text, precedence) = self.bare(ty);
        self.depth -= 1;
        if precedence < context { format!("({text})") } else { text }
    }

    fn bare(&mut self, ty: Type) -> (String, Precedence) {
        let typer = self.typer;
        let text = match typer.types.kind(ty) {
            TypeKind::NoPrefix | TypeKind::Error | TypeKind::Unknown => "?".into(),
            TypeKind::Named(prefix, sym) if typer.flags(sym).has(Flags::OBJECT_CLASS) => {
                format!("{}.type", self.member(prefix, sym))
            }
            TypeKind::Named(prefix, sym) => self.member(prefix, sym),
            TypeKind::Singleton(prefix, sym) => format!("{}.type", self.member(prefix, sym)),
            TypeKind::This(class) => format!("{}.this.type", typer.name(class)),
            TypeKind::Constant(id) => literal(&typer.types.constant(id).0),
            TypeKind::Applied(constructor, args) => return self.applied(constructor, &typer.types.list(args)),
            TypeKind::And(left, right) => return self.infix(left, "&", right, Precedence::Intersection),
            TypeKind::Or(left, right) | TypeKind::SoftOr(left, right) => {
                return self.infix(left, "|", right, Precedence::Union);
            }
            TypeKind::Bounds(lower, upper) => format!("?{}", self.bounds(lower, upper)),
            TypeKind::Lambda(params, body) => return self.binder(params, "=>>", body),
            TypeKind::PolyFunction(lambda) => match typer.types.kind(lambda) {
                TypeKind::Lambda(params, body) => return self.binder(params, "=>", body),
                _ => return self.bare(lambda),
            },
            TypeKind::Refined(parent, name, term) if let TypeKind::ByName(value) = typer.types.kind(term) => {
                let parent = self.ty(parent, Precedence::Simple);
                format!("{parent} {{ def {}: {} }}", typer.text(name), self.ty(value, Precedence::Function))
            }
            TypeKind::Refined(parent, name, bounds) => {
                let (lower, upper) = typer.as_bounds(bounds);
                let bounds = self.bounds(lower, upper);
                format!("{} {{ type {}{bounds} }}", self.ty(parent, Precedence::Simple), typer.text(name))
            }
            TypeKind::DependentFunction(_, function) => return self.bare(function),
            TypeKind::ByName(value) => {
                return (format!("=> {}", self.ty(value, Precedence::Function)), Precedence::Function);
            }
            TypeKind::Var(var) => return self.variable(var),
        };
        (text, Precedence::Simple)
    }

    /// An open variable is shown as the bound that says most about it, or else by its parameter's name.
    fn variable(&mut self, var: Var) -> (String, Precedence) {
        let variable = &self.typer.constraints[var];
        let closed = |ty: &&Type| !self.typer.types.contains(**ty, Contents::VAR);
        let bound = variable.upper.iter().rfind(closed).or(variable.lower.iter().rfind(closed));
        match variable.instance.or(bound.copied()) {
            Some(ty) => self.bare(ty),
            None => (variable.origin.map_or("?", |param| self.typer.name(param)).into(), Precedence::Simple),
        }
    }

    fn member(&mut self, prefix: Type, sym: Sym) -> String {
        let typer = self.typer;
        let name = typer.name(sym);
        match typer.types.kind(prefix) {
            TypeKind::Singleton(_, object) if typer.flags(object).has(Flags::PACKAGE_OBJECT | Flags::SCRIPT) => {
                name.into()
            }
            TypeKind::Singleton(outer, value) => format!("{}.{name}", self.member(outer, value)),
            TypeKind::NoPrefix | TypeKind::This(_) if (self.is_qualified)(sym) => typer.qualified_name(sym),
            TypeKind::NoPrefix | TypeKind::This(_) => name.into(),
            _ => format!("{}#{name}", self.ty(prefix, Precedence::Simple)),
        }
    }

    fn applied(&mut self, constructor: Type, args: &[Type]) -> (String, Precedence) {
        let family = match self.typer.types.kind(constructor) {
            TypeKind::Named(_, class) => self.typer.family(class),
            _ => None,
        };
        if let Some(text) = self.named_tuple(constructor, args) {
            return (text, Precedence::Simple);
        }
        match (family, args) {
            (Some(Family::Tuple), [_, _, ..]) => (format!("({})", self.list(args)), Precedence::Simple),
            (Some(family @ (Family::Function | Family::ContextFunction)), [params @ .., result]) => {
                let arrow = if family == Family::Function { "=>" } else { "?=>" };
                let mut left = self.list(params);
                if params.len() != 1 || left.starts_with('(') || left.contains("=>") {
                    left = format!("({left})");
                }
                (format!("{left} {arrow} {}", self.ty(*result, Precedence::Function)), Precedence::Function)
            }
            _ => (format!("{}[{}]", self.ty(constructor, Precedence::Simple), self.list(args)), Precedence::Simple),
        }
    }

    fn named_tuple(&mut self, constructor: Type, args: &[Type]) -> Option<String> {
        let typer = self.typer;
        let (&[names, values], true) = (args, typer.is_named_tuple_type(typer.head_symbol(constructor)?)) else {
            return None;
        };
        let (names, values) = (typer.split_application(names).1, typer.split_application(values).1);
        let elements = names.iter().zip(&values).map(|(&name, &value)| {
            format!("{}: {}", self.ty(name, Precedence::Simple).trim_matches('"'), self.ty(value, Precedence::Function))
        });
        (!names.is_empty() && names.len() == values.len())
            .then(|| format!("({})", elements.collect::<Vec<_>>().join(", ")))
    }

    fn infix(&mut self, left: Type, operator: &str, right: Type, precedence: Precedence) -> (String, Precedence) {
        (format!("{} {operator} {}", self.ty(left, precedence), self.ty(right, precedence)), precedence)
    }

    fn binder(&mut self, params: TypeList, arrow: &str, body: Type) -> (String, Precedence) {
        let params = self.list(&self.typer.types.list(params));
        (format!("[{params}] {arrow} {}", self.ty(body, Precedence::Function)), Precedence::Function)
    }

    fn bounds(&mut self, lower: Type, upper: Type) -> String {
        let mut bound = |operator: &str, ty: Type, absent: bool| {
            if absent { String::new() } else { format!(" {operator} {}", self.ty(ty, Precedence::Function)) }
        };
        if lower == upper {
            return bound("=", upper, false);
        }
        bound(">:", lower, lower == Type::NOTHING) + &bound("<:", upper, upper == Type::ANY)
    }

    fn list(&mut self, types: &[Type]) -> String {
        types.iter().map(|&ty| self.ty(ty, Precedence::Function)).collect::<Vec<_>>().join(", ")
    }
}

fn literal(literal: &Literal) -> String {
    match literal {
        Literal::Unit => "Unit".into(),
        Literal::Null => "Null".into(),
        Literal::Boolean(value) => value.to_string(),
        Literal::Char(unit) => format!("{:?}", char::from_u32(u32::from(*unit)).unwrap_or(char::REPLACEMENT_CHARACTER)),
        Literal::Int(value) => value.to_string(),
        Literal::Long(value) => format!("{value}L"),
        Literal::Float(value) => format!("{value:?}f"),
        Literal::Double(value) => format!("{value:?}"),
        Literal::String(text) => format!("{text:?}"),
    }
}
