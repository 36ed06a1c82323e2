//! Layouts and subtype tests over a small hierarchy:
//!
//! ```scala
//! trait Counted { var count: Int }
//! class Pair[A, B](val first: A, val second: B, val flag: Boolean)
//! class Labelled[A](val label: String) extends Pair[A, Byte] with Counted
//! ```

use riser_shapes::{
    ClassDef, ClassId, ClassSource, FieldDef, FieldId, Form, Kind, Layout, Mutability, Place, Rep, Shapes, Tag, Type,
    Types,
};

const COUNTED: ClassId = ClassId::FIRST_FREE;
const PAIR: ClassId = ClassId(COUNTED.0 + 1);
const LABELLED: ClassId = ClassId(COUNTED.0 + 2);

struct Hierarchy;

impl ClassSource for Hierarchy {
    fn class(&mut self, types: &mut Types, class: ClassId) -> ClassDef {
        let (arity, superclass, mut ancestors, kinds) = match class {
            COUNTED => (0, None, vec![], vec![Kind::INT]),
            PAIR => (2, Some(ClassId::OBJECT), vec![], vec![Kind::Param(0), Kind::Param(1), Kind::BOOLEAN]),
            LABELLED => {
                let own = types.param(0, Form::Exact);
                let parents = vec![types.applied(COUNTED, &[]), types.applied(PAIR, &[own, Type::of(Rep::Byte)])];
                (1, Some(PAIR), parents, vec![Kind::Ref(ClassId::STRING)])
            }
            _ => (0, (class != ClassId::OBJECT).then_some(ClassId::OBJECT), vec![], vec![]),
        };
        ancestors.extend((class != ClassId::OBJECT).then_some(Type::OBJECT));
        let field = |kind| FieldDef { name: "field".into(), kind, mutability: Mutability::Mutable };
        let (name, fields) = (format!("C{}", class.0).into(), kinds.into_iter().map(field).collect());
        ClassDef { name, is_trait: class == COUNTED, is_final: false, arity, superclass, ancestors, fields }
    }
}

fn tag(shapes: &mut Shapes, class: ClassId, args: &[Rep]) -> Tag {
    let args: Vec<_> = args.iter().map(|&rep| Type::of(rep)).collect();
    let ty = shapes.types.applied(class, &args);
    shapes.object_tag(&mut Hierarchy, ty)
}

fn layout(shapes: &Shapes, tag: Tag) -> (u32, Vec<(u32, Rep)>) {
    let Layout::Object { size, fields } = &shapes.get(tag).layout else { panic!("not an object") };
    (*size, fields.iter().map(|(_, place)| (place.offset, place.rep)).collect())
}

#[test]
fn each_instantiation_has_fields_of_native_width() {
    let mut shapes = Shapes::default();
    let small = tag(&mut shapes, PAIR, &[Rep::Int, Rep::Byte]);
    let large = tag(&mut shapes, PAIR, &[Rep::Double, Rep::Ref]);
    assert_eq!(layout(&shapes, small), (16, vec![(8, Rep::Boolean), (9, Rep::Byte), (12, Rep::Int)]));
    assert_eq!(layout(&shapes, large), (32, vec![(8, Rep::Boolean), (16, Rep::Double), (24, Rep::Ref)]));
    assert_eq!(tag(&mut shapes, PAIR, &[Rep::Int, Rep::Byte]), small);
}

#[test]
fn only_generic_and_trait_fields_need_a_shape() {
    let mut shapes = Shapes::default();
    let labelled = tag(&mut shapes, LABELLED, &[Rep::Long]);
    let mut places = |class, index| {
        let field = FieldId { class, index };
        (shapes.fixed_place(&mut Hierarchy, field).is_some(), shapes.place(labelled, field).unwrap())
    };
    assert_eq!(places(PAIR, 2), (true, Place { offset: 8, rep: Rep::Boolean }));
    assert_eq!(places(LABELLED, 0), (true, Place { offset: 16, rep: Rep::Ref }));
    assert_eq!(places(PAIR, 0), (false, Place { offset: 24, rep: Rep::Long }));
    assert_eq!(places(COUNTED, 0), (false, Place { offset: 32, rep: Rep::Int }));
    assert_eq!(places(PAIR, 1), (false, Place { offset: 36, rep: Rep::Byte }));
}

#[test]
fn a_shape_gives_arguments_to_its_generic_parents() {
    let mut shapes = Shapes::default();
    let (labelled, pair) = (tag(&mut shapes, LABELLED, &[Rep::Long]), tag(&mut shapes, PAIR, &[Rep::Int, Rep::Int]));
    let args = shapes.base_args(&mut Hierarchy, labelled, PAIR).unwrap();
    assert_eq!(shapes.types.items(args), [Type::of(Rep::Long), Type::of(Rep::Byte)]);
    assert_eq!(shapes.base_args(&mut Hierarchy, pair, COUNTED), None);
}

#[test]
fn arrays_are_covariant_in_references_only() {
    let mut shapes = Shapes::default();
    let [ints, longs, strings, objects] =
        [Type::of(Rep::Int), Type::of(Rep::Long), Type::known(ClassId::STRING), Type::OBJECT]
            .map(|element| shapes.types.array_of(element));
    let nested = shapes.types.array_of(ints);
    let pairs = [
        (strings, objects),
        (nested, objects),
        (ints, Type::known(ClassId::ARRAY)),
        (ints, objects),
        (ints, longs),
        (objects, strings),
    ];
    assert_eq!(pairs.map(|(ty, to)| shapes.conforms(&mut Hierarchy, ty, to)), [true, true, true, false, false, false]);
    assert_eq!(shapes.jvm_name(&mut Hierarchy, nested), "[[I");
}

#[test]
fn the_constant_tags_are_those_of_their_shapes() {
    let mut shapes = Shapes::default();
    for &rep in &Rep::ALL[1..] {
        assert_eq!((shapes.array_tag(Type::of(rep)), Tag::array(rep).element()), (Tag::array(rep), Some(rep)));
    }
    for &rep in &Rep::ALL[..Rep::Ref as usize] {
        assert_eq!(
            (tag(&mut shapes, ClassId::boxed(rep), &[]), Tag::boxed(rep).unboxed()),
            (Tag::boxed(rep), Some(rep))
        );
    }
}
