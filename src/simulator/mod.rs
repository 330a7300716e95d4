//! Modules in software: transfers go in, and dots come out.
//!
//! A [`Simulator`] is a bus for any of the three drivers. It is written from the datasheets and
//! shares no logic with the [`protocol`](crate::protocol) encoders, so each checks the other.
//!
//! ```
//! use vfd_glyph::{Screen, models, protocol::Hd44780, simulator::Simulator};
//!
//! let model = models::M0216SD;
//! let mut vfd = Hd44780::new(&model, Simulator::new(&model))?;
//! Screen::<16, 2>::new(&model).text("ジュンビ OK\n25°C").update(&mut vfd)?;
//! assert_eq!(vfd.bus().text(), "ジュンビ OK\n25°C");
//! assert_eq!(vfd.bus().violations(), []);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod buses;
mod futaba;
mod glass;
mod hd44780;
mod three_wire;
mod trace;
mod violation;

pub use buses::{Fault, InjectedFault};
pub use glass::{Cell, Glass};
pub use trace::TraceError;
pub use violation::Violation;

use crate::{Model, Protocol};
use std::{string::String, vec::Vec};

/// One module, from the moment of power-on.
///
/// Its clock advances only when the bus is asked to wait.
#[derive(Clone, Debug)]
pub struct Simulator {
    model: Model,
    controller: Controller,
    four_bits: bool,
    reads: bool,
    now_us: u64,
    transfers: usize,
    /// The transfer that is to fail, and how.
    fault: Option<(usize, Fault)>,
    violations: Vec<Violation>,
}

#[derive(Clone, Debug)]
enum Controller {
    Hd44780(hd44780::Controller),
    ThreeWire(three_wire::Controller),
    Futaba(futaba::Controller),
}

impl Simulator {
    /// A module that has just been switched on, on a bus of eight bits that only writes.
    pub fn new(model: &Model) -> Self {
        let controller = match model.protocol() {
            Protocol::Hd44780 => Controller::Hd44780(hd44780::Controller::new(model)),
            Protocol::ThreeWire => Controller::ThreeWire(three_wire::Controller::new(model)),
            Protocol::Futaba => Controller::Futaba(futaba::Controller::new(model)),
        };
        Self {
            model: *model,
            controller,
            four_bits: false,
            reads: false,
            now_us: 0,
            transfers: 0,
            fault: None,
            violations: Vec::new(),
        }
    }

    /// Wires only DB7 to DB4 of an HD44780. The other lines are pulled high.
    #[must_use]
    pub fn with_four_bits(mut self) -> Self {
        self.four_bits = true;
        self
    }

    /// Wires an HD44780 for reading, or a Futaba module's BUSY.
    #[must_use]
    pub fn with_reads(mut self) -> Self {
        self.reads = true;
        self
    }

    /// Wires the right half of an HD44780's one row to the second line, as on many 16×1 LCDs.
    #[must_use]
    pub fn with_split_row(mut self) -> Self {
        if let Controller::Hd44780(controller) = &mut self.controller {
            controller.split_row();
        }
        self
    }

    /// What the module shows now.
    pub fn glass(&self) -> Glass {
        let blank = Glass::blank(&self.model);
        match &self.controller {
            Controller::Hd44780(controller) => controller.show(blank),
            Controller::ThreeWire(controller) => controller.show(blank),
            Controller::Futaba(controller) => controller.show(blank),
        }
    }

    /// Short for `glass().text()`.
    pub fn text(&self) -> String {
        self.glass().text()
    }

    /// How many writes there have been: bytes, or nibbles on four bits.
    pub fn transfers(&self) -> usize {
        self.transfers
    }

    /// All that the module was sent and its datasheet does not allow, in order.
    pub fn violations(&self) -> &[Violation] {
        &self.violations
    }
}
