//! Examining ROMs: whether one is sound, how two differ, and how to tell several apart.

pub(crate) mod against_chart;
pub(crate) mod agreement;
pub(crate) mod difference;
pub(crate) mod doubts;
mod finding;
pub(crate) mod identify;
mod shape;
mod table;

pub(crate) use finding::{Finding, Kind, Severity};
pub(crate) use table::{Cell, RomTable};
