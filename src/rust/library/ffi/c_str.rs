use super::c_char;
use crate::intrinsics::{panic, transmute};
use crate::str::Utf8Error;

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct CStr {
    pub(crate) inner: [c_char],
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum FromBytesWithNulError {
    InteriorNul { position: usize },
    NotNulTerminated,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct FromBytesUntilNulError(());

/// The slice's length if it has no NUL.
const fn first_nul(bytes: &[u8]) -> usize {
    let (mut index, len) = (0usize, bytes.len());
    while index < len && bytes[index] != 0 { index += 1; }
    index
}

/// The same. std searches a long slice in another way, at another cost.
const fn searched_nul(bytes: &[u8]) -> usize {
    if bytes.len() < 16 { return first_nul(bytes); }
    let mut index = 0usize;
    while index < bytes.len() && bytes[index] != 0 { index += 1; }
    index
}

impl CStr {
    pub const unsafe fn from_ptr<'a>(ptr: *const c_char) -> &'a CStr {
        let mut len = 0usize;
        while *ptr.add(len) != 0 { len += 1; }
        transmute(crate::slice::from_raw_parts(ptr, len + 1))
    }

    pub const fn from_bytes_until_nul(bytes: &[u8]) -> Result<&CStr, FromBytesUntilNulError> {
        let position = searched_nul(bytes);
        if position == bytes.len() { return Err(FromBytesUntilNulError(())); }
        Ok(transmute(bytes.split_at(position + 1).0))
    }

    pub const fn from_bytes_with_nul(bytes: &[u8]) -> Result<&CStr, FromBytesWithNulError> {
        let position = searched_nul(bytes);
        match bytes.len() - position {
            0 => Err(FromBytesWithNulError::NotNulTerminated),
            1 => Ok(transmute(bytes)),
            _ => Err(FromBytesWithNulError::InteriorNul { position }),
        }
    }

    pub const unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr {
        if first_nul(bytes) + 1 != bytes.len() { panic("a C string must have exactly one NUL, at its end") }
        transmute(bytes)
    }

    pub const fn as_ptr(&self) -> *const c_char { self.inner.as_ptr() }
    pub const fn count_bytes(&self) -> usize { self.inner.len() - 1 }
    pub const fn is_empty(&self) -> bool { self.inner[0] == 0 }
    pub const fn to_bytes(&self) -> &[u8] { self.to_bytes_with_nul().split_at(self.count_bytes()).0 }
    pub const fn to_bytes_with_nul(&self) -> &[u8] { transmute(self) }
    pub const fn to_str(&self) -> Result<&str, Utf8Error> { crate::str::from_utf8(self.to_bytes()) }
}

impl AsRef<CStr> for CStr { fn as_ref(&self) -> &CStr { self } }
impl Default for &CStr { fn default() -> Self { c"" } }

pub use super::c_string::{CString, FromVecWithNulError, IntoStringError, NulError};
