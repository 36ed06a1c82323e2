//! Packages. The library's are filled on demand: the first look-up of a name asks the index, and parses and enters
//! the files that define it.

use std::sync::Arc;

use riser_syntax::{FileId, Name, Span, ast};

use super::{Entry, Home, Lazy, Namer, Namespace, Reference, References, ScopeId, ScopeKind, Syms};
use crate::model::*;
use crate::{Library, Typer, known};

#[derive(Default)]
struct Slot {
    symbols: Syms,
    /// Whether the library has been asked for this name.
    asked: bool,
}

#[derive(Default)]
struct Package {
    members: Map<Name, Slot>,
    /// The classes of the package objects whose members are not all listed above, as they inherit or export some.
    objects: Vec<Sym>,
    givens: Vec<Sym>,
    /// The qualified name, or `None` if the library has no such package, once that has been asked.
    library_path: Option<Option<Arc<str>>>,
}

pub(crate) struct Packages {
    library: Box<dyn Library>,
    /// The top-level entries of each library file that has been loaded.
    loaded: Map<usize, (FileId, Vec<Entry>)>,
    packages: Map<Sym, Package>,
}

impl Packages {
    pub(crate) fn new(library: Box<dyn Library>) -> Packages {
        Packages { library, loaded: Map::default(), packages: Map::default() }
    }

    fn package(&mut self, package: Sym) -> &mut Package {
        self.packages.entry(package).or_default()
    }

    fn slot(&mut self, package: Sym, name: Name) -> &mut Slot {
        self.package(package).members.entry(name).or_default()
    }

    pub(crate) fn enter(&mut self, package: Sym, name: Name, sym: Sym) {
        self.slot(package, name).symbols.push(sym);
    }

    pub(crate) fn enter_given(&mut self, package: Sym, sym: Sym) {
        self.package(package).givens.push(sym);
    }

    pub(super) fn enter_object(&mut self, package: Sym, class: Sym) {
        let objects = &mut self.package(package).objects;
        if !objects.contains(&class) {
            objects.push(class);
        }
    }
}

impl Typer {
    /// Opens the scopes of `import java.lang.*, scala.*, Predef.*`.
    pub(crate) fn open_default_imports(&mut self) {
        let java = self.subpackage(Sym::ROOT, known::JAVA);
        let lang = self.subpackage(java, known::LANG);
        let scope = self.scopes.push(ScopeId::ROOT, ScopeKind::Package(lang), Sym::ROOT);
        let scope = self.scopes.push(scope, ScopeKind::Package(Sym::SCALA), Sym::ROOT);
        let qualifier = Some(ast::Expr::new(ast::ExprKind::Ident(known::PREDEF), Span::NONE));
        let selectors = vec![ast::Selector::Wildcard, ast::Selector::Given(None)];
        let import = Arc::new(ast::Import { qualifier, selectors, span: Span::NONE });
        let scope = self.scopes.push(scope, ScopeKind::Import(import, Lazy::Pending), Sym::ROOT);
        debug_assert_eq!(scope, ScopeId::DEFAULT_IMPORTS);
    }

    pub(crate) fn subpackage(&mut self, parent: Sym, name: Name) -> Sym {
        let existing = self.packages.slot(parent, name).symbols.clone();
        existing.into_iter().find(|&sym| self.is_kind(sym, SymbolKind::Package)).unwrap_or_else(|| {
            let package = self.new_symbol(name, SymbolKind::Package, parent, Flags::STATIC, Span::NONE);
            self.packages.enter(parent, name, package);
            self.note_package(package);
            package
        })
    }

    /// Enters the top-level definitions of a file, each with `flags`.
    pub(crate) fn enter_unit(&mut self, unit: &ast::CompilationUnit, flags: Flags) -> Vec<Entry> {
        let outside_packages = |stat: &ast::Stat| !matches!(stat, ast::Stat::Package(_) | ast::Stat::Import(_));
        let mut scope = if flags.has(Flags::LIBRARY) { ScopeId::DEFAULT_IMPORTS } else { self.outermost_scope() };
        if unit.stats.iter().any(outside_packages) {
            scope = self.scopes.push(scope, ScopeKind::Package(Sym::EMPTY_PACKAGE), Sym::EMPTY_PACKAGE);
        }
        Namer::new(self, Home::Package(Sym::EMPTY_PACKAGE), scope, flags).enter_all(&unit.stats)
    }

