use crate::intrinsics::{panic, transmute};

const BUFFER_TOO_SHORT: &str = "the buffer is too short for the encoded character";

impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = '\u{10ffff}';
    pub const MAX_LEN_UTF8: usize = 4;
    pub const MAX_LEN_UTF16: usize = 2;
    pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';

    pub const unsafe fn from_u32_unchecked(i: u32) -> char { transmute(i) }

    pub const fn from_u32(i: u32) -> Option<char> {
        match i { 0..=0xd7ff | 0xe000..=0x10ffff => Some(transmute(i)), _ => None }
    }

    pub const fn len_utf8(self) -> usize {
        match self as u32 { ..0x80 => 1, ..0x800 => 2, ..0x10000 => 3, _ => 4 }
    }

    pub const fn len_utf16(self) -> usize { if self <= '\u{ffff}' { 1 } else { 2 } }

    #[track_caller]
    pub const fn encode_utf8(self, dst: &mut [u8]) -> &mut str {
        let len = self.len_utf8();
        if dst.len() < len { panic(BUFFER_TOO_SHORT) }
        let (mut bits, mut index) = (self as u32, len - 1);
        while index > 0 {
            dst[index] = 0x80 | bits as u8 & 0x3f;
            bits >>= 6;
            index -= 1;
        }
        dst[0] = if len == 1 { bits as u8 } else { bits as u8 | !(0xffu8 >> len) };
        transmute(dst.split_at_mut(len).0)
    }

    #[track_caller]
    pub const fn encode_utf16(self, dst: &mut [u16]) -> &mut [u16] {
        let len = self.len_utf16();
        if dst.len() < len { panic(BUFFER_TOO_SHORT) }
        if len == 1 {
            dst[0] = self as u16;
        } else {
            let bits = self as u32 - 0x10000;
            dst[0] = 0xd800 | (bits >> 10) as u16;
            dst[1] = 0xdc00 | bits as u16 & 0x3ff;
        }
        dst.split_at_mut(len).0
    }
}
