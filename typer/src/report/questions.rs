//! Answers for an editor or a REPL, which asks by writing a marker where a name is due.
//!
//! No such name is defined, so the source is refused and leaves nothing behind. The answer is in the notes of the error
//! whose message is the marker. So a question can stand anywhere, and sees just what code there would see.

use riser_syntax::{Diagnostic, Name, Span};

use crate::Typer;
use crate::calls::Usage;
use crate::model::*;
use crate::naming::Namespace;

/// The members that no class declares.
const UNIVERSAL: [&str; 2] = ["asInstanceOf", "isInstanceOf"];
const OF_NUMBERS: [&str; 7] = ["toByte", "toChar", "toDouble", "toFloat", "toInt", "toLong", "toShort"];

impl Typer {
    /// After the start of a name, this asks for the names that could stand there.
    pub const COMPLETION_MARKER: &str = "$complete$";

    /// Answers, if a name that was not found is a question. It is a member of `owner`, if there is one.
    pub(super) fn answer(&mut self, owner: Option<Type>, name: Name, namespace: Namespace, span: Span) -> Option<Expr> {
        let start = self.text(name).strip_suffix(Typer::COMPLETION_MARKER)?.to_owned();
        if owner.is_some_and(|owner| self.is_erroneous(owner)) {
            return None;
        }
        let notes = self.completions(owner, &start, namespace, span);
        Some(self.fail(Diagnostic { notes, ..Diagnostic::error(span, Typer::COMPLETION_MARKER) }))
    }

    fn completions(&mut self, owner: Option<Type>, start: &str, namespace: Namespace, span: Span) -> Vec<String> {
        let wanted = |mut names: Vec<String>| {
            names.retain(|name| {
                let is_plain = name.chars().all(|c| c.is_alphanumeric() || c == '_');
                is_plain && name.starts_with(start) && !name.is_empty()
            });
            names.sort();
            names.dedup();
            names
        };
        // A class can be applied or imported where a term is due, and an object can start a type's path.
        let both = [Namespace::Term, Namespace::Type];
        let Some(owner) = owner else { return wanted(both.map(|each| self.visible_names(each)).concat()) };
        let mut names = both.map(|each| self.member_texts(owner, each)).concat();
        if namespace == Namespace::Term && self.package_of(owner).is_none() {
            let is_number = self.primitive_of(owner).is_some_and(Primitive::is_numeric);
            names.extend(UNIVERSAL.iter().chain(OF_NUMBERS.iter().filter(|_| is_number)).map(|&name| name.into()));
            names.extend(["equals", "getClass", "hashCode", "toString"].map(String::from));
            let receiver = Expr::literal(Literal::Null, owner, span);
            for text in wanted(self.possible_extensions(owner)) {
                let name = self.names.intern(&text);
                if !names.contains(&text)
                    && self.probe(|t| t.select_extended(&receiver, name, Usage::bare(span)).is_some())
                {
                    names.push(text);
                }
            }
        }
        wanted(names)
    }

    /// Names that an extension method or a conversion may add to a type, among many that none does.
    fn possible_extensions(&mut self, owner: Type) -> Vec<String> {
        let mut names = self.visible_names(Namespace::Term);
        names.retain(|name| name.starts_with(char::is_lowercase));
        let mut paths = self.wildcard_paths();
        for class in self.base_classes(owner) {
            if let Some(companion) = self.companion(class).filter(|&object| self.flags(object).has(Flags::STATIC)) {
                let path = self.singleton(Type::NO_PREFIX, companion);
                names.extend(self.member_texts(path, Namespace::Term));
                paths.push(path);
            }
        }
        for path in paths {
            for given in self.given_members(path) {
                let result = self.declared_type(given.prefix, given.sym);
                names.extend(self.member_texts(result, Namespace::Term));
            }
        }
        names
    }
}