    fn load_library_file(&mut self, index: usize) {
        if self.packages.loaded.contains_key(&index) {
            return;
        }
        let (path, text) = self.packages.library.file(index);
        let file = self.sources.add(path, text);
        let entries = self.completing(Sym::ROOT, ScopeId::ROOT, |t| {
            let unit = t.parse(file, riser_syntax::parse_signatures);
            t.enter_unit(&unit, Flags::LIBRARY)
        });
        self.packages.loaded.insert(index, (file, entries));
    }

    pub(crate) fn load_library_files(&mut self, wanted: impl Fn(&str) -> bool) -> Vec<Arc<[Entry]>> {
        let library = &self.packages.library;
        let indices: Vec<usize> = (0..library.file_count()).filter(|&index| wanted(&library.file(index).0)).collect();
        let load = |index| {
            self.load_library_file(index);
            let (file, entries) = self.packages.loaded[&index].clone();
            [entries, self.read_file(file)].concat().into()
        };
        indices.into_iter().map(load).collect()
    }

    fn library_path(&mut self, package: Sym) -> Option<Arc<str>> {
        if let Some(known) = &self.packages.package(package).library_path {
            return known.clone();
        }
        let path = self.qualified_name(package);
        let is_shared = package != Sym::EMPTY_PACKAGE && self.packages.library.has_package(&path);
        self.packages.package(package).library_path.insert(is_shared.then(|| path.into())).clone()
    }

    /// What is entered in `package` itself under `name`, in both namespaces.
    pub(crate) fn package_symbols(&mut self, package: Sym, name: Name) -> Syms {
        if let Some(Package { members, library_path, .. }) = self.packages.packages.get(&package) {
            let slot = members.get(&name);
            if slot.is_some_and(|slot| slot.asked) || matches!(library_path, Some(None)) {
                return slot.map_or_else(Syms::new, |slot| Syms::from_slice(&slot.symbols));
            }
        }
        let Some(path) = self.library_path(package) else { return self.package_symbols(package, name) };
        self.packages.slot(package, name).asked = true;
        for index in self.packages.library.files_defining(&path, self.names.text(name)) {
            self.load_library_file(index);
        }
        self.read_top_level(package, name);
        let inner = if path.is_empty() { self.text(name).into() } else { [&path, self.text(name)].join(".") };
        if self.packages.library.has_package(&inner) {
            self.subpackage(package, name);
        } else if package == Sym::SCALA {
            self.define_context_function(name);
        }
        self.packages.slot(package, name).symbols.clone()
    }

    pub(crate) fn package_members(&mut self, package: Sym, name: Name, namespace: Namespace) -> References {
        if self.session.is_archive(package) {
            return self.archived(name, namespace);
        }
        let mut found = References::new();
        for sym in self.visible_symbols(package, name, namespace) {
            found.push(Reference { prefix: self.own_prefix(sym), sym });
        }
        let mut index = self.packages.packages.get(&package).map_or(0, |package| package.objects.len());
        while index > 0 {
            index -= 1;
            let class = self.packages.package(package).objects[index];
            // What an object exports or inherits can overload its own methods.
            let is_own_method = |it: &Reference| {
                self.owner(it.sym) == class
                    && self.is_kind(it.sym, SymbolKind::Method)
                    && !self.flags(class).has(Flags::LIBRARY)
            };
            if found.iter().all(is_own_method) && !self.is_hidden(class) {
                let prefix = self.this_type(class);
                let members = self.class_members(class, name, namespace).into_iter();
                found = members.filter(|&sym| !self.is_universal(sym)).map(|sym| Reference { prefix, sym }).collect();
                found.iter().for_each(|_| self.note_use(class));
            }
        }
        found.iter().for_each(|reference| self.note_use(reference.sym));
        found
    }

