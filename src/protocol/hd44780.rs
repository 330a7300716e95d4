//! The HD44780 instructions.

#[derive(Clone, Copy, Debug)]
pub(crate) struct Dialect;

impl Dialect {
    pub(crate) const LCD: Self = Self;
    pub(crate) const UPD16314: Self = Self;
    pub(crate) const M0116SD: Self = Self;
    pub(crate) const M0216SD: Self = Self;
    pub(crate) const KH402MD: Self = Self;
}
