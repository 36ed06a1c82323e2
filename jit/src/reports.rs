//! What the compiler tells the engine's observer.

use std::time::Duration;

use riser_interp::{Inlined, Installed, Listings, Root, Vm};
use riser_shapes::{Rep, Tag};

use crate::history::Unit;
use crate::ir::{Flow, Graph, Inst, Position, Reason, Site, Target};
use crate::runtime::method_at;

/// What the worker notes of one compilation, if there is an observer.
#[derive(Default)]
pub(crate) struct Notes {
    pub(crate) wanted: Listings,
    pub(crate) listings: Vec<(&'static str, String)>,
    sites: Vec<Position>,
    boxes: Vec<Rep>,
    dispatches: Vec<Site>,
}

impl Notes {
    pub(crate) fn new(wanted: Listings) -> Notes {
        Notes { wanted, ..Notes::default() }
    }

    pub(crate) fn evaluated(&mut self, graph: &Graph) {
        self.listings.extend(self.wanted.ssa.then(|| ("ssa before optimization", graph.to_string())));
    }

    pub(crate) fn optimized(&mut self, graph: &Graph) {
        self.listings.extend(self.wanted.ssa.then(|| ("ssa after optimization", graph.to_string())));
        self.sites.clone_from(&graph.sites);
        let primitives = &Rep::ALL[..Rep::Ref as usize];
        for &value in Flow::of(graph).order.iter().flat_map(|&block| &graph.block(block).insts) {
            match graph.inst(value) {
                Inst::New(object) => self.boxes.extend(primitives.iter().find(|&&rep| Tag::boxed(rep) == object.tag)),
                Inst::Call(call) if call.target == Target::Indirect => self.dispatches.push(call.site),
                _ => {}
            }
        }
    }

    pub(crate) fn installed(self, address: usize, bytes: usize, time: Duration) -> Installed {
        let Notes { listings, sites, boxes, dispatches, .. } = self;
        let mut methods: Vec<_> = sites.iter().map(|&position| method_at(position)).collect();
        methods.sort_by_key(|method| method.index);
        methods.dedup();
        let dispatches = dispatches.into_iter().map(|site| inlined(&sites, sites[site.0 as usize])).collect();
        Installed { address, bytes, time, methods, boxes, dispatches, listings }
    }
}

pub(crate) fn root(vm: &Vm, unit: Unit) -> Root {
    Root { method: vm.methods()[unit.method as usize], top: unit.top }
}

pub(crate) fn inlined(sites: &[Position], innermost: Position) -> Inlined {
    let chain = std::iter::successors(Some(innermost), |callee| Some(sites[callee.caller?.0 as usize]));
    chain.map(|position| (method_at(position), position.label)).collect()
}

/// What has happened when a guard with this reason fails.
pub(crate) fn lost_bet(reason: Reason) -> &'static str {
    match reason {
        Reason::Unreached => "a path ran for the first time",
        Reason::Shape => "an object of a new type arrived",
        Reason::Null => "a null arrived",
        Reason::Fault => "an exception was thrown",
        Reason::Hoisted => "a check that was moved out of the loop failed",
        Reason::NewClass => "a class that behaves differently got its first object",
    }
}
