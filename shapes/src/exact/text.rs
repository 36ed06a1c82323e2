//! A type as Scala writes it.

use std::borrow::Cow;

use super::{Notation, Parts, View};
use crate::{ClassId, ClassSource, Shapes, Type};

/// A longer text is cut short, since a type can be exponentially larger than its graph.
const MAX_TEXT_BYTES: usize = 1 << 20;

/// How tightly a form binds. It needs parentheses where a tighter one is wanted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Tightness {
    Function,
    Union,
    Intersection,
    Infix,
    Simple,
}

enum Piece {
    Text(Cow<'static, str>),
    Type(Type, Tightness),
}

/// One level of a type's text.
#[derive(Default)]
struct Pieces(Vec<Piece>);

impl Pieces {
    fn text(mut self, text: impl Into<Cow<'static, str>>) -> Pieces {
        self.0.push(Piece::Text(text.into()));
        self
    }

    fn part(mut self, ty: Type, least: Tightness) -> Pieces {
        self.0.push(Piece::Type(ty, least));
        self
    }

    fn joined(self, types: &[Type], separator: &'static str, least: Tightness) -> Pieces {
        let separators = std::iter::once("").chain(std::iter::repeat(separator));
        separators.zip(types).fold(self, |all, (separator, &ty)| all.text(separator).part(ty, least))
    }

    fn list(self, open: &'static str, types: &[Type], close: &'static str) -> Pieces {
        self.text(open).joined(types, ", ", Tightness::Function).text(close)
    }
}

impl Shapes {
    pub fn show_type(&mut self, source: &mut dyn ClassSource, ty: Type) -> String {
        let (mut text, mut pending) = (String::new(), vec![Piece::Type(ty, Tightness::Function)]);
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Text(_) if text.len() >= MAX_TEXT_BYTES => return text + "...",
                Piece::Text(next) => text += &next,
                Piece::Type(ty, least) => {
                    let (pieces, tightness) = self.pieces(source, ty);
                    let parenthesis = |side: &'static str| (tightness < least).then(|| Piece::Text(side.into()));
                    pending
                        .extend(parenthesis(")").into_iter().chain(pieces.0.into_iter().rev()).chain(parenthesis("(")));
                }
            }
        }
        text
    }

    /// What is left of a type's text without its [`Shapes::written_arguments`].
    pub fn name_of_type(&mut self, source: &mut dyn ClassSource, ty: Type) -> String {
        let ty = self.simplified(source, ty).0;
        match self.view(ty) {
            View::Any => "Any".to_owned(),
            View::Nothing => "Nothing".to_owned(),
            View::Named(special) => format!("{special:?}"),
            View::Union(..) => "|".to_owned(),
            View::Intersection(..) => "&".to_owned(),
            View::Wildcard { .. } => "?".to_owned(),
            View::Lambda { .. } => self.show_type(source, ty),
            View::Hole(position) => hole_name(position),
            View::Class(class) => self.description(source, class).name.to_string(),
        }
    }

    fn pieces(&mut self, source: &mut dyn ClassSource, ty: Type) -> (Pieces, Tightness) {
        let ((ty, operands), pieces) = (self.simplified(source, ty), Pieces::default());
        match self.view(ty) {
            View::Union(..) => (pieces.joined(&operands, " | ", Tightness::Intersection), Tightness::Union),
            View::Intersection(..) => (pieces.joined(&operands, " & ", Tightness::Infix), Tightness::Intersection),
            View::Wildcard { .. } => {
                let bounds = [(" >: ", self.lower_bound(ty), View::Nothing), (" <: ", self.upper_bound(ty), View::Any)];
                let (mut pieces, mut tightness) = (pieces.text("?"), Tightness::Simple);
                for (relation, bound, _) in bounds.into_iter().filter(|&(_, bound, none)| self.view(bound) != none) {
                    (pieces, tightness) = (pieces.text(relation).part(bound, Tightness::Function), Tightness::Function);
                }
                (pieces, tightness)
            }
            View::Lambda { body, arity } => {
                let holes: Parts = (0..arity).map(|position| self.types.hole(position)).collect();
                match self.view(body) {
                    View::Class(_) if self.written_arguments(source, body) == holes[..] => {
                        (pieces.text(self.name_of_type(source, body)), Tightness::Simple)
                    }
                    _ => (pieces.list("[", &holes, "] =>> ").part(body, Tightness::Function), Tightness::Function),
                }
            }
            View::Class(class) => self.class_pieces(source, class, ty),
            _ => (pieces.text(self.name_of_type(source, ty)), Tightness::Simple),
        }
    }

    fn class_pieces(&mut self, source: &mut dyn ClassSource, class: ClassId, ty: Type) -> (Pieces, Tightness) {
        let (description, args) = (self.description(source, class), self.padded_arguments(source, ty));
        let args = Parts::from_slice(self.types.items(args));
        let ((captured, own), name) = (args.split_at(description.captured), description.name.to_string());
        let mut pieces = Pieces::default();
        if let Some(outer) = description.outer.filter(|_| !captured.is_empty()) {
            pieces = pieces.part(self.types.applied(outer, captured), Tightness::Simple).text("#");
        }
        match (description.notation, own) {
            (Notation::Function, &[ref params @ .., result]) => {
                let pieces = match *params {
                    [only] if !self.is_written_as_tuple(source, only) => pieces.part(only, Tightness::Union),
                    _ => pieces.list("(", params, ")"),
                };
                (pieces.text(" => ").part(result, Tightness::Function), Tightness::Function)
            }
            (Notation::Tuple, [_, _, ..]) => (pieces.list("(", own, ")"), Tightness::Simple),
            (Notation::Infix | Notation::Cons, &[left, right]) if captured.is_empty() => {
                let pieces = pieces.part(left, Tightness::Simple).text(format!(" {name} "));
                let continues = name.ends_with(':') && self.view(right) == View::Class(class);
                (pieces.part(right, if continues { Tightness::Infix } else { Tightness::Simple }), Tightness::Infix)
            }
            (_, []) => (pieces.text(name), Tightness::Simple),
            _ => (pieces.text(name).list("[", own, "]"), Tightness::Simple),
        }
    }

    fn is_written_as_tuple(&mut self, source: &mut dyn ClassSource, ty: Type) -> bool {
        let ty = self.simplified(source, ty).0;
        let View::Class(class) = self.view(ty) else { return false };
        let description = self.description(source, class);
        description.notation == Notation::Tuple && description.variances.len() > 1
    }
}

fn hole_name(position: usize) -> String {
    ["X", "Y", "Z"].get(position).map_or_else(|| format!("X{}", position + 1), |&name| name.to_owned())
}
