macro_rules! unsigned {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use crate::intrinsics::{add_with_overflow, mul_with_overflow};

        impl $T {
            pub const fn saturating_add(self, rhs: $T) -> $T {
                let result = add_with_overflow(self, rhs);
                if result.1 { !0 } else { result.0 }
            }

            pub const fn saturating_mul(self, rhs: $T) -> $T {
                let result = mul_with_overflow(self, rhs);
                if result.1 { !0 } else { result.0 }
            }

            pub const fn saturating_sub(self, rhs: $T) -> $T { if self > rhs { self - rhs } else { 0 } }
            #[track_caller] pub const fn saturating_div(self, rhs: $T) -> $T { self / rhs }

            pub const fn saturating_pow(self, exp: u32) -> $T {
                match self.checked_pow(exp) { Some(power) => power, None => !0 }
            }
        }
    };
}

macro_rules! signed {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use crate::intrinsics::{add_with_overflow, mul_with_overflow, sub_with_overflow};

        const fn saturate(result: ($T, bool), is_negative: bool) -> $T {
            if !result.1 { result.0 } else if is_negative { $T::MIN } else { $T::MAX }
        }

        impl $T {
            pub const fn saturating_add(self, rhs: $T) -> $T { saturate(add_with_overflow(self, rhs), rhs < 0) }
            pub const fn saturating_sub(self, rhs: $T) -> $T { saturate(sub_with_overflow(self, rhs), rhs > 0) }
            pub const fn saturating_mul(self, rhs: $T) -> $T { saturate(mul_with_overflow(self, rhs), self ^ rhs < 0) }

            #[track_caller] pub const fn saturating_div(self, rhs: $T) -> $T {
                saturate(self.overflowing_div(rhs), false)
            }

            pub const fn saturating_neg(self) -> $T { saturate(sub_with_overflow(0, self), false) }
            pub const fn saturating_abs(self) -> $T {
                if self < 0 { crate::intrinsics::weigh(); self.saturating_neg() } else { self }
            }

            pub const fn saturating_pow(self, exp: u32) -> $T {
                match self.checked_pow(exp) {
                    Some(power) => power,
                    None => if self < 0 && exp & 1 == 1 { Self::MIN } else { Self::MAX },
                }
            }
        }
    };
}

crate::per_type::each_unsigned!(unsigned);
crate::per_type::each_signed!(signed);
