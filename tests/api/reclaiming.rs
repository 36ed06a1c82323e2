//! Dropping the sources that nothing needs, under the objects that stay.

use std::sync::Arc;

use riser::{Engine, Error, Function, HostType, Object};

use crate::{compile_error, engine, engines, load, thrown};

/// Makes the engine start again with the sources that it needs.
#[track_caller]
fn reclaim(engine: &mut Engine) {
    let before = engine.stats().reclamations;
    load(engine, "scratch.sc", "val scratch = 1");
    load(engine, "scratch.sc", "");
    engine.collect_garbage().unwrap();
    assert_eq!(engine.stats().reclamations, before + 1);
}

const STATE: &str = r#"
import scala.collection.mutable
enum Colour { case Red, Green; case Mix(share: Double) }
trait Tagged[T](val tag: T) { var seen = 0L; lazy val twice = List(tag, tag) }
class Cell[A, B](var first: A, var second: B) extends Tagged(first) { class Inner { def outer = first } }
object Registry { val names = mutable.LinkedHashMap[String, Colour](); object Nested { var n = 1 } }
def counter[T](step: T)(using n: Numeric[T]) = { var total = n.zero; () => { total = n.plus(total, step); total } }
def local(k: Int) = { class Local { def get = k; override def toString = s"Local($k)" }; lazy val l = new Local; () => l }
def byName(value: => Int) = () => value

val cells = List(Cell(1, 2.5), Cell("a", 3L), Cell('c', ()))
val inner = { val cell = Cell(7, 8); new cell.Inner }
val (ints, doubles) = (counter(2), counter(0.5))
val (made, thunk) = (local(4), byName(ints()))
val naturals = LazyList.from(1).map(_ * 3).filter(_ % 2 == 0)
val iterator = Iterator.iterate(1)(_ * 2).zipWithIndex.collect { case (n, i) if i % 2 == 1 => n }
val sorted = mutable.TreeMap(3 -> "c", 1 -> "a")(using Ordering.by[Int, Int](-_))
val defaults = Map(1 -> Array(Colour.Red)).withDefault(n => Array(Colour.Mix(n)))
val anonymous = new Ordered[Int] { def compare(n: Int) = n + 1 }
val partial: PartialFunction[Any, Int] = { case s: String => s.length }
val (text, cls, plain, regex) = ("kept", classOf[Colour], new Object, "(\\d+)".r)
val hashed = Set(plain, Colour.Green, Registry)
val failure = scala.util.Try(List(1).map(_ / 0)).failed.get
val (trace, big, empty) = (failure.getStackTrace.toList.map(_.toString), BigInt(7).pow(40), Map.empty[Colour, Int])

def step() = {
  Registry.Nested.n *= 2
  Registry.names("n" + Registry.Nested.n) = Colour.Mix(doubles())
  cells.foreach(_.seen += 1)
  sorted(ints()) = "x"
  List(
    cells.map(c => (c.first, c.second, c.seen, c.twice)), inner.outer, Registry.names, made(), thunk(),
    naturals.take(Registry.Nested.n).toList, iterator.next(), sorted, defaults(5).toList, anonymous.compareTo(1),
    partial.lift("abc"), text eq "kept", cls eq classOf[Colour], cls.getName, hashed(plain), hashed(Registry),
    regex.findFirstIn("a12"), failure.getStackTrace.toList.map(_.toString) == trace, big + 1,
    empty + (Colour.Red -> 1), Set.empty[Long] + 1L, Colour.fromOrdinal(1) eq Colour.Green,
  ).mkString(" ")
}"#;

#[test]
fn every_kind_of_object_goes_on_as_it_would_have() {
    for (mut plain, mut reclaimed) in engines().into_iter().zip(engines()) {
        let steps = [&mut plain, &mut reclaimed].map(|engine| {
            load(engine, "state.sc", STATE);
            engine.function::<(), String>("step").unwrap()
        });
        for _ in 0..3 {
            reclaim(&mut reclaimed);
            assert_eq!(steps[1].call(&mut reclaimed, ()).unwrap(), steps[0].call(&mut plain, ()).unwrap());
        }
    }
}

#[test]
fn a_trace_outlives_the_code_that_it_names() {
    let engine = &mut engine();
    load(engine, "store.sc", "var last: Throwable = null");
    load(engine, "thrower.sc", "def fail() = sys.error(\"no\")\nlast = scala.util.Try(fail()).failed.get");
    load(engine, "thrower.sc", "");
    reclaim(engine);
    assert!(thrown(engine.eval::<()>("throw last")).trace().contains("fail(thrower.sc:1)"));
}

