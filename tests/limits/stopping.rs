//! Timeouts and interrupts in Scala code.

use std::time::{Duration, Instant};

use riser::{Engine, Error, Source, Tier};

use super::support::{MB, Program, TIERS};

/// Each `endless` runs its work with small bounds first, so that it has been compiled when the real ones come.
const LOOPS: &str = r#"
def endless(work: Long => Any): Unit = { for _ <- 1 to 10 do work(3); ready(); println(work(Long.MaxValue)) }
val (xs, ys) = (Array.fill(5000)(1), Array.fill(5000)(2))

def spin(n: Long) = { var i = 0L; while i != n do i += 1; i }
def reduce(n: Long) =
  var (round, sum) = (0L, 0)
  while round < n do
    var i = 0
    val end = if n == 3 then 5000 else Int.MaxValue
    while i < end do { sum += i * i; i += 1 }
    round += 1
  sum
def bulk(n: Long) =
  var round = 0L
  while round < n do
    for i <- xs.indices do xs(i) += ys(i)
    for i <- xs.indices do ys(i) = xs(i)
    round += 1
def stride(n: Long) = { var i = 0; val step = if n == 3 then 1 else 0; while i < 5000 do { xs(i) += 1; i += step } }
def tail(n: Long): Long = if n == 0 then 0 else tail(n - 1)
def fork(depth: Long): Long = if depth == 0 then 1 else fork(depth - 1) + fork(depth - 1)

@main def plain() = endless(spin)
@main def reduction() = endless(reduce)
@main def vectors() = endless(bulk)
@main def standing() = endless(stride)
@main def tailCalls() = endless(tail)
@main def recursion() = endless(n => fork(n.min(200)))
@main def library() = endless(n => Iterator.iterate(0L)(_ + 1).map(_.toString).find(_ == n.toString))
@main def alive() = println(spin(10000) + fork(10))
"#;

#[test]
fn every_kind_of_loop_and_recursion_is_interrupted() {
    for tier in TIERS {
        let mut program = Program::in_tier(tier, LOOPS);
        for main in ["plain", "reduction", "vectors", "standing", "tailCalls", "recursion", "library"] {
            assert_eq!(program.interrupt(main), "");
            assert_eq!(program.run("alive"), "11024\n");
        }
        assert!(tier != Tier::Eager || program.engine.stats().compilations > 0);
    }
}

#[test]
fn code_that_was_compiled_before_there_was_an_interrupter_is_interrupted() {
    let mut program = Program::in_tier(Tier::Eager, LOOPS);
    (0..10).for_each(|_| assert_eq!(program.run("alive"), "11024\n"));
    assert!(program.engine.stats().compilations > 0);
    assert_eq!(program.interrupt("plain"), "");
}

#[test]
fn no_handler_sees_an_interrupt() {
    let text = r#"
def guarded(n: Long): Unit =
  try { var i = 0L; while i != n do i += 1; if n == 3 then throw Error() }
  catch case _: Throwable => if n != 3 then println("caught")
  finally while n != 3 do println("finally")
@main def stubborn() =
  for _ <- 1 to 10 do guarded(3)
  try { ready(); print("kept"); guarded(-1) } finally println("outer")
"#;
    for tier in TIERS {
        let printed = Program::in_tier(tier, text).interrupt("stubborn");
        assert!(["", "kept"].contains(&&*printed), "{printed}");
    }
}

#[test]
fn an_interrupt_between_calls_is_forgotten() {
    for tier in TIERS {
        let mut program = Program::in_tier(tier, LOOPS);
        let interrupter = program.engine.interrupter();
        interrupter.interrupt();
        assert_eq!(program.run("alive"), "11024\n");
        drop(program);
        interrupter.interrupt();
    }
}

#[test]
fn each_call_gets_the_whole_timeout_and_no_more() {
    const TIMEOUT: Duration = Duration::from_millis(100);
    for tier in TIERS {
        let mut engine = Engine::builder().tier(tier).timeout(TIMEOUT).build().unwrap();
        let source = Source::new("spin.scala", "@main def spin() = try while true do () finally while true do ()");
        // On a slow machine the load may time out too, but it gets further each time.
        while let Err(error) = engine.load_all([source.clone()]) {
            assert!(matches!(error, Error::Timeout), "{error}");
        }
        // After the long pause, the watchdog has gone to sleep.
        for pause in [Duration::ZERO, 3 * TIMEOUT] {
            std::thread::sleep(pause);
            let start = Instant::now();
            assert!(matches!(engine.run_main(None, &[""; 0]), Err(Error::Timeout)));
            assert!(start.elapsed() >= TIMEOUT);
        }
    }
}

