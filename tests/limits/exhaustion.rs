//! Running out of stack and heap, and failures of the compiler.

use std::collections::BTreeSet;

use riser::tooling::fail_allocation;
use riser::{Engine, Error, Generics, Stress, Tier};

use super::support::{MB, Program, TIERS};
use crate::common::Script;

const RECURSION: &str = r#"
import java.lang.StackOverflowError
def depth(n: Int): Int = if n == 0 then 0 else depth(n - 1) + 1
var reached = 0
def dive(): Int = { reached += 1; dive() + 1 }
def overflows(work: => Any) = try { work; "returned" } catch case _: StackOverflowError => "overflowed"
case class Link(next: Any)
class Loop extends Exception { override def getMessage: String = toString + "!" }
def guarded(n: Int): Int = try guarded(n + 1) + 1 finally reached += 1
def nest[A](a: A): Int = nest((a, 1)) + 1

@main def plain() = println(depth(100000))
@main def measure() = { reached = 0; overflows(dive()); println(reached) }
@main def endless() =
  def chain = (1 to 100000).foldLeft(Link(null))((next, _) => Link(next))
  lazy val self: Int = self + 1
  def sorted(n: Int): Int = List(2, 1).sortBy(_ + sorted(n + 1)).head
  val kinds = List(
    overflows(dive()), overflows(chain.toString), overflows(chain.hashCode), overflows(chain == chain),
    overflows(s"${Loop()}"), overflows(self), overflows(sorted(0)), overflows(guarded(0)), overflows(nest(1)),
    overflows { def again(): String = "a".r.replaceAllIn("a", _ => again()); again() })
  println(kinds.distinct)
@main def uncaught() = { print("before"); dive() }
"#;

#[test]
fn plain_recursion_reaches_a_hundred_thousand_frames() {
    for tier in TIERS {
        assert_eq!(Program::in_tier(tier, RECURSION).run("plain"), "100000\n");
    }
    let stressed = Engine::builder().tier(Tier::Eager).stress(Stress::Deopt);
    assert_eq!(Program::new(stressed, RECURSION).run("plain"), "100000\n");
}

#[test]
fn the_command_reaches_them_too_and_loses_no_output_when_it_runs_out() {
    let (recursion, allocation) = (Script::new(RECURSION), Script::new(ALLOCATION));
    for tier in ["--tier=interp", "--tier=auto", "--tier=eager"] {
        assert_eq!(recursion.run(&[tier, "--main=plain"]).stdout, "100000\n");
        for (script, error) in [(&recursion, "StackOverflowError"), (&allocation, "OutOfMemoryError")] {
            let run = script.run(&[tier, "--main=uncaught", "--max-heap=4m"]);
            assert_eq!((run.status, &*run.stdout), (Some(1), "before"));
            assert!(run.stderr.contains(error), "{}", run.stderr);
        }
    }
}

#[test]
fn endless_recursion_can_be_caught() {
    for tier in TIERS {
        let mut program = Program::new(Engine::builder().tier(tier).max_stack(MB / 4), RECURSION);
        assert_eq!(program.run("endless"), "List(overflowed)\n");
        assert!(program.try_run("uncaught").unwrap_err().to_string().contains("java.lang.StackOverflowError"));
        assert_eq!(program.printed(), "before");
    }
}

#[test]
fn the_text_of_deep_data_overflows_before_it_takes_minutes() {
    let text = r#"
case class Link(next: Any)
class Own(next: Any) { override def toString = "λ(" + next.toString + ")" }
def length(depth: Int, wrap: Any => Any) =
  try Iterator.iterate[Any](0)(wrap).drop(depth).next().toString.length catch case _: StackOverflowError => -1
@main def texts() = for wrap <- List[Any => Any](Link(_), Own(_), List(_)) do print((length(15000, wrap), length(200000, wrap)))
"#;
    for tier in TIERS {
        assert_eq!(Program::in_tier(tier, text).run("texts"), "(90001,-1)(45001,-1)(90001,-1)");
    }
}

