use super::owned_form;
use crate::borrow::{Borrow, Cow};
use crate::convert::Infallible;
use crate::ffi::{OsStr, OsString};
use crate::fmt::Debug;
use crate::fmt;
use crate::intrinsics::runtime_only;
use crate::iter::consume;
use crate::ops::{DerefMut, Index, IndexMut, RangeFull};
use crate::rc::Rc;
use crate::stand_in::{compares, converts, opaque_debug, views};
use crate::str::{FromStr, Utf8Error};
use crate::sync::Arc;

impl OsStr {
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &OsStr { S::as_ref(s) }
    pub unsafe fn from_encoded_bytes_unchecked(bytes: &[u8]) -> &OsStr { runtime_only() }
    pub fn as_encoded_bytes(&self) -> &[u8] { &self.bytes }
    pub fn to_str(&self) -> Option<&str> { runtime_only() }
    pub fn to_string_lossy(&self) -> Cow<'_, str> { runtime_only() }
    pub fn to_os_string(&self) -> OsString { runtime_only() }
    pub fn into_os_string(self: Box<OsStr>) -> OsString { runtime_only() }
    pub fn is_empty(&self) -> bool { runtime_only() }
    pub fn len(&self) -> usize { runtime_only() }
    pub fn is_ascii(&self) -> bool { runtime_only() }
    pub fn make_ascii_lowercase(&mut self) {}
    pub fn make_ascii_uppercase(&mut self) {}
    pub fn to_ascii_lowercase(&self) -> OsString { runtime_only() }
    pub fn to_ascii_uppercase(&self) -> OsString { runtime_only() }
    pub fn eq_ignore_ascii_case<S: AsRef<OsStr>>(&self, other: S) -> bool { S::as_ref(&other); runtime_only() }
    pub fn display(&self) -> Display<'_> { Display(self) }
}

impl OsString {
    pub fn with_capacity(capacity: usize) -> OsString { runtime_only() }
    pub unsafe fn from_encoded_bytes_unchecked(bytes: Vec<u8>) -> OsString { OsString { bytes } }
    pub fn as_os_str(&self) -> &OsStr { runtime_only() }
    pub fn into_encoded_bytes(self) -> Vec<u8> { self.bytes }
    pub fn into_string(self) -> Result<String, OsString> { runtime_only() }
    pub fn into_boxed_os_str(self) -> Box<OsStr> { runtime_only() }
    pub fn leak<'a>(self) -> &'a mut OsStr { runtime_only() }
    pub fn push<T: AsRef<OsStr>>(&mut self, s: T) { T::as_ref(&s); }
    pub fn clear(&mut self) {}
    pub fn capacity(&self) -> usize { runtime_only() }
}

pub struct Display<'a>(&'a OsStr);
fmt::opaque_formats!([] Display<'_>: Debug Display);

impl DerefMut for OsString { fn deref_mut(&mut self) -> &mut OsStr { runtime_only() } }
impl Default for &OsStr { fn default() -> Self { runtime_only() } }
impl Default for Box<OsStr> { fn default() -> Self { runtime_only() } }
impl Index<RangeFull> for OsString { type Output = OsStr; fn index(&self, index: RangeFull) -> &OsStr { self } }
impl IndexMut<RangeFull> for OsString { fn index_mut(&mut self, index: RangeFull) -> &mut OsStr { self } }

impl FromStr for OsString {
    type Err = Infallible;
    fn from_str(s: &str) -> Result<OsString, Infallible> { runtime_only() }
}

impl<T: ?Sized + AsRef<OsStr>> From<&T> for OsString { fn from(s: &T) -> OsString { T::as_ref(s).to_os_string() } }

impl<'a> TryFrom<&'a OsStr> for &'a str {
    type Error = Utf8Error;
    fn try_from(value: &'a OsStr) -> Result<&'a str, Utf8Error> { runtime_only() }
}

impl fmt::Write for OsString { fn write_str(&mut self, s: &str) -> fmt::Result { runtime_only() } }

impl<S: Borrow<OsStr>> crate::slice::Join<&OsStr> for [S] {
    type Output = OsString;
    fn join(slice: &[S], sep: &OsStr) -> OsString { S::borrow(&slice[0]).to_os_string() }
}

macro_rules! collects {
    ($($Item:ty),*) => {$(

        impl<'a> FromIterator<$Item> for OsString {
            fn from_iter<I: IntoIterator<Item = $Item>>(iter: I) -> Self { consume(iter); runtime_only() }
        }

        impl<'a> Extend<$Item> for OsString {
            fn extend<I: IntoIterator<Item = $Item>>(&mut self, iter: I) { consume(iter) }
        }
    )*};
}
collects!(OsString, &'a OsStr, Cow<'a, OsStr>);

owned_form!(OsStr OsString);
crate::collections::reserves!([] OsString, reserve_exact try_reserve_exact);
opaque_debug!([] OsStr, [] OsString);
converts!([] String => OsString);
views!([] OsStr => OsStr: AsRef);
views!([] str => OsStr: AsRef);
views!([] String => OsStr: AsRef);
compares!(PartialEq: OsStr, str; OsString, str; OsString, &'a str;);
compares!(PartialOrd OsStr, str);
compares!(PartialOrd OsString, str);
compares!(OsString, OsStr; OsString, &'a OsStr; Cow<'a, OsStr>, OsStr; Cow<'a, OsStr>, &'b OsStr;);
compares!(Cow<'a, OsStr>, OsString;);
