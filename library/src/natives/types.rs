//! `riser.natives.Types`. A type reaches Scala as the one type argument of an object, and never as a number.

use riser_interp::{Context, Failure, Local, Natives};
use riser_shapes::{ClassSource, Shapes, Type};

use super::Outcome;

pub(super) fn register(natives: &mut Natives) {
    natives.add("riser.natives.Types.ofValue", |cx: &mut Context, model: Local, value: Local| {
        let tag = cx.tag(value)?;
        let (shapes, source) = cx.classes();
        let ty = shapes.type_of_shape(source, tag);
        cx.new_marker(model, ty)
    });
    natives.add("riser.natives.Types.narrowed", |cx: &mut Context, tuple: Local| cx.narrowed(tuple));
    natives.add("riser.natives.Types.name", |cx: &mut Context, of: Local| {
        let name = ask(cx, of, Shapes::name_of_type)?;
        cx.new_string(&name)
    });
    natives.add("riser.natives.Types.show", |cx: &mut Context, of: Local| {
        let text = ask(cx, of, Shapes::show_type)?;
        cx.new_string(&text)
    });
    natives.add("riser.natives.Types.hash", |cx: &mut Context, of: Local| ask(cx, of, Shapes::hash_of_type));
    natives.add("riser.natives.Types.arity", |cx: &mut Context, of: Local| {
        Ok(ask(cx, of, Shapes::written_arguments)?.len() as i32)
    });
    natives.add("riser.natives.Types.argument", |cx: &mut Context, of: Local, index: i32| {
        let argument = ask(cx, of, Shapes::written_arguments)?.get(index as usize).copied();
        cx.new_marker(
            of,
            argument.ok_or_else(|| Failure::throw("java.lang.IndexOutOfBoundsException", index.to_string()))?,
        )
    });
}

fn ask<R>(cx: &mut Context, marker: Local, question: fn(&mut Shapes, &mut dyn ClassSource, Type) -> R) -> Outcome<R> {
    let (_, ty) = cx.marked_type(marker)?;
    let (shapes, source) = cx.classes();
    Ok(question(shapes, source, ty))
}
