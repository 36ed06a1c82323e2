//! A method's nodes as text, with the names of what it calls.

use std::collections::HashMap;

use riser_interp::{Instance, Vm};
use riser_nodes::{Body, Op, print_named};
use riser_specializer::reify;

use super::names;

/// The body that all of a function's instances start from.
pub(super) fn before(vm: &mut Vm, instance: &Instance) -> String {
    print(vm, instance.method.template())
}

/// The same in the instance's environment, which is also what shared and cloned nodes rewrite themselves to.
pub(super) fn after(vm: &mut Vm, instance: &Instance) -> String {
    let (shapes, source) = vm.classes();
    let body = reify(shapes, source, instance.method.template(), instance.env);
    print(vm, &body)
}

fn print(vm: &mut Vm, body: &Body) -> String {
    let callees = body.stmts.iter().filter_map(|stmt| match stmt.op {
        Op::Call { callee, .. } => Some((callee, names::callee(vm, callee)?)),
        _ => None,
    });
    let callees: HashMap<_, _> = callees.collect();
    let (shapes, source) = vm.classes();
    print_named(body, shapes, source, &|callee| callees.get(&callee).cloned())
}
