//! Running the command in a folder of its own.

use serde_json::Value;
use std::{fs, path::Path};
use tempfile::TempDir;

pub const A00: &str = "-m hd44780-a00";

pub struct Folder(TempDir);

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
        self
    }

    pub fn run(&self, args: &str) -> Run {
        run_in(self.path(), args, b"")
    }
}

pub fn run_in(folder: &Path, args: &str, stdin: &[u8]) -> Run {
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_glyph-tool"));
    command.current_dir(folder).env("NO_COLOR", "1").arg("check").args(shlex::split(args).unwrap());
    let output = command.write_stdin(stdin).output().unwrap();
    Run {
        code: output.status.code().unwrap(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// Checks one file on a 16×2 `hd44780-a00`, with JSON as the result.
pub fn check(name: &str, content: impl AsRef<[u8]>, args: &str) -> Run {
    Folder::new().with(name, content).run(&format!("{A00} --format json {args} {name}"))
}

impl Run {
    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|_| panic!("no JSON: {}", self.stderr))
    }

    #[track_caller]
    pub fn messages(&self) -> u64 {
        self.json()["messages"].as_u64().unwrap()
    }

    /// These fields of each finding, joined by spaces.
    #[track_caller]
    pub fn findings(&self, fields: &str) -> Vec<String> {
        let describe = |finding: &Value| {
            let values =
                fields.split(' ').map(|field| &finding[field]).filter(|value| !value.is_null());
            let words = values.map(|value| value.as_str().map_or(value.to_string(), String::from));
            words.collect::<Vec<_>>().join(" ")
        };
        self.json()["findings"].as_array().unwrap().iter().map(describe).collect()
    }

    #[track_caller]
    pub fn assert_clean(&self, messages: u64) {
        assert_eq!(self.findings("key cause"), [""; 0]);
        assert_eq!((self.code, self.messages()), (0, messages));
    }

    #[track_caller]
    pub fn assert_noted(&self, words: &str) {
        assert!(self.stderr.contains(words), "`{words}` is not in: {}", self.stderr);
    }

    #[track_caller]
    pub fn assert_refused(&self, words: &str) {
        self.assert_noted(words);
        self.assert_noted("help: ");
        assert_eq!((self.code, self.stdout.as_str()), (2, ""));
    }
}
