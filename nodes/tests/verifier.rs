//! Bodies that could break memory safety, and the verifier's reason for refusing each.

use riser_nodes::{Binary, Body, Expr, Label, Liveness, Op, Origin, Slot, Stmt, verify};
use riser_shapes::{ClassDef, ClassId, ClassSource, FieldDef, FieldId, Kind, Mutability, Rep, Shapes, Type, Types};

/// A class with one field, a Long.
const CELL: ClassId = ClassId::FIRST_FREE;
const VALUE: FieldId = FieldId { class: CELL, index: 0 };
const LONG: Kind = Kind::Prim(Rep::Long);
const RETURN: Op = Op::Return { value: Expr::Zero };
const S0: Slot = Slot(0);
const S1: Slot = Slot(1);

struct Classes;

impl ClassSource for Classes {
    fn class(&mut self, _: &mut Types, class: ClassId) -> ClassDef {
        let value = FieldDef { name: "value".into(), kind: LONG, mutability: Mutability::Mutable };
        ClassDef {
            name: format!("C{}", class.0).into(),
            is_trait: false,
            is_final: false,
            arity: 0,
            superclass: (class != ClassId::OBJECT).then_some(ClassId::OBJECT),
            ancestors: Vec::from_iter((class != ClassId::OBJECT).then_some(Type::OBJECT)),
            fields: Vec::from_iter((class == CELL).then_some(value)),
        }
    }
}

/// The first slot is the only parameter.
fn body(slots: &[Kind], ops: Vec<Op>) -> Body {
    Body {
        origin: Origin { class: "Test".into(), method: "test".into(), file: "test.scala".into(), hidden: false },
        owner: None,
        type_params: 1,
        params: 1,
        slots: slots.to_vec(),
        result: Kind::UNIT,
        stmts: ops.into_iter().map(|op| Stmt { op, line: 1, handler: None }).collect(),
        never_inline: false,
    }
}

fn check(body: &Body) -> Result<Liveness, String> {
    verify(body, &mut Shapes::default(), &mut Classes).map_err(|error| error.0)
}

#[track_caller]
fn refuses(slots: &[Kind], ops: Vec<Op>, why: &str) {
    let message = check(&body(slots, ops)).unwrap_err();
    assert!(message.contains(why), "{message}");
}

fn branch(yes: u32, no: u32) -> Op {
    Op::Branch { condition: Expr::Slot(S0), yes: Label(yes), no: Label(no) }
}

#[test]
fn a_field_needs_its_own_class_and_width() {
    let read = || vec![Op::GetField { dst: S1, object: S0, field: VALUE }, RETURN];
    assert!(check(&body(&[Kind::Ref(CELL), LONG], read())).is_ok());
    refuses(&[Kind::ANY, LONG], read(), "is needed at statement 0");
    refuses(&[Kind::Ref(CELL), Kind::ANY], read(), "a field of another width");
}

#[test]
fn a_number_never_becomes_a_reference() {
    let moved = || vec![Op::Assign { dst: S1, value: Expr::Slot(S0) }, RETURN];
    refuses(&[LONG, Kind::ANY], moved(), "Prim(Long) where Ref");
    refuses(&[Kind::Param(0), Kind::ANY], moved(), "Param(0) where Ref");
    refuses(
        &[LONG, Kind::ANY],
        vec![Op::Assign { dst: S1, value: Expr::Const(Rep::Ref, 8) }, RETURN],
        "a constant address",
    );
}

#[test]
fn only_a_cast_narrows() {
    refuses(&[Kind::ANY, Kind::Ref(CELL)], vec![Op::Convert { dst: S1, src: S0 }, RETURN], "is needed");
    refuses(&[Kind::Param(0), Kind::Ref(CELL)], vec![Op::Convert { dst: S1, src: S0 }, RETURN], "is needed");
}

#[test]
fn a_slot_is_written_on_every_path_before_it_is_read() {
    let ops = vec![branch(1, 2), Op::Assign { dst: S1, value: Expr::Zero }, Op::Throw { exception: S1 }];
    refuses(&[Kind::BOOLEAN, Kind::Ref(ClassId::THROWABLE)], ops, "a read of s1 before it is written");
}

#[test]
fn control_stays_in_the_body_and_enters_loops_at_the_top() {
    refuses(&[Kind::BOOLEAN], vec![Op::Loop], "a way out of the body");
    refuses(&[Kind::BOOLEAN], vec![branch(0, 1), RETURN], "a jump back to something other than a loop");
    refuses(&[Kind::BOOLEAN], vec![branch(1, 2), Op::Loop, branch(1, 3), RETURN], "a jump into a loop");
    refuses(&[Kind::BOOLEAN], vec![Op::Loop, Op::Loop, branch(0, 3), branch(1, 4), RETURN], "loops that overlap");
}

#[test]
fn an_expression_cannot_fail() {
    let quotient = Expr::binary(Binary::DivInt, Expr::Slot(S0), Expr::Slot(S0));
    refuses(&[Kind::INT], vec![Op::Assign { dst: S0, value: quotient }, RETURN], "an unchecked division");
}

#[test]
fn a_constant_fits_its_representation() {
    let divide = |word| {
        let value = Expr::binary(Binary::DivInt, Expr::Slot(S0), Expr::Const(Rep::Int, word));
        vec![Op::Assign { dst: S0, value }, RETURN]
    };
    assert!(check(&body(&[Kind::INT], divide(-1i64 as u64))).is_ok());
    refuses(&[Kind::INT], divide(1 << 32), "a constant out of range");
}

#[test]
fn a_string_cannot_come_from_new() {
    let new = Op::New { dst: S0, ty: Type::known(ClassId::STRING), fields: Box::new([]) };
    refuses(&[Kind::ANY], vec![new, RETURN], "a built-in layout");
}

#[test]
fn a_slot_is_live_around_a_loop_and_into_a_handler() {
    let ops = vec![
        Op::Assign { dst: S1, value: Expr::Zero },
        Op::Loop,
        Op::GetField { dst: S1, object: S0, field: VALUE },
        Op::Jump { to: Label(1) },
        Op::Catch { dst: Slot(2) },
        Op::Assign { dst: S1, value: Expr::Slot(S1) },
        RETURN,
    ];
    let mut body = body(&[Kind::Ref(CELL), LONG, Kind::ANY], ops);
    body.stmts[2].handler = Some(Label(4));
    let liveness = check(&body).unwrap();
    let live = |label| liveness.before(&body, Label(label)).iter().collect::<Vec<_>>();
    assert_eq!([live(0), live(3), live(4), live(6)], [vec![S0], vec![S0, S1], vec![S1], vec![]]);
}
