//! The memory that one engine's machine code lives in.
//!
//! It is one range of addresses, so that any call within it is a direct one. A page is writable only while code is
//! being copied to it, which the engine's own thread does, and is not executable then.

use std::collections::BTreeMap;
use std::io;

use ahash::AHashMap;

/// Functions start on a cache line, so that their speed does not depend on what came before.
const ALIGNMENT: usize = 64;

pub(super) struct Arena {
    start: usize,
    size: usize,
    /// The length of each free range, by its address. No two touch.
    holes: BTreeMap<usize, usize>,
    /// The same for each function.
    taken: AHashMap<usize, usize>,
}

impl Arena {
    /// Takes address space only.
    pub(super) fn reserve(size: usize) -> io::Result<Arena> {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
        // SAFETY: a new anonymous mapping, at an address of the system's choosing, disturbs nothing.
        let start = match unsafe { libc::mmap(std::ptr::null_mut(), size, libc::PROT_NONE, flags, -1, 0) } {
            libc::MAP_FAILED => return Err(io::Error::last_os_error()),
            start => start as usize,
        };
        Ok(Arena { start, size, holes: BTreeMap::from([(start, size)]), taken: AHashMap::default() })
    }

    /// Where code of this length would go: the first place that it fits.
    pub(super) fn place(&self, length: usize) -> Option<usize> {
        self.holes.iter().find(|&(_, &hole)| hole >= length.next_multiple_of(ALIGNMENT)).map(|(&address, _)| address)
    }

    /// Copies code to its [`Arena::place`].
    pub(super) fn add(&mut self, code: &[u8]) -> io::Result<usize> {
        let address = self.place(code.len()).ok_or(io::ErrorKind::OutOfMemory)?;
        protect(address, code.len(), libc::PROT_READ | libc::PROT_WRITE)?;
        // SAFETY: the bytes are within the mapping, unused, and writable now.
        unsafe { std::ptr::copy_nonoverlapping(code.as_ptr(), address as *mut u8, code.len()) };
        // These pages may hold code that is on the stack, so there is no going on if they cannot run again.
        if let Err(error) = protect(address, code.len(), libc::PROT_READ | libc::PROT_EXEC) {
            assert!(self.taken.is_empty(), "machine code cannot be made executable again: {error}");
            return Err(error);
        }
        let length = code.len().next_multiple_of(ALIGNMENT);
        if let Some(hole) = self.holes.remove(&address).filter(|&hole| hole > length) {
            self.holes.insert(address + length, hole - length);
        }
        self.taken.insert(address, length);
        Ok(address)
    }

    pub(super) fn length_of(&self, address: usize) -> usize {
        self.taken[&address]
    }

    /// Makes a function's place free, and gives the pages that this empties back to the system.
    ///
    /// # Safety
    /// The function is not running, and nothing will call it.
    pub(super) unsafe fn free(&mut self, address: usize) {
        let Some(length) = self.taken.remove(&address) else { return };
        let before = self.holes.range(..address).next_back().filter(|&(start, hole)| start + hole == address);
        let start = before.map_or(address, |(&start, _)| start);
        let end = address + length + self.holes.remove(&(address + length)).unwrap_or(0);
        self.holes.insert(start, end - start);

        let page = page_size();
        let first = start.next_multiple_of(page).max(address / page * page);
        let last = (end / page * page).min((address + length).next_multiple_of(page));
        if first < last {
            // SAFETY: the pages are within a hole.
            unsafe { libc::madvise(first as *mut libc::c_void, last - first, libc::MADV_DONTNEED) };
        }
    }
}

impl Drop for Arena {
    fn drop(&mut self) {
        // SAFETY: the mapping is the arena's own, and its engine runs no more code.
        unsafe { libc::munmap(self.start as *mut libc::c_void, self.size) };
    }
}

fn page_size() -> usize {
    // SAFETY: this only asks the system for a number.
    unsafe { libc::sysconf(libc::_SC_PAGESIZE) as usize }
}

fn protect(address: usize, length: usize, protection: i32) -> io::Result<()> {
    let first = address / page_size() * page_size();
    // SAFETY: the pages are within an arena, and only this thread runs the code in them.
    match unsafe { libc::mprotect(first as *mut libc::c_void, address + length - first, protection) } {
        0 => Ok(()),
        _ => Err(io::Error::last_os_error()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neighbouring_holes_join_and_what_is_between_others_stays() {
        let mut arena = Arena::reserve(16_000).unwrap();
        let [a, b, c, d] = [1, 2, 3, 4].map(|byte| arena.add(&[byte; 3968]).unwrap());
        assert_eq!(arena.place(200), None);
        // SAFETY: none of this is code, and `d` is still in the arena when it is read.
        unsafe {
            arena.free(a);
            arena.free(c);
            assert_eq!((arena.place(3968), arena.place(4000)), (Some(a), None));
            arena.free(b);
            assert_eq!(arena.add(&[5; 3 * 3968]).unwrap(), a);
            assert_eq!(*(d as *const [u8; 3968]), [4; 3968]);
        }
    }
}
