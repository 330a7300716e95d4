//! `rom codegen`.

use crate::tool::{Tool, root, run};
use std::fs;

#[test]
fn the_generated_tables_are_fresh() {
    run(&format!(
        "rom codegen --check --root {}",
        shlex::try_quote(root().to_str().unwrap()).unwrap()
    ))
    .ok();
}

#[test]
fn a_changed_font_makes_its_module_stale() {
    let tool = Tool::with_samples();
    let line = "rom codegen icons.font -o icons.rs";
    tool.run(line).ok();
    tool.run(&format!("{line} --check")).ok();
    let font = fs::read_to_string(tool.path("icons.font")).unwrap();
    fs::write(tool.path("icons.font"), font.replacen("..#..", ".....", 1)).unwrap();
    assert_eq!(tool.run(&format!("{line} --check")).code, 1);
}

/// Users keep such files, so these two are never generated again.
#[test]
fn modules_of_the_first_table_layout_still_work() {
    mod rom {
        include!("stored/rom-v1.rs.in");
    }
    mod icons {
        include!("stored/icons-v1.rs.in");
    }
    assert_eq!(rom::MODEL.encoder().encode_into("1０°", &mut [0; 3]), Ok(&b"10\x80"[..]));
    assert_eq!(rom::MODEL.rom().character(vfd_glyph::Code::new(0x80)), Some('°'));
    assert_eq!(icons::FONT.glyph('🔔').unwrap().to_rows(), [4, 14, 14, 14, 31, 0, 4, 0]);
}