#[test]
fn types_that_grow_without_end_overflow() {
    let text = r#"
class Level[A] { def next: Level[?] = Level[Level[A]]() }
@main def climb() =
  var level: Level[?] = Level[Int]()
  var count = 0
  try while true do { level = level.next; count += 1 } catch case _: StackOverflowError => print(count > 10000)
  print(List(Some(1.5)).flatten)
"#;
    for tier in TIERS {
        let mut program = Program::new(Engine::builder().tier(tier).max_heap(4 * MB), text);
        assert_eq!(program.run("climb"), "trueList(1.5)");
    }
}

#[test]
fn the_size_of_the_stack_bounds_the_depth() {
    for tier in TIERS {
        for bytes in [MB / 16, 4 * MB] {
            let mut program = Program::new(Engine::builder().tier(tier).max_stack(bytes), RECURSION);
            let frames: usize = program.run("measure").trim().parse().unwrap();
            // Compiled code may inline a few calls into one frame, which takes at least two words.
            assert!((bytes / 1024..bytes / 2).contains(&frames), "{frames} frames in {bytes} bytes, in {tier:?}");
        }
    }
}

const ALLOCATION: &str = r#"
import java.lang.OutOfMemoryError
import scala.collection.mutable
def runsOut(work: => Any) = try { work; "returned" } catch case _: OutOfMemoryError => "ran out"
var kept = List.empty[Any]

@main def growing() = println(List(
  runsOut { var all = List.empty[Array[Int]]; while true do all ::= Array(1, 2) },
  runsOut { val all = mutable.ArrayBuffer[Long](); while true do all += 1 },
  runsOut { var text = "é"; while true do text += text },
  runsOut { var text = "λ"; while true do text = s"$text$text$text" },
  runsOut { val text = StringBuilder(); while true do text ++= "0123456789" },
).distinct)
@main def huge() = println(List(
  runsOut(new Array[Long](Int.MaxValue)), runsOut(new Array[String](100000000)), runsOut("ab" * 1000000000),
  runsOut("λ".repeat(1000000000)), runsOut("ab".repeat(Int.MaxValue)), runsOut("%1000000000d".format(1)),
  runsOut("%.1000000000f".format(1.0)), runsOut(("a" * 100000).replace("a", "b" * 100000)),
).distinct)
@main def uncaught() = { print("before"); var all = List.empty[Any]; while true do all ::= all }
@main def stubborn() = while true do try { while true do kept ::= kept } catch case _: OutOfMemoryError => ()
@main def linking() = println(runsOut { var all = List.empty[Long]; while true do all ::= 1L })
var caught = 0
def climb(n: Int): Unit = if n > 0 then
  climb(n - 1)
  try kept ::= n catch case _: OutOfMemoryError => { kept = Nil; caught += 1 }
@main def returning() = { while caught < 3 do climb(50000); println("caught") }
@main def release() = kept = Nil
@main def alive() = println(Array.fill(1000)(new Array[Byte](1000)).length)
"#;

#[test]
fn endless_or_huge_allocation_can_be_caught() {
    for tier in TIERS {
        let mut program = Program::new(Engine::builder().tier(tier).max_heap(4 * MB), ALLOCATION);
        assert_eq!(program.run("growing"), "List(ran out)\n");
        assert_eq!(program.run("huge"), "List(ran out)\n");
        assert!(program.try_run("uncaught").unwrap_err().to_string().contains("java.lang.OutOfMemoryError"));
        assert_eq!(program.printed(), "before");
        assert_eq!(program.run("alive"), "1000\n");
    }
}

/// The frames were in compiled code before memory ran short, and are in no loop.
#[test]
fn each_frame_of_a_recursion_catches_its_own_error() {
    for tier in TIERS {
        let mut program = Program::new(Engine::builder().tier(tier).max_heap(4 * MB), ALLOCATION);
        assert_eq!(program.run("returning"), "caught\n");
    }
}

/// How far past the limit the first collection to notice finds the program depends on the limit.
#[test]
fn the_error_can_be_caught_at_any_limit() {
    for (megabytes, tier) in (5..=24).zip(TIERS.into_iter().cycle()) {
        let mut program = Program::new(Engine::builder().tier(tier).max_heap(megabytes * MB), ALLOCATION);
        assert_eq!(program.run("linking"), "ran out\n", "{megabytes} MB");
    }
}

