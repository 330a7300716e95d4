//! The three-wire commands.

#[derive(Clone, Copy, Debug)]
pub(crate) struct Dialect {
    pub(crate) punctuation: bool,
}

impl Dialect {
    pub(crate) const M0116LD: Self = Self { punctuation: true };
    pub(crate) const PT6302: Self = Self { punctuation: false };
    pub(crate) const FUTABA_8_MD: Self = Self { punctuation: false };
}
