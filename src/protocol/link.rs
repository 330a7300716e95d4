//! How far a driver can trust its module.

/// Whether a module needs initialising, and whether its picture needs sending again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link {
    pub(crate) initialized: bool,
    pub(crate) needs_repaint: bool,
}

impl Link {
    /// At power-on, and after a failed transfer.
    pub(crate) const LOST: Self = Self { initialized: false, needs_repaint: true };

    /// Passes on the result of some transfers, and remembers a failure.
    pub(crate) fn record<T, E>(&mut self, result: Result<T, E>) -> Result<T, E> {
        if result.is_err() {
            *self = Self::LOST;
        }
        result
    }
}
