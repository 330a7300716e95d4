//! A PNG of any colour type, as brightness and opacity.

use super::{Error, ErrorKind, limits, read_bytes};
use png::{ColorType, DecodingError, InterlaceInfo, Transformations};
use std::string::{String, ToString};
use std::{fmt, format, io::Cursor, path::Path, vec, vec::Vec};

const SIGNATURE: &[u8] = b"\x89PNG";
/// Deflate packs no more bytes than this into one.
const BEST_COMPRESSION: usize = 1032;

/// A decoded picture. Its planes hold a byte a pixel, row after row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    /// Pixels across, at least 1.
    pub width: usize,
    /// Pixels down, at least 1.
    pub height: usize,
    /// From 0 for black to 255 for white.
    pub luma: Vec<u8>,
    /// From 0 for transparent to 255 for opaque; `None` if every pixel is opaque.
    pub alpha: Option<Vec<u8>>,
    /// The file holds more frames than this one.
    pub animated: bool,
}

/// The cause of an error in a picture file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PictureFault {
    /// The file is no PNG, but of this other format if that is known.
    NotPng(Option<&'static str>),
    /// The file ends early or is corrupt, in the decoder's words.
    Damaged(String),
    /// The header claims this width and height, which are past the limits.
    TooLarge(u32, u32),
}

type Reader<'a> = png::Reader<Cursor<&'a [u8]>>;

impl Picture {
    /// Reads a PNG file.
    pub fn read(path: &Path) -> Result<Self, Error> {
        Self::decode(&read_bytes(path)?).map_err(|error| error.in_file(path))
    }

    /// Decodes a PNG. One past the limits is refused by its header, before any pixel is stored.
    pub fn decode(bytes: &[u8]) -> Result<Self, Error> {
        decode(bytes).map_err(|fault| ErrorKind::Picture(fault).into())
    }

    /// Whether these bytes start as a picture does, of any well-known format.
    pub(super) fn is_picture(bytes: &[u8]) -> bool {
        bytes.starts_with(SIGNATURE) || other_format(bytes).is_some()
    }

    /// The brightness of each pixel as it would be printed on white paper.
    pub fn on_white(mut self) -> Vec<u8> {
        for (luma, &alpha) in self.luma.iter_mut().zip(self.alpha.iter().flatten()) {
            *luma = 255 - ((u16::from(255 - *luma) * u16::from(alpha) + 127) / 255) as u8;
        }
        self.luma
    }
}

fn decode(bytes: &[u8]) -> Result<Picture, PictureFault> {
    if !bytes.starts_with(SIGNATURE) {
        return Err(PictureFault::NotPng(other_format(bytes)));
    }
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(Transformations::normalize_to_color8());
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let (width, height) = decoder.read_header_info()?.size();
    if u64::from(width) * u64::from(height) > limits::PICTURE_PIXELS
        || width.max(height) > limits::PICTURE_SIDE
    {
        return Err(PictureFault::TooLarge(width, height));
    }
    let mut reader = decoder.read_info()?;
    let (width, height) = (width as usize, height as usize);
    if width * height / 8 * reader.info().bits_per_pixel() / BEST_COMPRESSION > bytes.len() {
        return Err(PictureFault::Damaged("it is too short for the size that it claims".into()));
    }
    let animated = reader.info().animation_control.is_some_and(|control| control.num_frames > 1);
    if reader
        .info()
        .frame_control
        .is_some_and(|frame| (frame.width as usize, frame.height as usize) != (width, height))
    {
        return Err(PictureFault::Damaged("its first frame does not fill it".into()));
    }
    let mut picture =
        Picture { width, height, luma: vec![0; width * height], alpha: None, animated };
    match reader.output_color_type().0 {
        ColorType::Grayscale => _ = reader.next_frame(&mut picture.luma)?,
        colour => convert_rows(&mut reader, colour.samples(), &mut picture)?,
    }
    Ok(picture)
}

/// Converts row by row, so that a colour page never lies in memory whole.
fn convert_rows(
    reader: &mut Reader<'_>,
    samples: usize,
    picture: &mut Picture,
) -> Result<(), PictureFault> {
    let has_alpha = samples != 3;
    let mut alpha = vec![0; if has_alpha { picture.luma.len() } else { 0 }];
    let (width, mut start, mut line) = (picture.width, 0, Vec::new());
    while let Some(row) = reader.next_interlaced_row()? {
        let place = |line: &[u8], plane: &mut [u8]| match row.interlace() {
            InterlaceInfo::Adam7(pass) => png::expand_interlaced_row(plane, width, line, pass, 8),
            InterlaceInfo::Null(_) => plane[start..start + width].copy_from_slice(line),
        };
        let pixels = row.data().chunks_exact(samples);
        line.clear();
        line.extend(pixels.clone().map(luma));
        place(&line, &mut picture.luma);
        if has_alpha {
            line.clear();
            line.extend(pixels.map(|pixel| pixel[samples - 1]));
            place(&line, &mut alpha);
        }
        start += width;
    }
    picture.alpha = alpha.iter().any(|&opacity| opacity != 255).then_some(alpha);
    Ok(())
}

/// By the weights of ITU-R BT.601.
fn luma(pixel: &[u8]) -> u8 {
    match *pixel {
        [red, green, blue, ..] => {
            ((77 * red as u16 + 150 * green as u16 + 29 * blue as u16 + 128) >> 8) as u8
        }
        _ => pixel[0],
    }
}

fn other_format(bytes: &[u8]) -> Option<&'static str> {
    Some(match bytes {
        [0xFF, 0xD8, 0xFF, ..] => "JPEG",
        [b'G', b'I', b'F', b'8', ..] => "GIF",
        [b'B', b'M', _, _, _, _, 0, 0, ..] => "BMP",
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => "WebP",
        [b'I', b'I', 42, 0, ..] | [b'M', b'M', 0, 42, ..] => "TIFF",
        [b'%', b'P', b'D', b'F', ..] => "PDF",
        _ => return None,
    })
}

impl From<DecodingError> for PictureFault {
    fn from(error: DecodingError) -> Self {
        Self::Damaged(match error {
            DecodingError::IoError(_) => "it ends early".into(),
            error => error.to_string().trim_end_matches('.').into(),
        })
    }
}

impl PictureFault {
    pub(crate) fn remedy(&self) -> String {
        match self {
            Self::NotPng(Some("PDF")) => {
                "render its page as a PNG, as `pdftoppm -png -gray -r 300` does".into()
            }
            Self::NotPng(_) => "save the picture as a PNG; renaming it is not enough".into(),
            Self::Damaged(_) => "export or copy it again".into(),
            Self::TooLarge(..) => format!(
                "crop or shrink it to at most {} million pixels, and {} a side",
                limits::PICTURE_PIXELS / 1_000_000,
                limits::PICTURE_SIDE
            ),
        }
    }
}

impl fmt::Display for PictureFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotPng(Some(format)) => write!(f, "this is a {format} file, not a PNG"),
            Self::NotPng(None) => f.write_str("this is not a PNG file"),
            Self::Damaged(how) => write!(f, "this PNG is damaged: {how}"),
            Self::TooLarge(width, height) => {
                write!(f, "this picture of {width}×{height} pixels is too large")
            }
        }
    }
}
