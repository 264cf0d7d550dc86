use crate::intrinsics::{slice_len, transmute};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Utf8Error {
    valid_up_to: usize,
    error_len: Option<u8>,
}

impl Utf8Error {
    pub const fn valid_up_to(&self) -> usize { self.valid_up_to }

    pub const fn error_len(&self) -> Option<usize> {
        match self.error_len { Some(len) => Some(len as usize), None => None }
    }
}

pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> {
    let (mut start, len) = (0usize, slice_len::<u8>(v));
    while start < len {
        if v[start] < 0x80 {
            start += 1;
            continue;
        }
        match sequence_len(v, start) {
            Ok(width) => start += width,
            Err(error_len) => return Err(Utf8Error { valid_up_to: start, error_len }),
        }
    }
    Ok(transmute(v))
}

pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> {
    match from_utf8(v) { Ok(_) => Ok(transmute(v)), Err(error) => Err(error) }
}

/// The length of the multi-byte character at `start`. An error holds the bytes to skip, or `None` if the input ends.
const fn sequence_len(bytes: &[u8], start: usize) -> Result<usize, Option<u8>> {
    // The bounds on the second byte rule out overlong forms, surrogates and values past U+10FFFF.
    let (width, mut low, mut high): (usize, u8, u8) = match bytes[start] {
        0xc2..=0xdf => (2, 0x80, 0xbf),
        0xe0 => (3, 0xa0, 0xbf),
        0xed => (3, 0x80, 0x9f),
        0xe1..=0xef => (3, 0x80, 0xbf),
        0xf0 => (4, 0x90, 0xbf),
        0xf1..=0xf3 => (4, 0x80, 0xbf),
        0xf4 => (4, 0x80, 0x8f),
        _ => return Err(Some(1)),
    };
    let mut seen = 1usize;
    while seen < width {
        if start + seen == slice_len::<u8>(bytes) { return Err(None); }
        let byte = bytes[start + seen];
        if byte < low || byte > high { return Err(Some(seen as u8)); }
        low = 0x80;
        high = 0xbf;
        seen += 1;
    }
    Ok(width)
}

impl str {
    pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> { from_utf8(v) }
    pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> { from_utf8_mut(v) }
}
