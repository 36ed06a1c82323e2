//! Internal to Riser: what a type is at run time.
//!
//! A [`Type`] is an interned class with its arguments. A [`Rep`] says how its values are stored. A [`Shape`] is
//! a type that has instances, with the place of each field in them, and a [`Tag`] names the shape in an object's
//! header. [`Shapes`] holds all of these for one engine, and asks a [`ClassSource`] for a class the first time that
//! it needs one. What `riser.reflect` asks of types, which the JVM could not answer, is in `exact`.
#![forbid(unsafe_code)]

mod classes;
mod exact;
mod layout;
mod reps;
mod shapes;
mod special;
mod tags;
mod types;

pub use classes::{Class, ClassDef, ClassId, ClassSource, FieldDef, FieldId, Mutability};
pub use exact::{Description, Notation, Variance};
pub use layout::{BOX_SIZE, ELEMENTS_OFFSET, HEADER_SIZE, LENGTH_OFFSET, Layout, Place, TEXT_HASH_OFFSET};
pub use reps::{Kind, Rep};
pub use shapes::{Shape, Shapes};
pub use special::Special;
pub use tags::Tag;
pub use types::{Form, Type, TypeData, TypeList, Types};
