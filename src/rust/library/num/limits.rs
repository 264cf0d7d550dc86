macro_rules! limits {
    ($T:ident $U:ident $S:ident $BITS:tt $min:expr) => {
        impl $T {
            pub const MIN: $T = $min;
            pub const MAX: $T = !$min;
            pub const BITS: u32 = $BITS;
            pub const fn min_value() -> $T { Self::MIN }
            pub const fn max_value() -> $T { Self::MAX }
        }
    };
}

macro_rules! signed_limits {
    ($T:ident $U:ident $S:ident $BITS:tt) => { limits!($T $U $S $BITS 1 << ($BITS - 1)); };
}

crate::per_type::each_unsigned!(limits 0);
crate::per_type::each_signed!(signed_limits);
