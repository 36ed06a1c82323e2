//! Sources that are far larger than people write are checked and run, and those past a limit are refused by name.
//!
//! Each runs under caps on memory and processor time. They are far above what it needs, and far below what an
//! exponential cost would.

mod common;

use std::process::Command;

use common::{Run, Script};

/// In KB of address space, and in seconds.
const CAPS: &str = "ulimit -v 3000000; ulimit -t 120";

/// `item` for each number below `count`, with that number in place of `#` and the next in place of `§`.
fn each(count: usize, item: &str, separator: &str) -> String {
    let numbered = |n: usize| item.replace('#', &n.to_string()).replace('§', &(n + 1).to_string());
    (0..count).map(numbered).collect::<Vec<_>>().join(separator)
}

fn nested(depth: usize, opener: &str, inner: &str, closer: &str) -> String {
    [opener.repeat(depth), inner.to_owned(), closer.repeat(depth)].concat()
}

fn capped(script: &Script, tier: &str) -> Run {
    let line = format!("{CAPS}; exec \"$0\" run --max-heap=128m {tier} \"$1\"");
    Run::of(Command::new("sh").args(["-c", &line, env!("CARGO_BIN_EXE_riser")]).arg(script.path()))
}

fn run(definitions: &str, value: &str) -> Run {
    capped(&Script::new(&format!("{definitions}\n@main def run(): Unit = println({value})\n")), "--tier=auto")
}

#[track_caller]
fn prints(definitions: &str, value: &str, expected: &str) {
    let run = run(definitions, value);
    assert_eq!((run.stdout.trim_end(), &*run.stderr), (expected, ""));
}

#[track_caller]
fn is_refused(definitions: &str, value: &str, reason: &str) {
    let run = run(definitions, value);
    assert_eq!(run.status, Some(1));
    assert!(run.stderr.contains(reason), "{}", run.stderr.chars().take(1000).collect::<String>());
}

#[test]
fn long_literals() {
    prints("", &format!("List({}).sum", each(10_000, "#", ", ")), "49995000");
    prints("", &format!("Map({})(\"k9999\")", each(10_000, "\"k#\" -> §", ", ")), "10000");
}

#[test]
fn long_matches() {
    let cases = each(2_000, "  case (\"s#\", y) => y + #", "\n");
    prints(&format!("def f(x: (String, Int)) = x match\n{cases}"), "f((\"s1999\", 1))", "2000");
    let kinds = format!("enum E:\n{}\n", each(2_000, "  case C#(x: Int)", "\n"));
    let all_but_one = format!("{kinds}def f(e: E) = e match\n{}", each(1_999, "  case E.C#(x) => x + #", "\n"));
    let run = run(&all_but_one, "f(E.C1998(2))");
    assert_eq!(run.stdout, "2000\n");
    assert!(run.stderr.contains("it has no case for `C1999(_)`"));
}

#[test]
fn long_chains() {
    prints("var x = 1", &each(2_000, "x", " + "), "2000");
    prints(&format!("def f(x: Int) = {} else 0", each(2_000, "if x == # then §", " else ")), "f(1999)", "2000");
}

#[test]
fn long_unions() {
    let objects = format!("trait T {{ def v: Int }}\n{}", each(2_000, "object O# extends T { def v = # }", "\n"));
    prints(&objects, &format!("List({}).map(_.v).sum", each(2_000, "O#", ", ")), "1999000");
    prints(&objects, &format!("List({}).map(_._2.v).sum", each(1_000, "(#, O#)", ", ")), "499500");
    let chain = each(2_000, "if x == # then O#", " else ");
    prints(&format!("{objects}\ndef f(x: Int) = {chain} else O0"), "f(1999).v", "1999");
    let numbers = each(2_000, "#", " | ");
    prints(&format!("def f(x: Int) = x match {{ case n @ ({numbers}) => n; case _ => 0 }}"), "f(1999)", "1999");
    prints(&format!("def f(x: {numbers}) = x + 1"), "(f(0), f(1999))", "(1,2000)");
    is_refused(&format!("def f(x: {numbers}) = x + 1"), "f(2000)", "type mismatch");
}

#[test]
fn a_deep_hierarchy() {
    let traits = each(500, "trait T§ extends T# { override def v = super.v + 1 }", "\n");
    prints(&format!("trait T0 {{ def v = 0 }}\n{traits}"), "new T500 {}.v", "500");
}

#[test]
fn many_mistakes_and_a_long_one() {
    is_refused(&each(20_000, "val v# : Int = w#", "\n"), "1", "20000 errors found");
    let name = "a".repeat(1_000_000);
    is_refused(&format!("val {name} = 1"), &format!("{name}b"), "1 error found");
}

