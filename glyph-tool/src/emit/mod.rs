//! Glyphs and codes as source code, data files and previews.

mod code;
mod esphome;
mod fit;
mod identifier;
mod json;
mod listing;
pub(crate) mod literal;
mod picture;

pub(crate) use code::Language;
pub(crate) use fit::Fit;
pub(crate) use listing::Listing;
