//! The hash function for keys and features. Model files depend on it.

/// Combines two hashes or small numbers into a key.
#[inline]
pub const fn mix(a: u64, b: u64) -> u64 {
    (a.rotate_left(29) ^ b).wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

/// Turns feature values into keys by hashing each with the number of its template. The templates
/// are numbered from `first`.
#[inline(always)]
pub fn keyed<const N: usize>(first: u64, mut values: [u64; N]) -> [u64; N] {
    for (template, value) in (first..).zip(&mut values) {
        *value = mix(template, *value);
    }
    values
}

/// Hashes a sequence of code points into a key.
#[inline]
pub fn hash<'a>(letters: impl IntoIterator<Item = &'a u32>) -> u64 {
    letters.into_iter().fold(0, |hash, &c| mix(hash, c.into()))
}
