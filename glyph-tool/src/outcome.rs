//! How a command ends.

use std::{fmt::Display, path::Path};
use vfd_glyph::source::{self, printable};

pub(crate) type Outcome = Result<Verdict, Failure>;

/// The result of a command that could do its work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Fine,
    /// The text or the check fails.
    Fails,
}

impl Verdict {
    pub(crate) fn fails_if(fails: bool) -> Self {
        if fails { Self::Fails } else { Self::Fine }
    }
}

/// Bad usage or unusable input, as the whole message for the user.
#[derive(Debug)]
pub(crate) struct Failure(pub(crate) String);

impl Failure {
    /// Both parts are one line each, and may quote the user's text as it is.
    pub(crate) fn new(cause: impl Display, remedy: impl Display) -> Self {
        Self(format!("{}\nhelp: {}", printable(&cause.to_string()), printable(&remedy.to_string())))
    }

    pub(crate) fn in_file(path: &Path, cause: impl Display, remedy: impl Display) -> Self {
        Self::new(format_args!("{}: {cause}", path.display()), remedy)
    }
}

impl From<source::Error> for Failure {
    fn from(error: source::Error) -> Self {
        Self(error.to_string())
    }
}

impl From<source::UnknownModel> for Failure {
    fn from(error: source::UnknownModel) -> Self {
        Self(error.to_string())
    }
}
