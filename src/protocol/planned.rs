//! Sending a screen that was planned at compile time.

use super::{Error, Refusal};
use crate::{Driver, Position, Slot};

/// What `screen!` yields: each slot's number with its packed glyph, then the codes of each row.
pub type Planned<const GLYPH: usize, const SLOTS: usize, const COLUMNS: usize, const ROWS: usize> =
    ([(u8, [u8; GLYPH]); SLOTS], [[u8; COLUMNS]; ROWS]);

/// A driver whose glyphs are packed in `GLYPH` bytes, and which can refuse without sending.
pub(crate) trait Packed<const GLYPH: usize, E>: Driver<Error = Error<E>> {
    fn check_load(&self, slot: Slot, bytes: &[u8; GLYPH]) -> Result<(), Refusal>;

    fn check_write(&self, position: Position, codes: &[u8]) -> Result<(), Refusal>;

    fn load_packed(&mut self, slot: Slot, bytes: &[u8; GLYPH]) -> Result<(), Error<E>>;

    /// Sends all of a screen, or none of it if any part is refused.
    fn show_planned<const COLUMNS: usize>(
        &mut self,
        slots: &[(u8, [u8; GLYPH])],
        rows: &[[u8; COLUMNS]],
    ) -> Result<(), Error<E>> {
        let slot = |number| Slot::new(number).ok_or(Refusal::NoSuchSlot);
        let start = |row| Position::new(0, u8::try_from(row).unwrap_or(u8::MAX));
        for (number, bytes) in slots {
            self.check_load(slot(*number)?, bytes)?;
        }
        for (row, codes) in rows.iter().enumerate() {
            self.check_write(start(row), codes)?;
        }
        for (number, bytes) in slots {
            self.load_packed(slot(*number)?, bytes)?;
        }
        rows.iter().enumerate().try_for_each(|(row, codes)| self.write(start(row), codes))
    }
}
