//! Adding and subtracting an operand of the other signedness.

macro_rules! family {
    ($T:ident $Rhs:ident $base:ident $is_subtraction:tt:
        $overflowing:ident $wrapping:ident $checked:ident $strict:ident $saturating:ident) => {
        impl $T {
            pub const fn $overflowing(self, rhs: $Rhs) -> ($T, bool) {
                let (result, overflows) = self.$base(rhs as $T);
                let cast_changes_value = (rhs as $T) >> ($T::BITS - 1) != 0;
                (result, overflows != cast_changes_value)
            }

            pub const fn $wrapping(self, rhs: $Rhs) -> $T { self.$base(rhs as $T).0 }

            pub const fn $checked(self, rhs: $Rhs) -> Option<$T> {
                match self.$overflowing(rhs) { (result, false) => Some(result), _ => None }
            }

            #[track_caller]
            pub const fn $strict(self, rhs: $Rhs) -> $T { self.$checked(rhs).expect("the result overflows its type") }

            pub const fn $saturating(self, rhs: $Rhs) -> $T {
                match self.$overflowing(rhs) {
                    (result, false) => result,
                    _ if (rhs < 0) == $is_subtraction => $T::MAX,
                    _ => $T::MIN,
                }
            }
        }
    };
}

macro_rules! unsigned {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        family!($T $S overflowing_add false:
            overflowing_add_signed wrapping_add_signed checked_add_signed strict_add_signed saturating_add_signed);
        family!($T $S overflowing_sub true:
            overflowing_sub_signed wrapping_sub_signed checked_sub_signed strict_sub_signed saturating_sub_signed);
    };
}

macro_rules! signed {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        family!($T $U overflowing_add false: overflowing_add_unsigned wrapping_add_unsigned checked_add_unsigned
            strict_add_unsigned saturating_add_unsigned);
        family!($T $U overflowing_sub true: overflowing_sub_unsigned wrapping_sub_unsigned checked_sub_unsigned
            strict_sub_unsigned saturating_sub_unsigned);
    };
}

crate::per_type::each_unsigned!(unsigned);
crate::per_type::each_signed!(signed);
