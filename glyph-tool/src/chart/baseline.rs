//! A last check on a reading: digits and capitals all start on the same row of dots. Where they
//! do not, part of the table was probably read a dot too high or too low.

use super::read::Cell;
use super::series::median;
use super::verdict::Content;

/// Marks as unsure the glyphs of each low nibble whose digits and capitals are all out of line.
pub(super) fn doubt_slips(cells: &mut [Cell]) {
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
