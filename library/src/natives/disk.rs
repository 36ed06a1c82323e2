//! `riser.natives.Disk`: files, by path and by handle.

use std::collections::BTreeMap;
use std::ffi::CString;
use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Seek, Write};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::time::{Duration, UNIX_EPOCH};

use riser_interp::{Context, Failure, Local, Natives};

use super::process::epoch_millis;
use super::{Host, Outcome, bytes_of, io_failure, permit, read_into, reason, string_of};
use crate::access::read_some;

// The constants of `Disk` in Scala.
const MISSING: i32 = 0;
const REGULAR_FILE: i32 = 1;
const DIRECTORY: i32 = 2;
const OTHER: i32 = 3;
const WRITE: i32 = 1;
const APPEND: i32 = 2;
const CREATE: i32 = 4;
const CREATE_NEW: i32 = 8;
const TRUNCATE: i32 = 16;

#[derive(Default)]
pub(super) struct OpenFiles {
    by_handle: BTreeMap<i32, File>,
    last_handle: i32,
    deleted_at_exit: Vec<String>,
}

impl OpenFiles {
    fn get(&mut self, handle: i32) -> io::Result<&mut File> {
        self.by_handle.get_mut(&handle).ok_or_else(|| io::Error::other("Stream Closed"))
    }
}

impl Drop for OpenFiles {
    fn drop(&mut self) {
        // The latest first, so that a directory goes after the files in it. Nobody is left to hear of a failure.
        for path in self.deleted_at_exit.iter().rev() {
            let _ = delete(path);
        }
    }
}

pub(super) fn register(natives: &mut Natives) {
    natives.add("riser.natives.Disk.open", |cx: &mut Context, path: Local, mode: i32| {
        let file = on_path(cx, path, |path| open(path, mode))?;
        let files = &mut cx.state::<Host>().files;
        files.last_handle = files.last_handle.wrapping_add(1);
        files.by_handle.insert(files.last_handle, file);
        Ok(files.last_handle)
    });
    natives.add("riser.natives.Disk.read", |cx: &mut Context, handle: i32, bytes: Local, start: i32, end: i32| {
        read_into(cx, (bytes, start, end), |state, chunk| read_some(state.files.get(handle)?, chunk))
    });
    natives.add("riser.natives.Disk.write", |cx: &mut Context, handle: i32, bytes: Local, start: i32, end: i32| {
        let bytes = bytes_of(cx, bytes, start, end)?;
        cx.state::<Host>().files.get(handle).and_then(|file| file.write_all(&bytes)).map_err(io_failure)
    });
    natives.add("riser.natives.Disk.remaining", |cx: &mut Context, handle: i32| {
        let file = cx.state::<Host>().files.get(handle).map_err(io_failure)?;
        // A pipe has no position.
        let position = file.stream_position().unwrap_or(u64::MAX);
        Ok(file.metadata().map_err(io_failure)?.len().saturating_sub(position) as i64)
    });
    natives.add("riser.natives.Disk.close", |cx: &mut Context, handle: i32| {
        cx.state::<Host>().files.by_handle.remove(&handle);
        Ok(())
    });

    natives.add("riser.natives.Disk.kind", |cx: &mut Context, path: Local| on_path(cx, path, |path| Ok(kind(path))));
    natives.add("riser.natives.Disk.size", |cx: &mut Context, path: Local| {
        on_path(cx, path, |path| Ok(fs::metadata(path)?.len() as i64))
    });
    natives.add("riser.natives.Disk.modifiedMillis", |cx: &mut Context, path: Local| {
        on_path(cx, path, |path| fs::metadata(path)?.modified().map(epoch_millis))
    });
    natives.add("riser.natives.Disk.isLink", |cx: &mut Context, path: Local| {
        on_path(cx, path, |path| Ok(std::path::Path::new(path).is_symlink()))
    });
    natives.add("riser.natives.Disk.setModifiedMillis", |cx: &mut Context, path: Local, millis: i64| {
        let time = UNIX_EPOCH + Duration::from_millis(millis.max(0) as u64);
        on_path(cx, path, |path| File::open(path)?.set_modified(time))
    });
    natives.add("riser.natives.Disk.allows", |cx: &mut Context, path: Local, usage: i32| {
        // SAFETY: the path is a C string that outlives the call.
        let allows = |path: CString| unsafe { libc::access(path.as_ptr(), usage) } == 0;
        on_path(cx, path, |path| Ok(CString::new(path).is_ok_and(allows)))
    });
    natives.add("riser.natives.Disk.setPermissions", |cx: &mut Context, path: Local, bits: i32, on: bool| {
        on_path(cx, path, |path| {
            let (mode, bits) = (fs::metadata(path)?.permissions().mode(), bits as u32 & 0o777);
            fs::set_permissions(path, fs::Permissions::from_mode(if on { mode | bits } else { mode & !bits }))
        })
    });
    natives.add("riser.natives.Disk.link", |cx: &mut Context, link: Local, target: Local, symbolic: bool| {
        let target = string_of(cx, target)?;
        on_path(cx, link, |link| if symbolic { symlink(target, link) } else { fs::hard_link(target, link) })
    });
    natives.add("riser.natives.Disk.readLink", |cx: &mut Context, path: Local| {
        let target = on_path(cx, path, |path| fs::read_link(path))?;
        cx.new_string(&target.to_string_lossy())
    });
    natives.add("riser.natives.Disk.realPath", |cx: &mut Context, path: Local| {
        let real = on_path(cx, path, |path| fs::canonicalize(path))?;
        cx.new_string(&real.to_string_lossy())
    });
    natives.add("riser.natives.Disk.list", |cx: &mut Context, path: Local| {
        let name = |entry: io::Result<fs::DirEntry>| Ok(Some(entry?.file_name().to_string_lossy().into_owned()));
        let names: Vec<_> = on_path(cx, path, |path| fs::read_dir(path)?.map(name).collect())?;
        cx.new_strings(&names)
    });
    natives.add("riser.natives.Disk.createDirectory", |cx: &mut Context, path: Local| {
        on_path(cx, path, |path| fs::create_dir(path))
    });
    natives.add("riser.natives.Disk.delete", |cx: &mut Context, path: Local| on_path(cx, path, delete));
    natives.add("riser.natives.Disk.rename", |cx: &mut Context, from: Local, to: Local| {
        let to = string_of(cx, to)?;
        on_path(cx, from, |from| fs::rename(from, to))
    });
    natives.add("riser.natives.Disk.deleteAtExit", |cx: &mut Context, path: Local| {
        let path = on_path(cx, path, |path| Ok(path.to_string()))?;
        cx.state::<Host>().files.deleted_at_exit.push(path);
        Ok(())
    });
}

