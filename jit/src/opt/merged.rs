//! What is evident about the objects that a parameter receives.

use ahash::AHashMap;
use riser_shapes::Tag;

use super::edit::{evident_tag, incoming};
use crate::ir::{Flow, Graph, Ty, Value};

/// Finds the parameters that only ever receive new or constant objects, and the tag that those share, if they do.
pub(super) fn merged_objects(graph: &Graph, flow: &Flow) -> AHashMap<Value, Option<Tag>> {
    #[derive(Clone, Copy, PartialEq)]
    enum Seen {
        Nothing,
        Objects(Option<Tag>),
        Anything,
    }
    let params = flow.order[1..].iter().flat_map(|&block| &graph.block(block).params).copied();
    let params: Vec<Value> = params.filter(|&param| graph.ty(param) == Ty::Ref).collect();
    if params.is_empty() {
        return AHashMap::default();
    }
    let incoming = incoming(graph, flow);
    let mut seen: AHashMap<Value, Seen> = params.iter().map(|&param| (param, Seen::Nothing)).collect();
    loop {
        let mut changed = false;
        for &param in &params {
            let of = |&arg: &Value| match evident_tag(graph, arg) {
                Some(tag) => Seen::Objects(Some(tag)),
                None => seen.get(&arg).copied().unwrap_or(Seen::Anything),
            };
            let all = incoming[param.index()].iter().map(of).fold(Seen::Nothing, |all, one| match (all, one) {
                (Seen::Nothing, other) | (other, Seen::Nothing) => other,
                (Seen::Objects(a), Seen::Objects(b)) => Seen::Objects(a.filter(|_| a == b)),
                _ => Seen::Anything,
            });
            changed |= seen.insert(param, all) != Some(all);
        }
        if !changed {
            let objects = |(param, seen)| if let Seen::Objects(tag) = seen { Some((param, tag)) } else { None };
            return seen.into_iter().filter_map(objects).collect();
        }
    }
}
