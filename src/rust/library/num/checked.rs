macro_rules! methods {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use crate::intrinsics::{add_with_overflow, mul_with_overflow, sub_with_overflow, weigh};

        impl $T {
            pub const fn checked_add(self, rhs: $T) -> Option<$T> {
                let result = add_with_overflow(self, rhs);
                if result.1 { None } else { Some(result.0) }
            }

            pub const fn checked_sub(self, rhs: $T) -> Option<$T> {
                let result = sub_with_overflow(self, rhs);
                if result.1 { None } else { Some(result.0) }
            }

            pub const fn checked_mul(self, rhs: $T) -> Option<$T> {
                let result = mul_with_overflow(self, rhs);
                if result.1 { None } else { Some(result.0) }
            }

            pub const fn checked_neg(self) -> Option<$T> { Self::checked_sub(0, self) }

            pub const fn checked_shl(self, rhs: u32) -> Option<$T> {
                if rhs < $BITS { weigh(); Some(self << rhs) } else { None }
            }

            pub const fn checked_shr(self, rhs: u32) -> Option<$T> {
                if rhs < $BITS { weigh(); Some(self >> rhs) } else { None }
            }
        }
    };
}
crate::per_type::each_integer!(methods);
