//! Running out of heap.

use std::collections::BTreeSet;

use riser::tooling::fail_allocation;
use riser::{Engine, Error, Generics, Stress, Tier};

use super::support::{MB, Program, TIER_FLAGS, TIERS};
use crate::common::Script;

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
fn the_command_loses_no_output_when_it_runs_out() {
    for tier in TIER_FLAGS {
        let run = Script::new(ALLOCATION).run(&[tier, "--main=uncaught", "--max-heap=4m"]);
        assert_eq!((run.status, &*run.stdout), (Some(1), "before"));
        assert!(run.stderr.contains("OutOfMemoryError"), "{}", run.stderr);
    }
}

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
fn an_object_with_more_fields_than_a_small_heap_can_make_runs_out() {
    let fields: String = (0..17_000).map(|n| format!("  var v{n} = 0L\n")).collect();
    let script = Script::new(&format!("class Wide:\n{fields}@main def run() = print(Wide().v7)"));
    assert!(script.run(&["--max-heap=1m", "--timeout=60"]).stderr.contains("OutOfMemoryError"));
    assert_eq!(script.run(&["--max-heap=8m"]).stdout, "0");
}
