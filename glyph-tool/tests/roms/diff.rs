use super::tool::{Tool, hex, items, run};

/// The codes whose dots differ, among those that pass a filter.
fn differing(a: &str, b: &str, filter: impl Fn(u64) -> bool) -> String {
    let report = run(&format!("rom diff {a} {b} --format json")).json();
    let in_dots = items(&report["differences"]).filter(|change| change["kind"] == "dots");
    hex(in_dots.map(|change| &change["code"]).filter(|code| filter(code.as_u64().unwrap())))
}

#[test]
fn the_japanese_vfd_rom_is_not_a00_with_extras() {
    let in_a00 = |code| matches!(code, 0x20..0x80 | 0xA0..);
    let expected = "37 5B 6B 77 AA E2 E4 E6 E7 E9 EA EB F0 F1 F5 F9 FF";
    assert_eq!(differing("hd44780-a00", "m0216sd", in_a00), expected);
}

#[test]
fn the_8_md_06inkm_is_close_to_futabas_european_rom() {
    let expected = "6D 9E CB CC CD CE CF EB";
    assert_eq!(differing("futaba-european", "8-md-06inkm", |code| code >= 0x20), expected);
}

#[test]
fn cells_are_drawn_side_by_side() {
    insta::assert_snapshot!(run("rom diff hd44780-a02 upd16314-001").ok());
}

#[test]
fn a_changed_label_and_a_change_below_the_eighth_row_are_both_shown() {
    let tall = ("#....\n#....\n\ncode F1", "#....\n##...\n\ncode F1");
    let tool = Tool::with_edited("hd44780-a00", &[("code FD: ÷", "code FD: none"), tall]);
    let run = tool.run("rom diff hd44780-a00 my.font --check");
    assert_eq!(run.code, 1);
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn two_models_of_one_rom_do_not_differ() {
    let same = "upd16314-002 and upd16314-002 have the same dots.\n";
    assert_eq!(run("rom diff m0116sd kh402md --check").ok(), same);
}
