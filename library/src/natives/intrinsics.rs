//! Which natives the compiler does inline. It must give what they give, so a change to one's meaning changes
//! `jit/src/evaluate` too.

use riser_interp::Intrinsic::{self, Class, Object, Text};
use riser_interp::{ClassIntrinsic as C, Natives, ObjectIntrinsic as O, TextIntrinsic as T};

const MARKS: &[(&str, Intrinsic)] = &[
    ("java.lang.System.arraycopy", Object(O::CopyElements)),
    ("riser.natives.Objects.arrayLike", Object(O::ArrayLike)),
    ("riser.natives.Objects.copy", Object(O::Copy)),
    ("riser.natives.Objects.identityHash", Object(O::IdentityHash)),
    ("riser.natives.Classes.newArray", Object(O::NewArray)),
    ("riser.natives.Classes.idOf", Class(C::IdOf)),
    ("riser.natives.Objects.shapeIndex", Class(C::ShapeIndex)),
    ("riser.natives.Classes.classObject", Class(C::ClassObject)),
    ("riser.natives.Classes.isPrimitive", Class(C::IsPrimitive)),
    ("riser.natives.Classes.isSubtype", Class(C::IsSubtype)),
    ("riser.natives.Classes.component", Class(C::Component)),
    ("riser.natives.Classes.arrayOf", Class(C::ArrayOf)),
    ("riser.natives.Strings.hash", Text(T::Hash)),
    ("riser.natives.Strings.equal", Text(T::Equal)),
    ("riser.natives.Strings.compare", Text(T::Compare)),
    ("riser.natives.Strings.occursAt", Text(T::OccursAt)),
    ("riser.natives.Strings.concat", Text(T::Join(2))),
    ("riser.natives.Strings.slice", Text(T::Slice)),
    ("riser.natives.Strings.ofChars", Text(T::OfChars)),
    ("riser.natives.Strings.ofChar", Text(T::OfChar)),
    ("riser.natives.Numbers.longText", Text(T::OfLong)),
    ("riser.runtime.Texts.join2", Text(T::Join(2))),
    ("riser.runtime.Texts.join3", Text(T::Join(3))),
    ("riser.runtime.Texts.join4", Text(T::Join(4))),
    ("riser.runtime.Texts.join5", Text(T::Join(5))),
];

/// Comes after all natives have been registered.
pub(super) fn mark(natives: &mut Natives) {
    MARKS.iter().for_each(|&(name, intrinsic)| natives.mark(name, intrinsic));
}
