//! In a block, a reference to a later definition must not reach over a `val` or `var`, which would have no value yet.

use riser_syntax::{Diagnostic, Span};

use crate::Typer;
use crate::model::*;

#[derive(Clone, Copy)]
struct Use {
    sym: Sym,
    position: usize,
    span: Span,
}

#[derive(Default)]
pub(super) struct ForwardReferences {
    /// For each block that the walk is in, the use so far that reaches furthest down.
    furthest: Vec<Option<Use>>,
    /// The block and the position of each of their definitions.
    places: Map<Sym, (usize, usize)>,
}

impl ForwardReferences {
    pub(super) fn enter_block(&mut self, t: &Typer, statements: &[Statement]) {
        for (position, statement) in statements.iter().enumerate() {
            if let Some(sym) = statement.defined().filter(|&sym| !t.flags(sym).has(Flags::SYNTHETIC)) {
                self.places.insert(sym, (self.furthest.len(), position));
            }
        }
        self.furthest.push(None);
    }

    pub(super) fn leave_block(&mut self, defined: &[Sym]) {
        self.furthest.pop();
        defined.iter().for_each(|sym| _ = self.places.remove(sym));
    }

    pub(super) fn note_use(&mut self, sym: Sym, span: Span) {
        if let Some(&(block, position)) = self.places.get(&sym)
            && self.furthest[block].is_none_or(|furthest| furthest.position < position)
        {
            self.furthest[block] = Some(Use { sym, position, span });
        }
    }

    /// Checks the value at `position` of the innermost block, once its right side has been walked.
    pub(super) fn check_value(&mut self, t: &mut Typer, value: Sym, position: usize) {
        if t.flags(value).has(Flags::SYNTHETIC) {
            return;
        }
        let Some(early) = self.furthest.last_mut().and_then(|it| it.take_if(|it| it.position >= position)) else {
            return;
        };
        let message = match early.sym == value {
            true => format!("{} is used before it has a value", t.describe(value)),
            false => format!(
                "this reference to {} reaches over the definition of {}",
                t.describe(early.sym),
                t.describe(value)
            ),
        };
        let note = format!("define `{}` earlier, or make it a `lazy val`", t.name(value));
        t.fail(Diagnostic::error(early.span, message).with_note(note));
    }
}
