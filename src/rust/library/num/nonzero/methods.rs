macro_rules! shared {
    ($T:ident $BITS:tt $min:expr) => {
        use crate::num::NonZero;

        const fn wrap(value: Option<$T>) -> Option<NonZero<$T>> {
            match value { Some(value) => Some(NonZero(value)), None => None }
        }

        impl NonZero<$T> {
            pub const BITS: u32 = $BITS;
            pub const MIN: Self = NonZero($min);
            pub const MAX: Self = NonZero($T::MAX);
            pub const fn leading_zeros(self) -> u32 { self.0.leading_zeros() }
            pub const fn trailing_zeros(self) -> u32 { self.0.trailing_zeros() }
            pub const fn count_ones(self) -> NonZero<u32> { NonZero(self.0.count_ones()) }
            pub const fn checked_mul(self, other: Self) -> Option<Self> { wrap(self.0.checked_mul(other.0)) }
            pub const fn saturating_mul(self, other: Self) -> Self { NonZero(self.0.saturating_mul(other.0)) }
            pub const fn checked_pow(self, other: u32) -> Option<Self> { wrap(self.0.checked_pow(other)) }
            pub const fn saturating_pow(self, other: u32) -> Self { NonZero(self.0.saturating_pow(other)) }
        }
    };
}

macro_rules! unsigned {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        shared!($T $BITS 1);

        impl NonZero<$T> {
            pub const fn checked_add(self, other: $T) -> Option<Self> { wrap(self.0.checked_add(other)) }
            pub const fn saturating_add(self, other: $T) -> Self { NonZero(self.0.saturating_add(other)) }
            pub const fn checked_next_power_of_two(self) -> Option<Self> { wrap(self.0.checked_next_power_of_two()) }
            pub const fn ilog2(self) -> u32 { self.0.ilog2() }
            pub const fn ilog10(self) -> u32 { self.0.ilog10() }
            pub const fn midpoint(self, rhs: Self) -> Self { NonZero(self.0.midpoint(rhs.0)) }
            pub const fn is_power_of_two(self) -> bool { self.0.is_power_of_two() }
            pub const fn isqrt(self) -> Self { NonZero(self.0.isqrt()) }
            pub const fn cast_signed(self) -> NonZero<$S> { NonZero(self.0 as $S) }
            pub const fn div_ceil(self, rhs: Self) -> Self { NonZero(self.0.div_ceil(rhs.0)) }
        }
    };
}

macro_rules! signed {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        shared!($T $BITS $T::MIN);

        impl NonZero<$T> {
            pub const fn abs(self) -> Self { NonZero(self.0.abs()) }
            pub const fn checked_abs(self) -> Option<Self> { wrap(self.0.checked_abs()) }
            pub const fn overflowing_abs(self) -> (Self, bool) { (self.wrapping_abs(), self.0 == $T::MIN) }
            pub const fn saturating_abs(self) -> Self { NonZero(self.0.saturating_abs()) }
            pub const fn wrapping_abs(self) -> Self { NonZero(self.0.wrapping_abs()) }
            pub const fn unsigned_abs(self) -> NonZero<$U> { NonZero(self.0.unsigned_abs()) }
            pub const fn is_positive(self) -> bool { self.0 > 0 }
            pub const fn is_negative(self) -> bool { self.0 < 0 }
            pub const fn checked_neg(self) -> Option<Self> { wrap(self.0.checked_neg()) }
            pub const fn overflowing_neg(self) -> (Self, bool) { (self.wrapping_neg(), self.0 == $T::MIN) }
            pub const fn saturating_neg(self) -> Self { NonZero(self.0.saturating_neg()) }
            pub const fn wrapping_neg(self) -> Self { NonZero(self.0.wrapping_neg()) }
            pub const fn cast_unsigned(self) -> NonZero<$U> { NonZero(self.0 as $U) }
        }
    };
}

crate::per_type::each_unsigned!(unsigned);
crate::per_type::each_signed!(signed);
