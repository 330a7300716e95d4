//! The exact step. Expected codes come from JIS X 0201, Unicode's data and the makers' charts.

use proptest::prelude::*;
use unicode_normalization::UnicodeNormalization;
use vfd_glyph::models::{self, HD44780_A00, HD44780_A02, M0216SD, RS_206_9017, RS_206_9045};
use vfd_glyph::{Code, EncodeErrorKind, Model, Piece, Slot};

const JAPANESE: [Model; 3] = [HD44780_A00, M0216SD, RS_206_9017];

fn encode(model: &Model, text: &str) -> Option<Vec<u8>> {
    model.encoder().encode_into(text, &mut vec![0; text.len()]).ok().map(Vec::from)
}

#[test]
fn latin_1_and_ascii_are_not_passed_through() {
    assert_eq!(encode(&HD44780_A00, "30°C").unwrap(), [0x33, 0x30, 0xDF, 0x43]);
    assert_eq!(encode(&HD44780_A00, "äöüß").unwrap(), [0xE1, 0xEF, 0xF5, 0xE2]);
    assert_eq!(encode(&HD44780_A00, "¥→←").unwrap(), [0x5C, 0x7E, 0x7F]);
    assert_eq!(encode(&M0216SD, r"a\b~").unwrap(), [0x61, 0x8C, 0x62, 0x8E]);
    let faults: Vec<_> = HD44780_A00.encoder().encode(r"a\b~").filter_map(Result::err).collect();
    let faults: Vec<_> = faults.into_iter().map(|fault| (fault.character, fault.span)).collect();
    assert_eq!(faults, [('\\', 1..2), ('~', 3..4)]);
}

#[test]
fn a_voiced_kana_takes_two_cells() {
    let text = "カードガソウニュウサレマシタ";
    let codes = b"\xB6\xB0\xC4\xDE\xB6\xDE\xBF\xB3\xC6\xAD\xB3\xBB\xDA\xCF\xBC\xC0";
    assert_eq!(encode(&HD44780_A00, text).unwrap(), codes);
    assert_eq!(HD44780_A00.encoder().width(text), Ok(16));
    assert_eq!(HD44780_A00.rom().decode(codes).collect::<Result<String, _>>().unwrap(), text);
}

#[test]
fn all_of_jis_x_0201_in_both_widths() {
    for model in &JAPANESE {
        for (half_width, code) in ('｡'..='ﾟ').zip(0xA1..=0xDF) {
            for text in [half_width.to_string(), half_width.nfkc().collect()] {
                assert_eq!(encode(model, &text), Some(vec![code]), "{text} on {}", model.id());
            }
        }
    }
}

#[test]
fn every_voiced_kana_in_every_form() {
    let mut tried = 0;
    for (kana, code) in ('ｦ'..='ﾝ').zip(0xA6..) {
        for (marks, mark_code) in [("ﾞ゛\u{3099}", 0xDE), ("ﾟ゜\u{309A}", 0xDF)] {
            let composed: String = format!("{kana}{}", &marks[..3]).nfkc().collect();
            if composed.chars().count() > 1 {
                continue;
            }
            tried += 1;
            let bases = [kana.to_string(), kana.nfkc().collect()];
            let apart = bases
                .iter()
                .flat_map(|base| marks.chars().map(move |mark| format!("{base}{mark}")));
            for (text, model) in apart
                .chain([composed.clone()])
                .flat_map(|text| JAPANESE.map(|model| (text.clone(), model)))
            {
                assert_eq!(encode(&model, &text), Some(vec![code, mark_code]), "{text:?}");
                let mut row = *b"  ";
                let error = model.encoder().encode_into(&format!("A{text}"), &mut row).unwrap_err();
                assert_eq!(row, *b"A ");
                assert_eq!(
                    (error.kind, error.read, error.written),
                    (EncodeErrorKind::BufferFull, 1, 1)
                );
            }
            let decoded: Result<String, _> = M0216SD.rom().decode(&[code, mark_code]).collect();
            assert_eq!(decoded.unwrap(), composed);
        }
    }
    assert_eq!(tried, 28, "20 voiced, 5 semi-voiced, and ヴ ヷ ヺ");
}

