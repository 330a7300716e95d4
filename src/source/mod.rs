//! What `glyph-macros` and `glyph-tool` share on the host: reading art, pictures and font files,
//! building tables, and planning screens.
//!
//! It is not part of the stable API. Both crates depend on this one's exact version.

mod art;
mod encoding;
mod error;
pub mod explain;
mod file;
mod font;
pub mod limits;
mod line;
mod model_name;
mod picture;
mod plan;
mod printable;
pub mod sprite;
pub mod tables;

pub use art::ArtFault;
pub use encoding::decode_text;
pub use error::{Error, ErrorKind, Excerpt};
pub use file::{read_bytes, read_stream, read_text};
pub use font::{Entry, FontFault, FontFile, Header, Key, Label};
pub use line::{Line, encode_line};
pub use model_name::{UnknownModel, find_model};
pub use picture::{Picture, PictureFault};
pub use plan::*;
pub use printable::{name_character, number_character, printable};
