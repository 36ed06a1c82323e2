//! Running main methods and scripts, and what they may reach.

use riser::{Engine, Error, Grant, Source};

use crate::{Captured, thrown};

const NO_ARGS: &[&str] = &[];

fn engine_with(text: &str) -> (Engine, Captured) {
    let output = Captured::default();
    let mut engine = Engine::builder().output(output.clone()).build().unwrap();
    engine.load_all([Source::new("test.scala", text)]).unwrap();
    (engine, output)
}

#[test]
fn an_engine_keeps_its_state_across_runs_and_exceptions() {
    let (mut engine, output) = engine_with("var runs = 0\n@main def step(n: Int) = { runs += 1; print(runs / n) }");
    engine.run_main(None, &["1"]).unwrap();
    let exception = thrown(engine.run_main(None, &["0"]));
    assert_eq!((exception.class(), exception.message()), ("java.lang.ArithmeticException", Some("/ by zero")));
    assert!(exception.trace().starts_with("java.lang.ArithmeticException: / by zero\n"), "{exception}");
    engine.run_main(None, &["1"]).unwrap();
    assert_eq!(output.take(), "13");
}

#[test]
fn a_later_source_sees_an_earlier_one() {
    let (mut engine, output) = engine_with("class Greeter(name: String) { def greeting = s\"hello $name\" }");
    engine.load_all([Source::new("later.scala", "@main def greet = print(Greeter(\"you\").greeting)")]).unwrap();
    engine.run_main(Some("greet"), NO_ARGS).unwrap();
    assert_eq!(output.take(), "hello you");
}

#[test]
fn a_compile_error_has_its_place() {
    let mut engine = Engine::builder().build().unwrap();
    let loaded = engine.load_all([Source::new("bad.scala", "\nval n: Int = \"one\"")]);
    let Err(Error::Compile(errors)) = loaded else { panic!("no error") };
    let places: Vec<_> = errors.iter().map(|error| (&*error.file, error.line, error.column)).collect();
    assert_eq!(places, [("bad.scala", 2, 14)]);
}

#[test]
fn code_with_errors_never_runs() {
    let mut engine = Engine::builder().build().unwrap();
    assert!(engine.load_all([Source::new("bad.scala", "@main def bad = sys.exit(3)\nval n: Int = \"one\"")]).is_err());
    assert!(matches!(engine.run_main(None, NO_ARGS), Err(Error::NoMain { .. })));
}

#[test]
fn a_script_is_not_trusted_by_default() {
    let (mut engine, output) = engine_with(
        "def attempt(body: => Any) = try body catch { case _: SecurityException => \"refused\" }
         @main def probe = print(List(
           attempt(scala.io.Source.fromFile(\"Cargo.toml\").size), attempt(sys.env), attempt(sys.exit(1)), io.StdIn.readLine()))",
    );
    engine.run_main(None, NO_ARGS).unwrap();
    assert_eq!(output.take(), "List(refused, refused, refused, null)");
}

#[test]
fn engines_move_to_threads_with_small_stacks() {
    let text = "def depth(n: Int): Int = if n == 0 then 0 else depth(n - 1) + 1\n@main def deep = print(depth(50000))";
    let threads = [engine_with(text), engine_with(text)].map(|(mut engine, output)| {
        let run = move || engine.run_main(None, NO_ARGS).map(|()| output.take());
        std::thread::Builder::new().stack_size(256 << 10).spawn(run).unwrap()
    });
    assert_eq!(threads.map(|thread| thread.join().unwrap().unwrap()), ["50000", "50000"]);
}

#[test]
fn each_grant_opens_one_thing() {
    let probes = [
        (Grant::Files, "io.Source.fromFile(\"Cargo.toml\").size"),
        (Grant::Environment, "sys.env"),
        (Grant::Exit, "sys.exit(7)"),
    ];
    for (grant, _) in probes {
        let mut engine = Engine::builder().grant(grant).build().unwrap();
        for (needed, code) in probes {
            let outcome = engine.eval::<()>(code);
            match needed {
                _ if needed != grant => assert_eq!(thrown(outcome).class(), "java.lang.SecurityException"),
                Grant::Exit => assert!(matches!(outcome, Err(Error::Exit(7)))),
                _ => outcome.unwrap(),
            }
        }
    }
}

#[test]
fn the_host_sets_all_three_streams() {
    let (output, errors) = (Captured::default(), Captured::default());
    let builder = Engine::builder().input(&b"line\n"[..]).output(output.clone()).error_output(errors.clone());
    let mut engine = builder.build().unwrap();
    engine.eval::<()>("print(io.StdIn.readLine()); Console.err.print(1)").unwrap();
    assert_eq!((output.take(), errors.take()), ("line".to_owned(), "1".to_owned()));
}

#[test]
fn a_panic_of_the_output_does_not_reach_the_script() {
    struct Broken;
    impl std::io::Write for Broken {
        fn write(&mut self, _: &[u8]) -> std::io::Result<usize> {
            panic!("broken")
        }
        fn flush(&mut self) -> std::io::Result<()> {
            Ok(())
        }
    }
    let mut engine = Engine::builder().output(Broken).build().unwrap();
    assert_eq!(engine.eval::<i32>("println(1); Console.flush(); 2").unwrap(), 2);
}

#[test]
fn a_script_gets_its_arguments_and_its_path_and_sees_its_siblings() {
    let output = Captured::default();
    let mut engine = Engine::builder().output(output.clone()).build().unwrap();
    let main = Source::new("dir/show.sc", "print(args.mkString(util.comma) + scriptPath + text.comma)");
    let broken = engine.load_all([main, Source::new("text.sc", "val comma = \",\"")]);
    assert!(matches!(broken, Err(Error::Compile(_))), "`util` is still scala.util");
    let main = Source::new("dir/show.sc", "print(args.mkString(text.comma) + scriptPath)");
    engine.load_all([main, Source::new("text.sc", "val comma = \",\"")]).unwrap();
    assert_eq!(output.take(), "");
    engine.run_main(None, &["a", "b"]).unwrap();
    assert_eq!(output.take(), "a,bdir/show.sc");
}

#[test]
fn a_script_with_no_statements_runs_its_main_method() {
    let output = Captured::default();
    let mut engine = Engine::builder().output(output.clone()).build().unwrap();
    engine.load_all([Source::new("tool", "val base = 40\n@main def add(n: Int) = print(base + n)")]).unwrap();
    engine.run_main(None, &["2"]).unwrap();
    assert_eq!(output.take(), "42");
}
