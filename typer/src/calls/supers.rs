//! `super.name` and `super[Parent].name`.

use riser_syntax::Name;

use super::{Callee, Target, Usage};
use crate::Typer;
use crate::model::*;
use crate::naming::{Namespace, Syms};

impl Typer {
    pub(super) fn select_from_super(
        &mut self,
        class: Option<Name>,
        mixin: Option<Name>,
        name: Name,
        usage: Usage,
    ) -> Expr {
        let Some(class) = self.enclosing_class_named(class, usage.span) else { return Expr::error(usage.span) };
        let owner = self.scopes[self.scope].owner;
        if self.symbols.owners(owner).take_while(|&owner| owner != class).any(|owner| self.is_inline_method(owner)) {
            return self.error(usage.span, "`super` cannot stand in an `inline` method");
        }
        let prefix = self.this_type(class);
        let mut members = Syms::new();
        let mut start = (class, Some(class));
        if let Some(mixin) = mixin {
            let parents = self.parents(class);
            let parent =
                parents.iter().filter_map(|&parent| self.head_symbol(parent)).find(|&p| self.symbols[p].name == mixin);
            let Some(parent) = parent else {
                return self
                    .error(usage.span, format!("`{}` is not a parent of {}", self.text(mixin), self.describe(class)));
            };
            (members, start) = (self.class_members(parent, name, Namespace::Term), (parent, None));
        } else {
            self.add_inherited(class, name, Namespace::Term, &mut members);
        }
        if members.is_empty() {
            let this = self.this_of(class, usage.span);
            if !usage.lists.is_empty()
                && let Some(inherited) = self.class_applied(&this, name)
            {
                return self.construct(inherited, usage, false);
            }
            let universal = self.universal_operation(&this, name, usage);
            return universal.unwrap_or_else(|| {
                self.error(
                    usage.span,
                    format!("no parent of {} has a member `{}`", self.describe(class), self.text(name)),
                )
            });
        }
        let mut callees = Vec::new();
        for member in members {
            let implementation = self.implementation(start.0, member, start.1);
            // In a trait, what `super` reaches is up to the class that mixes it in.
            if implementation.is_some() || self.flags(class).has(Flags::TRAIT) && mixin.is_none() {
                let sym = implementation.filter(|_| mixin.is_some()).unwrap_or(member);
                callees.push(Callee {
                    target: Target::Receiver(Receiver::Super { class, exact: mixin.is_some() }),
                    prefix,
                    sym,
                });
            }
        }
        if callees.is_empty() {
            return self.error(usage.span, format!("`super.{}` is abstract, so it cannot be called", self.text(name)));
        }
        self.call_one_of(callees, usage)
    }
}
