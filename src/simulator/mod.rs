//! Modules in software.
