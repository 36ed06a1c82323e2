//! Deferred givens, which are also what the context bounds of a type member stand for.

use crate::Typer;
use crate::model::*;
use crate::naming::Lazy;

impl Typer {
    /// Gives a concrete `class` a lazy val for each deferred given that it inherits and does not implement.
    pub(crate) fn implement_deferred_givens(&mut self, class: Sym) {
        if self.flags(class).has(Flags::TRAIT | Flags::ABSTRACT | Flags::LIBRARY) {
            return;
        }
        for &base in &self.linearization(class)[1..] {
            if self.flags(base).has(Flags::LIBRARY) {
                continue;
            }
            self.enter_members(base);
            let members = self.definitions.class(base).members.symbols();
            for given in members.filter(|&member| self.flags(member).has(Flags::DEFERRED_GIVEN)).collect::<Vec<_>>() {
                if self.implementation(class, given, None).is_none() {
                    self.implement_deferred(class, given);
                }
            }
        }
    }

    fn implement_deferred(&mut self, class: Sym, given: Sym) {
        let (scope, this, span) = (self.enter_members(class), self.this_type(class), self.symbols[class].span);
        let (name, ty) = (self.symbols[given].name, self.declared_type(this, given));
        self.completing(class, scope, |t| {
            let first = t.constraints.next_variable();
            t.excluded_given = Some(given);
            let value = t.required_given(ty, span);
            t.finish_variables(first);
            let flags = Flags::GIVEN | Flags::LAZY | Flags::OVERRIDE | Flags::SYNTHETIC;
            let member = t.new_symbol(name, SymbolKind::Value, class, flags, span);
            t.definitions[member].set_type(ty);
            t.definitions[member].body = Lazy::Done(Some(value));
            t.definitions.class_mut(class).members.add(name, member);
        });
    }
}
