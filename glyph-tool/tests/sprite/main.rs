//! `glyph-tool sprite`, and the literals of `glyph-tool encode`.

mod files;
mod fitting;
mod formats;
mod languages;

use assert_cmd::Command;
use std::path::Path;

const POUND_ART: &str = "..##.\n.#..#\n.#...\n####.\n.#...\n.#...\n#####\n";
const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/samples");

struct Run {
    code: Option<i32>,
    bytes: Vec<u8>,
    notes: String,
}

/// Runs a command line in a folder.
fn run_in(folder: &Path, line: &str, input: &str) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_glyph-tool"));
    command.current_dir(folder).args(shlex::split(line).unwrap()).write_stdin(input);
    let output = command.output().unwrap();
    let notes = String::from_utf8(output.stderr).unwrap();
    Run { code: output.status.code(), bytes: output.stdout, notes }
}

fn run(line: &str, input: &str) -> Run {
    run_in(SAMPLES.as_ref(), line, input)
}

impl Run {
    #[track_caller]
    fn text(&self) -> &str {
        assert_eq!(self.code, Some(0), "{}", self.notes);
        str::from_utf8(&self.bytes).unwrap()
    }

    fn json(&self) -> serde_json::Value {
        serde_json::from_slice(&self.bytes).expect(&self.notes)
    }

    #[track_caller]
    fn assert_ends(&self, code: i32, words: &str) {
        assert!(
            self.code == Some(code) && self.notes.contains(words),
            "{:?}: {}",
            self.code,
            self.notes
        );
    }
}

/// Art of cells side by side, each blank but for its top row.
fn strip(tops: impl IntoIterator<Item = u8>) -> String {
    let top: String = tops.into_iter().map(|bits| format!("{bits:05b}")).collect();
    format!("{top}\n{}", format!("{}\n", "0".repeat(top.len())).repeat(6))
}
