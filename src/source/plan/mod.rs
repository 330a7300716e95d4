//! The firmware's screen at any size, with the details that compile errors and reports need.

mod page;
mod planner;
mod written;

pub use page::{Note, Plan, SlotUse, TextPlace};
pub use planner::{Flow, Planner};
