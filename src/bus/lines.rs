//! The data lines and the strobe that every parallel bus has.

use crate::protocol::hd44780::Width;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin, PinState};

/// Four or eight data lines: an array or a tuple of pins, the lowest line first.
///
/// Implement it yourself to write a whole port at once.
pub trait DataLines {
    /// What can go wrong with a pin.
    type Error;
    /// How many lines there are.
    const WIDTH: Width;

    /// Drives the lines, with bit 7 on the highest. Four lines leave out the low nibble.
    fn set(&mut self, byte: u8) -> Result<(), Self::Error>;
}

/// Data lines that the module can drive too: open-drain pins with pull-ups.
pub trait ReadableLines: DataLines {
    /// Lets go of the lines. The next [`set`](DataLines::set) takes them again.
    fn float(&mut self) -> Result<(), Self::Error> {
        self.set(0xFF)
    }

    /// Samples the lines, with the highest in bit 7.
    fn get(&mut self) -> Result<u8, Self::Error>;
}

/// Implements the traits for a collection, given each pin's place in it and its bit.
macro_rules! lines {
    ($width:ident, $lines:ty, <$first:ident $(, $pin:ident)*>, $(($($place:tt)+) $bit:literal)+) => {
        impl<$first: OutputPin $(, $pin: OutputPin<Error = $first::Error>)*> DataLines for $lines {
            type Error = $first::Error;
            const WIDTH: Width = Width::$width;

            fn set(&mut self, byte: u8) -> Result<(), Self::Error> {
                $(self $($place)+.set_state((byte & 1 << $bit != 0).into())?;)+
                Ok(())
            }
        }

        impl<$first: OutputPin + InputPin $(, $pin: OutputPin<Error = $first::Error> + InputPin)*>
            ReadableLines for $lines
        {
            fn get(&mut self) -> Result<u8, Self::Error> {
                Ok($(u8::from(self $($place)+.is_high()?) << $bit)|+)
            }
        }
    };
}

lines!(Four, [P; 4], <P>, ([0]) 4 ([1]) 5 ([2]) 6 ([3]) 7);
lines!(Eight, [P; 8], <P>, ([0]) 0 ([1]) 1 ([2]) 2 ([3]) 3 ([4]) 4 ([5]) 5 ([6]) 6 ([7]) 7);
lines!(Four, (D4, D5, D6, D7), <D4, D5, D6, D7>, (.0) 4 (.1) 5 (.2) 6 (.3) 7);
lines!(
    Eight, (D0, D1, D2, D3, D4, D5, D6, D7), <D0, D1, D2, D3, D4, D5, D6, D7>,
    (.0) 0 (.1) 1 (.2) 2 (.3) 3 (.4) 4 (.5) 5 (.6) 6 (.7) 7
);

/// Each of the set-up, the pulse and the recovery. That suits the slowest parts: an HD44780U at
/// 3 V wants a pulse of 450 ns, and a Futaba 20×2 wants 1 µs from BUSY's fall to /WR's rise.
const PHASE_NS: u32 = 500;

/// Pulses a pin to its active level, and samples just before the pulse ends.
pub(super) fn pulse<P: OutputPin, T>(
    pin: &mut P,
    active: PinState,
    delay: &mut impl DelayNs,
    sample: impl FnOnce() -> Result<T, P::Error>,
) -> Result<T, P::Error> {
    delay.delay_ns(PHASE_NS);
    pin.set_state(active)?;
    delay.delay_ns(PHASE_NS);
    // The pulse ends even if sampling fails, or the module would go on driving the lines.
    let sampled = sample();
    rest(pin, active, delay)?;
    sampled
}

/// Ends a pulse, if there is one.
pub(super) fn rest<P: OutputPin>(
    pin: &mut P,
    active: PinState,
    delay: &mut impl DelayNs,
) -> Result<(), P::Error> {
    pin.set_state(!active)?;
    delay.delay_ns(PHASE_NS);
    Ok(())
}
