//! `std::u8`, `std::f64` and the like.

macro_rules! integer {
    ($T:ident) => {
        pub const MIN: $T = <$T>::MIN;
        pub const MAX: $T = <$T>::MAX;
    };
}

macro_rules! float {
    ($T:ident) => {
        pub const RADIX: u32 = <$T>::RADIX;
        pub const MANTISSA_DIGITS: u32 = <$T>::MANTISSA_DIGITS;
        pub const DIGITS: u32 = <$T>::DIGITS;
        pub const EPSILON: $T = <$T>::EPSILON;
        pub const MIN: $T = <$T>::MIN;
        pub const MIN_POSITIVE: $T = <$T>::MIN_POSITIVE;
        pub const MAX: $T = <$T>::MAX;
        pub const MIN_EXP: i32 = <$T>::MIN_EXP;
        pub const MAX_EXP: i32 = <$T>::MAX_EXP;
        pub const MIN_10_EXP: i32 = <$T>::MIN_10_EXP;
        pub const MAX_10_EXP: i32 = <$T>::MAX_10_EXP;
        pub const NAN: $T = <$T>::NAN;
        pub const INFINITY: $T = <$T>::INFINITY;
        pub const NEG_INFINITY: $T = <$T>::NEG_INFINITY;

        pub mod consts {
            pub const E: $T = 2.718281828459045235360;
            pub const EULER_GAMMA: $T = 0.577215664901532860607;
            pub const FRAC_1_PI: $T = 0.318309886183790671538;
            pub const FRAC_1_SQRT_2: $T = 0.707106781186547524401;
            pub const FRAC_2_PI: $T = 0.636619772367581343076;
            pub const FRAC_2_SQRT_PI: $T = 1.128379167095512573896;
            pub const FRAC_PI_2: $T = 1.570796326794896619231;
            pub const FRAC_PI_3: $T = 1.047197551196597746154;
            pub const FRAC_PI_4: $T = 0.785398163397448309616;
            pub const FRAC_PI_6: $T = 0.523598775598298873077;
            pub const FRAC_PI_8: $T = 0.392699081698724154808;
            pub const GOLDEN_RATIO: $T = 1.618033988749894848205;
            pub const LN_2: $T = 0.693147180559945309417;
            pub const LN_10: $T = 2.302585092994045684018;
            pub const LOG2_10: $T = 3.321928094887362347870;
            pub const LOG2_E: $T = 1.442695040888963407360;
            pub const LOG10_2: $T = 0.301029995663981195214;
            pub const LOG10_E: $T = 0.434294481903251827651;
            pub const PI: $T = 3.141592653589793238463;
            pub const SQRT_2: $T = 1.414213562373095048802;
            pub const TAU: $T = 6.283185307179586476925;
        }
    };
}

pub mod u8 { integer!(u8); }
pub mod u16 { integer!(u16); }
pub mod u32 { integer!(u32); }
pub mod u64 { integer!(u64); }
pub mod u128 { integer!(u128); }
pub mod usize { integer!(usize); }
pub mod i8 { integer!(i8); }
pub mod i16 { integer!(i16); }
pub mod i32 { integer!(i32); }
pub mod i64 { integer!(i64); }
pub mod i128 { integer!(i128); }
pub mod isize { integer!(isize); }
pub mod f32 { float!(f32); }
pub mod f64 { float!(f64); }
