//! Small utilities that know nothing about text.

pub mod hash;
pub mod index;
pub mod memory;
pub mod pages;
pub mod prefetch;
pub mod sections;
pub mod table;
#[cfg(test)]
pub mod testing;

/// Iterates over the positions of the set bits, lowest first.
#[inline]
pub fn bits(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (mask != 0).then_some(mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        bit
    })
}
