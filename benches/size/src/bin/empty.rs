//! The cost of being a program at all.

#![no_std]
#![no_main]

size::program!(size::send(size::text().as_bytes()));
