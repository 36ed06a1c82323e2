//! The Rust API, as a host program uses it.

mod functions;
mod host;
mod loading;
mod programs;
mod reclaiming;
mod serde_types;
mod values;

use std::fmt::Debug;
use std::io::{self, Write};
use std::sync::{Arc, Mutex};

use riser::{Engine, Error, Generics, Stress, Tier};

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

fn engine() -> Engine {
    Engine::builder().build().unwrap()
}

fn loaded(script: &str) -> Engine {
    let mut engine = engine();
    load(&mut engine, "test.sc", script);
    engine
}

#[track_caller]
fn load(engine: &mut Engine, name: &str, text: &str) {
    engine.load(name, text).unwrap_or_else(|error| panic!("{error}"));
}

/// The default engine, and ones in which values are boxed, objects move all the time, and everything is compiled.
fn engines() -> [Engine; 3] {
    let eager = || Engine::builder().tier(Tier::Eager);
    [Engine::builder(), eager().generics(Generics::Erased), eager().stress(Stress::Gc)].map(|it| it.build().unwrap())
}

#[track_caller]
fn signature_error<T: Debug>(result: Result<T, Error>) -> String {
    match result {
        Err(Error::Signature(why)) => why,
        other => panic!("{other:?}"),
    }
}

#[track_caller]
fn value_error<T: Debug>(result: Result<T, Error>) -> String {
    match result {
        Err(Error::Value(why)) => why,
        other => panic!("{other:?}"),
    }
}

#[track_caller]
fn compile_error<T: Debug>(result: Result<T, Error>) -> String {
    match result {
        Err(Error::Compile(all)) => all.into_iter().find(|found| found.is_error).unwrap().message,
        other => panic!("{other:?}"),
    }
}

#[track_caller]
fn thrown<T: Debug>(result: Result<T, Error>) -> riser::Exception {
    match result {
        Err(Error::Exception(exception)) => exception,
        other => panic!("{other:?}"),
    }
}
