//! `encode`.

use crate::args::{MessageArgs, ModelArg};
use crate::outcome::{Outcome, Verdict};
use crate::output;
use std::collections::HashSet;
use vfd_glyph::source::{encode_line, explain::Ways, name_character};

/// Print the codes that show a text, using the ROM alone
#[derive(clap::Args)]
#[command(after_help = "Example:\n  glyph-tool encode -m hd44780-a00 \"ガス 30°C\"")]
pub(crate) struct Args {
    #[command(flatten)]
    model: ModelArg,

    #[command(flatten)]
    message: MessageArgs,

    /// Use a stand-in, such as e for é, for what the ROM lacks
    #[arg(long)]
    substitute: bool,
}

const WAYS: Ways = Ways {
    substitute: "--substitute",
    slots: "`glyph-tool preview`",
    raw: r"--escapes with \xNN or \s0",
};

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let model = self.model.model.load()?;
        let line = match encode_line(&model, &self.message.read()?.pieces(), self.substitute, WAYS)
        {
            Ok(line) => line,
            Err(complaints) => {
                complaints.iter().for_each(output::error);
                return Ok(Verdict::Fails);
            }
        };
        let mut told = HashSet::new();
        for (grapheme, stand_in) in
            line.substituted.iter().filter(|(grapheme, _)| told.insert(grapheme))
        {
            output::warning(format_args!("{} is shown as `{stand_in}`", name_character(grapheme)));
        }
        let hex: Vec<_> = line.codes.iter().map(|code| format!("{code:02X}")).collect();
        output::print(hex.join(" ") + "\n").map(|()| Verdict::Fine)
    }
}
