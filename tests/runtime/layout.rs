//! Positioning, clipping, wrapping and alignment, with each screen as a picture.

use crate::module::{Call, Module, full_screen, icon};
use core::fmt::Write;
use proptest::prelude::*;
use vfd_glyph::models::{HD44780_A00, M0116LD, RS_206_9045};
use vfd_glyph::{Align, Code, Position, Punctuation, Screen, Slot};

const FITS: bool = false;
const CLIPPED: bool = true;

#[track_caller]
fn assert_shows<const R: usize>(
    draw: impl FnOnce(&mut Screen<8, R>) -> &mut Screen<8, R>,
    rows: [&str; R],
    clipped: bool,
) {
    let (module, report) = Module::showing(&HD44780_A00, draw(&mut full_screen(&HD44780_A00)));
    assert_eq!((module.rows(), report.clipped), (rows.map(String::from).to_vec(), clipped));
}

fn at(column: u8, row: u8) -> Position {
    Position::new(column, row)
}

#[test]
fn plain_text_clips_and_never_reaches_another_row() {
    assert_shows(|s| s.text("et appuyez sur"), ["et appuy", "        "], CLIPPED);
    assert_shows(|s| s.text("12345678\r\nab\n"), ["12345678", "ab      "], FITS);
    assert_shows(|s| s.text("a\nb\nc"), ["a       ", "b       "], CLIPPED);
    assert_shows(|s| s.text("padded        "), ["padded  "], FITS);
    assert_shows(
        |s| s.at(at(200, 0)).text("x\ny").at(at(0, 200)).text("z"),
        ["        ", "y       "],
        CLIPPED,
    );
}

#[test]
fn plain_text_overwrites_cell_for_cell() {
    assert_shows(|s| s.text("abcdefgh").at(at(2, 0)).text("XY"), ["abXYefgh"], FITS);
    assert_shows(|s| s.at(at(5, 0)).text("abc").at(at(0, 0)).text("ガ…"), ["カ゛...abc"], FITS);
}

#[test]
fn a_voiced_pair_is_shown_whole_or_not_at_all() {
    for kana in ["ガ", "ｶﾞ", "カ゛", "カ\u{3099}", "が", "か\u{3099}"] {
        assert_shows(|s| s.text("123456").text(kana), ["123456カ゛"], FITS);
        assert_shows(|s| s.text("1234567").text(kana).text("x"), ["1234567 "], CLIPPED);
        assert_shows(
            |s| s.paragraph(0..2, Align::Left).text("1234567").text(kana),
            ["1234567 ", "カ゛      "],
            FITS,
        );
        assert_shows(|s| s.text(kana).text("!").at(at(1, 0)).text("x"), [" x!     "], FITS);
        assert_shows(|s| s.text(kana).text("!").at(at(0, 0)).text("x"), ["x !     "], FITS);
    }
}

#[test]
fn fields_align_by_cells() {
    assert_shows(|s| s.field(at(0, 0), 8, Align::Right).text("ガス"), ["     カ゛ス"], FITS);
    assert_shows(
        |s| s.field(at(0, 0), 8, Align::Center).text("abc\nde"),
        ["  abc   ", "   de   "],
        FITS,
    );
    assert_shows(
        |s| s.text("########").field(at(2, 0), 4, Align::Right).text("7"),
        ["##   7##"],
        FITS,
    );
    assert_shows(
        |s| s.text("########").field(at(2, 0), 3, Align::Left).text("12345"),
        ["##123###"],
        CLIPPED,
    );
}

#[test]
fn writing_beside_aligned_text_leaves_it_where_it_is() {
    assert_shows(
        |s| s.field(at(0, 0), 8, Align::Right).text("25").at(at(0, 0)).text("T:"),
        ["T:    25"],
        FITS,
    );
    assert_shows(
        |s| s.field(at(0, 0), 8, Align::Center).text("Hi").at(at(7, 0)).text("*"),
        ["   Hi  *"],
        FITS,
    );
}

#[test]
fn paragraphs_wrap_at_spaces() {
    let wrapped = |text: &str, rows: [&str; 3], clipped| {
        assert_shows(|s| s.paragraph(0..3, Align::Left).text(text), rows, clipped)
    };
    wrapped("one two three", ["one two ", "three   ", "        "], FITS);
    wrapped("12345678 12345678\n12345678", ["12345678"; 3], FITS);
    wrapped("a 1234567890", ["a 123456", "7890    ", "        "], FITS);
    wrapped("\n a  b\n\n", ["        ", " a  b   ", "        "], FITS);
    wrapped("Assurez-vous", ["Assurez-", "vous    ", "        "], FITS);
    wrapped("abcd 10-20 abc -xy", ["abcd    ", "10-20   ", "abc -xy "], FITS);
    wrapped("1234567    x", ["1234567 ", "x       ", "        "], FITS);
    wrapped("abc 25\u{A0}km/h", ["abc     ", "25 km/h ", "        "], FITS);
    wrapped("aaaaa bbbbb ccccc ddddd", ["aaaaa   ", "bbbbb   ", "ccccc   "], CLIPPED);
    assert_shows(
        |s| s.paragraph(0..2, Align::Right).text("one two  three "),
        [" one two", "   three"],
        FITS,
    );
    assert_shows(
        |s| s.at(at(0, 1)).text("footer").paragraph(0..1, Align::Left).text("long text"),
        ["long    ", "footer  "],
        CLIPPED,
    );
}

