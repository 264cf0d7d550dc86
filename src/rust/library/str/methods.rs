use crate::intrinsics::runtime_only;
use crate::stand_in::views;
use crate::str::FromStr;

impl str {
    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> { F::from_str(self) }
    pub fn trim(&self) -> &str { runtime_only() }
    pub fn trim_start(&self) -> &str { runtime_only() }
    pub fn trim_end(&self) -> &str { runtime_only() }
    pub fn trim_left(&self) -> &str { runtime_only() }
    pub fn trim_right(&self) -> &str { runtime_only() }
    pub unsafe fn slice_unchecked(&self, begin: usize, end: usize) -> &str { runtime_only() }
    pub unsafe fn slice_mut_unchecked(&mut self, begin: usize, end: usize) -> &mut str { runtime_only() }
    pub fn to_lowercase(&self) -> String { runtime_only() }
    pub fn to_uppercase(&self) -> String { runtime_only() }
    pub fn to_ascii_lowercase(&self) -> String { runtime_only() }
    pub fn to_ascii_uppercase(&self) -> String { runtime_only() }
    pub fn repeat(&self, n: usize) -> String { runtime_only() }
    pub fn into_string(self: Box<str>) -> String { runtime_only() }
    pub fn into_boxed_bytes(self: Box<str>) -> Box<[u8]> { runtime_only() }
}

pub unsafe fn from_boxed_utf8_unchecked(v: Box<[u8]>) -> Box<str> { runtime_only() }

impl Default for &str { fn default() -> Self { "" } }
impl Default for &mut str { fn default() -> Self { runtime_only() } }
views!([] str => str: AsRef AsMut);
views!([] str => [u8]: AsRef);
