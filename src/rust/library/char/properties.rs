use super::case_tables::{LOWERCASE, UPPERCASE};
use crate::intrinsics::runtime_only;

impl char {
    pub const UNICODE_VERSION: (u8, u8, u8) = (17, 0, 0);

    pub const fn is_lowercase(self) -> bool {
        if self.is_ascii() { self.is_ascii_lowercase() } else { is_in_runs(self as u32, LOWERCASE) }
    }

    pub const fn is_uppercase(self) -> bool {
        if self.is_ascii() { self.is_ascii_uppercase() } else { is_in_runs(self as u32, UPPERCASE) }
    }

    pub const fn is_whitespace(self) -> bool {
        matches!(
            self as u32,
            0x09..=0x0d | 0x20 | 0x85 | 0xa0 | 0x1680 | 0x2000..=0x200a | 0x2028 | 0x2029 | 0x202f | 0x205f | 0x3000
        )
    }

    pub fn is_control(self) -> bool { matches!(self as u32, ..0x20 | 0x7f..0xa0) }
    pub fn is_alphabetic(self) -> bool { runtime_only() }
    pub fn is_numeric(self) -> bool { runtime_only() }
    pub fn is_alphanumeric(self) -> bool { self.is_alphabetic() || self.is_numeric() }
}

const fn is_in_runs(code: u32, runs: &[(u32, u32, u32)]) -> bool {
    let (mut low, mut high) = (0usize, runs.len());
    while low < high {
        let middle = (low + high) / 2;
        let (first, last, stride) = runs[middle];
        if first <= code && code <= last { return (code - first) % stride == 0; }
        if code < first { high = middle } else { low = middle + 1 }
    }
    false
}
