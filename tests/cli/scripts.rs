//! Scripts: top-level statements, from a file, the command line or standard input.

use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::Command;

use crate::common::Run;
use crate::folder::{Folder, assert_has};

#[test]
fn statements_run_in_order_with_args_and_the_path() {
    let text = "print(later(1))\nvar n = args.length\ndef later(k: Int) = k + 1\nn += 1\nprint(s\" $n $scriptPath ${args.last}\")";
    let folder = Folder::new(&[("my tools/count-args.sc", text)]);
    assert_eq!(folder.prints(&["my tools/count-args.sc", "a", "-b"]), "2 3 my tools/count-args.sc -b");
}

#[test]
fn a_shebang_file_needs_no_extension() {
    let folder = Folder::new(&[("bin/greet", "#!/usr/bin/env riser\nprint(args.mkString(\"|\"))\nsys.exit(3)")]);
    std::fs::set_permissions(folder.path("bin/greet"), PermissionsExt::from_mode(0o755)).unwrap();
    let riser = Path::new(env!("CARGO_BIN_EXE_riser")).parent().unwrap();
    let path = format!("{}:{}:/usr/bin:/bin", riser.display(), folder.path("bin").display());
    let output = Command::new("sh").args(["-c", "greet --help 'a b' run"]).env("PATH", path).output().unwrap();
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(3), &b"--help|a b|run"[..]));
}

#[test]
fn code_comes_from_the_command_line() {
    let folder = Folder::new(&[("lib.scala", "def six = 6\n@main def demo = print(\"demo\")")]);
    let echo = "print(args.mkString(\"|\"))";
    assert_eq!(folder.prints(&["-e", echo, "a", "--stats"]), "a|--stats");
    assert_eq!(folder.prints(&["-e", echo, "--tier=interp", "--", "-x"]), "-x");
    assert_eq!(folder.prints(&["-e", "val n =", "-e", "-1", "-e", "print(n)"]), "-1");
    assert_eq!(folder.prints(&["run", "lib.scala", "-e", "print(six * 7)"]), "42");
    folder.refuses(&["-e", "1 +* 2"], 1, &["<snippet>:1:3"]);
}

#[test]
fn code_comes_from_standard_input() {
    let folder = Folder::new(&[]);
    assert_eq!(folder.feed(&["-", "x"], "\u{FEFF}print(args(0))\r\n").stdout, "x");
    for name in ["-", "_.scala"] {
        assert_eq!(folder.feed(&[name, "2"], "val one = 1\n@main def sum(n: Int) = print(one + n)").stdout, "3");
    }
}

#[test]
fn the_file_that_is_named_runs_and_not_those_that_it_uses() {
    let folder = Folder::new(&[
        ("main.sc", "//> using files util.sc lib.scala\nprint(util.twice(six))"),
        ("util.sc", "print(\"util \")\ndef twice(n: Int) = n * 2"),
        ("lib.scala", "def six = 6\n@main def demo = print(\"demo\")"),
    ]);
    assert_eq!(folder.prints(&["main.sc"]), "util 12");
    assert_eq!(folder.prints(&["run", "."]), "demo");
    assert_eq!(folder.prints(&["run", ".", "--main-class", "util_sc"]), "util ");
    folder.write("other.sc", "print(1)");
    folder.refuses(&["run", "util.sc", "other.sc"], 2, &["util_sc", "other_sc", "--main"]);
}

#[test]
fn folders_are_the_packages_of_scripts() {
    let folder = Folder::new(&[
        ("app/main.sc", "import text.english.words\nprint(words.hello + text.french.words.hello + text.mark + only.n)"),
        ("app/text/english/words.sc", "def hello = \"hello \""),
        ("app/text/french/words.sc", "def hello = \"salut\""),
        ("app/text/marks.scala", "package text\nval mark = '!'"),
        ("app/no name/only.sc", "val n = 1"),
    ]);
    assert_eq!(folder.prints(&["run", "app"]), "hello salut!1");
}

#[test]
fn a_script_alone_hides_nothing_of_the_librarys() {
    assert_eq!(Folder::new(&[("math.sc", "print(math.abs(-1))")]).prints(&["math.sc"]), "1");
}

#[test]
fn a_main_method_beside_statements_gets_a_warning() {
    let folder = Folder::new(&[("a.sc", "print(1)\n@main def go = print(2)")]);
    folder.refuses(&["a.sc"], 0, &["warning: a.sc:2: `@main` has no effect", "`--main go`"]);
    assert_eq!(folder.prints(&["--main", "go", "--", "a.sc"]), "12");
    folder.refuses(&["--main", "go"], 2, &["<FILE>"]);
}

#[test]
fn resources_are_found_by_option_and_by_directive() {
    let read = "print(scala.io.Source.fromResource(\"deep/word.txt\").mkString)";
    let folder = Folder::new(&[
        ("app/a.sc", &format!("//> using resourceDir ./my-data\n{read}")),
        ("app/my-data/deep/word.txt", "directive"),
        ("other/deep/word.txt", "option"),
    ]);
    assert_eq!(folder.prints(&["app/a.sc"]), "directive");
    assert_eq!(folder.prints(&["--resource-dir", "other", "app/a.sc"]), "option");
    let by_address = "print(scala.io.Source.fromURL(getClass.getResource(\"/deep/word.txt\")).mkString)";
    assert_eq!(folder.prints(&["--resource-dir", "other", "-e", by_address]), "option");
    folder.refuses(&["-e", read], 1, &["FileNotFoundException"]);
    folder.refuses(&["--resource-dir=gone", "-e", read], 2, &["gone, which is not a folder"]);
}

#[test]
fn properties_are_set_by_option_and_by_directive() {
    let text = "//> using javaProp a=1 b=2\nprint(sys.props(\"a\") + sys.props(\"b\"))";
    let folder = Folder::new(&[("a.sc", text)]);
    assert_eq!(folder.prints(&["-Db=x=y", "-S", "3", "-O", "-deprecation", "a.sc"]), "1x=y");
    folder.refuses(&["--dep", "org::name:1", "a.sc"], 2, &["dependencies are not supported"]);
}

#[test]
fn what_a_script_throws_has_its_line() {
    let run = Folder::new(&[("a.sc", "print(1)\n\nrequire(args.nonEmpty, \"no name\")")]).run(&["a.sc"]);
    assert_eq!((run.status, &*run.stdout), (Some(1), "1"));
    assert!(run.stderr.starts_with("Exception in thread \"main\" java.lang.IllegalArgumentException: requirement"));
    assert_has(&run.stderr, &["(a.sc:3)"]);
}

#[test]
fn a_top_level_loop_is_compiled_and_boxes_nothing() {
    let text = "var (i, sum) = (0, 0L)\nwhile i < 300000 do { sum += i; i += 1 }\nfor n <- 1 to 300000 do sum += n\nprint(sum)";
    let run = Run::new(&["--stats=json", "--tier=eager", "-e", text]);
    assert_eq!(run.stdout, "90000000000");
    assert!(run.counter("osr_entries") > 0 && run.counter("allocated_bytes") < 100_000, "{}", run.stderr);
}
