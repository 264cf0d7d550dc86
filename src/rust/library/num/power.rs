macro_rules! methods {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use crate::intrinsics::{leading_zeros, mul_with_overflow, weigh};

        impl $T {
            pub const fn pow(self, exp: u32) -> $T {
                let (mut square, mut remaining, mut product): ($T, u32, $T) = (self, exp, 1);
                loop {
                    if remaining & 1 == 1 { product *= square; }
                    remaining >>= 1;
                    if remaining == 0 { return product; }
                    square *= square;
                }
            }

            pub const fn overflowing_pow(self, exp: u32) -> ($T, bool) {
                let (mut square, mut remaining, mut product) = ((self, false), exp, (1 as $T, false));
                let mut overflows = false;
                loop {
                    if remaining & 1 == 1 { weigh(); product = mul_with_overflow(product.0, square.0); }
                    overflows |= product.1 | square.1;
                    remaining >>= 1;
                    if remaining == 0 { return (product.0, overflows); }
                    weigh();
                    square = mul_with_overflow(square.0, square.0);
                }
            }

            pub const fn wrapping_pow(self, exp: u32) -> $T { self.overflowing_pow(exp).0 }

            pub const fn checked_pow(self, exp: u32) -> Option<$T> {
                let (mut square, mut remaining, mut product): ($T, u32, $T) = (self, exp, 1);
                loop {
                    if remaining & 1 == 1 {
                        weigh();
                        product = match product.checked_mul(square) { Some(next) => next, None => break };
                    }
                    remaining >>= 1;
                    if remaining == 0 { return Some(product); }
                    square = match square.checked_mul(square) { Some(next) => next, None => break };
                }
                weigh();
                None
            }

            #[track_caller]
            pub const fn strict_pow(self, exp: u32) -> $T {
                let (mut square, mut remaining, mut product): ($T, u32, $T) = (self, exp, 1);
                loop {
                    if remaining & 1 == 1 { weigh(); product *= square; }
                    remaining >>= 1;
                    if remaining == 0 { return product; }
                    square *= square;
                }
            }

            #[track_caller]
            pub const fn isqrt(self) -> $T {
                if self < 0 { crate::intrinsics::panic("a negative integer has no square root") }
                if self < 2 { return self; }
                let bits = $BITS - leading_zeros(self);
                // std takes more steps with each doubling of the number's width.
                let mut width = 8;
                while width < bits { width *= 2; }
                descend_to_root(self, 1 << ((bits + 1) / 2))
            }
        }

        /// Newton's method falls monotonically from any start at or above the root.
        const fn descend_to_root(square: $T, mut root: $T) -> $T {
            loop {
                let next = (root + square / root) / 2;
                if next >= root { return root; }
                root = next;
            }
        }
    };
}
crate::per_type::each_integer!(methods);

mod signed {
    macro_rules! methods {
        ($T:ident $($rest:tt)*) => {
            impl $T {
                pub const fn checked_isqrt(self) -> Option<$T> {
                    if self < 0 { None } else { crate::intrinsics::weigh(); Some(self.isqrt()) }
                }
            }
        };
    }
    crate::per_type::each_signed!(methods);
}
