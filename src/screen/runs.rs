//! Dividing the frame buffer into runs, so that new text can replace old.

use super::cell::{Cell, Content, Lead};

/// The cells of a frame, row after row. Every row starts a run, except inside a paragraph.
pub(crate) struct Runs<'a> {
    pub(crate) cells: &'a mut [Cell],
    pub(crate) columns: usize,
}

/// Where the run that starts at `start` ends.
pub(crate) fn run_end(cells: &[Cell], start: usize) -> usize {
    let mut end = start + 1;
    while cells.get(end).is_some_and(|cell| !cell.lead().is_start()) {
        end += 1;
    }
    end
}

impl Runs<'_> {
    /// Empties these cells. The first must start a run or follow a plain one.
    pub(crate) fn erase(&mut self, start: usize, end: usize) {
        let mut column = 0;
        for (index, cell) in self.cells.iter_mut().enumerate().take(end) {
            if index >= start {
                let starts = index == start || column == 0;
                *cell = Cell::new(Content::Empty, if starts { Lead::PLAIN } else { Lead::JOINED });
            }
            column = if column + 1 == self.columns { 0 } else { column + 1 };
        }
    }

    /// Ends a run before this cell. What is on the glass on either side stays where it is,
    /// except that a paragraph loses the rest of its text, and a voiced pair is not left in halves.
    pub(crate) fn split(&mut self, index: usize) {
        let Some((start, lead)) = self.run_of(index).filter(|&(start, _)| start != index) else {
            return;
        };
        let end = run_end(self.cells, start);
        if lead != Lead::PLAIN && !lead.wraps() {
            self.settle(start, end, lead);
        }
        if self.cells.get(index).is_some_and(|cell| cell.is_glued()) {
            self.blank_character_at(index);
        }
        if lead.wraps() {
            self.erase(index, end);
        } else if let Some(cell) = self.cells.get_mut(index) {
            cell.set_lead(Lead::PLAIN);
        }
    }

    /// Makes room for plain text in this cell, which starts a run or follows plain text.
    pub(crate) fn vacate(&mut self, index: usize) {
        let free = self.cells.get(index + 1).is_some_and(|next| next.is_empty());
        // Free cells stay with the text before them, so that a wide substitute has room.
        if !(free && self.run_of(index).is_some_and(|(_, lead)| lead == Lead::PLAIN)) {
            self.split(index + 1);
        }
    }

    fn run_of(&self, index: usize) -> Option<(usize, Lead)> {
        let leads = self.cells.get(..=index)?.iter().map(|cell| cell.lead());
        leads.enumerate().rfind(|(_, lead)| lead.is_start())
    }

    /// Turns an aligned run into plain text at the place where it is shown.
    fn settle(&mut self, start: usize, end: usize, lead: Lead) {
        let Some(run) = self.cells.get_mut(start..end) else { return };
        let indent = lead.indent(run.iter().filter(|cell| cell.is_empty()).count());
        for index in (0..run.len()).rev() {
            let moved = index.checked_sub(indent).and_then(|from| run.get(from).copied());
            let mut cell = moved.unwrap_or(Cell::new(Content::Empty, Lead::JOINED));
            if index == 0 || index == indent {
                cell.set_lead(Lead::PLAIN);
            }
            run[index] = cell;
        }
    }

    fn blank_character_at(&mut self, mut index: usize) {
        while self.cells.get(index).is_some_and(|cell| cell.is_glued()) {
            index -= 1;
        }
        for (offset, cell) in self.cells.iter_mut().skip(index).enumerate() {
            if offset > 0 && !cell.is_glued() {
                break;
            }
            cell.set_content(Content::Character(' '));
        }
    }
}
