//! Fuzzing the library as a script uses it.

use std::time::Duration;

use riser::{Engine, Error, Function};

/// An engine with a script that defines `probe(input: String): Unit`.
pub struct Probe {
    engine: Engine,
    function: Function<(String,), ()>,
}

impl Probe {
    /// With a `timeout`, a call may take that long, and must then stop.
    pub fn new(script: &str, timeout: Option<Duration>) -> Probe {
        let builder = Engine::builder().max_heap(4 << 20);
        let mut engine = if let Some(timeout) = timeout { builder.timeout(timeout) } else { builder }.build().unwrap();
        engine.load("probe.sc", script).unwrap_or_else(|error| panic!("{error}"));
        Probe { function: engine.function("probe").unwrap(), engine }
    }

    /// An exception that the script does not catch is a finding.
    pub fn call(&mut self, input: &str) {
        match self.function.call(&mut self.engine, (input.to_owned(),)) {
            Ok(()) | Err(Error::Timeout) => {}
            Err(error) => panic!("{error}"),
        }
    }
}
