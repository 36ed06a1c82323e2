//! Values on their way in and out.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Debug;

use riser::{Array, Engine, Error, FromScala, IntoScala, Object};

use crate::{compile_error, engine, engines, load, loaded, signature_error, thrown, value_error};

/// Sends a value through a function of this Scala type, and gives what Scala prints for it.
#[track_caller]
fn round_trip<T: IntoScala + FromScala + Clone + PartialEq + Debug>(engine: &mut Engine, ty: &str, value: T) -> String {
    load(engine, "echo.sc", &format!("def echo(x: {ty}) = (x, runtime.ScalaRunTime.stringOf(x))"));
    let echo = engine.function::<(T,), (T, String)>("echo").unwrap();
    let (back, text) = echo.call(engine, (value.clone(),)).unwrap();
    assert_eq!(back, value);
    text
}

#[test]
fn primitives_keep_their_extremes() {
    let engine = &mut engine();
    assert_eq!(round_trip(engine, "Unit", ()), "()");
    assert_eq!(round_trip(engine, "Boolean", true), "true");
    assert_eq!(round_trip(engine, "Char", '\u{ffee}'), "\u{ffee}");
    assert_eq!(round_trip(engine, "Byte", i8::MIN), "-128");
    assert_eq!(round_trip(engine, "Short", i16::MIN), "-32768");
    assert_eq!(round_trip(engine, "Int", i32::MIN), "-2147483648");
    assert_eq!(round_trip(engine, "Long", i64::MIN), "-9223372036854775808");
    assert_eq!(round_trip(engine, "Float", -1.5f32), "-1.5");
    assert_eq!(round_trip(engine, "Double", f64::MIN_POSITIVE), "2.2250738585072014E-308");
    assert_eq!(round_trip(engine, "String", "é😀\0".to_owned()), "é😀\0");
    assert_eq!(round_trip(engine, "String", "é".to_owned()), "é");
    assert!(engine.eval::<f64>("-0.0").unwrap().is_sign_negative());
}

#[test]
fn an_unsigned_number_takes_the_scripts_type_if_it_fits() {
    let engine = &mut loaded("def int(n: Int) = n");
    assert_eq!(round_trip(engine, "Byte", 200u8), "-56");
    assert_eq!(round_trip(engine, "Int", 200u8), "200");
    assert_eq!(round_trip(engine, "Long", u32::MAX), "4294967295");
    assert_eq!(round_trip(engine, "Array[Byte]", vec![1u8, 255]), "Array(1, -1)");
    let int = engine.function::<(u64,), usize>("int").unwrap();
    assert_eq!(int.call(engine, (7,)).unwrap(), 7);
    assert_eq!(thrown(int.call(engine, (1 << 31,))).message(), Some("the host's 2147483648 does not fit Int"));
    assert_eq!(value_error(int.call(engine, (u64::MAX,))), "18446744073709551615 does not fit its Scala type");
    assert_eq!(value_error(engine.eval::<u32>("-1")), "-1 does not fit u32");
}

#[test]
fn containers_take_the_form_that_the_script_has() {
    for engine in &mut engines() {
        let pairs = vec![(1, Some("a".to_owned())), (2, None)];
        assert_eq!(round_trip(engine, "List[(Int, Option[String])]", pairs), "List((1,Some(a)), (2,None))");
        assert_eq!(round_trip(engine, "Array[Seq[Double]]", vec![vec![1.5], vec![]]), "Array(Vector(1.5), Vector())");
        let map = HashMap::from([("k".to_owned(), vec![1i64])]);
        assert_eq!(round_trip(engine, "Map[String, Vector[Long]]", map), "Map(k -> Vector(1))");
    }
    let engine = &mut engine();
    assert_eq!(round_trip(engine, "Set[Int]", vec![1, 2]), "Set(1, 2)");
    assert_eq!(round_trip(engine, "collection.mutable.ArrayBuffer[Int]", vec![1]), "ArrayBuffer(1)");
    assert_eq!(round_trip(engine, "LazyList[Int]", vec![1, 2]), "LazyList(<not computed>)");
    assert_eq!(round_trip(engine, "Option[Option[Int]]", Some(None::<i32>)), "Some(None)");
    let sorted = BTreeMap::from([(2, true), (1, false)]);
    assert_eq!(round_trip(engine, "collection.SortedMap[Int, Boolean]", sorted), "TreeMap(1 -> false, 2 -> true)");
    assert_eq!(engine.eval::<Vec<f64>>("Iterator(1, 2)").unwrap(), [1.0, 2.0]);
    assert_eq!(engine.eval::<Vec<String>>("Nil").unwrap(), [""; 0]);
    assert_eq!(engine.eval::<Option<Vec<i32>>>("None").unwrap(), None);
}

