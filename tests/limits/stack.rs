//! Running out of stack.

use riser::{Engine, Stress, Tier};

use super::support::{MB, Program, TIER_FLAGS, TIERS};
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
    overflows(java.util.Arrays.deepToString((1 to 100000).foldLeft(Array[AnyRef]())((next, _) => Array[AnyRef](next)))),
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
    let script = Script::new(RECURSION);
    for tier in TIER_FLAGS {
        assert_eq!(script.run(&[tier, "--main=plain"]).stdout, "100000\n");
        let run = script.run(&[tier, "--main=uncaught", "--max-heap=4m"]);
        assert_eq!((run.status, &*run.stdout), (Some(1), "before"));
        assert!(run.stderr.contains("StackOverflowError"), "{}", run.stderr);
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
