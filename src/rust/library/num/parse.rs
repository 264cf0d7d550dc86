use super::IntErrorKind::{self, Empty, InvalidDigit, NegOverflow, PosOverflow};

macro_rules! methods {
    ($T:ident $U:ident $S:ident $BITS:tt) => {
        use crate::num::ParseIntError;

        impl $T {
            #[track_caller]
            pub const fn from_str_radix(src: &str, radix: u32) -> Result<$T, ParseIntError> {
                match super::parse(src.as_bytes(), radix, Self::MAX as u128, Self::MIN != 0) {
                    Ok(bits) => Ok(bits as $T),
                    Err(kind) => Err(ParseIntError { kind }),
                }
            }
        }

        impl crate::str::FromStr for $T {
            type Err = ParseIntError;
            fn from_str(src: &str) -> Result<$T, ParseIntError> { Self::from_str_radix(src, 10) }
        }
    };
}
crate::per_type::each_integer!(methods);

/// The number's two's complement.
#[track_caller]
const fn parse(text: &[u8], radix: u32, max: u128, is_signed: bool) -> Result<u128, IntErrorKind> {
    if radix < 2 || radix > 36 { crate::intrinsics::panic("the radix of `from_str_radix` is not in 2..=36") }
    let (mut digits, is_negative) = match text {
        [] => return Err(Empty),
        [b'+' | b'-'] => return Err(InvalidDigit),
        [b'+', digits @ ..] => (digits, false),
        [b'-', digits @ ..] if is_signed => (digits, true),
        _ => (text, false),
    };
    let limit = max + is_negative as u128;
    let may_overflow = radix > 16 || digits.len() as u32 > (128 - max.leading_zeros()) / 4;
    let mut magnitude = 0u128;
    while let [first, rest @ ..] = digits {
        let Some(digit) = (*first as char).to_digit(radix) else { return Err(InvalidDigit) };
        if may_overflow { weigh_checked_digit(); }
        if magnitude > (limit - digit as u128) / radix as u128 {
            return Err(if is_negative { NegOverflow } else { PosOverflow });
        }
        magnitude = magnitude * radix as u128 + digit as u128;
        digits = rest;
    }
    Ok(if is_negative { magnitude.wrapping_neg() } else { magnitude })
}

const fn weigh_checked_digit() { crate::intrinsics::weigh() }
