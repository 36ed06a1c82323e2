//! The Rust API, as a host program uses it.

use std::io::{self, Write};
use std::sync::{Arc, Mutex};

use riser::{Engine, Error, Source};

const NO_ARGS: &[&str] = &[];

#[derive(Clone, Default)]
struct Captured(Arc<Mutex<Vec<u8>>>);

impl Write for Captured {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Captured {
    fn take(&self) -> String {
        String::from_utf8(std::mem::take(&mut self.0.lock().unwrap())).unwrap()
    }
}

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
    let Err(Error::Exception { trace, .. }) = engine.run_main(None, &["0"]) else { panic!("no exception") };
    assert!(trace.starts_with("java.lang.ArithmeticException: / by zero\n"), "{trace}");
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
    assert!(matches!(engine.run_main(None, NO_ARGS), Err(Error::Compile(errors)) if errors.len() == 1));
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
