//! Where sources come from: the short forms, folders, directives and encodings.

use std::fs::File;
use std::process::Command;

use crate::common::{Run, Script};
use crate::folder::{Folder, assert_has};

const ECHO: &str = "@main def echo(args: String*) = print(args.mkString(\"|\"))";

#[test]
fn everything_after_the_file_is_the_programs() {
    let folder = Folder::new(&[("my echo.scala", ECHO)]);
    let args = ["a b", "--help", "--stats", "-", "--", "run", "other.scala"];
    for before in [&[][..], &["--tier", "interp"], &["--generics=erased", "--timeout", "60", "--sandbox"], &["shebang"]]
    {
        assert_eq!(folder.prints(&[before, &["my echo.scala"], &args].concat()), args.join("|"));
    }
}

#[test]
fn options_may_come_before_the_command() {
    let folder = Folder::new(&[("echo.scala", ECHO)]);
    assert_eq!(folder.prints(&["--tier", "interp", "--main", "echo", "run", "echo.scala", "--", "x"]), "x");
}

#[test]
fn a_mistyped_command_or_file_is_named() {
    let folder = Folder::new(&[("empty/notes.txt", "")]);
    folder.refuses(&["chek", "a.scala"], 2, &["chek", "'check'"]);
    folder.refuses(&["absent.sc"], 2, &["cannot read absent.sc"]);
    folder.refuses(&["run", "empty"], 2, &["no .scala or .sc file in the folder empty"]);
}

#[test]
fn a_folder_gives_its_sources_but_for_tests_and_hidden_ones() {
    let folder = Folder::new(&[
        ("app/main.scala", "//> using file deep/er/words.scala\n@main def hello = print(word)"),
        ("app/deep/er/words.scala", "def word = \"hello\""),
        ("app/.build/old.scala", "broken("),
        ("app/main.test.scala", "broken("),
        ("app/test/more.scala", "broken("),
    ]);
    assert_eq!(folder.prints(&["run", "app"]), "hello");
    assert_eq!(folder.prints(&["run", "app", "./app/main.scala"]), "hello");
}

#[test]
fn directives_add_files_relative_to_their_own() {
    let main = "//> using scala 3.7\r\n//> using options -Wunused:all\r\n//> using files \"../lib/a b.scala\"\r\n\
                //> using mainClass second\r\n@main def first = print(1)\r\n@main def second = print(a + b)";
    let folder = Folder::new(&[
        ("app/main.scala", main),
        ("lib/a b.scala", "//> using file ${.}/b.scala\ndef a = 40"),
        ("lib/b.scala", "//> using file ../app/main.scala\ndef b = 2"),
    ]);
    assert_eq!(folder.prints(&["app/main.scala"]), "42");
    assert_eq!(folder.prints(&["--main-class", "first", "app/main.scala"]), "1");
}

#[test]
fn a_directive_that_cannot_be_followed_is_named_with_its_line() {
    let folder = Folder::new(&[]);
    for (directive, status, message) in [
        ("file gone.scala", 1, "a.scala:2: `//> using file` names gone.scala, which does not exist"),
        ("resourceDir gone", 1, "a.scala:2: `//> using resourceDir` names gone, which is not a folder"),
        ("file", 1, "a.scala:2: `//> using file` needs a name"),
        ("dep com.lihaoyi::os-lib:0.11.3", 1, "library dependencies (`//> using dep`) are not supported"),
        ("flie b.scala", 0, "warning: a.scala:2: `//> using flie` is not supported"),
    ] {
        folder.write("a.scala", format!("\n//> using {directive}\n{ECHO}"));
        folder.refuses(&["a.scala"], status, &[message]);
    }
}

#[test]
fn source_runs_the_same_however_it_was_saved() {
    let text =
        "#!/usr/bin/env riser\n@main def größe =\n  val π = \"\"\"é\n€\"\"\"\n  if π.nonEmpty then\n    print(π)\n";
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
    let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let folder = Folder::new(&[]);
    for bytes in [
        text.trim_end().into(),
        text.replace('\n', "\r").into(),
        text.replace("  ", "\t").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        marked.into(),
    ] {
        folder.write("ä b.scala", &bytes);
        let output = folder.command(&["ä b.scala"]).env("LC_ALL", "C").output().unwrap();
        assert_eq!(String::from_utf8_lossy(&output.stdout), "é\n€", "{bytes:?}");
    }
}

#[test]
fn a_legacy_code_page_and_pasted_characters_are_named() {
    let folder = Folder::new(&[("quote.scala", "val a = “b”"), ("space.scala", "val\u{A0}a = 1")]);
    folder.write("old.scala", b"\n// caf\xE9");
    folder.refuses(&["old.scala"], 1, &["old.scala: line 2", "`é` in Windows-1252", "Save it as UTF-8"]);
    folder.refuses(&["quote.scala"], 1, &["a curly quote", "quote.scala:1:9"]);
    folder.refuses(&["space.scala"], 1, &["a no-break space", "space.scala:1:4"]);
}

#[test]
fn standard_input_counts_once() {
    assert_eq!(Folder::new(&[]).feed(&["run", "-", "-"], "print(1)").stdout, "1");
}

#[test]
fn a_source_with_no_end_is_refused() {
    let folder = Folder::new(&[]);
    folder.refuses(&["/dev/zero"], 1, &["/dev/zero", "larger than 32 MiB"]);
    for args in [&["-"][..], &[]] {
        let output = folder.command(args).stdin(File::open("/dev/zero").unwrap()).output().unwrap();
        assert_eq!(output.status.code(), Some(1), "{args:?}");
    }
}

#[test]
fn a_program_may_open_more_files_than_the_shell_allows_at_first() {
    let script = Script::new("@main def all(path: String) = print(List.fill(200)(io.Source.fromFile(path)).size)");
    let line = "ulimit -Sn 50; exec \"$0\" \"$1\" \"$1\"";
    let run = Run::of(Command::new("sh").args(["-c", line, env!("CARGO_BIN_EXE_riser")]).arg(script.path()));
    assert_eq!((&*run.stdout, &*run.stderr), ("200", ""));
}

#[test]
fn a_sandbox_has_no_input_and_no_exit() {
    let run = Folder::new(&[]).run(&["--sandbox", "-e", "sys.exit(3)"]);
    assert_eq!(run.status, Some(1));
    assert_has(&run.stderr, &["SecurityException"]);
    let run = Folder::new(&[]).feed(&["--sandbox"], "scala.io.StdIn.readLine()\n1");
    assert_eq!(run.stdout, "val res0: String = null\nval res1: Int = 1\n");
}

#[test]
fn a_sandbox_denies_files_and_the_environment() {
    for code in ["scala.io.Source.fromFile(\"secret\").mkString", "sys.env(\"TERM\")"] {
        let folder = Folder::new(&[("secret", "xterm"), ("a.scala", &format!("@main def peek = print({code})"))]);
        assert_eq!(folder.prints(&["a.scala"]), "xterm");
        let run = folder.run(&["--sandbox", "a.scala"]);
        assert_eq!((run.status, &*run.stdout), (Some(1), ""));
        assert_has(&run.stderr, &["SecurityException"]);
    }
}
