//! The REPL, from a pipe.

use std::io::{BufRead, BufReader, Write};

use crate::folder::{Folder, assert_has};

/// Feeds it the lines that start with `> `, and expects the others.
#[track_caller]
fn converse(folder: &Folder, args: &[&str], transcript: &str) -> String {
    let (mut typed, mut expected) = (String::new(), String::new());
    for line in transcript.lines().map(str::trim_start) {
        match line.strip_prefix('>') {
            Some(line) => typed += &format!("{}\n", line.strip_prefix(' ').unwrap_or(line)),
            None => expected += &format!("{line}\n"),
        }
    }
    let run = folder.feed(args, &typed);
    assert_eq!((run.status, run.stdout), (Some(0), expected), "{}", run.stderr);
    run.stderr
}

#[track_caller]
fn answers(transcript: &str) {
    assert_eq!(converse(&Folder::new(&[]), &[], transcript), "");
}

#[test]
fn expressions_become_numbered_results() {
    answers(
        r#"> 1 + 2
        val res0: Int = 3
        > print("no line end")
        no line end
        > res0 * 1.5; res0.toString
        val res1: Double = 4.5
        val res2: String = 3
        > // nothing
        > import scala.collection.mutable
        > mutable.Map("" -> Array(1L))
        val res3: scala.collection.mutable.Map[String, Array[Long]] = HashMap("" -> Array(1))
        > (1 to 3, LazyList.from(1).map(_ * 2), Option(null), 'c', Vector(" "))
        val res4: (scala.collection.immutable.Range.Inclusive, LazyList[Int], Option[Null], Char, Vector[String]) = (Range 1 to 3,LazyList(<not computed>),None,c,Vector(" "))"#,
    );
}

#[test]
fn definitions_are_echoed_as_scala_does() {
    answers(
        "> val (a, b) = 1 -> true
        val a: Int = 1
        val b: Boolean = true
        > var n = 1
        var n: Int = 1
        > n = 5
        n: Int = 5
        > n += 1
        > lazy val late = { println(n); n }
        lazy val late: Int
        > late
        6
        val res0: Int = 6
        > val unit = ()
        val unit: Unit = ()
        > def pick[T <: Product](first: => T, rest: T*)(using order: Ordering[T]) = first
        def pick[T <: Product](first: => T, rest: T*)(using order: Ordering[T]): T
        > case class Point(x: Int = 0); trait Shape; class Box; object Tools; case object Stop
        // defined case class Point
        // defined trait Shape
        // defined class Box
        // defined object Tools
        // defined case object Stop
        > enum Colour { case Red }
        // defined class Colour
        > type Pair[T] = (T, T)
        // defined alias type Pair[T] = (T, T)
        > given Ordering[Point] = Ordering.by(_.x)
        lazy val given_Ordering_Point: Ordering[Point]
        > extension (p: Point) def twice = Point(p.x * 2)
        def twice(p: Point): Point
        > List(Point(2), Point()).max.twice -> Colour.Red
        val res1: (Point, Colour) = (Point(4),Red)",
    );
}

#[test]
fn an_input_goes_on_until_it_is_whole() {
    answers(
        r#"> List(1,
        >
        > 2) ++
        > List(3)
        val res0: List[Int] = List(1, 2, 3)
        > class Counter private (n: Int):
        >   def next = Counter(n + 1)
        >
        >   override def toString = s"at $n"
        >
        > object Counter:
        >   val first = Counter(0)
        // defined class Counter
        // defined object Counter
        > if res0.isEmpty then
        >   Counter.first
        > else
        >   Counter.first.next
        val res1: Counter = at 1
        > res0 match
        > case Nil => """none
        > :quit"""
        > case _ => "some"
        val res2: String = some
        > try res2.toInt
        > catch case _: Exception => res0
        >   .sum
        val res3: Int = 6
        > :type res2
        String
        > def last =
        >   1
        def last: Int"#,
    );
}

#[test]
fn companions_and_the_cases_of_a_sealed_trait_stay_together() {
    answers(
        "> sealed trait Shape
        > case object Dot extends Shape
        >
        > final case class Line(length: Int) extends Product with Shape
        > object Line { val unit = Line(1) }
        // defined trait Shape
        // defined case object Dot
        // defined case class Line
        // defined object Line
        > List[Shape](Dot, Line.unit).map { case Dot => 0; case Line(n) => n }
        val res0: List[Int] = List(0, 1)",
    );
}

#[test]
fn an_input_that_fills_the_heap_gives_it_back() {
    let transcript = "> case class Kept(n: Int); var kept = List(Kept(1)); import math.abs
        // defined case class Kept
        var kept: List[Kept] = List(Kept(1))
        > var all = List(new Array[Byte](0)); while true do all ::= new Array[Byte](1 << 20)
        > new Array[Byte](20 << 20).length >> 20
        val res0: Int = 20
        > kept = Kept(abs(-res0)) :: kept
        kept: List[Kept] = List(Kept(20), Kept(1))";
    assert_has(&converse(&Folder::new(&[]), &["--max-heap=32m"], transcript), &["OutOfMemoryError"]);
}

