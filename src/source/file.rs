//! Reading a file within the limits, as bytes or as text.

use super::{Error, ErrorKind, encoding::decode_text, limits};
use std::{fs::File, io::Read, path::Path, string::String, vec::Vec};

/// Reads a whole file.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Error> {
    read_up_to(path, limits::FILE_BYTES)
}

/// Reads a stream to its end.
pub fn read_stream(stream: impl Read) -> Result<Vec<u8>, Error> {
    Ok(collect(stream, 0, limits::FILE_BYTES)?)
}

/// Reads a file of art or a font in any usual encoding. Its lines come back ending in `\n`.
pub fn read_text(path: &Path) -> Result<String, Error> {
    decode_text(&read_bytes(path)?).map_err(|error| error.in_file(path))
}

pub(super) fn read_up_to(path: &Path, limit: u64) -> Result<Vec<u8>, Error> {
    let bytes = File::open(path).map_err(ErrorKind::Io).and_then(|file| {
        let expected = file.metadata().map_or(0, |metadata| metadata.len());
        collect(file, expected, limit)
    });
    bytes.map_err(|kind| Error::from(kind).in_file(path))
}

fn collect(stream: impl Read, expected: u64, limit: u64) -> Result<Vec<u8>, ErrorKind> {
    if expected > limit {
        return Err(ErrorKind::TooLarge(limit));
    }
    let mut bytes = Vec::with_capacity(expected as usize);
    stream.take(limit + 1).read_to_end(&mut bytes).map_err(ErrorKind::Io)?;
    if bytes.len() as u64 > limit { Err(ErrorKind::TooLarge(limit)) } else { Ok(bytes) }
}
