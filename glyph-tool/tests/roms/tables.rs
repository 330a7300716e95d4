//! The runtime against the font files, which are read here without the project's parser.

use super::tool::{font_text, hex, items, rom_ids, run};
use std::collections::BTreeMap;
use vfd_glyph::{Code, Glyph, Model, models};

#[derive(Default)]
struct Entry {
    /// Each character, and whether it is encoded to this code.
    labels: Vec<(char, bool)>,
    rows: Option<[u8; 8]>,
}

fn entries(model: &Model) -> BTreeMap<u8, Entry> {
    let label = |word: &str| {
        let bracketed = word.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let text = bracketed.unwrap_or(word);
        let number = text.strip_prefix("U+").map(|digits| u32::from_str_radix(digits, 16).unwrap());
        (number.map_or_else(|| text.parse().ok(), char::from_u32).unwrap(), bracketed.is_none())
    };
    let entry = |block: &str| {
        let (head, art) = block.split_once('\n').unwrap();
        let labels = head[3..].split_whitespace().filter(|&word| word != "none").map(label);
        let bits = art.replace('.', "0").replace('#', "1");
        let mut rows = bits.lines().map_while(|row| u8::from_str_radix(row, 2).ok());
        let known = !art.starts_with("unknown");
        let rows = known.then(|| std::array::from_fn(|_| rows.next().unwrap_or(0)));
        (u8::from_str_radix(&head[..2], 16).unwrap(), Entry { labels: labels.collect(), rows })
    };
    font_text(model.rom().id()).split("\ncode ").skip(1).map(entry).collect()
}

fn encode(model: &Model, character: char) -> Option<Vec<u8>> {
    model.encoder().encode_into(&character.to_string(), &mut [0; 2]).ok().map(<[u8]>::to_vec)
}

#[test]
fn all_256_codes_give_the_dots_and_the_character_of_the_file() {
    for model in models::ALL {
        let mut entries = entries(model);
        for code in Code::all() {
            let Entry { labels, rows } = entries.remove(&code.get()).unwrap_or_default();
            let decoded = model.rom().decode(&[code.get()]).next().unwrap().ok();
            assert_eq!(model.rom().glyph(code).map(Glyph::to_rows), rows, "{} {code}", model.id());
            assert_eq!(decoded, labels.first().map(|label| label.0), "{} {code}", model.id());
        }
    }
}

#[test]
fn every_label_encodes_to_its_code_unless_it_is_in_brackets() {
    for model in models::ALL {
        for (code, entry) in entries(model) {
            for (character, preferred) in entry.labels {
                let codes = encode(model, character).unwrap();
                assert_eq!(codes == [code], preferred, "{} {code:02X} {character}", model.id());
            }
        }
    }
}

#[test]
fn no_glyph_sits_on_a_slot_or_a_command() {
    for model in models::ALL {
        for code in entries(model).into_keys().map(Code::new) {
            assert!(model.slot_at(code).is_none() && !model.is_command(code), "{}", model.id());
        }
    }
}

#[test]
fn a_five_by_seven_rom_and_the_japanese_vfd_rom_have_no_eighth_row() {
    let has_seven_rows = |model: &&Model| {
        model.eighth_row() != vfd_glyph::EighthRow::Dots || model.rom().id() == "upd16314-002"
    };
    for model in models::ALL.iter().filter(has_seven_rows) {
        let mut glyphs = Code::all().filter_map(|code| model.rom().glyph(code));
        assert!(glyphs.all(|glyph| glyph.to_rows()[7] == 0), "{}", model.id());
    }
}

#[test]
fn the_rom_without_a_chart_has_plain_ascii_and_no_dots() {
    let model = models::RS_206_9067;
    for code in Code::all() {
        let is_known = matches!(code.get(), 0x20..=0x7D) && code.get() != 0x5C;
        assert_eq!(model.rom().character(code), is_known.then_some(char::from(code.get())));
        assert_eq!(model.rom().glyph(code), None);
    }
}

#[test]
fn snapshots() {
    let line = |glyph: &serde_json::Value| {
        let rows = ["rows", "extra_rows"].map(|key| glyph[key].as_array()).into_iter().flatten();
        let characters: String = items(&glyph["chars"]).flat_map(|text| text.as_str()).collect();
        format!("{}: [{}] {characters:?}\n", hex([&glyph["code"]].into_iter()), hex(rows.flatten()))
    };
    for id in rom_ids() {
        let dump = run(&format!("rom dump {id} --format json")).json();
        insta::assert_snapshot!(id, items(&dump["glyphs"]).map(line).collect::<String>());
    }
}
