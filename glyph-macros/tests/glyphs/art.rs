use crate::POUND;
use glyph_macros::glyph;
use vfd_glyph::Glyph;

#[test]
fn the_datasheets_pound_comes_out_in_a_const() {
    const FROM_ART: [u8; 5] = glyph!(
        columns,
        "
        ..##.
        .#..#
        .#...
        ####.
        .#...
        .#...
        #####"
    );
    assert_eq!(FROM_ART, POUND);
}

#[test]
fn every_way_of_typing_art_gives_the_same_bytes() {
    let ways = [
        glyph!(m0116ld, "..##.", ".#..#", ".#...", "####.", ".#...", ".#...", "#####",),
        glyph!(
            "M0116LD-161LDA2",
            "00110\r\n01001\r\n01000\r\n11110\r\n01000\r\n01000\r\n11111\r\n"
        ),
        glyph!(
            8_md_06inkm,
            "··██·",
            "_X__X",
            "-*---",
            "@@@@.",
            "|.#...|",
            "\t. # . . .",
            "#####",
            "....."
        ),
        glyph!(
            columns,
            "..##.\n",
            ".#..# // hook\n",
            ".#...\n",
            "####.\n",
            ".#...\n",
            ".#...\n",
            "#####\n"
        ),
    ];
    assert_eq!(ways, [POUND; 4]);
}

#[test]
fn futabas_digit_one_comes_out_as_a_stream() {
    let one = glyph!(rs_206_9045, "..#..", ".##..", "..#..", "..#..", "..#..", "..#..", ".###.");
    assert_eq!(one, [0x23, 0x08, 0x42, 0x11, 0xC0]);
}

#[test]
fn seven_rows_pad_to_eight_and_a_whole_bar_is_allowed() {
    let short = glyph!(rows, "#....", ".#...", "..#..", "...#.", "....#", ".....", "#####");
    assert_eq!(short, [16, 8, 4, 2, 1, 0, 31, 0]);
    let barred =
        glyph!(m0116sd, "#....", ".....", ".....", ".....", ".....", ".....", ".....", "#####");
    assert_eq!(barred, [16, 0, 0, 0, 0, 0, 0, 31]);
    assert_eq!(glyph!(rows, "#.#", ".#.", pad), [20, 8, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn cells_side_by_side_are_never_merged_or_left_out() {
    const CELLS: [[u8; 5]; 3] = glyph!(
        m0116ld,
        "#....#.........",
        "#.... #.... .....",
        "#....|#....|.....",
        "#.... | #.... | .....",
        "#....#....   .....",
        "#....#.........",
        "#....#........."
    );
    assert_eq!(CELLS, [[0x7F, 0, 0, 0, 0], [0x7F, 0, 0, 0, 0], [0; 5]]);
}

#[test]
fn literals_of_several_rows_are_a_cell_each() {
    let cells = glyph!(
        rows,
        "#....\n.....\n.....\n.....\n.....\n.....\n.....",
        "....#\n.....\n.....\n.....\n.....\n.....\n.....\n..#.."
    );
    assert_eq!(cells, [[16, 0, 0, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 0, 0, 4]]);
}

#[test]
fn a_glyph_value_keeps_its_eighth_row() {
    const TAIL: Glyph =
        glyph!(Glyph, "#....", ".....", ".....", ".....", ".....", ".....", ".....", "...##");
    assert_eq!(TAIL.to_rows(), [16, 0, 0, 0, 0, 0, 0, 3]);
}
