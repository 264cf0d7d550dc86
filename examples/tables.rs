//! A few constants to try kiln on: `kiln eval examples/tables.rs`.
use core::time::Duration;

pub const CRC_TABLE: [u32; 256] = {
    let mut table = [0; 256];
    let mut byte = 0;
    while byte < 256 {
        let mut crc = byte as u32;
        let mut bit = 0;
        while bit < 8 {
            crc = if crc & 1 == 1 { 0xedb8_8320 ^ (crc >> 1) } else { crc >> 1 };
            bit += 1;
        }
        table[byte] = crc;
        byte += 1;
    }
    table
};

pub const fn crc32(mut bytes: &[u8]) -> u32 {
    let mut crc = u32::MAX;
    while let [byte, rest @ ..] = bytes {
        crc = CRC_TABLE[(crc as u8 ^ *byte) as usize] ^ (crc >> 8);
        bytes = rest;
    }
    !crc
}

#[derive(Debug)]
pub struct Service {
    pub name: &'static str,
    pub id: u32,
    pub timeout: Option<Duration>,
}

impl Service {
    pub const fn new(name: &'static str, millis: u64) -> Self {
        assert!(!name.is_empty(), "a service needs a name");
        let timeout = if millis == 0 { None } else { Some(Duration::from_millis(millis)) };
        Self { name, id: crc32(name.as_bytes()), timeout }
    }
}

pub const CHECKSUM: u32 = crc32(b"123456789");
pub static SEARCH: Service = Service::new("search", 1500);
