//! The exact encoder and one ROM.

#![no_std]
#![no_main]

size::program!({
    let encoder = vfd_glyph::models::WH1602B_CYRILLIC.encoder();
    size::send(encoder.encode_into(size::text(), &mut [0; 20]).unwrap_or_default());
});
