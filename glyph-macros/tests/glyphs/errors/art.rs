use glyph_macros::glyph;

const EMPTY: [u8; 8] = glyph!(rows, " ");
const NOT_A_DOT: [u8; 8] = glyph!(rows, "
    ..#..
    .#o#.
    .....");
const ELLIPSIS: [u8; 8] = glyph!(rows, "..#..", "##…");
const TOO_WIDE: [u8; 8] = glyph!(rows, "..#.. ..#..", "..#.. .####.");
const SPACES_FOR_DOTS: [u8; 8] = glyph!(rows, "#####", "#   #");
const RAGGED: [u8; 8] = glyph!(rows, "..#.. ..#..", "..#..");
const TOO_SHORT: [u8; 8] = glyph!(rows, "..#..", "..#..", "..#..", "..#..", "..#..", "..#..");
const EIGHTH_ROW: [[u8; 5]; 2] = glyph!(
    columns,
    "..#.. ..#..",
    "..#.. ..#..",
    "..#.. ..#..",
    "..#.. ..#..",
    "..#.. ..#..",
    "..#.. ..#..",
    "..#.. ..#..",
    "..... ...#.",
);
const EIGHTH_ROW_OF_A_MODEL: [u8; 5] = glyph!(rs_206_9045, ".....\n.....\n.....\n.....\n.....\n.....\n.....\n#....");
const PARTIAL_BAR: [u8; 8] = glyph!(m0116sd, ".....\n.....\n.....\n.....\n.....\n.....\n.....\n###..");

fn main() {}
