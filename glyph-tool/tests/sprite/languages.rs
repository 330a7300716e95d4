//! What is written as code is compiled or run, and must give the right bytes.

use super::{POUND_ART, run};
use std::{fs, process::Command};

const POUND: &[u8] = &[0x06, 0x09, 0x08, 0x1E, 0x08, 0x08, 0x1F, 0x00];
const BATTERY_SLOTS: &[u8] = b"\x7F\x41\x5D\x5D\x5D\x41\x5D\x5D\x5D\x41\x41\x41\x7F\x1C\x1C";
const BATTERY_MAP: &[u8] = b"\x00\x01\x01\x02 %";

/// Names that are keywords or macros, or are alike, and the identifiers that they must get.
const NAMES: [(&str, &str); 7] = [
    ("self", "self"),
    ("EOF", "eof"),
    ("eof", "eof_2"),
    ("9-lives", "9_lives"),
    ("Größe", "grosse"),
    ("鐘", "u9418"),
    ("_", "sprite"),
];

/// `30°C` ends in a hex digit, `??/` is a trigraph, and the others need escapes. ¥ is at 5C.
const TEXT: &str = r#"'30°C ???/ "¥\x01\x997'"#;
const CODES: &[u8] = b"30\xDFC ???/ \"\\\x01\x997";

/// Declarations, the words of each identifier in them, and all their bytes in that order.
fn declarations(format: &str) -> (String, Vec<&'static str>, Vec<u8>) {
    let entries: String = NAMES.map(|(name, _)| format!("glyph {name}:\n{POUND_ART}")).concat();
    let font = format!("vfd-glyph font 1\ncell: 5x7\n{entries}");
    let commands = [
        "sprite pound.png --name encoding",
        "sprite -",
        "sprite battery.png -m m0116ld",
        "sprite battery.png -m m0116ld --cells 4,5 --name '*/ \"x\"\n??/\\'",
    ];
    let code =
        commands.map(|line| run(&format!("{line} --format {format}"), &font).text().to_string());
    let mut words = vec!["encoding"];
    words.extend(NAMES.map(|(_, words)| words));
    words.extend(["battery_slots", "battery_map", "x_n_map"]);
    let bytes = [&POUND.repeat(8), BATTERY_SLOTS, BATTERY_MAP, b" %", CODES].concat();
    (code.concat(), words, bytes)
}

fn literal(format: &str) -> String {
    run(&format!("encode -m hd44780-a00 -e --format {format} {TEXT}"), "").text().trim_end().into()
}

fn constant(words: &str) -> String {
    let prefix = if words.starts_with('9') { "GLYPH_" } else { "" };
    prefix.to_string() + &words.to_uppercase()
}

/// Gives the source to a compiler, whose program is then run, or to an interpreter.
fn output_of(command: &str, file: &str, source: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(file), source).unwrap();
    let words: Vec<_> = command.split(' ').collect();
    let mut tool = Command::new(words[0]);
    let output = tool.args(&words[1..]).arg(file).current_dir(&folder).output().unwrap();
    assert!(output.status.success(), "{}\n{source}", String::from_utf8_lossy(&output.stderr));
    let program = folder.path().join("program");
    if program.exists() { Command::new(program).output().unwrap().stdout } else { output.stdout }
}

#[test]
fn rust_compiles_to_the_right_bytes() {
    let (code, words, bytes) = declarations("rust");
    let flat = |words: &&str| {
        if words.ends_with("map") || words.ends_with("slots") { ".concat()" } else { "" }
    };
    let parts: String =
        words.iter().map(|it| format!("&{}{}[..], ", constant(it), flat(it))).collect();
    let parts = format!("[{parts}{}].concat()", literal("rust"));
    let main = format!(
        "fn main() {{ std::io::Write::write_all(&mut std::io::stdout(), &{parts}).unwrap() }}"
    );
    assert_eq!(output_of("rustc -Dwarnings -o program", "main.rs", &(code + &main)), bytes);
}

#[test]
#[ignore = "needs gcc and g++"]
fn c_and_arduino_compile_to_the_right_bytes() {
    for (format, compiler) in
        [("c", "gcc -std=c99"), ("c", "g++ -std=c++11"), ("arduino", "g++ -std=c++14")]
    {
        let (code, words, bytes) = declarations(format);
        let write = |words| format!("fwrite(glyph_{words}, 1, sizeof glyph_{words}, stdout);\n");
        let writes: String = words.iter().map(write).collect();
        let main = format!("int main(void) {{\n{writes}fputs({}, stdout);\n}}\n", literal("c"));
        let command = format!("{compiler} -Wall -Wextra -pedantic -Werror -o program");
        assert_eq!(
            output_of(&command, "main.c", &format!("#include <stdio.h>\n{code}{main}")),
            bytes
        );
    }
}

#[test]
#[ignore = "needs python3"]
fn python_runs_to_the_right_bytes() {
    let (code, words, bytes) = declarations("python");
    let parts: String = words.iter().map(|words| constant(words) + ", ").collect();
    let main = format!(
        "import sys\nfor part in [{parts}{}]:\n    \
         sys.stdout.buffer.write(b''.join(part) if type(part) is tuple else part)\n",
        literal("python")
    );
    assert_eq!(output_of("python3", "main.py", &(code + &main)), bytes);
}

#[test]
fn slot_0_never_ends_a_c_string() {
    let encode = |model| run(&format!(r"encode -m {model} --format c -e '\s1\s2\s0aa'"), "");
    assert_eq!(encode("hd44780-a00").text(), "\"\\x01\\x02\\010aa\"\n");
    assert_eq!(encode("m0116ld").text(), "{0x01, 0x02, 0x00, 0x61, 0x61} /* length 5 */\n");
    let yaml = run("sprite battery.png -m hd44780-a00 --format esphome", "");
    assert!(yaml.text().ends_with("  it.print(0, 0, \"\\x08\\x01\\x01\\x02\\x20\\x25\");\n"));
}
