#![deny(deprecated)]

use glyph_macros::include_glyphs;

const INVERTED: [[u8; 8]; 2] = include_glyphs!(rows, "assets/sheet.png", gap = "1,0", scale = 3, cells = "0-1");
const NO_EFFECT: [u8; 8] = include_glyphs!(rows, "assets/pound.txt", lit = light);

fn main() {}
