//! Makes sure of memory before work that cannot stop once an allocation fails.
//!
//! A buffer that grows with the text asks for its memory with `try_reserve`. All others are bounded
//! by a line's window, so it is enough to see beforehand that the most they can take is there.

use memmap2::MmapMut;

use crate::error::Result;

/// Less than this is not worth the call to the system.
const NEGLIGIBLE: usize = 1 << 21;
/// What the small allocations of a few steps take at most.
pub const MARGIN: usize = 2 * NEGLIGIBLE;

/// Fails unless this many bytes can be had now. It touches none of them.
#[inline]
pub fn require(bytes: usize) -> Result<()> {
    // After glibc frees a large block, it keeps a heap of that size. Up to the margin this is
    // welcome, since it saves a batch many page faults. Larger needs are tried by `mmap` first.
    if bytes >= NEGLIGIBLE && (bytes <= MARGIN || MmapMut::map_anon(bytes).is_err()) {
        let mut room = Vec::<u8>::new();
        room.try_reserve_exact(bytes)?;
        std::hint::black_box(room);
    }
    Ok(())
}
