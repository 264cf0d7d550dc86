use zerocopy::byteorder::{BigEndian, LittleEndian, U16, U32};
use zerocopy::*;

#[derive(Debug, FromBytes, Immutable, IntoBytes, KnownLayout, Unaligned)]
#[repr(C)]
pub struct Header { pub kind: u8, pub flags: [u8; 1], pub length: U16<BigEndian>, pub id: U32<LittleEndian> }

#[derive(Debug, FromBytes, Immutable, IntoBytes, KnownLayout)]
#[repr(C)]
pub struct Pair { pub low: u16, pub high: u16 }

#[derive(Debug, Immutable, IntoBytes, KnownLayout, TryFromBytes)]
#[repr(u8)]
pub enum Mode { Off, On = 7 }

pub const HEADER: Header = transmute!([1u8, 2, 3, 4, 5, 6, 7, 8]);
pub const LENGTH: u16 = HEADER.length.get();
pub const BYTES: [u8; 8] = transmute!(Header { kind: 9, flags: [1], length: U16::new(258), id: U32::new(70000) });
pub const PAIR: Pair = transmute!(0x0102_0304u32);
pub const HALVES: &[u16; 2] = transmute_ref!(&Pair { low: 1, high: 2 });
pub const MODE: u8 = transmute!(Mode::On);
