//! Prefetches memory into the processor's cache.
//!
//! A model is far larger than the processor's nearest caches, so a look-up spends most of its time
//! waiting for memory. Each stage thus prefetches what a later loop will read. Without that,
//! `segment` and `tag` take 18% longer. Safe code can only load early, which stalls.

/// Starts to load `items[index]` into the cache. The index may be out of bounds.
#[inline(always)]
pub fn prefetch<T>(items: &[T], index: usize) {
    prefetch_address(items.as_ptr().wrapping_add(index));
}

/// Starts to load the memory at any address into the cache.
#[inline(always)]
pub fn prefetch_address<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 processor has this instruction. It is only a hint, which reads nothing
    // and never faults, whatever the address.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(address.cast());
    }
    // Rust has no stable prefetch intrinsic for other architectures.
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}
