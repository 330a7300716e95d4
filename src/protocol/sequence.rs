//! The bytes of one command.

/// An encoded command: one three-wire frame, or one Futaba control code with its arguments.
#[derive(Clone, Copy, Debug)]
pub struct Sequence<'a> {
    head: [u8; 3],
    head_len: u8,
    tail: &'a [u8],
}

impl<'a> Sequence<'a> {
    #[inline]
    pub(crate) fn new<const N: usize>(bytes: [u8; N], tail: &'a [u8]) -> Self {
        const { assert!(N <= 3) };
        let head = core::array::from_fn(|index| bytes.get(index).copied().unwrap_or(0));
        Self { head, head_len: N as u8, tail }
    }

    /// The bytes, in the order in which they are sent.
    pub fn bytes(&self) -> impl Iterator<Item = u8> {
        self.head.iter().take(self.head_len.into()).chain(self.tail).copied()
    }
}
