//! How much memory the process can have.

use std::path::Path;
use std::sync::LazyLock;

const CONTROL_GROUPS: &str = "/sys/fs/cgroup";

/// A quarter of physical memory, and at most half of a container's. Past that the system would kill the process, where
/// the script should get an error.
pub(crate) fn default_heap_bytes() -> usize {
    static BYTES: LazyLock<usize> =
        LazyLock::new(|| (physical_memory() / 4).min(container_memory(Path::new(CONTROL_GROUPS)) / 2));
    *BYTES
}

fn physical_memory() -> usize {
    // SAFETY: `sysconf` only reads settings.
    let (pages, page_size) = unsafe { (libc::sysconf(libc::_SC_PHYS_PAGES), libc::sysconf(libc::_SC_PAGESIZE)) };
    pages.max(0) as usize * page_size.max(0) as usize
}

/// A container sees its own control group as the root. Each version of those has its own file for the limit.
fn container_memory(groups: &Path) -> usize {
    let mut files = ["memory.max", "memory/memory.limit_in_bytes"].into_iter();
    let text = files.find_map(|file| std::fs::read_to_string(groups.join(file)).ok());
    text.and_then(|text| text.trim().parse().ok()).unwrap_or(usize::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_containers_limit_is_read_from_either_version() {
        let groups = tempfile::tempdir().unwrap();
        let write = |file: &str, text: &str| std::fs::write(groups.path().join(file), text).unwrap();
        assert_eq!(container_memory(groups.path()), usize::MAX);
        std::fs::create_dir(groups.path().join("memory")).unwrap();
        write("memory/memory.limit_in_bytes", "1073741824\n");
        assert_eq!(container_memory(groups.path()), 1 << 30);
        write("memory.max", "536870912\n");
        assert_eq!(container_memory(groups.path()), 512 << 20);
        write("memory.max", "max\n");
        assert_eq!(container_memory(groups.path()), usize::MAX);
    }
}
