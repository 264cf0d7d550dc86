use crc::*;

const TEXT: &[u8] = b"The quick brown fox jumps over the lazy dog";

pub const ISCSI: Crc<u32> = Crc::<u32>::new(&CRC_32_ISCSI);
pub const SLICED: Crc<u64, Table<16>> = Crc::<u64, Table<16>>::new(&CRC_64_XZ);
pub const SUM_5: u8 = Crc::<u8>::new(&CRC_5_USB).checksum(TEXT);
pub const SUM_16: u16 = Crc::<u16, NoTable>::new(&CRC_16_XMODEM).checksum(TEXT);
pub const SUM_32: u32 = ISCSI.checksum(TEXT);
pub const SUM_64: u64 = SLICED.checksum(TEXT);
pub const SUM_82: u128 = Crc::<u128>::new(&CRC_82_DARC).checksum(TEXT);
pub const IN_PIECES: u32 = {
    let crc = ISCSI;
    let mut digest = crc.digest_with_initial(7);
    digest.update(b"1234");
    digest.update(b"56789");
    digest.finalize()
};
