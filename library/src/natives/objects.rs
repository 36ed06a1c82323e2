//! `riser.natives.Objects`, `Classes` and `Traces`, and `System.arraycopy`: what only the engine knows.

use std::cmp::Ordering;

use riser_interp::{Context, Element, Failure, Local, Natives, Raw, Watch};
use riser_shapes::{ClassId, Rep, Type, TypeList};

use super::{Outcome, within};

/// The id of a type that is not there.
const NO_TYPE: i32 = -1;
/// The most dimensions that an array type can have, as on the JVM.
const MAX_DIMENSIONS: usize = 255;
/// Sorting this many numbers takes a few milliseconds.
const SORTED_AT_ONCE: usize = 1 << 18;

pub(super) fn register(natives: &mut Natives) {
    natives.add("java.lang.System.arraycopy", array_copy);
    natives.add("java.lang.System.gc", |cx: &mut Context| cx.collect());

    natives.add("riser.natives.Objects.identityHash", |cx: &mut Context, value: Local| Ok(cx.identity_hash(value)));
    natives.pure("riser.natives.Objects.shapeIndex", |value: Raw| value.tag().map_or(0, |tag| tag.index() as i32));
    natives.add("riser.natives.Objects.copy", |cx: &mut Context, value: Local| cx.clone_object(value));
    natives.add("riser.natives.Objects.arrayLike", |cx: &mut Context, array: Local, length: i32| {
        cx.new_array_like(cx.tag(array)?, length)
    });
    natives.add("riser.natives.Objects.sortPrimitives", sort_primitives);
    natives.add("riser.natives.Objects.fieldHolding", |cx: &mut Context, owner: Local, value: Local| {
        cx.field_holding(owner, value)?.map_or(Ok(Local::NULL), |name| cx.new_string(&name))
    });

    natives.add("riser.natives.Traces.capture", |cx: &mut Context| {
        let trace = cx.capture_trace();
        cx.new_array(&trace)
    });
    natives.add("riser.natives.Traces.describe", |cx: &mut Context, trace: Local| {
        let frames = cx.describe_trace(cx.elements(trace)?).into_iter();
        let fields = frames.flat_map(|frame| [frame.class, frame.method, frame.file, frame.line.to_string().into()]);
        cx.new_strings(&Vec::from_iter(fields.map(Some)))
    });
    register_classes(natives);
}

fn register_classes(natives: &mut Natives) {
    natives.add("riser.natives.Classes.idOf", |cx: &mut Context, value: Local| erased_type_of(cx, value).map(id_of));
    natives.add("riser.natives.Classes.classObject", |cx: &mut Context, id: i32| {
        let ty = type_at(cx, id)?;
        Ok(cx.class_object(ty))
    });
    natives.add("riser.natives.Classes.name", |cx: &mut Context, id: i32| {
        let name = type_at(cx, id).map(|ty| name_of(cx, ty))?;
        cx.new_string(&name)
    });
    natives.add("riser.natives.Classes.isPrimitive", |cx: &mut Context, id: i32| {
        Ok(class_at(cx, id)?.primitive().is_some())
    });
    natives.add("riser.natives.Classes.isTrait", |cx: &mut Context, id: i32| Ok(ancestry(cx, id)?.0));
    natives.add("riser.natives.Classes.superclass", |cx: &mut Context, id: i32| {
        let superclass = ancestry(cx, id)?.1;
        Ok(superclass.map_or(NO_TYPE, |class| id_of(cx.classes().0.types.class(class, TypeList::EMPTY))))
    });
    natives.add("riser.natives.Classes.isSubtype", |cx: &mut Context, id: i32, of: i32| {
        let (ty, of) = (type_at(cx, id)?, type_at(cx, of)?);
        let (shapes, source) = cx.classes();
        Ok(shapes.conforms(source, ty, of))
    });
    natives.add("riser.natives.Classes.component", |cx: &mut Context, id: i32| {
        let ty = type_at(cx, id)?;
        Ok(cx.classes().0.types.element(ty).map_or(NO_TYPE, id_of))
    });
    natives.add("riser.natives.Classes.arrayOf", |cx: &mut Context, id: i32| {
        let ty = element_at(cx, id)?;
        let types = &mut cx.classes().0.types;
        let array = types.array_of(ty);
        Ok(id_of(types.erase(array)))
    });
    natives.add("riser.natives.Classes.newArray", |cx: &mut Context, element: i32, length: i32| {
        let element = element_at(cx, element)?;
        cx.new_array_of(element, length)
    });
}

fn id_of(ty: Type) -> i32 {
    ty.index() as i32
}

fn type_at(cx: &mut Context, id: i32) -> Outcome<Type> {
    let types = &mut cx.classes().0.types;
    let ty =
        types.at(id as u32).ok_or_else(|| Failure::throw("java.lang.IllegalArgumentException", "no such class"))?;
    Ok(types.erase(ty))
}

