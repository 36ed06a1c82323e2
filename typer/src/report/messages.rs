//! The errors that many rules share. None is reported about a type that already holds an error, so that one mistake
//! gives one message.

use riser_syntax::{Diagnostic, Name, Span};

use super::left_out::{NETWORK, RUNTIME, URL, feature_of};
use crate::builtins::Core;
use crate::model::*;
use crate::naming::Namespace;
use crate::{Typer, known};

/// Looking for a suggestion costs as much as there are names, so none is made after this many messages.
const MAX_SUGGESTIONS: usize = 100;
/// Nor for a name of more bytes than this, as comparing two takes the product of their lengths.
const MAX_SUGGESTED_LENGTH: usize = 200;

impl Typer {
    /// Reports an error, and returns an expression to stand for what was wrong.
    pub(crate) fn error(&mut self, span: Span, message: impl Into<String>) -> Expr {
        self.fail(Diagnostic::error(span, message))
    }

    pub(crate) fn fail(&mut self, diagnostic: Diagnostic) -> Expr {
        let span = diagnostic.span;
        self.spend(crate::effort::MESSAGE_STEPS);
        self.reporter.report(diagnostic);
        Expr::error(span)
    }

    pub(crate) fn unsupported(&mut self, span: Span, feature: &str) -> Expr {
        self.fail(Diagnostic::unsupported(span, feature))
    }

    pub(crate) fn is_erroneous(&mut self, ty: Type) -> bool {
        let widened = self.widen(ty);
        let ty = self.instantiated(widened);
        self.types.contains(ty, Contents::ERROR)
    }

    pub(crate) fn mismatch(&mut self, found: Type, expected: Type, span: Span) -> Expr {
        if self.is_erroneous(found) || self.is_erroneous(expected) {
            return Expr::error(span);
        }
        if self.class_of(expected).is_some_and(|class| self.qualified_name(class) == URL)
            && self.is_instance_of(found, Core::String)
        {
            return self.unsupported(span, NETWORK);
        }
        let widened = self.widen(found);
        let is_precise = self.union_operands(expected).into_iter().any(|operand| self.is_singleton(operand));
        let found = if is_precise { found } else { widened };
        let (mut expected_text, mut found_text) = (self.show(expected), self.show(found));
        if expected_text == found_text {
            (expected_text, found_text) = (self.show_qualified(expected), self.show_qualified(found));
        }
        self.error(span, format!("type mismatch: expected `{expected_text}`, found `{found_text}`"))
    }

    pub(crate) fn not_found(&mut self, name: Name, namespace: Namespace, span: Span) -> Expr {
        if let Some(answered) = self.answer(None, name, namespace, span) {
            return answered;
        }
        if name == known::ERROR || self.sees_broken_scope(name) {
            return Expr::error(span);
        }
        if let Some(feature) = feature_of(&format!("java.lang.{}", self.text(name))) {
            return self.unsupported(span, feature);
        }
        if namespace == Namespace::Type && matches!(self.text(name), "*" | "+*" | "-*" | "λ") {
            let note = "write `Either[E, _]`, or a type lambda, as in `[X] =>> Either[E, X]`";
            return self.fail(Diagnostic::unsupported(span, "kind-projector's `*` and `λ`").with_note(note));
        }
        let owner = self.scopes[self.scope].owner;
        if self.is_kind(owner, SymbolKind::Constructor)
            && !self.class_members(self.owner(owner), name, namespace).is_empty()
        {
            return self.error(span, "the object's members cannot be used in the call that constructs it");
        }
        let what = if namespace == Namespace::Type { "type" } else { "value" };
        let diagnostic = Diagnostic::error(span, format!("cannot find {what} `{}`", self.text(name)));
        let visible = if self.may_suggest(name) { self.visible_names(namespace) } else { Vec::new() };
        let diagnostic = suggest(diagnostic, self.text(name), visible);
        // Unless it looks like a slip, the name may be one that an imported package lacks on purpose.
        match self.wildcard_paths().into_iter().find_map(|path| self.missing_feature(path, name)) {
            Some(feature) if diagnostic.notes.is_empty() => self.unsupported(span, feature),
            _ => self.fail(diagnostic),
        }
    }

    pub(crate) fn not_a_member(&mut self, owner: Type, name: Name, namespace: Namespace, span: Span) -> Expr {
        if let Some(answered) = self.answer(Some(owner), name, namespace, span) {
            return answered;
        }
        if name == known::ERROR || self.is_erroneous(owner) || self.has_broken_parent(owner) {
            return Expr::error(span);
        }
        if let Some(feature) = self.missing_feature(owner, name) {
            return self.unsupported(span, feature);
        }
        let what = if namespace == Namespace::Type { "type " } else { "" };
        let described = match self.package_of(owner) {
            Some(package) => format!("package `{}`", self.qualified_name(package)),
            None => {
                let widened = self.widen(owner);
                format!("`{}`", self.show(widened))
            }
        };
        let diagnostic = Diagnostic::error(span, format!("{what}`{}` is not a member of {described}", self.text(name)));
        let members = if self.may_suggest(name) { self.member_texts(owner, namespace) } else { Vec::new() };
        self.fail(suggest(diagnostic, self.text(name), members))
    }

