//! The memory that one engine's machine code lives in.
//!
//! It is one range of addresses, so that any call within it is a direct one. A page is writable only while code is
//! being copied to it, which the engine's own thread does, and is not executable then.

use std::io;

/// Address space only. Once it is full, the rest is interpreted.
const RESERVED_BYTES: usize = 120 << 20;
/// Functions start on a cache line, so that their speed does not depend on what came before.
const ALIGNMENT: usize = 64;

pub(super) struct Arena {
    start: usize,
    used: usize,
}

impl Arena {
    pub(super) fn reserve() -> io::Result<Arena> {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
        // SAFETY: a new anonymous mapping, at an address of the system's choosing, disturbs nothing.
        match unsafe { libc::mmap(std::ptr::null_mut(), RESERVED_BYTES, libc::PROT_NONE, flags, -1, 0) } {
            libc::MAP_FAILED => Err(io::Error::last_os_error()),
            start => Ok(Arena { start: start as usize, used: 0 }),
        }
    }

    /// Where the next code will be.
    pub(super) fn next(&self) -> usize {
        self.start + self.used
    }

    /// Gives the address of the code's copy.
    pub(super) fn add(&mut self, code: &[u8]) -> io::Result<usize> {
        if self.used + code.len() > RESERVED_BYTES {
            return Err(io::ErrorKind::OutOfMemory.into());
        }
        let address = self.next();
        self.protect(address, code.len(), libc::PROT_READ | libc::PROT_WRITE)?;
        // SAFETY: the bytes are within the mapping, unused, and writable now.
        unsafe { std::ptr::copy_nonoverlapping(code.as_ptr(), address as *mut u8, code.len()) };
        // The first page may hold code that is on the stack, so there is no going on if it cannot run again.
        if let Err(error) = self.protect(address, code.len(), libc::PROT_READ | libc::PROT_EXEC) {
            assert!(self.used == 0, "machine code cannot be made executable again: {error}");
            return Err(error);
        }
        self.used += code.len().next_multiple_of(ALIGNMENT);
        Ok(address)
    }

    fn protect(&self, address: usize, length: usize, protection: i32) -> io::Result<()> {
        // SAFETY: this only asks the system for a number.
        let page = unsafe { libc::sysconf(libc::_SC_PAGESIZE) } as usize;
        let first = address / page * page;
        // SAFETY: the pages are within the mapping, and only this thread runs the code in them.
        match unsafe { libc::mprotect(first as *mut libc::c_void, address + length - first, protection) } {
            0 => Ok(()),
            _ => Err(io::Error::last_os_error()),
        }
    }
}

impl Drop for Arena {
    fn drop(&mut self) {
        // SAFETY: the mapping is the arena's own, and its engine runs no more code.
        unsafe { libc::munmap(self.start as *mut libc::c_void, RESERVED_BYTES) };
    }
}
