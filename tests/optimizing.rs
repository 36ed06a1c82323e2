//! What the compiler makes of calls, classes and matches, as its listings and traces show it. That the results are
//! right is up to `tests/programs/jit`.

mod common;

use std::process::Command;

use common::{Run, Script};
use riser::{Engine, Tier};

/// What a script reports with these flags, when all is compiled at once.
fn report(text: &str, flags: &[&str], printed: &str) -> String {
    let lines: Vec<_> = text.lines().map(str::trim_start).collect();
    let run = Script::new(&lines.join("\n")).run(&[&["--tier=eager"], flags].concat());
    assert_eq!(run.stdout, printed, "{}", run.stderr);
    run.stderr
}

/// The last optimized graph of the method `subject`, which `call` runs for each `i` up to 300.
fn graph(definitions: &str, call: &str, sum: &str) -> String {
    let text = format!("{definitions}\n@main def run = print((1 to 300).map(i => ({call}).toLong).sum)");
    let listings = report(&text, &["--dump=ssa", "--filter=subject"], sum);
    listings.rsplit_once("== ssa after optimization of subject\n").expect("it was not compiled").1.to_owned()
}

fn nodes(definitions: &str, call: &str, printed: &str) -> String {
    report(&format!("{definitions}\n@main def run = print({call})"), &["--dump=nodes", "--filter=subject"], printed)
}

#[test]
fn a_class_with_one_shape_needs_no_guard() {
    let subject = "class Base { def f(n: Int) = n + 1 }
                   class Other extends Base { override def f(n: Int) = 0 }
                   @noinline def subject(base: Base, n: Int) = base.f(n)";
    assert!(!graph(subject, "subject(Base(), i)", "45450").contains("TagOf"));
    assert!(graph(subject, "{ Other(); subject(Base(), i) }", "45450").contains("TagOf"));
}

#[test]
fn a_method_that_nothing_overrides_is_inlined_for_any_number_of_shapes() {
    let subject = |last: &str| {
        let all = format!("Array[Base]({}new Base {{ {last} }})", "new Base {}, ".repeat(19));
        let definitions = format!(
            "trait Base {{ def f(n: Int) = n + 1 }}\nval all = {all}\n@noinline def subject(b: Base, n: Int) = b.f(n)"
        );
        graph(&definitions, "subject(all(i % 19), i)", "45450")
    };
    let direct = subject("");
    assert!(!direct.contains("TagOf") && !direct.contains("Call"), "{direct}");
    assert!(subject("override def f(n: Int) = 0").contains("TagOf"));
}

#[test]
fn assumptions_are_rechecked_only_after_a_call() {
    let subject = |between: &str| {
        let definitions = format!(
            "class Base {{ def f(n: Int) = n + 1 }}\n@noinline def other() = ()
             @noinline def subject(a: Base, b: Base, c: Base) = {{ a.f(0); {between}; b.f(0) + c.f(0) }}"
        );
        graph(&definitions, "subject(Base(), Base(), Base())", "600").matches("Recheck").count()
    };
    assert_eq!([subject("()"), subject("other()")], [0, 1]);
}

#[test]
fn a_new_class_drops_only_the_code_that_it_proves_wrong() {
    let dropped = |late: &str| {
        let text = format!(
            "class Shape {{ def area = 1; def sides = 2 }}
             class Square extends Shape
             class Clock {{ def time = 3 }}
             class Unused extends Clock {{ override def time = 0 }}
             @noinline def useArea(shape: Shape) = shape.area
             @noinline def useSides(shape: Shape) = shape.sides
             @noinline def useTime(clock: Clock) = clock.time
             @noinline def late(): Any = {late}
             val (shapes, clock) = (Array(Shape(), Square()), Clock())
             def work() = (1 to 100).map(i => useArea(shapes(i % 2)) + useSides(shapes(i % 2)) + useTime(clock)).sum
             @main def run = {{ work(); late(); print(work()) }}"
        );
        let trace = report(&text, &["--trace=deopt", "--filter=use"], "600");
        let is_dropped = |name| trace.lines().any(|line| line.contains(name) && line.contains("its first object"));
        ["useArea", "useSides", "useTime"].map(is_dropped)
    };
    assert_eq!(dropped("classOf[Unused].getName"), [false, false, false]);
    assert_eq!(dropped("new Shape {}"), [false, false, false]);
    assert_eq!(dropped("new Square { override def sides = 4 }"), [false, true, false]);
    assert_eq!(dropped("Unused()"), [false, false, true]);
}

