//! Pictures of the glass: in the terminal, as PNG and as SVG.

pub(crate) mod canvas;
pub(crate) mod chart;
pub(crate) mod palette;
mod panel;
mod shapes;
mod terminal;

pub(crate) use panel::{Flaw, Panel, PanelCell};
