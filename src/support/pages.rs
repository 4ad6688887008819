//! The memory that holds a file of sections.
//!
//! Look-ups access tables of many megabytes at random. With 4 kB pages nearly every access misses
//! the TLB, which in a virtual machine takes a tenth of the time of `tag`. So a large copy asks for
//! 2 MB pages, where the system has them.

use std::ops::{Deref, Range};

use memmap2::{Mmap, MmapMut};

use crate::error::{Error, Result};

const HUGE: usize = 2 << 20;

/// Bytes that are aligned for every section, as a `Vec<u8>` need not be.
pub struct Pages {
    map: Mmap,
    bytes: Range<usize>,
}

impl From<Mmap> for Pages {
    fn from(map: Mmap) -> Self {
        Self { bytes: 0..map.len(), map }
    }
}

impl Deref for Pages {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.map[self.bytes.clone()]
    }
}

/// Whether the system provides huge pages on request.
pub fn can_be_huge() -> bool {
    let setting = || std::fs::read_to_string("/sys/kernel/mm/transparent_hugepage/enabled");
    cfg!(target_os = "linux") && setting().is_ok_and(|setting| !setting.contains("[never]"))
}

/// Allocates `size` zeroed bytes, and returns the mapping and their range in it. A large range is
/// aligned to a huge page.
pub fn zeroed(size: usize) -> Result<(MmapMut, Range<usize>)> {
    let page = if size > HUGE / 2 { HUGE } else { 1 };
    let failed = |_| Error::Limit("there is not enough memory for the model's tables".into());
    let map = MmapMut::map_anon(size.next_multiple_of(page) + page).map_err(failed)?;
    // A failure is ignored, since ordinary pages are only slower.
    #[cfg(target_os = "linux")]
    let _ = map.advise(memmap2::Advice::HugePage);
    let start = map.as_ptr().addr().wrapping_neg() % page;
    Ok((map, start..start + size))
}

/// Copies bytes into aligned, read-only pages.
pub fn aligned(bytes: &[u8]) -> Result<Pages> {
    let (mut map, place) = zeroed(bytes.len())?;
    map[place.clone()].copy_from_slice(bytes);
    let failed = |error| Error::Model(format!("cannot hold the model in memory: {error}"));
    Ok(Pages { map: map.make_read_only().map_err(failed)?, bytes: place })
}
