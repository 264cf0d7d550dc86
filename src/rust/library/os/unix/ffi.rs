use crate::ffi::{OsStr, OsString};
use crate::intrinsics::runtime_only;

pub trait OsStrExt {
    fn from_bytes(slice: &[u8]) -> &Self { runtime_only() }
    fn as_bytes(&self) -> &[u8] { runtime_only() }
}

pub trait OsStringExt: Sized {
    fn from_vec(vec: Vec<u8>) -> Self { runtime_only() }
    fn into_vec(self) -> Vec<u8> { runtime_only() }
}

impl OsStrExt for OsStr {}
impl OsStringExt for OsString {}
