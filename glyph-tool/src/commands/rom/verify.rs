//! `rom verify`.

use crate::args::ModelName;
use crate::audit::{Finding, Kind, RomTable, Severity, agreement, doubts};
use crate::outcome::{Outcome, Verdict};
use crate::output;
use serde::Serialize;
use vfd_glyph::Code;
use vfd_glyph::source::printable;

/// Prove that a ROM's file, table, encoder and decoder agree, and look for doubtful labels
#[derive(clap::Args)]
#[command(after_help = "Examples:
  glyph-tool rom verify
  glyph-tool rom verify my.font --chart datasheet-page.png")]
pub(crate) struct Args {
    /// ROMs, models, or paths of your own ROMs' .font files [default: every built-in ROM]
    #[arg(value_name = "ID")]
    roms: Vec<ModelName>,

    /// Codes whose labels you have checked, however odd their dots
    #[arg(long, value_name = "XX,…", value_delimiter = ',', value_parser = parse_code)]
    trust: Vec<Code>,

    /// Findings for people, or JSON
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

#[derive(Serialize)]
struct Report {
    id: String,
    glyphs: usize,
    findings: Vec<ReportedFinding>,
}

#[derive(Serialize)]
struct ReportedFinding {
    code: u8,
    severity: Severity,
    kind: Kind,
    message: String,
}

fn parse_code(text: &str) -> Result<Code, &'static str> {
    let byte = u8::from_str_radix(text.trim().trim_start_matches("0x"), 16);
    byte.map(Code::new).map_err(|_| "a code is two hex digits, as in B6")
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let built_in = RomTable::all_built_in();
        let named = self.roms.iter().map(RomTable::load).collect::<Result<Vec<_>, _>>()?;
        let tables = if named.is_empty() { &built_in } else { &named };
        let mut reports = Vec::new();
        for table in tables {
            let mut findings = agreement::check(table);
            findings.extend(doubts::check(table, &built_in, &self.trust));
            findings.sort_by_key(|finding| finding.code);
            reports.push(Report::new(table, findings));
        }
        match self.format {
            Format::Text => output::print(reports.iter().map(Report::text).collect::<String>())?,
            Format::Json => output::print_json(&reports)?,
        }
        Ok(Verdict::fails_if(reports.iter().any(|report| report.count(Severity::Error) > 0)))
    }
}

impl Report {
    fn new(table: &RomTable, findings: Vec<Finding>) -> Self {
        let reported = |Finding { code, kind, message }| ReportedFinding {
            code: code.get(),
            severity: kind.severity(),
            kind,
            message: format!("code {code} {message}"),
        };
        Self {
            id: table.name(),
            glyphs: table.entries().count(),
            findings: findings.into_iter().map(reported).collect(),
        }
    }

    fn count(&self, severity: Severity) -> usize {
        self.findings.iter().filter(|finding| finding.severity == severity).count()
    }

    fn text(&self) -> String {
        let name = printable(&self.id);
        let mut text = String::new();
        let mut remedies = Vec::new();
        for finding in &self.findings {
            let severity = if finding.severity == Severity::Error { "error" } else { "warning" };
            text += &format!("{name}: {severity}: {}\n", finding.message);
            if !remedies.contains(&finding.kind.remedy()) {
                remedies.push(finding.kind.remedy());
                text += &format!("  help: {}\n", finding.kind.remedy());
            }
        }
        let result = match self.count(Severity::Error) {
            0 => format!("ok, all 256 codes agree ({} glyphs)", self.glyphs),
            1 => "FAILED with 1 error".into(),
            errors => format!("FAILED with {errors} errors"),
        };
        format!("{text}{name}: {result}\n")
    }
}