#[test]
fn many_classes() {
    let classes = format!("trait T {{ def v: Int }}\n{}", each(5_000, "class C# extends T { def v = # }", "\n"));
    prints(&classes, &format!("List[T]({}).map(_.v).sum", each(5_000, "C#()", ", ")), "12497500");
}

#[test]
fn a_long_method() {
    let lines = each(20_000, "  val v§ = math.max(v#, #) + 1", "\n");
    prints(&format!("def f =\n  val v0 = 1\n{lines}\n  v20000"), "f", "20001");
}

#[test]
fn a_hot_method_with_thousands_of_live_values() {
    let (values, uses) = (each(4_000, "  val v# = (i + #).toString", "\n"), each(4_000, "  sum += v#.length", "\n"));
    let method = format!("def f(i: Int) =\n{values}\n  var sum = 0\n{uses}\n  sum");
    let script = Script::new(&format!("{method}\n@main def run() = print((1 to 40).map(_ => f(1000)).sum)"));
    assert_eq!(capped(&script, "--tier=eager").stdout, "640000");
}

#[test]
fn a_hot_match_whose_cases_fail_late() {
    let (kinds, cases) = (each(2_000, "  case C#", "\n"), each(2_000, "  case (E.C#, E.C#) => #", "\n"));
    let method = format!("enum E:\n{kinds}\ndef f(a: E, b: E) = (a, b) match\n{cases}\n  case _ => 0");
    let script = Script::new(&format!("{method}\n@main def run() = print(E.values.take(40).map(f(_, E.C7)).sum)"));
    assert_eq!(capped(&script, "--tier=eager").stdout, "7");
}

#[test]
fn a_huge_file_is_refused() {
    is_refused(&"\n".repeat(32 << 20), "1", "this file is larger than 32 MiB");
}

#[test]
fn deep_nesting_is_refused() {
    is_refused("", &nested(1_000, "(", "1", ")"), "nested too deeply");
    is_refused("", &each(6_000, "1", " + "), "more than 5000 links");
    let chain = |length| format!("{}\ndef f{length} = 0", each(length, "def f# = f§ + 1", "\n"));
    prints(&chain(2_000), "f0", "2000");
    is_refused(&chain(10_000), "f0", "a chain of more than 12000 definitions");
}

#[test]
fn types_that_explode_are_refused() {
    let aliases = format!("type T0[A] = (A, A)\n{}", each(30, "type T§[A] = T#[T#[A]]", "\n"));
    is_refused(&aliases, "1", "is nested more than 1000 deep");
    let methods = format!("def f0[A](a: A) = Option(a)\n{}", each(30, "def f§[A](a: A) = f#(f#(a))", "\n"));
    is_refused(&methods, "1", "is nested more than 1000 deep");
    is_refused("def both[A](a: A) = (a, Option(a))", &nested(40, "both(", "1", ")"), "takes too much work");
}

#[test]
fn expansions_that_explode_are_refused() {
    let doubling = "inline def f(inline n: Int): Int = inline if n == 0 then 1 else f(n - 1) + f(n - 1)";
    prints(doubling, "f(12)", "4096");
    is_refused(doubling, "f(30)", "takes too much work");
}

#[test]
fn searches_that_explode_are_refused() {
    let lists = |depth| format!("summon[S[{}]].n", nested(depth, "List[", "Int", "]"));
    let counting = "class S[A](val n: Int)\ngiven a[A](using s: S[A]): S[List[A]] = S(s.n + 1)\n";
    prints(&format!("{counting}given S[Int] = S(0)"), &lists(100), "100");
    is_refused(&format!("{counting}given S[Int] = S(0)"), &lists(150), "after 128 givens");
    is_refused(&format!("{counting}given b[A](using S[A]): S[List[A]] = S(0)"), &lists(40), "takes too much work");
}

#[test]
fn nested_calls_that_pass_over_a_member() {
    let past_own = "val v = Vector(0)\nextension (v: Vector[Int]) def apply(at: String) = at";
    prints(past_own, &nested(40, "v(", "\"a\"", ")"), "a");
    let far = "object Far { extension (n: Int) def f(text: String) = text }\nimport Far.*";
    prints(&format!("{far}\nextension (n: Int) def f(other: Int) = n"), &nested(40, "1.f(", "\"a\"", ")"), "a");
    let converted =
        "class N(val n: Int) { def ~(other: N) = N(n + other.n) }\nobject N { given Conversion[Int, N] = N(_) }";
    prints(converted, &format!("{}.n", nested(40, "(1 ~ ", "N(0)", ")")), "40");
}

#[test]
fn an_apply_that_never_takes_its_arguments_is_refused() {
    is_refused("class A { def apply: A = this }", "A()(1)", "a chain of more than 12000");
}
