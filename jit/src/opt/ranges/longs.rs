//! Constant bounds of Longs. They matter where one is divided, tested again, or cut down to an index.

use riser_nodes::Binary::*;
use riser_nodes::Unary;

use super::{MAX_DEPTH, Point, Ranges, Side};
use crate::ir::{Inst, Value};
use crate::opt::edit::as_integer;

impl Side {
    fn of_any_long(self) -> i128 {
        if self == Side::Upper { i64::MAX.into() } else { -i128::from(i64::MIN) }
    }
}

impl Ranges<'_> {
    /// The least and the greatest that a Long can be.
    pub(super) fn interval(&mut self, value: Value, at: Point) -> (i128, i128) {
        (-self.long_limit(value, Side::Lower, at), self.long_limit(value, Side::Upper, at))
    }

    /// With `s` for the side's sign, a constant that `s * value` does not exceed.
    pub(super) fn long_limit(&mut self, value: Value, side: Side, at: Point) -> i128 {
        if let Some(constant) = as_integer(self.graph, value) {
            return i128::from(constant) * side as i128;
        }
        let mut limit = side.of_any_long();
        if self.depth < MAX_DEPTH && self.fuel > 0 {
            (self.depth, self.fuel) = (self.depth + 1, self.fuel - 1);
            for fact in self.facts.get(&(value, side)).cloned().unwrap_or_default() {
                if self.reaches(fact.from, at) {
                    limit = limit.min(self.long_limit(fact.other, side, at) + i128::from(fact.offset));
                }
            }
            limit = limit.min(self.long_definition(value, side, at).unwrap_or(limit));
            self.depth -= 1;
        }
        limit
    }

    fn long_definition(&mut self, value: Value, side: Side, at: Point) -> Option<i128> {
        let (least, greatest) = match *self.graph.inst(value) {
            Inst::Param => return self.long_param(value, side),
            Inst::Unary(Unary::IntToLong, narrow) => return Some(self.limit(narrow, side, at).into()),
            Inst::Binary(op @ (AddLong | SubLong | MulLong | MinLong | MaxLong), a, b) => {
                let (a, b) = (self.interval(a, at), self.interval(b, at));
                let apply = |(a, b): (i128, i128)| match op {
                    AddLong => a + b,
                    SubLong => a - b,
                    MulLong => a * b,
                    MinLong => a.min(b),
                    _ => a.max(b),
                };
                let corners = [(a.0, b.0), (a.0, b.1), (a.1, b.0), (a.1, b.1)].map(apply);
                (corners.into_iter().min()?, corners.into_iter().max()?)
            }
            Inst::Binary(AndLong, a, b) => {
                let masks = [b, a].into_iter().map(|mask| self.interval(mask, at));
                (0, masks.filter(|mask| mask.0 >= 0).map(|mask| mask.1).next()?)
            }
            Inst::Binary(op @ (ShrLong | UshrLong | DivLong), a, b) => {
                let right = as_integer(self.graph, b).filter(|&right| right > 0)?;
                let divisor: i128 = if op == DivLong { right.into() } else { 1 << (right % 64) };
                match (op, self.interval(a, at)) {
                    (UshrLong, (..0, _)) => (0, i128::from(u64::MAX) / divisor),
                    (DivLong, (least, greatest)) => (least / divisor, greatest / divisor),
                    (_, (least, greatest)) => (least.div_euclid(divisor), greatest.div_euclid(divisor)),
                }
            }
            // The divisor is not zero, and the remainder has the sign of the dividend.
            Inst::Binary(RemLong, a, divisor) => {
                let (least, greatest) = self.interval(divisor, at);
                return Some(self.long_limit(a, side, at).min(greatest.max(-least) - 1).max(0));
            }
            _ => return None,
        };
        let fits = i64::try_from(least).is_ok() && i64::try_from(greatest).is_ok();
        fits.then_some(if side == Side::Upper { greatest } else { -least })
    }

    /// The limit that holds on every edge. One that only steps away from it, and cannot wrap, does not break it.
    fn long_param(&mut self, param: Value, side: Side) -> Option<i128> {
        if let Some(&known) = self.long_params.get(&(param, side)) {
            return known;
        }
        self.long_params.insert((param, side), None);
        let (graph, flow, block) = (self.graph, self.flow, self.homes.get(param)?);
        let index = graph.block(block).params.iter().position(|&each| each == param)?;
        let mut all = None;
        for &from in &flow.predecessors[block.index()] {
            for edge in graph.block(from).end.edges().into_iter().filter(|edge| edge.to == block) {
                let (passed, at, away) = (edge.args[index], Point(from, usize::MAX), side.opposite());
                let recedes = match *graph.inst(passed) {
                    Inst::Binary(AddLong, a, b) if flow.is_back_edge(from, block) && (a == param || b == param) => {
                        let step = if a == param { b } else { a };
                        self.long_limit(step, side, at) <= 0
                            && self.long_limit(param, away, at) + self.long_limit(step, away, at) <= away.of_any_long()
                    }
                    _ => false,
                };
                if !recedes {
                    all = all.max(Some(self.long_limit(passed, side, at)));
                }
            }
        }
        self.long_params.insert((param, side), all);
        all
    }
}
