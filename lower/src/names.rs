//! The names that the JVM would give to classes and methods. Programs see them in `getClass` and in stack traces.

use std::sync::Arc;

use ahash::AHashMap;
use riser_nodes::Origin;
use riser_syntax::FileId;
use riser_typer::{Flags, Sym, SymbolKind};

use crate::Lowerer;

/// The package whose code only carries out the language's own operations, and is left out of stack traces.
const PLUMBING: &str = "riser.runtime.";

/// Ends the name of the object that runs a `@main` method. The JVM has a class with just the method's name.
const MAIN_SUFFIX: &str = "$main";

#[derive(Default)]
pub(crate) struct JvmNames {
    classes: AHashMap<Sym, Arc<str>>,
    numbers: AHashMap<Sym, u32>,
    /// How many local classes of each name a file has had.
    counts: AHashMap<(FileId, String), u32>,
}

impl Lowerer {
    pub(crate) fn jvm_name(&mut self, class: Sym) -> Arc<str> {
        if let Some(name) = self.names.classes.get(&class) {
            return name.clone();
        }
        let mut name = self.flat_name(class);
        if let Some(method) = name.strip_suffix(MAIN_SUFFIX).filter(|_| self.has(class, Flags::SYNTHETIC)) {
            name.truncate(method.len());
        } else if self.has(class, Flags::OBJECT_CLASS) {
            name.push('$');
        }
        self.names.classes.entry(class).or_insert(name.into()).clone()
    }

    /// Local classes with one name are told apart by a number, in the order in which they are met.
    pub(crate) fn number_local_class(&mut self, class: Sym) -> Option<u32> {
        if !self.has(class, Flags::LOCAL | Flags::ANONYMOUS) {
            return None;
        }
        let key = (self.typer.symbol(class).span.file, self.simple_name(class));
        // An object takes one number for its term and the next for its class.
        let step = if self.has(class, Flags::OBJECT_CLASS) { 2 } else { 1 };
        let JvmNames { numbers, counts, .. } = &mut self.names;
        let next = || *counts.entry(key).and_modify(|count| *count += step).or_insert(step);
        Some(*numbers.entry(class).or_insert_with(next))
    }

    /// How code that is written in `member` of `class` appears in a stack trace.
    pub(crate) fn origin(&mut self, class: Sym, member: Sym, suffix: &str) -> Origin {
        let span = self.typer.symbol(class).span;
        let path = if span.is_none() { "" } else { self.typer.sources().path(span.file) };
        let file = path.rsplit(['/', '\\']).next().unwrap_or(path).into();
        let method = match self.kind_of(member) {
            SymbolKind::Constructor if suffix.is_empty() && !self.has(class, Flags::TRAIT) => "<init>".to_owned(),
            SymbolKind::Constructor => format!("$init${suffix}"),
            _ => encode(self.typer.name(member)) + suffix,
        };
        let name = self.jvm_name(class);
        let is_generated = self.typer.symbols().owners(class).any(|owner| self.has(owner, Flags::GENERATED));
        let hidden = is_generated || self.has(class, Flags::LIBRARY) && name.starts_with(PLUMBING);
        Origin { class: name, method: method.into(), file, hidden }
    }

    /// The qualified name, without the `$` that ends an object's.
    fn flat_name(&mut self, class: Sym) -> String {
        let symbols = self.typer.symbols();
        let owner = symbols[class].owner;
        let around = if self.has(class, Flags::ANONYMOUS) {
            symbols.owners(owner).filter(|&sym| symbols[sym].kind == SymbolKind::Class).last()
        } else {
            symbols.enclosing_class(owner)
        };
        let prefix = match around {
            Some(outer) => self.flat_name(outer) + "$",
            None => Some(self.typer.qualified_name(owner))
                .filter(|package| owner != Sym::ROOT && !package.is_empty() && !package.starts_with('<'))
                .map_or_else(String::new, |package| package + "."),
        };
        let number = self.number_local_class(class).map_or_else(String::new, |number| format!("${number}"));
        format!("{prefix}{}{number}", self.simple_name(class))
    }

    fn simple_name(&self, class: Sym) -> String {
        if self.has(class, Flags::ANONYMOUS) { "$anon".to_owned() } else { encode(self.typer.name(class)) }
    }
}

/// Spells out the characters that the JVM's names cannot have.
fn encode(name: &str) -> String {
    let mut encoded = String::with_capacity(name.len());
    for c in name.chars() {
        match operator_name(c) {
            Some(word) => encoded.extend(["$", word]),
            None if c.is_alphanumeric() || matches!(c, '_' | '$') => encoded.push(c),
            None => encoded.extend(c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("$u{unit:04X}"))),
        }
    }
    encoded
}

fn operator_name(c: char) -> Option<&'static str> {
    Some(match c {
        '~' => "tilde",
        '=' => "eq",
        '<' => "less",
        '>' => "greater",
        '!' => "bang",
        '#' => "hash",
        '%' => "percent",
        '^' => "up",
        '&' => "amp",
        '|' => "bar",
        '*' => "times",
        '/' => "div",
        '+' => "plus",
        '-' => "minus",
        ':' => "colon",
        '\\' => "bslash",
        '?' => "qmark",
        '@' => "at",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::encode;

    #[test]
    fn operators_and_spaces_are_spelled_out() {
        assert_eq!(encode("::"), "$colon$colon");
        assert_eq!(encode("x_="), "x_$eq");
        assert_eq!(encode("a b"), "a$u0020b");
    }
}
