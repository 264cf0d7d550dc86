//! Arithmetic that must not overflow. The library's own operators are always checked, so they do the strict forms.

macro_rules! methods {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use super::promised;

        impl $T {
            #[track_caller] pub const fn strict_add(self, rhs: $T) -> $T { self + rhs }
            #[track_caller] pub const fn strict_sub(self, rhs: $T) -> $T { self - rhs }
            #[track_caller] pub const fn strict_mul(self, rhs: $T) -> $T { self * rhs }
            #[track_caller] pub const fn strict_div(self, rhs: $T) -> $T { self / rhs }
            #[track_caller] pub const fn strict_rem(self, rhs: $T) -> $T { self % rhs }
            #[track_caller] pub const fn strict_div_euclid(self, rhs: $T) -> $T { self.div_euclid(rhs) }
            #[track_caller] pub const fn strict_rem_euclid(self, rhs: $T) -> $T { self.rem_euclid(rhs) }
            #[track_caller] pub const fn strict_neg(self) -> $T { 0 - self }
            #[track_caller] pub const fn strict_shl(self, rhs: u32) -> $T { self << rhs }
            #[track_caller] pub const fn strict_shr(self, rhs: u32) -> $T { self >> rhs }

            pub const unsafe fn unchecked_add(self, rhs: $T) -> $T { promised(self.overflowing_add(rhs)) }
            pub const unsafe fn unchecked_sub(self, rhs: $T) -> $T { promised(self.overflowing_sub(rhs)) }
            pub const unsafe fn unchecked_mul(self, rhs: $T) -> $T { promised(self.overflowing_mul(rhs)) }
            pub const unsafe fn unchecked_shl(self, rhs: u32) -> $T { promised(self.overflowing_shl(rhs)) }
            pub const unsafe fn unchecked_shr(self, rhs: u32) -> $T { promised(self.overflowing_shr(rhs)) }
        }
    };
}
crate::per_type::each_integer!(methods);

pub(super) const unsafe fn promised<T>(result: (T, bool)) -> T {
    if result.1 { crate::intrinsics::undefined_behavior("an `unchecked_*` operation overflows") }
    result.0
}
