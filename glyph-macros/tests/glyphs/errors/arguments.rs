use glyph_macros::{glyph, include_glyphs};

const NOTHING: [u8; 8] = glyph!();
const NO_PACKING: [u8; 8] = glyph!("..#..", "..#..");
const ONLY_A_PATH: [u8; 8] = include_glyphs!("assets/pound.png");
const UNKNOWN_PACKING: [u8; 5] = glyph!(colums, ".....");
const UNKNOWN_MODEL: [u8; 5] = glyph!(m0116lf, ".....");
const NO_SLOTS: [u8; 5] = glyph!(rs_206_9001, ".....");
const NO_ART: [u8; 8] = glyph!(rows);
const NOT_A_STRING: [u8; 8] = glyph!(rows, 0b00100);
const NO_PATH: [u8; 8] = include_glyphs!(rows);
const NOT_AN_OPTION: [u8; 8] = include_glyphs!(rows, "assets/pound.png", "light");
const UNKNOWN_OPTION: [u8; 8] = include_glyphs!(rows, "assets/pound.png", invert);
const NO_VALUE: [u8; 8] = include_glyphs!(rows, "assets/pound.png", scale);
const BAD_VALUE: [u8; 8] = include_glyphs!(rows, "assets/pound.png", lit = white);
const TWICE: [u8; 8] = include_glyphs!(rows, "assets/pound.png", scale = 1, scale = 2);
const PAD_WITH_VALUE: [u8; 8] = include_glyphs!(rows, "assets/pound.png", pad = true);

fn main() {}
