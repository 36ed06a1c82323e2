//! `riser explain`. The eager tier makes what is compiled the same in every run.

use crate::folder::{Folder, assert_has};
use crate::terminal::{CTRL_C, Terminal};

/// What the report has under one line of the source.
#[track_caller]
fn under(report: &str, line: u32) -> &str {
    let heading = format!("a.scala:{line} ");
    report
        .split("\n\n")
        .find(|section| section.starts_with(&heading))
        .unwrap_or_else(|| panic!("no {heading}in {report}"))
}

fn explain(text: &str, flags: &[&str]) -> String {
    Folder::new(&[("a.scala", text)]).prints(&[&["explain", "a.scala"], flags].concat())
}

const GENERIC: &str = "class Pair[A, B](val first: A, val second: B)
def pair[T](x: T) = Pair(x, true)
def one = 1
@main def run =
  var (n, sum) = (0, 0.0)
  while n < 3000 do
    sum += pair(n).first + pair(0.5).first
    n += one
  println(sum)";

#[test]
fn it_gives_instances_layouts_and_tiers() {
    let report = explain(GENERIC, &["--tier=eager"]);
    assert!(report.starts_with("4500000.0\n"), "{report}");
    let layouts =
        ["`Pair[Int, Boolean]`, 16 bytes (first: Int at 8, second: Boolean at 12)", "`Pair[Double, Boolean]`, 24"];
    assert_has(under(&report, 1), &layouts);
    assert_has(under(&report, 2), &["instances    `pair[Int]`, `pair[Double]`", "compiled     `pair[Int]`"]);
    assert_has(under(&report, 6), &["compiled     a loop of `run`"]);
    assert!(!report.contains("boxed") && !report.contains("interpreted"), "{report}");

    let report = explain(GENERIC, &["--tier=interp"]);
    assert_has(under(&report, 3), &["interpreted  `one`: 3,000 calls"]);
    assert_has(under(&report, 4), &["`run`: 1 call, 3,001 iterations"]);
    assert!(!report.contains("compiled"), "{report}");
}

#[test]
fn a_scripts_methods_and_loops_are_explained() {
    let text = "def twice[T](x: T) = (x, x)\nvar n = 0\nwhile n < 500 do n += twice(1)._1";
    let report = Folder::new(&[("a.sc", text)]).prints(&["explain", "--tier=eager", "a.sc"]);
    assert_has(&report, &["instances    `twice[Int]`", "a loop of `top level`"]);
}

#[test]
fn it_says_where_values_were_boxed_and_why() {
    let text = "class Slot[T]:
                  var value: T = null.asInstanceOf[T]
                  def put(x: T) = value = x
                def keep(x: Any) = x
                @main def run =
                  val (slot, all) = (Slot[Int](), new Array[Any](1))
                  for n <- 1 to 300 do
                    slot.put(n)
                    all(0) = n.toLong
                    keep(n * 0.5)
                  (List.fill(200)(1): List[Any]).foreach(keep)";
    let report = explain(text, &["--tier=interp"]);
    assert_has(under(&report, 1), &["`T` of `Slot` is kept boxed: line 2 casts to it"]);
    assert_has(
        under(&report, 8),
        &["`Int`, 300 times in the interpreter: passed to `Slot.put`, whose `T` is kept boxed"],
    );
    assert_has(under(&report, 9), &["`Long`, 300 times in the interpreter: stored in an array of references"]);
    assert_has(under(&report, 10), &["`Double`, 300 times in the interpreter: passed to `keep`"]);
    assert_has(under(&report, 11), &["`Int`, 200 times", "wider type"]);
    assert_has(&explain(text, &["--tier=eager"]), &["boxes of `Int` and `Long` remain in machine code"]);

    let erased = explain(GENERIC, &["--tier=interp", "--generics=erased"]);
    assert_has(under(&erased, 7), &["`Double`, 3,000 times", "`pair`, whose type parameters are erased"]);
}

