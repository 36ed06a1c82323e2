//! What can be run as a program: objects with a `main` method, and scripts.

use super::Form;
use crate::builtins::Core;
use crate::model::*;
use crate::naming::{Entry, Namespace};
use crate::{Signature, Typer, known};

pub struct EntryPoint {
    /// For `@main def f` it is that of `f`, and for the script `report.sc` it is `report_sc`.
    pub name: String,
    pub object: Sym,
    /// The object's `main(args: Array[String])`. A script has none: making its object runs it.
    pub main: Option<Sym>,
    /// When no name is given, the lowest of these is the one to run: a file's `main`, a script that has statements, a
    /// script's `main`, any other script.
    pub rank: u8,
}

impl EntryPoint {
    pub fn is_in_script(&self) -> bool {
        self.rank > 0
    }
}

impl Typer {
    /// Those of the sources that are not hidden.
    pub fn entry_points(&mut self) -> Vec<EntryPoint> {
        let mut found = Vec::new();
        for class in self.visible_classes() {
            let file = self.symbols[class].span.file;
            let unit = self.session.batch_of(file).and_then(|batch| batch.units.iter().find(|unit| unit.file == file));
            match (unit.map(|unit| &unit.form), self.symbols[class].partner) {
                (Some(Form::File), _) => self.add_mains(class, 0, &mut found),
                (Some(Form::Script), Some(object)) => {
                    let entries = &self.definitions.class(class).entries;
                    let rank = if entries.iter().any(|entry| matches!(entry, Entry::Expr(..))) { 1 } else { 3 };
                    let stem = self.stem(file);
                    found.push(EntryPoint { name: format!("{}_sc", self.text(stem)), object, main: None, rank });
                    self.add_mains(class, 2, &mut found);
                }
                _ => {}
            }
        }
        found
    }

    /// Adds the `main` of an object, and those of the objects in it.
    fn add_mains(&mut self, class: Sym, rank: u8, found: &mut Vec<EntryPoint>) {
        let Some(object) = self.symbols[class].partner else { return };
        let (this, string) = (self.this_type(class), self.string_type());
        let arguments = self.core_type(Core::Array, &[string]);
        for main in self.class_members(class, known::MAIN, Namespace::Term) {
            let Signature { type_params, params, .. } = self.signature(main);
            if type_params.is_empty() && params.len() == 1 && self.signature_at(this, main, &[]).0 == [arguments] {
                let name = self.qualified_name(object).trim_end_matches("$main").trim_end_matches("$_").into();
                found.push(EntryPoint { name, object, main: Some(main), rank });
            }
        }
        let members = self.definitions.class(class).members.symbols();
        let objects = members.filter(|&member| self.is_kind(member, SymbolKind::Object));
        for inner in objects.filter_map(|object| self.symbols[object].partner).collect::<Vec<_>>() {
            self.add_mains(inner, rank, found);
        }
    }
}
