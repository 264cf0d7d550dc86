use crate::intrinsics::{slice_len, transmute};

pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str { transmute(v) }
pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str { transmute(v) }

impl str {
    pub const fn len(&self) -> usize { slice_len(self as *const str as *const [u8]) }
    pub const fn is_empty(&self) -> bool { self.len() == 0 }
    pub const fn as_bytes(&self) -> &[u8] { transmute(self) }
    pub const unsafe fn as_bytes_mut(&mut self) -> &mut [u8] { transmute(self) }
    pub const fn as_ptr(&self) -> *const u8 { self as *const str as *const u8 }
    pub const fn as_mut_ptr(&mut self) -> *mut u8 { self as *mut str as *mut u8 }
    pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str { transmute(v) }
    pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str { transmute(v) }
}
