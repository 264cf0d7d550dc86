macro_rules! shared {
    ($T:ident $BITS:tt) => {
        use crate::num::{Saturating, Wrapping};

        impl Wrapping<$T> {
            pub const fn reverse_bits(self) -> Self { Wrapping(self.0.reverse_bits()) }
        }

        impl Saturating<$T> {
            pub const MIN: Self = Saturating($T::MIN);
            pub const MAX: Self = Saturating($T::MAX);
            pub const BITS: u32 = $BITS;
            pub const fn count_ones(self) -> u32 { self.0.count_ones() }
            pub const fn count_zeros(self) -> u32 { self.0.count_zeros() }
            pub const fn leading_zeros(self) -> u32 { self.0.leading_zeros() }
            pub const fn trailing_zeros(self) -> u32 { self.0.trailing_zeros() }
            pub const fn rotate_left(self, n: u32) -> Self { Saturating(self.0.rotate_left(n)) }
            pub const fn rotate_right(self, n: u32) -> Self { Saturating(self.0.rotate_right(n)) }
            pub const fn swap_bytes(self) -> Self { Saturating(self.0.swap_bytes()) }
            pub const fn reverse_bits(self) -> Self { Saturating(self.0.reverse_bits()) }
            pub const fn from_be(x: Self) -> Self { x.swap_bytes() }
            pub const fn from_le(x: Self) -> Self { x }
            pub const fn to_be(self) -> Self { self.swap_bytes() }
            pub const fn to_le(self) -> Self { self }
            pub const fn pow(self, exp: u32) -> Self { Saturating(self.0.saturating_pow(exp)) }
        }
    };
}

macro_rules! unsigned {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        shared!($T $BITS);

        impl Saturating<$T> {
            pub const fn is_power_of_two(self) -> bool { self.0.is_power_of_two() }
        }
    };
}

macro_rules! signed {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        shared!($T $BITS);

        impl Saturating<$T> {
            pub const fn abs(self) -> Self { Saturating(self.0.saturating_abs()) }
            pub const fn signum(self) -> Self { Saturating(self.0.signum()) }
            pub const fn is_positive(self) -> bool { self.0 > 0 }
            pub const fn is_negative(self) -> bool { self.0 < 0 }
        }
    };
}

crate::per_type::each_unsigned!(unsigned);
crate::per_type::each_signed!(signed);
