//! Tells simavr the chip and its clock, and has it record port B in `pins.vcd`.

/// A record of simavr's `.mmcu` section.
#[repr(C, packed)]
struct Record<T> {
    tag: u8,
    len: u8,
    value: T,
}

#[repr(C, packed)]
struct Trace {
    mask: u8,
    register: *mut u8,
    name: [u8; 32],
}

#[repr(C, packed)]
struct Settings {
    chip: Record<[u8; 16]>,
    hertz: Record<u32>,
    file: Record<[u8; 16]>,
    trace: Record<Trace>,
}

// SAFETY: the program never reads it.
unsafe impl Sync for Settings {}

#[unsafe(no_mangle)]
#[unsafe(link_section = ".mmcu")]
#[used]
static SIMAVR: Settings = Settings {
    chip: record(1, padded("atmega328p")),
    hertz: record(2, 16_000_000),
    file: record(12, padded("pins.vcd")),
    trace: record(14, Trace { mask: 0, register: crate::board::PORTB, name: padded("PORTB") }),
};

const fn record<T>(tag: u8, value: T) -> Record<T> {
    Record { tag, len: size_of::<T>() as u8, value }
}

const fn padded<const N: usize>(text: &str) -> [u8; N] {
    let mut bytes = [0; N];
    bytes.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
    bytes
}
