macro_rules! methods {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        /// Only the least signed value, divided by -1, does.
        const fn overflows(dividend: $T, divisor: $T) -> bool { divisor == !0 && divisor < 0 && dividend == $T::MIN }

        impl $T {
            #[track_caller]
            pub const fn div_euclid(self, rhs: $T) -> $T {
                let quotient = self / rhs;
                if self % rhs >= 0 { quotient } else if rhs > 0 { quotient - 1 } else { quotient + 1 }
            }

            #[track_caller]
            pub const fn rem_euclid(self, rhs: $T) -> $T {
                let remainder = self % rhs;
                if remainder >= 0 { return remainder; }
                crate::intrinsics::weigh();
                if rhs > 0 { remainder + rhs } else { remainder - rhs }
            }

            variants!($T checked_div wrapping_div overflowing_div, |a, b| a / b, a);
            variants!($T checked_rem wrapping_rem overflowing_rem, |a, b| a % b, 0);
            variants!($T checked_div_euclid wrapping_div_euclid overflowing_div_euclid, |a, b| a.div_euclid(b), a);
            variants!($T checked_rem_euclid wrapping_rem_euclid overflowing_rem_euclid, |a, b| a.rem_euclid(b), 0);
        }
    };
}

macro_rules! variants {
    ($T:ident $checked:ident $wrapping:ident $overflowing:ident, |$a:ident, $b:ident| $result:expr, $wrapped:tt) => {
        pub const fn $checked(self, $b: $T) -> Option<$T> {
            let $a = self;
            if $b == 0 || overflows($a, $b) { None } else { Some($result) }
        }

        #[track_caller]
        pub const fn $overflowing(self, $b: $T) -> ($T, bool) {
            let $a = self;
            if overflows($a, $b) { ($wrapped, true) } else { ($result, false) }
        }

        #[track_caller]
        pub const fn $wrapping(self, $b: $T) -> $T { self.$overflowing($b).0 }
    };
}

crate::per_type::each_integer!(methods);
