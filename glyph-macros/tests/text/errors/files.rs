use glyph_macros::{include_font, include_model};

// The compiler runs these cases four folders below the workspace.
const ABSENT: vfd_glyph::Font = include_font!("absent.font");
const NOT_A_FONT: vfd_glyph::Font = include_font!("../../../../glyph-macros/tests/text/errors/files.rs");
const NOT_A_ROM: vfd_glyph::Model = include_model!("../../../../glyph-macros/tests/assets/icons.font");

fn main() {}
