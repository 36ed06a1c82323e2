//! Reading the rules. Their notation is explained at the top of `scala.rules`.

use crate::types::{Classes, Type};

/// The typed rules that programs are made from.
#[derive(Default)]
pub struct Grammar {
    pub(crate) classes: Classes,
    pub(crate) rules: Vec<Rule>,
}

pub(crate) struct Rule {
    pub(crate) weight: u32,
    pub(crate) result: Type,
    /// What must be in scope.
    pub(crate) needs: Vec<(String, Type)>,
    /// Whether it may be used when the size is spent.
    pub(crate) is_leaf: bool,
    /// One is chosen, each as likely as the others.
    pub(crate) templates: Vec<Vec<Piece>>,
}

pub(crate) enum Piece {
    Text(String),
    Name(String),
    Hole(Hole),
}

pub(crate) struct Hole {
    pub(crate) ty: Type,
    pub(crate) looping: Looping,
    /// Its part of the size that is left.
    pub(crate) share: u32,
    /// What it adds to the scope.
    pub(crate) binds: Vec<(String, Type)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Looping {
    AsOutside,
    /// It runs many times, so it has room for one loop less.
    Repeated,
    /// It may be run from anywhere, so it has no loops.
    Never,
}

impl Rule {
    pub(crate) fn repeats(&self) -> bool {
        let is_repeated = |piece: &Piece| matches!(piece, Piece::Hole(hole) if hole.looping == Looping::Repeated);
        self.templates.iter().flatten().any(is_repeated)
    }
}

impl Grammar {
    /// The rules of `scala.rules`.
    pub fn standard() -> Grammar {
        Grammar::parse(include_str!("../scala.rules")).expect("the standard rules are well formed")
    }

    /// The error has the number of the line.
    pub fn parse(text: &str) -> Result<Grammar, String> {
        let mut entries: Vec<(usize, String)> = Vec::new();
        for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !line.is_empty() && !line.starts_with('#')) {
            match entries.last_mut() {
                Some((_, entry)) if line.starts_with(' ') => *entry += &format!("\n{}", line.trim()),
                _ => entries.push((number, line.to_owned())),
            }
        }
        let mut grammar = Grammar::default();
        for (number, entry) in entries {
            let added = match entry.strip_prefix("type ") {
                Some(class) => grammar.add_class(class),
                None => rule(&entry).map(|rule| grammar.rules.push(rule)),
            };
            added.map_err(|why| format!("line {number}: {why}"))?;
        }
        Ok(grammar)
    }

    fn add_class(&mut self, text: &str) -> Result<(), String> {
        let (variables, members) = text.split_once(" = ").ok_or("a class needs ` = `")?;
        let member = |text: &str| {
            let (ty, weight) = text.split_once('*').unwrap_or((text, "1"));
            Ok((number(weight)?, Type::parse(ty)?))
        };
        let members: Vec<_> = members.split_whitespace().map(member).collect::<Result<_, String>>()?;
        variables.split_whitespace().try_for_each(|variable| self.classes.define(variable, &members))
    }
}

fn rule(text: &str) -> Result<Rule, String> {
    let (head, body) = text.split_once('=').ok_or("a rule needs `=` or `:=`")?;
    let (weight, signature) = head.trim_end_matches(':').split_once(' ').ok_or("a rule starts with its weight")?;
    let (result, needs) = signature.split_once(" with ").unwrap_or((signature, ""));
    Ok(Rule {
        weight: number(weight)?,
        result: Type::parse(result)?,
        needs: typed_names(needs)?,
        is_leaf: !head.ends_with(':'),
        templates: body.split(";;").map(|text| template(text.trim())).collect::<Result<_, _>>()?,
    })
}

fn template(text: &str) -> Result<Vec<Piece>, String> {
    if !text.matches('`').count().is_multiple_of(2) {
        return Err("a hole is not closed".to_owned());
    }
    let mut pieces = Vec::new();
    for (position, mut part) in text.split('`').enumerate() {
        if position % 2 == 1 {
            pieces.push(Piece::Hole(hole(part)?));
            continue;
        }
        while let Some((before, after)) = part.split_once('$') {
            let end = after.find(|c: char| !c.is_alphanumeric()).unwrap_or(after.len());
            pieces.push(Piece::Text(before.to_owned()));
            pieces.push(if end == 0 { Piece::Text("$".to_owned()) } else { Piece::Name(after[..end].to_owned()) });
            part = &after[end..];
        }
        pieces.push(Piece::Text(part.to_owned()));
    }
    Ok(pieces)
}

fn hole(text: &str) -> Result<Hole, String> {
    let (wanted, binds) = text.split_once('|').unwrap_or((text, ""));
    let (ty, share) = wanted.split_once('^').unwrap_or((wanted, "1"));
    let (looping, ty) = match ty.split_at_checked(1) {
        Some(("@", rest)) => (Looping::Repeated, rest),
        Some(("!", rest)) => (Looping::Never, rest),
        _ => (Looping::AsOutside, ty),
    };
    Ok(Hole { ty: Type::parse(ty)?, looping, share: number(share)?, binds: typed_names(binds)? })
}

fn typed_names(text: &str) -> Result<Vec<(String, Type)>, String> {
    let typed_name = |text: &str| {
        let (name, ty) = text.split_once(':').ok_or_else(|| format!("`{text}` has no type"))?;
        Ok((name.trim().to_owned(), Type::parse(ty)?))
    };
    text.split(", ").filter(|text| !text.trim().is_empty()).map(typed_name).collect()
}

fn number(text: &str) -> Result<u32, String> {
    text.trim().parse().map_err(|_| format!("`{text}` is not a number"))
}
