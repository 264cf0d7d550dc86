mod components;
mod methods;

pub use components::{Ancestors, Component, Components, Iter, Prefix, PrefixComponent};
pub use methods::{Display, StripPrefixError, absolute, is_separator};
use crate::ffi::{OsStr, OsString};

pub const MAIN_SEPARATOR: char = MAIN_SEPARATOR_STR.as_bytes()[0] as char;
pub const MAIN_SEPARATOR_STR: &str =
    if cfg!(any(windows, target_os = "uefi", target_os = "solid_asp3")) { "\\" } else { "/" };

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Path {
    pub(crate) inner: OsStr,
}

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PathBuf {
    pub(crate) inner: OsString,
}

impl PathBuf {
    pub const fn new() -> PathBuf { PathBuf { inner: OsString::new() } }
}
