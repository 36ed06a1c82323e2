//! Quick tests that rule out most givens and conversions by the classes at the heads of their types. They make no
//! variables and no types, and complete as little of the library as they can. What passes is then tried in full.

use riser_syntax::Name;

use crate::Typer;
use crate::model::*;
use crate::naming::Namespace;

impl Typer {
    /// Whether the result of `given` may be a `wanted`.
    pub(super) fn may_be_instance(&mut self, given: Sym, wanted: Type) -> bool {
        let result = self.type_of(given);
        let (Some(own), Some(class)) = (self.plain_class(result), self.plain_class(wanted)) else {
            return result != Type::ERROR;
        };
        self.derives_from(own, class)
            && self.base_type(result, class).is_none_or(|base| !self.arguments_clash(class, base, wanted))
    }

    /// Whether two instances of `class` have different classes as the argument of an invariant parameter.
    fn arguments_clash(&mut self, class: Sym, left: Type, right: Type) -> bool {
        let (left, right) = (self.split_application(left).1, self.split_application(right).1);
        left.iter().zip(&right).enumerate().any(|(index, (&left, &right))| {
            let (left, right) = (self.resolve(left), self.resolve(right));
            let param = self.type_params_ref(class)[index];
            !self.flags(param).has(Flags::COVARIANT | Flags::CONTRAVARIANT)
                && matches!((self.plain_class(left), self.plain_class(right)), (Some(left), Some(right)) if left != right)
        })
    }

    /// Whether a conversion with this parameter may take an instance of `from`, if need be as a wider number.
    pub(super) fn may_take(&mut self, param: Sym, from: Option<Sym>) -> bool {
        let Some(from) = from else { return true };
        let input = self.type_of(param);
        self.plain_class(input).is_none_or(|input| {
            self.derives_from(from, input)
                || from.primitive().zip(input.primitive()).is_some_and(|(from, to)| from.widens_to(to))
        })
    }

    /// Whether the result of a conversion may have a member called `name`.
    pub(super) fn may_bring(&mut self, conversion: Sym, name: Name) -> bool {
        if !self.has_known_type(conversion) {
            return true;
        }
        let output = self.type_of(conversion);
        self.plain_class(output).is_none_or(|class| {
            class.primitive().is_some() || !self.class_members(class, name, Namespace::Term).is_empty()
        })
    }
}
