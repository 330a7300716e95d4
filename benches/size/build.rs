//! Starts Cortex-M programs at `main`: they are only measured, so they need no vector table.

fn main() {
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "arm") {
        println!("cargo::rustc-link-arg-bins=--entry=main");
    } else {
        // Some are too large for an ATmega328P, and their size is wanted all the same.
        println!("cargo::rustc-link-arg-bins=-Wl,--defsym=__DATA_REGION_LENGTH__=0xFFA0");
        println!("cargo::rustc-link-arg-bins=-Wl,--defsym=__TEXT_REGION_LENGTH__=0x20000");
    }
}
