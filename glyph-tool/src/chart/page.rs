//! A chart file, and what was read off it.

use std::path::Path;

use vfd_glyph::source::read_bytes;

use super::args::ChartArgs;
use super::dots::Dots;
use super::picture::Picture;
use super::read::{Reading, read};
use crate::audit::RomTable;
use crate::outcome::Failure;

/// A datasheet page and its table.
pub(crate) struct Chart {
    pub(super) page: Picture,
    pub(crate) reading: Reading,
}

impl Chart {
    /// Reads the PNG at `path`. The `known` ROMs help to tell which cell is which code, and never
    /// change a dot.
    pub(crate) fn read(path: &Path, args: &ChartArgs, known: &[RomTable]) -> Result<Self, Failure> {
        let page = load(path)?;
        let entries = known.iter().flat_map(|rom| &rom.file.entries);
        let glyphs = entries
            .filter_map(|entry| Some((entry.code()?.get(), Dots::from_rows(entry.rows.as_ref()?))));
        match read(&page, &args.hints(), glyphs) {
            Ok(reading) => Ok(Self { page, reading }),
            Err(error) => Err(Failure::in_file(path, error, error.remedy())),
        }
    }
}

fn load(path: &Path) -> Result<Picture, Failure> {
    let refuse =
        |error: png::DecodingError| Failure::in_file(path, error, "save the page as a PNG");
    let mut decoder = png::Decoder::new(std::io::Cursor::new(read_bytes(path)?));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().map_err(refuse)?;
    let size = reader.output_buffer_size().filter(|&size| size < 1 << 28);
    let mut pixels = vec![0; size.ok_or(png::DecodingError::LimitsExceeded).map_err(refuse)?];
    let frame = reader.next_frame(&mut pixels).map_err(refuse)?;
    let channels = frame.color_type.samples();
    let luma = pixels.chunks_exact(channels).map(|pixel| pixel[channels / 3]).collect();
    Ok(Picture { size: [frame.width as usize, frame.height as usize], luma })
}
