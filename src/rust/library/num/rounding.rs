macro_rules! unsigned {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use crate::intrinsics::{count_ones, leading_zeros};

        impl $T {
            pub const fn midpoint(self, rhs: $T) -> $T { (self & rhs) + ((self ^ rhs) >> 1) }
            pub const fn abs_diff(self, other: $T) -> $T { if self > other { self - other } else { other - self } }
            #[track_caller] pub const fn div_ceil(self, rhs: $T) -> $T { self / rhs + (self % rhs != 0) as $T }
            pub const fn is_multiple_of(self, rhs: $T) -> bool { if rhs == 0 { self == 0 } else { self % rhs == 0 } }
            pub const fn next_multiple_of(self, rhs: $T) -> $T { self + (rhs - self % rhs) % rhs }

            pub const fn checked_next_multiple_of(self, rhs: $T) -> Option<$T> {
                if rhs == 0 { return None; }
                if self % rhs == 0 { return Some(self); }
                crate::intrinsics::weigh();
                self.checked_add(rhs - self % rhs)
            }

            pub const fn is_power_of_two(self) -> bool { count_ones(self) == 1 }

            pub const fn next_power_of_two(self) -> $T {
                if self <= 1 { 1 } else { ((!0 as $T) >> leading_zeros(self - 1)) + 1 }
            }

            pub const fn checked_next_power_of_two(self) -> Option<$T> {
                if self > 1 << ($BITS - 1) { None } else { Some(self.next_power_of_two()) }
            }
        }
    };
}

macro_rules! signed {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        impl $T {
            pub const fn midpoint(self, rhs: $T) -> $T {
                let floor = (self & rhs) + ((self ^ rhs) >> 1);
                if floor < 0 { floor + ((self ^ rhs) & 1) } else { floor }
            }

            pub const fn abs_diff(self, other: $T) -> $U {
                (if self > other { self.wrapping_sub(other) } else { other.wrapping_sub(self) }) as $U
            }
        }
    };
}

crate::per_type::each_unsigned!(unsigned);
crate::per_type::each_signed!(signed);
