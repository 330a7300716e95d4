//! `sprite`.

use crate::outcome::{Failure, Outcome};

/// Not built yet
#[derive(clap::Args)]
pub(crate) struct Args {}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        Err(Failure::new("this command is not built yet", "see `glyph-tool --help`"))
    }
}
