//! What was hot, where it ran, and when its machine code came and went.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use riser_interp::{Method, Root};
use riser_typer::SymbolKind;

use super::{Activity, Moment, Place, Run, Subject, counted, milliseconds};
use crate::tooling::recorder::{Entry, Unit};
use crate::tooling::{lowerer, names};

/// Interpreted calls and iterations that make a method worth a mention.
const HOT: u64 = 2000;

/// What became of a unit that the compiler was asked about.
#[derive(Default)]
struct Fate {
    first_compiled: Option<Duration>,
    compilations: u64,
    bytes: usize,
    is_dropped: bool,
    refusal: Option<&'static str>,
}

pub(super) fn hot_code(run: &mut Run<'_>) {
    let (mut fates, mut hosts) = (BTreeMap::<Unit, Fate>::new(), BTreeMap::<u32, BTreeSet<u32>>::new());
    for (at, entry) in &run.log.entries {
        match entry {
            Entry::Evaluated { unit, .. } => _ = fates.entry(*unit).or_default(),
            Entry::Refused { unit, why } => fates.entry(*unit).or_default().refusal = Some(why),
            Entry::Dropped { unit, .. } => fates.entry(*unit).or_default().is_dropped = true,
            Entry::Compiled { unit, code } => {
                let fate = fates.entry(*unit).or_default();
                fate.first_compiled.get_or_insert(*at);
                (fate.compilations, fate.bytes, fate.is_dropped) = (fate.compilations + 1, code.bytes, false);
                for &inlined in code.methods.iter().filter(|&&method| method != unit.0) {
                    hosts.entry(inlined).or_default().insert(unit.0);
                }
            }
            Entry::Collected { .. } => {}
        }
    }
    for (&unit, fate) in &fates {
        let is_compiled_otherwise = hosts.contains_key(&unit.0)
            || fates.range((unit.0, None)..(unit.0 + 1, None)).any(|(_, other)| other.compilations > 0);
        if fate.compilations > 0 || fate.refusal.is_some() || !is_compiled_otherwise {
            report_unit(run, unit, fate);
        }
    }
    for method in run.vm.methods().to_vec() {
        let mut units = fates.range((method.index, None)..(method.index + 1, None));
        match hosts.get(&method.index) {
            Some(hosts) if units.all(|(_, fate)| fate.compilations == 0) => report_inlined(run, &method, hosts),
            None if units.next().is_none() => report_interpreted(run, &method),
            _ => {}
        }
    }
}

fn report_unit(run: &mut Run<'_>, unit: Unit, fate: &Fate) {
    let (method, place) = (run.method(unit.0), place_of_unit(run, unit));
    let name = format!("{}`{}`", if unit.1.is_some() { "a loop of " } else { "" }, names::method(run.vm, &method));
    let is_users = names::is_users(run.vm, &method);
    match (fate.first_compiled, fate.refusal) {
        (Some(_), None) if !is_users => run.add(place, Subject::Compiled, "in the library".into(), [name]),
        (Some(at), None) => {
            let mut text = format!("{name}, from {}: {} bytes", milliseconds(at), fate.bytes);
            text.extend((fate.compilations > 1).then(|| format!(", compiled {} times", fate.compilations)));
            text.extend((fate.is_dropped && unit.1.is_none()).then_some(", and back in the interpreter at the end"));
            run.add(place, Subject::Compiled, String::new(), [text]);
        }
        (_, Some(why)) => run.add(place, Subject::Interpreted, format!("hot, but {why}"), [name]),
        (None, None) => run.add(
            place,
            Subject::Interpreted,
            "hot, but the program was done with it before the compiler".into(),
            [name],
        ),
    }
}

