mod case_tables;
mod conversions;
mod digits;
mod encoding;
mod iterators;
mod properties;

pub use conversions::{CharTryFromError, ParseCharError, TryFromCharError};
pub use iterators::{
    DecodeUtf16, DecodeUtf16Error, EscapeDebug, EscapeDefault, EscapeUnicode, ToLowercase, ToUppercase, decode_utf16,
};

pub const MAX: char = <char>::MAX;
pub const REPLACEMENT_CHARACTER: char = <char>::REPLACEMENT_CHARACTER;
pub const UNICODE_VERSION: (u8, u8, u8) = <char>::UNICODE_VERSION;

pub const fn from_u32(i: u32) -> Option<char> { <char>::from_u32(i) }
pub const unsafe fn from_u32_unchecked(i: u32) -> char { <char>::from_u32_unchecked(i) }
pub const fn from_digit(num: u32, radix: u32) -> Option<char> { <char>::from_digit(num, radix) }
