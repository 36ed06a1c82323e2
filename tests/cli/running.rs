//! `run`, `check` and `bench`: arguments, exit statuses and messages.

use std::path::Path;

use crate::common::{Run, Script};
use crate::folder::Folder;

const TIERS: [&str; 4] = ["--tier=interp", "--tier=auto", "--tier=eager", "--stress=deopt"];

#[test]
fn arguments_follow_two_dashes() {
    let script = Script::new("@main def greet(name: String, times: Int) = println(name * times)");
    let run = script.run(&["--", "--hi", "2"]);
    assert_eq!((run.status, &*run.stdout, &*run.stderr), (Some(0), "--hi--hi\n", ""));
}

#[test]
fn several_mains_need_a_choice() {
    let script = Script::new("package app\n@main def one = println(1)\nobject Two extends App { println(2) }");
    let run = script.run(&[]);
    assert_eq!(run.status, Some(2));
    assert!(run.stderr.contains("app.one") && run.stderr.contains("app.Two"), "{}", run.stderr);
    assert_eq!(script.run(&["--main", "app.one"]).stdout, "1\n");
    assert_eq!(script.run(&["--main", "Two"]).stdout, "2\n");
}

#[test]
fn each_file_takes_its_own_top_level_givens() {
    let file = |n: u8| {
        format!(
            "object Other{n} {{ given Long = 0L }}\nimport Other{n}.given\n\
             given long{n}: Long = {n}L\nprivate given Int = {n}\nprivate implicit val text: String = \"{n}\"\n\
             class Reader{n} {{ override def toString = summon[String] + summon[Int] }}\n\
             def read{n} = (summon[Long], summon[Int], summon[String], Reader{n}())\n"
        )
    };
    let folder = Folder::new(&[
        ("one.scala", &file(1)),
        ("two.scala", &file(2)),
        ("main.scala", "@main def both = print((read1, read2))"),
        ("third.scala", "def either = summon[Int]"),
    ]);
    assert_eq!(folder.prints(&["run", "one.scala", "two.scala", "main.scala"]), "((1,1,1,11),(2,2,2,22))");
    folder.refuses(&["check", "one.scala", "two.scala", "third.scala"], 1, &["ambiguous givens", "third.scala:1"]);
}

#[test]
fn a_private_top_level_implicit_is_no_nearer_to_a_class_than_an_import() {
    let script = Script::new(
        "object Texts { implicit val text: String = \"imported\" }\nimport Texts.*\n\
         private implicit val chars: CharSequence = \"own\"\n\
         object Main extends App { print(implicitly[CharSequence]) }",
    );
    assert_eq!(script.run(&[]).stdout, "imported");
}

#[test]
fn a_message_marks_all_of_an_interpolated_string() {
    for text in ["s\"a${1}b\"", "s\"\"\"a${1}\"\"\"\""] {
        let run = Script::new(&format!("val number: Int = {text}")).run(&[]);
        assert_eq!(run.stderr.matches('^').count(), text.len(), "{}", run.stderr);
    }
}

#[test]
fn check_runs_nothing() {
    let script = Script::new("@main def loud = println(1)");
    let run = Run::new(&["check", script.path().to_str().unwrap()]);
    assert_eq!((run.status, &*run.stdout, &*run.stderr), (Some(0), "", ""));
}

#[test]
fn a_compile_error_in_unused_code_stops_the_run() {
    let run = Script::new("@main def loud = println(1)\ndef unused: Int = \"one\"").run(&[]);
    assert_eq!((run.status, &*run.stdout), (Some(1), ""));
    for part in ["script.scala:2:19", "def unused: Int = \"one\"", "Int", "1 error found"] {
        assert!(run.stderr.contains(part), "no {part} in {}", run.stderr);
    }
}

#[test]
fn warnings_stay_out_of_a_programs_captured_output() {
    let script = Script::new("@main def partial = Option(1) match { case Some(n) => print(n) }");
    let run = script.run(&[]);
    assert_eq!((run.status, &*run.stdout), (Some(0), "1"));
    assert!(run.stderr.starts_with("warning: this match is not exhaustive"), "{}", run.stderr);

    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", "\"$0\" run \"$1\" 2>&1", env!("CARGO_BIN_EXE_riser")]).arg(script.path());
    assert_eq!(shell.output().unwrap().stdout, b"1");
}