#[test]
fn a_class_that_is_loaded_later_drops_code_only_once_it_has_an_object() {
    let mut engine = Engine::builder().tier(Tier::Eager).build().unwrap();
    let first =
        "class Shape { def area = 1 }\nclass Clock { def time = 3 }\nvar shape = Shape()\nval clock = Array(Clock())
def area(): Int = shape.area\ndef time(): Int = clock(0).time";
    engine.load("first", first).unwrap();
    let [area, time] = ["area", "time"].map(|name| engine.function::<(), i32>(name).unwrap());
    let run = |engine: &mut Engine, function: &riser::Function<(), i32>| {
        let before = engine.stats().compilations;
        let results: Vec<_> = (0..50).map(|_| function.call(engine, ()).unwrap()).collect();
        assert!(results.iter().all(|&result| result == results[0]));
        (results[0], engine.stats().compilations > before)
    };
    assert_eq!([run(&mut engine, &area), run(&mut engine, &time)], [(1, true), (3, true)]);
    engine.load("second", "class Square extends Shape { override def area = 4 }").unwrap();
    assert_eq!([run(&mut engine, &area), run(&mut engine, &time)], [(1, false), (3, false)]);
    engine.eval::<()>("shape = Square()").unwrap();
    assert_eq!([run(&mut engine, &area), run(&mut engine, &time)], [(4, true), (3, false)]);
}

#[test]
fn only_a_small_tuple_that_is_new_comes_back_in_registers() {
    let bytes = |result: &str| {
        let text = format!(
            "var kept: Any = null
             def keep[T](value: T): T = {{ kept = value; value }}
             @noinline def make(i: Int) = {result}
             @main def run = {{ var (i, sum) = (0, 0L); while i < 200000 do {{ sum += make(i)._1; i += 1 }}; print(sum) }}"
        );
        let counters = report(&text, &["--stats=json"], "19999900000");
        serde_json::from_str::<serde_json::Value>(&counters).unwrap()["allocated_bytes"].as_u64().unwrap() / 200_000
    };
    assert_eq!([bytes("(i, 1.5)"), bytes("(i, \"text\", 2L)")], [0, 0]);
    assert!(bytes("(i, i, i, i)") >= 16 && bytes("keep((i, 1.5))") >= 16);
}

#[test]
fn the_quick_way_through_a_large_method_is_inlined_unless_it_writes_first() {
    let has_its_result = |first: &str| {
        let rest = "m = m * 31 + n; ".repeat(400);
        let definitions = format!(
            "var count = 0
             def large(n: Int): Int = {{ {first}; if n % 2 == 0 then 12345 else {{ var m = n; {rest}m & 0 }} }}
             @noinline def subject(n: Int) = large(n)"
        );
        graph(&definitions, "subject(i)", "1851750").contains("12345")
    };
    assert!(has_its_result("()") && !has_its_result("count += 1"));
}

#[test]
fn a_long_match_on_an_enum_is_one_switch() {
    let has_switch = |count: usize, sum| {
        let names: Vec<_> = (0..count).map(|n| format!("V{n}")).collect();
        let cases: String = (0..count).map(|n| format!("case Value.V{n} => {}; ", n * n)).collect();
        let definitions = format!(
            "enum Value {{ case {} }}\n@noinline def subject(value: Value) = value match {{ {cases} }}",
            names.join(", ")
        );
        graph(&definitions, &format!("subject(Value.fromOrdinal(i % {count}))"), sum).contains("Switch")
    };
    assert!(has_switch(10, "8550") && !has_switch(3, "500"));
}

