//! Calls and fields that need no test of their object, since no class that would behave otherwise has objects yet.
//!
//! The code is dropped as soon as one has. A frame that is already in it can meet such an object only after a call, so
//! each place that relies on an assumption has a recheck, and the optimizer removes those that no call comes before.

use riser_interp::{Instance, Ptr, TagTable};
use riser_nodes::Callee;
use riser_shapes::ClassId;
use smallvec::SmallVec;

use super::Evaluator;
use super::calls::answered_target;
use crate::hierarchy::Claim;
use crate::ir::{Inst, Position, Reason, Ty, Value};

impl Evaluator<'_> {
    /// Learns the shape of an object that is not null, if one of its classes has no other. A generic class is left
    /// to guards, since it is apt to get more instantiations which never come this way.
    pub(super) fn assume_shape(&mut self, object: Value) {
        for class in self.open_classes(object) {
            let (shapes, source) = self.vm.classes();
            if shapes.class(source, class).def.arity == 0
                && let &[only] = self.hierarchy.shapes_of(self.vm, class)
            {
                self.assume(class, Claim::OneShape);
                return self.builder.learn_shape(object, only);
            }
        }
    }

    /// What a call runs, if that is the same for every shape of one of its receiver's classes. A call that has seen
    /// only one shape does better with a guard, which tells the callee that shape too.
    pub(super) fn assume_target(
        &mut self,
        receiver: Value,
        callee: Callee,
        table: Ptr<TagTable>,
    ) -> Option<Ptr<Instance>> {
        let seen = self.likely_shapes(receiver);
        let [(usual, _), _, ..] = seen[..] else { return None };
        let method = self.vm.implementation(usual, callee)?;
        if seen.iter().any(|&(tag, _)| self.vm.implementation(tag, callee) != Some(method)) {
            return None;
        }
        let class = self.open_classes(receiver).into_iter().find(|&class| {
            let mut shapes = self.hierarchy.shapes_of(self.vm, class).iter();
            shapes.all(|&tag| self.vm.implementation(tag, callee) == Some(method))
        })?;
        let target = answered_target(self.vm, table, usual)?;
        self.assume(class, Claim::OneMethod(callee, method));
        Some(target)
    }

    /// The classes that an object of unknown shape is known to have, if anything may be assumed here.
    fn open_classes(&mut self, object: Value) -> SmallVec<[ClassId; 2]> {
        if self.builder.shape(object).is_some() || !self.may_bet(Reason::NewClass) {
            return SmallVec::new();
        }
        let classes = self.builder.bounds(object).into_iter().map(|bound| self.vm.shapes.types.parts(bound).0);
        classes.filter(|&class| class >= ClassId::FIRST_FREE || class == ClassId::THROWABLE).collect()
    }

    fn assume(&mut self, class: ClassId, claim: Claim) {
        let scope = self.scope();
        let position = Position { method: scope.instance.method.address(), label: scope.label, caller: None };
        self.hierarchy.assume(self.unit, class, claim, position);
        self.recheck(Reason::NewClass);
    }

    /// Leaves before the current statement if a call has revoked the code's validity.
    pub(super) fn recheck(&mut self, reason: Reason) {
        let (validity, exit) = (self.hierarchy.validity(self.unit).address(), self.exit(reason));
        self.builder.append(Ty::Void, Inst::Recheck { validity, exit });
    }
}
