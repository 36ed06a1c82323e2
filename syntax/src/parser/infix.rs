//! Precedence and associativity, which expressions, types and patterns share. Operators wait on an explicit stack, so
//! a long chain takes no more of the machine's stack than a short one.

use super::Parser;
use crate::ast::{Ident, Tree};
use crate::operator::{is_right_associative, precedence};

/// Left operands with their operators, in rising order of precedence.
pub(super) struct Operators<K> {
    waiting: Vec<(Tree<K>, Ident)>,
    node: fn(Tree<K>, Ident, Tree<K>) -> K,
}

impl<K> Operators<K> {
    pub(super) fn new(node: fn(Tree<K>, Ident, Tree<K>) -> K) -> Operators<K> {
        Operators { waiting: Vec::new(), node }
    }

    /// Adds `operand operator`, after giving the operand to the operators before it that bind more tightly.
    pub(super) fn push(&mut self, parser: &mut Parser, mut operand: Tree<K>, operator: Ident) {
        parser.lengthen_chain();
        while let Some((_, earlier)) = self.waiting.last() {
            let (earlier, later) = (parser.names.text(earlier.name), parser.names.text(operator.name));
            let level = precedence(earlier) == precedence(later);
            if level && is_right_associative(earlier) != is_right_associative(later) {
                let message = format!("`{earlier}` and `{later}` group in opposite directions; add parentheses");
                parser.error(operator.span, message);
            } else if precedence(earlier) < precedence(later) || (level && is_right_associative(later)) {
                break;
            }
            operand = self.reduce(operand);
        }
        self.waiting.push((operand, operator));
    }

    /// The whole chain, given its last operand.
    pub(super) fn finish(&mut self, mut operand: Tree<K>) -> Tree<K> {
        while !self.waiting.is_empty() {
            operand = self.reduce(operand);
        }
        operand
    }

    fn reduce(&mut self, right: Tree<K>) -> Tree<K> {
        let Some((left, operator)) = self.waiting.pop() else { return right };
        let span = operator.span.to(left.span).to(right.span);
        Tree::new((self.node)(left, operator, right), span)
    }
}
