//! The packings, against the datasheets' examples.

use proptest::prelude::*;
use vfd_glyph::{DotError, Glyph, Packing, models};

const POUND: [u8; 8] = [0b00110, 0b01001, 0b01000, 0b11110, 0b01000, 0b01000, 0b11111, 0];
const ONE: [u8; 8] = [0b00100, 0b01100, 0b00100, 0b00100, 0b00100, 0b00100, 0b01110, 0];

fn with_eighth_row(bits: u8) -> Glyph {
    Glyph::from_rows([0, 0, 0, 0, 0, 0, 0, bits]).unwrap()
}

#[test]
fn newhavens_pound_sign_packs_at_compile_time() {
    const COLUMNS: Result<[u8; 5], DotError> = match Glyph::from_rows(POUND) {
        Ok(glyph) => glyph.to_columns(),
        Err(error) => Err(error),
    };
    assert_eq!(COLUMNS, Ok([0x48, 0x7E, 0x49, 0x49, 0x42]));
}

#[test]
fn futabas_digit_one() {
    let one = Glyph::from_rows(ONE).unwrap();
    assert_eq!(one.to_stream(), Ok([0x23, 0x08, 0x42, 0x11, 0xC0]));
    assert_eq!(models::RS_206_9045.pack(one).unwrap().as_bytes(), [0x23, 0x08, 0x42, 0x11, 0xC0]);
}

#[test]
fn the_eighth_row_is_never_dropped() {
    for packing in [Packing::Columns, Packing::Stream] {
        assert_eq!(packing.pack(with_eighth_row(0b00100)), Err(DotError::EighthRow { column: 2 }));
    }
    assert_eq!(
        models::M0116LD.pack(with_eighth_row(0b11111)),
        Err(DotError::EighthRow { column: 0 })
    );
}

#[test]
fn the_m0116sd_takes_a_whole_bar_or_none() {
    for bits in 0..32 {
        assert_eq!(
            models::M0116SD.pack(with_eighth_row(bits)).is_ok(),
            bits == 0 || bits == 31,
            "{bits:05b}"
        );
        assert!(models::M0216SD.pack(with_eighth_row(bits)).is_ok());
    }
    assert_eq!(
        models::M0116SD.pack(with_eighth_row(0b11101)),
        Err(DotError::PartialBar { column: 3 })
    );
}

#[test]
fn bits_that_are_no_dots_are_refused() {
    assert_eq!(Glyph::from_rows([0, 0, 0x20, 0, 0, 0, 0, 0]), Err(DotError::StrayBit { byte: 2 }));
    assert_eq!(Glyph::from_columns([0, 0x80, 0, 0, 0]), Err(DotError::StrayBit { byte: 1 }));
    assert_eq!(Glyph::from_stream([0, 0, 0, 0, 0x10]), Err(DotError::StrayBit { byte: 4 }));
}

proptest! {
    #![proptest_config(crate::seeded(256))]

    #[test]
    fn each_packing_round_trips(mut rows in prop::array::uniform8(0u8..32)) {
        prop_assert_eq!(Glyph::from_rows(rows)?.to_rows(), rows);
        rows[7] = 0;
        let glyph = Glyph::from_rows(rows)?;
        prop_assert_eq!(Glyph::from_columns(glyph.to_columns()?)?, glyph);
        prop_assert_eq!(Glyph::from_stream(glyph.to_stream()?)?, glyph);
    }
}
