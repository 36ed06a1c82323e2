//! The host's functions, types and loans.

use std::collections::HashMap;
use std::error::Error as _;
use std::num::ParseIntError;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use riser::{Array, Caller, Engine, Error, Function, Host, HostType, Methods};

use crate::{compile_error, engine, engines, load, signature_error, thrown, value_error};

#[test]
fn a_host_function_takes_and_gives_every_kind_of_value() {
    for engine in &mut engines() {
        let mut count = 0;
        let next = move || {
            count += 1;
            count
        };
        engine.register_fn("next", next).unwrap();
        engine.register_fn("shout", |text: &str, times: usize| text.to_uppercase().repeat(times)).unwrap();
        engine.register_fn("tally", |all: Vec<String>| HashMap::from([(all.concat(), all.len())])).unwrap();
        engine
            .register_fn("wide", |a: i32, b: i64, c: f64, d: bool, e: char, f: &str| format!("{a}{b}{c}{d}{e}{f}"))
            .unwrap();
        let sum = |caller: &mut Caller, all: Array<f64>| all.as_slice(caller).map(|all| all.iter().sum::<f64>());
        engine.register_fn("sum", sum).unwrap();
        assert_eq!(engine.eval::<i32>("(1 to 200).map(_ => next()).last").unwrap(), 200);
        let code = "List(shout(\"a\", 2), tally(Set(\"x\", \"y\")), wide(1, 2, 3.5, true, 'e', \"f\"), sum(Array(1, 2))).mkString(\" \")";
        assert_eq!(engine.eval::<String>(code).unwrap(), "AA Map(xy -> 2) 123.5trueef 3.0");
    }
}

#[test]
fn misuse_is_a_compile_error() {
    let engine = &mut engine();
    engine.register_fn("twice", |n: i32| n * 2).unwrap();
    engine.register_type::<Counter>().unwrap();
    for misuse in
        ["twice(\"a\")", "twice(1, 2)", "val s: String = twice(1)", "new Counter(null)", "(c: Counter) => c.nope"]
    {
        compile_error(engine.eval::<()>(misuse));
    }
    assert!(compile_error(engine.load("p.scala", "package p\ndef f = twice(true)")).contains("mismatch"));
}

#[test]
fn names_overload_replace_and_hide_the_librarys() {
    let engine = &mut engine();
    engine.register_fn("print", |_: i32| "int").unwrap();
    engine.register_fn("print", |_: &str| "string").unwrap();
    engine.register_fn("print", |_: i32| "new int").unwrap();
    engine.register_fn("clamp(value, low, high)", |n: i32, low: i32, high: i32| n.clamp(low, high)).unwrap();
    assert_eq!(
        engine.eval::<String>("print(1) + print(\"\") + clamp(9, high = 5, low = 0)").unwrap(),
        "new intstring5"
    );
    assert_eq!(signature_error(engine.register_fn("a b", || 1)), "`a b` is not a Scala name");
    signature_error(engine.register_fn("f(a, b)", |n: i32| n));
}

#[test]
fn an_error_can_be_caught_or_comes_back_as_the_source() {
    let engine = &mut engine();
    engine.register_fn("parse", |text: &str| text.parse::<i32>()).unwrap();
    let caught = engine.eval::<String>("try parse(\"x\").toString catch case e: HostException => e.getMessage");
    assert_eq!(caught.unwrap(), "invalid digit found in string");
    let error = engine.eval::<i32>("parse(\"\")").unwrap_err();
    assert_eq!(error.exception().unwrap().class(), "riser.host.HostException");
    assert!(error.source().unwrap().is::<ParseIntError>());
    assert_eq!(thrown(engine.eval::<i32>("parse(null)")).message(), Some("the script gave null for a string"));
}

fn with_callbacks(engine: &mut Engine) {
    engine.register_fn("once", |caller: &mut Caller, f: Function<(), i32>| f.call(caller, ())).unwrap();
    engine.register_reentrant_fn("again", |caller: &mut Caller, f: Function<(), i32>| f.call(caller, ())).unwrap();
    engine.register_fn("ignoring", |caller: &mut Caller, f: Function<(), i32>| f.call(caller, ()).is_ok()).unwrap();
}

