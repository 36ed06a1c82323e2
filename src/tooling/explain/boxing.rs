//! Where primitives were boxed, and why.

use std::collections::{BTreeMap, BTreeSet};

use riser_interp::Method;
use riser_lower::Foreign;
use riser_nodes::{Callee, Expr, Label, Op, Slot};
use riser_shapes::FieldId;
use riser_typer::{Flags, Sym, SymbolKind};

use super::{Run, Subject, counted, tiers};
use crate::Generics;
use crate::tooling::recorder::{Code, Entry, Unit};
use crate::tooling::{lowerer, names};

/// Fewer boxes than this, at one line for one reason, cost nothing that could be measured.
const MANY: u64 = 100;

pub(super) fn report(run: &mut Run<'_>) {
    let latest = run.log.entries.iter().filter_map(|(_, entry)| match entry {
        Entry::Compiled { unit, code } => Some((*unit, code)),
        _ => None,
    });
    let latest: BTreeMap<Unit, &Code> = latest.collect();
    interpreted(run, &latest);
    for (&unit, code) in latest.iter().filter(|(_, code)| !code.boxes.is_empty()) {
        let reps: BTreeSet<_> = code.boxes.iter().map(|rep| format!("`{rep:?}`")).collect();
        let title = format!("boxes of {} remain in machine code", Vec::from_iter(reps).join(" and "));
        let (method, place) = (run.method(unit.0), tiers::place_of_unit(run, unit));
        let name = format!("`{}`", names::method(run.vm, &method));
        run.add(place, Subject::Boxed, title, [name]);
    }
    if run.generics != Generics::Erased {
        kept_parameters(run);
    }
}

fn interpreted(run: &mut Run<'_>, latest: &BTreeMap<Unit, &Code>) {
    let mut totals = BTreeMap::<_, (u64, bool)>::new();
    for (site, count) in &run.log.boxes {
        let (method, label) = (run.method(site.innermost.0), site.innermost.1);
        let place = run.place_of_chain(&Vec::from_iter(site.users.into_iter().chain([site.innermost])));
        let mut why = reason(run, &method, label);
        if method.function().is_some() && !names::is_users(run.vm, &method) {
            why += &format!(", in `{}`", names::method(run.vm, &method));
        }
        let mut compiled = latest.values().filter(|code| code.methods.contains(&method.index)).peekable();
        let is_removed = compiled.peek().is_some() && compiled.all(|code| !code.boxes.contains(&site.rep));
        let total = totals.entry((place, site.rep, why)).or_insert((0, true));
        *total = (total.0 + count, total.1 && is_removed);
    }
    for ((place, rep, why), (count, is_removed)) in totals.into_iter().filter(|(_, total)| total.0 >= MANY) {
        let mut title = format!("`{rep:?}`, {} in the interpreter: {why}", counted(count, "time", "times"));
        title.extend(is_removed.then_some(". The compiler removed the box"));
        run.add(place, Subject::Boxed, title, []);
    }
}

fn reason(run: &mut Run<'_>, method: &Method, label: Label) -> String {
    if let Some(target) = names::adapted(method) {
        let name = names::callee(run.vm, Callee::Static(target)).unwrap_or_default();
        let cause = match run.generics {
            Generics::Erased => "generics are erased",
            _ => "the call sees it at a wider type than its own, as when a `List[Int]` is used as a `List[Any]`",
        };
        return format!("a call of `{name}` is adapted, since {cause}");
    }
    let body = method.template();
    let user = match body.stmt(label).op {
        Op::Convert { dst, .. } => first_use(method, label, dst),
        _ => Some((label, None)),
    };
    match user.map(|(label, slot)| (&body.stmt(label).op, slot)) {
        Some((&Op::Call { callee, .. }, _)) => passed_to(run, callee),
        Some((Op::New { fields, .. }, slot)) => match fields.iter().find(|field| Some(field.1) == slot) {
            Some(&(field, _)) => stored_in(run, field),
            None => "stored in a field that holds references".to_owned(),
        },
        Some((&Op::SetField { field, .. }, _)) => stored_in(run, field),
        Some((Op::SetElement { .. }, _)) => "stored in an array of references".to_owned(),
        Some((Op::GetElement { .. } | Op::GetField { .. }, None)) => {
            "read through a wider type, such as `Any`".to_owned()
        }
        Some((Op::Return { .. }, _)) => {
            let name = names::generic(run.vm, method);
            let kept = names::definition(run.vm, method).and_then(|definition| kept_parameter(run, definition.sym));
            format!("returned by `{name}`, {}", kept.unwrap_or_else(|| "whose result is a reference".to_owned()))
        }
        _ => "given a type that is not primitive, such as `Any` or a union".to_owned(),
    }
}

