//! The host's readers and writers, which are called from inside a script.

use std::io::{self, Read, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Turns a stream's panic into an error, since it must not unwind through the script's frames.
pub(crate) struct Guarded<S>(pub(crate) S);

fn guarded<T>(work: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| Err(io::Error::other("the host's stream panicked")))
}

impl<S: Read> Read for Guarded<S> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        guarded(|| self.0.read(bytes)).map(|count| count.min(bytes.len()))
    }
}

impl<S: Write> Write for Guarded<S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        guarded(|| self.0.write(bytes)).map(|count| count.min(bytes.len()))
    }

    fn flush(&mut self) -> io::Result<()> {
        guarded(|| self.0.flush())
    }
}
