//! Last checks on a reading, for signs that a whole row or column was read out of place.

use super::read::Cell;
use super::series::median;
use super::verdict::Content;

/// Marks as unsure the glyphs of each low nibble whose digits and capitals are all out of line, as
/// these start on the same row of dots in any font.
pub(super) fn doubt_rows(cells: &mut [Cell]) {
    let top = |cell: &Cell| match cell.content {
        Content::Dots(dots) if cell.code.is_ascii_digit() || cell.code.is_ascii_uppercase() => {
            Some((cell.code & 15, dots.0.iter().position(|&row| row != 0)?))
        }
        _ => None,
    };
    let tops: Vec<(u8, usize)> = cells.iter().filter_map(top).collect();
    let usual = median(tops.iter().map(|&(_, top)| top as f32)) as usize;
    for cell in
        cells.iter_mut().filter(|cell| ![Content::EMPTY, Content::Word].contains(&cell.content))
    {
        let mut beside = tops.iter().filter(|(low, _)| *low == cell.code & 15).peekable();
        cell.unsure |= beside.peek().is_some() && beside.all(|&(_, top)| top != usual);
    }
}

/// Marks as unsure each high nibble from 2 on that has many words. Only slots and control
/// codes come in long runs, while glyphs that the lattice missed look like words too.
pub(super) fn doubt_words(cells: &mut [Cell]) {
    const MOST_WORDS: usize = 4;
    for line in cells.chunks_mut(16).filter(|line| line[0].code >= 0x20) {
        if line.iter().filter(|cell| cell.content == Content::Word).count() > MOST_WORDS {
            line.iter_mut().for_each(|cell| cell.unsure |= cell.content != Content::EMPTY);
        }
    }
}
