//! What the header of a class, a trait or an object cannot say.

use riser_syntax::ast;

use crate::Typer;
use crate::model::*;

pub(super) fn check_class(t: &mut Typer, class: Sym) {
    if let Some(message) = t.class_def(class).and_then(|def| fault(t, class, &def)) {
        t.error(t.symbols[class].span, message);
    }
}

fn fault(t: &mut Typer, class: Sym, def: &ast::ClassDef) -> Option<&'static str> {
    let flags = t.flags(class);
    let is_object = flags.has(Flags::OBJECT_CLASS);
    let has_self_type = def.template.self_type.as_ref().is_some_and(|this| this.tpe.is_some());
    let has_only_givens =
        !def.clauses.is_empty() && def.clauses.iter().all(|clause| clause.kind != ast::ClauseKind::Plain);
    Some(match () {
        _ if flags.has(Flags::SYNTHETIC) && !flags.has(Flags::STATIC) && t.name(class).ends_with("$main") => {
            "a `@main` method cannot be a member of a class"
        }
        _ if flags.has_all(Flags::TRAIT | Flags::FINAL) => "a trait cannot be `final`",
        _ if flags.has(Flags::OVERRIDE)
            && !flags.has(Flags::GIVEN)
            && t.overridden(class).into_iter().any(|other| t.is_kind(other, SymbolKind::Class)) =>
        {
            "a class cannot override another"
        }
        _ if is_object && has_self_type && !flags.has(Flags::GIVEN) => "an object cannot have a self type",
        _ if flags.has(Flags::CASE) && has_only_givens => "a case class needs a list of parameters that is not `using`",
        _ => return None,
    })
}