/// A type that there can be arrays of.
fn element_at(cx: &mut Context, id: i32) -> Outcome<Type> {
    let ty = type_at(cx, id)?;
    let types = &cx.classes().0.types;
    match std::iter::successors(Some(ty), |&array| types.element(array)).nth(MAX_DIMENSIONS) {
        None => Ok(ty),
        Some(_) => Err(Failure::throw("java.lang.IllegalArgumentException", "an array has too many dimensions")),
    }
}

fn class_at(cx: &mut Context, id: i32) -> Outcome<ClassId> {
    let ty = type_at(cx, id)?;
    Ok(cx.classes().0.types.parts(ty).0)
}

/// Whether the class is a trait, and its superclass.
fn ancestry(cx: &mut Context, id: i32) -> Outcome<(bool, Option<ClassId>)> {
    let class = class_at(cx, id)?;
    if class.primitive().is_some() || class == ClassId::NOTHING {
        return Ok((false, None));
    }
    let (shapes, source) = cx.classes();
    let class = shapes.class(source, class);
    Ok((class.def.is_trait, class.def.superclass))
}

fn erased_type_of(cx: &mut Context, value: Local) -> Outcome<Type> {
    let tag = cx.tag(value)?;
    let shapes = cx.classes().0;
    Ok(shapes.types.erase(shapes.get(tag).ty))
}

fn name_of(cx: &mut Context, ty: Type) -> String {
    let (shapes, source) = cx.classes();
    shapes.jvm_name(source, ty)
}

/// The engine would convert between arrays that are stored differently, which Java refuses.
fn array_copy(cx: &mut Context, from: Local, start: i32, to: Local, at: i32, count: i32) -> Outcome<()> {
    let why = match (cx.tag(from)?.element(), cx.tag(to)?.element()) {
        (Some(source), Some(target)) if source == target => return cx.copy_array((from, start), (to, at), count),
        (Some(source), Some(target)) => {
            let name =
                |rep| if rep == Rep::Ref { "object array".to_string() } else { format!("{rep:?}").to_lowercase() };
            format!("type mismatch: can not copy {}[] into {}[]", name(source), name(target))
        }
        (source, _) => {
            let (side, culprit) = if source.is_none() { ("source", from) } else { ("destination", to) };
            format!("{side} type {} is not an array", erased_type_of(cx, culprit).map(|ty| name_of(cx, ty))?)
        }
    };
    Err(Failure::throw("java.lang.ArrayStoreException", format!("arraycopy: {why}")))
}

/// In an engine that can be stopped, a long slice is parted at its median, and the halves are sorted in turn.
fn sort_in_steps<T>(items: &mut [T], order: &impl Fn(&T, &T) -> Ordering, watch: Watch<'_>) -> Outcome<()> {
    watch.check()?;
    if items.len() <= SORTED_AT_ONCE || !watch.is_stoppable() {
        items.sort_unstable_by(order);
    } else if !items.is_sorted_by(|a, b| order(a, b).is_le()) {
        let (low, _, high) = items.select_nth_unstable_by(items.len() / 2, order);
        sort_in_steps(low, order, watch)?;
        sort_in_steps(high, order, watch)?;
    }
    Ok(())
}

fn sort_primitives(cx: &mut Context, array: Local, from: i32, to: i32) -> Outcome<bool> {
    fn sort<T: Element>(
        cx: &mut Context,
        (array, from, to): (Local, i32, i32),
        order: impl Fn(&T, &T) -> Ordering,
    ) -> Outcome<bool> {
        let (watch, elements) = (cx.watch(), cx.elements_mut::<T>(array)?);
        let range = within(from, to, elements.len())?;
        sort_in_steps(&mut elements[range], &order, watch).map(|()| true)
    }
    // Java puts every NaN last, whatever its sign bit.
    let total = |a: f64, b: f64| a.is_nan().cmp(&b.is_nan()).then(a.total_cmp(&b));
    let part = (array, from, to);
    match cx.tag(array)?.element() {
        Some(Rep::Byte) => sort(cx, part, i8::cmp),
        Some(Rep::Char) => sort(cx, part, u16::cmp),
        Some(Rep::Short) => sort(cx, part, i16::cmp),
        Some(Rep::Int) => sort(cx, part, i32::cmp),
        Some(Rep::Long) => sort(cx, part, i64::cmp),
        Some(Rep::Float) => sort(cx, part, |a: &f32, b: &f32| total((*a).into(), (*b).into())),
        Some(Rep::Double) => sort(cx, part, |a: &f64, b: &f64| total(*a, *b)),
        _ => Ok(false),
    }
}