    fn may_suggest(&self, name: Name) -> bool {
        self.reporter.mark() < MAX_SUGGESTIONS && self.text(name).len() <= MAX_SUGGESTED_LENGTH
    }

    /// The feature that a missing member of a standard package or class belongs to, if Riser leaves it out on purpose.
    fn missing_feature(&mut self, owner: Type, name: Name) -> Option<&'static str> {
        let package = self.package_of(owner);
        let home = package.or_else(|| self.class_of(owner))?;
        let path = format!("{}.{}", self.qualified_name(home), self.text(name));
        let is_java = package.is_some() && path.starts_with("java.");
        let is_runtime = package.is_some() && path.starts_with("scala.runtime.");
        feature_of(&path).or(is_java.then_some("Java libraries beyond Riser's own")).or(is_runtime.then_some(RUNTIME))
    }

    /// The feature for lack of which the library hides `sym`, as it does the constructor of `Locale`.
    pub(crate) fn feature_behind(&self, sym: Sym) -> Option<&'static str> {
        let path = self.flags(sym).has(Flags::LIBRARY).then(|| self.qualified_name(sym))?;
        feature_of(&path).or(path.starts_with("scala.runtime.").then_some(RUNTIME))
    }

    /// Reports two imports of one name, unless they can be used together or may mean the same.
    pub(crate) fn ambiguous_imports(&mut self, earlier: Sym, later: Sym, span: Span) {
        let harmless =
            Flags::EXTENSION | Flags::IMPLICIT | Flags::GIVEN | Flags::ALIAS | Flags::EXPORTED | Flags::LIBRARY;
        if earlier != later && !(self.flags(earlier) | self.flags(later)).has(harmless) {
            let [one, other] = [earlier, later].map(|sym| self.qualified_name(self.owner(sym)));
            self.error(
                span,
                format!("`{}` is ambiguous: it is imported from both `{one}` and `{other}`", self.name(later)),
            );
        }
    }

    /// "method `f`", "class `C`" and so on.
    pub(crate) fn describe(&self, sym: Sym) -> String {
        let symbol = &self.symbols[sym];
        let what = match symbol.kind {
            SymbolKind::Constructor => return format!("the constructor of {}", self.describe(symbol.owner)),
            SymbolKind::Class if symbol.has(Flags::ANONYMOUS) => return "an anonymous class".into(),
            SymbolKind::Package => "package",
            SymbolKind::Class if symbol.has(Flags::TRAIT) => "trait",
            SymbolKind::Class if symbol.has(Flags::OBJECT_CLASS) => "object",
            SymbolKind::Class => "class",
            SymbolKind::TypeParameter | SymbolKind::TypeMember => "type",
            SymbolKind::Object => "object",
            SymbolKind::Value if symbol.has(Flags::PARAMETER) => "parameter",
            SymbolKind::Value if symbol.has(Flags::MUTABLE) => "variable",
            SymbolKind::Value => "value",
            SymbolKind::Method | SymbolKind::Setter => "method",
        };
        format!("{what} `{}`", self.name(sym))
    }
}

/// Adds the nearest of `candidates` to `name` as a note, if one is near enough to be a slip.
fn suggest(diagnostic: Diagnostic, name: &str, candidates: Vec<String>) -> Diagnostic {
    let tolerance = (name.chars().count() + 1) / 3;
    let lowered = name.to_lowercase();
    let is_plausible = |candidate: &String| {
        candidate != name
            && !candidate.contains('$')
            && candidate.chars().count().abs_diff(name.chars().count()) <= tolerance
    };
    let scored = candidates.into_iter().filter(is_plausible).map(|candidate| {
        (edit_distance(&lowered, &candidate.to_lowercase()), edit_distance(name, &candidate), candidate)
    });
    match scored.filter(|(distance, ..)| *distance <= tolerance).min() {
        Some((.., nearest)) => diagnostic.with_note(format!("did you mean `{nearest}`?")),
        None => diagnostic,
    }
}

/// The number of insertions, deletions, replacements and swaps of neighbours that turn one text into the other.
fn edit_distance(left: &str, right: &str) -> usize {
    let (left, right): (Vec<char>, Vec<char>) = (left.chars().collect(), right.chars().collect());
    let mut rows: Vec<Vec<usize>> = vec![(0..=right.len()).collect()];
    for (i, &a) in left.iter().enumerate() {
        let mut row = vec![i + 1];
        for (j, &b) in right.iter().enumerate() {
            let mut cost = (rows[i][j] + usize::from(a != b)).min(rows[i][j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && a == right[j - 1] && b == left[i - 1] {
                cost = cost.min(rows[i - 1][j - 1] + 1);
            }
            row.push(cost);
        }
        rows.push(row);
    }
    rows[left.len()][right.len()]
}

#[cfg(test)]
mod tests {
    use super::edit_distance;

    #[test]
    fn a_swap_of_neighbours_is_one_edit() {
        assert_eq!(edit_distance("lenght", "length"), 1);
        assert_eq!(edit_distance("kitten", "sitting"), 3);
        assert_eq!(edit_distance("", "abc"), 3);
    }
}
