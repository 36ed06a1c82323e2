//! Loading some of one typer's batches into another, so that each sees what it saw the first time.

use std::collections::BTreeSet;

use super::{BatchId, Form, Input};
use crate::Typer;
use crate::model::*;
use crate::naming::Namespace;

/// What a batch costs to keep, whatever its length, as so many bytes of source.
const BATCH_WEIGHT: usize = 1 << 10;

/// Batches, with all those that they use.
#[derive(Clone, Default)]
pub struct Kept(BTreeSet<BatchId>);

impl Kept {
    pub fn contains(&self, batch: BatchId) -> bool {
        self.0.contains(&batch)
    }
}

/// One thing that has happened to the sources.
pub enum Change {
    Load(Vec<Input>),
    /// The source at this place in the batch has been replaced.
    Hide(usize),
    Retract,
}

impl Typer {
    /// The batches in which a look-up can still find something.
    pub fn visible_batches(&self) -> Kept {
        let mut kept = Kept::default();
        let visible = self.session.batches.iter().filter(|it| it.units.iter().any(|unit| unit.hidden_from.is_none()));
        visible.for_each(|batch| _ = self.keep(&mut kept, batch.id));
        kept
    }

    /// Returns whether the batch was not kept already.
    pub fn keep(&self, kept: &mut Kept, batch: BatchId) -> bool {
        let (is_new, mut pending) = (!kept.contains(batch), vec![batch]);
        while let Some(id) = pending.pop() {
            if kept.0.insert(id) {
                pending.extend(self.session.batch(id).into_iter().flat_map(|batch| &batch.uses));
            }
        }
        is_new
    }

    /// The batch whose source defines a symbol. The library's have none.
    pub fn batch_defining(&self, sym: Sym) -> Option<BatchId> {
        let top = self.symbols.owners(sym).take_while(|&owner| !self.is_kind(owner, SymbolKind::Package)).last()?;
        let Symbol { flags, span, .. } = self.symbols[top];
        self.session.batch_of(span.file).filter(|_| !flags.has(Flags::LIBRARY)).map(|batch| batch.id)
    }

    /// The number that the next batch will have.
    pub fn next_batch(&self) -> BatchId {
        BatchId(self.session.next)
    }

    /// About how much memory the batches so far stand for, in bytes of source.
    pub fn weight(&self) -> usize {
        self.session.batches.len() * BATCH_WEIGHT + self.session.bytes
    }

    /// The same, for some of them.
    pub fn weight_of(&self, kept: &Kept) -> usize {
        let units = kept.0.iter().filter_map(|&id| self.session.batch(id)).flat_map(|batch| &batch.units);
        kept.0.len() * BATCH_WEIGHT + units.map(|unit| self.sources.text(unit.file).len()).sum::<usize>()
    }

    /// Whether a batch that is not kept has a source that may have run, and is more than an expression.
    pub fn drops_definitions(&self, kept: &Kept) -> bool {
        let dropped = self.session.batches.iter().filter(|batch| !kept.contains(batch.id) && !batch.classes.is_empty());
        dropped
            .flat_map(|batch| &batch.units)
            .any(|unit| !matches!(unit.form, Form::Expression { .. } | Form::Generated))
    }

    /// How many times sources that may have run have been replaced or retracted.
    pub fn replacements(&self) -> usize {
        self.session.replacements
    }

    /// What [`Typer::replay`] must do to bring a new typer to where this one is. Each change has the batch that it is
    /// about, and comes before the loading of any batch from the first number on.
    pub fn history(&self, kept: &Kept) -> Vec<(BatchId, BatchId, Change)> {
        let mut changes = Vec::new();
        // Latest first, since that is the order in which batches that go at one time are retracted.
        for batch in self.session.batches.iter().rev().filter(|batch| kept.contains(batch.id)) {
            let input = |unit: &super::Unit| Input {
                name: self.sources.path(unit.file).to_owned(),
                text: self.sources.text(unit.file).to_owned(),
                form: unit.form.clone(),
            };
            changes.push((batch.id, batch.id, Change::Load(batch.units.iter().map(input).collect())));
            let hidden = batch.units.iter().enumerate().filter_map(|(at, unit)| Some((unit.hidden_from?, at)));
            match batch.retracted_from {
                Some(from) => changes.push((from, batch.id, Change::Retract)),
                None => changes.extend(hidden.map(|(from, at)| (from, batch.id, Change::Hide(at)))),
            }
        }
        changes.sort_by_key(|(from, _, change)| (*from, matches!(change, Change::Load(_))));
        changes
    }

