//! What the compiler inlines and splits, as the counters show it. An object vanishes only if its uses are inlined.

mod common;

use common::Script;

const ROUNDS: u64 = 200_000;

/// Gives `foreach` and `map` more closures than a call site keeps apart.
const CROWD: &str = "def crowd(): Unit =
                       val all = List[Int => Int](_ + 1, _ + 2, _ + 3, _ + 4, _ + 5, _ + 6, _ + 7, _ + 8)
                       for f <- all do { (0 until 3).foreach(n => f(n)); (0 until 3).foreach(f); Option(1).map(f) }\n";

/// The bytes allocated for each call of `step(i: Int): Long`, whose results must add up to `sum`.
fn bytes_per_step(definitions: &str, sum: &str) -> u64 {
    let script = Script::new(&format!(
        "{definitions}\n{CROWD}\
         @main def run =
           crowd()
           var (i, sum) = (0, 0L)
           while i < {ROUNDS} do {{ sum += step(i); i += 1 }}
           print(sum)"
    ));
    let run = script.run(&["--tier=eager", "--stats=json"]);
    assert_eq!(run.stdout, sum, "{}", run.stderr);
    run.counter("allocated_bytes") / ROUNDS
}

#[test]
fn a_closure_is_inlined_through_a_megamorphic_method() {
    let step =
        "def step(i: Int): Long = { var t = 0L; for k <- 0 until 4 do t += i + k; t + Option(i).map(_ + i).get }";
    assert_eq!(bytes_per_step(step, "120000600000"), 0);
}

#[test]
fn a_given_is_inlined_through_an_adapter() {
    let step = "trait Sum[-A] { def of(a: A): Long }
                given Sum[Any] with { def of(a: Any): Long = a.asInstanceOf[Int] }
                def total[A](a: A)(using sum: Sum[A]): Long = sum.of(a)
                def step(i: Int): Long = total(i)";
    assert_eq!(bytes_per_step(&step.replace("\n                ", "\n"), "19999900000"), 0);
}

#[test]
fn noinline_is_honoured() {
    let step = |mark| format!("{mark} def some(i: Long) = Some(i)\ndef step(i: Int): Long = some(i).get + some(1).get");
    assert_eq!(bytes_per_step(&step(""), "20000100000"), 0);
    assert!(bytes_per_step(&step("@noinline"), "20000100000") >= 32);
}

#[test]
fn a_method_that_runs_once_gets_a_loop_for_each_closure() {
    let entries = |iterations: u32| {
        let loops: String = (1..=9).map(|n| format!("  for i <- 0 until {iterations} do sum += {n}\n")).collect();
        let script = Script::new(&format!("@main def run =\n  var sum = 0L\n{loops}  print(sum)"));
        let run = script.run(&["--tier=eager", "--stats=json"]);
        assert_eq!(run.stdout, (45 * iterations).to_string());
        run.counter("osr_entries")
    };
    assert!(entries(10_000) >= 9);
    assert!(entries(8) < 4);
}
