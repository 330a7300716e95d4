//! The I²C backpack of most hobby LCDs.

use crate::protocol::hd44780::{Bus, Register, Width};
use embedded_hal::{delay::DelayNs, i2c::I2c};

const RS: u8 = 1 << 0;
const E: u8 = 1 << 2;
const BACKLIGHT: u8 = 1 << 3;
const DATA: u8 = 0xF0;

/// A PCF8574 in the usual wiring: RS, R/W, E and the backlight on P0 to P3, DB4 to DB7 on P4 to P7.
#[derive(Debug)]
pub struct Pcf8574<I, T> {
    i2c: I,
    delay: T,
    address: u8,
    backlight: u8,
}

impl<I: I2c, T> Pcf8574<I, T> {
    /// A backpack with its backlight on. The address is usually 0x27, or 0x3F for a PCF8574A.
    pub const fn new(i2c: I, address: u8, delay: T) -> Self {
        Self { i2c, delay, address, backlight: BACKLIGHT }
    }

    /// Switches the backlight.
    pub fn set_backlight(&mut self, on: bool) -> Result<(), I::Error> {
        self.backlight = if on { BACKLIGHT } else { 0 };
        self.i2c.write(self.address, &[self.backlight])
    }

    /// Gives back the I²C bus and the delay.
    pub fn release(self) -> (I, T) {
        (self.i2c, self.delay)
    }
}

impl<I: I2c, T: DelayNs> Bus for Pcf8574<I, T> {
    type Error = I::Error;

    fn width(&self) -> Width {
        Width::Four
    }

    fn idle(&mut self) -> Result<(), I::Error> {
        self.i2c.write(self.address, &[self.backlight])
    }

    fn write(&mut self, register: Register, lines: u8) -> Result<(), I::Error> {
        let port = lines & DATA | self.backlight | if register == Register::Data { RS } else { 0 };
        // RS must settle before E rises. A byte on I²C outlasts every set-up and hold time.
        self.i2c.write(self.address, &[port, port | E, port])
    }

    fn delay_us(&mut self, microseconds: u32) {
        self.delay.delay_us(microseconds);
    }
}
