macro_rules! methods {
    ($T:ident $U:ident $S:ident $BYTES:tt) => {
        use crate::intrinsics::transmute;
        use crate::num::FpCategory;

        impl $T {
            pub const fn to_bits(self) -> $U { transmute(self) }
            pub const fn from_bits(v: $U) -> $T { transmute(v) }
            pub const fn to_be_bytes(self) -> [u8; $BYTES] { self.to_bits().to_be_bytes() }
            pub const fn to_le_bytes(self) -> [u8; $BYTES] { self.to_bits().to_le_bytes() }
            pub const fn to_ne_bytes(self) -> [u8; $BYTES] { transmute(self) }
            pub const fn from_be_bytes(bytes: [u8; $BYTES]) -> $T { transmute($U::from_be_bytes(bytes)) }
            pub const fn from_le_bytes(bytes: [u8; $BYTES]) -> $T { transmute($U::from_le_bytes(bytes)) }
            pub const fn from_ne_bytes(bytes: [u8; $BYTES]) -> $T { transmute(bytes) }

            pub const fn is_sign_positive(self) -> bool { transmute::<$T, $S>(self) >= 0 }
            pub const fn is_sign_negative(self) -> bool { transmute::<$T, $S>(self) < 0 }
            pub const fn abs(self) -> $T { transmute(transmute::<$T, $U>(self) << 1 >> 1) }

            pub const fn copysign(self, sign: $T) -> $T {
                if sign.is_sign_negative() { -self.abs() } else { self.abs() }
            }

            pub const fn is_nan(self) -> bool { self != self }
            pub const fn is_infinite(self) -> bool { self.abs() == Self::INFINITY }
            pub const fn is_finite(self) -> bool { self.abs() < Self::INFINITY }
            pub const fn is_subnormal(self) -> bool { self != 0.0 && self.abs() < Self::MIN_POSITIVE }
            pub const fn is_normal(self) -> bool { self.is_finite() && self.abs() >= Self::MIN_POSITIVE }

            pub const fn classify(self) -> FpCategory {
                if self != self { FpCategory::Nan }
                else if self == 0.0 { FpCategory::Zero }
                else if self.is_infinite() { FpCategory::Infinite }
                else if self.is_subnormal() { FpCategory::Subnormal }
                else { FpCategory::Normal }
            }

            pub const fn next_up(self) -> $T {
                if self != self || self == Self::INFINITY { return self; }
                let bits = self.to_bits();
                Self::from_bits(if self == 0.0 { 1 } else if self > 0.0 { bits + 1 } else { bits - 1 })
            }

            pub const fn next_down(self) -> $T { -(-self).next_up() }
        }
    };
}

mod of_f32 { methods!(f32 u32 i32 4); }
mod of_f64 { methods!(f64 u64 i64 8); }
