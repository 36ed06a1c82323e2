//! Refinements as written: `Parent { type T = Int; def size: T }`.

use riser_syntax::{Name, Span, ast};

use super::Namespace;
use crate::Typer;
use crate::model::*;

impl Typer {
    /// `parent` with its refinements. Each declaration sees the aliases before it.
    pub(super) fn refined_type(&mut self, parent: Type, declarations: &[ast::Stat]) -> Type {
        let owner = self.scopes[self.scope].owner;
        let (mut ty, mut scope) = (parent, self.scope);
        for (index, declaration) in declarations.iter().enumerate() {
            let checkpoint = self.checkpoint();
            let refined = self.in_scope(scope, |t| t.refined(ty, declaration));
            if let ast::Stat::Type(def) = declaration {
                if self.failed_since(checkpoint) && self.in_scope(scope, |t| t.names_own_member(def, ty, declarations))
                {
                    self.roll_back(checkpoint);
                    return self.unsupported(def.span, "refinements that name a member other than an earlier alias").ty;
                }
                if def.rhs.is_some()
                    && index + 1 < declarations.len()
                    && let Some((_, aliased)) = self.refinement(refined, def.name)
                {
                    let alias =
                        self.new_symbol(def.name, SymbolKind::TypeMember, owner, Flags::ALIAS | Flags::LOCAL, def.span);
                    self.definitions[alias].set_type(aliased);
                    scope = self.scopes.push_locals(scope, owner);
                    self.scopes.bind(scope, def.name, alias);
                }
            }
            ty = refined;
        }
        ty
    }

    /// Whether `def` uses a name that is not in scope, but is that of a type in `parent` or among `declarations`.
    fn names_own_member(&mut self, def: &ast::TypeDef, parent: Type, declarations: &[ast::Stat]) -> bool {
        let mut names = self.member_names(parent, Flags::NONE);
        names.retain(|&name| !self.members(parent, name, Namespace::Type).is_empty());
        names.extend(
            declarations.iter().filter_map(|stat| if let ast::Stat::Type(def) = stat { Some(def.name) } else { None }),
        );
        names.retain(|&name| self.lookup(name, Namespace::Type, def.span).is_empty());
        let mut trees = def.rhs.iter().chain(&def.bounds.lower).chain(&def.bounds.upper);
        trees.any(|tree| tree.mentions(&|name| names.contains(&name)))
    }

    /// A member that the parent has needs no reflection. One with parameters keeps the result that the parent gives it.
    fn refined_by_term(&mut self, parent: Type, name: Name, result: Option<&ast::TypeTree>, span: Span) -> Type {
        if self.members(parent, name, Namespace::Term).is_empty() {
            return if self.is_erroneous(parent) { parent } else { self.unsupported(span, "structural types").ty };
        }
        // The type may name other members of the parent, which are not in scope here.
        match result.and_then(|tree| self.attempt(|t| Some(t.value_type(tree)))) {
            Some(ty) if self.refinable_member(parent, name).is_some() => self.with_refined_term(parent, name, ty),
            _ => parent,
        }
    }

    fn refined(&mut self, parent: Type, declaration: &ast::Stat) -> Type {
        let def = match declaration {
            ast::Stat::Type(def) => def,
            ast::Stat::Def(def) => {
                return self.refined_by_term(
                    parent,
                    def.name,
                    def.result.as_ref().filter(|_| def.clauses.is_empty()),
                    def.span,
                );
            }
            ast::Stat::Val(def) => return self.refined_by_term(parent, def.name, def.tpe.as_ref(), def.span),
            _ => return self.unsupported(declaration.span(), "structural types").ty,
        };
        let owner = self.anonymous_owner();
        let header = self.type_header(owner, self.scope, &def.params);
        let params: Vec<Sym> = header.params().collect();
        let [lower, upper] =
            [(&def.bounds.lower, Type::NOTHING), (&def.bounds.upper, Type::ANY)].map(|(bound, absent)| {
                def.rhs.as_ref().or(bound.as_ref()).map_or(absent, |tree| {
                    let body = self.in_scope(header.scope, |t| t.any_kind_type(tree));
                    self.lambda_type(&params, body)
                })
            });
        let bounds = self.bounds_type(if def.rhs.is_some() { upper } else { lower }, upper);
        self.types.intern(TypeKind::Refined(parent, def.name, bounds))
    }
}
