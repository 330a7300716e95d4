//! The makers' own charts. The ROM files were first read off them by another method, with given
//! corners, and the differences between twin charts were known beforehand.

use super::page::Page;
use super::table::Table;
use super::tool::extract;
use std::path::Path;

/// A chart, its ROM, its rows, its cells with words, and the codes at which it differs from that ROM.
const CHARTS: [(&str, &str, usize, usize, &[u8]); 15] = [
    ("futaba-8-md-06inkm", "8-md-06inkm", 7, 8, &[]),
    ("futaba-m202md07hb", "futaba-katakana", 7, 13, &[]),
    ("futaba-m202sd01ha", "futaba-katakana", 7, 10, &[]),
    ("futaba-m202sd01lj", "futaba-european", 7, 14, &[0x9E, 0xCB, 0xCC, 0xEB]),
    ("futaba-m204sd01aa", "futaba-european", 7, 13, &[]),
    ("hd44780u-a00", "hd44780-a00", 10, 16, &[]),
    ("hd44780u-a02", "hd44780-a02", 8, 16, &[]),
    ("princeton-pt6302-001", "pt6302-001", 7, 8, &[]),
    ("princeton-pt6302-005", "pt6302-005", 7, 8, &[]),
    ("pt6314-001", "upd16314-002", 8, 0, &[0xAF]),
    ("samsung-16l102da4", "pt6302-005", 7, 8, &[]),
    ("st7066-0b", "st7066-0b", 10, 16, &[]),
    ("upd16314-001", "upd16314-001", 8, 16, &[]),
    ("upd16314-002", "upd16314-002", 8, 16, &[]),
    ("wh1602b-cyrillic", "wh1602b-cyrillic", 8, 16, &[]),
];

fn page(name: &str) -> Page {
    Page::read(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../../shared/charts/{name}.png")),
    )
}

#[test]
#[ignore = "needs ../shared"]
fn shared_charts_give_their_roms() {
    for (name, rom, height, words, differing) in CHARTS {
        let report = extract(&page(name), "");
        assert_eq!(report.wrong(&Table::of_rom(rom)), differing, "{name}");
        assert_eq!((report.height, report.words.len()), (height, words), "{name}");
        assert!(report.unsure.len() <= 3, "{name}: {:02X?}", report.unsure);
        assert_eq!(report.closest.unwrap().id, rom);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_chart_of_an_unknown_rom_is_exact() {
    extract(&page("us2066-a"), "").assert_exact(&Table::parse(include_str!("us2066-a.txt")));
}

#[test]
#[ignore = "needs ../shared"]
fn shared_charts_survive_a_poor_scan() {
    let exact = CHARTS.into_iter().filter(|(.., differing)| differing.is_empty());
    for (seed, (name, rom, ..)) in (1..).zip(exact.step_by(2)) {
        let scan = page(name)
            .scanned(0.6, [1.5, -1.1][seed % 2], 2.0)
            .blurred()
            .speckled(100, seed as u64);
        extract(&scan, "").assert_honest(&Table::of_rom(rom), name);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_chart_with_lines_of_specks_keeps_to_its_corners() {
    let report =
        extract(&page("princeton-pt6302-005"), "--corners 305,274,1836,277,1838,2049,309,2059");
    report.assert_honest(&Table::of_rom("pt6302-005"), "princeton-pt6302-005");
}
