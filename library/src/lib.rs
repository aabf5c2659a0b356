//! The core library as images inside the binary. Internal to Hygge.

/// One image for each part of the library: `Init`, then `Lean`.
pub static IMAGES: [&[u8]; 2] =
    [include_bytes!(concat!(env!("OUT_DIR"), "/Init")), include_bytes!(concat!(env!("OUT_DIR"), "/Lean"))];

/// Tells this build of the checker and the library from all others.
pub const FINGERPRINT: &str = concat!(env!("CARGO_PKG_VERSION"), " ", env!("HYGGE_FINGERPRINT"));
