//! The same text in each encoding gives the same result, and a guess is always said.

use super::harness::check;
use encoding_rs::{SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

/// With no slots, every letter that the ROM lacks is named.
const ROM_ONLY: &str = "--reserve all --wrap";
const CZECH: &str = "Příliš žluťoučký kůň\núpěl ďábelské ódy\n";

#[test]
fn code_pages_are_guessed_and_said() {
    for (encoding, text) in [
        (WINDOWS_1252, "Arrêt immédiat\nDéjà terminé\n"),
        (WINDOWS_1250, CZECH),
        (WINDOWS_1251, "Нагрев стола\nПечать завершена\n"),
        (SHIFT_JIS, "カードを入れてください\n準備ができました\n"),
    ] {
        let expected = check("a.txt", text, ROM_ONLY).findings("line column char");
        assert!(expected.len() > 2);
        let run = check("a.txt", encoding.encode(text).0, ROM_ONLY);
        assert_eq!(run.findings("line column char"), expected);
        run.assert_noted(&format!(
            "{} was assumed; if that is wrong, pass --encoding",
            encoding.name()
        ));
    }
}

#[test]
fn a_stated_encoding_needs_no_note() {
    let run = check("a.txt", b"\xF8\n", "--reserve all --encoding cp1250");
    assert_eq!((run.findings("char"), run.stderr.as_str()), (vec!["ř".into()], ""));
    let po = b"msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=ISO-8859-2\\n\"\nmsgid \"a\"\nmsgstr \"\xB9\"\n";
    let run = check("a.po", po, ROM_ONLY);
    assert_eq!((run.findings("char"), run.stderr.as_str()), (vec!["š".into()], ""));
}

#[test]
fn byte_order_marks_line_ends_and_nfd_change_nothing() {
    let expected = check("a.txt", CZECH, ROM_ONLY).findings("line kind char");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{FEFF}{CZECH}");
    let variants: [Vec<u8>; 7] = [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CZECH, u16::to_le_bytes),
        marked.clone().into(),
        CZECH.replace('\n', "\r\n").into(),
        CZECH.replace('\n', "\r").into(),
        unicode_normalization::UnicodeNormalization::nfd(CZECH).collect::<String>().into(),
    ];
    for bytes in variants {
        assert_eq!(check("a.txt", bytes, ROM_ONLY).findings("line kind char"), expected);
    }
}

#[test]
fn a_wrong_declaration_is_said() {
    let po = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=ISO-8859-1\\n\"\nmsgid \"a\"\nmsgstr \"für\"\n";
    let run = check("a.po", po, "--reserve all");
    run.assert_clean(1);
    run.assert_noted("but reads as UTF-8");
}

#[test]
fn a_stray_byte_and_binary_data_are_refused() {
    let stray = ["Größe\r\nf".as_bytes(), b"\xFCr\n"].concat();
    check("a.txt", stray, "").assert_refused("a.txt:2:2: the file is UTF-8, but");
    check("a.txt", b"f\xFCr", "--encoding utf-8")
        .assert_refused("a.txt:1:2: these bytes are not UTF-8");
    check("a.txt", [1, 2, 3, 4, 5, 6, 7, 8], "").assert_refused("binary data");
    check("a.mo", b"\xDE\x12\x04\x95", "").assert_refused("a compiled .mo catalog");
}

#[test]
fn half_width_katakana_is_told_from_other_code_pages() {
    for text in ["ｼﾞｭﾝﾋﾞ OK\nｶｰﾄﾞｦ ｲﾚﾃｸﾀﾞｻｲ\n", "ﾃｽﾄ\n", "ｴﾗｰ 3\nｾｯﾃｲ\n"]
    {
        let run = check("a.txt", SHIFT_JIS.encode(text).0, ROM_ONLY);
        run.assert_noted("Shift_JIS was assumed");
        run.assert_clean(text.lines().count() as u64);
    }
    for (encoding, text) in [
        (WINDOWS_1251, "НАГРЕВ СТОЛА\n"),
        (WINDOWS_1250, "Błąd\nWyjdź\n"),
        (WINDOWS_1252, "25°C ±2°\n"),
    ] {
        let run = check("a.txt", encoding.encode(text).0, ROM_ONLY);
        assert!(!run.stderr.contains("Shift_JIS"), "{text}");
    }
}
