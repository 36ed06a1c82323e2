//! A pseudo-terminal with the command running in it.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::{FromRawFd, OwnedFd};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus};
use std::ptr::{null, null_mut};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

/// Only a test that fails waits so long.
const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) const CTRL_C: &str = "\x03";

pub(crate) struct Terminal {
    child: Child,
    keyboard: File,
    screen: Receiver<Vec<u8>>,
    /// All that has come, escapes too.
    pub(crate) raw: String,
    /// How much of the plain text has been expected.
    passed: usize,
}

impl Terminal {
    pub(crate) fn start(mut command: Command) -> Terminal {
        let (mut master, mut slave) = (0, 0);
        let size = libc::winsize { ws_row: 200, ws_col: 200, ws_xpixel: 0, ws_ypixel: 0 };
        // SAFETY: the pointers are to locals, and the two new descriptors are owned by nothing else.
        let (keyboard, slave) = unsafe {
            assert_eq!(libc::openpty(&mut master, &mut slave, null_mut(), null(), &size), 0);
            for end in [master, slave] {
                libc::fcntl(end, libc::F_SETFD, libc::FD_CLOEXEC);
            }
            (File::from_raw_fd(master), OwnedFd::from_raw_fd(slave))
        };
        command.stdin(slave.try_clone().unwrap()).stdout(slave.try_clone().unwrap()).stderr(slave);
        // SAFETY: these calls may be made between fork and exec. They make Ctrl-C reach the child.
        unsafe {
            command.pre_exec(|| {
                libc::setsid();
                libc::ioctl(0, libc::TIOCSCTTY, 0);
                libc::signal(libc::SIGINT, libc::SIG_DFL);
                Ok(())
            });
        }
        let (child, mut reader, (sender, screen)) =
            (command.spawn().unwrap(), keyboard.try_clone().unwrap(), channel());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = reader.read(&mut bytes) {
                let _ = sender.send(bytes[..count].to_vec());
            }
        });
        Terminal { child, keyboard, screen, raw: String::new(), passed: 0 }
    }

    pub(crate) fn press(&mut self, keys: &str) -> &mut Terminal {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    /// Waits for a text, somewhere after the last one.
    #[track_caller]
    pub(crate) fn expect(&mut self, text: &str) -> &mut Terminal {
        loop {
            let plain = without_escapes(&self.raw);
            if let Some(at) = plain[self.passed..].find(text) {
                self.passed += at + text.len();
                return self;
            }
            match self.screen.recv_timeout(PATIENCE) {
                Ok(bytes) => self.raw += &String::from_utf8_lossy(&bytes),
                Err(_) => panic!("no {text:?} in:\n{}", &plain[self.passed..]),
            }
        }
    }

    #[track_caller]
    pub(crate) fn end(&mut self) -> ExitStatus {
        loop {
            match self.screen.recv_timeout(PATIENCE) {
                Ok(bytes) => self.raw += &String::from_utf8_lossy(&bytes),
                Err(RecvTimeoutError::Disconnected) => return self.child.wait().unwrap(),
                Err(RecvTimeoutError::Timeout) => panic!("it has not ended:\n{}", without_escapes(&self.raw)),
            }
        }
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

fn without_escapes(raw: &str) -> String {
    let mut parts = raw.split('\x1b');
    let first = parts.next().unwrap_or("");
    let rest = parts.map(|part| part.split_once(char::is_alphabetic).map_or("", |(_, text)| text));
    std::iter::once(first).chain(rest).collect::<String>().replace('\r', "")
}