/// The next statement that reads a slot, other than to move it.
fn first_use(method: &Method, mut label: Label, mut slot: Slot) -> Option<(Label, Option<Slot>)> {
    let body = method.template();
    loop {
        label = body.successors(label).into_iter().filter(|&next| next > label).min()?;
        match body.stmt(label).op {
            Op::Assign { dst, value: Expr::Slot(src) } | Op::Cast { dst, src, .. } if src == slot => slot = dst,
            ref op if op.read().contains(&slot) => return Some((label, Some(slot))),
            _ => {}
        }
    }
}

fn passed_to(run: &mut Run<'_>, callee: Callee) -> String {
    let Some(definition) = lowerer(run.vm).callee_definition(callee) else {
        return "compared, hashed or made into text as an `Any`".to_owned();
    };
    let why = kept_parameter(run, definition.sym).unwrap_or_else(|| "which takes it as a reference".to_owned());
    format!("passed to `{}`, {why}", names::callee(run.vm, callee).unwrap_or_default())
}

fn stored_in(run: &mut Run<'_>, field: FieldId) -> String {
    let (shapes, source) = run.vm.classes();
    let name = shapes.class(source, field.class).def.fields[field.index as usize].name.clone();
    let kept = lowerer(run.vm).class_definition(field.class).and_then(|class| kept_parameter(run, class.sym));
    let why = kept.unwrap_or_else(|| "which holds a reference there".to_owned());
    format!("stored in `{name}` of `{}`, {why}", names::class(run.vm, field.class))
}

/// A clause that names a type parameter of this definition, or of its class, that is represented by references.
fn kept_parameter(run: &mut Run<'_>, sym: Sym) -> Option<String> {
    let lowerer = lowerer(run.vm);
    let boxed = lowerer.boxed_parameters();
    let typer = lowerer.typer();
    let owner = typer.symbol(sym).owner;
    let params = [sym, owner].map(|each| match typer.symbol(each).kind {
        SymbolKind::Class => typer.type_params(each).to_vec(),
        SymbolKind::Method => typer.signature(each).type_params,
        _ => Vec::new(),
    });
    let params = params.concat();
    if run.generics == Generics::Erased {
        return params.first().map(|_| "whose type parameters are erased".to_owned());
    }
    let param = params.into_iter().find(|param| boxed.iter().any(|(other, _)| other == param))?;
    Some(format!("whose `{}` is kept boxed", typer.name(param)))
}

fn kept_parameters(run: &mut Run<'_>) {
    for (param, why) in lowerer(run.vm).boxed_parameters() {
        let typer = lowerer(run.vm).typer();
        let of = |param: Sym| format!("`{}` of `{}`", typer.name(param), typer.name(typer.symbol(param).owner));
        let why = match why {
            Foreign::Cast(span) => {
                format!("line {} casts to it, so it may hold null or a stranger", typer.sources().line(span))
            }
            Foreign::Pattern => "a pattern takes a value to have that type, unchecked".to_owned(),
            Foreign::Uninitialized(var) => format!("`{}` is left uninitialized, so it may hold null", typer.name(var)),
            Foreign::Variance(member) => format!("it is covariant, and yet `{}` takes one", typer.name(member)),
            Foreign::TailCall(method) => format!("a tail call of `{}` changes it", typer.name(method)),
            Foreign::Follows(other) => format!("it goes with {}, which is", of(other)),
        };
        let title = format!("{} is kept boxed: {why}", of(param));
        let is_written = !typer.symbol(typer.symbol(param).owner).has(Flags::SYNTHETIC);
        let place = names::span_place(typer, typer.symbol(param).span);
        if is_written {
            run.add(place, Subject::Boxed, title, []);
        }
    }
}
