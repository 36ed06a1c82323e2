//! The engine's methods, types and statements, by the names and places that they have in the source.

use riser_interp::{Instance, Method, Root, Vm};
use riser_lower::Definition;
use riser_nodes::{Callee, FunctionId, Label, Op};
use riser_shapes::{ClassId, Type, TypeData, TypeList};
use riser_syntax::Span;
use riser_typer::{Flags, Sym, SymbolKind, Typer};

use super::explain::Place;
use super::lowerer;

/// A type can be exponentially larger than its graph, so it is cut short at this depth.
const MAX_TYPE_DEPTH: u32 = 4;
/// A union, a wildcard or a type constructor is cut short at this many characters.
const MAX_TYPE_LENGTH: usize = 80;

pub(super) fn definition(vm: &mut Vm, method: &Method) -> Option<Definition> {
    lowerer(vm).function_definition(method.function()?)
}

/// Whether it is written in a source that was loaded, and not in the library.
pub(super) fn is_users(vm: &mut Vm, method: &Method) -> bool {
    method_place(vm, method).is_some()
}

/// Where a method of the user's is defined.
pub(super) fn method_place(vm: &mut Vm, method: &Method) -> Option<Place> {
    let definition = definition(vm, method)?;
    definition_place(vm, definition)
}

pub(super) fn definition_place(vm: &mut Vm, definition: Definition) -> Option<Place> {
    let typer = lowerer(vm).typer();
    let is_users = !typer.symbol(definition.sym).has(Flags::LIBRARY);
    span_place(typer, definition.span).filter(|_| is_users)
}

pub(super) fn span_place(typer: &Typer, span: Span) -> Option<Place> {
    let sources = typer.sources();
    (!span.is_none()).then(|| Place { file: sources.path(span.file).to_owned(), line: sources.line(span) })
}

/// Where a statement of the user's is.
pub(super) fn statement_place(vm: &mut Vm, method: &Method, label: Label) -> Option<Place> {
    let (start, line) = (method_place(vm, method)?, method.template().stmt(label).line);
    Some(if line == 0 { start } else { Place { line, ..start } })
}

/// `file:line` for a statement, in the library too.
pub(super) fn position(method: &Method, label: Label) -> String {
    let body = method.template();
    format!("{}:{}", body.origin.file, body.stmt(label).line)
}

pub(super) fn root(vm: &mut Vm, root: Root) -> String {
    let name = method(vm, &root.method);
    match root.top {
        Some(top) if !is_users(vm, &root.method) => format!("{name}, loop at {}", position(&root.method, top)),
        Some(top) => format!("{name}, loop at line {}", root.method.template().stmt(top).line),
        None => name,
    }
}

/// With its type arguments, unless several instances share it.
pub(super) fn method(vm: &mut Vm, method: &Method) -> String {
    let env = method.instances().first().map(|instance| instance.env).filter(|_| !method.is_shared());
    applied(vm, method, env.unwrap_or(TypeList::EMPTY))
}

pub(super) fn instance(vm: &mut Vm, instance: &Instance) -> String {
    applied(vm, &instance.method, instance.env)
}

/// With no type arguments.
pub(super) fn generic(vm: &mut Vm, method: &Method) -> String {
    applied(vm, method, TypeList::EMPTY)
}

fn applied(vm: &mut Vm, method: &Method, env: TypeList) -> String {
    let body = method.template();
    let Some(definition) = definition(vm, method) else {
        return match adapted(method).and_then(|target| callee(vm, Callee::Static(target))) {
            Some(target) => format!("adapter to {target}"),
            None => format!("{}.{}{}", simple(&body.origin.class), body.origin.method, arguments(vm, env, 0)),
        };
    };
    let all = vm.shapes.types.items(env).to_vec();
    let (shapes, source) = vm.classes();
    let arity = body.owner.map_or(0, |owner| shapes.class(source, owner).def.arity as usize).min(all.len());
    let (of_class, own) = (bracketed(vm, &all[..arity], 0), bracketed(vm, &all[arity..], 0));
    let typer = lowerer(vm).typer();
    if definition.is_closure {
        closure(typer, definition).replacen(' ', &format!("{of_class}{own} "), 1)
    } else {
        member(typer, definition.sym, &of_class) + &own
    }
}

/// The function that an adapter leads to.
pub(super) fn adapted(method: &Method) -> Option<FunctionId> {
    method.template().stmts.iter().filter(|_| method.function().is_none()).find_map(|stmt| match stmt.op {
        Op::Call { callee: Callee::Static(function), .. } => Some(function),
        _ => None,
    })
}

