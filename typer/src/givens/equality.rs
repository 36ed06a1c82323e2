//! Which types `==` and patterns may compare. Numbers, Booleans, strings and the classes that derive `CanEqual` each keep
//! to their own kind, unless a given says otherwise. Any other two types can be compared.

use riser_syntax::{Span, ast};

use crate::builtins::Core;
use crate::model::*;
use crate::{Typer, known};

impl Typer {
    pub(crate) fn check_comparable(&mut self, left: Type, right: Type, span: Span) {
        let (left, right) = (self.widen(left), self.widen(right));
        if self.are_of_different_kinds(left, right) {
            let wanted = self.core_type(Core::CanEqual, &[left, right]);
            if self.probe(|t| t.find_given(wanted, span).is_err()) {
                self.error(
                    span,
                    format!("values of types `{}` and `{}` cannot be compared", self.show(left), self.show(right)),
                );
            }
        }
    }

    pub(super) fn are_of_different_kinds(&mut self, left: Type, right: Type) -> bool {
        let (Some(left), Some(right)) = (self.compared_class(left), self.compared_class(right)) else { return false };
        if left == right || self.flags(self.scopes[self.scope].owner).has(Flags::LIBRARY) {
            return false;
        }
        if let (Sym::NULL, other) | (other, Sym::NULL) = (left, right) {
            return other.primitive().is_some();
        }
        !self.derives_from(left, right)
            && !self.derives_from(right, left)
            && self.equality_kind(left) != self.equality_kind(right)
    }

    fn compared_class(&mut self, ty: Type) -> Option<Sym> {
        let ty = self.resolve(ty);
        let class = match self.types.kind(ty) {
            TypeKind::Singleton(_, object) => self.symbols[object].partner?,
            _ => self.class_parts(ty)?.class,
        };
        (class != Sym::NOTHING && !class.is_top() && !self.has_broken_parent(ty)).then_some(class)
    }

    /// A class that stands for all those that `class` can be compared with, if they are limited.
    fn equality_kind(&mut self, class: Sym) -> Option<Sym> {
        let [number, boolean] = [Type::INT, Type::BOOLEAN].map(|ty| self.head_symbol(ty));
        if let Some(primitive) = class.primitive() {
            return if primitive.is_numeric() { number } else { Some(class) };
        }
        self.linearization(class).iter().rev().find_map(|&base| {
            if !self.flags(base).has(Flags::LIBRARY) {
                return self.derives_can_equal(base).then_some(base);
            }
            match self.name(base) {
                "Number" | "Character" => number,
                "Boolean" => boolean,
                "String" => Some(base),
                _ => None,
            }
        })
    }

    fn derives_can_equal(&self, class: Sym) -> bool {
        let is_it = |tree: &ast::TypeTree| {
            matches!(tree.kind, ast::TypeKind::Ident(known::CAN_EQUAL) | ast::TypeKind::Select(_, known::CAN_EQUAL))
        };
        self.class_def(class).is_some_and(|def| def.template.derives.iter().any(is_it))
    }
}
