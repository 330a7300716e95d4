//! Futaba's control codes.

#[derive(Clone, Copy, Debug)]
pub(crate) struct Dialect;

impl Dialect {
    pub(crate) const RS_9001: Self = Self;
    pub(crate) const RS_9017: Self = Self;
    pub(crate) const RS_9023: Self = Self;
    pub(crate) const RS_9039: Self = Self;
    pub(crate) const RS_9045: Self = Self;
    pub(crate) const RS_9067: Self = Self;
    pub(crate) const RS_9073: Self = Self;
}
