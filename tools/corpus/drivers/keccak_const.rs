use keccak_const::*;

pub const KECCAK_224: [u8; 28] = Keccak224::new().finalize();
pub const KECCAK_256: [u8; 32] = Keccak256::new().update(b"transfer(address,uint256)").finalize();
pub const KECCAK_512: [u8; 64] = Keccak512::new().update(&[0xa3; 200]).finalize();
pub const SHA3_256: [u8; 32] = Sha3_256::new().update(b"ab").update(b"c").finalize();
pub const SHA3_384: [u8; 48] = Sha3_384::new().update(&[7; 1000]).finalize();
pub const SHAKE_128: [u8; 400] = Shake128::new().update(b"kiln").finalize();
pub const SHAKE_256: [u8; 10] = Shake256::new().update(b"kiln").finalize_xof().read::<150>().0.read().1;
