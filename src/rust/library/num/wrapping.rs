macro_rules! methods {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use crate::intrinsics;

        impl $T {
            pub const fn wrapping_add(self, rhs: $T) -> $T { intrinsics::wrapping_add(self, rhs) }
            pub const fn wrapping_sub(self, rhs: $T) -> $T { intrinsics::wrapping_sub(self, rhs) }
            pub const fn wrapping_mul(self, rhs: $T) -> $T { intrinsics::wrapping_mul(self, rhs) }
            pub const fn wrapping_neg(self) -> $T { intrinsics::wrapping_sub(0, self) }
            pub const fn wrapping_shl(self, rhs: u32) -> $T { intrinsics::wrapping_shl(self, rhs) }
            pub const fn wrapping_shr(self, rhs: u32) -> $T { intrinsics::wrapping_shr(self, rhs) }
            pub const fn rotate_left(self, n: u32) -> $T { intrinsics::rotate_left(self, n) }
            pub const fn rotate_right(self, n: u32) -> $T { intrinsics::rotate_right(self, n) }
        }
    };
}
crate::per_type::each_integer!(methods);
