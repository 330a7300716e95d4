//! Czech, Katakana and an icon on a 16×2 LCD. The macros do the work, so no table is linked.

#![no_std]
#![no_main]
#![feature(asm_experimental_arch)]

mod board;
mod simavr;

use board::{Delay, PortB};
use core::convert::Infallible;
use glyph_macros::{glyph, screen, text};
use vfd_glyph::protocol::{Error, Hd44780};
use vfd_glyph::{Driver, Position, Slot, bus::M68, models};

const BELL: [u8; 8] = glyph!(
    hd44780_a00,
    "..#..
     .###.
     .###.
     .###.
     #####
     .....
     ..#.."
);

fn run() -> Result<(), Error<Infallible>> {
    let [d4, d5, d6, d7, e, rs] = PortB::outputs();
    let mut lcd = Hd44780::new(&models::HD44780_A00, M68::new(rs, e, [d4, d5, d6, d7], Delay))?;

    lcd.show(&screen!(hd44780_a00, "Ohřev běží\nジュンビ", reserve = 1))?;
    lcd.load(Slot::ALL[0], &BELL)?;
    lcd.write(Position::new(11, 1), text!(hd44780_a00, "25°C", slot(0)))
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    // These pins cannot fail, and the macros have checked the text.
    _ = run();
    board::halt()
}