#[test]
fn a_script_that_catches_the_error_and_keeps_growing_is_ended() {
    for tier in TIERS {
        let mut program = Program::new(Engine::builder().tier(tier).max_heap(2 * MB), ALLOCATION);
        program.run("release");
        assert!(matches!(program.try_run("stubborn"), Err(Error::Unrunnable(_))));
        program.run("release");
        assert_eq!(program.run("alive"), "1000\n");
    }
}

#[test]
fn a_deep_stack_that_deoptimizes_frame_after_frame_stays_in_a_small_heap() {
    let text = r#"
final class Wide(val a: Long, val b: Long, val c: Long, val d: Long, val e: Long, val f: Long, val g: Long)
var surprise = false
def down(n: Int, turn: Boolean): Long =
  if n == 0 then { surprise = turn; 0 }
  else
    val below = down(n - 1, turn)
    val (x, y) = (Wide(n, 1, 2, 3, 4, 5, 6), Wide(below, 1, 2, 3, 4, 5, 6))
    if surprise then x.b + y.a else x.c + y.a
@main def deep() = { for _ <- 1 to 20 do down(10, false); println(down(600000, true)) }
"#;
    let mut program = Program::new(Engine::builder().tier(Tier::Eager).max_heap(MB / 4), text);
    assert_eq!(program.run("deep"), "600000\n");
    assert!(program.engine.stats().deopts > 100_000);
}

#[test]
fn any_one_allocation_may_fail() {
    let text = r#"
case class Point(x: Int, y: Long)
var (entered, left) = (0, 0)
def step(i: Int): Int =
  val (point, pair) = (Point(i, i), Array(i, 1))
  if i % 7 == 6 then point.toString.length + pair.sum else point.x + List[Any](i, 1.5).length
def work(): Int =
  var total = 0
  entered += 1
  try { for i <- 0 until 16 do total += step(i); total + new Array[Byte](2000000).length + (BigInt(1) << 70).bitLength }
  finally left += 1
@main def attempt() =
  val outcome = try work().toString catch case _: java.lang.OutOfMemoryError => "caught"
  print(if entered == left then outcome else "a finally was skipped")
"#;
    for generics in [Generics::Erased, Generics::Reified] {
        for (tier, deoptimizes) in [(Tier::Interp, false), (Tier::Eager, false), (Tier::Eager, true)] {
            let builder = Engine::builder().generics(generics).tier(tier);
            let mut program = Program::new(if deoptimizes { builder.stress(Stress::Deopt) } else { builder }, text);
            let (whole, mut outcomes) = (program.run("attempt"), BTreeSet::new());
            for point in 0.. {
                fail_allocation(&mut program.engine, Some(point));
                let result = program.try_run("attempt");
                if fail_allocation(&mut program.engine, None).is_some() {
                    assert!(point > 20, "only {point} allocations were counted");
                    break;
                }
                assert!(result.as_ref().err().is_none_or(|error| error.to_string().contains("OutOfMemoryError")));
                outcomes.insert(program.printed());
                assert_eq!(program.run("attempt"), whole, "after a failure at {point}");
            }
            // A failure outside the `try` prints nothing, and one that compiled code makes good is not seen.
            outcomes.retain(|outcome| !outcome.is_empty() && *outcome != whole);
            assert_eq!(outcomes, BTreeSet::from(["caught".to_owned()]), "in {generics:?}, {tier:?}");
            assert!(!deoptimizes || program.engine.stats().deopts > 0);
        }
    }
}

#[test]
#[cfg(all(debug_assertions, target_arch = "x86_64"))]
fn a_panic_in_the_compiler_leaves_the_method_interpreted() {
    let script = Script::new("def twice(n: Int) = n * 2\n@main def sum() = println((1 to 100).map(twice).sum)");
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_riser"));
    command.env("RISER_JIT", "panic").args(["run", "--tier=eager", "--stats=json"]).arg(script.path());
    let output = command.output().unwrap();
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(0), &b"10100\n"[..]));
    let errors = String::from_utf8(output.stderr).unwrap();
    let counters: serde_json::Value = serde_json::from_str(errors.lines().last().unwrap()).unwrap();
    assert!(counters["compilations"] == 0 && counters["compiler_failures"].as_u64() > Some(0), "{counters}");
}
