//! `glyph!` and `include_glyphs!`.

mod art;
mod files;

use std::{fs, path::Path};

/// The M0116LD datasheet's example of a user-defined font.
const POUND: [u8; 5] = [0x48, 0x7E, 0x49, 0x49, 0x42];

#[test]
fn each_mistake_gives_one_error_with_its_remedy() {
    // The cases are built as a crate in the target folder, and paths are relative to that crate.
    let copies =
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild/glyph-macros/assets");
    fs::create_dir_all(&copies).unwrap();
    for asset in fs::read_dir("tests/glyphs/assets").unwrap().map(Result::unwrap) {
        fs::copy(asset.path(), copies.join(asset.file_name())).unwrap();
    }
    trybuild::TestCases::new().compile_fail("tests/glyphs/errors/*.rs");
}
