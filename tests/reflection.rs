//! That exact types cost nothing when hot, as counters and the compiler's output show, and that they can come late.
//! What they mean is tested by the programs in `tests/programs/reflect`.

mod common;

use std::io::Write;
use std::process::{Command, Stdio};

use common::Script;
use riser::{Engine, Generics, Tier};

const KEEPING_TYPES: [&str; 3] = ["--generics=shared", "--generics=cloned", "--generics=reified"];

/// The last dump whose heading is this, without the heading.
fn dumped(script: &Script, flags: &[&str], heading: &str) -> String {
    let run = script.run(&[&["--tier=eager", "--dump=nodes,ssa"], flags].concat());
    let found = run.stderr.rsplit_once(&format!("== {heading}\n")).unwrap_or_else(|| panic!("no {heading}")).1;
    found.split("\n\n").next().unwrap().trim_end().to_owned()
}

fn optimized(script: &Script, method: &str) -> String {
    dumped(script, &[], &format!("ssa after optimization of {method}"))
}

/// The boxes that a program makes in the interpreter for 1,000 rounds, beyond those that it makes for one.
fn boxes(script: &Script, mode: &str, printed: &str) -> u64 {
    let run = |rounds| script.run(&["--tier=interp", "--stats=json", mode, "--", rounds]);
    let (once, often) = (run("1"), run("1000"));
    assert_eq!((&*once.stdout, &*often.stdout), (printed, printed), "{}", often.stderr);
    often.counter("boxes") - once.counter("boxes")
}

/// Whether SSA allocates a box. Their shapes are the fourth to the twelfth in every engine.
fn allocates_box(ssa: &str) -> bool {
    (3..12).any(|shape| ssa.contains(&format!("= New #{shape} ")))
}

