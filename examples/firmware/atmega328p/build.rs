//! Keeps simavr's settings in the ELF file, but out of the flash.

fn main() {
    println!("cargo::rustc-link-arg=-Wl,--undefined=SIMAVR,--section-start=.mmcu=0x910000");
}
