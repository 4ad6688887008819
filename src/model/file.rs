//! Loads a file of sections, which may be gzipped, into memory.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use flate2::bufread::MultiGzDecoder;

use super::migration::migrated;
use crate::error::{Error, Result};
use crate::support::pages::{Pages, aligned};
use crate::support::sections::{self, MAGIC};

/// The maximum size of a file after decompression.
const MAX_BYTES: u64 = 1 << 30;
const GZIP: &[u8] = b"\x1f\x8b";

/// Reads and verifies a file, and passes its bytes to `load`. Any error names the file.
pub fn open<T>(path: &Path, load: impl FnOnce(Pages) -> Result<T>) -> Result<T> {
    let unreadable = |source| Error::Io { path: path.into(), source };
    let bytes = File::open(path).and_then(|file| read(BufReader::new(file))).map_err(unreadable)?;
    verified(&bytes).and_then(load).map_err(|error| match error {
        Error::Model(problem) => Error::Model(format!("{}: {problem}", path.display())),
        Error::Limit(problem) => Error::Limit(format!("{}: {problem}", path.display())),
        other => other,
    })
}

/// Returns an aligned copy of a file's bytes: decompressed, verified and in the current format.
pub fn checked(bytes: &[u8]) -> Result<Pages> {
    if !bytes.starts_with(GZIP) {
        return verified(bytes);
    }
    verified(&read(bytes).map_err(|error| sections::damaged(&error.to_string()))?)
}

fn verified(bytes: &[u8]) -> Result<Pages> {
    if bytes.len() as u64 > MAX_BYTES {
        return Err(Error::Limit(format!("a model is limited to {MAX_BYTES} bytes")));
    }
    sections::check_sum(bytes)?;
    let copy = aligned(bytes)?;
    migrated(&copy)?.map_or(Ok(copy), |new| aligned(&new))
}

/// Reads a file, and decompresses it if it is gzipped. Stops just past `MAX_BYTES`, or at once if
/// the magic number is wrong.
fn read(mut source: impl BufRead) -> io::Result<Vec<u8>> {
    let mut source: Box<dyn Read> = match source.fill_buf()?.starts_with(GZIP) {
        true => Box::new(MultiGzDecoder::new(source)),
        false => Box::new(source),
    };
    let mut bytes = Vec::new();
    source.by_ref().take(MAGIC.len() as u64).read_to_end(&mut bytes)?;
    if bytes == MAGIC {
        source.take(MAX_BYTES).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::sections::FileBuilder;
    use flate2::Compression;
    use flate2::read::GzEncoder;

    fn plain_and_gzipped() -> (Vec<u8>, Vec<u8>) {
        let mut file = FileBuilder::default();
        file.add("numbers", &[1u32, 2, 3]);
        let (plain, mut packed) = (file.finish(), Vec::new());
        GzEncoder::new(&plain[..], Compression::fast()).read_to_end(&mut packed).unwrap();
        (plain, packed)
    }

    #[test]
    fn a_gzipped_file_gives_the_same_bytes() {
        let (plain, packed) = plain_and_gzipped();
        assert_eq!(*checked(&packed).unwrap(), plain);
    }

    #[test]
    fn a_gzipped_file_that_is_cut_short_is_refused() {
        let (_, packed) = plain_and_gzipped();
        assert!(
            (0..packed.len()).all(|end| matches!(checked(&packed[..end]), Err(Error::Model(_))))
        );
    }

    #[test]
    fn an_endless_file_of_another_kind_is_not_read_on() {
        assert_eq!(read(BufReader::new(io::repeat(b'a'))).unwrap().len(), MAGIC.len());
    }
}
