//! Runs `glyph-tool` in a folder that holds a page, and compares what it read.

use crate::page::Page;
use crate::table::Table;
use serde::Deserialize;
use std::{path::PathBuf, process::Command};
use tempfile::TempDir;

pub(crate) struct Desk(TempDir);

pub(crate) struct Run {
    pub(crate) stdout: String,
    pub(crate) stderr: String,
    code: Option<i32>,
}

/// The JSON of `rom extract`.
#[derive(Deserialize)]
pub(crate) struct Report {
    pub(crate) height: usize,
    pub(crate) closest: Option<Closest>,
    pub(crate) unsure: Vec<u8>,
    pub(crate) words: Vec<u8>,
    pub(crate) glyphs: Vec<Glyph>,
    #[serde(skip)]
    pub(crate) notes: String,
}

#[derive(Deserialize)]
pub(crate) struct Closest {
    pub(crate) id: String,
    pub(crate) differing: Vec<u8>,
}

#[derive(Deserialize)]
pub(crate) struct Glyph {
    code: u8,
    rows: [u8; 8],
    #[serde(default)]
    extra_rows: Vec<u8>,
    pub(crate) chars: Vec<char>,
    pub(crate) guess: bool,
}

impl Desk {
    /// With the page as `page.png`.
    pub(crate) fn with(page: &Page) -> Self {
        let desk = Self(TempDir::new().unwrap());
        page.write(&desk.path("page.png"));
        desk
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn run(&self, line: &str) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_glyph-tool"));
        let output =
            command.args(line.split_whitespace()).current_dir(self.0.path()).output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { stdout, stderr, code: output.status.code() }
    }
}

impl Run {
    #[track_caller]
    pub(crate) fn ok(self) -> Self {
        assert_eq!(self.code, Some(0), "{}{}", self.stdout, self.stderr);
        self
    }

    /// The message of a run that must have been refused.
    #[track_caller]
    pub(crate) fn refusal(self) -> String {
        assert_eq!((self.code, &*self.stdout), (Some(2), ""), "{}", self.stderr);
        self.stderr
    }
}

#[track_caller]
pub(crate) fn extract(page: &Page, flags: &str) -> Report {
    let run = Desk::with(page).run(&format!("rom extract page.png --format json {flags}")).ok();
    Report { notes: run.stderr, ..serde_json::from_str(&run.stdout).unwrap() }
}

#[track_caller]
pub(crate) fn refusal(page: &Page, flags: &str) -> String {
    Desk::with(page).run(&format!("rom extract page.png {flags}")).refusal()
}

impl Report {
    pub(crate) fn glyph(&self, code: u8) -> &Glyph {
        self.glyphs.iter().find(|glyph| glyph.code == code).unwrap()
    }

    /// The codes whose lit dots differ from the table's.
    pub(crate) fn wrong(&self, table: &Table) -> Vec<u8> {
        let padded = |mut rows: Vec<u8>| {
            rows.resize(16, 0);
            rows
        };
        let differs = |code: &u8| {
            let glyph = self.glyphs.iter().find(|glyph| glyph.code == *code);
            let read = glyph.map(|glyph| [&glyph.rows[..], &glyph.extra_rows].concat());
            padded(read.unwrap_or_default())
                != padded(table.glyphs.get(code).cloned().unwrap_or_default())
        };
        (0..=255).filter(differs).collect()
    }

    /// What a clean chart must give: every dot, every word and no doubt.
    #[track_caller]
    pub(crate) fn assert_exact(&self, table: &Table) {
        assert_eq!((self.wrong(table), &self.unsure), (vec![], &vec![]), "{}", self.notes);
        assert_eq!(
            self.words,
            (0..=255).filter(|code| !table.glyphs.contains_key(code)).collect::<Vec<u8>>()
        );
        assert_eq!(self.height, table.height);
    }

    /// What a scan must give: no wrong cell without a flag, and few flags.
    #[track_caller]
    pub(crate) fn assert_honest(&self, table: &Table, name: &str) {
        let mut unflagged = self.wrong(table);
        unflagged.retain(|code| !self.unsure.contains(code));
        assert!(unflagged.is_empty(), "{name}: wrong and not flagged: {unflagged:02X?}");
        assert!(self.unsure.len() <= 8, "{name}: flagged: {:02X?}", self.unsure);
    }
}
