//! `models`.

use crate::args::ReportFormat;
use crate::outcome::{Outcome, Verdict};
use crate::output;
use serde::Serialize;
use unicode_width::UnicodeWidthStr;
use vfd_glyph::{Model, Protocol, models};

/// List the modules and controllers that -m takes
#[derive(clap::Args)]
#[command(after_help = "Example:\n  glyph-tool models --format json")]
pub(crate) struct Args {
    /// A table for people, or JSON with the part numbers too
    #[arg(long, value_enum, default_value_t = ReportFormat::Terminal)]
    format: ReportFormat,
}

const EVIDENCE_LEGEND: &str = "\
Evidence for the ROM table (nothing has been tried on hardware):
  chart       the module's or the controller's own chart
  layout      a relative's chart, which agrees with the legible cells of the module's datasheet
  inferred    a twin's chart, which the module's datasheet cannot confirm
  ascii-only  no chart: only ASCII is mapped, and its dots are unknown
";

#[derive(Serialize)]
struct Listing {
    id: &'static str,
    rom: &'static str,
    columns: u8,
    rows: u8,
    user_glyphs: usize,
    evidence: &'static str,
    protocol: &'static str,
    packing: Option<String>,
    description: &'static str,
    aliases: &'static [&'static str],
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let listings: Vec<_> = models::ALL.iter().map(listing).collect();
        match self.format {
            ReportFormat::Terminal => {
                output::print(format!("{}\n{EVIDENCE_LEGEND}", table(&listings)))?
            }
            ReportFormat::Json => output::print_json(&listings)?,
        }
        Ok(Verdict::Fine)
    }
}

fn listing(model: &Model) -> Listing {
    Listing {
        id: model.id(),
        rom: model.rom().id(),
        columns: model.size().columns,
        rows: model.size().rows,
        user_glyphs: model.slots().len(),
        evidence: model.evidence().name(),
        protocol: protocol_name(model.protocol()),
        packing: model.packing().map(|packing| packing.to_string()),
        description: model.description(),
        aliases: model.aliases(),
    }
}

/// A protocol as the command line spells it.
pub(super) fn protocol_name(protocol: Protocol) -> &'static str {
    match protocol {
        Protocol::Hd44780 => "hd44780",
        Protocol::ThreeWire => "three-wire",
        Protocol::Futaba => "futaba",
        _ => "other",
    }
}

fn table(listings: &[Listing]) -> String {
    let heading = ["MODEL", "SIZE", "SLOTS", "ROM", "EVIDENCE", "MODULE"].map(String::from);
    let rows = listings.iter().map(|model| {
        [
            model.id.into(),
            format!("{}x{}", model.columns, model.rows),
            model.user_glyphs.to_string(),
            model.rom.into(),
            model.evidence.into(),
            model.description.into(),
        ]
    });
    let rows: Vec<_> = std::iter::once(heading).chain(rows).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let line = |row: &[String; 6]| {
        let padded = row.iter().enumerate().map(|(at, text)| format!("{text:0$}  ", width(at)));
        format!("{}\n", padded.collect::<String>().trim_end())
    };
    rows.iter().map(line).collect()
}
