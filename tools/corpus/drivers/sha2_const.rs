use sha2_const::*;

pub const SHA_224: [u8; 28] = Sha224::new().finalize();
pub const SHA_256: [u8; 32] = Sha256::new().update(b"ab").update(b"c").finalize();
pub const SHA_384: [u8; 48] = Sha384::new().update(&[0x5a; 111]).finalize();
pub const SHA_512: [u8; 64] = Sha512::new().update(&[0x5a; 4000]).finalize();
pub const SHA_512_224: [u8; 28] = Sha512_224::new().update(b"kiln").finalize();
pub const SHA_512_256: [u8; 32] = Sha512_256::new().update(b"kiln").finalize();
pub const UNFINISHED: Sha256 = Sha256::new().update(&[1; 70]);
