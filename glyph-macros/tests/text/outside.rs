//! A crate outside the checkout, built by Cargo as a user's would be.

use std::{fs, path::Path, process::Command};

const MARKER: &str = "a comment that must stay out of the binary";
const POUND: &str = "..##.\n.#..#\n.#...\n####.\n.#...\n.#...\n#####\n";

const LIBRARY: &str = r#####"#![no_std]
use glyph_macros::{glyph, include_glyphs, text};

pub const DRAWN: [u8; 5] = glyph!(columns, "..##.", ".#..#", ".#...", "####.", ".#...", ".#...", "..###");
pub const PICTURED: [u8; 5] = include_glyphs!(m0116ld, "pound.png");
pub const READY: &[u8] = text!("rom.font", "£");
"#####;
const PROGRAM: &str =
    r#"fn main() { print!("{:02X?}", (user::DRAWN, user::PICTURED, user::READY)); }"#;

fn write_png(path: &Path, art: &str) {
    let pixels: Vec<u8> = art
        .bytes()
        .filter(|&dot| dot != b'\n')
        .map(|dot| if dot == b'#' { 0 } else { 255 })
        .collect();
    let mut encoder = png::Encoder::new(fs::File::create(path).unwrap(), 5, 7);
    encoder.add_text_chunk("Comment".into(), MARKER.into()).unwrap();
    encoder.write_header().unwrap().write_image_data(&pixels).unwrap();
}

#[test]
fn edits_rebuild_it_and_no_file_ends_up_in_the_binary() {
    let folder = tempfile::tempdir().unwrap();
    let (root, macros) = (folder.path(), Path::new(env!("CARGO_MANIFEST_DIR")));
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("outside");
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2021'\n[workspace]\n[dependencies]\nglyph-macros.path = {macros:?}\n"
    );
    fs::create_dir(root.join("src")).unwrap();
    for (name, text) in
        [("Cargo.toml", &*manifest), ("src/lib.rs", LIBRARY), ("src/main.rs", PROGRAM)]
    {
        fs::write(root.join(name), text).unwrap();
    }
    fs::copy(macros.join("../Cargo.lock"), root.join("Cargo.lock")).unwrap();
    let write_rom = |code| {
        fs::write(
            root.join("rom.font"),
            format!("vfd-glyph font 1\n// {MARKER}\ncell: 5x7\ncode {code}: £\n{POUND}"),
        )
        .unwrap();
    };
    let run = || {
        let mut cargo = Command::new(env!("CARGO"));
        let output = cargo
            .args(["run", "--offline"])
            .current_dir(root)
            .env("CARGO_TARGET_DIR", &target)
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };

    write_png(&root.join("pound.png"), POUND);
    write_rom("9C");
    assert_eq!(run(), "([08, 3E, 49, 49, 42], [48, 7E, 49, 49, 42], [9C])");
    write_png(&root.join("pound.png"), &POUND.replace("#####", "....."));
    assert_eq!(run(), "([08, 3E, 49, 49, 42], [08, 3E, 09, 09, 02], [9C])");
    write_rom("A3");
    assert!(run().ends_with("[A3])"));

    let binary =
        fs::read(target.join(format!("debug/user{}", std::env::consts::EXE_SUFFIX))).unwrap();
    assert!(!binary.windows(MARKER.len()).any(|window| window == MARKER.as_bytes()));
}
