//! The modules' command sets, and the drivers that send them.
//!
//! Each protocol has the same four parts:
//!
//! - `Command`, which names all that its modules can do;
//! - `CommandSet`, which turns a command into one model's bytes or refuses it, with no I/O;
//! - `Bus`, the small trait that carries the bytes;
//! - a [`Driver`](crate::Driver) over that bus: [`Hd44780`], [`ThreeWire`] or [`Futaba`].
//!
//! A driver initialises its module in its first call, and again in the first call after a bus error
//! or a time-out. That blanks the glass. A refused call sends nothing.

mod error;
pub mod futaba;
pub mod hd44780;
mod link;
mod planned;
mod sequence;
pub mod three_wire;

pub use error::{Error, Refusal};
pub use futaba::driver::Futaba;
pub use hd44780::driver::Hd44780;
pub use planned::Planned;
pub use sequence::Sequence;
pub use three_wire::driver::ThreeWire;

/// A family of commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Protocol {
    /// Hitachi's HD44780, its clones, and the VFD controllers that imitate it.
    Hd44780,
    /// Commands in frames on /SEL, clock and data, as on Princeton's PT6302.
    ThreeWire,
    /// Control codes among the text, as on Futaba's modules of the RS 206 series.
    Futaba,
}

/// What one model makes of its protocol.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Dialect {
    Hd44780(hd44780::Dialect),
    ThreeWire(three_wire::Dialect),
    Futaba(futaba::Dialect),
}

impl Dialect {
    pub(crate) const fn protocol(self) -> Protocol {
        match self {
            Self::Hd44780(_) => Protocol::Hd44780,
            Self::ThreeWire(_) => Protocol::ThreeWire,
            Self::Futaba(_) => Protocol::Futaba,
        }
    }

    /// Whether each cell has its own point and comma.
    pub(crate) const fn has_punctuation(self) -> bool {
        matches!(self, Self::ThreeWire(three_wire::Dialect::M0116LD))
    }
}