pub(super) fn callee(vm: &mut Vm, callee: Callee) -> Option<String> {
    let definition = lowerer(vm).callee_definition(callee)?;
    let typer = lowerer(vm).typer();
    Some(if definition.is_closure { closure(typer, definition) } else { member(typer, definition.sym, "") })
}

fn closure(typer: &Typer, definition: Definition) -> String {
    if typer.symbol(definition.sym).has(Flags::LIBRARY) {
        format!("closure in {}", member(typer, definition.sym, ""))
    } else {
        format!("closure at line {}", typer.sources().line(definition.span))
    }
}

/// A member with its class, unless it stands at the top level or in a block.
pub(super) fn member(typer: &Typer, sym: Sym, class_arguments: &str) -> String {
    let symbol = typer.symbol(sym);
    let class = if symbol.kind == SymbolKind::Class { sym } else { symbol.owner };
    let (owner, owner_name) = (typer.symbol(class), class_name(typer, class));
    let is_body = matches!(symbol.kind, SymbolKind::Constructor | SymbolKind::Class);
    let is_top_level = owner.has(Flags::PACKAGE_OBJECT | Flags::SCRIPT);
    match () {
        _ if is_body && is_top_level => "top level".to_owned(),
        _ if is_body && owner.has(Flags::OBJECT_CLASS | Flags::TRAIT) => {
            format!("body of {owner_name}{class_arguments}")
        }
        _ if is_body => format!("new {owner_name}{class_arguments}"),
        _ if owner.kind != SymbolKind::Class || is_top_level || symbol.has(Flags::LOCAL) => {
            format!("{}{class_arguments}", typer.name(sym))
        }
        _ => format!("{owner_name}{class_arguments}.{}", typer.name(sym)),
    }
}

fn class_name(typer: &Typer, class: Sym) -> String {
    let symbol = typer.symbol(class);
    if !symbol.has(Flags::ANONYMOUS) {
        return typer.name(class).to_owned();
    }
    let file = typer.sources().path(symbol.span.file);
    format!("<anonymous at {}:{}>", file.rsplit('/').next().unwrap_or(file), typer.sources().line(symbol.span))
}

pub(super) fn ty(vm: &mut Vm, ty: Type) -> String {
    nested(vm, ty, 0)
}

fn nested(vm: &mut Vm, ty: Type, depth: u32) -> String {
    match vm.shapes.types.data(ty) {
        TypeData::Param { index, .. } => format!("T{index}"),
        TypeData::Class { class, .. } if class.special().is_some() && !vm.shapes.types.is_open(ty) => {
            let (shapes, source) = vm.classes();
            let text = shapes.show_type(source, ty);
            text.char_indices().nth(MAX_TYPE_LENGTH).map_or(text.clone(), |(end, _)| format!("{}...", &text[..end]))
        }
        TypeData::Class { class: id, boxed: true, .. } => format!("boxed {}", class(vm, id)),
        TypeData::Class { class: id, args, .. } => {
            let (name, args) = (class(vm, id), arguments(vm, args, depth + 1));
            let is_tuple = name.strip_prefix("Tuple").is_some_and(|size| size.parse::<u8>().is_ok_and(|size| size > 1));
            if is_tuple && !args.is_empty() { format!("({})", &args[1..args.len() - 1]) } else { name + &args }
        }
    }
}

fn arguments(vm: &mut Vm, list: TypeList, depth: u32) -> String {
    let types = vm.shapes.types.items(list).to_vec();
    bracketed(vm, &types, depth)
}

fn bracketed(vm: &mut Vm, types: &[Type], depth: u32) -> String {
    match types {
        [] => String::new(),
        _ if depth >= MAX_TYPE_DEPTH => "[...]".to_owned(),
        _ => format!("[{}]", types.iter().map(|&ty| nested(vm, ty, depth)).collect::<Vec<_>>().join(", ")),
    }
}

pub(super) fn class(vm: &mut Vm, class: ClassId) -> String {
    if let Some(rep) = class.primitive() {
        return format!("{rep:?}");
    }
    match lowerer(vm).class_definition(class) {
        _ if class == ClassId::NOTHING => "Nothing".to_owned(),
        _ if class == ClassId::OBJECT => "Any".to_owned(),
        Some(definition) if definition.is_closure => closure(lowerer(vm).typer(), definition),
        Some(definition) => class_name(lowerer(vm).typer(), definition.sym),
        None => {
            let (shapes, source) = vm.classes();
            simple(&shapes.class(source, class).def.name).to_owned()
        }
    }
}

fn simple(jvm_name: &str) -> &str {
    jvm_name.rsplit('.').next().unwrap_or(jvm_name).trim_end_matches('$')
}
