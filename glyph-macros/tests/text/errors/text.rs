use glyph_macros::text;

const ACCENT: &[u8] = text!(hd44780_a00, "Café");
const NOT_ASCII: &[u8] = text!(hd44780_a00, "fine", "a\\b~");
const DECOMPOSED: &[u8] = text!(rs_206_9017, "c\u{30C}");
const EMOJI: &[u8] = text!(m0216sd, "👍🏽", substitute);
const CONTROL: &[u8] = text!(m0216sd, "\x01");
const NEWLINE: &[u8] = text!(m0216sd, "a\nb");
const COMMAND: &[u8] = text!(rs_206_9045, code(0x1F));
const NO_SUCH_SLOT: &[u8] = text!(rs_206_9045, slot(3));

fn main() {}
