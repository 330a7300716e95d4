//! The commands under `rom`.

pub(crate) mod codegen;
pub(crate) mod diff;
pub(crate) mod dump;
pub(crate) mod extract;
pub(crate) mod identify;
pub(crate) mod verify;
