use hex_literal::hex;

pub const EMPTY: [u8; 0] = hex!();
pub const MIXED_CASE: [u8; 4] = hex!("deADbeEF");
pub const SPACED: [u8; 6] = hex!("00 11\t22\n33 4 4 55");
pub const SEVERAL: [u8; 5] = hex!(
    "0102" // A comment between the pieces.
    "03"
    r"04 05"
);
pub static BORROWED: &[u8] = &hex!("ff00 ff00");
pub const NUMBER: u64 = u64::from_be_bytes(hex!("0123456789abcdef"));
