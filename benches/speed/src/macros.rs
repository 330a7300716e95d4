//! Rebuilding a crate full of macro calls, and the same crate with their results as literals.

use crate::commands::{root, succeed};
use crate::inputs::{RUSSIAN, lines, numbers};
use crate::timing::{race, report_time};
use std::{fs, path::Path, process::Command};

pub fn run() {
    let (mut with_macros, mut with_literals) =
        (String::from("#![no_std]\n"), String::from("#![no_std]\n"));
    let mut random = numbers();
    for (index, line) in lines(RUSSIAN, 500, 20).iter().enumerate() {
        let rows = [(); 8].map(|()| random() % 32);
        let art =
            rows.map(|bits| format!("{bits:05b}").replace('1', "#").replace('0', ".")).join("\n");
        let mut buffer = [0; 20];
        let codes =
            vfd_glyph::models::WH1602B_CYRILLIC.encoder().encode_into(line, &mut buffer).unwrap();
        let items = |glyph: String, text: String| {
            format!("pub const G{index}: [u8; 8] = {glyph};\npub const T{index}: &[u8] = {text};\n")
        };
        with_macros += &items(
            format!("glyph_macros::glyph!(rows, \"\n{art}\")"),
            format!("glyph_macros::text!(wh1602b_cyrillic, \"{line}\")"),
        );
        with_literals += &items(format!("{rows:?}"), format!("&{codes:?}"));
    }
    let folder = tempfile::tempdir().unwrap();
    let [ours, other] = [("macros", with_macros), ("literals", with_literals)]
        .map(|(name, source)| rebuilder(folder.path(), name, source));
    report_time(
        "Rebuilding 500 `glyph!` and 500 `text!`",
        race(12, ours, other),
        "literal arrays",
        2.0,
    );
}

/// Makes a crate, and returns what edits it and builds it again in the default profile.
fn rebuilder(folder: &Path, name: &str, source: String) -> impl FnMut() + use<> {
    let folder = folder.join(name);
    fs::create_dir_all(folder.join("src")).unwrap();
    let macros = root().join("glyph-macros");
    let manifest = format!(
        "[package]\nname = \"{name}\"\nedition = \"2024\"\n[dependencies]\nglyph-macros.path = {macros:?}\n"
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    let mut edits = 0;
    move || {
        edits += 1;
        fs::write(folder.join("src/lib.rs"), format!("{source}pub const EDITS: u32 = {edits};\n"))
            .unwrap();
        succeed(
            Command::new("cargo")
                .arg("build")
                .current_dir(&folder)
                .env("CARGO_TARGET_DIR", root().join("target/rebuild")),
        );
    }
}
