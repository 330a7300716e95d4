//! Pictures drawn in text.

/// Whether a character stands for a lit dot or an unlit one, if for either.
pub(crate) fn dot(character: char) -> Option<bool> {
    match character {
        '#' | 'X' | '*' | '@' | '1' | '█' => Some(true),
        '.' | '_' | '-' | '0' | '·' => Some(false),
        _ => None,
    }
}
