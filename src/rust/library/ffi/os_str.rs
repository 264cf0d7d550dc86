pub use super::os_str_methods::Display;
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct OsStr {
    pub(crate) bytes: [u8],
}

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OsString {
    pub(crate) bytes: Vec<u8>,
}

impl OsString {
    pub const fn new() -> OsString { OsString { bytes: Vec::new() } }
}
