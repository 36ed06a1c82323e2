//! Moving the elements of arrays.

/// `memmove`. For sizes that fit the cache, the C library may use `rep movsb`, which on some processors takes half as
/// long again as a loop of vectors.
///
/// # Safety
/// `size` bytes can be read at `from`, and written at `to`.
pub unsafe extern "C" fn move_bytes(to: *mut u8, from: *const u8, size: usize) {
    #[cfg(target_arch = "x86_64")]
    if vectors::SIZES.contains(&size) && to.addr().abs_diff(from.addr()) >= size && is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2, and the ranges are valid, long enough and apart.
        return unsafe { vectors::copy(to, from, size) };
    }
    // SAFETY: passed on to the caller.
    unsafe { from.copy_to(to, size) }
}

#[cfg(target_arch = "x86_64")]
mod vectors {
    use std::arch::x86_64::__m256i;
    use std::ops::Range;

    use crate::KB;

    pub(super) const SIZES: Range<usize> = 2 * KB..256 * KB;

    type Chunk = [__m256i; 4];

    /// Copies the first and the last chunk, and between them chunks whose stores are aligned.
    #[target_feature(enable = "avx2")]
    pub(super) unsafe fn copy(to: *mut u8, from: *const u8, size: usize) {
        let last = size - size_of::<Chunk>();
        // SAFETY: each chunk starts no later than the last, so it is within both ranges.
        unsafe {
            let mut offset = align_of::<Chunk>() - to.addr() % align_of::<Chunk>();
            while offset < last {
                // A volatile store keeps the loop from being turned back into a call.
                let chunk = from.add(offset).cast::<Chunk>().read_unaligned();
                for (index, vector) in chunk.into_iter().enumerate() {
                    to.add(offset).cast::<__m256i>().add(index).write_volatile(vector);
                }
                offset += size_of::<Chunk>();
            }
            for end in [0, last] {
                to.add(end).cast::<Chunk>().write_unaligned(from.add(end).cast::<Chunk>().read_unaligned());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn bytes_move_as_by_copy_within() {
        let original: Vec<u8> = (0..20_000u32).map(|index| (index * 7 % 251) as u8).collect();
        for size in [0, 5, 2047, 2048, 2049, 2176, 5001] {
            for (from, to) in [(0, 9000), (3, 9017), (9031, 1), (100, 101), (101, 100), (0, size)] {
                let (mut moved, mut expected) = (original.clone(), original.clone());
                expected.copy_within(from..from + size, to);
                let start = moved.as_mut_ptr();
                // SAFETY: `copy_within` has checked the ranges.
                unsafe { super::move_bytes(start.add(to), start.add(from), size) };
                assert!(moved == expected, "{size} bytes from {from} to {to}");
            }
        }
    }
}
