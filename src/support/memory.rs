//! Checks that memory is available before work that cannot recover from a failed allocation.
//!
//! A buffer that grows with the text allocates with `try_reserve`. All other buffers are bounded by
//! a line's window, so it is enough to check beforehand that their maximum size is available.

use memmap2::MmapMut;

use crate::error::Result;

/// A request for fewer bytes than this is not worth a system call to check.
const NEGLIGIBLE: usize = 1 << 21;
/// An upper bound on the bytes that the small allocations of a few steps take.
pub const MARGIN: usize = 2 * NEGLIGIBLE;

/// Fails unless this many bytes can be allocated now. The memory is never touched.
#[inline]
pub fn require(bytes: usize) -> Result<()> {
    // After glibc frees a large block, it keeps a heap of that size. Up to `MARGIN` this helps,
    // since it saves a batch many page faults. Larger requests are tried with `mmap` first.
    if bytes >= NEGLIGIBLE && (bytes <= MARGIN || MmapMut::map_anon(bytes).is_err()) {
        let mut room = Vec::<u8>::new();
        room.try_reserve_exact(bytes)?;
        std::hint::black_box(room);
    }
    Ok(())
}