#[test]
fn a_test_on_a_type_parameter_folds_away() {
    let script = Script::new(
        "import riser.reflect.*
@noinline def byType[T](x: T): Int = if typeOf[T] == typeOf[Int] then x.as[Int] * 31 else x.##
@noinline def byValue[T](x: T): Int = if x.is[Int] then x.as[Int] * 31 else x.##
@noinline def byPattern[T](x: T): Int = x match { case Is[Int](n) => n * 31; case _ => x.## }
@noinline def plain(x: Int): Int = x * 31
@noinline def sort[T]: Int = if typeOf[T] == typeOf[String] then 1 else if typeOf[T] <:< typeOf[Seq[Any]] then 2 else 3
@main def run =
  for n <- 1 to 500 do
    byType(n) + byValue(n) + byPattern(n) + plain(n) + byType(n.toChar) + byValue(n.toChar) + sort[List[Int]]",
    );
    let copy = dumped(&script, &[], "nodes of byValue[Int]");
    assert!(dumped(&script, &[], "nodes of byValue").contains("  0  if s0 is Exactly[Int] then 1 else 3\n"));
    assert!(copy.contains("  0  jump 1\n") && !copy.contains(" is "), "{copy}");
    for method in ["plain", "byType[Int]", "byValue[Int]", "byPattern[Int]"] {
        let ssa = optimized(&script, method);
        assert_eq!(ssa.split_once('\n').unwrap().1, "  v2 = MulInt v1, 31\n  Return v2", "{method}");
    }
    assert!(optimized(&script, "byType[Char]").ends_with("\n  Return v1"));
    assert_eq!(optimized(&script, "sort[List[Int]]").lines().skip(1).collect::<Vec<_>>(), ["  Return 2"]);
}

const EVALUATOR: &str = "enum Expr[T]:
  case Lit(value: T)
  case Add(a: Expr[Int], b: Expr[Int]) extends Expr[Int]
  case Scale(a: Expr[Int], by: Expr[Double]) extends Expr[Double]
  case Less(a: Expr[Double], b: Expr[Double]) extends Expr[Boolean]
  case If(test: Expr[Boolean], yes: Expr[T], no: Expr[T])
  case Pair[A, B](a: Expr[A], b: Expr[B]) extends Expr[(A, B)]
  case Fst[A, B](pair: Expr[(A, B)]) extends Expr[A]
  case Snd[A, B](pair: Expr[(A, B)]) extends Expr[B]
  case Same[A](a: Expr[A], b: Expr[A]) extends Expr[Boolean]
import Expr.*
def eval[T](e: Expr[T]): T = e match
  case Lit(value) => value
  case Add(a, b) => eval(a) + eval(b)
  case Scale(a, by) => eval(a) * eval(by)
  case Less(a, b) => eval(a) < eval(b)
  case If(test, yes, no) => if eval(test) then eval(yes) else eval(no)
  case Pair(a, b) => (eval(a), eval(b))
  case Fst(pair) => eval(pair)._1
  case snd: Snd[a, b] => eval(snd.pair)._2
  case Same(a, b) => eval(a) == eval(b)
@main def run(rounds: Int) =
  val test = Less(Lit(0.5), Snd(Pair(Lit(true), Scale(Lit(3000), Lit(1.5)))))
  val e = If(test, Fst(Pair(Scale(Add(Lit(1000), Lit(2)), Lit(0.5)), Same(Lit(2.5), Lit(1.0)))), Lit(0.0))
  var sum = 0.0
  for _ <- 1 to rounds do sum += eval(e)
  print(sum / rounds)
";

#[test]
fn a_gadt_evaluator_makes_no_boxes() {
    for import in ["", "import riser.reflect.*\ndef used = typeOf[Int]"] {
        let script = Script::new(&format!("{EVALUATOR}{import}"));
        assert_eq!(KEEPING_TYPES.map(|mode| boxes(&script, mode, "501.0")), [0; 3]);
    }
    let script = Script::new(EVALUATOR);
    // There each round boxes at least the results of its five operations.
    assert!(boxes(&script, "--generics=erased", "501.0") >= 5 * 999);

    // The case for `Fst` has taken `B = Boolean` from the object.
    let case = dumped(&script, &["--", "1"], "nodes of closure[Double, Boolean][Double] at line 19");
    let expected = "  0  s2 = call static eval[Tuple2[Double, Boolean]](s1)
  1  s3 = s2 as Tuple2
  2  s4 = s3._1
  3  return s4";
    assert_eq!(case.split_once("s4: Double\n").map(|parts| parts.1), Some(expected), "{case}");
    let ssa = |mode, method| dumped(&script, &[mode, "--", "1000"], &format!("ssa after optimization of {method}"));
    assert!(!allocates_box(&ssa("--generics=reified", "eval[Double]")));
    assert!(allocates_box(&ssa("--generics=erased", "eval")));
}

/// The blocks after the entry, with values numbered by their first use there, and without frequencies or frame states.
fn loops(ssa: &str) -> String {
    let lines = ssa.lines().skip(1).skip_while(|line| line.starts_with(' '));
    let text =
        lines.map(|line| line.split(" [").next().unwrap().split(": x").next().unwrap()).collect::<Vec<_>>().join("\n");
    let mut names = Vec::new();
    let words = text.split_inclusive(|c: char| !c.is_alphanumeric()).map(|word| {
        let name = word.trim_end_matches(|c: char| !c.is_alphanumeric());
        if name.strip_prefix('v').is_none_or(|number| number.parse::<u32>().is_err()) {
            return word.to_owned();
        }
        if !names.contains(&name) {
            names.push(name);
        }
        format!("v{}{}", names.iter().position(|&known| known == name).unwrap(), &word[name.len()..])
    });
    words.collect()
}

#[test]
fn a_generic_sort_compiles_to_the_loop_that_is_written_for_doubles() {
    let sort = |signature: &str, is_greater: &str| {
        format!(
            "@noinline def {signature}: Unit =
  var i = 1
  while i < xs.length do
    val x = xs(i)
    var j = i - 1
    while j >= 0 && {is_greater} do
      xs(j + 1) = xs(j)
      j -= 1
    xs(j + 1) = x
    i += 1\n"
        )
    };
    for (given, is_greater) in [
        ("", "java.lang.Double.compare(xs(j), x) > 0"),
        ("given Ordering[Double] = Ordering.Double.IeeeOrdering", "xs(j) > x"),
    ] {
        let script = Script::new(&format!(
            "{}{}{given}
@main def run =
  def input = Array.tabulate(40)(i => i * 7919 % 101)
  for _ <- 1 to 300 do
    generic(input); generic(input.map(_.toString)); generic(input.map(_ * 0.5)); plain(input.map(_ * 0.5))",
            sort("generic[T](xs: Array[T])(using order: Ordering[T])", "order.gt(xs(j), x)"),
            sort("plain(xs: Array[Double])", is_greater),
        ));
        let (generic, plain) = (loops(&optimized(&script, "generic[Double]")), loops(&optimized(&script, "plain")));
        assert_eq!(generic, plain);
        assert!(
            plain.contains("LtDouble") && plain.contains("StoreElement Double") && !plain.contains("Call"),
            "{plain}"
        );
    }
}

#[test]
fn a_for_comprehension_from_int_to_double_makes_no_boxes() {
    let sources = [
        ("List", "List.range(1000, 1010)"),
        ("Vector", "Vector.range(1000, 1010)"),
        ("Range", "(1000 until 1010)"),
        ("Array", "Array.range(1000, 1010)"),
        ("ArrayBuffer", "collection.mutable.ArrayBuffer.range(1000, 1010)"),
        ("Set", "(1000 until 1010).toSet"),
        ("LazyList", "LazyList.range(1000, 1010)"),
        ("View", "(1000 until 1010).view"),
        ("Iterator", "Iterator.range(1000, 1010)"),
    ];
    let methods = sources.map(|(name, source)| {
        format!("@noinline def over{name}() = (for n <- {source} if n % 2 == 0; half = n * 0.5; k <- Some(n) yield half + k).sum\n")
    });
    let calls = sources.map(|(name, _)| format!("over{name}()")).join(" + ");
    let script = Script::new(&format!(
        "{}@noinline def halves(all: List[Int]) = for n <- all if n % 2 == 0 yield n * 0.5
@main def run(rounds: Int) =
  var sum = 0.0
  for _ <- 1 to rounds do sum += {calls} + halves(List.range(1000, 1010)).sum
  print(sum / rounds)",
        methods.concat()
    ));
    assert_eq!(KEEPING_TYPES.map(|mode| boxes(&script, mode, "70280.0")), [0; 3]);
    assert!(boxes(&script, "--generics=erased", "70280.0") > 100_000);

    let ssa = |mode| dumped(&script, &[mode, "--filter=halves", "--", "300"], "ssa after optimization of halves");
    let unboxed = ssa("--generics=reified");
    assert!(unboxed.contains("IntToDouble") && !unboxed.contains("Call") && !allocates_box(&unboxed), "{unboxed}");
    assert!(allocates_box(&ssa("--generics=erased")));
}

#[test]
fn leaving_a_closure_with_a_value_makes_no_box() {
    let script = Script::new(
        "import scala.util.boundary, boundary.break
import scala.util.control.NonLocalReturns.{returning, throwReturn}
val all = List(1000, 2000)
def broken: Double = boundary { for n <- all do break(n * 0.5); 0.0 }
def returned: Long = { for n <- all do return n * 2L; 0L }
def thrown: Int = returning { for n <- all do throwReturn(n); 0 }
def first[T](all: List[T], none: T): T = { for x <- all do return x; none }
def same[T](x: T): T = boundary(break(x))
@main def run(rounds: Int) =
  var sum = 0.0
  for _ <- 1 to rounds do sum += broken + returned + thrown + first(all, 0) + same(0.5)
  print(sum / rounds)",
    );
    assert_eq!(KEEPING_TYPES.map(|mode| boxes(&script, mode, "4500.5")), [0; 3]);
    assert!(boxes(&script, "--generics=erased", "4500.5") >= 5 * 999);
}

#[test]
fn types_of_any_depth_run_on_a_bounded_amount_of_code() {
    let script = Script::new(
        "import riser.reflect.*
class C[T](val value: T):
  def deeper: C[C[T]] = C[C[T]](this)
  def accepts(x: Any): Boolean = x.is[C[T]]
def nest[T](c: C[T], n: Int): Type =
  assert(c.accepts(c) && !c.accepts(c.deeper))
  if n == 1 then typeOfValue(c) else nest(c.deeper, n - 1)
@main def run(depth: Int) = print(nest(C(1), depth))",
    );
    let counters = |depth: usize| {
        let run = script.run(&["--tier=eager", "--stats=json", "--", &depth.to_string()]);
        assert_eq!(run.stdout, format!("{}Int{}", "C[".repeat(depth), "]".repeat(depth)));
        ["specializations", "compilations", "code_bytes"].map(|name| run.counter(name))
    };
    let settled = counters(2500);
    assert!(counters(3)[0] < settled[0] && settled[1] > 0);
    assert_eq!(counters(5000), settled);
}

#[test]
fn a_program_that_does_not_import_it_makes_no_copies_for_exact_types() {
    let program =
        "def same[T](x: T) = x\n@main def run = { same[Any](1); same[AnyRef](\"a\"); same[Int | String](1) }\n";
    let copies =
        |import: &str| Script::new(&format!("{program}{import}")).run(&["--stats=json"]).counter("specializations");
    let import = "import riser.reflect.*\ndef used = typeOf[Int]";
    assert_eq!(copies(import), copies("") + 2);
    let trace = Script::new(&format!("{program}{import}")).run(&["--trace=specialize"]).stderr;
    assert!(trace.contains("same[AnyRef]") && trace.contains("same[Int | String]"), "{trace}");
}

#[test]
fn a_source_may_import_it_after_other_code_has_run() {
    let earlier = r#"class Box[T](val value: T)
trait Keyed[K]
class Mixed extends Keyed[Int | String]
def boxed = Box[AnyRef]("a")
def function = (key: Int | String) => Box(key)
def failure = Left[String, Int]("no").map(_ * 0.5)
def groups = List(1).groupMap(_ > 0)(_ * 0.5)
def arrays = Array(List(1))
def all = List[Any](boxed, function, failure, groups, arrays)
for _ <- 1 to 300 do all
val (old, mixed, number) = (boxed, Mixed(), Box(1))"#;
    let later = r#"import riser.reflect.*
def types = (all :+ old :+ number).map(typeOfValue).mkString("; ")
def isKeyed = mixed.is[Keyed[String | Int]] && !mixed.is[Keyed[Any]]"#;
    for generics in [Generics::Shared, Generics::Cloned, Generics::Reified] {
        let mut engine = Engine::builder().generics(generics).tier(Tier::Eager).build().unwrap();
        engine.load("earlier.sc", earlier).unwrap();
        engine.load("later.sc", later).unwrap();
        let expected = "Box[AnyRef]; Int | String => Box[Int | String]; Left[String, Double]; \
                        Map[Boolean, List[Double]]; Array[List[Int]]; Box[Any]; Box[Int]";
        assert_eq!(engine.eval::<String>("types").unwrap(), expected);
        assert!(engine.eval::<bool>("isKeyed").unwrap());
    }
}

#[test]
fn the_repl_keeps_exact_types_from_its_first_line() {
    let lines = r#"class Box[T](val value: T)
val early = List[Any](Box[Int | String](1), Box[AnyRef]("a"), Array(List(1)))
val left = Left[String, Int]("no")
println("same: " + (left.map(_ * 0.5) eq left))
import riser.reflect.*
println((early :+ left.map(_ * 0.5)).map(typeOfValue))
"#;
    let mut command = Command::new(env!("CARGO_BIN_EXE_riser"));
    let mut repl = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    repl.stdin.take().unwrap().write_all(lines.as_bytes()).unwrap();
    let printed = String::from_utf8(repl.wait_with_output().unwrap().stdout).unwrap();
    let expected = "same: true\nList(Box[Int | String], Box[AnyRef], Array[List[Int]], Left[String, Double])\n";
    assert!(printed.ends_with(expected), "{printed}");
}

#[test]
fn exact_types_outlast_the_reclaiming_of_sources() {
    let mut engine = Engine::builder().build().unwrap();
    engine.load("first.sc", "class Box[T](val value: T)\nval twice = (n: Int) => Box(n * 2)").unwrap();
    assert_eq!(engine.eval::<String>("riser.reflect.typeOfValue(twice).toString").unwrap(), "Int => Box[Int]");
    let second = "val wrap = [T] => (x: T) => Box(x)
val opened = (Box(1.5): Any) match { case box: Box[t] => () => Box[List[t]](Nil) }";
    engine.load("second.sc", second).unwrap();
    let third = "import riser.reflect.*
val (counts, kept) = (TypeLocal(0), Array(Box[Int | String](1)))
def step() =
  counts.set[Box[Int]](counts.get[Box[Int]] + 1)
  List(counts.get[Box[Int]], counts.get[Int], typeOfValue(kept), typeOfValue(wrap('c')), typeOfValue(opened())).toString";
    engine.load("third.sc", third).unwrap();
    for round in 1..=3 {
        let expected = format!("List({round}, 0, Array[Box[Int | String]], Box[Char], Box[List[Double]])");
        assert_eq!(engine.eval::<String>("step()").unwrap(), expected);
        engine.load("scratch.sc", "val scratch = 1").and_then(|_| engine.load("scratch.sc", "")).unwrap();
        engine.collect_garbage().unwrap();
        assert_eq!(engine.stats().reclamations, round);
    }
}

/// The first line of each diagnostic.
fn complaints(text: &str, flags: &[&str]) -> Vec<String> {
    let run = Script::new(&format!("import riser.reflect.*\n{text}\n@main def run = print(1)")).run(flags);
    let lines = run.stderr.lines().filter(|line| line.starts_with("error: ") || line.starts_with("warning: "));
    lines.map(str::to_owned).collect()
}

#[test]
fn erased_refuses_each_feature_and_says_why() {
    let uses = [
        ("typeOf", "typeOf[Int]"),
        ("typeOfValue", "typeOfValue(1)"),
        ("is", "1.is[Int]"),
        ("as", "1.as[Int]"),
        ("Is", "try 1 catch { case Is[Error](_) => 2 }"),
        ("defaultOf", "defaultOf[T]"),
        ("TypeLocal", "TypeLocal(0)"),
        ("new Array[T]", "new Array[T](1)"),
    ];
    let text: String = uses.iter().enumerate().map(|(n, (_, code))| format!("def use{n}[T] = {code}\n")).collect();
    let expected = uses.map(|(name, _)| format!("error: `{name}` cannot be used when generics are erased"));
    assert_eq!(complaints(&text, &["--generics=erased"]), expected);
    assert_eq!(complaints(&text, &[]), [""; 0]);
    let run = Script::new("@main def run = print(riser.reflect.typeOf[Int])").run(&["--generics=erased"]);
    assert!(run.stderr.contains("note: `riser.reflect` reads type arguments at run time"), "{}", run.stderr);
    assert_eq!((run.status, &*run.stdout), (Some(1), ""));
}

#[test]
fn a_test_that_could_not_be_exact_is_refused() {
    let text = "trait Shelf { type Item; def holds(x: Any) = x.is[Item]; def isList(x: Any) = x.is[List[Item]] }
enum Colour { case Red, Green }
def red(x: Any) = x.as[Colour.Red.type]
def word(x: Any) = x.is[Int | \"a\"] || x.is[None.type]
def unnamed(x: Any) = x match { case Is(_) => 1; case _ => 2 }";
    let expected = [
        "error: `riser.reflect` cannot test for the abstract type `Item`",
        "error: `riser.reflect` cannot test for the singleton type `Colour.Red.type`",
        "error: `riser.reflect` cannot test for the singleton type `\"a\"`",
        "warning: this tests for `Nothing`, so no value passes",
    ];
    assert_eq!(complaints(text, &[]), expected);
    let without = Script::new("def make[T] = new Array[T](1)\n@main def run = make[Int]").run(&[]);
    assert!(without.stderr.contains("no given of type `ClassTag[T]`"), "{}", without.stderr);
}