#[test]
fn equivalent_forms_agree() {
    assert_eq!(encode(&HD44780_A00, "ＯＫ\u{3000}１２！￥").unwrap(), b"OK 12!\x5C");
    assert_eq!(
        encode(&HD44780_A00, "\u{2126}\u{3A9}\u{B5}\u{3BC}\u{410}").unwrap(),
        b"\xF4\xF4\xE4\xE4A"
    );
    assert_eq!(encode(&HD44780_A02, "e\u{301}\u{212B}").unwrap(), [0xE9, 0xC5]);
    for model in models::ALL {
        for character in ' '..='\u{30FF}' {
            let [nfc, nfd] = [character.nfc().collect::<String>(), character.nfd().collect()];
            let expected = encode(model, &nfc);
            assert_eq!(encode(model, &nfd), expected, "{nfd:?} on {}", model.id());
            assert_eq!(
                encode(model, &character.to_string()),
                expected,
                "{character:?} on {}",
                model.id()
            );
        }
    }
}

#[test]
fn a_letter_is_not_shown_without_its_mark() {
    let results: Vec<_> = HD44780_A00.encoder().encode("e\u{301}\u{302}!").collect();
    assert_eq!(results.len(), 2);
    assert_eq!(results[0].as_ref().unwrap_err().span, 0..5);
    assert_eq!(encode(&HD44780_A00, "か\u{3099}"), None);
}

#[test]
fn no_control_character_becomes_a_code() {
    for model in models::ALL {
        for control in ('\0'..='\u{9F}').filter(|character| character.is_control()) {
            assert_eq!(encode(model, &control.to_string()), None, "{control:?} on {}", model.id());
        }
    }
}

#[test]
fn raw_codes_and_slots_have_their_own_way_in() {
    let encode = |model: Model, pieces: &[Piece]| {
        model.encode_pieces(pieces, &mut [0; 3]).map(Vec::from).map_err(|error| error.kind)
    };
    let (raw, slot) =
        (|byte| Piece::Code(Code::new(byte)), |number: usize| Piece::Slot(Slot::ALL[number]));
    assert_eq!(encode(HD44780_A00, &[raw(0x99), Piece::Text("C")]), Ok(vec![0x99, 0x43]));
    assert_eq!(encode(RS_206_9045, &[slot(0), slot(2)]), Ok(vec![0xCD, 0xCF]));
    assert_eq!(encode(RS_206_9045, &[slot(3)]), Err(EncodeErrorKind::NoSuchSlot(Slot::ALL[3])));
    assert_eq!(encode(RS_206_9045, &[raw(0x1F)]), Err(EncodeErrorKind::Command(Code::new(0x1F))));
    assert_eq!(
        encode(HD44780_A00, &[Piece::Text("abc"), slot(0)]),
        Err(EncodeErrorKind::BufferFull)
    );
}

proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn the_buffer_holds_the_iterators_first_whole_characters(
        text in "([a-zA-Z ]{0,20}|[äЖёйカガﾊﾟﾞ゛\u{3099}\u{308}\u{306}и~]|.){0,12}",
        room in 0usize..60,
        model in prop::sample::select(models::ALL),
    ) {
        let mut expected = Vec::new();
        let complete = model.encoder().encode(&text).all(|encoded| match encoded {
            Ok(codes) if expected.len() + codes.width() <= room => {
                expected.extend(codes.as_bytes());
                true
            }
            _ => false,
        });
        let mut buffer = vec![0xAA; room];
        let result = model.encoder().encode_into(&text, &mut buffer).map(<[u8]>::len);
        prop_assert_eq!(result.is_ok(), complete);
        let written = result.unwrap_or_else(|error| error.written);
        prop_assert_eq!(&buffer[..written], &expected[..]);
        prop_assert!(!expected.iter().any(|&code| model.is_command(Code::new(code)) || model.slot_at(Code::new(code)).is_some()));
    }
}
