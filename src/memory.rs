//! Makes sure of memory before work that cannot stop once an allocation fails.
//!
//! A buffer that grows with the text asks for its memory with `try_reserve`. All others are bounded
//! by a line's window, so it is enough to see beforehand that the most they can take is there.

use crate::error::Result;

/// Less than this is not worth the call to the system.
const NEGLIGIBLE: usize = 1 << 21;

/// Fails unless this many bytes can be had now. It touches none of them.
#[inline]
pub fn require(bytes: usize) -> Result<()> {
    if bytes >= NEGLIGIBLE {
        let mut room = Vec::<u8>::new();
        room.try_reserve_exact(bytes)?;
        std::hint::black_box(room);
    }
    Ok(())
}

/// The same for the small allocations of some next steps.
pub fn require_margin() -> Result<()> {
    require(2 * NEGLIGIBLE)
}
