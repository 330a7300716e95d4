//! How large an input may be. Each limit lies well above real use.

/// Bytes in a file.
pub const FILE_BYTES: u64 = 64 << 20;
