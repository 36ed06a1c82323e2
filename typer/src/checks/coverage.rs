//! Finds values that no pattern matches, by Maranget's method: the patterns are rows of a matrix, and the first
//! column is either split into the kinds of value that its type has, or replaced by the fields of a case class.

use super::sealed::Hierarchies;
use crate::Typer;
use crate::builtins::Core;
use crate::model::*;

/// The problem is exponential at worst. Past this many steps the search gives up, and reports nothing more.
const MAX_STEPS: u32 = 20_000;
const MAX_EXAMPLES: usize = 5;

/// A pattern, reduced to the set of values that it matches.
#[derive(Clone)]
pub(super) enum Space {
    Everything,
    /// The instances of a type's class, or the one value of a singleton or literal type.
    Instances(Type),
    /// The instances of a case class whose fields are in the given spaces.
    Product(Sym, Vec<(Sym, Space)>),
    Union(Vec<Space>),
    /// Some values, which only running the pattern can tell.
    Unknown,
}

/// The spaces that are still to match, with the first column last.
type Row = Vec<Space>;
/// A pattern for each column, likewise.
type Example = Vec<String>;

struct Coverage<'a> {
    t: &'a mut Typer,
    hierarchies: &'a mut Hierarchies,
    steps: u32,
}

/// Patterns for some of the values of `ty` that are in none of `spaces`.
pub(super) fn uncovered(t: &mut Typer, hierarchies: &mut Hierarchies, ty: Type, spaces: Vec<Space>) -> Vec<String> {
    let rows = spaces.into_iter().map(|space| vec![space]).collect();
    Coverage { t, hierarchies, steps: 0 }.search(&[ty], rows).into_iter().flatten().collect()
}