#[test]
fn wrong_usage_exits_with_2() {
    for args in
        [&["run"][..], &["run", "--tier=fast", "scripts/queens.scala"], &["run", "no such file.scala"], &["walk"]]
    {
        assert_eq!(Run::new(args).status, Some(2), "{args:?}");
    }
}

#[test]
fn exit_skips_handlers_and_keeps_output() {
    let script =
        Script::new("@main def leave = { print(\"so far\"); try sys.exit(7) finally print(\" and no further\") }");
    let run = script.run(&[]);
    assert_eq!((run.status, &*run.stdout), (Some(7), "so far"));
}

#[test]
fn a_stack_trace_is_the_same_in_every_tier() {
    let script = Script::new(
        "object Main:
           def divide(a: Int, b: Int): Int = a / b
           def step[T](item: T, n: Int): Int = divide(1, 300000 - n)
           def main(args: Array[String]): Unit =
             println(\"start\")
             var n = 0
             while true do
               n += 1 + step(0.5, n) / 2",
    );
    let expected = "Exception in thread \"main\" java.lang.ArithmeticException: / by zero\n\
                    \tat Main$.divide(script.scala:2)\n\
                    \tat Main$.step(script.scala:3)\n\
                    \tat Main$.main(script.scala:8)\n";
    for tier in TIERS {
        let run = script.run(&[tier]);
        assert_eq!((run.status, &*run.stdout, &*run.stderr), (Some(1), "start\n", expected), "{tier}");
    }
}

#[test]
fn recursion_goes_100000_deep_in_every_tier() {
    let script = Script::new(
        "def depth(n: Int): Int = if n == 0 then 0 else depth(n - 1) + 1\n@main def deep = print(depth(100000))",
    );
    for tier in TIERS {
        assert_eq!(script.run(&[tier]).stdout, "100000", "{tier}");
    }
}

#[test]
fn the_counters_are_one_line_of_json() {
    let run = Run::program(Path::new("scripts/queens.scala"), &["--tier=interp"]);
    assert_eq!(run.stderr.lines().count(), 1);
    assert!(run.counter("allocated_bytes") > 0 && run.counter("specializations") > 0);
    assert_eq!(["compilations", "osr_entries", "deopts", "code_bytes"].map(|name| run.counter(name)), [0; 4]);
    assert!(run.stderr.contains("\"compile_ms\":0.000"));
}

#[test]
fn bench_times_a_users_workload_in_each_mode() {
    let script =
        Script::new("@main def work(args: String*) = Harness.run(args.toArray, \"sum\" -> (() => (1L to 999L).sum))");
    let (file, chart) = (script.path(), script.path().with_extension("svg"));
    let options = ["--modes=erased,interp", "--forks=2", "--seconds=0.01", "--json", "--plot", chart.to_str().unwrap()];
    let run = Run::new(&[&["bench", file.to_str().unwrap()][..], &options].concat());
    let cells: Vec<serde_json::Value> = serde_json::from_str(&run.stdout).expect(&run.stderr);
    let names: Vec<_> =
        cells.iter().map(|cell| format!("{} {} {}", cell["workload"], cell["variant"], cell["mode"])).collect();
    assert_eq!(names, [r#""script" "sum" "erased""#, r#""script" "sum" "interp""#]);
    assert_eq!(cells[0]["samples_ms"].as_array().unwrap().len(), 2);
    assert!(std::fs::read_to_string(chart).unwrap().contains("script/sum"));
}

#[test]
fn bench_refuses_what_it_cannot_time() {
    let unsteady = "@main def work(args: String*) = Harness.run(args.toArray, \"now\" -> (() => System.nanoTime()))";
    for (text, why) in [("@main def plain = ()", "no file is a workload"), (unsteady, "IllegalStateException")] {
        let run = Run::new(&["bench", "--seconds=0.01", Script::new(text).path().to_str().unwrap()]);
        assert_eq!(run.status, Some(1));
        assert!(run.stderr.contains(why), "{}", run.stderr);
    }
}