#[test]
fn many_strings_survive_the_collections_that_making_them_causes() {
    for engine in &mut engines() {
        load(engine, "total.sc", "def upper(all: List[String]) = all.map(_.toUpperCase)");
        let words: Vec<_> = (0..5000).map(|n| format!("word{n}")).collect();
        let borrowed: Vec<&str> = words.iter().map(String::as_str).collect();
        let upper = engine.function::<(&[&str],), Vec<String>>("upper").unwrap().call(engine, (&borrowed,)).unwrap();
        assert!(upper.into_iter().eq(words.iter().map(|word| word.to_uppercase())));
    }
}

#[test]
fn a_type_that_does_not_fit_is_refused_before_anything_runs() {
    let engine = &mut loaded("var ran = false");
    assert!(compile_error(engine.eval::<i32>("ran = true; \"text\"")).contains("mismatch"));
    let why = signature_error(engine.eval::<Vec<i32>>("ran = true; List(\"text\")"));
    assert!(why.starts_with("the expression cannot be used as Seq[Int]: ") && why.contains("String"), "{why}");
    signature_error(engine.eval::<(u8, u8)>("ran = true; (1, 2, 3)"));
    assert!(!engine.eval::<bool>("ran").unwrap());
}

#[test]
fn what_rust_cannot_hold_is_an_error() {
    let engine = &mut Engine::builder().max_heap(4 << 20).build().unwrap();
    assert_eq!(value_error(engine.eval::<String>("null")), "the script gave null for a string");
    assert!(value_error(engine.eval::<String>("\"😀\".take(1)")).contains("surrogate"));
    assert!(
        value_error(engine.eval::<Vec<String>>("val s = \"x\" * 100000; List.fill(10000)(s)")).contains("heap's limit")
    );
    assert!(matches!(engine.eval::<Vec<i32>>("Iterator.from(0)"), Err(Error::OutOfMemory(_))));
    assert!(matches!(Array::new(engine, &vec![0u8; 8 << 20]), Err(Error::OutOfMemory(_))));
    assert!(matches!(engine.eval::<i32>("def f(n: Int): Int = f(n + 1) + 1; f(0)"), Err(Error::StackOverflow(_))));
    assert_eq!(engine.eval::<i32>("1").unwrap(), 1);
}

#[test]
fn an_array_is_shared_and_not_copied() {
    for engine in &mut engines() {
        load(engine, "shared.sc", "val cells = Array(1L, 2L, 3L)");
        let cells = engine.eval::<Array<i64>>("cells").unwrap();
        cells.as_mut_slice(engine).unwrap()[0] = 10;
        engine.collect_garbage().unwrap();
        assert_eq!(engine.eval::<i64>("cells(2) = 30; cells(0)").unwrap(), 10);
        assert_eq!(cells.as_slice(engine).unwrap(), [10, 2, 30]);
        compile_error(engine.eval::<Array<i32>>("cells"));
    }
}

#[test]
fn a_handle_keeps_its_object_until_it_is_dropped() {
    let engine = &mut Engine::builder().max_heap(8 << 20).build().unwrap();
    load(engine, "big.sc", "def first(all: Array[Int]) = all(0)");
    let first = engine.function::<(Object,), i32>("first").unwrap();
    let big = "Array.fill(1300000)(7)";
    let held = engine.eval::<Object>(big).unwrap();
    assert!(matches!(engine.eval::<Object>(big), Err(Error::OutOfMemory(_))));
    assert_eq!(first.call(engine, (held.clone(),)).unwrap(), 7);
    std::thread::spawn(move || drop(held)).join().unwrap();
    engine.eval::<Object>(big).unwrap();
}

#[test]
fn a_handle_is_refused_by_another_engine_and_may_outlive_its_own() {
    let script = "def show(x: Any) = String.valueOf(x)";
    let (mut own, mut other) = (loaded(script), loaded(script));
    let (object, array) = (own.eval::<Object>("List(1)").unwrap(), Array::new(&mut own, &[1]).unwrap());
    let [own_show, other_show] = [&mut own, &mut other].map(|it| it.function::<(Object,), String>("show").unwrap());
    assert!(matches!(own_show.call(&mut other, (object.clone(),)), Err(Error::WrongEngine)));
    assert!(matches!(other_show.call(&mut other, (object.clone(),)), Err(Error::WrongEngine)));
    assert_eq!(own_show.call(&mut own, (object,)).unwrap(), "List(1)");
    drop(own);
    assert!(matches!(array.as_slice(&other), Err(Error::WrongEngine)));
}

#[test]
fn what_crosses_threads_can() {
    fn shared<T: Send + Sync + 'static>() {}
    shared::<(Error, Object, Array<f64>, riser::Function<(i32,), String>)>();
    let mut engine = loaded("def one() = 1");
    let one = engine.function::<(), i32>("one").unwrap();
    assert_eq!(std::thread::spawn(move || one.call(&mut engine, ())).join().unwrap().unwrap(), 1);
}