#[test]
fn it_finds_megamorphic_calls_and_deoptimizations() {
    let text = "def show(x: Any) = x.toString
                @noinline def clamp(n: Int) = if n < 90 then n else 90
                @main def run =
                  val things = List(\"a\", None, Nil, Some(1), (1, 2), 1 to 2, Left(1))
                  for n <- 1 to 100 do things.foreach(show)
                  for n <- 1 to 100 do clamp(n)";
    let report = explain(text, &["--tier=interp"]);
    assert_has(under(&report, 1), &["megamorphic", "toString` is called on 7 types", "`Some[Int]`", "`(Int, Int)`"]);
    let report = explain(text, &["--tier=eager"]);
    assert_has(under(&report, 1), &["toString` is called on at least ", "looks its target up in a table"]);
    assert_has(under(&report, 2), &["deoptimized  a path ran for the first time", "dropped `clamp`"]);
}

#[test]
fn it_shows_the_cycle_whose_types_grow() {
    let text = "def nest[T](x: T, n: Int): Int = if n == 0 then 0 else double(x, n)
                def double[T](x: T, n: Int): Int = 1 + nest((x, x), n - 1)
                def swap[A, B](a: A, b: B, n: Int): Int = if n == 0 then 0 else 1 + swap(b, a, n - 1)
                @main def run = println(nest(1, 100) + swap(1, 2.0, 100))";
    let report = explain(text, &[]);
    let cycle = "`nest[Int]` calls `double[Int]` calls `nest[(Int, Int)]`";
    assert_has(under(&report, 1), &["call cycle whose types grow: after 10 copies, 91 instances", cycle]);
    assert!(!under(&report, 3).contains("budget"));
    assert!(!explain(text, &["--generics=shared"]).contains("budget"));
}

#[test]
fn the_page_stands_alone_and_keeps_script_text_as_text() {
    let text = "// </code><script>alert(1)</script>
                class `<img src=x onerror=alert(2)>`[T](val x: T)
                def `<iframe>`[T](x: T) = `<img src=x onerror=alert(2)>`(x).x.toString + \"</pre><script>&amp;\"
                @main def run = for n <- 1 to 50 do `<iframe>`(n)";
    let folder = Folder::new(&[("<object>.scala", text)]);
    let run = folder.run(&["explain", "--tier=eager", "<object>.scala", "--html", "out.html"]);
    assert_eq!(run.status, Some(0), "{}", run.stderr);
    let page = folder.read("out.html");
    for markup in ["<script", "<img", "<iframe", "<object", "<link", "http:", "https:", "url(", "@import"] {
        assert!(!page.contains(markup), "{markup}");
    }
    assert_has(
        &page,
        &["&lt;script&gt;&amp;amp;", "Before specialization", "After: <code>&lt;iframe&gt;[Int]", "<mark>", "<rect"],
    );
    folder.refuses(&["explain", "--html", "<object>.scala", "<object>.scala"], 2, &["would overwrite"]);
    assert_eq!(folder.read("<object>.scala"), text);
}

#[test]
fn a_run_that_fails_or_is_stopped_is_explained_too() {
    let text =
        "@main def run(last: Int) =\n  for n <- 1 to Int.MaxValue do\n    while n == last do println(1 / (n - 50))";
    let folder = Folder::new(&[("a.scala", text)]);
    let run = folder.run(&["explain", "--tier=eager", "a.scala", "--", "50"]);
    assert_eq!(run.status, Some(1));
    assert_has(&run.stderr, &["ArithmeticException"]);
    assert_has(under(&run.stdout, 2), &["compiled"]);

    folder.write("a.scala", "@main def run =\n  var n = 0L\n  while true do { n += 1; if n == 99999 then println(n) }");
    let mut terminal = Terminal::start(folder.command(&["explain", "--tier=eager", "a.scala"]));
    terminal.expect("99999").press(CTRL_C).expect("a loop of `run`");
    assert_eq!(terminal.end().code(), Some(130));
}
