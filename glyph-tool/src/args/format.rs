//! `--format`, for the commands that only report.

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(crate) enum ReportFormat {
    #[value(alias = "text")]
    Terminal,
    Json,
}
