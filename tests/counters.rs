//! What the engine does, as its counters show it: boxing, specializing, compiling and deoptimizing.

mod common;

use std::path::Path;

use common::{Run, Script};

const GENERIC_WORKLOADS: [&str; 9] = [
    "arraycopy",
    "arraydeque",
    "checksum",
    "growbuffer",
    "hashmap",
    "insertionsort",
    "linkedlist",
    "quicksort",
    "stddev",
];

fn workload(name: &str, flags: &[&str]) -> Run {
    Run::program(Path::new(&format!("benches/workloads/generic/{name}.scala")), flags)
}

#[test]
fn generic_workloads_make_almost_no_boxes() {
    for name in GENERIC_WORKLOADS {
        let boxes = workload(name, &["--tier=interp"]).counter("boxes");
        assert!(boxes < 100, "{name} made {boxes} boxes");
    }
}

#[test]
fn only_erased_boxes_and_only_copying_modes_copy() {
    let counters = |mode| {
        let run = workload("hashmap", &["--tier=interp", mode]);
        (run.counter("boxes") > 100, run.counter("specializations") > 0)
    };
    let modes = ["--generics=erased", "--generics=shared", "--generics=cloned", "--generics=reified"];
    assert_eq!(modes.map(counters), [(true, false), (false, false), (false, true), (false, true)]);
}

#[test]
fn the_collections_hold_no_boxes() {
    let script = Script::new(
        "@main def run =
           val list = List.range(0, 1000).map(_ * 2).filter(_ % 3 != 0)
           val vector = list.toVector.map(_ * 0.5) :+ 1.0
           val map = list.map(n => (n, n + 1)).toMap
           val options = list.map(n => Option(n.toLong)).map(_.getOrElse(0L))
           val add: Int => Int = _ + 1
           println(vector.sum.toLong + list.map(map).map(add).sum + options.sum)",
    );
    let run = script.run(&["--tier=interp", "--stats=json"]);
    assert_eq!(run.stdout, "1664668\n");
    assert!(run.counter("boxes") < 10, "{}", run.stderr);
}

#[test]
fn polymorphic_recursion_makes_a_bounded_number_of_copies() {
    let script = Script::new(
        "def nest[A](n: Int, a: A): Int = if n == 0 then 0 else 1 + nest(n - 1, (a, a))
         @main def run(depth: Int) = print(nest(depth, 1.5))",
    );
    let copies = |depth| {
        let run = script.run(&["--stats=json", "--", depth]);
        assert_eq!(run.stdout, depth);
        run.counter("specializations")
    };
    assert!(copies("2") < copies("100"));
    assert_eq!(copies("100"), copies("3000"));
}

#[test]
fn a_hot_loop_is_entered_on_the_stack_and_left_when_it_changes() {
    let script = Script::new(
        "@main def run =
           var (i, sum) = (0, 0L)
           while i < 1000000 do
             sum += (if i == 900000 then -sum else i.toLong)
             i += 1
           print(sum)",
    );
    let run = script.run(&["--tier=eager", "--stats=json"]);
    assert_eq!(run.stdout, "94999050000");
    for name in ["compilations", "osr_entries", "deopts", "code_bytes"] {
        assert!(run.counter(name) > 0, "no {name} in {}", run.stderr);
    }
}

#[test]
fn recompilation_settles() {
    // Each phase brings a receiver and a branch that the last compilation has not seen.
    let classes: String =
        (0..40).map(|n| format!("class S{n} extends Step {{ def apply(x: Int) = x + {n} }}\n")).collect();
    let steps = (0..40).map(|n| format!("S{n}()")).collect::<Vec<_>>().join(", ");
    let script = Script::new(&format!(
        "trait Step {{ def apply(x: Int): Int }}\n{classes}\
         @noinline def use(step: Step, phase: Int, x: Int): Int = if phase == x then -step(x) else step(x)\n\
         @main def run(rounds: Int) =
           val steps = Array[Step]({steps})
           var sum = 0L
           for _ <- 1 to rounds; phase <- steps.indices; x <- 20 until 2000 do sum += use(steps(phase), phase, x)
           print(sum / rounds)"
    ));
    let counters = |rounds| {
        let run = script.run(&["--tier=eager", "--stats=json", "--", rounds]);
        assert_eq!(run.stdout, "81494440");
        (run.counter("compilations"), run.counter("deopts"))
    };
    let settled = counters("100");
    assert!(settled.1 > 0);
    assert_eq!(counters("400"), settled);
}

#[test]
fn the_stress_modes_do_stress() {
    let counter = |flag, name| workload("linkedlist", &["--tier=eager", flag]).counter(name);
    assert!(counter("--stress=gc", "collections") > 5 * counter("--generics=reified", "collections"));
    assert!(counter("--stress=deopt", "deopts") > counter("--generics=reified", "deopts"));
}
