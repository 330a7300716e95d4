//! The buses that the modules are wired to.
