//! Just enough of an ATmega328P at 16 MHz. Real firmware would take these parts from its HAL.

use core::{convert::Infallible, panic::PanicInfo};
use embedded_hal::digital::{ErrorType, OutputPin};

const DDRB: *mut u8 = 0x24 as *mut u8;
pub const PORTB: *mut u8 = 0x25 as *mut u8;

/// One pin of port B, as its mask.
pub struct PortB(u8);

impl PortB {
    /// PB0 to PB5, which are pins 8 to 13 of an Arduino Uno.
    pub fn outputs() -> [Self; 6] {
        // SAFETY: this is a register of port B, which nothing else uses.
        unsafe { DDRB.write_volatile(0x3F) };
        [Self(0x01), Self(0x02), Self(0x04), Self(0x08), Self(0x10), Self(0x20)]
    }
}

impl ErrorType for PortB {
    type Error = Infallible;
}

impl OutputPin for PortB {
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `outputs`, and interrupts are off.
        unsafe { PORTB.write_volatile(PORTB.read_volatile() & !self.0) };
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `set_low`.
        unsafe { PORTB.write_volatile(PORTB.read_volatile() | self.0) };
        Ok(())
    }
}

pub struct Delay;

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // A turn takes at least five cycles, which is 312 ns.
        for _ in 0..=ns / 256 {
            // SAFETY: reading this register has no effect.
            unsafe { DDRB.read_volatile() };
        }
    }
}

/// Sleeps with interrupts off, which also ends simavr.
pub fn halt() -> ! {
    loop {
        // SAFETY: it touches no memory.
        unsafe { core::arch::asm!("cli", "sleep") }
    }
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    halt()
}
