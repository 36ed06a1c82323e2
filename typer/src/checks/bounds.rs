//! The arguments of a type must lie within their parameters' bounds. This cannot be checked when the type is read,
//! since a bound may mention the very class whose parents are being worked out.

use riser_syntax::Span;

use crate::Typer;
use crate::model::*;
use crate::naming::ScopeId;
use crate::types::Substitution;

/// A type constructor and its arguments, as they stand in the source.
pub(super) struct WrittenType {
    constructor: Type,
    args: Types,
    pub(super) span: Span,
    scope: ScopeId,
}

impl Typer {
    /// Puts an applied type on the list to check, unless it relies on what a pattern has revealed, which will be
    /// forgotten by then.
    pub(crate) fn note_written_type(&mut self, constructor: Type, args: &[Type], span: Span) {
        if self.constraints.refinements.is_empty() {
            self.notes.written_types.push(WrittenType { constructor, args: args.into(), span, scope: self.scope });
        }
    }
}

/// The bounds of the type parameters of `owner` must lead somewhere, and leave room for an argument.
pub(super) fn check_parameters(t: &mut Typer, owner: Sym) {
    let params: Vec<Sym> = t.header(owner).type_params().filter(|&param| t.owner(param) == owner).collect();
    for &param in &params {
        let bounds = t.type_of(param);
        let (lower, upper) = t.as_bounds(bounds);
        let mut above = upper;
        for _ in 0..params.len() {
            let Some(next) = t.head_symbol(above).filter(|&next| next != param && params.contains(&next)) else {
                break;
            };
            let bounds = t.type_of(next);
            above = t.as_bounds(bounds).1;
        }
        let classes = t.plain_class(lower).zip(t.plain_class(upper));
        let message = if t.head_symbol(above) == Some(param) {
            format!("{} is its own bound", t.describe(param))
        } else if classes.is_some_and(|(lower, upper)| !t.derives_from(lower, upper)) {
            format!("no type is above `{}` and below `{}`", t.show(lower), t.show(upper))
        } else {
            continue;
        };
        t.error(t.symbols[param].span, message);
        return;
    }
}

pub(super) fn check_written(t: &mut Typer, written: WrittenType) {
    let WrittenType { constructor, args, span, scope } = written;
    let params = t.constructor_params(constructor);
    let mut substitution = match t.types.kind(constructor) {
        TypeKind::Named(prefix, sym) => Substitution::seen_from(prefix, t.owner(sym)),
        _ => Substitution::default(),
    };
    // Nothing can be said against a wildcard, nor against a bound that mentions one.
    let is_unknown = |arg: Type| {
        t.is_wildcard(arg)
            || t.split_application(arg).1.iter().any(|&inner| t.is_wildcard(inner))
            || t.head_symbol(arg).is_some_and(|sym| t.flags(sym).has(Flags::SKOLEM))
    };
    let known: Types = args.iter().map(|&arg| if is_unknown(arg) { Type::ERROR } else { arg }).collect();
    substitution.bind_all(&params, &known);
    // An alias has lost the prefix that would say what its class's `this` and type parameters are.
    let is_alias = matches!(t.types.kind(constructor), TypeKind::Lambda(..));
    let is_from_class = |t: &Typer, kind: TypeKind| match kind {
        TypeKind::Named(_, sym) => {
            t.is_kind(sym, SymbolKind::TypeParameter) && t.is_kind(t.owner(sym), SymbolKind::Class)
        }
        kind => matches!(kind, TypeKind::This(_)),
    };
    t.in_scope(scope, |t| {
        for (&param, &arg) in params.iter().zip(&known) {
            let declared = t.type_of(param);
            if is_alias && t.mentions(declared, Contents::FREE, &is_from_class) {
                continue;
            }
            let bounds = t.substitute(declared, &substitution);
            let (lower, upper) = t.as_bounds(bounds);
            let (relation, bound) = if upper != Type::ANY && !t.is_subtype_frozen(arg, upper) {
                ("upper", upper)
            } else if lower != Type::NOTHING && !t.is_subtype_frozen(lower, arg) {
                ("lower", lower)
            } else {
                continue;
            };
            if !t.is_erroneous(bound) {
                let (arg, param, bound) = (t.show(arg), t.name(param), t.show(bound));
                t.error(span, format!("type argument `{arg}` is outside the {relation} bound `{bound}` of `{param}`"));
                return;
            }
        }
    });
}
