//! A screen and a bus, with the Latin supplement and its substitutes.

#![no_std]
#![no_main]

use vfd_glyph::{Substitutes, supplement};

size::program!(size::run_screen(|screen| screen
    .with_fonts(&[supplement::LATIN])
    .with_substitutes(&Substitutes::LATIN)));
