//! The HD44780's two parallel buses.

use super::lines::{pulse, rest};
use super::{DataLines, ReadableLines, WithReads};
use crate::protocol::hd44780::{Bus, Register, Width};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

/// Defines a bus that only writes. The two differ in the level of their strobe.
macro_rules! write_only {
    ($(#[$doc:meta])* $name:ident, $strobe:ident, $active:expr) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name<RS, S, D, T> {
            rs: RS,
            strobe: S,
            data: D,
            delay: T,
        }

        impl<RS, S, D, T> $name<RS, S, D, T> {
            /// A bus of four or eight [data lines](DataLines) that only writes.
            pub const fn new(rs: RS, $strobe: S, data: D, delay: T) -> Self {
                Self { rs, strobe: $strobe, data, delay }
            }

            /// Gives back what `new` took.
            pub fn release(self) -> (RS, S, D, T) {
                (self.rs, self.strobe, self.data, self.delay)
            }
        }

        impl<RS, S, D, T> Bus for $name<RS, S, D, T>
        where
            RS: OutputPin<Error = D::Error>,
            S: OutputPin<Error = D::Error>,
            D: DataLines,
            T: DelayNs,
        {
            type Error = D::Error;

            fn width(&self) -> Width {
                D::WIDTH
            }

            fn idle(&mut self) -> Result<(), D::Error> {
                rest(&mut self.strobe, $active, &mut self.delay)
            }

            fn write(&mut self, register: Register, lines: u8) -> Result<(), D::Error> {
                self.rs.set_state(level(register))?;
                self.data.set(lines)?;
                pulse(&mut self.strobe, $active, &mut self.delay, || Ok(()))
            }

            fn delay_us(&mut self, microseconds: u32) {
                self.delay.delay_us(microseconds);
            }
        }
    };
}

write_only! {
    /// The Motorola bus of every LCD: RS, E and data. Tie R/W low, or pass it to `with_reads`.
    M68, e, PinState::High
}
write_only! {
    /// The Intel bus of the VFDs: RS, /WR and data. Tie /RD high, or pass it to `with_reads`.
    I80, wr, PinState::Low
}

fn level(register: Register) -> PinState {
    (register == Register::Data).into()
}

impl<RS, E, D: ReadableLines, T> M68<RS, E, D, T> {
    /// Adds R/W, so that the driver polls the busy flag and can read.
    pub const fn with_reads<RW>(self, rw: RW) -> WithReads<Self, RW> {
        WithReads { bus: self, pin: rw }
    }
}

impl<RS, WR, D: ReadableLines, T> I80<RS, WR, D, T> {
    /// Adds /RD, so that the driver polls the busy flag and can read.
    pub const fn with_reads<RD>(self, rd: RD) -> WithReads<Self, RD> {
        WithReads { bus: self, pin: rd }
    }
}

impl<RS, E, D, T, RW> Bus for WithReads<M68<RS, E, D, T>, RW>
where
    RS: OutputPin<Error = D::Error>,
    E: OutputPin<Error = D::Error>,
    RW: OutputPin<Error = D::Error>,
    D: ReadableLines,
    T: DelayNs,
{
    type Error = D::Error;

    fn width(&self) -> Width {
        D::WIDTH
    }

    fn idle(&mut self) -> Result<(), D::Error> {
        self.bus.idle()
    }

    fn write(&mut self, register: Register, lines: u8) -> Result<(), D::Error> {
        self.pin.set_low()?;
        self.bus.write(register, lines)
    }

    fn can_read(&self) -> bool {
        true
    }

    fn read(&mut self, register: Register) -> Result<u8, D::Error> {
        let M68 { rs, strobe, data, delay } = &mut self.bus;
        data.float()?;
        rs.set_state(level(register))?;
        self.pin.set_high()?;
        pulse(strobe, PinState::High, delay, || data.get())
    }

    fn delay_us(&mut self, microseconds: u32) {
        self.bus.delay_us(microseconds);
    }
}

impl<RS, WR, D, T, RD> Bus for WithReads<I80<RS, WR, D, T>, RD>
where
    RS: OutputPin<Error = D::Error>,
    WR: OutputPin<Error = D::Error>,
    RD: OutputPin<Error = D::Error>,
    D: ReadableLines,
    T: DelayNs,
{
    type Error = D::Error;

    fn width(&self) -> Width {
        D::WIDTH
    }

    fn idle(&mut self) -> Result<(), D::Error> {
        self.pin.set_high()?;
        self.bus.idle()
    }

    fn write(&mut self, register: Register, lines: u8) -> Result<(), D::Error> {
        self.bus.write(register, lines)
    }

    fn can_read(&self) -> bool {
        true
    }

    fn read(&mut self, register: Register) -> Result<u8, D::Error> {
        let I80 { rs, data, delay, .. } = &mut self.bus;
        data.float()?;
        rs.set_state(level(register))?;
        pulse(&mut self.pin, PinState::Low, delay, || data.get())
    }

    fn delay_us(&mut self, microseconds: u32) {
        self.bus.delay_us(microseconds);
    }
}
