//! Bytes from the macros. `by_hand` must be the very same program.

#![no_std]
#![no_main]

use glyph_macros::{glyph, screen, text};

const POUND: [u8; 5] =
    glyph!(columns, "..##.", ".#..#", ".#...", "####.", ".#...", ".#...", "#####");
const READY: &[u8] = text!(m0216sd, "ガス OK");
const SCREEN: vfd_glyph::protocol::Planned<8, 1, 4, 2> =
    screen!(hd44780_a00, "🔔\n25°C", size = "4x2", font = "../../docs/samples/icons.font");

size::program!({
    size::send(&POUND);
    size::send(READY);
    size::send(&SCREEN.0[0].1);
    size::send(SCREEN.1.as_flattened());
});
