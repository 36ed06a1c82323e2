//! The Rust behind the library's `@native` methods. Each file serves the Scala objects that it names.
//!
//! A script can call any native with any arguments, so each checks its own, however careful its callers in the library.

mod bigints;
mod charsets;
mod digests;
mod disk;
mod embedding;
mod intrinsics;
mod joining;
mod limbs;
mod numbers;
mod objects;
mod process;
mod regexes;
mod strings;
mod types;

use std::ops::Range;
use std::time::Instant;

use riser_interp::{Context, Failure, Local, Natives};

use crate::access::{Access, Streams};
use crate::regex::{Patterns, Subjects};

type Outcome<T> = Result<T, Failure>;

/// Every native of the standard library. They need a [`Host`] as the engine's native state.
pub fn natives() -> Natives {
    let mut natives = Natives::default();
    bigints::register(&mut natives);
    charsets::register(&mut natives);
    digests::register(&mut natives);
    disk::register(&mut natives);
    embedding::register(&mut natives);
    joining::register(&mut natives);
    numbers::register(&mut natives);
    objects::register(&mut natives);
    process::register(&mut natives);
    regexes::register(&mut natives);
    strings::register(&mut natives);
    intrinsics::mark(&mut natives);
    types::register(&mut natives);
    natives
}

/// What the natives keep for one engine. Dropping it flushes the output and closes the files.
pub struct Host {
    streams: Streams,
    started: Instant,
    files: disk::OpenFiles,
    patterns: Patterns,
    subjects: Subjects,
}

impl Host {
    /// A host with the process's own streams, and every permission.
    pub fn standard() -> Self {
        Self::new(Access::process())
    }

    pub fn new(access: Access) -> Self {
        Self {
            streams: Streams::new(access),
            started: Instant::now(),
            files: disk::OpenFiles::default(),
            patterns: Patterns::default(),
            subjects: Subjects::default(),
        }
    }

    /// Passes on the output that is waiting in the buffer.
    #[inline]
    pub fn flush(&mut self) {
        self.streams.flush();
    }

    pub fn flusher(&self) -> crate::Flusher {
        self.streams.flusher()
    }

    /// Does what dropping would, for a process that is about to exit: flushes, and deletes the files marked for that.
    pub fn finish(&mut self) {
        self.flush();
        self.files = disk::OpenFiles::default();
    }
}

/// The range, if it lies within `length` elements.
fn within(start: i32, end: i32, length: usize) -> Outcome<Range<usize>> {
    match (usize::try_from(start), usize::try_from(end)) {
        (Ok(start), Ok(end)) if start <= end && end <= length => Ok(start..end),
        _ => {
            let message = format!("Range [{start}, {end}) out of bounds for length {length}");
            Err(Failure::throw("java.lang.IndexOutOfBoundsException", message))
        }
    }
}

/// A copy of a range of an `Array[Byte]`.
fn bytes_of(cx: &Context, bytes: Local, start: i32, end: i32) -> Outcome<Vec<u8>> {
    Ok(cx.elements(bytes)?[within(start, end, cx.length(bytes)?)?].to_vec())
}

/// Fills the start of a range of an `Array[Byte]` through `read`, and returns how many bytes that gave.
fn read_into(
    cx: &mut Context,
    (bytes, start, end): (Local, i32, i32),
    read: impl FnOnce(&mut Host, &mut [u8]) -> std::io::Result<usize>,
) -> Outcome<i32> {
    let mut chunk = vec![0; within(start, end, cx.length(bytes)?)?.len()];
    let count = read(cx.state(), &mut chunk).map_err(io_failure)?;
    cx.elements_mut(bytes)?[start as usize..][..count].copy_from_slice(&chunk[..count]);
    Ok(count as i32)
}

fn string_of(cx: &Context, string: Local) -> Outcome<String> {
    Ok(strings::to_utf8(cx.text(string)?))
}

fn io_failure(error: std::io::Error) -> Failure {
    Failure::throw("java.io.IOException", reason(&error))
}

/// The system's words for an error, without Rust's note of its number.
fn reason(error: &std::io::Error) -> String {
    let text = error.to_string();
    text.split_once(" (os error").map_or(&*text, |(words, _)| words).to_string()
}

fn permit(cx: &mut Context, allows: fn(&Access) -> bool, what: &str) -> Outcome<()> {
    if allows(&cx.state::<Host>().streams.access) {
        Ok(())
    } else {
        Err(Failure::throw("java.lang.SecurityException", format!("the host does not allow {what}")))
    }
}
