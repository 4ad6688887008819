//! Writes a file of sections.

use bytemuck::Pod;

use super::{CHECKED_FROM, HEADER, MAGIC, Place, VERSION};

const ALIGNMENT: usize = 64;

/// Assembles a file from named sections.
#[derive(Default)]
pub struct FileBuilder(Vec<(String, Vec<u8>)>);

impl FileBuilder {
    /// Adds a section. Its name is truncated to 24 bytes.
    pub fn add<T: Pod>(&mut self, name: &str, items: &[T]) {
        debug_assert!(self.0.iter().all(|section| section.0 != name), "{name} comes twice");
        self.0.push((name.into(), bytemuck::cast_slice(items).to_vec()));
    }

    /// Returns the bytes of the finished file.
    pub fn finish(self) -> Vec<u8> {
        let mut bytes = vec![0; HEADER + self.0.len() * size_of::<Place>()];
        for (index, (name, section)) in self.0.iter().enumerate() {
            bytes.resize(bytes.len().next_multiple_of(ALIGNMENT), 0);
            let mut place =
                Place { name: [0; 24], offset: bytes.len() as u32, length: section.len() as u32 };
            place.name.iter_mut().zip(name.bytes()).for_each(|(to, from)| *to = from);
            bytes[HEADER + index * size_of::<Place>()..][..size_of::<Place>()]
                .copy_from_slice(bytemuck::bytes_of(&place));
            bytes.extend(section);
        }
        bytes[CHECKED_FROM..HEADER].copy_from_slice(&(self.0.len() as u32).to_le_bytes());
        let checksum = crc32fast::hash(&bytes[CHECKED_FROM..]);
        bytes[..CHECKED_FROM].copy_from_slice(
            &[&MAGIC[..], &VERSION.to_le_bytes(), &checksum.to_le_bytes()].concat(),
        );
        bytes
    }
}