fn report_inlined(run: &mut Run<'_>, method: &Method, hosts: &BTreeSet<u32>) {
    let Some(place) = names::method_place(run.vm, method) else { return };
    if is_accessor(run, method) {
        return;
    }
    let hosts: Vec<_> = hosts.iter().map(|&host| run.method(host)).collect();
    let mut shown: Vec<_> = hosts.iter().map(|host| format!("`{}`", names::method(run.vm, host))).collect();
    if shown.len() > 3 {
        let rest = shown.split_off(2).len();
        shown.push(format!("{rest} more"));
    }
    let text = format!("`{}`, inlined into {}", names::method(run.vm, method), shown.join(", "));
    run.add(Some(place), Subject::Compiled, String::new(), [text]);
}

/// What becomes of one is no news.
fn is_accessor(run: &mut Run<'_>, method: &Method) -> bool {
    names::definition(run.vm, method).is_some_and(|definition| {
        let kind = lowerer(run.vm).typer().symbol(definition.sym).kind;
        !definition.is_closure
            && matches!(kind, SymbolKind::Value | SymbolKind::Setter)
            && method.template().stmts.len() <= 2
    })
}

fn report_interpreted(run: &mut Run<'_>, method: &Method) {
    let (Some(&instance), Some(_)) = (method.instances().first(), method.function()) else { return };
    let loops = method.template().loops().into_iter().filter_map(|(top, _)| run.vm.profile(instance, top));
    let iterations: u64 = loops.flat_map(|profile| profile.counts).map(u64::from).sum();
    let calls = run.graph.calls_of(method);
    if calls + iterations < HOT || is_accessor(run, method) {
        return;
    }
    let mut text = format!("`{}`: {}", names::method(run.vm, method), counted(calls.max(1), "call", "calls"));
    text.extend((iterations > 0).then(|| format!(", {}", counted(iterations, "iteration", "iterations"))));
    let title = if names::is_users(run.vm, method) { "" } else { "in the library" };
    let place = run.place_of(method);
    run.add(place, Subject::Interpreted, title.into(), [text]);
}

pub(super) fn deoptimizations(run: &mut Run<'_>) {
    for (at, entry) in &run.log.entries {
        let Entry::Dropped { unit, guard, why } = entry else { continue };
        let (place, culprit) = (run.place_of_chain(guard), run.method(guard[0].0));
        let mut title = (*why).to_owned();
        if !names::is_users(run.vm, &culprit) {
            title += &format!(" in `{}`", names::generic(run.vm, &culprit));
        }
        let item = format!("dropped `{}` at {}", name_of_unit(run, *unit), milliseconds(*at));
        run.add(place, Subject::Deoptimized, title, [item]);
    }
}

pub(super) fn timeline(run: &mut Run<'_>) -> Vec<Moment> {
    let moments = run.log.entries.iter().filter_map(|(end, entry)| {
        let (activity, length, text, place) = match *entry {
            Entry::Collected { is_full, time } => {
                (Activity::Collection, time, if is_full { "full" } else { "minor" }.to_owned(), None)
            }
            Entry::Evaluated { unit, time } => {
                (Activity::Evaluation, time, name_of_unit(run, unit), place_of_unit(run, unit))
            }
            Entry::Compiled { unit, ref code } => {
                let text = format!("{}: {} bytes", name_of_unit(run, unit), code.bytes);
                (Activity::Compilation, code.time, text, place_of_unit(run, unit))
            }
            Entry::Dropped { unit, ref guard, why } => {
                let text = format!("{}: {why}", name_of_unit(run, unit));
                (Activity::Deoptimization, Duration::ZERO, text, run.place_of_chain(guard))
            }
            Entry::Refused { .. } => return None,
        };
        Some(Moment { activity, end: *end, length, text, place })
    });
    moments.collect()
}

fn name_of_unit(run: &mut Run<'_>, (method, top): Unit) -> String {
    let method = run.method(method);
    names::root(run.vm, Root { method, top })
}

pub(super) fn place_of_unit(run: &mut Run<'_>, (method, top): Unit) -> Option<Place> {
    match top {
        Some(top) => run.place_of_chain(&[(method, top)]),
        None => run.place_of(&run.method(method)),
    }
}