#[test]
fn a_host_function_calls_back_and_exceptions_pass_through_it() {
    for engine in &mut engines() {
        with_callbacks(engine);
        load(engine, "deep.sc", "def depth(n: Int): Int = if n == 0 then 0 else again(() => depth(n - 1) + 1)");
        assert_eq!(engine.eval::<i32>("depth(100)").unwrap(), 100);
        let same = "val e = new Exception; try { once(() => throw e); false } catch { case t: Exception => t eq e }";
        assert!(engine.eval::<bool>(same).unwrap());
        assert!(!engine.eval::<bool>("ignoring(() => 1 / 0)").unwrap());
        assert_eq!(thrown(engine.eval::<i32>("once(() => once(() => 1))")).class(), "java.lang.IllegalStateException");
    }
}

#[test]
fn endless_recursion_through_the_host_overflows_the_scripts_stack() {
    let engine = &mut Engine::builder().max_stack(1 << 20).build().unwrap();
    with_callbacks(engine);
    assert!(matches!(engine.eval::<i32>("def f(): Int = again(() => f()); f()"), Err(Error::StackOverflow(_))));
}

#[test]
fn a_host_function_can_check_new_code() {
    let engine = &mut engine();
    engine.register_fn("calculate", |caller: &mut Caller, code: &str| caller.eval::<i32>(code)).unwrap();
    assert_eq!(engine.eval::<i32>("List(\"1 + 1\", \"List(3, 4).sum\").map(calculate).sum").unwrap(), 9);
}

#[test]
fn a_panic_ends_the_script_unseen_even_from_compiled_code() {
    for engine in &mut engines() {
        with_callbacks(engine);
        engine.register_fn("check", |n: i32| assert!(n < 500, "too big: {n}")).unwrap();
        load(
            engine,
            "p.sc",
            "var seen = 0\ndef run() = try { (0 to 999).foreach(check); 0 } catch { case _: Throwable => seen += 1; 0 } finally seen += 1",
        );
        for code in ["run()", "ignoring(run); seen += 1"] {
            assert!(matches!(engine.eval::<()>(code), Err(Error::Panic(why)) if why == "too big: 500"));
        }
        assert_eq!(engine.eval::<i32>("check(1); seen").unwrap(), 0);
    }
}

#[test]
fn a_host_function_cannot_swallow_an_interrupt() {
    let engine = &mut engine();
    with_callbacks(engine);
    let interrupter = engine.interrupter();
    engine.register_fn("stop", move || interrupter.interrupt()).unwrap();
    load(engine, "s.sc", "var after = false");
    let outcome = engine.eval::<()>("ignoring { () => stop(); while true do (); 0 }; after = true");
    assert!(matches!(outcome, Err(Error::Interrupted)));
    assert!(!engine.eval::<bool>("after").unwrap());
}

#[test]
fn a_loan_holds_for_one_call() {
    let engine = &mut engine();
    let log = |caller: &mut Caller, text: String| {
        let number = *caller.lent::<u32>()?;
        caller.lent::<Vec<String>>().map(|all| all.push(format!("{number}:{text}")))
    };
    engine.register_fn("log", log).unwrap();
    with_callbacks(engine);
    let (mut lines, mut number) = (Vec::<String>::new(), 7u32);
    engine.lend(&mut lines).lend(&mut number).eval::<()>("log(\"a\"); once { () => log(\"b\"); 0 }").unwrap();
    assert_eq!(lines, ["7:a", "7:b"]);
    assert_eq!(thrown(engine.eval::<()>("log(\"c\")")).message(), Some("no `u32` is lent for this call"));
}

struct Counter {
    count: i32,
    drops: Arc<AtomicUsize>,
}

impl Drop for Counter {
    fn drop(&mut self) {
        self.drops.fetch_add(1, Relaxed);
    }
}

impl HostType for Counter {
    const NAME: &'static str = "Counter";

    fn methods(methods: &mut Methods<Self>) {
        methods
            .add("add(amount)", |this: &mut Counter, amount: i32| this.count += amount)
            .add("count", |this: &Counter| this.count)
            .add("+", |a: &Counter, b: &Counter| Counter { count: a.count + b.count, drops: a.drops.clone() })
            .add("absorb", |this: &mut Counter, other: &Counter| this.count += other.count)
            .add("update", |caller: &mut Caller, this: &mut Counter, f: Function<(i32,), i32>| {
                f.call(caller, (this.count,)).map(|count| this.count = count)
            })
            .add("toString", |this: &Counter| format!("Counter({})", this.count));
    }
}

