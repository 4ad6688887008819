//! Phonetic keys, which map Thai spellings that sound alike to one string.

/// Groups of letters that sound the same at the start of a syllable, and then at its end.
const INITIALS: &str = "คขฃฅฆ ชฉฌ สซศษ ยญ ดฎ ตฏ ทฐฑฒถธ นณ พผภ ฟฝ ลรฬ หฮ ไใ";
const FINALS: &str = "กขคฆ ดจชซฎฏฐฑฒตถทธศษส บปพฟภ นญณรลฬ";

/// Builds a table that maps each letter to the first letter of its group, both as low bytes.
const fn leaders(groups: &str) -> [u8; 128] {
    let (bytes, mut table, mut at, mut leader) = (groups.as_bytes(), [0; 128], 0, 0);
    while at < bytes.len() {
        if bytes[at] == b' ' {
            (at, leader) = (at + 1, 0);
        }
        let low = (bytes[at + 1] & 1) << 6 | bytes[at + 2] & 0x3F;
        leader = if leader == 0 { low } else { leader };
        table[low as usize] = leader;
        at += 3;
    }
    table
}

fn leader(table: &[u8; 128], c: char) -> char {
    match table.get((c as usize).wrapping_sub(0x0E00)) {
        Some(&low) if low != 0 => char::from_u32(0x0E00 | u32::from(low)).unwrap_or(c),
        _ => c,
    }
}

/// Returns the representative of the letters that sound like `c` at the start of a syllable.
pub fn as_initial(c: char) -> char {
    leader(&const { leaders(INITIALS) }, c)
}

/// Returns the representative of the letters that sound like `c` at the end of a syllable.
pub fn as_final(c: char) -> char {
    leader(&const { leaders(FINALS) }, c)
}

pub fn is_consonant(c: char) -> bool {
    matches!(c, 'ก'..='ฮ')
}

/// Whether `c` is a tone mark, or the short-vowel mark, which is typed in the same position.
pub fn is_mark(c: char) -> bool {
    matches!(c, '\u{E47}'..='\u{E4B}')
}

/// Returns the word without its tone marks and the letters that speech leaves out.
fn spoken(word: &[char]) -> Vec<char> {
    let (mut out, mut at) = (Vec::with_capacity(word.len() + 2), 0usize);
    let is_in_cluster =
        |at: usize| matches!(word[..at], [.., 'ก' | 'ข' | 'ค' | 'ป' | 'พ' | 'ต' | 'จ' | 'ศ' | 'ส']);
    while at < word.len() {
        at += match word[at..] {
            ['ท' | 'ต' | 'ด', 'ร', '์', ..] | ['ก'..='ฮ', 'ิ' | 'ุ', '์', ..] => {
                3
            }
            ['ก'..='ฮ', '์', ..] => 2,
            ['ร' | 'ล', 'ะ'..='ู', ..] if is_in_cluster(at) => 1,
            [c, ..] if is_mark(c) => 1,
            _ => {
                out.extend(if word[at] == 'ำ' { &['ั', 'ม'] } else { &word[at..=at] });
                1
            }
        };
    }
    let last = out.pop();
    out.retain(|&c| c != 'ะ');
    out.extend(last);
    out
}

/// Returns a phonetic key, which is the same for most spellings that sound alike.
pub fn sound(word: &[char]) -> Vec<char> {
    let mut word = spoken(word);
    for at in 0..word.len() {
        match word.get(at..).unwrap_or_default() {
            ['ร', 'ร', 'ก'..='ฮ'] => drop(word.splice(at..at + 2, ['ั'])),
            ['ร', 'ร', ..] => word[at..at + 2].copy_from_slice(&['ั', 'น']),
            &[c @ 'ก'..='ฮ', 'ั', 'ย', ..] => drop(word.splice(at..at + 3, ['ไ', c])),
            _ => {}
        }
    }
    let closes = |at: usize| match (&word[..at], &word[at + 1..]) {
        ([_, ..], []) => true,
        (_, ['ะ'..='ู' | 'อ' | 'ว' | 'ร' | 'ล', ..]) => false,
        (before, _) => matches!(before, [.., 'ั' | 'า' | 'ิ'..='ู']),
    };
    let letter = |at: usize| as_initial(if closes(at) { as_final(word[at]) } else { word[at] });
    (0..word.len()).map(letter).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_that_sound_alike_have_one_key() {
        let key = |word: &str| sound(&word.chars().collect::<Vec<_>>());
        for (a, b) in [("อนุญาต", "อนุญาด"), ("จริง", "จิง"), ("ธรรม", "ทำ"), ("สัตว์", "สัด")]
        {
            assert_eq!(key(a), key(b), "{a}");
        }
        assert_ne!(key("กาน"), key("กาม"));
    }
}