#[test]
fn a_redefinition_hides_the_old_one_from_later_inputs_only() {
    answers(
        r#"> val x = 1; def f = x; given Int = 1
        val x: Int = 1
        def f: Int
        lazy val given_Int: Int
        > val x = "new"; given other: Int = 2
        val x: String = new
        lazy val other: Int
        > (x, f, summon[Int])
        val res0: (String, Int, Int) = (new,1,2)
        > val max = 0
        val max: Int = 0
        > import math.max
        > max(1, 2)
        val res1: Int = 2"#,
    );
}

#[test]
fn an_error_loses_no_definitions() {
    let transcript = r#"> val x = 1
        val x: Int = 1
        > val x: Int = "two"
        > val x = 1 / 0
        > def deep(n: Int): Int = deep(n + 1) + 1; deep(0)
        > )
        > :lod file
        > while true do ()
        > class Bad { override def toString = sys.error("no text") }; val bad = Bad()
        // defined class Bad
        val bad: Bad = <its toString failed>
        > x + (if bad == null then 0 else 1)
        val res0: Int = 2
        > List("#;
    let errors = converse(&Folder::new(&[]), &["repl", "--timeout=5"], transcript);
    let parts = ["<input 2>:1:14", "/ by zero", "StackOverflowError", "no command `:lod`", "timed out", "no text"];
    assert_has(&errors, &parts);
    assert_has(&errors, &["<input 9>:1:5"]);
}

#[test]
fn compiled_code_meets_classes_that_are_defined_later() {
    let transcript = "> class Shape { def sides = 3 }
        // defined class Shape
        > def total(shape: Shape) = { var (i, sum) = (0, 0); while i < 200000 do { sum += shape.sides; i += 1 }; sum }
        def total(shape: Shape): Int
        > (1 to 20).map(_ => total(Shape())).last
        val res0: Int = 600000
        > class Square extends Shape { override def sides = 4 }
        // defined class Square
        > (total(Square()), total(Shape()))
        val res1: (Int, Int) = (800000,600000)";
    for tier in ["--tier=auto", "--tier=eager"] {
        let traced = converse(&Folder::new(&[]), &[tier, "--trace=compile", "--filter=total"], transcript);
        assert!(tier == "--tier=auto" || traced.contains("] compile "), "{traced}");
    }
}

#[test]
fn commands_show_types_load_files_and_reset() {
    let folder = Folder::new(&[
        ("my lib/math.sc", "#!/usr/bin/env riser\n//> using file more.scala\nval root = math.sqrt(more)\nprintln(1)"),
        ("my lib/more.scala", "def more = 16"),
        ("shapes.scala", "package shapes\ncase class Dot()"),
        ("first.scala", "val always = 7"),
        ("wrong.sc", "\nval root: Int = true"),
    ]);
    let transcript = "> :t List(always).map(_ -> sys.exit(3).toString)
        List[(Int, String)]
        > :load \"my lib/math.sc\"
        1
        val root: Double = 4.0
        > :load wrong.sc
        > :load absent.sc
        > :l shapes.scala
        > (shapes.Dot(), math.abs(root))
        val res0: (Dot, Double) = (Dot(),4.0)
        > :reset
        Every definition is forgotten.
        > root
        > always
        val res0: Int = 7
        > :quit
        > println(\"too late\")";
    let errors = converse(&folder, &["repl", "first.scala"], transcript);
    assert_has(&errors, &["wrong.sc:2:17", "cannot read absent.sc", "cannot find value `root`"]);
    assert_has(&folder.feed(&[], ":help").stdout, &[":load FILE", ":type", ":reset", ":quit"]);
}

#[test]
fn exit_ends_it_with_that_status() {
    let run = Folder::new(&[]).feed(&[], "print(1); sys.exit(4)\nprint(2)");
    assert_eq!((run.status, &*run.stdout), (Some(4), "1"));
}

#[test]
fn the_program_reads_only_the_lines_that_it_asks_for() {
    answers(
        "> scala.io.StdIn.readLine()
        > some data
        val res0: String = some data
        > 1
        val res1: Int = 1",
    );
}

#[test]
fn a_pipe_gets_each_answer_before_the_next_line_is_sent() {
    let folder = Folder::new(&[]);
    let mut child = folder.command(&[]).spawn().unwrap();
    let (mut input, mut output) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (line, answer) in [("\u{FEFF}1\r\n", "val res0: Int = 1"), ("res0 + 1\n", "val res1: Int = 2")] {
        input.write_all(line.as_bytes()).unwrap();
        assert_eq!(output.next().unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(child.wait().unwrap().success() && !folder.path(".local").exists());
}

#[test]
fn a_long_input_stays_whole() {
    let members: String = (0..20_000).map(|n| format!("  def f{n} = {n}\n\n")).collect();
    let run = Folder::new(&[]).feed(&[], &format!("object O:\n{members}O.f19999"));
    assert_eq!((&*run.stdout, &*run.stderr), ("// defined object O\nval res0: Int = 19999\n", ""));
}

#[test]
fn any_number_of_lines_may_be_undecodable() {
    let folder = Folder::new(&[]);
    folder.write("lines", [&b"\xFF a\n".repeat(100_000)[..], b"1"].concat());
    let lines = std::fs::File::open(folder.path("lines")).unwrap();
    assert_eq!(folder.command(&[]).stdin(lines).output().unwrap().stdout, b"val res0: Int = 1\n");
}