    /// The definitions of a name that the latest source to define it has. Only methods can be several, and
    /// what is private in different files.
    fn visible_symbols(&mut self, package: Sym, name: Name, namespace: Namespace) -> Syms {
        let mut found = self.package_symbols(package, name);
        found.retain(|&mut sym| namespace.holds(&self.symbols[sym]) && !self.is_hidden(sym));
        if let [_, .., last] = found[..] {
            let oldest = self.session.first_symbol_beside(self.symbols[last].span.file);
            found.retain(|&mut sym| sym >= oldest);
            if !found.iter().any(|&sym| self.is_kind(sym, SymbolKind::Method) || self.flags(sym).has(Flags::PRIVATE)) {
                found.drain(..found.len() - 1);
            }
        }
        found
    }

    /// The program's own top-level package that has the name of `sym`, if that is a package of `scala`, such as `util`.
    /// It hides that package at `span`, unless that is in the library.
    pub(super) fn package_hiding(&mut self, sym: Sym, span: Span) -> Option<Sym> {
        self.is_kind(sym, SymbolKind::Package).then_some(())?;
        let namesakes = &self.packages.packages.get(&Sym::ROOT)?.members.get(&self.symbols[sym].name)?.symbols;
        let own = namesakes
            .iter()
            .copied()
            .find(|&other| self.is_kind(other, SymbolKind::Package) && !self.is_hidden(other))?;
        self.packages.loaded.values().all(|(file, _)| *file != span.file).then_some(own)
    }

    /// Whether `sym` is one of the members that every object has.
    pub(super) fn is_universal(&self, sym: Sym) -> bool {
        self.is_core(self.owner(sym), crate::builtins::Core::Object)
    }

    /// The givens at the top level of `package`. The library keeps its own in objects, so none has to be loaded.
    pub(crate) fn package_givens(&mut self, package: Sym) -> Vec<Reference> {
        let mut own = self.packages.package(package).givens.clone();
        own.retain(|&given| {
            !self.is_hidden(given)
                && self.visible_symbols(package, self.symbols[given].name, Namespace::Term).contains(&given)
        });
        let mut givens: Vec<_> = own.into_iter().map(|sym| Reference { prefix: self.own_prefix(sym), sym }).collect();
        for class in self.packages.package(package).objects.clone() {
            if !self.flags(class).has(Flags::LIBRARY) && !self.is_hidden(class) {
                let prefix = self.this_type(class);
                let more: Vec<_> = self.given_members(prefix).into_iter().filter(|g| !givens.contains(g)).collect();
                givens.extend(more);
            }
        }
        givens
    }

    /// The names in `package`, for a suggestion.
    pub(super) fn package_texts(&mut self, package: Sym) -> Vec<String> {
        let mut texts = match package {
            Sym::EMPTY_PACKAGE => Vec::new(),
            _ => self.packages.library.names_in(&self.qualified_name(package)),
        };
        let members = self
            .packages
            .packages
            .get(&package)
            .into_iter()
            .flat_map(|package| &package.members)
            .filter(|(_, slot)| slot.symbols.iter().any(|&sym| !self.is_hidden(sym)));
        texts.extend(members.map(|(&name, _)| self.names.text(name).to_string()));
        texts
    }

    /// The static class, object or package with the given qualified name.
    pub(crate) fn find_static(&mut self, path: &str, namespace: Namespace) -> Option<Sym> {
        let (qualifier, name) = path.rsplit_once('.').unwrap_or(("", path));
        let name = self.names.intern(name);
        let owners = match qualifier {
            "" if self.packages.library.has_package(path) => vec![Sym::ROOT],
            "" => vec![Sym::EMPTY_PACKAGE, Sym::ROOT],
            _ => vec![self.find_static(qualifier, Namespace::Term)?],
        };
        owners.into_iter().find_map(|owner| {
            let path = self.singleton(Type::NO_PREFIX, owner);
            let found = self.references_in(path, name, namespace);
            found.into_iter().map(|reference| reference.sym).find(|&sym| self.flags(sym).has(Flags::STATIC))
        })
    }
}
