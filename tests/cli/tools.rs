//! What the command gives to terminals, editors, shells and profilers.

use serde_json::{Value, json};

use crate::folder::{Folder, assert_has};
use crate::terminal::Terminal;

const WRONG: &str = "def count: Int =\n  List(\"é\").lenght\ndef first = Option(1) match { case Some(n) => n }";

const HOT: &str = "def twice[T](x: T): List[T] = List(x, x)
def halve(n: Int) = if n < 500 then n / 2 else -n
@main def hot =
  var sum = 0
  for n <- 1 to 600 do sum += halve(n) + twice(n).length + new Array[Int](4000 + n).length
  print(sum)";

#[test]
fn colour_is_only_for_a_terminal_without_no_color() {
    let folder = Folder::new(&[("a.scala", WRONG)]);
    assert!(!folder.run(&["check", "a.scala"]).stderr.contains('\x1b'));
    for (no_color, is_colored) in [("", true), ("1", false)] {
        for args in [&["check", "a.scala"][..], &["absent.scala"], &["--help"]] {
            let mut command = folder.command(args);
            command.env("NO_COLOR", no_color);
            let mut terminal = Terminal::start(command);
            terminal.end();
            assert_eq!(terminal.raw.contains('\x1b'), is_colored, "{args:?}: {}", terminal.raw);
        }
    }
}

#[test]
fn check_gives_editors_one_array() {
    let folder = Folder::new(&[("a.scala", WRONG), ("b.scala", "def fine = 1")]);
    let check = |file| {
        let run = folder.run(&["check", "--format=json", file]);
        (run.status, serde_json::from_str::<Value>(&run.stdout).unwrap())
    };
    let (status, found) = check("a.scala");
    let expected = json!({
        "severity": "error", "message": "`lenght` is not a member of `List[String]`", "notes": ["did you mean `length`?"],
        "file": "a.scala", "line": 2, "column": 13, "end_line": 2, "end_column": 19,
    });
    assert_eq!((status, &found[0]), (Some(1), &expected));
    assert_eq!(check("b.scala"), (Some(0), json!([])));
    let (status, found) = check("absent.scala");
    assert_eq!((status, &found[0]["severity"]), (Some(2), &json!("error")));
}

#[test]
fn completions_work_in_bash() {
    let folder = Folder::new(&[]);
    folder.write("riser.bash", folder.prints(&["completions", "bash"]));
    for (words, at) in [("run --max", 2), ("--max", 1)] {
        let ask = format!("COMP_WORDS=(riser {words}); COMP_CWORD={at}; _riser riser --max; echo ${{COMPREPLY[@]}}");
        let mut bash = std::process::Command::new("bash");
        let output = bash.args(["-c", &format!("source \"$0\"; {ask}")]).arg(folder.path("riser.bash")).output();
        assert_eq!(String::from_utf8_lossy(&output.unwrap().stdout), "--max-heap\n");
    }
}

#[test]
fn each_trace_shows_its_own_events_and_leaves_the_output_alone() {
    let folder = Folder::new(&[("hot.scala", HOT)]);
    let plain = folder.prints(&["hot.scala"]);
    for (trace, line, words) in [
        ("specialize", "] specialize twice[Int]: copied", &["specialize"][..]),
        ("compile", "] compile    halve: ", &["queue", "compile"]),
        ("deopt", "a path ran for the first time at hot.scala:2", &["deopt"]),
        ("gc", "] gc         minor: ", &["gc"]),
    ] {
        let run = folder.run(&["--tier=eager", "--trace", trace, "hot.scala"]);
        assert_eq!(run.stdout, plain);
        assert_has(&run.stderr, &[line]);
        let mut found = run.stderr.lines().filter_map(|line| line.split_once("] ")?.1.split(' ').next());
        assert!(found.all(|word| words.contains(&word)), "{}", run.stderr);
    }
}

#[test]
fn dumps_show_each_stage_of_the_chosen_methods() {
    let folder = Folder::new(&[("hot.scala", HOT)]);
    let run = folder.run(&["--tier=eager", "--dump=typed,nodes,ssa,clif,asm", "--filter=twice", "hot.scala"]);
    let headings: Vec<_> = run.stderr.lines().filter_map(|line| line.strip_prefix("== ")).take(7).collect();
    let expected = "typed of twice; nodes of twice; nodes of twice[Int]; ssa before optimization of twice[Int]; \
                    ssa after optimization of twice[Int]; clif of twice[Int]; asm of twice[Int]";
    assert_eq!(headings.join("; "), expected);
    assert_has(&run.stderr, &["List.apply[T](Seq[T](x, x)*)", ": T0): List", ": Int): List", "function u0:0", "%rbp"]);
    assert!(!run.stderr.contains("halve"));
}

#[test]
fn a_perf_map_names_the_machine_code() {
    let folder = Folder::new(&[("hot.scala", HOT)]);
    let child = folder.command(&["--tier=eager", "--perf-map", "hot.scala"]).spawn().unwrap();
    let path = format!("/tmp/perf-{}.map", child.id());
    child.wait_with_output().unwrap();
    let map = std::fs::read_to_string(&path).unwrap();
    std::fs::remove_file(path).unwrap();
    let line = map.lines().find_map(|line| line.strip_suffix(" halve")).expect(&map);
    let numbers: Vec<_> = line.split(' ').map(|number| u64::from_str_radix(number, 16).unwrap()).collect();
    assert!(matches!(numbers[..], [(0x1000..), 1..0x1000]), "{line}");
}
