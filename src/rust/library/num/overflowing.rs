macro_rules! methods {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use crate::intrinsics::{add_with_overflow, mul_with_overflow, sub_with_overflow, wrapping_shl, wrapping_shr};

        impl $T {
            pub const fn overflowing_add(self, rhs: $T) -> ($T, bool) { add_with_overflow(self, rhs) }
            pub const fn overflowing_sub(self, rhs: $T) -> ($T, bool) { sub_with_overflow(self, rhs) }
            pub const fn overflowing_mul(self, rhs: $T) -> ($T, bool) { mul_with_overflow(self, rhs) }
            pub const fn overflowing_neg(self) -> ($T, bool) { sub_with_overflow(0, self) }
            pub const fn overflowing_shl(self, rhs: u32) -> ($T, bool) { (wrapping_shl(self, rhs), rhs >= $BITS) }
            pub const fn overflowing_shr(self, rhs: u32) -> ($T, bool) { (wrapping_shr(self, rhs), rhs >= $BITS) }
        }
    };
}
crate::per_type::each_integer!(methods);

mod carrying {
    macro_rules! methods {
        ($T:ident $U:ident $S:ident $BITS:tt) => {
            use crate::intrinsics::runtime_only;

            impl $T {
                pub fn carrying_add(self, rhs: $T, carry: bool) -> ($T, bool) { runtime_only() }
                pub fn borrowing_sub(self, rhs: $T, borrow: bool) -> ($T, bool) { runtime_only() }
                pub fn carrying_mul(self, rhs: $T, carry: $T) -> ($T, $T) { runtime_only() }
                pub fn carrying_mul_add(self, rhs: $T, carry: $T, add: $T) -> ($T, $T) { runtime_only() }
            }
        };
    }
    crate::per_type::each_unsigned!(methods);
}
