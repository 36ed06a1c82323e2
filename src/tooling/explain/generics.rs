//! What generic code and generic classes were instantiated with, and where copying stopped.

use std::collections::{BTreeMap, HashMap, HashSet};

use riser_interp::Instance;
use riser_nodes::FunctionId;
use riser_shapes::{Kind, Layout, Rep, TypeList};
use riser_typer::{Flags, SymbolKind};

use super::{MethodTrees, Run, Subject, counted};
use crate::Generics;
use crate::tooling::recorder::Entry;
use crate::tooling::{lowerer, names, trees};

/// How many instances of a method get their trees shown.
const MAX_TREES: usize = 8;
/// How many instances of a method are tried as the start of a cycle.
const MAX_STARTS: usize = 16;

/// The positions in the call graph of each function's instances.
fn by_function(run: &Run<'_>) -> BTreeMap<FunctionId, Vec<usize>> {
    let mut all = BTreeMap::<_, Vec<_>>::new();
    for (at, node) in run.graph.nodes.iter().enumerate() {
        if let Some(function) = node.instance.method.function() {
            all.entry(function).or_default().push(at);
        }
    }
    all
}

/// Whether somebody wrote it, as a method or a closure.
fn is_written(run: &mut Run<'_>, instance: &Instance) -> bool {
    names::definition(run.vm, &instance.method).is_some_and(|definition| {
        let typer = lowerer(run.vm).typer();
        let symbol = typer.symbol(definition.sym);
        let is_made_up = symbol.has(Flags::SYNTHETIC) || typer.symbol(symbol.owner).has(Flags::SYNTHETIC);
        definition.is_closure || !is_made_up || typer.symbol(symbol.owner).has(Flags::PACKAGE_OBJECT | Flags::SCRIPT)
    })
}

pub(super) fn instances(run: &mut Run<'_>) {
    for positions in by_function(run).into_values() {
        let first = run.graph.nodes[positions[0]].instance;
        let Some(definition) = names::definition(run.vm, &first.method) else { continue };
        let is_method = lowerer(run.vm).typer().symbol(definition.sym).kind == SymbolKind::Method;
        let place = names::definition_place(run.vm, definition);
        if first.env == TypeList::EMPTY || place.is_none() || definition.is_closure || !is_method {
            continue;
        }
        if is_written(run, &first) {
            let all =
                positions.iter().map(|&at| format!("`{}`", names::instance(run.vm, &run.graph.nodes[at].instance)));
            let all: Vec<_> = all.collect();
            run.add(place, Subject::Instances, String::new(), all);
        }
    }
}

/// The user's generic classes at their definitions, and those of the library's that hold a primitive.
pub(super) fn layouts(run: &mut Run<'_>) {
    let made = run.graph.nodes.iter().flat_map(|node| node.makes.iter().map(|&(label, ty)| (node.instance, label, ty)));
    let shapes: HashMap<_, _> = run.vm.shapes.all().iter().map(|shape| (shape.ty, shape.layout.clone())).collect();
    let mut seen = HashSet::new();
    for (maker, label, ty) in made.filter(|&(_, _, ty)| seen.insert(ty)) {
        let (class, arguments) = run.vm.shapes.types.parts(ty);
        let definition = lowerer(run.vm).class_definition(class).filter(|definition| !definition.is_closure);
        let (Some(definition), Some(Layout::Object { size, fields })) = (definition, shapes.get(&ty)) else { continue };
        let (mut texts, mut holds_primitive) = (Vec::new(), false);
        for (field, place) in fields {
            let (shapes, source) = run.vm.classes();
            let def = shapes.class(source, field.class).def.fields[field.index as usize].clone();
            holds_primitive |= matches!(def.kind, Kind::Param(_)) && place.rep != Rep::Ref;
            let stored = if place.rep == Rep::Ref { "reference".to_owned() } else { format!("{:?}", place.rep) };
            texts.push(format!("{}: {stored} at {}", def.name, place.offset));
        }
        let own = names::definition_place(run.vm, definition);
        if holds_primitive || own.is_some() && arguments != TypeList::EMPTY {
            let place = own.or_else(|| names::statement_place(run.vm, &maker.method, label));
            let fields = if texts.is_empty() { "no fields".to_owned() } else { texts.join(", ") };
            let text = format!("`{}`, {size} bytes ({fields})", names::ty(run.vm, ty));
            run.add(place, Subject::Layout, String::new(), [text]);
        }
    }
}

pub(super) fn budget(run: &mut Run<'_>) {
    if run.generics == Generics::Shared {
        return;
    }
    let graph = run.graph;
    for (function, positions) in by_function(run) {
        let shared = positions.iter().filter(|&&at| graph.nodes[at].instance.method.is_shared()).count();
        if shared == 0 {
            continue;
        }
        let method = graph.nodes[positions[0]].instance.method;
        let (place, name) = (run.place_of(&method), names::generic(run.vm, &method));
        let copies = counted((positions.len() - shared) as u64, "copy", "copies");
        let outcome =
            format!("after {copies}, {} one slower tree", counted(shared as u64, "instance uses", "instances share"));
        let types = &run.vm.shapes.types;
        let cycle = positions.iter().take(MAX_STARTS).find_map(|&start| {
            let depth = types.depth(graph.nodes[start].instance.env);
            graph.path(start, |node| {
                node.instance.method.function() == Some(function) && types.depth(node.instance.env) > depth
            })
        });
        match cycle {
            _ if !names::is_users(run.vm, &method) => {
                let title = "the types were too deep or too many for more copies";
                run.add(None, Subject::Budget, title.into(), [format!("`{name}`")]);
            }
            Some(path) => {
                let steps =
                    path.iter().map(|&at| graph.nodes[at].instance).filter(|step| step.method.function().is_some());
                let steps: Vec<_> = steps.map(|step| format!("`{}`", names::instance(run.vm, &step))).collect();
                let title = format!("`{name}` is in a call cycle whose types grow: {outcome}");
                run.add(place, Subject::Budget, title, [steps.join(" calls ")]);
            }
            None => run.add(
                place,
                Subject::Budget,
                format!("the types of `{name}` were too deep or too many: {outcome}"),
                [],
            ),
        }
    }
}

pub(super) fn trees(run: &mut Run<'_>) -> Vec<MethodTrees> {
    let compiled = run.log.entries.iter().filter_map(|(_, entry)| match entry {
        Entry::Compiled { unit, .. } => run.method(unit.0).function(),
        _ => None,
    });
    let compiled: HashSet<_> = compiled.collect();
    let mut all = Vec::new();
    for (function, mut positions) in by_function(run) {
        let first = run.graph.nodes[positions[0]].instance;
        positions.retain(|_| first.env != TypeList::EMPTY);
        let place = names::method_place(run.vm, &first.method);
        if place.is_some() && is_written(run, &first) || compiled.contains(&function) && !positions.is_empty() {
            let shown = positions.iter().take(MAX_TREES).map(|&at| run.graph.nodes[at].instance);
            let after = shown.map(|each| (names::instance(run.vm, &each), trees::after(run.vm, &each))).collect();
            let (name, before) = (names::generic(run.vm, &first.method), trees::before(run.vm, &first));
            all.push(MethodTrees { name, place, before, after, instances: positions.len() });
        }
    }
    all.sort_by_key(|method| (method.place.is_none(), method.place.clone()));
    all
}
