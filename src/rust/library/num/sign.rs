macro_rules! signed {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use crate::intrinsics::{weigh, wrapping_sub};

        impl $T {
            pub const fn abs(self) -> $T { if self < 0 { -self } else { self } }
            #[track_caller] pub const fn strict_abs(self) -> $T { if self < 0 { weigh(); -self } else { self } }
            pub const fn wrapping_abs(self) -> $T { if self < 0 { weigh(); wrapping_sub(0, self) } else { self } }
            pub const fn unsigned_abs(self) -> $U { self.wrapping_abs() as $U }
            pub const fn checked_abs(self) -> Option<$T> {
                if self < 0 { weigh(); self.checked_neg() } else { Some(self) }
            }
            pub const fn overflowing_abs(self) -> ($T, bool) { (self.wrapping_abs(), self == Self::MIN) }
            pub const unsafe fn unchecked_neg(self) -> $T { crate::num::strict::promised(self.overflowing_neg()) }
            pub const fn signum(self) -> $T { (self > 0) as $T - (self < 0) as $T }
            pub const fn is_positive(self) -> bool { self > 0 }
            pub const fn is_negative(self) -> bool { self < 0 }
            pub const fn cast_unsigned(self) -> $U { self as $U }
        }
    };
}

macro_rules! unsigned {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        impl $T {
            pub const fn cast_signed(self) -> $S { self as $S }

            pub const fn checked_signed_diff(self, rhs: $T) -> Option<$S> {
                let difference = self.wrapping_sub(rhs) as $S;
                if (difference < 0) == (self < rhs) { Some(difference) } else { None }
            }
        }
    };
}

crate::per_type::each_signed!(signed);
crate::per_type::each_unsigned!(unsigned);
