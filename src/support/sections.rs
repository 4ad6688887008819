//! The layout of model files and their companions: a header, a table of named sections, and the
//! sections' bytes.
//!
//! | Offset | Content (numbers are little-endian `u32`) |
//! |---|---|
//! | 0 | `SEAMORPH` |
//! | 8 | format version |
//! | 12 | CRC-32 of all that follows |
//! | 16 | number of sections |
//! | 20 | for each: a name of 24 bytes, padded with NUL; its offset; its length |
//!
//! Sections start at multiples of 64, so that they can be read in place.

mod builder;

use bytemuck::{Pod, Zeroable};

use crate::error::{Error, Result};
pub use builder::FileBuilder;

/// The magic number at the start of every file.
pub const MAGIC: &[u8; 8] = b"SEAMORPH";
/// The format that this version writes, and the newest that it reads.
pub const VERSION: u32 = 2;
const CHECKED_FROM: usize = 16;
const HEADER: usize = 20;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Place {
    name: [u8; 24],
    offset: u32,
    length: u32,
}

impl Place {
    fn name(&self) -> &[u8] {
        self.name.split(|&byte| byte == 0).next().unwrap_or_default()
    }
}

/// Returns the error for a file with inconsistent contents.
pub fn damaged(what: &str) -> Error {
    Error::Model(format!("the model is damaged: {what}"))
}

/// Checks the magic number and the version, and returns the checksum and the number of sections.
fn header(bytes: &[u8]) -> Result<(u32, u32)> {
    if !bytes.starts_with(MAGIC) {
        return Err(Error::Model("this is not a seamorph model".into()));
    }
    let header = bytes.get(MAGIC.len()..HEADER).ok_or_else(|| damaged("it is cut short"))?;
    let [version, checksum, count]: [u32; 3] = bytemuck::pod_read_unaligned(header);
    if !(1..=VERSION).contains(&version) {
        return Err(Error::Model(format!(
            "the model has format {version}, but this seamorph reads only formats up to {VERSION}; upgrade seamorph"
        )));
    }
    Ok((checksum, count))
}

/// Checks the header and the checksum, to detect a foreign, truncated or altered file.
pub fn check_sum(bytes: &[u8]) -> Result<()> {
    if checksum(bytes)? != crc32fast::hash(&bytes[CHECKED_FROM..]) {
        return Err(damaged("its checksum is wrong, so it was cut short or altered"));
    }
    Ok(())
}

/// The checksum that a file's header states.
pub fn checksum(bytes: &[u8]) -> Result<u32> {
    Ok(header(bytes)?.0)
}

/// The sections of a file.
pub struct Sections<'a> {
    bytes: &'a [u8],
    places: &'a [Place],
}

impl<'a> Sections<'a> {
    /// Reads the table of sections.
    pub fn read(bytes: &'a [u8]) -> Result<Self> {
        let (_, count) = header(bytes)?;
        let table = bytes[HEADER..].get(..(count as usize).saturating_mul(size_of::<Place>()));
        let places = table.and_then(|table| bytemuck::try_cast_slice(table).ok());
        Ok(Self {
            bytes,
            places: places.ok_or_else(|| damaged("its table of sections is cut short"))?,
        })
    }

    /// Returns the items of a section. An absent section is empty.
    pub fn get<T: Pod>(&self, name: &str) -> Result<&'a [T]> {
        let Some(place) = self.places.iter().find(|place| place.name() == name.as_bytes()) else {
            return Ok(&[]);
        };
        let bytes = self
            .bytes
            .get(place.offset as usize..)
            .and_then(|rest| rest.get(..place.length as usize));
        let items = bytes.and_then(|bytes| bytemuck::try_cast_slice(bytes).ok());
        items.ok_or_else(|| damaged(&format!("section {name} is out of place")))
    }

    /// The names of the sections, in the order of the file.
    pub fn names(&self) -> impl Iterator<Item = std::borrow::Cow<'a, str>> {
        self.places.iter().map(|place| String::from_utf8_lossy(place.name()))
    }

    /// The items of a section that must have `count` of them.
    pub fn exactly<T: Pod>(&self, name: &str, count: usize) -> Result<&'a [T]> {
        let items = Some(self.get(name)?).filter(|items| items.len() == count);
        items.ok_or_else(|| damaged(&format!("section {name} has the wrong size")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::pages::aligned;

    fn file() -> Vec<u8> {
        let mut file = FileBuilder::default();
        file.add("text", b"abc");
        file.add("numbers", &[1u64, 2]);
        file.finish()
    }

    fn problem(bytes: &[u8]) -> Option<String> {
        check_sum(bytes).err().map(|error| error.to_string())
    }

    #[test]
    fn sections_come_back_by_name_and_an_absent_one_is_empty() {
        let bytes = aligned(&file()).unwrap();
        let sections = Sections::read(&bytes).unwrap();
        assert_eq!(sections.names().collect::<Vec<_>>(), ["text", "numbers"]);
        assert_eq!(sections.exactly::<u64>("numbers", 2).unwrap(), [1, 2]);
        assert!(sections.get::<u8>("other").unwrap().is_empty());
        assert!(sections.exactly::<u64>("numbers", 3).is_err());
        assert!(sections.get::<u16>("text").is_err());
    }

    #[test]
    fn any_cut_or_changed_byte_is_noticed() {
        let sound = file();
        assert_eq!(problem(&sound), None);
        for at in 0..sound.len() {
            let mut changed = sound.clone();
            changed[at] ^= 1;
            assert!(problem(&changed).is_some() && problem(&sound[..at]).is_some(), "at {at}");
        }
    }

    #[test]
    fn a_newer_format_asks_for_an_upgrade() {
        let mut bytes = file();
        bytes[MAGIC.len()] += 1;
        assert!(problem(&bytes).unwrap().contains("upgrade"));
    }

    #[test]
    fn a_section_that_claims_too_much_is_refused() {
        let mut bytes = file();
        bytes[HEADER + 28..][..4].copy_from_slice(&u32::MAX.to_le_bytes());
        let bytes = aligned(&bytes).unwrap();
        assert!(Sections::read(&bytes).unwrap().get::<u8>("text").is_err());
    }

    #[test]
    fn a_table_of_sections_that_claims_too_much_is_refused() {
        let mut bytes = file();
        bytes[CHECKED_FROM..HEADER].copy_from_slice(&u32::MAX.to_le_bytes());
        assert!(Sections::read(&aligned(&bytes).unwrap()).is_err());
    }
}
