//! Byte order. The target is little-endian.

macro_rules! methods {
    ($T:ident $BYTES:tt) => {
        use crate::intrinsics::{swap_bytes, transmute};

        impl $T {
            pub const fn swap_bytes(self) -> $T { swap_bytes(self) }
            pub const fn from_be(x: $T) -> $T { swap_bytes(x) }
            pub const fn from_le(x: $T) -> $T { x }
            pub const fn to_be(self) -> $T { swap_bytes(self) }
            pub const fn to_le(self) -> $T { self }
            pub const fn to_be_bytes(self) -> [u8; $BYTES] { transmute(swap_bytes(self)) }
            pub const fn to_le_bytes(self) -> [u8; $BYTES] { transmute(self) }
            pub const fn to_ne_bytes(self) -> [u8; $BYTES] { transmute(self) }
            pub const fn from_be_bytes(bytes: [u8; $BYTES]) -> $T { swap_bytes::<$T>(transmute(bytes)) }
            pub const fn from_le_bytes(bytes: [u8; $BYTES]) -> $T { transmute(bytes) }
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
