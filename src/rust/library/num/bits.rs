macro_rules! methods {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use crate::intrinsics;

        impl $T {
            pub const fn count_ones(self) -> u32 { intrinsics::count_ones(self) }
            pub const fn count_zeros(self) -> u32 { intrinsics::count_ones(!self) }
            pub const fn leading_zeros(self) -> u32 { intrinsics::leading_zeros(self) }
            pub const fn leading_ones(self) -> u32 { intrinsics::leading_zeros(!self) }
            pub const fn trailing_zeros(self) -> u32 { intrinsics::trailing_zeros(self) }
            pub const fn trailing_ones(self) -> u32 { intrinsics::trailing_zeros(!self) }
            pub const fn reverse_bits(self) -> $T { intrinsics::reverse_bits(self) }
            pub const fn unbounded_shl(self, rhs: u32) -> $T {
                if rhs < $BITS { crate::intrinsics::weigh(); self << rhs } else { 0 }
            }

            pub const fn unbounded_shr(self, rhs: u32) -> $T {
                if rhs < $BITS { crate::intrinsics::weigh(); self >> rhs } else { self >> ($BITS - 1) >> 1 }
            }
        }
    };
}
crate::per_type::each_integer!(methods);
