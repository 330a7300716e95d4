//! The buses that the modules are wired to, on embedded-hal 1.0 and embedded-io.
//!
//! | Driver | Buses |
//! |---|---|
//! | [`Hd44780`](crate::protocol::Hd44780) | [`M68`], [`I80`], [`SyncSerial`], [`Pcf8574`] |
//! | [`ThreeWire`](crate::protocol::ThreeWire) | [`ThreeWirePins`] |
//! | [`Futaba`](crate::protocol::Futaba) | [`FutabaSerial`], [`FutabaParallel`] |
//!
//! The pins of one bus may be of different types, but share one error type, which reaches the caller.
//!
//! ```
//! use vfd_glyph::{Screen, bus::Pcf8574, models, protocol::{Error, Hd44780}};
//! # use embedded_hal::{delay::DelayNs, i2c::I2c};
//!
//! fn greet<I: I2c>(i2c: I, delay: impl DelayNs) -> Result<(), Error<I::Error>> {
//!     let mut lcd = Hd44780::new(&models::HD44780_A00, Pcf8574::new(i2c, 0x27, delay))?;
//!     Screen::<16, 2>::new(&models::HD44780_A00).text("ジュンビ OK").update(&mut lcd)?;
//!     Ok(())
//! }
//! ```

mod clocked;
mod futaba;
mod lines;
mod parallel;
mod pcf8574;

pub use clocked::{SyncSerial, ThreeWirePins};
pub use futaba::{FutabaParallel, FutabaSerial, SerialError, WithBusy};
pub use lines::{DataLines, ReadableLines};
pub use parallel::{I80, M68};
pub use pcf8574::Pcf8574;

/// An HD44780 bus that can also read, as `with_reads` makes it. `P` is the pin that this takes.
#[derive(Debug)]
pub struct WithReads<B, P> {
    bus: B,
    pin: P,
}

impl<B, P> WithReads<B, P> {
    /// Gives back the bus that only writes, and the pin.
    pub fn release(self) -> (B, P) {
        (self.bus, self.pin)
    }
}
