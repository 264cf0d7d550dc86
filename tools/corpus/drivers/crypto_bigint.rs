use crypto_bigint::modular::constant_mod::{Residue, ResidueParams};
use crypto_bigint::{const_residue, impl_modulus, CtChoice, U128, U256, U512};

impl_modulus!(P256, U256, "ffffffff00000001000000000000000000000000ffffffffffffffffffffffff");

type Element = Residue<P256, { U256::LIMBS }>;

pub const X: U256 = U256::from_be_hex("0123456789abcdeffedcba98765432100f1e2d3c4b5a69788796a5b4c3d2e1f0");
pub const PRODUCT: (U256, U256) = X.mul_wide(&X);
pub const QUOTIENT: U256 = X.wrapping_div(&U256::from_u128(u128::MAX - 158));
pub const ROOT: U256 = X.sqrt_vartime();
pub const SHIFTED: U512 = X.resize::<{ U512::LIMBS }>().shl_vartime(199);
pub const INVERSE: (U128, CtChoice) = U128::from_u64(65537).inv_odd_mod(&U128::from_u128(u128::MAX - 158));
pub const MONTGOMERY: [U256; 3] = [P256::R, P256::R2, P256::R3];
pub const ELEMENT: Element = const_residue!(X, P256);
pub const POWER: U256 = ELEMENT.pow(&U256::from_u32(0xdead_beef)).retrieve();
