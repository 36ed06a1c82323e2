//! An engine with a program in it, whose output the test can read.

use std::io::{self, Write};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;

use riser::{Builder, Engine, Error, Source, Tier};

pub(super) const TIERS: [Tier; 3] = [Tier::Interp, Tier::Auto, Tier::Eager];
pub(super) const TIER_FLAGS: [&str; 3] = ["--tier=interp", "--tier=auto", "--tier=eager"];
pub(super) const MB: usize = 1 << 20;

/// Scripts call this just before the work that never ends.
const READY: &str = r#"def ready(): Unit = { print("ready;"); System.out.flush() }"#;
/// How long that work gets before it is interrupted. Any time would do, but with this it is usually under way.
const HEAD_START: Duration = Duration::from_millis(30);

struct Pipe(Sender<Vec<u8>>);

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        _ = self.0.send(bytes.to_vec());
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub(super) struct Program {
    pub(super) engine: Engine,
    output: Receiver<Vec<u8>>,
}

impl Program {
    pub(super) fn new(builder: Builder, text: &str) -> Program {
        let (sender, output) = channel();
        let mut engine = builder.output(Pipe(sender)).build().unwrap();
        let sources = [Source::new("ready.scala", READY), Source::new("program.scala", text)];
        engine.load_all(sources).unwrap_or_else(|error| panic!("{error}"));
        Program { engine, output }
    }

    pub(super) fn in_tier(tier: Tier, text: &str) -> Program {
        Program::new(Engine::builder().tier(tier), text)
    }

    pub(super) fn try_run(&mut self, main: &str) -> Result<(), Error> {
        let result = self.engine.run_main(Some(main), &[""; 0]);
        assert_eq!(self.engine.stats().compiler_failures, 0);
        result
    }

    /// Runs a main method that must succeed, and gives what it printed.
    pub(super) fn run(&mut self, main: &str) -> String {
        self.try_run(main).unwrap_or_else(|error| panic!("{main}: {error}"));
        self.printed()
    }

    /// What has been printed since this was last asked.
    pub(super) fn printed(&mut self) -> String {
        String::from_utf8(self.output.try_iter().flatten().collect()).unwrap()
    }

    /// Runs a main method, interrupts it after its call of `ready()`, and gives what it printed after that.
    pub(super) fn interrupt(&mut self, main: &str) -> String {
        let (interrupter, output) = (self.engine.interrupter(), &mut self.output);
        let result = std::thread::scope(|scope| {
            let running = scope.spawn(|| self.engine.run_main(Some(main), &[""; 0]));
            while !running.is_finished() && !output.recv_timeout(HEAD_START).is_ok_and(|it| it.ends_with(b"ready;")) {}
            std::thread::sleep(HEAD_START);
            interrupter.interrupt();
            running.join().unwrap()
        });
        assert!(matches!(result, Err(Error::Interrupted)), "{main}: {result:?}");
        assert_eq!(self.engine.stats().compiler_failures, 0);
        self.printed()
    }
}
