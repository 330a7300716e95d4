//! Reading a file within the limits, as bytes or as text.

use super::{Error, ErrorKind, limits};
use std::{fs::File, io::Read, path::Path, string::String, vec::Vec};

/// Reads a whole file.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Error> {
    let file = File::open(path).map_err(|error| Error::from(ErrorKind::Io(error)));
    file.and_then(read_stream).map_err(|error| error.in_file(path))
}

/// Reads a stream to its end.
pub fn read_stream(stream: impl Read) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    stream.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes).map_err(ErrorKind::Io)?;
    if bytes.len() as u64 > limits::FILE_BYTES {
        return Err(ErrorKind::TooLarge(limits::FILE_BYTES).into());
    }
    Ok(bytes)
}

/// Reads a file of UTF-8, or of UTF-16 with a byte-order mark. Its lines come back ending in `\n`.
pub fn read_text(path: &Path) -> Result<String, Error> {
    let bytes = read_bytes(path)?;
    match encoding_rs::UTF_8.decode(&bytes) {
        (text, _, false) => Ok(text.replace("\r\n", "\n").replace('\r', "\n")),
        _ => Err(Error::from(ErrorKind::NotText).in_file(path)),
    }
}
