//! Which instance called which, as far as the interpreter's profiles tell.

use std::collections::{HashMap, VecDeque};

use riser_interp::{CallLink, Instance, Method, Ptr, Vm};
use riser_nodes::{Label, Op};
use riser_shapes::Type;

use super::Place;
use crate::tooling::names;

/// A longer chain of calls within the library is taken for a cycle.
const MAX_LIBRARY_DEPTH: usize = 32;

pub(super) struct CallGraph {
    /// Those of each method together, oldest first.
    pub(super) nodes: Vec<Node>,
    /// By method: how often the interpreter called it.
    calls: HashMap<u32, u64>,
    /// By method of the library's: the user's line that leads to it.
    leads: HashMap<u32, Place>,
}

pub(super) struct Node {
    pub(super) instance: Ptr<Instance>,
    /// Each call that ran, with the position in the graph of what it called.
    pub(super) callees: Vec<(Label, usize)>,
    /// The call that came here most often: its count, its node and its statement.
    busiest_caller: Option<(u32, usize, Label)>,
    /// Each allocation that ran.
    pub(super) makes: Vec<(Label, Type)>,
}

impl CallGraph {
    pub(super) fn of(vm: &mut Vm) -> CallGraph {
        let instances: Vec<_> = vm.methods().iter().flat_map(|method| method.instances()).collect();
        let positions: HashMap<_, _> = instances.iter().enumerate().map(|(at, each)| (each.address(), at)).collect();
        let mut graph = CallGraph { nodes: Vec::new(), calls: HashMap::new(), leads: HashMap::new() };
        let (mut previous, mut busiest) = (None, vec![None; instances.len()]);
        for &instance in &instances {
            // The instances of one method have one profile between them.
            let counts = previous.replace(instance.method) != Some(instance.method);
            let mut node = Node { instance, callees: Vec::new(), busiest_caller: None, makes: Vec::new() };
            for label in instance.method.template().labels() {
                for (address, count) in visit(vm, &mut node, label) {
                    let Some(&at) = positions.get(&address) else { continue };
                    node.callees.push((label, at));
                    if at != graph.nodes.len() {
                        busiest[at] = busiest[at].max(Some((count, graph.nodes.len(), label)));
                    }
                    *graph.calls.entry(instances[at].method.index).or_default() +=
                        if counts { count.into() } else { 0 };
                }
            }
            graph.nodes.push(node);
        }
        graph.nodes.iter_mut().zip(busiest).for_each(|(node, caller)| node.busiest_caller = caller);
        graph.follow_busiest_callers(vm);
        graph.follow_shortest_ways(vm);
        graph
    }

    pub(super) fn calls_of(&self, method: &Method) -> u64 {
        self.calls.get(&method.index).copied().unwrap_or(0)
    }

    pub(super) fn leading_to(&self, method: &Method) -> Option<Place> {
        self.leads.get(&method.index).cloned()
    }

    /// The shortest way from one node to another that is wanted, with both ends.
    pub(super) fn path(&self, from: usize, is_wanted: impl Fn(&Node) -> bool) -> Option<Vec<usize>> {
        let (mut callers, mut pending) = (HashMap::from([(from, None)]), VecDeque::from([from]));
        while let Some(at) = pending.pop_front() {
            if is_wanted(&self.nodes[at]) {
                let mut path: Vec<_> = std::iter::successors(Some(at), |at| callers[at]).collect();
                path.reverse();
                return Some(path);
            }
            for &(_, callee) in &self.nodes[at].callees {
                callers.entry(callee).or_insert_with(|| {
                    pending.push_back(callee);
                    Some(at)
                });
            }
        }
        None
    }

    fn follow_busiest_callers(&mut self, vm: &mut Vm) {
        for node in &self.nodes {
            let callers = std::iter::successors(node.busiest_caller, |&(_, at, _)| self.nodes[at].busiest_caller);
            let mut places =
                callers.take(MAX_LIBRARY_DEPTH).map(|(_, at, label)| (self.nodes[at].instance.method, label));
            if let Some(place) = places.find_map(|(method, label)| names::statement_place(vm, &method, label)) {
                self.leads.entry(node.instance.method.index).or_insert(place);
            }
        }
    }

    /// For the methods whose busiest callers go round in a circle.
    fn follow_shortest_ways(&mut self, vm: &mut Vm) {
        let mut is_reached: Vec<_> = self.nodes.iter().map(|node| names::is_users(vm, &node.instance.method)).collect();
        let mut pending = VecDeque::new();
        for (node, _) in self.nodes.iter().zip(&is_reached).filter(|&(_, &is_users)| is_users) {
            for &(label, callee) in &node.callees {
                pending.extend(names::statement_place(vm, &node.instance.method, label).map(|place| (callee, place)));
            }
        }
        while let Some((at, place)) = pending.pop_front() {
            if !std::mem::replace(&mut is_reached[at], true) {
                pending.extend(self.nodes[at].callees.iter().map(|&(_, callee)| (callee, place.clone())));
                self.leads.entry(self.nodes[at].instance.method.index).or_insert(place);
            }
        }
    }
}

/// Notes what a statement made, and gives the address of each instance that it called, with a count.
fn visit(vm: &mut Vm, node: &mut Node, label: Label) -> Vec<(u64, u32)> {
    let instance = node.instance;
    let is_wanted = matches!(instance.method.template().stmt(label).op, Op::Call { .. } | Op::New { .. });
    let Some(profile) = is_wanted.then(|| vm.profile(instance, label)).flatten() else { return Vec::new() };
    let op = vm.op(instance, label);
    if let Op::New { ty, .. } = op {
        node.makes.push((label, ty));
        return Vec::new();
    }
    match vm.link_call(instance, &op) {
        Ok(CallLink::Direct(target)) => vec![(target.address(), profile.counts.first().copied().unwrap_or(0))],
        Ok(CallLink::ByShape(table)) => {
            profile.shapes.iter().filter_map(|&(tag, count)| Some((vm.answer(table, tag).ok()?, count))).collect()
        }
        Err(_) => Vec::new(),
    }
}
