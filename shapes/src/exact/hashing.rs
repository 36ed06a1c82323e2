//! A hash of a type's names. Types that are subtypes of each other have the same one, in every engine.

use super::{Parts, Variance, View};
use crate::{ClassSource, Shapes, Type};

impl Shapes {
    pub fn hash_of_type(&mut self, source: &mut dyn ClassSource, ty: Type) -> i32 {
        let mut pending = vec![ty];
        while let Some(&next) = pending.last() {
            if self.exact.hashes.contains_key(&next) {
                pending.pop();
                continue;
            }
            let (seed, parts) = self.ingredients(source, next);
            let hashes = &mut self.exact.hashes;
            match parts.iter().try_fold(seed, |all, part| Some(mix(all, *hashes.get(part)?))) {
                Some(hash) => _ = hashes.insert(next, hash),
                None => pending.extend(parts),
            }
        }
        self.exact.hashes[&ty]
    }

    /// The hash of a type's own name, and the types that count towards the rest.
    fn ingredients(&mut self, source: &mut dyn ClassSource, ty: Type) -> (i32, Parts) {
        let mut ty = self.upper_bound(ty);
        loop {
            let simple = self.simplified(source, ty).0;
            let bound = self.upper_bound(simple);
            if std::mem::replace(&mut ty, bound) == bound {
                break;
            }
        }
        let of_text = |text: &str| text.bytes().fold(0, |all, byte| mix(all, byte.into()));
        let class = match self.view(ty) {
            View::Class(class) => class,
            // Their operands can be written in many orders and groupings.
            View::Union(..) | View::Intersection(..) | View::Lambda { .. } => return (0, Parts::new()),
            _ => return (of_text(&self.name_of_type(source, ty)), Parts::new()),
        };
        let (description, args) = (self.description(source, class), self.padded_arguments(source, ty));
        let parts = description
            .variances
            .iter()
            .zip(self.types.items(args))
            .map(|(&variance, &arg)| if variance == Variance::Contravariant { self.lower_bound(arg) } else { arg });
        (of_text(&description.name), parts.collect())
    }
}

fn mix(all: i32, next: i32) -> i32 {
    /// 2^32 divided by the golden ratio.
    const MULTIPLIER: i32 = 0x9E37_79B9_u32 as i32;
    (all.rotate_left(5) ^ next).wrapping_add(1).wrapping_mul(MULTIPLIER)
}
