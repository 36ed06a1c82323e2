//! What a script may reach outside its engine, and the buffering of its standard streams.

use std::io::{self, IsTerminal, Read, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;

/// Output is passed on when this many bytes are waiting.
const BUFFER_BYTES: usize = 32 << 10;

/// The streams and permissions of one engine. What is not permitted throws a `SecurityException`.
pub struct Access {
    pub input: Box<dyn Read + Send>,
    pub output: Box<dyn Write + Send>,
    pub errors: Box<dyn Write + Send>,
    /// Whether somebody is watching the output, so that it should not wait in a buffer.
    pub interactive: bool,
    pub allows_files: bool,
    pub allows_environment: bool,
    pub allows_exit: bool,
}

impl Access {
    /// The process's own streams, with every permission.
    pub fn process() -> Self {
        Self {
            input: Box::new(io::stdin()),
            output: Box::new(io::stdout()),
            errors: Box::new(io::stderr()),
            interactive: io::stdout().is_terminal(),
            allows_files: true,
            allows_environment: true,
            allows_exit: true,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Stream {
    Output,
    Errors,
}

/// An engine's access, with a buffer before its output. The buffer is emptied before anything that shows the order of events: a
/// read, an error message, and the end. As with Java's `PrintStream`, a failure to write is not an error.
pub(crate) struct Streams {
    /// Its output has moved to the buffer.
    pub(crate) access: Access,
    buffer: Arc<Mutex<Buffer>>,
    /// Whether the reader of the output had gone, as `head` does, by the last write or flush.
    pub(crate) is_abandoned: bool,
    /// Since the last flush, which every call from the host ends with and should not take the lock for.
    has_written: bool,
}

struct Buffer {
    pending: Vec<u8>,
    output: Box<dyn Write + Send>,
    is_abandoned: bool,
    /// Whether what has been passed on stops short of a line's end.
    is_mid_line: bool,
}

impl Buffer {
    fn flush(&mut self) {
        self.is_mid_line = self.pending.last().map_or(self.is_mid_line, |&last| last != b'\n');
        let outcome = pass_on(&mut self.pending, &mut self.output);
        self.is_abandoned |= outcome.is_err_and(|error| error.kind() == io::ErrorKind::BrokenPipe);
    }
}

/// Empties an engine's buffer from another thread, while the program runs.
pub struct Flusher(Weak<Mutex<Buffer>>);

impl Flusher {
    pub fn flush(&self) {
        self.0.upgrade().inspect(|buffer| lock(buffer).flush());
    }

    /// Flushes, and ends the last line if the program has not.
    pub fn end_line(&self) {
        let Some(buffer) = self.0.upgrade() else { return };
        let mut buffer = lock(&buffer);
        buffer.flush();
        if buffer.is_mid_line {
            buffer.pending.push(b'\n');
            buffer.flush();
        }
    }
}

/// A writer that has panicked leaves the buffer as usable as before.
fn lock(buffer: &Mutex<Buffer>) -> MutexGuard<'_, Buffer> {
    buffer.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Streams {
    pub(crate) fn new(mut access: Access) -> Self {
        let output = std::mem::replace(&mut access.output, Box::new(io::sink()));
        let buffer = Buffer { pending: Vec::new(), output, is_abandoned: false, is_mid_line: false };
        Self { access, buffer: Arc::new(Mutex::new(buffer)), is_abandoned: false, has_written: false }
    }

    /// Writes whatever `fill` appends.
    pub(crate) fn write(&mut self, stream: Stream, fill: impl FnOnce(&mut Vec<u8>)) {
        self.has_written = true;
        let mut buffer = lock(&self.buffer);
        if stream == Stream::Errors {
            buffer.flush();
            fill(&mut buffer.pending);
            let _ = pass_on(&mut buffer.pending, &mut self.access.errors);
        } else {
            fill(&mut buffer.pending);
            if self.access.interactive || buffer.pending.len() >= BUFFER_BYTES {
                buffer.flush();
            }
        }
        self.is_abandoned = buffer.is_abandoned;
    }

    #[inline]
    pub(crate) fn flush(&mut self) {
        if !std::mem::take(&mut self.has_written) {
            return;
        }
        let mut buffer = lock(&self.buffer);
        buffer.flush();
        self.is_abandoned = buffer.is_abandoned;
    }

    pub(crate) fn flusher(&self) -> Flusher {
        Flusher(Arc::downgrade(&self.buffer))
    }

    pub(crate) fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.flush();
        read_some(&mut self.access.input, bytes)
    }
}

impl Drop for Streams {
    fn drop(&mut self) {
        self.flush();
    }
}

fn pass_on(pending: &mut Vec<u8>, target: &mut impl Write) -> io::Result<()> {
    let outcome = target.write_all(pending).and_then(|()| target.flush());
    pending.clear();
    outcome
}

/// Waits no longer than this for the process's standard input, and tells whether a read would now return at once.
pub fn input_is_ready(patience: Duration) -> bool {
    let mut wanted = libc::pollfd { fd: libc::STDIN_FILENO, events: libc::POLLIN, revents: 0 };
    // SAFETY: the pointer is to one local entry.
    unsafe { libc::poll(&mut wanted, 1, patience.as_millis().try_into().unwrap_or(i32::MAX)) > 0 }
}

/// Lets the process have as many open files as it may ask for, as the JVM does: scripts seldom close what they read.
pub fn allow_many_open_files() {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: both pointers are to one local value.
    unsafe {
        if libc::getrlimit(libc::RLIMIT_NOFILE, &mut limit) == 0 && limit.rlim_cur < limit.rlim_max {
            limit.rlim_cur = limit.rlim_max;
            libc::setrlimit(libc::RLIMIT_NOFILE, &limit);
        }
    }
}

/// A read that a signal does not end.
pub(crate) fn read_some(source: &mut impl Read, bytes: &mut [u8]) -> io::Result<usize> {
    loop {
        match source.read(bytes) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            outcome => return outcome,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// One end of a log that the streams share, so that it shows the order in which things reached them.
    #[derive(Clone, Default)]
    struct Log(Arc<Mutex<Vec<u8>>>);

    impl Log {
        fn text(&self) -> String {
            String::from_utf8(self.0.lock().unwrap().clone()).unwrap()
        }

        fn streams(&self) -> Streams {
            let (output, errors) = (Box::new(self.clone()), Box::new(self.clone()));
            Streams::new(Access {
                input: Box::new(io::empty()),
                output,
                errors,
                interactive: false,
                ..Access::process()
            })
        }
    }

    impl Write for Log {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0.lock().unwrap().write(bytes)
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    #[test]
    fn output_waits_until_a_read_an_error_or_the_end() {
        let log = Log::default();
        let mut streams = log.streams();
        streams.write(Stream::Output, |out| out.extend(b"prompt "));
        assert_eq!(log.text(), "");
        assert_eq!(streams.read(&mut [0]).unwrap(), 0);
        assert_eq!(log.text(), "prompt ");

        streams.write(Stream::Output, |out| out.extend(b"before "));
        streams.write(Stream::Errors, |out| out.extend(b"error "));
        streams.write(Stream::Output, |out| out.extend(b"last"));
        assert_eq!(log.text(), "prompt before error ");
        drop(streams);
        assert_eq!(log.text(), "prompt before error last");
    }

    #[test]
    fn output_is_abandoned_when_its_reader_goes() {
        let (reader, writer) = io::pipe().unwrap();
        let mut streams = Streams::new(Access { output: Box::new(writer), interactive: true, ..Access::process() });
        streams.write(Stream::Output, |out| out.push(b'a'));
        assert!(!streams.is_abandoned);
        drop(reader);
        streams.write(Stream::Output, |out| out.push(b'b'));
        assert!(streams.is_abandoned);
    }
}