impl Coverage<'_> {
    fn search(&mut self, columns: &[Type], rows: Vec<Row>) -> Vec<Example> {
        self.steps += 1;
        let matches_all = |row: &Row| row.iter().all(|space| matches!(space, Space::Everything));
        if self.steps > MAX_STEPS || rows.iter().any(matches_all) {
            return Vec::new();
        }
        let Some((&ty, rest)) = columns.split_last() else { return vec![Example::new()] };
        let ty = self.t.as_bounds(ty).1;
        let mut heads = Vec::new();
        rows.into_iter().for_each(|mut row| push_alternatives(row.pop().unwrap_or(Space::Everything), row, &mut heads));

        let is_tested = heads.iter().any(|(head, _)| !includes(self.t, head, ty));
        if let Some(parts) = self.hierarchies.split(self.t, ty).filter(|parts| is_tested || parts.is_empty()) {
            let mut examples = Vec::new();
            for part in parts {
                let rows = self.rows_for(part, &heads);
                examples.extend(self.search(&[rest, &[part]].concat(), rows));
                if examples.len() >= MAX_EXAMPLES {
                    examples.truncate(MAX_EXAMPLES);
                    break;
                }
            }
            return examples;
        }
        let product = heads.iter().find_map(|(head, _)| match head {
            Space::Product(class, fields) if self.t.base_type(ty, *class).is_some() => Some((*class, fields.clone())),
            _ => None,
        });
        if let Some((class, fields)) = product {
            return self.search_fields(ty, rest, class, &fields, heads);
        }
        let is_compared = heads.iter().any(|(head, _)| matches!(*head, Space::Instances(value) if self.t.is_singleton(value) && self.t.is_subtype_frozen(value, ty)));
        let name =
            if !is_tested || is_compared && !self.t.is_singleton(ty) { "_".into() } else { self.show_instance(ty) };
        let rows = heads.into_iter().filter(|(head, _)| includes(self.t, head, ty)).map(|(_, row)| row).collect();
        let mut examples = self.search(rest, rows);
        examples.iter_mut().for_each(|example| example.push(name.clone()));
        examples
    }

    /// The rows, with their heads put back. Of those that are for other cases than `part` only one is kept, which
    /// shows that the column is tested.
    fn rows_for(&mut self, part: Type, heads: &[(Space, Row)]) -> Vec<Row> {
        let is_leaf = self.hierarchies.split(self.t, part).is_none();
        let (bases, t) = (self.t.base_classes(part), &*self.t);
        let is_other = |head: &Space| match *head {
            Space::Product(class, _) => !bases.contains(&class),
            Space::Instances(tested) => matches!((t.types.kind(tested), t.types.kind(part)),
                (TypeKind::Singleton(_, one), TypeKind::Singleton(_, other)) if one != other && is_unique(t, one) && is_unique(t, other)),
            _ => false,
        };
        let mut has_other = false;
        let kept =
            heads.iter().filter(|(head, _)| !(is_leaf && is_other(head) && std::mem::replace(&mut has_other, true)));
        kept.map(|(head, row)| [&row[..], std::slice::from_ref(head)].concat()).collect()
    }

    fn search_fields(
        &mut self,
        ty: Type,
        rest: &[Type],
        class: Sym,
        fields: &[(Sym, Space)],
        heads: Vec<(Space, Row)>,
    ) -> Vec<Example> {
        let mut columns = rest.to_vec();
        columns.extend(fields.iter().rev().map(|(field, _)| self.t.declared_type(ty, *field)));
        let mut rows = Vec::new();
        for (head, mut row) in heads {
            match head {
                Space::Product(other, spaces) if other == class => {
                    row.extend(spaces.into_iter().rev().map(|(_, space)| space))
                }
                _ if includes(self.t, &head, ty) => row.resize(columns.len(), Space::Everything),
                _ => continue,
            }
            rows.push(row);
        }
        let mut examples = self.search(&columns, rows);
        for example in &mut examples {
            let args: Vec<String> = example.drain(rest.len()..).rev().collect();
            example.push(self.show_product(class, &args));
        }
        examples
    }

    fn show_product(&self, class: Sym, args: &[String]) -> String {
        let name = self.t.name(class);
        match args {
            [left, right] if !name.starts_with(char::is_alphabetic) => format!("{left} {name} {right}"),
            [_, _, ..] if self.t.family(class).is_some() => format!("({})", args.join(", ")),
            _ => format!("{name}({})", args.join(", ")),
        }
    }

    fn show_instance(&mut self, ty: Type) -> String {
        match (self.t.types.kind(ty), self.t.class_parts(ty)) {
            (TypeKind::Singleton(_, term), _) => self.t.name(term).to_owned(),
            (TypeKind::Constant(_), _) => self.t.show(ty),
            (_, Some(parts)) if self.t.flags(parts.class).has(Flags::CASE) => {
                let constructor = self.t.primary_constructor(parts.class);
                let arity = self.t.header(constructor).plain_clauses().next().map_or(0, |clause| clause.params.len());
                self.show_product(parts.class, &vec!["_".to_owned(); arity])
            }
            (_, Some(parts)) if !self.t.flags(parts.class).has(Flags::ANONYMOUS) => {
                format!("_: {}", self.t.name(parts.class))
            }
            _ => "_".into(),
        }
    }
}

fn push_alternatives(head: Space, row: Row, heads: &mut Vec<(Space, Row)>) {
    match head {
        Space::Union(spaces) => spaces.into_iter().for_each(|space| push_alternatives(space, row.clone(), heads)),
        _ => heads.push((head, row)),
    }
}

/// Whether every value of `ty` but `null` is in `space`, whatever its fields hold.
pub(super) fn includes(t: &mut Typer, space: &Space, ty: Type) -> bool {
    match *space {
        Space::Everything => true,
        Space::Instances(tested) => match (t.types.kind(tested), t.types.kind(ty), t.class_parts(tested)) {
            // The same object can be reached by paths that look different.
            (TypeKind::Singleton(_, one), TypeKind::Singleton(_, other), _) if one == other && is_unique(t, one) => {
                true
            }
            (_, _, Some(parts)) if !t.is_core(parts.class, Core::Array) => t.base_type(ty, parts.class).is_some(),
            _ => t.is_subtype_frozen(ty, tested),
        },
        _ => false,
    }
}

fn is_unique(t: &Typer, term: Sym) -> bool {
    t.is_kind(term, SymbolKind::Object) || t.flags(term).has(Flags::ENUM)
}
