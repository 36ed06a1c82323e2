//! Export clauses. Each exported member becomes a forwarder: a method with a copy of its signature, or a type alias.

use riser_syntax::{Name, Span, ast};

use super::{Namespace, Origin, Reference, ScopeId};
use crate::model::*;
use crate::{Typer, known};

impl Typer {
    /// Enters the forwarders of `class`. While that is under way the class shows only its other members.
    pub(crate) fn elaborate_exports(&mut self, class: Sym) {
        let info = self.definitions.class_mut(class);
        if info.exporting {
            self.caches.provisional_answers += 1;
        } else if !info.exports.is_empty() {
            info.exporting = true;
            for (export, scope, qualifier) in std::mem::take(&mut info.exports) {
                self.completing(class, scope, |t| Exporter { t, class, scope, qualifier }.export(&export));
            }
            self.definitions.class_mut(class).exporting = false;
        }
    }

    /// The type of a forwarder, or of one of its parameters.
    pub(super) fn forwarder_type(&mut self, sym: Sym, path: Type, target: Sym) -> Type {
        if self.is_kind(sym, SymbolKind::TypeMember) {
            return self.named(path, target);
        }
        if self.is_kind(sym, SymbolKind::Method) && self.is_stable(target) {
            return self.singleton(path, target);
        }
        let is_param = !self.is_kind(sym, SymbolKind::Method);
        let (forwarder, method) = if is_param { (self.owner(sym), self.owner(target)) } else { (sym, target) };
        let (renaming, ty) = (self.renaming(path, method, forwarder), self.type_of(target));
        self.substitute(ty, &renaming)
    }

    pub(crate) fn forwarder_body(&mut self, forwarder: Sym, prefix: Type, target: Sym) -> Expr {
        let span = self.symbols[forwarder].span;
        let callee = self.callee(Reference { prefix, sym: target }, span);
        if !self.is_kind(target, SymbolKind::Method) && !self.is_kind(target, SymbolKind::Setter) {
            return self.read(&callee, span);
        }
        let ((type_args, args), result) = (self.own_arguments(forwarder), self.type_of(forwarder));
        callee.call(type_args, args, result, span)
    }

    /// The parameters of `method`, as the arguments of a call in its body.
    pub(crate) fn own_arguments(&mut self, method: Sym) -> (Vec<Type>, Vec<Expr>) {
        let (header, span) = (self.header(method), self.symbols[method].span);
        let type_args = header.type_params().map(|param| self.parameter_type(param)).collect();
        let args = header.term_params().map(|param| {
            let value = self.local(param, span);
            if self.flags(param).has(Flags::BY_NAME) { value.by_name() } else { value }
        });
        (type_args, args.collect())
    }
}

struct Exporter<'t> {
    t: &'t mut Typer,
    class: Sym,
    scope: ScopeId,
    /// The method that the members are selected from, if the clause is in an extension.
    qualifier: Option<Sym>,
}

impl Exporter<'_> {
    fn export(&mut self, export: &ast::Import) {
        let Some(qualifier) = &export.qualifier else { return };
        let path = match self.qualifier {
            Some(method) => self.t.type_of(method),
            None => self.t.stable_path(qualifier),
        };
        let mut named = Vec::new();
        for selector in &export.selectors {
            match selector {
                ast::Selector::Named { name, rename } => {
                    named.push(name.name);
                    self.export_named(path, name, rename.unwrap_or(*name).name);
                }
                _ if self.t.package_of(path).is_some() => {
                    self.t.error(export.span, "a package's members can be exported only by name");
                }
                _ => {
                    for name in self.t.member_names(path, Flags::NONE).into_iter().filter(|name| !named.contains(name))
                    {
                        for member in self.members(path, name) {
                            if self.is_selected(member, selector) {
                                self.forward(member, name, export.span);
                            }
                        }
                    }
                }
            }
        }
    }

    fn members(&mut self, path: Type, name: Name) -> Vec<Reference> {
        let all = [Namespace::Term, Namespace::Type].map(|namespace| self.t.references_in(path, name, namespace));
        all.into_iter().flatten().filter(|member| self.t.is_accessible(member.sym, member.prefix)).collect()
    }

    fn export_named(&mut self, path: Type, name: &ast::Ident, alias: Name) {
        let members = self.members(path, name.name);
        if members.is_empty() {
            self.t.not_a_member(path, name.name, Namespace::Term, name.span);
        }
        for member in members.into_iter().filter(|_| alias != known::WILDCARD) {
            self.forward(member, alias, name.span);
        }
    }

    /// A wildcard leaves out synthetic members, and those that the exporting class inherits anyway.
    fn is_selected(&mut self, member: Reference, selector: &ast::Selector) -> bool {
        let Symbol { flags, owner, name, kind, .. } = self.t.symbols[member.sym];
        let is_derived =
            flags.has(Flags::SYNTHETIC) && kind == SymbolKind::Method && !self.t.flags(owner).has(Flags::OBJECT_CLASS);
        let mut originals = self.t.overridden(member.sym);
        originals.push(member.sym);
        let is_inherited = originals.into_iter().any(|original| {
            let owner = self.t.owner(original);
            self.t.is_kind(owner, SymbolKind::Class)
                && self.t.derives_from(self.class, owner)
                && (self.t.symbols[original].is_type() || self.t.implementation(self.class, original, None).is_some())
        });
        if is_derived || is_inherited || self.t.text(name).contains("$default$") {
            return false;
        }
        match selector {
            ast::Selector::Given(bound) => {
                flags.has(Flags::GIVEN | Flags::IMPLICIT) && self.t.has_bound(member, bound.as_ref())
            }
            _ => !flags.has(Flags::GIVEN),
        }
    }

    fn forward(&mut self, member: Reference, name: Name, span: Span) {
        let target = self.t.symbols[member.sym].clone();
        let inline = (Flags::INLINE | Flags::TRANSPARENT).when(target.kind == SymbolKind::Method);
        let kept = target.flags.only(Flags::GIVEN | Flags::IMPLICIT | Flags::EXTENSION | inline);
        let origin = Origin::Export(member.prefix, member.sym);
        let (kind, flags, origin) = match (target.is_type(), self.qualifier) {
            (true, None) => (SymbolKind::TypeMember, Flags::ALIAS, origin),
            (false, None) => (SymbolKind::Method, kept, origin),
            (true, Some(_)) => return,
            (false, Some(qualifier)) => (
                SymbolKind::Method,
                kept.only(inline) | Flags::EXTENSION,
                Origin::ExtensionExport { qualifier, target: member.sym },
            ),
        };
        let forwarder = self.t.new_symbol(name, kind, self.class, flags | Flags::EXPORTED | Flags::FINAL, span);
        let definition = &mut self.t.definitions[forwarder];
        (definition.origin, definition.scope) = (origin, self.scope);
        let leading = self.qualifier.map_or(0, |qualifier| self.t.header(qualifier).term_params().count());
        self.t.definitions.class_mut(self.class).members.add(name, forwarder);
        for (position, param) in self.t.header(member.sym).term_params().enumerate() {
            if self.t.flags(param).has(Flags::HAS_DEFAULT) {
                let (original, alias) = (
                    self.t.default_getter_name(target.name, position),
                    self.t.default_getter_name(name, leading + position),
                );
                self.members(member.prefix, original).into_iter().for_each(|getter| self.forward(getter, alias, span));
            }
        }
    }
}
