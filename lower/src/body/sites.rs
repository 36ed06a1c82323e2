//! A member as one place in the code sees it: the kinds of its slots there, and its arguments.
//!
//! A call's slots have the kinds that the member declares, with the site's type arguments filled in. The method that
//! runs may have others, if it overrides or if the receiver was made with other arguments, and then the engine adapts.

use riser_nodes::Slot;
use riser_shapes::Kind;
use riser_typer::{Expr, ExprKind, Sym, SymbolKind, Type};
use smallvec::SmallVec;

use super::{Builder, Value};
use crate::Lowered;
use crate::erasure::{Erasure, Nodes, as_generic};

/// A member's signature as one place in the code sees it.
pub(super) struct Site {
    /// The kind of each parameter's value, and whether it is passed by name.
    pub(super) params: SmallVec<[(Kind, bool); 4]>,
    pub(super) result: Kind,
    /// The type parameters that are boxed for this use alone.
    pub(super) boxed: Vec<Sym>,
}

/// A use of a member, with the receiver in hand and the arguments still to be evaluated.
#[derive(Clone, Copy)]
pub(super) struct Use<'a> {
    pub(super) member: Sym,
    /// The static type of the receiver.
    pub(super) on: Type,
    pub(super) type_args: &'a [Type],
    pub(super) args: Arguments<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Arguments<'a> {
    Trees(&'a [Expr]),
    Ready(&'a [Value]),
}

impl<'a> Use<'a> {
    /// A use that lowering itself makes of a member with no type parameters.
    pub(super) fn plain(member: Sym, on: Type, args: &'a [Value]) -> Use<'a> {
        Use { member, on, type_args: &[], args: Arguments::Ready(args) }
    }
}

impl Builder<'_> {
    pub(super) fn site(&mut self, using: Use<'_>) -> Site {
        let declared = self.cx.member_kinds(using.member);
        let mut erasures = declared.params.iter().map(|param| param.erasure).chain([declared.result]);
        let is_generic = erasures.any(|erasure| matches!(erasure, Erasure::Generic(_)));
        let seen = is_generic.then(|| self.cx.typer.signature_at(using.on, using.member, using.type_args));
        let boxed = self.boxed_by_arguments(using.member, using.args);
        let mut kind = |erasure, ty: Option<&Type>| match (erasure, ty) {
            (Erasure::Fixed(kind), _) => kind,
            (Erasure::Generic(param), _) if boxed.contains(&param) => Kind::ANY,
            (Erasure::Generic(_), Some(&ty)) => as_generic(self.kind(ty)),
            (Erasure::Generic(_), None) => Kind::ANY,
        };
        let result = kind(declared.result, seen.as_ref().map(|(_, result)| result));
        let params = declared.params.iter().enumerate().map(|(index, param)| {
            (kind(param.erasure, seen.as_ref().and_then(|(params, _)| params.get(index))), param.by_name)
        });
        Site { params: params.collect(), result, boxed }
    }

    /// The type parameters, among those that this use gives arguments to, for which it passes a value straight from a
    /// boxed one. The JVM does not unbox on the way, so `Option(cache.get[Int](key))` can be `None`.
    fn boxed_by_arguments(&mut self, member: Sym, args: Arguments<'_>) -> Vec<Sym> {
        let (Arguments::Trees(trees), true) = (args, self.cx.survey.has_boxed()) else { return Vec::new() };
        let is_constructor = self.cx.kind_of(member) == SymbolKind::Constructor;
        let giver = if is_constructor { self.cx.owner(member) } else { member };
        let declared = self.cx.member_kinds(member);
        let boxed = declared.params.iter().zip(trees).filter_map(|(param, tree)| match param.erasure {
            Erasure::Generic(param) if self.cx.owner(param) == giver && self.may_be_foreign(tree) => Some(param),
            _ => None,
        });
        boxed.collect()
    }

    fn may_be_foreign(&mut self, expr: &Expr) -> bool {
        let ExprKind::Call(call) = &expr.kind else { return false };
        let declared = self.cx.member_kinds(call.member);
        match declared.result {
            Erasure::Generic(param) => {
                self.boxed_by_arguments(call.member, Arguments::Trees(&call.args)).contains(&param)
            }
            Erasure::Fixed(_) => declared.has_boxed_result,
        }
    }

    pub(super) fn type_arguments(&mut self, site: &Site, using: Use<'_>) -> Nodes {
        let declared = self.cx.member_kinds(using.member);
        let nodes = self.cx.argument_nodes(self.types, &mut self.env, &declared.type_params, using.type_args);
        self.with_boxes(site, &declared.type_params, nodes)
    }

    /// The arguments for these parameters, boxed where the site boxes them.
    pub(super) fn with_boxes(&mut self, site: &Site, params: &[Sym], mut nodes: Nodes) -> Nodes {
        for (node, _) in nodes.iter_mut().zip(params).filter(|(_, param)| site.boxed.contains(param)) {
            *node = self.types.boxed(*node);
        }
        nodes
    }

    /// Evaluates the arguments in order, each to the kind of its parameter.
    pub(super) fn arguments(&mut self, site: &Site, args: Arguments<'_>) -> Lowered<Vec<Value>> {
        let count = match args {
            Arguments::Trees(trees) => trees.len(),
            Arguments::Ready(values) => values.len(),
        };
        if count != site.params.len() {
            return self.fail(format!("{count} arguments are given for {} parameters", site.params.len()));
        }
        let params = site.params.iter().enumerate();
        let values = params.map(|(index, &(kind, by_name))| match args {
            Arguments::Trees(trees) if by_name => self.thunk(&trees[index], kind),
            Arguments::Trees(trees) => {
                let (tree, later) = (&trees[index], &trees[index + 1..]);
                let value = if kind == Kind::ANY { self.any_operand(tree, later)? } else { self.operand(tree, later)? };
                Ok(self.coerce(value, kind))
            }
            Arguments::Ready(values) if by_name => Ok(values[index].clone()),
            Arguments::Ready(values) => Ok(self.coerce(values[index].clone(), kind)),
        });
        values.collect()
    }

    pub(super) fn argument_slots(
        &mut self,
        receiver: Option<Value>,
        site: &Site,
        args: Arguments<'_>,
    ) -> Lowered<Vec<Slot>> {
        let values = self.arguments(site, args)?;
        Ok(receiver.into_iter().chain(values).map(|value| self.in_slot(value)).collect())
    }
}
