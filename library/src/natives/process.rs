//! `riser.natives.Host` and the clocks of `System`.

use std::env;
use std::ffi::CStr;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use riser_interp::{Context, Failure, Fault, Local, Natives};

use super::charsets::append_encoded;
use super::{Host, Outcome, bytes_of, io_failure, permit, read_into, string_of};
use crate::access::Stream;
use crate::text::charsets::Charset;

/// `Host.Errors` in Scala.
const ERROR_STREAM: i32 = 2;

/// The JDK whose behaviour the library has.
const JAVA_VERSION: &str = "25";

/// What a shell reports for a program that SIGPIPE ended.
const BROKEN_PIPE_STATUS: i32 = 141;

pub(super) fn register(natives: &mut Natives) {
    natives.add("java.lang.System.nanoTime", |cx: &mut Context| {
        Ok(cx.state::<Host>().started.elapsed().as_nanos() as i64)
    });
    natives.add("java.lang.System.currentTimeMillis", |_: &mut Context| Ok(epoch_millis(SystemTime::now())));

    natives.add("riser.natives.Host.print", |cx: &mut Context, stream: i32, text: Local| print(cx, stream, text, b""));
    natives.add("riser.natives.Host.printLine", |cx: &mut Context, stream: i32, text: Local| {
        print(cx, stream, text, b"\n")
    });
    natives.add("riser.natives.Host.write", |cx: &mut Context, stream: i32, bytes: Local, start: i32, end: i32| {
        let bytes = bytes_of(cx, bytes, start, end)?;
        write(cx.state(), stream, |out| out.extend(bytes))
    });
    natives.add("riser.natives.Host.flush", |cx: &mut Context| {
        cx.state::<Host>().flush();
        Ok(())
    });
    natives.add("riser.natives.Host.read", |cx: &mut Context, bytes: Local, start: i32, end: i32| {
        read_into(cx, (bytes, start, end), |state, chunk| state.streams.read(chunk))
    });

    natives.add("riser.natives.Host.variable", |cx: &mut Context, name: Local| {
        permit_environment(cx)?;
        env::var_os(string_of(cx, name)?).map_or(Ok(Local::NULL), |value| cx.new_string(&value.to_string_lossy()))
    });
    natives.add("riser.natives.Host.variables", |cx: &mut Context| {
        permit_environment(cx)?;
        let texts = env::vars_os().flat_map(<[_; 2]>::from).map(|text| Some(text.to_string_lossy().into_owned()));
        cx.new_strings(&Vec::from_iter(texts))
    });
    natives.add("riser.natives.Host.sleep", |cx: &mut Context, millis: i64, nanos: i32| {
        cx.state::<Host>().flush();
        cx.sleep(Duration::from_millis(millis.max(0) as u64) + Duration::from_nanos(nanos.max(0) as u64))
    });
    natives.add("riser.natives.Host.entropy", |_: &mut Context| {
        let mut bytes = [0; size_of::<i64>()];
        // SAFETY: the pointer is to as many local bytes as are asked for.
        match unsafe { libc::getentropy(bytes.as_mut_ptr().cast(), bytes.len()) } {
            0 => Ok(i64::from_ne_bytes(bytes)),
            _ => Err(io_failure(std::io::Error::last_os_error())),
        }
    });
    natives.add("riser.natives.Host.properties", properties);
    natives.add("riser.natives.Host.usedMemory", |cx: &mut Context| Ok(cx.heap_stats().used_bytes as i64));
    natives.add("riser.natives.Host.maxMemory", |cx: &mut Context| Ok(cx.heap_stats().max_bytes as i64));
    natives.add("riser.natives.Host.zoneOffset", |cx: &mut Context, seconds: i64| Ok(zone(cx, seconds).0));
    natives.add("riser.natives.Host.zoneName", |cx: &mut Context, seconds: i64| {
        let name = zone(cx, seconds).1;
        cx.new_string(&name)
    });
    natives.add("riser.natives.Host.exit", |cx: &mut Context, status: i32| -> Outcome<()> {
        permit(cx, |access| access.allows_exit, "exiting")?;
        cx.state::<Host>().finish();
        Err(Failure::Exit(status))
    });
}

pub(super) fn epoch_millis(time: SystemTime) -> i64 {
    time.duration_since(UNIX_EPOCH).map_or(0, |since| since.as_millis() as i64)
}

/// How many seconds local time is ahead at a moment, and its abbreviation. It is UTC unless the environment may be read.
fn zone(cx: &mut Context, seconds: i64) -> (i32, String) {
    let mut parts = std::mem::MaybeUninit::<libc::tm>::zeroed();
    // SAFETY: both pointers are valid for the call, and the result is null or points to `parts`.
    let local = unsafe { libc::localtime_r(&seconds, parts.as_mut_ptr()).as_ref() };
    match local.filter(|local| !local.tm_zone.is_null() && cx.state::<Host>().streams.access.allows_environment) {
        // SAFETY: the name is a C string that the system keeps.
        Some(local) => (local.tm_gmtoff as i32, unsafe { CStr::from_ptr(local.tm_zone) }.to_string_lossy().into()),
        None => (0, "UTC".to_string()),
    }
}

fn permit_environment(cx: &mut Context) -> Outcome<()> {
    permit(cx, |access| access.allows_environment, "reading the environment")
}

fn write(host: &mut Host, stream: i32, fill: impl FnOnce(&mut Vec<u8>)) -> Outcome<()> {
    host.streams.write(if stream == ERROR_STREAM { Stream::Errors } else { Stream::Output }, fill);
    if host.streams.is_abandoned { Err(Failure::Exit(BROKEN_PIPE_STATUS)) } else { Ok(()) }
}

fn print(cx: &mut Context, stream: i32, text: Local, ending: &[u8]) -> Outcome<()> {
    let (state, text) = cx.state_and_text::<Host>(text);
    let text = text.ok_or(Failure::Fault(Fault::NullPointer))?;
    write(state, stream, |out| {
        append_encoded(text, Charset::Utf8, out);
        out.extend_from_slice(ending);
    })
}

/// Those that describe the user and the machine are left out unless the environment may be read.
fn properties(cx: &mut Context) -> Outcome<Local> {
    let fixed = [
        ("file.separator", "/"),
        ("path.separator", ":"),
        ("line.separator", "\n"),
        ("file.encoding", "UTF-8"),
        ("java.version", JAVA_VERSION),
        ("java.specification.version", JAVA_VERSION),
        ("java.vendor", "Riser"),
        ("java.vm.name", "Riser"),
        ("java.vm.vendor", "Riser"),
        ("java.vm.version", env!("CARGO_PKG_VERSION")),
    ];
    let mut all = Vec::from(fixed.map(|(name, value)| (name, value.to_string())));
    if cx.state::<Host>().streams.access.allows_environment {
        let system = match env::consts::OS {
            "linux" => "Linux",
            "macos" => "Mac OS X",
            other => other,
        };
        let architecture = if env::consts::ARCH == "x86_64" { "amd64" } else { env::consts::ARCH };
        let paths = [
            ("user.dir", env::current_dir().ok()),
            ("user.home", env::home_dir()),
            ("java.io.tmpdir", Some(env::temp_dir())),
        ];
        all.extend([("os.name", system.to_string()), ("os.arch", architecture.to_string())]);
        all.extend(paths.into_iter().filter_map(|(name, path)| Some((name, path?.to_string_lossy().into_owned()))));
        all.extend(env::var("USER").map(|user| ("user.name", user)));
    }
    cx.new_strings(&Vec::from_iter(all.iter().flat_map(|(name, value)| [Some(*name), Some(value.as_str())])))
}
