//! A hash table of weights that keeps one feature in each slot, with a short fingerprint.
//!
//! A feature takes two bytes, against seventeen in a `Table`. An absent feature gets another's
//! weight once in 256 look-ups, which costs less than leaving features out.

/// The integer weight that equals one unit of log-probability.
const SCALE: f32 = 32.0;

/// The slots, each a fingerprint and a weight.
#[derive(Clone, Copy)]
pub struct Weights<'a>(pub &'a [[u8; 2]]);

fn locate(key: u64, places: usize) -> (usize, u8) {
    ((((key >> 32) * places as u64) >> 32) as usize, (key >> 24) as u8)
}

impl Weights<'_> {
    #[inline]
    pub fn sum(self, keys: &[u64]) -> f32 {
        let weight = |&key: &u64| {
            let (place, fingerprint) = locate(key, self.0.len());
            let [own, weight] = self.0[place];
            i32::from(weight as i8) * i32::from(own == fingerprint)
        };
        keys.iter().map(weight).sum::<i32>() as f32 / SCALE
    }

    /// Builds a table with `places` slots. When features collide, the first is kept.
    #[cfg(feature = "train")]
    pub fn build(weights: impl IntoIterator<Item = (u64, f32)>, places: usize) -> Vec<[u8; 2]> {
        let mut table = vec![[0, 0]; places];
        for (key, weight) in weights {
            let ((place, fingerprint), weight) =
                (locate(key, places), (weight * SCALE).round() as i8);
            if table[place][1] == 0 && weight != 0 {
                table[place] = [fingerprint, weight as u8];
            }
        }
        table
    }
}
