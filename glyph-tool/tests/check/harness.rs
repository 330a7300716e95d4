//! Running `check`, and reading its findings.

pub(crate) use crate::tool::Run;
use crate::tool::{self, Tool};
use serde_json::Value;
use std::path::Path;

pub const A00: &str = "-m hd44780-a00";

impl Tool {
    pub fn check(&self, args: &str) -> Run {
        check_in(self.folder(), args, b"")
    }
}

pub fn check_in(folder: &Path, args: &str, stdin: &[u8]) -> Run {
    tool::run_in(folder, &format!("check {args}"), stdin)
}

/// Checks one file on a 16×2 `hd44780-a00`, with JSON as the result.
pub fn check(name: &str, content: impl AsRef<[u8]>, args: &str) -> Run {
    Tool::new().with(name, content).check(&format!("{A00} --format json {args} {name}"))
}

impl Run {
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