#[test]
fn many_strings_are_chosen_among_by_their_hash() {
    let hashes = |count| {
        let cases: String = (0..count).map(|n| format!("case \"w{n}\" => {n}; ")).collect();
        nodes(&format!("def subject(word: String) = word match {{ {cases} }}"), "subject(\"w2\")", "2")
            .contains("switch")
    };
    assert!(hashes(8) && !hashes(7));
}

#[test]
fn cases_share_the_tests_of_their_parts_unless_a_guard_could_change_them() {
    let listing = |field: &str| {
        let definitions = format!(
            "case class Op({field} sign: Char, n: Int)
             case class Other(n: Int)
             def subject(term: Any) = term match {{ case Op('+', 0) => 1; case Other(_) => 2; case Op('-', _) => 3; \
             case Op('+', n) if n > 5 => 4; case Op('*' | '/', _) => 5 }}"
        );
        let nodes = nodes(&definitions, "subject(Op('+', 6))", "4");
        ["switch", "sign"].map(|word| nodes.matches(word).count())
    };
    assert_eq!([listing("val"), listing("var")], [[1, 1], [0, 4]]);
}

#[test]
fn a_copy_between_arrays_of_one_shape_needs_no_native() {
    let is_inline = |target: &str| {
        let subject = "@noinline def subject(a: AnyRef, b: AnyRef) = { System.arraycopy(a, 0, b, 1, 1); 1 }";
        graph(subject, &format!("subject(Array(\"a\"), new Array[{target}](2))"), "300").contains("CopyElements")
    };
    assert!(is_inline("String") && !is_inline("AnyRef"));
}

#[test]
fn narrow_and_downward_loops_use_vectors_unless_they_cross_themselves() {
    const PROGRAM: &str = "tests/programs/jit/narrow-and-downward-loops";
    let mut command = Command::new(env!("CARGO_BIN_EXE_riser"));
    // The eager tier would compile a loop before its profile showed it to be long.
    command.env("RISER_JIT", "patient").args(["run", "--tier=eager", "--dump=ssa", "--filter=Main."]);
    let run = Run::of(command.arg(format!("{PROGRAM}.scala")));
    assert_eq!(run.stdout, std::fs::read_to_string(format!("{PROGRAM}.out")).unwrap());
    let has = |method: &str, text: &str| {
        let title = format!("Main.{method}");
        let mut listings = run.stderr.split("\n== ssa after optimization of ").filter(|it| it.starts_with(&title));
        listings.any(|listing| listing.contains(text))
    };
    for method in ["bytes", "shorts", "chars", "cut", "sums", "fillDown", "knapsack", "halve", "bytesDown", "sumDown"] {
        assert!(has(method, "Vector"), "{method}");
    }
    assert!(has("shift", "CopyElements"));
    assert!(has("mirror", "LoadElement") && !has("mirror", "Vector"));
}

#[test]
fn two_shifts_are_a_rotation_only_if_they_add_up() {
    let rotates = |distance: u32, sum| {
        let text = format!(
            "@noinline def subject(n: Int) = (n << 5) | (n >>> {distance})
             @main def run = print((1 to 9).map(subject).sum)"
        );
        report(&text, &["--dump=clif", "--filter=subject"], sum).contains("rotl")
    };
    assert!(rotates(27, "1440") && !rotates(26, "1440"));
}

#[test]
fn only_a_small_method_is_inlined_into_its_own_loop() {
    let copies = |more: usize| {
        let rest = "sum = sum * 31 + n; ".repeat(more);
        let subject = format!(
            "def subject(n: Int, start: Int): Int = if n == 0 then start else \
             {{ var sum = subject(n / 2, start) ^ 12345; {rest}subject(n - 1, sum) }}"
        );
        graph(&subject, "subject(4, 0) * 0", "0").matches("12345").count()
    };
    assert!(copies(0) > copies(30));
}
