//! `a * b + c` with a single rounding, in integer arithmetic.

macro_rules! methods {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use super::Exact;

        impl $T {
            pub const fn mul_add(self, a: $T, b: $T) -> $T {
                if !self.is_finite() || !a.is_finite() || self == 0.0 || a == 0.0 { return self * a + b; }
                if !b.is_finite() { return b + 0.0; }
                if b == 0.0 { return self * a; }
                let sum = Exact::of(self as f64).times(Exact::of(a as f64)).plus(Exact::of(b as f64));
                if sum.mantissa == 0 { return 0.0; }
                let bits = sum.rounded_bits(Self::MANTISSA_DIGITS as i32, Self::MIN_EXP);
                let is_finite = bits < Self::INFINITY.to_bits() as u128;
                let magnitude = if is_finite { Self::from_bits(bits as $U) } else { Self::INFINITY };
                if sum.is_negative { -magnitude } else { magnitude }
            }
        }
    };
}
crate::per_type::each_float!(methods);

/// `mantissa * 2^exponent`.
struct Exact {
    is_negative: bool,
    mantissa: u128,
    exponent: i32,
}

impl Exact {
    const fn of(value: f64) -> Exact {
        let bits = value.abs().to_bits();
        let (biased, fraction) = ((bits >> 52) as i32, bits as u128 & ((1 << 52) - 1));
        let (mantissa, exponent) = if biased == 0 { (fraction, -1074) } else { (fraction | 1 << 52, biased - 1075) };
        Exact { is_negative: value < 0.0, mantissa, exponent }
    }

    const fn times(self, other: Exact) -> Exact {
        Exact {
            is_negative: self.is_negative != other.is_negative,
            mantissa: self.mantissa * other.mantissa,
            exponent: self.exponent + other.exponent,
        }
    }

    /// Leaves one bit free for a carry, and at least 21 zeros at the low end.
    const fn normalized(self) -> Exact {
        let shift = self.mantissa.leading_zeros() - 1;
        Exact { mantissa: self.mantissa << shift, exponent: self.exponent - shift as i32, ..self }
    }

    /// Bits too small to keep survive as a set lowest bit, which is all that rounding needs of them.
    const fn plus(self, other: Exact) -> Exact {
        let (a, b) = (self.normalized(), other.normalized());
        let is_larger = a.exponent > b.exponent || a.exponent == b.exponent && a.mantissa >= b.mantissa;
        let (large, small) = if is_larger { (a, b) } else { (b, a) };
        let gap = (large.exponent - small.exponent) as u32;
        let aligned = small.mantissa.unbounded_shr(gap) | (small.mantissa.trailing_zeros() < gap) as u128;
        let is_sum = large.is_negative == small.is_negative;
        Exact { mantissa: if is_sum { large.mantissa + aligned } else { large.mantissa - aligned }, ..large }
    }

    /// The magnitude's encoding in a format of `digits` bits of precision, rounded to nearest, ties to even.
    const fn rounded_bits(&self, digits: i32, min_exponent: i32) -> u128 {
        let top = self.exponent + 128 - self.mantissa.leading_zeros() as i32;
        let top = if top < min_exponent { min_exponent } else { top };
        let dropped = top - digits - self.exponent;
        let kept = if dropped <= 0 {
            self.mantissa << -dropped
        } else {
            let with_half = self.mantissa.unbounded_shr(dropped as u32 - 1);
            let is_tie = self.mantissa.trailing_zeros() as i32 == dropped - 1;
            let rounds_up = with_half & 1 == 1 && (!is_tie || with_half & 2 != 0);
            (with_half >> 1) + rounds_up as u128
        };
        // The leading bit of `kept`, or a carry out of it, adds itself to the exponent field.
        (((top - min_exponent) as u128) << (digits - 1)) + kept
    }
}