struct Token(#[expect(dead_code, reason = "it is only counted")] Arc<()>);

impl HostType for Token {
    const NAME: &'static str = "Token";
}

#[test]
fn a_replaced_source_lasts_as_long_as_something_needs_it() {
    let (engine, count) = (&mut engine(), Arc::new(()));
    let shared = count.clone();
    engine.register_fn("token", move || Token(shared.clone())).unwrap();
    let version = |n: i32| {
        format!(
            "val held = token()\nvar calls = {n}\nclass Mark\ngiven Int = {n}\ndef next() = {{ calls += 1; calls }}"
        )
    };
    load(engine, "rules.sc", &version(10));
    let function: Function<(), i32> = engine.function("next").unwrap();
    load(engine, "rules.sc", &version(20));
    let object: Object = engine.eval("new scala.collection.mutable.ArrayBuffer[Mark]").unwrap();
    load(engine, "rules.sc", &version(30));
    load(engine, "user.sc", "def found = summon[Int]");
    load(engine, "rules.sc", &version(40));
    load(engine, "rules.sc", &version(50));

    let tokens = |engine: &mut Engine| {
        reclaim(engine);
        Arc::strong_count(&count) - 2
    };
    assert_eq!(tokens(engine), 4);
    assert_eq!(
        (function.call(engine, ()).unwrap(), engine.eval::<(i32, i32)>("(found, next())").unwrap()),
        (11, (30, 51))
    );
    drop((function, object));
    assert_eq!(tokens(engine), 2);
    load(engine, "user.sc", "");
    assert_eq!(tokens(engine), 1);
}

#[test]
fn names_mean_what_they_did() {
    let engine = &mut engine();
    load(engine, "store.sc", "var hook = () => 0");
    load(engine, "a.sc", "def name = 1\ndef gone = 2");
    let old = engine.function::<(), i32>("gone").unwrap();
    load(engine, "a.sc", "def between = 3");
    load(engine, "a.sc", "def name = 4");
    thrown(engine.load("a.sc", "def name = 5\nhook = () => 5\nsys.error(\"no\")"));
    for _ in 0..2 {
        reclaim(engine);
        assert_eq!((engine.eval::<(i32, i32)>("(name, hook())").unwrap(), old.call(engine, ()).unwrap()), ((4, 5), 2));
        for hidden in ["gone", "between"] {
            assert!(compile_error(engine.eval::<i32>(hidden)).contains(hidden));
        }
    }
}

#[test]
fn exact_types_and_failed_objects_stay() {
    let engine = &mut engine();
    load(
        engine,
        "r.sc",
        "import riser.reflect.*\nval xs: Any = List[Int | String](1)\nval t = typeOf[Map[AnyRef, ?]]\nobject Bad { 1 / 0 }",
    );
    thrown(engine.eval::<()>("Bad.toString"));
    reclaim(engine);
    let shown = engine.eval::<String>("s\"${riser.reflect.typeOfValue(xs).args} $t\"");
    assert_eq!(shown.unwrap(), "List(Int | String) Map[AnyRef, ?]");
    assert_eq!(thrown(engine.eval::<()>("Bad.toString")).class(), "java.lang.NoClassDefFoundError");
}

#[test]
fn the_data_of_replaced_sources_does_not_fill_the_heap() {
    let engine = &mut Engine::builder().max_heap(32 << 20).build().unwrap();
    for n in 0..40 {
        load(engine, "table.sc", &format!("val table = new Array[Long](1 << 20)\ntable(0) = {n}"));
        assert_eq!(engine.eval::<i64>("table(0)").unwrap(), n);
    }
}

#[test]
fn many_reloads_and_expressions_are_reclaimed_unasked() {
    let engine = &mut engine();
    load(engine, "total.sc", "var total = 0L");
    for n in 0..600 {
        load(engine, "add.sc", &format!("def add() = total += {n}"));
        engine.eval::<()>("add()").unwrap();
        assert!(matches!(engine.eval::<()>("missing"), Err(Error::Compile(_))));
    }
    assert_eq!(engine.eval::<i64>("total").unwrap(), 599 * 600 / 2);
    assert!((2..=4).contains(&engine.stats().reclamations), "{:?}", engine.stats());
}
