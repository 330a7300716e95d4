use crate::POUND;
use glyph_macros::include_glyphs;
use vfd_glyph::Glyph;

const BELL: [u8; 8] = [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00];

#[test]
fn the_datasheets_pound_comes_out_of_every_form() {
    const FORMS: [[u8; 5]; 4] = [
        include_glyphs!(columns, "tests/glyphs/assets/pound.png"),
        include_glyphs!(m0116ld, "tests/glyphs/assets/pound.txt"),
        include_glyphs!(columns, "tests/glyphs/assets/pound.h", from = columns),
        include_glyphs!(columns, "tests/glyphs/assets/two.font", chars = "£",),
    ];
    assert_eq!(FORMS, [POUND; 4]);
}

#[test]
fn a_sheet_gives_an_array_in_reading_order() {
    const SHEET: [Glyph; 2] = include_glyphs!(Glyph, "tests/glyphs/assets/sheet.png", lit = light);
    assert_eq!((SHEET[0].to_columns(), SHEET[1].to_rows()), (Ok(POUND), BELL));
}

#[test]
fn every_option_reaches_the_reader() {
    let bells = [
        include_glyphs!(
            rows,
            "tests/glyphs/assets/sheet.png",
            lit = "light",
            scale = 3,
            gap = (1, 0),
            cells = 1
        ),
        include_glyphs!(
            rows,
            "tests/glyphs/assets/sheet.png",
            lit = light,
            pitch = "6,8",
            cells = "1"
        ),
        include_glyphs!(
            rows,
            "tests/glyphs/assets/sheet.png",
            lit = light,
            crop = "18,0,15,24",
            threshold = 9
        ),
        include_glyphs!(
            rows,
            "tests/glyphs/assets/sheet.png",
            lit = light,
            crop = "15,0,18,24",
            margin = "1,0",
            cell = "5x8"
        ),
        include_glyphs!(
            rows,
            "tests/glyphs/assets/sheet.png",
            lit = light,
            crop = "18,0,15,21",
            scale = 3,
            cell = "5x8",
            pad
        ),
    ];
    assert_eq!(bells, [BELL; 5]);
}
