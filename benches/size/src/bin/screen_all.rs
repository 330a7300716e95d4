//! A screen and a bus, with every font and substitute.

#![no_std]
#![no_main]

use vfd_glyph::{Substitutes, supplement};

size::program!(size::run_screen(|screen| screen
    .with_fonts(supplement::ALL)
    .with_substitutes(&Substitutes::ALL)));
