//! The Rust examples of the manual, as doctests.
