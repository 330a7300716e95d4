//! One fault of each kind, in each format.

use super::harness::{A00, Run, check, check_in};
use super::workbook::workbook;
use std::path::Path;

pub const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/check/planted");
const TABLE: &str = include_str!("planted/menu.csv");

/// Of nine accents that cost the same, the last loses its slot.
const FAULTS: [&str; 8] = [
    "MSG_MISSING error missing 漢",
    "MSG_SUBSTITUTED warning substituted „",
    "MSG_SUBSTITUTED warning substituted “",
    "MSG_WIDE error too-long",
    "MSG_LIMITED error too-long",
    "MSG_PLACEHOLDER error placeholder",
    "MSG_CROWDED warning substituted ř",
    "MSG_CROWDED warning too-many-glyphs",
];

fn run(path: &str) -> Run {
    check_in(Path::new(FOLDER), &format!("{A00} --format json {path}"), b"")
}

#[track_caller]
fn assert_all_found(run: &Run, messages: u64, lines: [u32; 8]) {
    assert_eq!(run.findings("key severity kind char"), FAULTS);
    assert_eq!(run.findings("line"), lines.map(|line| line.to_string()));
    assert_eq!(run.findings("language"), ["de"; 8]);
    assert_eq!((run.code, run.messages()), (1, messages));
}

#[test]
fn po() {
    assert_all_found(&run("de.po"), 7, [12, 16, 16, 22, 26, 30, 34, 34]);
}

#[test]
fn csv_tsv_and_xlsx() {
    let lines = [3, 4, 4, 5, 6, 7, 8, 8];
    assert_all_found(&run("menu.csv"), 14, lines);
    assert_all_found(&check("menu.tsv", TABLE.replace(',', "\t"), ""), 14, lines);
    assert_all_found(
        &check("menu.xlsx", workbook(&[("Menu", &TABLE.replace('"', ""))]), ""),
        14,
        lines,
    );
}

#[test]
fn json() {
    assert_all_found(&run("json"), 14, [3, 4, 4, 5, 6, 7, 8, 8]);
}

#[test]
fn xliff() {
    assert_all_found(&run("version1.xlf"), 7, [11, 15, 15, 19, 23, 27, 31, 31]);
    assert_all_found(&run("version2.xlf"), 7, [9, 12, 12, 15, 18, 21, 24, 24]);
}

#[test]
fn c() {
    assert_all_found(&run("c"), 14, [5, 6, 6, 7, 8, 9, 10, 10]);
}

#[test]
fn plain_text_has_all_but_a_limit_of_its_own() {
    let found = [
        "2 missing",
        "3 substituted",
        "3 substituted",
        "4 too-long",
        "6 placeholder",
        "7 substituted",
        "7 too-many-glyphs",
    ];
    assert_eq!(run("text").findings("line kind"), found);
}

#[test]
fn standard_input_is_told_by_its_content() {
    for name in
        ["de.po", "menu.csv", "version1.xlf", "json/de.json", "c/strings_de.h", "text/de.txt"]
    {
        let content = std::fs::read(Path::new(FOLDER).join(name)).unwrap();
        let piped = check_in(Path::new(FOLDER), &format!("{A00} --format json"), &content);
        piped.assert_noted("<stdin>: read as ");
        assert_eq!(
            piped.findings("line key kind char"),
            run(name).findings("line key kind char"),
            "{name}"
        );
        assert!(piped.findings("kind").len() >= 6, "{name}");
    }
}
