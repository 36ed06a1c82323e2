//! Loading sources, replacing them, and failing to.

use riser::{Error, Object};

use crate::{compile_error, engine, load, loaded, thrown};

#[test]
fn later_code_sees_every_kind_of_definition() {
    let mut engine = loaded(
        "var total = 1
         total += 1
         val (low, high) = (3, 4)
         type Count = Int
         enum Colour { case Red, Green }
         case class Point(x: Int = 5)
         given Ordering[Point] = Ordering.by(_.x)
         extension (n: Int) def squared = n * n
         def add(a: Int, b: Int = 10) = a + b
         private val secret = 0",
    );
    let code = "total += 1; val n: Count = total; List(n, low, Colour.Green.ordinal, List(Point(), Point(9)).max.x, 3.squared, add(1))";
    assert_eq!(engine.eval::<Vec<i32>>(code).unwrap(), [3, 3, 1, 9, 9, 11]);
    assert!(compile_error(engine.eval::<i32>("secret")).contains("secret"));
    load(&mut engine, "later.scala", "def both = add(low, high) + test.total");
    assert_eq!(engine.eval::<i32>("both").unwrap(), 10);
}

#[test]
fn loading_again_replaces_a_source_and_old_handles_keep_the_old() {
    for name in ["rules.sc", "rules.scala"] {
        let mut engine = engine();
        load(&mut engine, name, "var calls = 0\ndef next(): Int = { calls += 1; calls }\ndef gone = 1");
        load(&mut engine, "user.sc", "def bound() = next()");
        let old = engine.function::<(), i32>("next").unwrap();
        assert_eq!(old.call(&mut engine, ()).unwrap(), 1);

        load(&mut engine, name, "def next(): Int = 100");
        let new = engine.function::<(), i32>("next").unwrap();
        assert_eq!((old.call(&mut engine, ()).unwrap(), new.call(&mut engine, ()).unwrap()), (2, 100));
        assert_eq!(engine.eval::<(i32, i32)>("(bound(), next())").unwrap(), (3, 100));
        assert!(compile_error(engine.eval::<i32>("gone")).contains("gone"));
    }
}

#[test]
fn a_source_does_not_see_the_one_that_it_replaces() {
    let mut engine = loaded("def old = 1");
    assert!(compile_error(engine.load("test.sc", "def fresh = old")).contains("old"));
}

#[test]
fn a_later_definition_hides_an_earlier_one_until_its_source_drops_it() {
    let mut engine = loaded("def f(n: Int) = 1\ngiven Int = 1");
    load(&mut engine, "other.sc", "def f(n: Long) = 2\ngiven Int = 2");
    assert_eq!(engine.eval::<(i32, i32)>("(f(0), summon[Int])").unwrap(), (2, 2));
    load(&mut engine, "other.sc", "");
    assert_eq!(engine.eval::<(i32, i32)>("(f(0), summon[Int])").unwrap(), (1, 1));
}

#[test]
fn a_failed_load_changes_nothing() {
    let mut engine = loaded("val version = 1\ngiven String = \"one\"");
    for (name, broken) in [
        ("test.sc", "val version = 2\nval added = ("),
        ("test.sc", "val version = 2\nval added: Int = \"\""),
        ("test.sc", "val version = 2\nval added = 1 / 0"),
        ("other.sc", "val version = 2\ngiven other: String = \"two\"\nval added = sys.error(\"no\")"),
        ("other.scala", "val version = 2\nclass Added extends Missing\nval added = 1"),
    ] {
        assert!(engine.load(name, broken).is_err());
        assert_eq!(engine.eval::<(i32, String)>("(version, summon[String])").unwrap(), (1, "one".to_owned()));
        assert!(compile_error(engine.eval::<()>("added")).contains("added"));
    }
    load(&mut engine, "test.sc", "val replaced = true");
    assert!(compile_error(engine.eval::<()>("version")).contains("version"));
}

#[test]
fn what_a_script_throws_is_not_wrapped_and_has_its_line() {
    let exception = thrown(engine().load("boot.sc", "def check(n: Int) = require(n > 0, \"bad\")\n\ncheck(0)"));
    assert_eq!(exception.class(), "java.lang.IllegalArgumentException");
    let lines: Vec<_> =
        exception.trace().lines().filter_map(|line| line.split_once("(boot.sc")).map(|it| it.1).collect();
    assert_eq!(lines, [":1)", ":3)"]);
}

#[test]
fn an_old_object_is_not_an_instance_of_the_new_class() {
    let script = "case class State(n: Int)\ndef read(state: State) = state.n";
    let mut engine = loaded(script);
    let (state, old) = (engine.eval::<Object>("State(3)").unwrap(), engine.function::<(Object,), i32>("read").unwrap());
    load(&mut engine, "test.sc", script);
    let new = engine.function::<(Object,), i32>("read").unwrap();
    assert_eq!(old.call(&mut engine, (state.clone(),)).unwrap(), 3);
    assert_eq!(thrown(new.call(&mut engine, (state,))).class(), "java.lang.ClassCastException");
}

#[test]
fn packages_are_replaced_too() {
    let mut engine = engine();
    for version in 1..=2 {
        load(&mut engine, "lib", &format!("package lib.inner\ncase class V(n: Int = {version})\ndef v = V().n"));
        assert_eq!(engine.function::<(), i32>("lib.inner.v").unwrap().call(&mut engine, ()).unwrap(), version);
    }
}

#[test]
fn an_expression_keeps_its_definitions_and_has_places_of_its_own() {
    let mut engine = engine();
    assert_eq!(engine.eval::<i32>("case class P(x: Int)\nval p = P(2)\np.x").unwrap(), 2);
    let Err(Error::Compile(errors)) = engine.eval::<i32>("1 +\n  p") else { panic!("`p` is visible") };
    assert_eq!((&*errors[0].file, errors[0].line, errors[0].column), ("<eval>", 2, 3));
    assert_eq!((errors[0].end_line, errors[0].end_column), (2, 4));
}

#[test]
fn warnings_come_back() {
    let warnings = engine().load("w.sc", "def f(o: Option[Int]) = o match { case Some(n) => n }").unwrap();
    assert!(matches!(&warnings[..], [only] if !only.is_error && only.line == 1), "{warnings:?}");
}