#[test]
fn a_wide_substitute_for_a_glyph_without_a_slot_is_wrapped_with_its_word() {
    let mut screen = full_screen::<8, 2>(&HD44780_A00).with_reserved(&Slot::ALL[1..]);
    screen.paragraph(0..2, Align::Left).text("ддд Жук");
    assert_eq!(Module::showing(&HD44780_A00, &mut screen).0.rows(), ["□□□ ZhyK", "        "]);
    screen.paragraph(0..2, Align::Left).text("дддд Жук");
    screen.invalidate();
    assert_eq!(Module::showing(&HD44780_A00, &mut screen).0.rows(), ["□□□□    ", "ZhyK    "]);
}

#[test]
fn icons_codes_and_slots_mix_with_text() {
    assert_shows(
        |s| s.text("a").icon(icon(1)).code(Code::new(0xF4)).slot(Slot::ALL[3]).text("b"),
        ["a□Ω□b   "],
        FITS,
    );
}

#[test]
fn no_text_reaches_a_futaba_module_as_a_command() {
    let mut screen = full_screen::<8, 1>(&RS_206_9045);
    screen.text("\u{1F}\u{10}\0").code(Code::new(0x0D)).slot(Slot::ALL[3]);
    let (module, report) = Module::showing(&RS_206_9045, &mut screen);
    assert_eq!((module.rows(), report.missing), (vec!["?????   ".into()], 5));
}

#[test]
fn a_mark_may_come_in_a_later_write() {
    let mut screen = full_screen::<4, 1>(&HD44780_A00);
    "u\u{308}ﾊﾟ".chars().for_each(|character| screen.write_char(character).unwrap());
    assert_eq!(Module::showing(&HD44780_A00, &mut screen).0.codes, [[0xF5, 0xCA, 0xDF, 0x20]]);
}

#[test]
fn points_and_commas_fold_into_the_digit_before() {
    let mut screen = full_screen::<8, 1>(&M0116LD).fold_punctuation();
    let (mut module, _) = Module::showing(&M0116LD, screen.text("1,212.5 .."));
    assert_eq!(module.rows(), ["12125 .."]);
    let lit =
        |call: &&Call| matches!(call, Call::Punctuate(_, Punctuation::Point | Punctuation::Comma));
    assert!(
        module
            .calls
            .iter()
            .filter(lit)
            .eq(&[Call::Punctuate(0, Punctuation::Comma), Call::Punctuate(3, Punctuation::Point)])
    );

    module.calls.clear();
    screen.clear().text("1,2125 ..").update(&mut module).unwrap();
    assert_eq!(module.calls, [Call::Punctuate(3, Punctuation::None)]);

    let mut unable = full_screen::<4, 1>(&HD44780_A00).fold_punctuation();
    assert_eq!(Module::showing(&HD44780_A00, unable.text("12.5")).0.rows(), ["12.5"]);
}

proptest! {
    #![proptest_config(crate::seeded(1000))]

    #[test]
    fn wrapping_agrees_with_a_plain_greedy_one(words in prop::collection::vec("[a-z]{1,8}", 0..9)) {
        let mut lines: Vec<String> = Vec::new();
        for word in &words {
            match lines.last_mut() {
                Some(line) if line.len() + 1 + word.len() <= 8 => *line += &format!(" {word}"),
                _ => lines.push(word.clone()),
            }
        }
        let rows: [String; 4] = std::array::from_fn(|row| format!("{:8}", lines.get(row).map_or("", String::as_str)));
        assert_shows(|s| s.paragraph(0..4, Align::Left).text(&words.join(" ")), rows.each_ref().map(String::as_str), lines.len() > 4);
    }

    #[test]
    fn text_and_fields_agree_with_a_plain_grid(
        writes in prop::collection::vec((0usize..8, prop::option::of((1usize..8, 0usize..3)), "[a-z]{0,6}"), 0..7),
    ) {
        let (mut screen, mut grid) = (full_screen::<8, 1>(&HD44780_A00), [b' '; 8]);
        for (column, field, text) in writes {
            let position = at(column as u8, 0);
            let padded = match field.map(|(width, align)| (width.min(8 - column), align)) {
                None => {
                    screen.at(position).text(&text);
                    text
                }
                Some((width, align)) => {
                    screen.field(position, width as u8, [Align::Left, Align::Center, Align::Right][align]).text(&text);
                    [format!("{text:<width$.width$}"), format!("{text:^width$.width$}"), format!("{text:>width$.width$}")][align].clone()
                }
            };
            grid.iter_mut().skip(column).zip(padded.bytes()).for_each(|(cell, byte)| *cell = byte);
        }
        prop_assert_eq!(Module::showing(&HD44780_A00, &mut screen).0.codes, [grid]);
    }
}
