//! What marks a definition and is never typed: annotations, `uninitialized` and `deferred`. The last two are met when
//! no name can be looked up yet, so they are known by how they are written and imported.

use riser_syntax::Name;
use riser_syntax::ast::{Expr, ExprKind, Import, Literal, Modifiers, Selector, TypeKind, TypeTree};

use super::{Origin, ScopeId, ScopeKind};
use crate::model::Sym;
use crate::{Typer, known};

impl Typer {
    /// Whether `tree`, which stands in `scope`, is the member `marker` of `scala.compiletime`.
    pub(super) fn is_marker(&self, tree: &Expr, marker: Name, scope: ScopeId) -> bool {
        match &crate::exprs::bare(tree).kind {
            ExprKind::Select(qualifier, name) => *name == marker && self.is_compiletime(qualifier, scope),
            &ExprKind::Ident(name) => self.imports(scope).any(|import| {
                let has_wildcard = import.selectors.iter().any(|selector| matches!(selector, Selector::Wildcard));
                (imports_as(import, marker, name) || has_wildcard && name == marker)
                    && import.qualifier.as_ref().is_some_and(|qualifier| self.is_compiletime(qualifier, scope))
            }),
            _ => false,
        }
    }

    /// The name that `@targetName` gives to `method`.
    pub(crate) fn target_name(&self, method: Sym) -> Option<String> {
        let Origin::Def(def) = &self.definitions[method].origin else { return None };
        annotated_text(&def.modifiers, known::TARGET_NAME)
    }

    fn is_compiletime(&self, tree: &Expr, scope: ScopeId) -> bool {
        match tree.kind {
            ExprKind::Ident(known::COMPILETIME) | ExprKind::Select(_, known::COMPILETIME) => true,
            ExprKind::Ident(name) => self.imports(scope).any(|import| imports_as(import, known::COMPILETIME, name)),
            _ => false,
        }
    }

    fn imports(&self, scope: ScopeId) -> impl Iterator<Item = &Import> {
        self.scopes.chain(scope).filter_map(|scope| match &self.scopes[scope].kind {
            ScopeKind::Import(import, _) => Some(&**import),
            _ => None,
        })
    }
}

/// Whether `import` selects `original` by name, and calls it `alias`.
fn imports_as(import: &Import, original: Name, alias: Name) -> bool {
    import.selectors.iter().any(|selector| {
        matches!(selector, Selector::Named { name, rename } if name.name == original && rename.unwrap_or(*name).name == alias)
    })
}

/// The string literal that is the first argument of the annotation `name` among `modifiers`.
pub(crate) fn annotated_text(modifiers: &Modifiers, name: Name) -> Option<String> {
    let is_wanted = |tpe: &TypeTree| matches!(tpe.kind, TypeKind::Ident(own) | TypeKind::Select(_, own) if own == name);
    let annotation = modifiers.annotations.iter().find(|annotation| is_wanted(&annotation.tpe))?;
    let first = annotation.args.first()?.exprs.first()?;
    let value = if let ExprKind::NamedArg(_, value) = &first.kind { value } else { first };
    if let ExprKind::Literal(Literal::String(text)) = &value.kind { Some(text.to_string()) } else { None }
}
