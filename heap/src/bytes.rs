//! Moving the elements of arrays.

/// `memmove`. For sizes that fit the cache, the C library may use `rep movsb`, which on some processors takes half as
/// long again as a loop of vectors.
///
/// # Safety
/// `size` bytes can be read at `from`, and written at `to`.
pub unsafe extern "C" fn move_bytes(to: *mut u8, from: *const u8, size: usize) {
    #[cfg(target_arch = "x86_64")]
    if vectors::SIZES.contains(&size) && to.addr().abs_diff(from.addr()) >= size {
        // The first processors with AVX-512 slow their clock for it, and are told by their lack of VBMI2.
        if is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512vbmi2") {
            // SAFETY: the processor has AVX-512, and the ranges are valid, long enough and apart.
            return unsafe { vectors::copy_512(to, from, size) };
        } else if is_x86_feature_detected!("avx2") {
            // SAFETY: likewise, with AVX2.
            return unsafe { vectors::copy_256(to, from, size) };
        }
    }
    // SAFETY: passed on to the caller.
    unsafe { from.copy_to(to, size) }
}

#[cfg(target_arch = "x86_64")]
mod vectors {
    use std::arch::x86_64::{__m256i, __m512i};
    use std::ops::Range;

    use crate::KB;

    pub(super) const SIZES: Range<usize> = 2 * KB..256 * KB;

    #[target_feature(enable = "avx2")]
    pub(super) unsafe fn copy_256(to: *mut u8, from: *const u8, size: usize) {
        // SAFETY: passed on to the caller.
        unsafe { copy::<__m256i>(to, from, size) }
    }

    #[target_feature(enable = "avx512f")]
    pub(super) unsafe fn copy_512(to: *mut u8, from: *const u8, size: usize) {
        // SAFETY: passed on to the caller.
        unsafe { copy::<__m512i>(to, from, size) }
    }

    /// Copies the first and the last chunk of four vectors, and between them chunks whose stores are aligned.
    #[inline(always)]
    unsafe fn copy<Vector>(to: *mut u8, from: *const u8, size: usize) {
        let last = size - size_of::<[Vector; 4]>();
        // SAFETY: each chunk starts no later than the last, so it is within both ranges.
        unsafe {
            let chunk = |offset: usize| from.add(offset).cast::<[Vector; 4]>().read_unaligned();
            let mut offset = align_of::<Vector>() - to.addr() % align_of::<Vector>();
            while offset < last {
                // A volatile store keeps the loop from being turned back into a call.
                for (index, vector) in chunk(offset).into_iter().enumerate() {
                    to.add(offset).cast::<Vector>().add(index).write_volatile(vector);
                }
                offset += size_of::<[Vector; 4]>();
            }
            for end in [0, last] {
                to.add(end).cast::<[Vector; 4]>().write_unaligned(chunk(end));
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
