//! Expands a list of statements, so that it has no enums, given instances, implicit classes or pattern definitions,
//! and every case class has a companion. Nested lists are left until they are needed.

use std::borrow::Cow;
use std::sync::Arc;

use riser_syntax::Diagnostic;
use riser_syntax::ast::{ClassDef, ClassKind, Flags, GivenBody, Stat};

use super::builder::with_access_of;
use super::main_methods::is_main;
use super::{Desugarer, Place};

impl Desugarer<'_> {
    pub(crate) fn statements<'s>(&mut self, stats: &'s [Stat], place: Place) -> Cow<'s, [Stat]> {
        let mut expanded = Cow::Borrowed(stats);
        let mut enum_members = Vec::new();
        for (index, stat) in stats.iter().enumerate() {
            match (self.statement(stat, stats, place, &mut enum_members), &mut expanded) {
                (None, Cow::Borrowed(_)) => {}
                (None, Cow::Owned(list)) => list.push(stat.clone()),
                (Some(new), Cow::Borrowed(_)) => expanded = Cow::Owned([&stats[..index], &new].concat()),
                (Some(new), Cow::Owned(list)) => list.extend(new),
            }
        }
        for (def, members) in enum_members {
            if let Some(Stat::Class(companion)) = expanded.to_mut().iter_mut().find(|stat| is_companion(stat, def)) {
                Arc::make_mut(&mut Arc::make_mut(companion).template).body.splice(..0, members);
            }
        }
        expanded
    }

    /// What `stat` becomes, or `None` if it stays.
    fn statement<'s>(
        &mut self,
        stat: &'s Stat,
        siblings: &[Stat],
        place: Place,
        enum_members: &mut Vec<(&'s ClassDef, Vec<Stat>)>,
    ) -> Option<Vec<Stat>> {
        match stat {
            Stat::Pattern(def) => Some(self.pattern_definition(def, place)),
            Stat::Given(def) if let GivenBody::Instance(template) = &def.body => {
                Some(self.given_instance(def, template))
            }
            Stat::Def(def) if is_main(def, self.names) => {
                Some([vec![stat.clone()], self.entry_point(def, place)].concat())
            }
            Stat::Class(def) if def.kind == ClassKind::Enum => {
                let (class, members) = self.enumeration(def);
                enum_members.push((def, members));
                Some([Stat::Class(Arc::new(class))].into_iter().chain(self.missing_companion(def, siblings)).collect())
            }
            Stat::Class(def) if def.kind == ClassKind::Class && def.modifiers.has(Flags::CASE) => {
                if def.modifiers.has(Flags::IMPLICIT) {
                    self.diagnostics.push(Diagnostic::error(def.span, "a case class cannot be `implicit`"));
                }
                self.missing_companion(def, siblings).map(|companion| vec![stat.clone(), companion])
            }
            Stat::Class(def) if def.kind == ClassKind::Class && def.modifiers.has(Flags::IMPLICIT) => {
                Some(self.implicit_class(def).into())
            }
            Stat::Type(def) if !def.context_bounds.is_empty() => {
                if place != Place::Member || def.rhs.is_some() {
                    self.diagnostics
                        .push(Diagnostic::error(def.span, "only an abstract type member can have a context bound"));
                    return None;
                }
                Some([stat.clone()].into_iter().chain(self.deferred_givens(def)).collect())
            }
            _ => None,
        }
    }

    fn missing_companion(&mut self, class: &ClassDef, siblings: &[Stat]) -> Option<Stat> {
        if siblings.iter().any(|sibling| is_companion(sibling, class)) {
            return None;
        }
        let b = self.at(class.span);
        let modifiers = with_access_of(&class.modifiers, Flags::SYNTHETIC);
        Some(Stat::Class(Arc::new(b.class(
            modifiers,
            ClassKind::Object,
            class.name,
            b.template(Vec::new(), Vec::new()),
        ))))
    }
}

fn is_companion(stat: &Stat, class: &ClassDef) -> bool {
    matches!(stat, Stat::Class(def) if def.kind == ClassKind::Object && def.name == class.name)
}
