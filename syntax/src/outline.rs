//! The names that a file adds to its packages, for an index that finds a definition without parsing every file.

use crate::ast::{ClassKind, CompilationUnit, Flags, GivenBody, Selector, Stat};
use crate::{Name, Names, known};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub enum Namespace {
    Term,
    Type,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct TopLevelName {
    /// Dotted, and empty outside any package.
    pub package: String,
    pub name: String,
    pub namespace: Namespace,
    /// Whether it is a given or an implicit, which is found without being named.
    pub is_given: bool,
}

/// The members that `unit` gives to packages, sorted and each once: top-level definitions, the companions that the
/// language adds, what package objects define, and what is exported by name.
pub fn top_level_names(unit: &CompilationUnit, names: &Names) -> Vec<TopLevelName> {
    let mut outline = Outline { names, found: Vec::new() };
    outline.add_stats("", &unit.stats);
    outline.found.sort();
    outline.found.dedup();
    outline.found
}

struct Outline<'a> {
    names: &'a Names,
    found: Vec<TopLevelName>,
}

impl Outline<'_> {
    fn add_stats(&mut self, package: &str, stats: &[Stat]) {
        for stat in stats {
            self.add_stat(package, stat);
        }
    }

    fn add_stat(&mut self, package: &str, stat: &Stat) {
        use Namespace::{Term, Type};
        match stat {
            Stat::Expr(_) | Stat::Import(_) | Stat::Unread(_) => {}
            Stat::Val(def) => self.add(package, def.name, Term, def.modifiers.has(Flags::IMPLICIT)),
            Stat::Def(def) => self.add(package, def.name, Term, def.modifiers.has(Flags::IMPLICIT)),
            Stat::Type(def) => self.add(package, def.name, Type, false),
            Stat::Extension(extension) => self.add_stats(package, &extension.members),
            Stat::Pattern(def) => {
                for variable in def.pattern.variables() {
                    self.add(package, variable.name, Term, false);
                }
            }
            Stat::Given(def) => {
                self.add(package, def.name, Term, true);
                if matches!(def.body, GivenBody::Instance(_)) && !def.clauses.is_empty() {
                    self.add(package, def.name, Type, false);
                }
            }
            Stat::Class(def) if def.modifiers.has(Flags::PACKAGE) => {
                self.add_stats(&self.nested(package, def.name), &def.template.body);
            }
            Stat::Class(def) => {
                if def.kind != ClassKind::Object {
                    self.add(package, def.name, Type, false);
                }
                let is_term = matches!(def.kind, ClassKind::Object | ClassKind::Enum);
                if is_term || def.modifiers.has(Flags::CASE | Flags::IMPLICIT) {
                    self.add(package, def.name, Term, def.modifiers.has(Flags::IMPLICIT));
                }
            }
            Stat::Export(export) => {
                for selector in &export.selectors {
                    if let Selector::Named { name, rename } = selector {
                        self.add(package, rename.unwrap_or(*name).name, Term, false);
                        self.add(package, rename.unwrap_or(*name).name, Type, false);
                    }
                }
            }
            Stat::Package(inner) => {
                let path = inner.path.iter().fold(package.to_owned(), |outer, part| self.nested(&outer, part.name));
                self.add_stats(&path, &inner.stats);
            }
        }
    }

    fn nested(&self, package: &str, name: Name) -> String {
        let name = self.names.text(name);
        if package.is_empty() { name.to_owned() } else { format!("{package}.{name}") }
    }

    fn add(&mut self, package: &str, name: Name, namespace: Namespace, is_given: bool) {
        if name != known::WILDCARD {
            let name = self.names.text(name).to_owned();
            self.found.push(TopLevelName { package: package.to_owned(), name, namespace, is_given });
        }
    }
}
