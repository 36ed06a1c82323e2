//! The calls that meet too many types for the compiler to settle their targets.

use std::collections::BTreeSet;

use riser_interp::INLINE_CACHE_SIZE;
use riser_nodes::Op;

use super::{Run, Subject, counted};
use crate::tooling::names;
use crate::tooling::recorder::{Entry, Statement};

/// The user's own, and those of the library that machine code was left with. Most of the library's are settled once
/// they are inlined, whatever their profiles say.
pub(super) fn megamorphic(run: &mut Run<'_>) {
    let compiled = run.log.entries.iter().flat_map(|(_, entry)| match entry {
        Entry::Compiled { code, .. } => &code.dispatches[..],
        _ => &[],
    });
    let compiled: BTreeSet<&Vec<Statement>> = compiled.collect();
    for method in run.vm.methods().to_vec() {
        if names::is_users(run.vm, &method) {
            for statement in method.template().labels().map(|label| (method.index, label)) {
                report(run, &[statement], compiled.iter().any(|chain| chain[0] == statement));
            }
        }
    }
    for chain in compiled {
        let method = run.method(chain[0].0);
        if !names::is_users(run.vm, &method) {
            report(run, chain, true);
        }
    }
}

fn report(run: &mut Run<'_>, chain: &[Statement], uses_table: bool) {
    let (method, label) = (run.method(chain[0].0), chain[0].1);
    let Op::Call { callee, .. } = method.template().stmt(label).op else { return };
    let profiles = method.instances().into_iter().filter_map(|instance| run.vm.profile(instance, label));
    let Some(mut profile) = profiles.max_by_key(|profile| profile.shapes.len()) else { return };
    if profile.shapes.len() <= INLINE_CACHE_SIZE {
        return;
    }
    profile.shapes.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    let mut title = format!("`{}`", names::callee(run.vm, callee).unwrap_or_default());
    if !names::is_users(run.vm, &method) {
        title += &format!(", in `{}`,", names::generic(run.vm, &method));
    }
    title += match (profile.other_shapes, uses_table) {
        (1.., _) => " is called on more than ",
        // Machine code keeps no profile.
        (0, true) => " is called on at least ",
        (0, false) => " is called on ",
    };
    title += &counted(profile.shapes.len() as u64, "type", "types");
    title += if uses_table { ", so machine code looks its target up in a table" } else { "" };
    let types: Vec<_> = profile.shapes.iter().map(|&(tag, _)| run.vm.shapes.get(tag).ty).collect();
    let receivers = types.into_iter().map(|ty| format!("`{}`", names::ty(run.vm, ty)));
    let (receivers, place) = (receivers.collect::<Vec<_>>(), run.place_of_chain(chain));
    run.add(place, Subject::Megamorphic, title, receivers);
}
