//! The ways that a run is ended from outside, and started again.

use std::io::{BufRead, BufReader, Read};
use std::os::unix::process::ExitStatusExt;

use crate::folder::{Folder, assert_has};
use crate::terminal::{CTRL_C, Terminal};

/// Its second line comes from inside a loop that is machine code by then.
const SPIN: &str = "@main def spin =
  println(\"started\")
  var (n, sum) = (0L, 0L)
  while true do
    n += 1
    if n % 100000 == 0 then sum += n
    if n == 1000000 then println(\"spinning\")";

#[test]
fn a_timeout_gives_124_and_keeps_the_output() {
    let folder = Folder::new(&[("spin.scala", SPIN)]);
    let run = folder.run(&["--timeout", "3", "spin.scala"]);
    assert_eq!(run.status, Some(124));
    assert_has(&run.stdout, &["started\n"]);
    assert_has(&run.stderr, &["timed out", "--timeout"]);
}

#[test]
fn a_timeout_ends_a_pattern_that_repeats_nothing() {
    for pattern in ["(?>(?>a?){99999}){99999}", "((?=a)|a?|){60}x"] {
        Folder::new(&[]).refuses(&["--timeout=1", "-e", &format!("\"a\".matches(\"{pattern}\")")], 124, &["timed out"]);
    }
}

#[test]
fn a_timeout_ends_a_program_that_waits_for_input() {
    let folder = Folder::new(&[("ask.scala", "@main def ask = scala.io.StdIn.readLine()")]);
    let mut child = folder.command(&["--timeout=1", "ask.scala"]).spawn().unwrap();
    let _open = child.stdin.take();
    assert_eq!(child.wait().unwrap().code(), Some(124));
}

#[test]
fn a_timeout_ends_a_program_whose_output_nobody_reads() {
    let folder = Folder::new(&[("say.scala", "@main def say = while true do println(\"more\" * 1000)")]);
    let mut child = folder.command(&["--timeout=1", "say.scala"]).spawn().unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(124));
}

#[test]
fn a_full_heap_is_an_out_of_memory_error() {
    let folder = Folder::new(&[("a.scala", "@main def hold = print(Array.fill(40)(new Array[Byte](1 << 20)).length)")]);
    assert_eq!(folder.prints(&["--max-heap=64m", "a.scala"]), "40");
    folder.refuses(&["--max-heap=16m", "a.scala"], 1, &["java.lang.OutOfMemoryError"]);
    folder.refuses(&["--max-heap=16", "a.scala"], 2, &["as in 64m"]);
}

#[test]
fn ctrl_c_stops_a_compiled_loop() {
    let folder = Folder::new(&[("spin.scala", SPIN)]);
    let mut terminal = Terminal::start(folder.command(&["--tier=eager", "spin.scala"]));
    assert_eq!(terminal.expect("spinning").press(CTRL_C).end().signal(), Some(libc::SIGINT));
}

#[test]
fn a_signal_loses_no_output() {
    let text = "@main def spin = { print(\"so far\"); new java.io.File(\"ready\").createNewFile(); while true do () }";
    for signal in [libc::SIGINT, libc::SIGTERM] {
        let folder = Folder::new(&[("spin.scala", text)]);
        let mut child = folder.command(&["--timeout=60", "spin.scala"]).spawn().unwrap();
        while !folder.path("ready").exists() && child.try_wait().unwrap().is_none() {
            std::thread::sleep(std::time::Duration::from_millis(1));
        }
        // SAFETY: this only signals the child.
        unsafe { libc::kill(child.id() as i32, signal) };
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.signal(), &output.stdout[..]), (Some(signal), &b"so far"[..]));
    }
}

#[test]
fn a_pipe_gets_output_while_the_program_runs_and_ends_it_quietly() {
    let text = "@main def tick = while true do { println(\"tick\"); Thread.sleep(20) }";
    let folder = Folder::new(&[("tick.scala", text)]);
    let mut child = folder.command(&["--timeout=60", "tick.scala"]).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let mut errors = String::new();
    child.stderr.take().unwrap().read_to_string(&mut errors).unwrap();
    assert_eq!((&*first, child.wait().unwrap().code(), &*errors), ("tick", Some(141), ""));
}

#[test]
fn a_watch_runs_again_after_each_change_even_a_wrong_one() {
    let folder = Folder::new(&[
        ("main.scala", "//> using file word.scala\n@main def say = println(word)"),
        ("word.scala", "def word = \"one\""),
    ]);
    let mut terminal = Terminal::start(folder.command(&["--watch", "main.scala"]));
    terminal.expect("one\n").expect("status 0. Watching");
    folder.write("word.scala", "def word = two");
    terminal.expect("cannot find value `two`").expect("status 1. Watching");
    folder.write("word.scala", "def word = \"three\"");
    terminal.expect("three\n").press(CTRL_C).end();
}

#[test]
fn a_restart_does_not_wait_for_the_run_and_sees_new_files() {
    let folder = Folder::new(&[("src/spin.scala", SPIN)]);
    let mut terminal = Terminal::start(folder.command(&["run", "src", "--restart", "--timeout=60"]));
    terminal.expect("started");
    folder.write("src/new.scala", "def extra = 1");
    terminal.expect("Starting again").expect("started").press(CTRL_C).end();
    assert!(!terminal.raw.contains("timed out"));
}
