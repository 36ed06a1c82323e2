//! Generic results that are not what their type says.
//!
//! After an unchecked cast a `List[Int]` may hold strings. The JVM notices only where it unboxes one, so
//! `println(list.head)` works. In a program that makes such a claim, a result that is wanted as a reference is therefore
//! asked for as one. Any other program gets it unboxed, which needs no adapter.

use ahash::AHashSet;
use riser_shapes::Kind;
use riser_typer::{Expr, ExprKind, Flags, Primitive, RuntimeType, Sym, Type};

use super::{Builder, Dest, Value};
use crate::erasure::Erasure;
use crate::{Lowered, Lowerer};

impl Lowerer {
    /// Notes if a type that a value is taken to have has a primitive argument which is nowhere in its known type.
    pub(crate) fn note_claim(&mut self, known: Type, claimed: Type) {
        let RuntimeType::Class(_, args) = self.typer.runtime_type(claimed) else { return };
        if args.is_empty() || self.claims_primitives || self.array_element(claimed).is_some() {
            return;
        }
        let claimed = self.primitives_in(args.into_vec());
        if !claimed.is_empty() {
            let known = self.primitives_in(vec![known]);
            self.claims_primitives = claimed.iter().any(|primitive| !known.contains(primitive));
        }
    }

    /// The primitives among these types and their arguments.
    fn primitives_in(&mut self, mut pending: Vec<Type>) -> Vec<Primitive> {
        let (mut seen, mut found) = (AHashSet::new(), Vec::new());
        while let Some(ty) = pending.pop() {
            match self.typer.runtime_type(ty) {
                RuntimeType::Primitive(primitive) => found.push(primitive),
                RuntimeType::Class(_, args) => pending.extend(args.into_iter().filter(|&arg| seen.insert(arg))),
                _ => {}
            }
        }
        found
    }
}

impl Builder<'_> {
    /// The kind in which to take a member's result, which has `kind` at this site and is about to go to `dest`.
    pub(super) fn result_kind(&mut self, member: Sym, kind: Kind, dest: Option<Dest>) -> Kind {
        let wants_reference = match dest {
            Some(Dest::Slot(slot)) => self.code.kind(slot) == Kind::ANY,
            Some(Dest::Return) => self.result == Kind::ANY,
            Some(Dest::Discard) | None => false,
        };
        if wants_reference && self.may_be_polluted(member, kind) { Kind::ANY } else { kind }
    }

    /// Like [`Builder::operand`], for a user that takes any reference.
    pub(super) fn any_operand(&mut self, expr: &Expr, later: &[Expr]) -> Lowered<Value> {
        let mut inner = expr;
        while let ExprKind::Ascribe(next) = &inner.kind {
            inner = next;
        }
        if self.cx.claims_primitives
            && let ExprKind::Call(call) = &inner.kind
            && let kind = self.kind(inner.ty)
            && self.may_be_polluted(call.member, kind)
        {
            let slot = self.code.slot(Kind::ANY);
            return self.lower(expr, Dest::Slot(slot)).map(|()| self.read(slot));
        }
        self.operand(expr, later)
    }

    /// An array's elements are always what its type says, since a cast checks that.
    fn may_be_polluted(&mut self, member: Sym, kind: Kind) -> bool {
        self.cx.claims_primitives
            && matches!(kind, Kind::Prim(_))
            && !self.cx.has(member, Flags::NATIVE)
            && matches!(self.cx.member_kinds(member).result, Erasure::Generic(_))
    }
}
