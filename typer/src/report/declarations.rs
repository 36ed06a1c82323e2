//! A member's header as it would be written, for the REPL's echo.

use crate::Typer;
use crate::model::*;
use crate::naming::ClauseKind;

impl Typer {
    /// As in `max[T](a: T, b: T)(using order: Ordering[T]): T`.
    pub fn show_declaration(&mut self, member: Sym) -> String {
        let mut text = self.name(member).to_owned();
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
        let separator = if text.ends_with(|c: char| c.is_alphanumeric() || ")]".contains(c)) { ":" } else { " :" };
        format!("{text}{separator} {}", self.show(result))
    }

    fn declared_parameter(&mut self, param: Sym) -> String {
        let name = self.name(param).to_owned();
        if self.symbols[param].is_type() {
            let bounds = self.type_of(param);
            let is_plain = self.type_params(param).is_empty();
            return match self.show(bounds).strip_prefix('?') {
                Some(bounds) if is_plain => name + bounds,
                _ if is_plain => name,
                _ => format!("{name}[{}]", vec!["_"; self.type_params(param).len()].join(", ")),
            };
        }
        let (ty, flags) = (self.element_type(param), self.flags(param));
        let arrow = if flags.has(Flags::BY_NAME) { "=> " } else { "" };
        format!("{name}: {arrow}{}{}", self.show(ty), if flags.has(Flags::REPEATED) { "*" } else { "" })
    }
}
