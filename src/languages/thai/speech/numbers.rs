//! Spells out numbers as Thai words.

const DIGITS: [&str; 10] = ["ศูนย์", "หนึ่ง", "สอง", "สาม", "สี่", "ห้า", "หก", "เจ็ด", "แปด", "เก้า"];
const POWERS: [&str; 6] = ["", "สิบ", "ร้อย", "พัน", "หมื่น", "แสน"];
const MILLION: &str = "ล้าน";
pub const POINT: &str = "จุด";
/// A longer sequence of digits is read as a code. Thousands separators double the limit.
const LONGEST: usize = 12;

/// Returns the word for each digit.
pub fn one_by_one(digits: &[u8]) -> Vec<&'static str> {
    digits.iter().map(|&digit| DIGITS[usize::from(digit)]).collect()
}

/// Returns the words for a whole number. One that starts with zero or is too long is read digit by
/// digit.
pub fn whole(digits: &[u8], is_grouped: bool) -> Vec<&'static str> {
    if digits.first() == Some(&0) || digits.len() > LONGEST * (1 + usize::from(is_grouped)) {
        return one_by_one(digits);
    }
    let mut words = Vec::new();
    for (index, &digit) in digits.iter().enumerate() {
        let power = digits.len() - 1 - index;
        match (digit, power % POWERS.len()) {
            (0, _) => {}
            (1, 0) if index > 0 => words.push("เอ็ด"),
            (1, 1) => words.push(POWERS[1]),
            (2, 1) => words.extend(["ยี่", POWERS[1]]),
            (_, 0) => words.push(DIGITS[usize::from(digit)]),
            (_, place) => words.extend([DIGITS[usize::from(digit)], POWERS[place]]),
        }
        words.extend((power > 0 && power.is_multiple_of(POWERS.len())).then_some(MILLION));
    }
    words
}
