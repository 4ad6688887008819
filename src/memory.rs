//! Makes sure of memory before work that cannot stop once an allocation fails.
//!
//! A buffer that grows with the text asks for its memory with `try_reserve`. All others are bounded
//! by a line's window, so it is enough to see beforehand that the most they can take is there.

use memmap2::MmapMut;

use crate::error::Result;

/// Less than this is not worth the call to the system.
const NEGLIGIBLE: usize = 1 << 21;
/// What the small allocations of a few steps take at most.
const MARGIN: usize = 2 * NEGLIGIBLE;
/// The addresses that a thread takes: its stack, and the heap that glibc sets aside for it. Without
/// that heap, each of its allocations would take a whole page, far more than any step has required.
const THREAD: usize = 72 << 20;

/// Fails unless this many bytes can be had now. It touches none of them.
#[inline]
pub fn require(bytes: usize) -> Result<()> {
    // Once glibc has freed a block, it keeps memory of that size for good. Up to the margin that
    // saves a batch many page faults, but for more the system is asked first.
    if bytes >= NEGLIGIBLE && (bytes <= MARGIN || MmapMut::map_anon(bytes).is_err()) {
        let mut room = Vec::<u8>::new();
        room.try_reserve_exact(bytes)?;
        std::hint::black_box(room);
    }
    Ok(())
}

/// The same for the small allocations of some next steps.
pub fn require_margin() -> Result<()> {
    require(MARGIN)
}

/// How many of some threads can be started. Under a cap, the calling thread may have to work alone.
pub fn room_for_threads(mut threads: usize) -> usize {
    // To align a heap, glibc briefly takes twice its size.
    while threads > 0 && require(threads.saturating_add(1).saturating_mul(THREAD)).is_err() {
        threads /= 2;
    }
    threads
}
