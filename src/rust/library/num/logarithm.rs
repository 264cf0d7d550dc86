macro_rules! methods {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use super::{NOT_POSITIVE, POWERS_OF_TEN};
        use crate::intrinsics::{leading_zeros, panic, weigh};

        impl $T {
            #[track_caller]
            pub const fn ilog2(self) -> u32 {
                if self <= 0 { panic(NOT_POSITIVE) }
                $BITS - 1 - leading_zeros(self)
            }

            #[track_caller]
            pub const fn ilog10(self) -> u32 {
                // 1233 / 4096 is close enough to log10(2) for the estimate to be right or one too high.
                let estimate = (self.ilog2() + 1) * 1233 >> 12;
                estimate - ((self as u128) < POWERS_OF_TEN[estimate as usize]) as u32
            }

            #[track_caller]
            pub const fn ilog(self, base: $T) -> u32 {
                if base < 2 { panic("the base of an integer logarithm is less than 2") }
                if self <= 0 { panic(NOT_POSITIVE) }
                if self < base { return 0; }
                weigh();
                1 + count_divisions(self / base, base)
            }

            pub const fn checked_ilog2(self) -> Option<u32> {
                if self > 0 { weigh(); Some(self.ilog2()) } else { None }
            }

            pub const fn checked_ilog10(self) -> Option<u32> {
                if self > 0 { weigh(); Some(self.ilog10()) } else { None }
            }

            pub const fn checked_ilog(self, base: $T) -> Option<u32> {
                if self <= 0 { return None; }
                weigh();
                if base > 1 { Some(self.ilog(base)) } else { None }
            }
        }

        const fn count_divisions(mut rest: $T, base: $T) -> u32 {
            let mut count = 0u32;
            while rest >= base {
                rest /= base;
                count += 1;
            }
            count
        }
    };
}
crate::per_type::each_integer!(methods);

const NOT_POSITIVE: &str = "an integer logarithm needs a positive argument";

const POWERS_OF_TEN: &[u128; 39] = &{
    let mut powers = [1u128; 39];
    let mut exponent = 1usize;
    while exponent < 39 {
        powers[exponent] = powers[exponent - 1] * 10;
        exponent += 1;
    }
    powers
};
