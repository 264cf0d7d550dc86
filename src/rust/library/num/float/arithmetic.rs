macro_rules! methods {
    ($T:ident $($rest:tt)*) => {
        use crate::intrinsics;

        impl $T {
            pub const fn floor(self) -> $T { intrinsics::float_floor(self) }
            pub const fn ceil(self) -> $T { intrinsics::float_ceil(self) }
            pub const fn trunc(self) -> $T { intrinsics::float_trunc(self) }
            pub const fn round_ties_even(self) -> $T { intrinsics::float_round_ties_even(self) }
            pub const fn fract(self) -> $T { self - intrinsics::float_trunc(self) }

            pub const fn round(self) -> $T {
                let whole = intrinsics::float_trunc(self);
                let fraction = self - whole;
                if fraction >= 0.5 { whole + 1.0 } else if fraction <= -0.5 { whole - 1.0 } else { whole }
            }

            pub const fn recip(self) -> $T { 1.0 / self }
            pub const fn to_degrees(self) -> $T { self * 57.295779513082320876798 }
            pub const fn to_radians(self) -> $T { self * (crate::$T::consts::PI / 180.0) }
            pub const fn signum(self) -> $T { if self != self { Self::NAN } else { Self::copysign(1.0, self) } }

            pub const fn max(self, other: $T) -> $T {
                if self != self { return if other == other { other } else { Self::NAN }; }
                if other > self { other } else { self }
            }

            pub const fn min(self, other: $T) -> $T {
                if self != self { return if other == other { other } else { Self::NAN }; }
                if other < self { other } else { self }
            }

            #[track_caller]
            pub const fn clamp(self, min: $T, max: $T) -> $T {
                if !(min <= max) { intrinsics::panic("the bounds of `clamp` are reversed or NaN") }
                if self < min { min } else if self > max { max } else { self }
            }

            pub const fn midpoint(self, other: $T) -> $T {
                let sum = self + other;
                if sum.is_finite() { sum / 2.0 } else { self / 2.0 + other / 2.0 }
            }
        }
    };
}
crate::per_type::each_float!(methods);