/// Every use of a path goes through here, to be permitted and to have its error turned into an exception.
fn on_path<T>(cx: &mut Context, path: Local, action: impl FnOnce(&str) -> io::Result<T>) -> Outcome<T> {
    permit(cx, |access| access.allows_files, "using files")?;
    let path = string_of(cx, path)?;
    action(&path).map_err(|error| match error.kind() {
        ErrorKind::NotFound => Failure::throw("java.nio.file.NoSuchFileException", path),
        ErrorKind::PermissionDenied => Failure::throw("java.nio.file.AccessDeniedException", path),
        ErrorKind::AlreadyExists => Failure::throw("java.nio.file.FileAlreadyExistsException", path),
        ErrorKind::DirectoryNotEmpty => Failure::throw("java.nio.file.DirectoryNotEmptyException", path),
        _ => Failure::throw("java.nio.file.FileSystemException", format!("{path}: {}", reason(&error))),
    })
}

fn open(path: &str, mode: i32) -> io::Result<File> {
    let has = |bit| mode & bit != 0;
    let mut options = OpenOptions::new();
    options.read(!has(WRITE)).write(has(WRITE)).append(has(APPEND)).truncate(has(TRUNCATE));
    let file = options.create(has(CREATE)).create_new(has(CREATE_NEW)).open(path)?;
    if file.metadata()?.is_dir() { Err(io::Error::other("Is a directory")) } else { Ok(file) }
}

fn kind(path: &str) -> i32 {
    match fs::metadata(path) {
        Ok(found) if found.is_file() => REGULAR_FILE,
        Ok(found) if found.is_dir() => DIRECTORY,
        Ok(_) => OTHER,
        Err(_) => MISSING,
    }
}

fn delete(path: &str) -> io::Result<()> {
    if fs::symlink_metadata(path)?.is_dir() { fs::remove_dir(path) } else { fs::remove_file(path) }
}
