//! Byte order.

/// Converts between the target's order and the one named, in either direction.
macro_rules! ordered {
    ($order:literal, $number:expr) => { if cfg!(target_endian = $order) { $number } else { swap_bytes($number) } };
}

macro_rules! methods {
    ($T:ident $BYTES:tt) => {
        use crate::intrinsics::{swap_bytes, transmute};

        impl $T {
            pub const fn swap_bytes(self) -> $T { swap_bytes(self) }
            pub const fn from_be(x: $T) -> $T { ordered!("big", x) }
            pub const fn from_le(x: $T) -> $T { ordered!("little", x) }
            pub const fn to_be(self) -> $T { ordered!("big", self) }
            pub const fn to_le(self) -> $T { ordered!("little", self) }
            pub const fn to_be_bytes(self) -> [u8; $BYTES] { transmute(ordered!("big", self)) }
            pub const fn to_le_bytes(self) -> [u8; $BYTES] { transmute(ordered!("little", self)) }
            pub const fn to_ne_bytes(self) -> [u8; $BYTES] { transmute(self) }
            pub const fn from_be_bytes(bytes: [u8; $BYTES]) -> $T { ordered!("big", transmute::<_, $T>(bytes)) }
            pub const fn from_le_bytes(bytes: [u8; $BYTES]) -> $T { ordered!("little", transmute::<_, $T>(bytes)) }
            pub const fn from_ne_bytes(bytes: [u8; $BYTES]) -> $T { transmute(bytes) }
        }
    };
}

// A literal length needs no evaluation, unlike `$BITS / 8`.
macro_rules! by_width {
    ($T:ident $U:ident $S:ident 8) => { methods!($T 1); };
    ($T:ident $U:ident $S:ident 16) => { methods!($T 2); };
    ($T:ident $U:ident $S:ident 32) => { methods!($T 4); };
    ($T:ident $U:ident $S:ident 64) => { methods!($T 8); };
    ($T:ident $U:ident $S:ident 128) => { methods!($T 16); };
}
crate::per_type::each_integer!(by_width);
