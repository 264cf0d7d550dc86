use crate::borrow::Cow;
use crate::intrinsics::runtime_only;
use crate::ops::{Add, AddAssign, Deref, DerefMut, RangeBounds};
use crate::stand_in::{plain_error, views, yields};
use crate::str::Utf8Error;

impl String {
    pub fn with_capacity(capacity: usize) -> String { runtime_only() }
    pub fn from_utf8(vec: Vec<u8>) -> Result<String, FromUtf8Error> { runtime_only() }
    pub fn from_utf8_lossy(v: &[u8]) -> Cow<'_, str> { runtime_only() }
    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> String { runtime_only() }
    pub fn from_utf16(v: &[u16]) -> Result<String, FromUtf16Error> { runtime_only() }
    pub fn from_utf16_lossy(v: &[u16]) -> String { runtime_only() }
    pub unsafe fn from_raw_parts(buf: *mut u8, length: usize, capacity: usize) -> String { runtime_only() }
    pub fn into_raw_parts(self) -> (*mut u8, usize, usize) { runtime_only() }
    pub fn into_boxed_str(self) -> Box<str> { runtime_only() }
    pub fn leak<'a>(self) -> &'a mut str { runtime_only() }
    pub fn push(&mut self, ch: char) {}
    pub fn push_str(&mut self, string: &str) {}
    pub fn insert(&mut self, idx: usize, ch: char) {}
    pub fn insert_str(&mut self, idx: usize, string: &str) {}
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {}
    pub fn replace_range<R: RangeBounds<usize>>(&mut self, range: R, replace_with: &str) {}
    pub fn pop(&mut self) -> Option<char> { runtime_only() }
    pub fn remove(&mut self, idx: usize) -> char { runtime_only() }
    pub fn retain<F: FnMut(char) -> bool>(&mut self, mut f: F) { f(' '); }
    pub fn truncate(&mut self, new_len: usize) {}
    pub fn clear(&mut self) {}
    pub fn split_off(&mut self, at: usize) -> String { runtime_only() }
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_> { runtime_only() }
}

crate::collections::reserves!([] String, reserve_exact try_reserve_exact);

impl Deref for String { type Target = str; fn deref(&self) -> &str { self.as_str() } }
impl DerefMut for String { fn deref_mut(&mut self) -> &mut str { self.as_mut_str() } }
impl Clone for String { fn clone(&self) -> String { runtime_only() } }
impl Default for String { fn default() -> String { String::new() } }
impl Add<&str> for String { type Output = String; fn add(self, other: &str) -> String { self } }
impl AddAssign<&str> for String { fn add_assign(&mut self, other: &str) {} }

#[stand_in]
pub struct Drain<'a>(&'a String);
yields!([] Drain<'_> => char, back, fused, debug);
views!([] Drain<'_> => str: AsRef);
views!([] Drain<'_> => [u8]: AsRef);
impl Drop for Drain<'_> { fn drop(&mut self) {} }

impl Drain<'_> {
    pub fn as_str(&self) -> &str { runtime_only() }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromUtf8Error(Vec<u8>, Utf8Error);

impl FromUtf8Error {
    pub fn as_bytes(&self) -> &[u8] { runtime_only() }
    pub fn into_bytes(self) -> Vec<u8> { self.0 }
    pub fn utf8_error(&self) -> Utf8Error { self.1 }
}

#[derive(Debug)]
pub struct FromUtf16Error(());
plain_error!(FromUtf8Error, FromUtf16Error);
