//! The bytes of `macros`, typed out.

#![no_std]
#![no_main]

const POUND: [u8; 5] = [0x48, 0x7E, 0x49, 0x49, 0x42];
const READY: &[u8] = &[0xB6, 0xDE, 0xBD, 0x20, 0x4F, 0x4B];
const SCREEN: vfd_glyph::protocol::Planned<8, 1, 4, 2> =
    ([(0, [4, 14, 14, 14, 31, 0, 4, 0])], [[0, 32, 32, 32], [0x32, 0x35, 0xDF, 0x43]]);

size::program!({
    size::send(&POUND);
    size::send(READY);
    size::send(&SCREEN.0[0].1);
    size::send(SCREEN.1.as_flattened());
});
