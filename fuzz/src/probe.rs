//! Fuzzing the library as a script uses it.

use riser::{Engine, Function};

/// An engine with a script that defines `probe(input: String): Unit`.
pub struct Probe {
    engine: Engine,
    function: Function<(String,), ()>,
}

impl Probe {
    pub fn new(script: &str) -> Probe {
        let mut engine = Engine::builder().max_heap(4 << 20).build().unwrap();
        engine.load("probe.sc", script).unwrap_or_else(|error| panic!("{error}"));
        Probe { function: engine.function("probe").unwrap(), engine }
    }

    /// An exception that the script does not catch is a finding.
    pub fn call(&mut self, input: &str) {
        self.function.call(&mut self.engine, (input.to_owned(),)).unwrap_or_else(|error| panic!("{error}"));
    }
}
