//! The names by which other sources reach a script, as in scala-cli: `text/util.sc` is `util`, and `text.util`.

use std::path::{Path, PathBuf};

use riser_syntax::Name;

use crate::Typer;
use crate::model::*;
use crate::naming::Namespace;

impl Typer {
    /// Names the objects of the latest batch's scripts.
    pub(super) fn name_scripts(&mut self, objects: &[Sym]) {
        let units = self.session.batches.last().map_or(&[][..], |batch| &batch.units);
        let is_alone = units.len() == 1;
        let root = common_folder(units.iter().map(|unit| Path::new(self.sources.path(unit.file))));
        for &object in objects {
            let span = self.symbols[object].span;
            let stem = self.stem(span.file);
            // Only for the sake of the sources beside it may a script hide the library's name, such as `scala.util`.
            if self.is_free(stem, self.definitions[object].scope, span)
                || !is_alone && self.is_unclaimed(Sym::EMPTY_PACKAGE, stem)
            {
                self.packages.enter(Sym::EMPTY_PACKAGE, stem, object);
            }
            let path = PathBuf::from(self.sources.path(span.file));
            let mut folders = path.parent().and_then(|folder| folder.strip_prefix(&root).ok()).into_iter().flatten();
            let package = folders.try_fold(Sym::ROOT, |parent, folder| self.folder_package(parent, folder.to_str()?));
            if let Some(package) = package.filter(|&package| package != Sym::ROOT && self.is_unclaimed(package, stem)) {
                self.packages.enter(package, stem, object);
            }
        }
    }

    /// There is none for a folder whose name is no identifier, or is that of something else.
    fn folder_package(&mut self, parent: Sym, folder: &str) -> Option<Sym> {
        let name = folder.chars().all(|c| c.is_alphanumeric() || c == '_').then(|| self.names.intern(folder))?;
        let rivals = self.package_members(parent, name, Namespace::Term);
        rivals.iter().all(|rival| self.is_kind(rival.sym, SymbolKind::Package)).then(|| self.subpackage(parent, name))
    }

    fn is_unclaimed(&mut self, package: Sym, name: Name) -> bool {
        [Namespace::Term, Namespace::Type].iter().all(|&each| self.package_members(package, name, each).is_empty())
    }
}

/// The deepest folder that all these files are under.
fn common_folder<'a>(files: impl Iterator<Item = &'a Path>) -> PathBuf {
    let common = files.filter_map(Path::parent).map(Path::to_owned).reduce(|common, folder| {
        common.iter().zip(&folder).take_while(|(one, other)| one == other).map(|(part, _)| part).collect()
    });
    common.unwrap_or_default()
}
