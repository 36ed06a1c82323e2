//! Structs and enums as case classes and enums.

use std::collections::BTreeMap;

use riser::Serde;
use serde::{Deserialize, Serialize};

use crate::{engine, engines, load, loaded, signature_error, value_error};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Order {
    id: OrderId,
    unit_price: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    lines: Vec<(String, u32)>,
    status: Status,
    tags: BTreeMap<String, bool>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct OrderId(i64);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Status {
    Open,
    Sent(String),
    Split { left_over: i32 },
}

/// Its first variant is recursive, and comes before the path in a tuple.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Tree<T> {
    Fork(Box<Tree<T>>, Box<Tree<T>>),
    Leaf(T),
}

fn order(status: Status) -> Order {
    let (lines, tags) = (vec![("nut".to_owned(), 3)], BTreeMap::from([("new".to_owned(), true)]));
    Order { id: OrderId(7), unit_price: 1.5, note: None, lines, status, tags }
}

const ORDERS: &str = "
    enum Status { case Split(leftOver: Int); case Sent(carrier: String); case Open }
    case class Order(status: Status, id: Long, unitPrice: Double, note: Option[String], lines: List[(String, Int)],
      tags: Map[String, Boolean], seen: Boolean = true)
    def annotate(order: Order) = order.copy(note = Some(order.toString))";

#[test]
fn a_struct_is_the_scripts_case_class_whatever_the_order_of_its_fields() {
    for engine in &mut engines() {
        load(engine, "orders.sc", ORDERS);
        let annotate = engine.function::<(Serde<Order>,), Serde<Order>>("annotate").unwrap();
        let all = [
            (Status::Open, "Open"),
            (Status::Sent("post".into()), "Sent(post)"),
            (Status::Split { left_over: 2 }, "Split(2)"),
        ];
        for (status, shown) in all {
            let note = Some(format!("Order({shown},7,1.5,None,List((nut,3)),Map(new -> true),true)"));
            assert_eq!(
                annotate.call(engine, (Serde(order(status.clone())),)).unwrap().0,
                Order { note, ..order(status) }
            );
        }
    }
}

#[test]
fn an_enum_is_also_a_sealed_trait() {
    let engine = &mut engine();
    let cases = "case object Open extends Status\ncase class Sent(by: String) extends Status\ncase class Split(left_over: Int) extends Status";
    for (name, script) in
        [("s.sc", format!("sealed trait Status\n{cases}")), ("s.scala", format!("sealed trait Status\n{cases}"))]
    {
        load(engine, name, &script);
        let all = engine.eval::<Vec<Serde<Status>>>("List(Open, Split(1))").unwrap();
        assert_eq!(all, [Serde(Status::Open), Serde(Status::Split { left_over: 1 })]);
        assert_eq!(engine.eval::<Serde<Status>>("Sent(\"air\")").unwrap().0, Status::Sent("air".into()));
    }
}

#[test]
fn recursive_and_generic_types_cross() {
    let engine = &mut loaded(
        "enum Tree[+T] { case Leaf(value: T); case Fork(left: Tree[T], right: Tree[T]) }
         import Tree.*
         def flip[T](tree: Tree[T]): Tree[T] = tree match { case Fork(a, b) => Fork(flip(b), flip(a)); case leaf => leaf }
         def largest[T: Ordering](tree: Tree[T]): T = tree match { case Fork(a, b) => List(largest(a), largest(b)).max; case Leaf(x) => x }
         def deep(n: Int) = (1 to n).foldLeft[Tree[Int]](Leaf(0))((tree, _) => Fork(tree, Leaf(1)))",
    );
    let fork = |a, b| Serde(Tree::Fork(Box::new(Tree::Leaf(a)), Box::new(Tree::Leaf(b))));
    let flip = engine.function::<(Serde<Tree<i32>>,), Serde<Tree<i32>>>("flip").unwrap();
    assert_eq!(flip.call(engine, (fork(1, 2),)).unwrap(), fork(2, 1));
    assert_eq!(engine.function::<_, i32>("largest").unwrap().call(engine, (fork(4, 3),)).unwrap(), 4);
    assert_eq!(engine.eval::<Serde<Tree<String>>>("Tree.Leaf(\"a\")").unwrap().0, Tree::Leaf("a".to_owned()));
    assert!(value_error(engine.eval::<Serde<Tree<i32>>>("deep(10000)")).contains("nested more than"));
}

#[test]
fn the_engine_declares_the_classes_of_a_host_function() {
    let engine = &mut engine();
    engine.register_fn("fetch", |id: i64| Serde(Order { id: OrderId(id), ..order(Status::Open) })).unwrap();
    engine.register_fn("describe", |order: Serde<Order>| format!("{:?} {}", order.status, order.unit_price)).unwrap();
    let code = "describe(fetch(1).copy(status = Status.Split(leftOver = 4), unitPrice = 2)) + fetch(3).id";
    assert_eq!(engine.eval::<String>(code).unwrap(), "Split { left_over: 4 } 23");
    assert_eq!(engine.eval::<Serde<Order>>("fetch(7)").unwrap().0, order(Status::Open));
    let declared = "enum Status {\n  case Open\n  case Sent(value: String)\n  case Split(leftOver: Int)\n}\n";
    assert!(engine.declarations().contains(declared), "{}", engine.declarations());

    engine.register_type::<Serde<Tree<i32>>>().unwrap();
    assert_eq!(engine.eval::<Serde<Tree<i32>>>("Tree.Leaf(1)").unwrap().0, Tree::Leaf(1));
    assert!(signature_error(engine.register_type::<Serde<Tree<bool>>>()).contains("both be declared as Tree"));
}

#[test]
fn a_class_that_does_not_match_is_refused_with_the_difference() {
    let refusal = |script: &str| signature_error(loaded(script).function::<(Serde<Status>,), ()>("f"));
    let with_cases = |cases: &str| refusal(&format!("enum Status {{ case Open; {cases} }}\ndef f(s: Status) = ()"));
    assert!(with_cases("case Sent(by: String)").ends_with("`Status` has no case `Split`"));
    assert!(
        with_cases("case Sent(by: String); case Split(rest: Int)").ends_with("`Split` has no field for `left_over`")
    );
    assert!(with_cases("case Sent(by: Int); case Split(leftOver: Int)").contains("String"));
    assert!(
        with_cases("case Sent(by: String); case Split(leftOver: Int); case Lost").ends_with("no variant for `Lost`")
    );
    assert!(refusal("def f(s: Any) = ()").contains("there is no class for Status"));
}

#[test]
fn what_has_no_fixed_form_is_refused() {
    #[derive(Debug, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Loose {
        Number(i32),
    }
    #[derive(Debug, Serialize, Deserialize)]
    struct Lopsided {
        #[serde(serialize_with = "as_text")]
        n: i32,
    }
    fn as_text<S: serde::Serializer>(n: &i32, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(n)
    }
    let engine = &mut loaded("case class Lopsided(n: Int)\ndef f(x: Lopsided) = x.n");
    assert!(signature_error(engine.eval::<Serde<Loose>>("1")).contains("self-describing"));
    let f = engine.function::<(Serde<Lopsided>,), i32>("f").unwrap();
    assert!(value_error(f.call(engine, (Serde(Lopsided { n: 1 }),))).contains("does not give what"));
}
