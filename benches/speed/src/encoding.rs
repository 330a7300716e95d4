//! The exact encoder, on 2,000 menu lines of up to 20 characters.

use crate::inputs::{ENGLISH, RUSSIAN, lines};
use crate::timing::{race, report_speed};
use hd44780_controller::charset::{Charset, MinimalCharset};
use std::{hint::black_box, time::Duration};
use vfd_glyph::models::{HD44780_A00, WH1602B_CYRILLIC};

type Row = [u8; 20];

pub fn run() {
    let russian = compare(
        RUSSIAN,
        |text, row| WH1602B_CYRILLIC.encoder().encode_into(text, row).ok().map(<[u8]>::len),
        |text, row| lcd_rus::lcd_encode_runtime(row, text).ok(),
    );
    report_speed("Encoding 2,000 Russian lines", russian, "`lcd-rus`", 2.0);

    let ascii = compare(
        ENGLISH,
        |text, row| HD44780_A00.encoder().encode_into(text, row).ok().map(<[u8]>::len),
        |text, row| {
            text.chars().try_fold(0, |written, character| {
                *row.get_mut(written)? = MinimalCharset.char_to_code(character)?;
                Some(written + 1)
            })
        },
    );
    report_speed("Encoding 2,000 ASCII lines", ascii, "`MinimalCharset`", 1.0);
}

fn compare(
    words: &str,
    ours: impl Fn(&str, &mut Row) -> Option<usize>,
    other: impl Fn(&str, &mut Row) -> Option<usize>,
) -> (Duration, Duration) {
    let lines = lines(words, 2000, 20);
    for line in &lines {
        let (mut our_row, mut other_row) = (Row::default(), Row::default());
        assert_eq!(ours(line, &mut our_row).unwrap(), other(line, &mut other_row).unwrap());
        assert_eq!(our_row, other_row, "the two disagree on {line}");
    }
    race(500, || encode_all(&lines, &ours), || encode_all(&lines, &other))
}

fn encode_all(lines: &[String], encode: &impl Fn(&str, &mut Row) -> Option<usize>) {
    let mut row = Row::default();
    for line in lines {
        black_box(encode(black_box(line), &mut row));
        black_box(&row);
    }
}
