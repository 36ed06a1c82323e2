//! Who may use a private or protected member.

use crate::Typer;
use crate::model::*;

impl Typer {
    /// Whether the code being typed may select `sym` from `prefix`.
    pub(crate) fn is_accessible(&mut self, sym: Sym, prefix: Type) -> bool {
        let Symbol { flags, owner, .. } = self.symbols[sym];
        let within = self.definitions[sym].within;
        if !flags.has(Flags::PRIVATE | Flags::PROTECTED) && within.is_none() || flags.has(Flags::LOCAL) {
            return true;
        }
        let boundary =
            within.and_then(|name| self.symbols.owners(owner).find(|&outer| self.symbols[outer].name == name));
        let is_top_level = self.flags(owner).has(Flags::PACKAGE_OBJECT);
        if flags.has_all(Flags::PRIVATE | Flags::THIS_ONLY) && self.is_kind(owner, SymbolKind::Class) && !is_top_level {
            let is_this = prefix == self.this_type(owner) || self.is_kind(sym, SymbolKind::Constructor);
            return is_this && self.is_within(owner);
        }
        let home = if is_top_level { self.owner(owner) } else { owner };
        self.is_within(boundary.unwrap_or(home)) || flags.has(Flags::PROTECTED) && self.is_within_subclass(sym, prefix)
    }

    /// Whether the code being typed is in `boundary` or in its companion.
    fn is_within(&self, boundary: Sym) -> bool {
        let Symbol { name, owner, kind, .. } = self.symbols[boundary];
        self.symbols.owners(self.scopes[self.scope].owner).any(|outer| {
            let outer = &self.symbols[outer];
            outer.name == name && outer.owner == owner && outer.kind == kind
        })
    }

    /// A protected member is for a subclass, or its companion, to use on instances of that subclass.
    fn is_within_subclass(&mut self, sym: Sym, prefix: Type) -> bool {
        let owner = self.owner(sym);
        if !self.is_kind(owner, SymbolKind::Class) {
            return false;
        }
        let any_instance = self.symbols[sym].is_type() || self.is_kind(sym, SymbolKind::Constructor);
        let enclosing: Vec<Sym> = self.symbols.owners(self.scopes[self.scope].owner).collect();
        enclosing.into_iter().any(|outer| {
            self.is_kind(outer, SymbolKind::Class)
                && [Some(outer), self.companion_class(outer)].into_iter().flatten().any(|class| {
                    let this = self.this_type(class);
                    self.base_type(this, owner).is_some() && (any_instance || self.base_type(prefix, class).is_some())
                })
        })
    }
}
