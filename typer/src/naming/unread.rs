//! The library's definitions that are known only by name. Each is parsed and entered when that name is first asked of
//! its class or package, together with its overloads or its companion.

use riser_syntax::ast::{self, UnreadDef, UnreadKind};
use riser_syntax::{FileId, Name, Span, parse_unread};
use smallvec::SmallVec;

use super::{Entry, Home, Namer, ScopeId};
use crate::Typer;
use crate::model::*;

/// A definition, and the scope that it stands in.
#[derive(Clone, Copy)]
pub(crate) struct Waiting {
    pub(crate) def: UnreadDef,
    scope: ScopeId,
}

type Namesakes = SmallVec<[Waiting; 2]>;

/// What is waiting in packages. Classes keep their own.
#[derive(Default)]
pub(crate) struct TopLevel {
    waiting: Map<(Sym, Name), Namesakes>,
    /// What has been read of each file since it was loaded.
    read: Map<FileId, Vec<Entry>>,
}

impl Typer {
    pub(super) fn put_off(&mut self, unread: &ast::Unread, home: Home, scope: ScopeId) {
        let all = unread.definitions.iter().map(|&def| Waiting { def, scope });
        match home {
            Home::Class(class) => {
                let members = &mut self.definitions.class_mut(class).unread;
                members.extend(all);
                members.sort_unstable_by_key(|Waiting { def, .. }| {
                    (def.name.index() as u64) << 32 | u64::from(def.span.start)
                });
            }
            Home::Package(package) => {
                all.for_each(|it| self.top_level.waiting.entry((package, it.def.name)).or_default().push(it));
            }
            Home::Block(_) => unreachable!("blocks are parsed whole"),
        }
    }

    fn read_namesakes(&mut self, namesakes: &[Waiting], home: Home) -> Vec<Entry> {
        let Some(last) = namesakes.last() else { return Vec::new() };
        self.completing(Sym::ROOT, last.scope, |t| {
            let mut stats = Vec::new();
            for Waiting { def, .. } in namesakes {
                stats.extend(t.parse(def.span.file, |_, text, names, errors| parse_unread(def, text, names, errors)));
            }
            Namer::new(t, home, last.scope, Flags::LIBRARY).enter_all(&stats)
        })
    }

    /// Enters what the loaded files define in `package` under `name`.
    pub(super) fn read_top_level(&mut self, package: Sym, name: Name) {
        let Some(all) = self.top_level.waiting.remove(&(package, name)) else { return };
        for namesakes in all.chunk_by(|one, other| one.def.span.file == other.def.span.file) {
            let entries = self.read_namesakes(namesakes, Home::Package(package));
            self.top_level.read.entry(namesakes[0].def.span.file).or_default().extend(entries);
        }
    }

    /// Enters all the top-level definitions of a loaded file, and returns those that loading it did not enter.
    pub(crate) fn read_file(&mut self, file: FileId) -> Vec<Entry> {
        let place = |all: &Namesakes| all.iter().map(|it| it.def.span).find(|span| span.file == file);
        let mut keys: Vec<_> =
            self.top_level.waiting.iter().filter_map(|(&key, all)| Some((place(all)?, key))).collect();
        keys.sort_unstable();
        keys.into_iter().for_each(|(_, (package, name))| self.read_top_level(package, name));
        self.top_level.read.get(&file).cloned().unwrap_or_default()
    }

    /// Enters the members called `name`, of a class whose others have been entered as far as they are parsed.
    pub(super) fn read_member(&mut self, class: Sym, name: Name) {
        let unread = &mut self.definitions.class_mut(class).unread;
        let first = unread.partition_point(|it| it.def.name < name);
        let count = unread[first..].iter().take_while(|it| it.def.name == name).count();
        if count > 0 {
            let namesakes: Namesakes = unread.drain(first..first + count).collect();
            let entries = self.read_namesakes(&namesakes, Home::Class(class));
            self.definitions.class_mut(class).entries.extend(entries);
        }
    }

    fn read_members_where(&mut self, class: Sym, wanted: impl Fn(&Typer, &UnreadDef) -> bool) {
        self.enter_members(class);
        let unread = self.definitions.class(class).unread.iter();
        let mut names: Vec<_> =
            unread.filter(|it| wanted(self, &it.def)).map(|it| (it.def.span, it.def.name)).collect();
        names.sort_unstable();
        names.into_iter().for_each(|(_, name)| self.read_member(class, name));
    }

    /// Enters every member that the source of `class` has.
    pub(crate) fn read_members(&mut self, class: Sym) {
        self.read_members_where(class, |_, _| true);
    }

    /// Enters the classes and objects in `class`.
    pub(crate) fn read_member_classes(&mut self, class: Sym) {
        self.read_members_where(class, |_, def| !matches!(def.kind, UnreadKind::Method | UnreadKind::Type));
    }

    /// The terms that `class` declares for its subclasses to implement, in source order.
    pub(crate) fn abstract_declarations(&mut self, class: Sym) -> Vec<Sym> {
        self.read_members_where(class, |t, def| def.may_be_abstract(t.sources.text(def.span.file)));
        let is_open = |&member: &Sym| {
            self.flags(member).has(Flags::DEFERRED | Flags::ABSTRACT) && !self.symbols[member].is_type()
        };
        let mut open: Vec<Sym> = self.definitions.class(class).members.symbols().filter(is_open).collect();
        if self.flags(class).has(Flags::LIBRARY) {
            open.sort_by_key(|&member| self.symbols[member].span.start);
        }
        open
    }

    /// Some of the declarations of `class`: all that may need a field, and all that the user has written. It spares
    /// the making of derived methods and the reading of the library's.
    pub fn entered_declarations(&mut self, class: Sym) -> Vec<Sym> {
        self.enter_members(class);
        self.elaborate_exports(class);
        if !self.flags(class).has_all(Flags::STATIC | Flags::OBJECT_CLASS) {
            // A class may have a companion that the source does not show.
            self.read_member_classes(class);
        }
        self.definitions.class(class).members.symbols().collect()
    }

    /// Where the declarations stand that [`Typer::entered_declarations`] leaves out. A derived one spans its class.
    pub fn unentered_spans(&mut self, class: Sym) -> Vec<Span> {
        self.enter_members(class);
        let info = self.definitions.class(class);
        let derived = (!info.derived.is_empty()).then(|| self.symbols[class].span);
        info.unread.iter().map(|it| it.def.span).chain(derived).collect()
    }
}
