//! Running `glyph-tool` in a folder of its own.

use serde_json::Value;
use std::{fs, path::Path, path::PathBuf, process::Command};
use tempfile::TempDir;

pub(crate) struct Tool(TempDir);

pub(crate) struct Run {
    pub(crate) code: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

pub(crate) fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

pub(crate) fn rom_ids() -> impl Iterator<Item = &'static str> {
    vfd_glyph::source::FontFile::built_in_ids()
}

pub(crate) fn font_text(id: &str) -> String {
    fs::read_to_string(root().join(format!("fonts/{id}.font"))).unwrap().replace("\r\n", "\n")
}

pub(crate) fn read_png(path: &Path) -> (png::OutputInfo, Vec<u8>) {
    let file = std::io::Cursor::new(fs::read(path).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    (reader.next_frame(&mut pixels).unwrap(), pixels)
}

/// Runs a command line that has no quoted word.
pub(crate) fn run(line: &str) -> Run {
    Tool::new().run(line)
}

impl Tool {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// With `my.font`: a built-in ROM's file in which each text is replaced, once.
    pub(crate) fn with_edited(id: &str, edits: &[(&str, &str)]) -> Self {
        let text = edits.iter().fold(font_text(id), |text, (old, new)| {
            assert_eq!(text.matches(old).count(), 1, "{old}");
            text.replace(old, new)
        });
        let tool = Self::new();
        fs::write(tool.path("my.font"), text).unwrap();
        tool
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn run(&self, line: &str) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_glyph-tool"));
        let output = command.args(line.split(' ')).current_dir(self.0.path()).output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
        Run { code: output.status.code().unwrap(), stdout, stderr }
    }
}

impl Run {
    /// The standard output of a run that must have succeeded.
    #[track_caller]
    pub(crate) fn ok(self) -> String {
        assert_eq!(self.code, 0, "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    /// The message of a run that must have been refused.
    #[track_caller]
    pub(crate) fn refusal(self) -> String {
        assert_eq!((self.code, &*self.stdout), (2, ""), "{}", self.stderr);
        self.stderr
    }

    #[track_caller]
    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|_| panic!("{}", self.stderr))
    }
}

pub(crate) fn items(array: &Value) -> impl Iterator<Item = &Value> {
    array.as_array().unwrap().iter()
}

/// JSON numbers as `B6 DE`.
pub(crate) fn hex<'a>(numbers: impl Iterator<Item = &'a Value>) -> String {
    numbers.map(|number| format!("{:02X}", number.as_u64().unwrap())).collect::<Vec<_>>().join(" ")
}