fn with_counters(engine: &mut Engine) -> Arc<AtomicUsize> {
    let drops = Arc::new(AtomicUsize::new(0));
    let shared = drops.clone();
    engine.register_fn("Counter", move |count: i32| Counter { count, drops: shared.clone() }).unwrap();
    drops
}

#[test]
fn a_host_type_has_methods_and_is_shared_with_the_host() {
    for engine in &mut engines() {
        with_counters(engine);
        load(
            engine,
            "c.sc",
            "val c = Counter(1)\nc.add(amount = 2)\nc.update(_ * 2)\ndef isC(other: Counter) = Set(c)(other)",
        );
        assert_eq!(engine.eval::<String>("s\"${c + c} ${c.count}\"").unwrap(), "Counter(12) 6");
        let held = engine.eval::<Host<Counter>>("c").unwrap();
        held.borrow_mut(engine).unwrap().count = 9;
        assert_eq!(engine.eval::<i32>("c.count()").unwrap(), 9);
        assert!(engine.function::<_, bool>("isC").unwrap().call(engine, (held,)).unwrap());
        for aliasing in ["c.absorb(c)", "c.update(_ => c.count)"] {
            assert!(thrown(engine.eval::<()>(aliasing)).message().unwrap().contains("Counter is in use"));
        }
    }
}

#[test]
fn host_values_are_dropped_once_each_when_nothing_reaches_them() {
    for mut engine in engines() {
        let drops = with_counters(&mut engine);
        load(&mut engine, "c.sc", "val kept = (1 to 10000).map(Counter(_)).filter(_.count % 1000 == 0)");
        let held = engine.eval::<Host<Counter>>("Counter(-1)").unwrap();
        engine.collect_garbage().unwrap();
        assert_eq!(drops.load(Relaxed), 9990);
        assert_eq!(
            engine.eval::<i32>("var i = 0; while i < 20000 do { Counter(i); i += 1 }; kept.map(_.count).sum").unwrap(),
            55000
        );
        assert!(drops.load(Relaxed) > 28000, "they are dropped as the script goes");
        assert_eq!(held.borrow_mut(&mut engine).unwrap().count, -1);
        drop(engine);
        assert_eq!(drops.load(Relaxed), 30001);
    }
}

#[test]
fn a_script_that_goes_round_the_declarations_gets_only_errors() {
    let engine = &mut engine();
    with_counters(engine);
    load(
        engine,
        "c.sc",
        "import riser.runtime.HostCalls.*\nval c = Counter(5)\ndef call(n: Int, x: Any) = forWord(n, 0, 0, 0, 0, x, x, x)",
    );
    for code in
        ["call(-1, null)", "call(99, null)", "call(1, null)", "call(1, \"\")", "call(1, Array(0))", "call(1, c)"]
    {
        thrown(engine.eval::<i64>(code));
    }
    assert!(value_error(engine.eval::<Array<i32>>("null")).contains("null"));
}

#[test]
fn a_type_that_cannot_be_declared_leaves_the_engine_as_it_was() {
    struct Clash;
    impl HostType for Clash {
        const NAME: &'static str = "Clash";

        fn methods(methods: &mut Methods<Self>) {
            methods.add("toString", |_: &Clash| 1);
        }
    }
    let engine = &mut engine();
    assert!(signature_error(engine.register_fn("clash", || Clash)).contains("toString"));
    engine.register_fn("one", || 1).unwrap();
    assert_eq!(engine.eval::<i32>("one()").unwrap(), 1);
    compile_error(engine.eval::<()>("clash()"));
}

#[test]
fn the_declarations_check_a_script_without_the_host() {
    let engine = &mut engine();
    with_counters(engine);
    engine
        .register_fn("index(words)", |words: Vec<String>| words.into_iter().zip(0..).collect::<HashMap<_, i32>>())
        .unwrap();
    let declarations = engine.declarations();
    assert!(declarations.contains("def index(words: Iterable[String]): Map[String, Int] = ???\n"), "{declarations}");
    assert!(declarations.contains("  def add(amount: Int): Unit = ???\n"), "{declarations}");
    let editor = &mut crate::engine();
    load(editor, "host.scala", &declarations);
    load(
        editor,
        "use.sc",
        "def use() = try Counter(index(List(\"a\"))(\"a\")).count() catch case _: HostException => 0",
    );
}
