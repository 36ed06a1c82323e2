//! The REPL, in a terminal.

use crate::folder::Folder;
use crate::terminal::{CTRL_C, Terminal};

const CTRL_D: &str = "\x04";
const UP: &str = "\x1b[A";

fn start(folder: &Folder) -> Terminal {
    let mut terminal = Terminal::start(folder.command(&[]));
    terminal.expect(":help").expect("scala> ");
    terminal
}

impl Terminal {
    /// Presses keys, and waits for the answer and then the prompt.
    #[track_caller]
    fn ask(&mut self, keys: &str, answer: &str) -> &mut Terminal {
        self.press(keys).expect(answer).expect("scala> ")
    }
}

#[test]
fn it_prompts_for_more_until_an_empty_line_ends_a_block() {
    let folder = Folder::new(&[]);
    let mut terminal = start(&folder);
    terminal.press("def twice(n: Int) =\r").expect("     | ").press("\tval m = n\r").expect("m = n\n");
    terminal.ask("  m + n\r\r", "\ndef twice(n: Int): Int\n").ask("twice(\r21)\r", "\nval res0: Int = 42\n");
    assert_eq!(terminal.ask("print(\"no\" + \"end\")\r", "\nnoend\n").press(CTRL_D).end().code(), Some(0));
}

#[test]
fn a_paste_is_one_input_with_its_empty_lines_and_tabs() {
    let code = "def even(n: Int): Boolean =\r\tval zero = n == 0\r\r\tzero || odd(n - 1)\r\rdef odd(n: Int) =\r\tn > 0 && even(n - 1)";
    let folder = Folder::new(&[]);
    let answer = "\ndef even(n: Int): Boolean\ndef odd(n: Int): Boolean\n";
    start(&folder).ask(&format!("\x1b[200~{code}\x1b[201~\r"), answer).ask("odd(7)\r", "= true\n");
}

#[test]
fn ctrl_c_stops_what_runs_or_is_typed_and_loses_nothing() {
    let folder = Folder::new(&[]);
    let mut terminal = start(&folder);
    terminal.ask("var n = 0L\r", "var n: Long = 0\n");
    terminal.press("while true do { n += 1; if n == 20000000 then println(\"spin\" * 2) }\r").expect("spinspin");
    terminal.ask(CTRL_C, "Interrupted.");
    terminal.press("scala.io.StdIn.readLine(\"name\" + \"?\")\r").expect("name?");
    terminal.ask(CTRL_C, "Interrupted.");
    terminal.press("List(1,\r").expect("     | ").ask(CTRL_C, "\n");
    terminal.press("scala.io.StdIn.readLine(\"again\" + \"?\")\r").expect("again?").ask("yes\r", "res0: String = yes");
    terminal.ask("n >= 20000000\r", "val res1: Boolean = true");
}

#[test]
fn tab_completes_from_types() {
    let folder = Folder::new(&[("library.sc", "val loaded = 1")]);
    let mut terminal = start(&folder);
    terminal.ask("case class Point(across: Int); val points = List(Point(3))\r", "= List(Point(3))\n");
    terminal.ask("extension (p: Point) def mirrored = Point(-p.across)\r", "def mirrored(p: Point): Point\n");
    terminal.ask("poi\t.map(_.mirr\t.acr\t).headO\t\r", "val res0: Option[Int] = Some(-3)");
    terminal.ask("\"abc\".capit\t\r", "val res1: String = Abc");
    terminal.ask("print(s\"${points.he\t.acro\t}!\")\r", "\n3!\n");
    terminal.ask("def f(text: StringBui\t) =\r  text.nonE\t\r\r", "def f(text: StringBuilder): Boolean");
    terminal.ask("import scala.collection.muta\t.PriorityQ\t; 1\r", "val res2: Int = 1");
    terminal.ask(":ty\t Priority\t(1)\r", "mutable.PriorityQueue[Int]").ask(":load lib\t\r", "val loaded: Int = 1");
    terminal.press("points.fold\t").expect("foldLeft").expect("foldRight");
}

#[test]
fn history_outlasts_the_session() {
    let folder = Folder::new(&[]);
    start(&folder).ask("val path = \"a\\\\n\" +\r  \"b\"\r\r", "= a\\nb\n");
    let stored = "#V2\nval path = \"a\\\\\\\\n\" +\\n  \"b\"\n";
    assert_eq!(folder.read(".local/state/riser/history"), stored);
    start(&folder).ask(&format!("{UP}\r"), "val path: String = a\\nb\n");
}

#[test]
fn a_history_that_cannot_be_read_is_left_alone() {
    let folder = Folder::new(&[]);
    folder.write(".local/state/riser/history", b"#V2\n\xFF\n");
    Terminal::start(folder.command(&[])).expect("will not be saved").expect("scala> ").ask("1\r", "val res0");
    assert_eq!(std::fs::read(folder.path(".local/state/riser/history")).unwrap(), b"#V2\n\xFF\n");
}

#[test]
fn code_is_coloured_unless_no_color_is_set() {
    let folder = Folder::new(&[]);
    for (no_color, is_colored) in [("", true), ("1", false)] {
        let mut command = folder.command(&[]);
        command.env("NO_COLOR", no_color);
        let mut terminal = Terminal::start(command);
        terminal.expect("scala> ").ask("if true then 1 else 2\r", "val res0: Int = 1");
        assert_eq!(terminal.raw.contains("\x1b[33mthen\x1b[0m"), is_colored);
        assert_eq!(terminal.raw.contains("\x1b[0m"), is_colored);
    }
}
