//! Markers: objects that have no fields and one type argument. They carry a type in their shape alone.

use riser_shapes::{ClassId, Layout, Type};

use super::{Context, Failure, Local};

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
}
