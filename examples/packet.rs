//! Correct only where pointers have eight bytes.
#![no_std]

#[repr(C)]
pub struct Packet {
    pub kind: u8,
    pub length: usize,
}

pub const VERSION: u8 = 3;
pub const MAGIC: [u8; 2] = 0xcafe_u16.to_ne_bytes();
const _: () = assert!(size_of::<Packet>() == 16);
