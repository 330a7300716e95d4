//! A screen and a bus, with no font and no substitutes.

#![no_std]
#![no_main]

size::program!(size::run_screen(|screen| screen));
