use bnum::types::{I256, U256, U512};
use bnum::{BIntD8, BUintD16, BUintD32};

pub const PARSED: U256 = U256::parse_str_radix("123456789012345678901234567890123456789012345678901234567890", 10);
pub const POWER: U512 = U512::THREE.pow(300);
pub const QUOTIENT: U256 = PARSED.div(U256::TEN.pow(25));
pub const REMAINDER: Option<U256> = PARSED.checked_rem(U256::SEVEN.pow(40));
pub const WRAPPED: (U256, bool) = PARSED.overflowing_mul(PARSED);
pub const NEGATIVE: I256 = I256::parse_str_radix("-deadbeefdeadbeefdeadbeef", 16).shr(13);
pub const LOGARITHMS: [u32; 2] = [POWER.ilog10(), POWER.ilog2()];
pub const NARROW_DIGITS: BUintD16<9> = BUintD16::<9>::NINE.pow(40).rotate_left(77);
pub const SIGNED_BYTES: BIntD8<5> = BIntD8::<5>::MIN.saturating_sub(BIntD8::ONE).wrapping_abs();
pub const SWAPPED: BUintD32<3> = BUintD32::<3>::from_digits([1, 2, 3]).swap_bytes().reverse_bits();