    /// Returns whether it went as it did the first time.
    pub fn replay(&mut self, from: BatchId, batch: BatchId, change: Change) -> bool {
        self.session.next = self.session.next.max(from.0);
        match change {
            Change::Load(inputs) => return !self.load(inputs).1.iter().any(|found| found.is_error()),
            Change::Retract => self.retract(batch),
            Change::Hide(at) => {
                let Some(file) = self.session.batch(batch).map(|batch| batch.units[at].file) else { return false };
                self.session.set_hidden(file, Some(from));
                self.session.named.retain(|_, named| *named != file);
            }
        }
        true
    }

    /// Takes over what `earlier` had learned before this batch from those that are not replayed.
    pub fn catch_up(&mut self, earlier: &Typer, next: BatchId) {
        self.session.next = self.session.next.max(next.0);
        if earlier.session.reflects_from.is_some_and(|from| from <= next) {
            self.find_class("riser.reflect.Type");
            self.session.reflects_from = earlier.session.reflects_from;
        }
    }

    /// This typer's symbol for a top-level class of `earlier`.
    pub fn top_level_counterpart(&mut self, earlier: &Typer, class: Sym) -> Option<Sym> {
        if let Some(batch) = earlier.batch_defining(class) {
            let place = earlier.batch_classes(batch).iter().position(|&each| each == class)?;
            return self.batch_classes(batch).get(place).copied();
        }
        let (symbol, path) = (&earlier.symbols[class], earlier.qualified_name(class));
        if symbol.has(Flags::PACKAGE_OBJECT) {
            let file = earlier.sources.path(symbol.span.file);
            self.load_library_files(|path| path == file);
            return (0..self.symbols.next().0).map(Sym).find(|&own| {
                self.is_alike(own, earlier, class) && self.sources.path(self.symbols[own].span.file) == file
            });
        }
        match symbol.has(Flags::OBJECT_CLASS) {
            true => self.find_library(&path, Namespace::Term).and_then(|object| self.symbols[object].partner),
            false => self.find_library(&path, Namespace::Type),
        }
    }

    /// This typer's symbol for a member of a class of `earlier`, given that class's own counterpart.
    pub fn member_counterpart(&mut self, earlier: &Typer, member: Sym, class: Sym) -> Option<Sym> {
        let mut candidates = self.declarations(class);
        candidates.push(self.primary_constructor(class));
        let with_partners = candidates.into_iter().flat_map(|sym| [Some(sym), self.symbols[sym].partner]).flatten();
        with_partners.into_iter().find(|&own| self.is_alike(own, earlier, member))
    }

    /// A top-level definition of the library, even if a user's source has one of the same name.
    fn find_library(&mut self, path: &str, namespace: Namespace) -> Option<Sym> {
        let (packages, name) = path.rsplit_once('.')?;
        let package = packages.split('.').fold(Sym::ROOT, |parent, part| {
            let part = self.names.intern(part);
            self.subpackage(parent, part)
        });
        let name = self.names.intern(name);
        let is_wanted = |t: &Typer, sym: Sym| namespace.holds(&t.symbols[sym]) && t.batch_defining(sym).is_none();
        self.package_symbols(package, name).into_iter().find(|&sym| is_wanted(self, sym))
    }

    fn is_alike(&self, own: Sym, earlier: &Typer, theirs: Sym) -> bool {
        let mark = |it: &Symbol| (it.kind, it.has(Flags::OBJECT_CLASS), it.span.start, it.span.end);
        mark(&self.symbols[own]) == mark(&earlier.symbols[theirs]) && self.name(own) == earlier.name(theirs)
    }
}
