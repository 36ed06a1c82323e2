//! Calling a script's functions.

use riser::{Function, Object};

use crate::{engine, engines, load, loaded, signature_error, thrown};

#[test]
fn a_name_is_called_as_scala_would_call_it() {
    let engine = &mut loaded(
        "object Rules { def pick(n: Int) = \"int\"; def pick(n: Long) = \"long\"; def pick(all: List[Int]) = \"list\" }
         def greet(name: String, mark: Char = '!') = name + mark
         def total(all: Long*) = all.sum
         val halve = (all: List[Int]) => all.map(_ / 2)
         val answer = 42
         def `type`() = 1",
    );
    macro_rules! call {
        ($name:expr, $args:expr => $result:ty) => {
            engine.function::<_, $result>($name).unwrap().call(engine, $args).unwrap()
        };
    }
    assert_eq!(call!("Rules.pick", (1i32,) => String), "int");
    assert_eq!(call!("Rules.pick", (1i64,) => String), "long");
    assert_eq!(call!("Rules.pick", (vec![1],) => String), "list");
    assert_eq!(call!("greet", ("you",) => String), "you!");
    assert_eq!(call!("total", (1, 2, 3) => i64), 6);
    assert_eq!(call!("halve", (vec![4, 6],) => Vec<i32>), [2, 3]);
    assert_eq!(call!("answer", () => i32), 42);
    assert_eq!(call!("type", () => i32), 1);
    assert_eq!(call!("math.max", (1.5, 2.5) => f64), 2.5);
}

#[test]
fn a_generic_function_is_instantiated_from_the_rust_types() {
    let engine = &mut loaded(
        "def largest[T: Ordering](all: List[T]): T = all.max
         def zero[T](using n: Numeric[T]): T = n.zero
         def sum[T](all: Array[T])(using n: Numeric[T]): T = { var s = n.zero; for x <- all do s = n.plus(s, x); s }",
    );
    assert_eq!(engine.function::<_, String>("largest").unwrap().call(engine, (vec!["a", "c"],)).unwrap(), "c");
    assert_eq!(
        engine.function::<_, (i32, bool)>("largest").unwrap().call(engine, (vec![(1, true)],)).unwrap(),
        (1, true)
    );
    assert_eq!(engine.function::<(), f64>("zero").unwrap().call(engine, ()).unwrap(), 0.0);

    let (sum, numbers) = (engine.function::<_, f64>("sum").unwrap(), riser::Array::new(engine, &[0.5; 500]).unwrap());
    let boxes = engine.stats().boxes;
    assert_eq!(sum.call(engine, (numbers,)).unwrap(), 250.0);
    assert_eq!(engine.stats().boxes, boxes);
    assert!(signature_error(engine.function::<(Vec<Object>,), Object>("largest")).contains("Ordering"));
}

#[test]
fn a_signature_that_does_not_fit_says_why() {
    let engine = &mut loaded("def score(n: Int, name: String): Int = n");
    let why = signature_error(engine.function::<(i64, String), i32>("score"));
    assert!(why.starts_with("`score` cannot be used as (Long, String) => Int: ") && !why.contains('$'), "{why}");
    assert!(signature_error(engine.function::<(i32, String), String>("score")).contains("String"));
    assert!(signature_error(engine.function::<(i32,), i32>("score")).contains("name"));
    assert!(signature_error(engine.function::<(), i32>("scor")).contains("score"));
    assert_eq!(signature_error(engine.function::<(), ()>("f(); g")), "`f(); g` is not a Scala name");
}

#[test]
fn a_closure_keeps_its_state_and_its_identity() {
    for engine in &mut engines() {
        load(
            engine,
            "c.sc",
            "val add = { var n = 0; (k: Int) => { n += k; List(n) } }\ndef isAdd(f: Int => List[Int]) = f eq add",
        );
        let add = engine.eval::<Function<(i32,), Vec<i32>>>("add").unwrap();
        for total in 1..=300 {
            assert_eq!(add.call(engine, (1,)).unwrap(), [total]);
        }
        engine.collect_garbage().unwrap();
        assert!(engine.function::<_, bool>("isAdd").unwrap().call(engine, (add,)).unwrap());
    }
}

#[test]
fn a_lambda_takes_its_parameter_types_from_the_host() {
    let engine = &mut engine();
    let join = engine.eval::<Function<(String, i32), String>>("_ * _").unwrap();
    assert_eq!(join.call(engine, ("ab".into(), 2)).unwrap(), "abab");
}

#[test]
fn a_function_that_is_called_often_is_compiled() {
    let engine = &mut riser::Engine::builder().tier(riser::Tier::Eager).build().unwrap();
    load(engine, "f.sc", "def divide(a: Int, b: Int) = a / b");
    let divide = engine.function::<(i32, i32), i32>("divide").unwrap();
    assert!((1..100).all(|n| divide.call(engine, (n * 3, n)).unwrap() == 3));
    assert!(engine.stats().compilations > 0);
    let exception = thrown(divide.call(engine, (1, 0)));
    assert_eq!(exception.trace(), "java.lang.ArithmeticException: / by zero\n\tat f$_$.divide(f.sc:1)\n");
}
