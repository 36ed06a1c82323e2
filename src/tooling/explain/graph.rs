//! Which instance called which, as far as the interpreter's profiles tell.

use std::collections::{HashMap, VecDeque};

use riser_interp::{CallLink, Instance, Method, Ptr, Vm};
use riser_nodes::{Label, Op};
use riser_shapes::Type;

use super::Place;
use crate::tooling::names;

pub(super) struct CallGraph {
    /// Those of each method together, oldest first.
    pub(super) nodes: Vec<Node>,
    /// By method: how often the interpreter called it.
    calls: HashMap<u32, u64>,
    /// By method of the library's: the user's line from which it is the fewest calls away.
    leads: HashMap<u32, Place>,
}

pub(super) struct Node {
    pub(super) instance: Ptr<Instance>,
    /// Each call that ran, with the position in the graph of what it called.
    pub(super) callees: Vec<(Label, usize)>,
    /// Each allocation that ran.
    pub(super) makes: Vec<(Label, Type)>,
}

impl CallGraph {
    pub(super) fn of(vm: &mut Vm) -> CallGraph {
        let instances: Vec<_> = vm.methods().iter().flat_map(|method| method.instances()).collect();
        let positions: HashMap<_, _> = instances.iter().enumerate().map(|(at, each)| (each.address(), at)).collect();
        let mut graph = CallGraph { nodes: Vec::new(), calls: HashMap::new(), leads: HashMap::new() };
        let mut previous = None;
        for &instance in &instances {
            // The instances of one method have one profile between them.
            let counts = previous.replace(instance.method) != Some(instance.method);
            let mut node = Node { instance, callees: Vec::new(), makes: Vec::new() };
            for label in instance.method.template().labels() {
                for (address, count) in visit(vm, &mut node, label) {
                    let Some(&at) = positions.get(&address) else { continue };
                    node.callees.push((label, at));
                    *graph.calls.entry(instances[at].method.index).or_default() +=
                        if counts { count.into() } else { 0 };
                }
            }
            graph.nodes.push(node);
        }
        graph.find_leads(vm);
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

    fn find_leads(&mut self, vm: &mut Vm) {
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
