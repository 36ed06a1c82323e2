//! Objects whose type arguments are chosen as the program runs. A *marker* has no fields and one type argument, and so
//! carries a type in its shape alone.

use riser_shapes::{ClassId, Layout, Rep, Special, Type};

use super::{Context, Failure, Local};
use crate::memory::{load, store};

impl Context<'_> {
    /// A marker's class, and its type.
    pub fn marked_type(&self, marker: Local) -> Result<(ClassId, Type), Failure> {
        let (shapes, tag) = (&self.vm.shapes, self.tag(marker)?);
        let shape = shapes.get(tag);
        match (&shape.layout, shapes.types.items(shapes.types.parts(shape.ty).1)) {
            (Layout::Object { fields, .. }, &[ty]) if fields.is_empty() => Ok((shape.class, ty)),
            _ => Err(Failure::throw("java.lang.IllegalArgumentException", "not a type")),
        }
    }

    /// A marker of the same class as `model`, for a closed type.
    pub fn new_marker(&mut self, model: Local, ty: Type) -> Result<Local, Failure> {
        let (class, _) = self.marked_type(model)?;
        let marker = self.vm.shapes.types.applied(class, &[ty]);
        let tag = self.vm.object_tag(marker);
        let object = self.vm.new_object(tag, self.vm.object_size(tag))?;
        Ok(self.hold(object.word()))
    }

    /// A copy of an object that has a reference in a field for each type argument, with the types of those values as its
    /// arguments. Any other object is its own copy.
    pub fn narrowed(&mut self, original: Local) -> Result<Local, Failure> {
        let shape = self.vm.shapes.get(self.tag(original)?);
        let (class, args) = self.vm.shapes.types.parts(shape.ty);
        let Layout::Object { size, fields } = shape.layout.clone() else { return Ok(original) };
        let mut args = self.vm.shapes.types.items(args).to_vec();
        if args.is_empty() || fields.len() != args.len() || fields.iter().any(|(_, place)| place.rep != Rep::Ref) {
            return Ok(original);
        }
        for &(field, place) in &fields {
            let value = self.hold(load(self.object(original)?, place.offset, Rep::Ref));
            let tag = if self.is_null(value) { None } else { Some(self.tag(value)?) };
            let (shapes, source) = self.classes();
            let ty = match tag {
                Some(tag) => shapes.type_of_shape(source, tag),
                None => shapes.types.special(Special::Null, &[]),
            };
            let Some(arg) = args.get_mut(field.index as usize) else { return Ok(original) };
            *arg = shapes.types.boxed(ty);
        }
        let ty = self.vm.shapes.types.applied(class, &args);
        let tag = self.vm.object_tag(ty);
        if fields.iter().any(|&(field, place)| self.vm.shapes.place(tag, field) != Some(place)) {
            return Ok(original);
        }
        let (copy, original) = (self.vm.new_object(tag, size)?, self.object(original)?);
        for (_, place) in fields {
            store(&mut self.vm.heap, copy, place.offset, Rep::Ref, load(original, place.offset, Rep::Ref));
        }
        Ok(self.hold(copy.word()))
    }
}
