//! Joining the states of several forward edges.
//!
//! What is joined is a *row*: one value from each edge. A row of virtual objects of one form becomes one virtual
//! object, whose parts are rows in turn. But an object that is in two different rows would get two identities, so it is
//! made instead, as is one that meets a plain value.

use ahash::AHashMap;
use smallvec::SmallVec;

use super::state::{Fresh, State};
use super::{Origin, Walk};
use crate::ir::{Block, Ty, Value};
use crate::opt::edit::jump_of;

type Row = SmallVec<[Value; 4]>;

/// An attempt fails with the objects that have to be made first, each on the edge from a block.
type Escaping = Vec<(Block, Value)>;

#[derive(Default)]
struct Attempt {
    state: State,
    joined: AHashMap<Row, Value>,
    /// The row that each virtual object of each edge is in.
    claims: AHashMap<(Block, Value), Row>,
    params: Vec<(Value, Row)>,
    escaping: Escaping,
}

impl Walk<'_> {
    pub(super) fn merge(&mut self, sources: &[Block], block: Block) {
        loop {
            let mut attempt = Attempt::default();
            for &value in self.liveness.entering(block) {
                let identity = self.aliases.get(value);
                if self.plans[sources[0].index()].state.tracks(identity) {
                    let joined = self.join(&mut attempt, sources, block, sources.iter().map(|_| identity).collect());
                    if joined != identity {
                        attempt.state.set_made(identity, joined);
                    }
                }
            }
            for (index, param) in self.graph.block(block).params.clone().into_iter().enumerate() {
                let row = sources.iter().map(|&from| self.aliases.get(jump_of(self.graph, from).args[index]));
                let joined = self.join(&mut attempt, sources, block, row.collect());
                self.aliases.set(param, joined);
            }
            if attempt.escaping.is_empty() {
                for (param, row) in attempt.params {
                    self.plans[block.index()].params.push(param);
                    sources.iter().zip(row).for_each(|(from, arg)| self.plans[from.index()].args.push(arg));
                }
                self.plans[block.index()].state = attempt.state;
                return;
            }
            attempt.escaping.into_iter().for_each(|(from, object)| _ = self.materialize(from, object));
        }
    }

    fn join(&mut self, attempt: &mut Attempt, sources: &[Block], block: Block, mut row: Row) -> Value {
        let state = |from: &Block| &self.plans[from.index()].state;
        sources.iter().zip(&mut row).for_each(|(from, value)| *value = state(from).current(*value));
        if let Some(&joined) = attempt.joined.get(&row) {
            return joined;
        }
        let is_uniform = row.iter().all(|&value| value == row[0]);
        let objects: Vec<&Fresh> =
            sources.iter().zip(&row).filter_map(|(from, &value)| state(from).fresh(value)).collect();
        let Some(form) = objects.first().map(|fresh| fresh.form) else {
            if is_uniform {
                return row[0];
            }
            let param = self.graph.add(self.graph.ty(row[0]), crate::ir::Inst::Param);
            attempt.joined.insert(row.clone(), param);
            attempt.params.push((param, row));
            return param;
        };
        let edges = || sources.iter().copied().zip(row.iter().copied());
        let mut is_joinable = objects.len() == row.len() && objects.iter().all(|fresh| fresh.form == form);
        if is_joinable && form.has_identity() {
            is_joinable = edges().all(|edge| *attempt.claims.entry(edge).or_insert_with(|| row.clone()) == row);
        }
        if !is_joinable {
            attempt.escaping.extend(edges());
            return self.graph.zero(Ty::Ref);
        }

        let objects: Vec<Fresh> = objects.into_iter().cloned().collect();
        let identity =
            if is_uniform { row[0] } else { self.identities.of(self.graph, Origin::Merge(block, row.to_vec())) };
        attempt.joined.insert(row, identity);
        let mut joined = Fresh { form, parts: SmallVec::new() };
        for &(part, _) in objects.iter().flat_map(|fresh| &fresh.parts) {
            if joined.get(part).is_none() {
                let zero = self.graph.zero(part.ty());
                let row = objects.iter().map(|fresh| fresh.get(part).unwrap_or(zero)).collect();
                joined.set(part, self.join(attempt, sources, block, row));
            }
        }
        attempt.state.set_virtual(identity, joined);
        identity
    }
}
