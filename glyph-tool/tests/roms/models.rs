use super::tool::{items, rom_ids, run};
use std::collections::BTreeSet;
use vfd_glyph::{Model, models};

#[test]
fn every_model_has_its_size_rom_slots_and_evidence() {
    let listing = run("models --format json").json();
    let line = |model: &serde_json::Value| {
        let fields = ["id", "columns", "rows", "rom", "user_glyphs", "evidence"];
        fields.map(|field| model[field].to_string().replace('"', "")).join(" ")
    };
    let expected = [
        "m0116sd 16 1 upd16314-002 8 inferred",
        "m0216sd 16 2 upd16314-002 8 inferred",
        "kh402md 40 2 upd16314-002 8 layout",
        "m0116ld 16 1 pt6302-005 8 inferred",
        "rs-206-9001 20 1 futaba-european 0 layout",
        "rs-206-9017 20 2 futaba-katakana 0 chart",
        "rs-206-9023 20 2 futaba-european 0 layout",
        "rs-206-9039 20 2 futaba-katakana 0 chart",
        "rs-206-9045 20 4 futaba-european 3 chart",
        "rs-206-9067 20 4 rs-206-9067 0 ascii-only",
        "rs-206-9073 40 2 futaba-european 0 layout",
        "hd44780-a00 16 2 hd44780-a00 8 chart",
        "hd44780-a02 16 2 hd44780-a02 8 chart",
        "wh1602b-cyrillic 16 2 wh1602b-cyrillic 8 chart",
        "st7066-0b 16 2 st7066-0b 8 chart",
        "upd16314-001 16 2 upd16314-001 8 chart",
        "upd16314-002 16 2 upd16314-002 8 chart",
        "pt6302-001 16 1 pt6302-001 8 chart",
        "8-md-06inkm 8 1 8-md-06inkm 8 chart",
    ];
    assert_eq!(items(&listing).map(line).collect::<Vec<_>>(), expected);
}

#[test]
fn table_for_people() {
    insta::assert_snapshot!(run("models").ok());
}

#[test]
fn no_name_is_shadowed_by_another_model() {
    for model in models::ALL {
        for name in model.aliases().iter().chain([&model.id()]) {
            for spelling in [name.to_ascii_lowercase(), name.to_ascii_uppercase()] {
                assert_eq!(Model::find(&spelling).map(|found| found.id()), Some(model.id()));
            }
        }
    }
}

#[test]
fn part_numbers_find_their_models() {
    for (part, id) in [
        ("M0216SD-162SDAR8", "m0216sd"),
        ("m202md07hb", "rs-206-9039"),
        ("HD44780UA02FS", "hd44780-a02"),
        ("µPD16314GJ-001-8EU", "upd16314-001"),
        // Princeton and NEC number the Japanese ROM differently.
        ("PT6314-001", "upd16314-002"),
    ] {
        assert_eq!(Model::find(part).map(|model| model.id()), Some(id));
    }
}

#[test]
fn every_rom_has_a_model() {
    let used: BTreeSet<_> = models::ALL.iter().map(|model| model.rom().id()).collect();
    assert_eq!(used, rom_ids().collect());
}
