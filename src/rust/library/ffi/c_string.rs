use super::owned_form;
use crate::borrow::Cow;
use crate::ffi::{CStr, c_char};
use crate::intrinsics::runtime_only;
use crate::num::NonZero;
use crate::ops::{Index, RangeFrom, RangeFull};
use crate::rc::Rc;
use crate::stand_in::{compares, converts, opaque_debug, plain_error, views};
use crate::str::{FromStr, Utf8Error};
use crate::sync::Arc;

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CString(Box<[u8]>);

impl CString {
    pub fn new<T: Into<Vec<u8>>>(t: T) -> Result<CString, NulError> { T::into(t); runtime_only() }
    pub unsafe fn from_vec_unchecked(v: Vec<u8>) -> CString { runtime_only() }
    pub unsafe fn from_vec_with_nul_unchecked(v: Vec<u8>) -> CString { runtime_only() }
    pub fn from_vec_with_nul(v: Vec<u8>) -> Result<CString, FromVecWithNulError> { runtime_only() }
    pub unsafe fn from_raw(ptr: *mut c_char) -> CString { runtime_only() }
    pub fn into_raw(self) -> *mut c_char { runtime_only() }
    pub fn into_string(self) -> Result<String, IntoStringError> { runtime_only() }
    pub fn into_bytes(self) -> Vec<u8> { runtime_only() }
    pub fn into_bytes_with_nul(self) -> Vec<u8> { runtime_only() }
    pub fn into_boxed_c_str(self) -> Box<CStr> { runtime_only() }
    pub fn as_bytes(&self) -> &[u8] { runtime_only() }
    pub fn as_bytes_with_nul(&self) -> &[u8] { runtime_only() }
    pub fn as_c_str(&self) -> &CStr { runtime_only() }
}

impl CStr {
    pub fn to_string_lossy(&self) -> Cow<'_, str> { runtime_only() }
    pub fn into_c_string(self: Box<CStr>) -> CString { runtime_only() }
}

impl Drop for CString { fn drop(&mut self) {} }
impl Default for Box<CStr> { fn default() -> Self { runtime_only() } }
impl Default for Rc<CStr> { fn default() -> Self { runtime_only() } }
impl Default for Arc<CStr> { fn default() -> Self { runtime_only() } }
impl Index<RangeFull> for CString { type Output = CStr; fn index(&self, index: RangeFull) -> &CStr { self } }
impl Index<RangeFrom<usize>> for CStr { type Output = CStr; fn index(&self, index: RangeFrom<usize>) -> &CStr { self } }
impl FromStr for CString { type Err = NulError; fn from_str(s: &str) -> Result<CString, NulError> { runtime_only() } }

impl TryFrom<CString> for String {
    type Error = IntoStringError;
    fn try_from(value: CString) -> Result<String, IntoStringError> { runtime_only() }
}

owned_form!(CStr CString);
opaque_debug!([] CString);
converts!([] &CStr => CString, [] Vec<NonZero<u8>> => CString, [] CString => Vec<u8>);
compares!(PartialEq: CStr, CString; CStr, Cow<'a, CStr>; CString, Cow<'a, CStr>;);
compares!(PartialEq CStr, &'a CStr);
compares!(PartialEq CString, &'a CStr);
compares!(PartialEq Cow<'a, CStr>, &'b CStr);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NulError(usize, Vec<u8>);

impl NulError {
    pub fn nul_position(&self) -> usize { self.0 }
    pub fn into_vec(self) -> Vec<u8> { self.1 }
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[stand_in]
pub struct FromVecWithNulError(usize, Vec<u8>);

impl FromVecWithNulError {
    pub fn as_bytes(&self) -> &[u8] { &self.1 }
    pub fn into_bytes(self) -> Vec<u8> { self.1 }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntoStringError(CString, Utf8Error);

impl IntoStringError {
    pub fn into_cstring(self) -> CString { self.0 }
    pub fn utf8_error(&self) -> Utf8Error { self.1 }
}

plain_error!(NulError, FromVecWithNulError, IntoStringError);
