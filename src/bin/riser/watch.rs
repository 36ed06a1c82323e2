//! `--watch`: runs this same command in a child process, and again whenever a source changes.
//!
//! It polls, which works alike on every file system and with editors that save by renaming.

use std::ffi::OsString;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread::sleep;
use std::time::{Duration, SystemTime};

use crate::args::Watching;
use crate::inputs::{Inputs, standard_input_name};
use crate::messages::{Failure, Outcome, say_aside};

const INTERVAL: Duration = Duration::from_millis(100);

/// `words` is the command line, with the command second. Only a signal ends it.
pub(crate) fn watch(paths: &[PathBuf], watching: &Watching, words: &[OsString]) -> Outcome {
    if paths.is_empty() || paths.iter().any(|path| standard_input_name(path).is_some()) {
        return Err(Failure::Usage("--watch needs its sources in files".into()));
    }
    if let Some(missing) = paths.iter().find(|path| !path.exists()) {
        return Err(Failure::Usage(format!("cannot watch {}, which does not exist", missing.display())));
    }
    let mut command = Command::new(std::env::current_exe()?);
    command.arg(&words[1]).arg("--watched").args(&words[2..]);
    loop {
        let mut seen = Snapshot::take(paths);
        let mut child = command.spawn()?;
        let mut has_ended = false;
        loop {
            sleep(INTERVAL);
            if !has_ended && let Some(status) = child.try_wait()? {
                has_ended = true;
                let ending = status.code().map_or("was killed".to_owned(), |code| format!("ended with status {code}"));
                say_aside(format_args!("The run {ending}. Watching for changes; press Ctrl-C to stop."));
            }
            if (has_ended || watching.restart) && seen.is_outdated(paths) {
                break;
            }
        }
        if !has_ended {
            child.kill().and_then(|()| child.wait())?;
        }
        // An editor may be halfway through saving.
        sleep(INTERVAL / 2);
        say_aside("A source has changed. Starting again.");
    }
}

/// What tells one version of a file or folder from the next. There is none for what is missing.
type Stamp = Option<(SystemTime, u64, u64)>;

struct Snapshot {
    files: Vec<(PathBuf, Stamp)>,
    folders: Vec<(PathBuf, Stamp)>,
}

impl Snapshot {
    fn take(paths: &[PathBuf]) -> Snapshot {
        let mut inputs = Inputs::default();
        // The run itself reports what is wrong with them.
        paths.iter().for_each(|path| drop(inputs.add(path)));
        let stamped = |paths: Vec<PathBuf>| paths.into_iter().map(|path| (path.clone(), stamp(&path))).collect();
        Snapshot { files: stamped(inputs.files), folders: stamped(inputs.folders) }
    }

    /// A folder also changes when the program writes its output there, so only the sources in it count.
    fn is_outdated(&mut self, paths: &[PathBuf]) -> bool {
        if self.files.iter().chain(&self.folders).all(|(path, known)| stamp(path) == *known) {
            return false;
        }
        let before = std::mem::replace(self, Snapshot::take(paths));
        before.files != self.files
    }
}

fn stamp(path: &Path) -> Stamp {
    let metadata = path.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len(), metadata.ino()))
}
