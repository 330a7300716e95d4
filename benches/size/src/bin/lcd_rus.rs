//! The peer, which knows ASCII and 66 Russian letters.

#![no_std]
#![no_main]

size::program!({
    let mut row = [0; 20];
    let written = lcd_rus::lcd_encode_runtime(&mut row, size::text()).unwrap_or(0);
    size::send(row.get(..written).unwrap_or_default());
});
