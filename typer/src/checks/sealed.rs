//! Splitting a type into the finitely many kinds of value that it has.

use riser_syntax::FileId;
use riser_syntax::ast::Variance;

use super::entered_members;
use super::variance::variance_of;
use crate::Typer;
use crate::model::*;
use crate::types::Substitution;

/// Knows the direct subclasses of sealed classes.
pub(super) struct Hierarchies {
    /// The classes of each file that has been looked at.
    files: Map<FileId, Vec<Sym>>,
    children: Map<Sym, Vec<Sym>>,
}

impl Hierarchies {
    pub(super) fn new(t: &Typer, walked: &[Sym]) -> Hierarchies {
        let mut files: Map<FileId, Vec<Sym>> = Map::default();
        walked.iter().for_each(|&class| files.entry(t.symbols[class].span.file).or_default().push(class));
        Hierarchies { files, children: Map::default() }
    }

    /// Types that between them have every value of `ty` but `null`, or `None` if `ty` is open.
    pub(super) fn split(&mut self, t: &mut Typer, ty: Type) -> Option<Vec<Type>> {
        let ty = t.resolve(ty);
        match t.types.kind(ty) {
            TypeKind::Or(left, right) | TypeKind::SoftOr(left, right) => return Some(vec![left, right]),
            TypeKind::Singleton(..) | TypeKind::Constant(_) | TypeKind::And(..) => return None,
            _ if ty == Type::NOTHING || ty == Type::NULL => return Some(Vec::new()),
            _ if ty == Type::BOOLEAN => {
                return Some([true, false].map(|it| t.literal_type(&Literal::Boolean(it))).into());
            }
            _ => {}
        }
        let class = t.class_parts(ty)?.class;
        if !t.flags(class).has(Flags::SEALED) || !t.flags(class).has(Flags::TRAIT | Flags::ABSTRACT) {
            return None;
        }
        let children = self.children(t, class);
        Some(children.into_iter().filter_map(|child| instance_within(t, child, class, ty)).collect())
    }

    /// The direct subclasses of `class`, or the cases of an enum, some of which are values.
    fn children(&mut self, t: &mut Typer, class: Sym) -> Vec<Sym> {
        if let Some(known) = self.children.get(&class) {
            return known.clone();
        }
        let mut children;
        if t.flags(class).has(Flags::ENUM) {
            children = t
                .companion(class)
                .and_then(|object| t.symbols[object].partner)
                .map_or(Vec::new(), |companion| entered_members(t, companion));
            children.retain(|&member| t.flags(member).has_all(Flags::ENUM | Flags::CASE));
        } else {
            let file = t.symbols[class].span.file;
            children = self.files.entry(file).or_insert_with(|| static_classes(t, file)).clone();
            children.retain(|&child| t.parents(child).iter().any(|&parent| t.head_symbol(parent) == Some(class)));
        }
        self.children.insert(class, children.clone());
        children
    }
}

/// The classes of a file that was not walked, other than those inside classes and methods.
fn static_classes(t: &mut Typer, file: FileId) -> Vec<Sym> {
    t.read_file(file);
    let mut classes = Vec::new();
    let mut sym = Sym::ROOT;
    while sym < t.symbols.next() {
        let Symbol { kind, flags, span, .. } = t.symbols[sym];
        if kind == SymbolKind::Class && span.file == file && flags.has(Flags::STATIC) {
            classes.push(sym);
            if flags.has(Flags::OBJECT_CLASS) {
                t.read_member_classes(sym);
            }
        }
        sym = Sym(sym.0 + 1);
    }
    classes
}

/// The type of the values of `child` that are a `ty`, unless its type arguments for `parent` rule that out.
fn instance_within(t: &mut Typer, child: Sym, parent: Sym, ty: Type) -> Option<Type> {
    let term = if t.is_kind(child, SymbolKind::Class) { t.symbols[child].partner } else { Some(child) };
    let own = match term {
        Some(term) => {
            let prefix = t.own_prefix(term);
            t.singleton(prefix, term)
        }
        None => t.own_type(child),
    };
    let params = if term.is_some() { Default::default() } else { t.type_params(child) };
    let mut args = vec![t.wildcard(); params.len()];
    let base = t.base_type(own, parent)?;
    let given = t.split_application(base).1.into_iter().zip(t.split_application(ty).1);
    for (&param, (declared, actual)) in t.type_params(parent).iter().zip(given) {
        if let Some(index) = params.iter().position(|&own| t.parameter_type(own) == declared) {
            args[index] = actual;
        } else if !t.is_wildcard(actual) {
            let declared = t.substitute(declared, &Substitution::of(&params, &vec![Type::ERROR; params.len()]));
            let actual = without_parameters(t, actual);
            let variance = variance_of(t, param);
            let fits = (variance == Variance::Contravariant || t.is_subtype_frozen(declared, actual))
                && (variance == Variance::Covariant || t.is_subtype_frozen(actual, declared));
            if !fits {
                return None;
            }
        }
    }
    let constructor = t.split_application(own).0;
    Some(if args.is_empty() { own } else { t.applied(constructor, &args) })
}

/// `ty` with a type that conforms both ways in place of each unbounded type parameter, which could be anything.
fn without_parameters(t: &mut Typer, ty: Type) -> Type {
    match t.types.kind(ty) {
        TypeKind::Named(_, sym) if t.is_kind(sym, SymbolKind::TypeParameter) && t.upper(ty) == Some(Type::ANY) => {
            Type::ERROR
        }
        _ => t.map_parts(ty, &mut without_parameters),
    }
}
