//! The limits on the work that one definition may take.
//!
//! Types are graphs, and overloads and givens are tried by backtracking, so a few lines can ask for exponential time.
//! Each definition outside a block has an allowance of steps, in proportion to its length. Once that is spent or
//! another limit is passed, every recursive operation gives a harmless answer at once. None of those answers is
//! cached, and one error takes the place of whatever they led to.
//!
//! The host's wish to stop is one more limit. It holds only for the definitions that are being loaded: those are
//! dropped after an error, whereas the library's would keep it for good.

use riser_syntax::Diagnostic;

use crate::Typer;
use crate::model::*;
use crate::typer::Checkpoint;

/// A step is about one visit to a part of a type.
const STEPS: i64 = 5_000_000;
const STEPS_PER_BYTE: i64 = 1_000;
/// How often the host is asked whether to stop. It is a power of two.
const STEPS_BETWEEN_LOOKS: i64 = 1 << 12;
const EXPRESSION_STEPS: i64 = 20;
pub(crate) const SEARCH_STEPS: i64 = 100;
/// A message may have looked through every name in scope for a suggestion.
pub(crate) const MESSAGE_STEPS: i64 = 2_000;
/// How many expressions and definitions may be waiting for the types of those within or after them.
const MAX_NESTING: u32 = 12_000;
/// What the library may add to that, so that it is never the one to fail.
const LIBRARY_NESTING: u32 = 1_000;
/// How deep type arguments may be nested.
pub(crate) const MAX_TYPE_DEPTH: u16 = 1_000;
/// How much stack the types of one expression may take. Within the other limits, only an endless recursion gets there.
const MAX_STACK_BYTES: usize = 24 << 20;

#[derive(Clone, Copy)]
pub(crate) enum Limit {
    Steps,
    Nesting,
    TypeDepth,
    Stack,
    Stopped,
}

/// What is left to the definition that is being completed.
#[derive(Clone, Copy)]
pub(crate) struct Allowance {
    steps: i64,
    /// Zero outside any definition, where there are no limits.
    max_nesting: u32,
    passed: Option<Limit>,
    is_stoppable: bool,
}

pub(crate) struct Effort {
    allowance: Allowance,
    nesting: u32,
    /// Where the stack stood when the latest expression or definition was begun.
    stack_mark: usize,
    /// Tells whether the host wants the work to stop.
    must_stop: Option<Box<dyn Fn() -> bool + Send>>,
}

impl Default for Effort {
    fn default() -> Effort {
        let allowance = Allowance { steps: i64::MAX, max_nesting: 0, passed: None, is_stoppable: false };
        Effort { allowance, nesting: 0, stack_mark: 0, must_stop: None }
    }
}

#[inline(always)]
fn stack_position() -> usize {
    let marker = 0u8;
    std::hint::black_box(&raw const marker).addr()
}

impl Typer {
    /// Makes a load fail soon after `must_stop` has become true.
    pub fn stop_when(&mut self, must_stop: impl Fn() -> bool + Send + 'static) {
        self.effort.must_stop = Some(Box::new(must_stop));
    }

    pub(crate) fn must_stop(&self) -> bool {
        self.effort.must_stop.as_ref().is_some_and(|must_stop| must_stop())
    }

    /// Returns whether work may go on.
    #[inline]
    pub(crate) fn spend(&mut self, steps: i64) -> bool {
        let before = self.effort.allowance.steps;
        self.effort.allowance.steps -= steps;
        (before - steps >= 0 && (before ^ (before - steps)) < STEPS_BETWEEN_LOOKS) || self.look_up()
    }

    /// Returns whether work may go on.
    #[cold]
    fn look_up(&mut self) -> bool {
        match self.effort.allowance {
            Allowance { steps: ..0, .. } => self.pass_limit(Limit::Steps),
            Allowance { is_stoppable: true, .. } if self.must_stop() => self.pass_limit(Limit::Stopped),
            _ if self.effort.stack_mark.saturating_sub(stack_position()) > MAX_STACK_BYTES => {
                self.pass_limit(Limit::Stack)
            }
            _ => true,
        }
    }

    /// Returns whether work may go on all the same.
    #[cold]
    pub(crate) fn pass_limit(&mut self, limit: Limit) -> bool {
        let allowance = &mut self.effort.allowance;
        if allowance.max_nesting > 0 {
            (allowance.steps, allowance.passed) = (-1, allowance.passed.or(Some(limit)));
            self.caches.provisional_answers = self.caches.provisional_answers.wrapping_add(1);
        }
        allowance.max_nesting == 0
    }

    /// Types one expression, unless a limit forbids it.
    #[inline]
    pub(crate) fn metered(&mut self, span: riser_syntax::Span, work: impl FnOnce(&mut Typer) -> Expr) -> Expr {
        let may_go_on = self.deepen() && self.spend(EXPRESSION_STEPS);
        let expr = if may_go_on { work(self) } else { Expr::error(span) };
        self.effort.nesting -= 1;
        expr
    }

    fn deepen(&mut self) -> bool {
        (self.effort.nesting, self.effort.stack_mark) = (self.effort.nesting + 1, stack_position());
        self.effort.nesting <= self.effort.allowance.max_nesting || self.pass_limit(Limit::Nesting)
    }

    /// Gives `sym` an allowance of its own, and returns the one that it interrupts.
    pub(crate) fn open_allowance(&mut self, sym: Sym) -> Allowance {
        let Symbol { span, flags, .. } = self.symbols[sym];
        let steps = STEPS + STEPS_PER_BYTE * i64::from(span.end - span.start);
        let max_nesting = MAX_NESTING + if flags.has(Flags::LIBRARY) || sym == Sym::ROOT { LIBRARY_NESTING } else { 0 };
        let is_stoppable = self.session.is_loading(&self.symbols[sym]);
        let own = Allowance { steps, max_nesting, passed: None, is_stoppable };
        let outer = std::mem::replace(&mut self.effort.allowance, own);
        self.deepen();
        self.look_up();
        outer
    }

    /// Goes back to the `outer` allowance, and reports the limit that `sym` has passed since `checkpoint`, if any.
    pub(crate) fn close_allowance(&mut self, sym: Sym, outer: Allowance, checkpoint: Checkpoint) {
        self.effort.nesting -= 1;
        let Some(limit) = std::mem::replace(&mut self.effort.allowance, outer).passed else { return };
        let what = self.describe(sym);
        let (message, advice) = match limit {
            Limit::Steps => (
                format!("{what} takes too much work to check"),
                "its types, overloads or givens multiply: split it up, and write out the types of the parts",
            ),
            Limit::Nesting => (
                format!("{what} is needed by a chain of more than {MAX_NESTING} definitions and expressions"),
                "write out the types of some of those definitions, or put them after what they use",
            ),
            Limit::Stack => (
                format!("the types in {what} lead to each other without end"),
                "look for a bound that mentions the type that it bounds",
            ),
            Limit::Stopped => (format!("the checking of {what} was stopped"), "nothing of its source has been kept"),
            Limit::TypeDepth => (
                format!("a type in {what} is nested more than {MAX_TYPE_DEPTH} deep"),
                "write out a simpler type for it, or for what it uses",
            ),
        };
        self.reporter.retract(checkpoint);
        self.reporter.report(Diagnostic::error(self.symbols[sym].span, message).with_note(advice));
    }
}
