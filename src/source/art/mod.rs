//! Pictures drawn in text.

mod fault;
mod parse;

pub use fault::ArtFault;
pub(super) use parse::{locate, parse};

/// Whether a character stands for a lit dot or an unlit one, if for either.
pub(crate) fn dot(character: char) -> Option<bool> {
    match character {
        '#' | 'X' | '*' | '@' | '1' | '█' => Some(true),
        '.' | '_' | '-' | '0' | '·' => Some(false),
        _ => None,
    }
}

/// Whether a character parts two cells.
fn is_parting(character: char) -> bool {
    matches!(character, ' ' | '|' | '│' | '\u{200B}' | '\u{FEFF}') || character.is_whitespace()
}

/// Whether a character may stand in a row of art.
pub(super) fn is_in_rows(character: char) -> bool {
    dot(character).is_some() || is_parting(character)
}

pub(super) fn without_comment(line: &str) -> &str {
    line.split_once("//").map_or(line, |(before, _)| before)
}