#[test]
fn the_type_checker_is_stopped_wherever_it_is() {
    // Each of these uses up a definition's whole allowance, so together they would take hours.
    let explosion = format!("{}List(1).map(_ + 1).sum{}", "both(".repeat(40), ")".repeat(40));
    let methods: String = (0..10_000).map(|n| format!("def f{n} = {explosion}\n")).collect();
    let text = format!("def both[A](a: A) = (a, Option(a))\n{methods}");
    let mut engine = Engine::builder().build().unwrap();
    let interrupter = engine.interrupter();
    for pause in [1, 300] {
        let outcome = std::thread::scope(|scope| {
            let loading = scope.spawn(|| engine.load("slow.sc", &text));
            while !loading.is_finished() {
                std::thread::sleep(Duration::from_millis(pause));
                interrupter.interrupt();
            }
            loading.join().unwrap()
        });
        assert!(matches!(outcome, Err(Error::Interrupted)));
        assert_eq!(engine.eval::<i32>("List(1).map(_ + 1).sum").unwrap(), 2);
    }
}

#[test]
fn what_a_loop_has_stored_stays_consistent() {
    let text = r#"
object Pair { var first, second = 0L }
def count(n: Long) = { var i = 0L; while i != n do { Pair.first += 1; last(0) = Pair.first; i += 1 } }
val last = Array(0L)
@main def counting() = { for _ <- 1 to 10 do count(100); ready(); count(-1) }
@main def compare() = println(Pair.first - last(0))
"#;
    let mut program = Program::in_tier(Tier::Eager, text);
    program.interrupt("counting");
    assert!(["0\n", "1\n"].contains(&&*program.run("compare")));
}

const INITIALIZERS: &str = r#"
var obstacle: () => Unit = () => ()
def peek(): Int = Table.size
object Table:
  val size: Int = 7
  for _ <- 1 to 20 do peek()
  val rows = scala.collection.mutable.ArrayBuffer[Array[Int]]()
  obstacle()
  val name = "whole"
class Holder { lazy val value: String = { obstacle(); "lazy" } }
val holder = Holder()
def deep(n: Int): Int = deep(n + 1) + 1

@main def spinning() = obstacle = () => { ready(); while true do () }
@main def overflowing() = obstacle = () => deep(0)
@main def filling() = obstacle = () => while true do Table.rows += new Array[Int](1000)
@main def throwing() = obstacle = () => sys.error("no")
@main def clear() = obstacle = () => ()
@main def table() = println(s"${peek()} ${Table.name} ${Table.rows.size} ${new Array[Byte](4 << 20).length}")
@main def onlyPeek() = println(peek())
@main def lazily() = println(holder.value)
"#;

#[test]
fn an_initializer_that_a_limit_cuts_short_starts_again() {
    for tier in TIERS {
        let mut program = Program::new(Engine::builder().tier(tier).max_heap(8 * MB).max_stack(MB), INITIALIZERS);
        program.run("spinning");
        for main in ["table", "onlyPeek", "lazily"] {
            program.interrupt(main);
        }
        for (obstacle, error) in [("overflowing", "StackOverflowError"), ("filling", "OutOfMemoryError")] {
            program.run(obstacle);
            for main in ["table", "onlyPeek"] {
                assert!(program.try_run(main).unwrap_err().to_string().contains(error));
            }
        }
        program.run("clear");
        assert_eq!(program.run("table"), "7 whole 0 4194304\n");
        assert_eq!(program.run("lazily"), "lazy\n");
    }
}

#[test]
fn an_initializer_that_throws_has_failed_for_good() {
    for tier in TIERS {
        let mut program = Program::in_tier(tier, INITIALIZERS);
        program.run("throwing");
        assert!(program.try_run("table").is_err());
        program.run("clear");
        assert!(program.try_run("onlyPeek").unwrap_err().to_string().contains("NoClassDefFoundError"));
    }
}
