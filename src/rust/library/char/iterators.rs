use crate::intrinsics::runtime_only;
use crate::iter::FusedIterator;
use crate::stand_in::{plain_error, yields};

macro_rules! expansions {
    ($($method:ident $Name:ident $($ability:ident)?;)*) => {$(
        #[stand_in]
        pub struct $Name([u32; 3]);
        yields!([] $Name => char, exact, fused, clone, debug, display $(, $ability)?);

        impl char {
            pub fn $method(self) -> $Name { runtime_only() }
        }
    )*};
}

expansions! {
    to_lowercase ToLowercase back;
    to_uppercase ToUppercase back;
    escape_debug EscapeDebug;
    escape_default EscapeDefault;
    escape_unicode EscapeUnicode;
}

#[derive(Clone, Debug)]
pub struct DecodeUtf16<I: Iterator<Item = u16>>(I, Option<u16>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeUtf16Error(u16);
plain_error!(DecodeUtf16Error);

impl DecodeUtf16Error {
    pub fn unpaired_surrogate(&self) -> u16 { self.0 }
}

pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> {
    DecodeUtf16(iter.into_iter(), None)
}

impl char {
    pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> { decode_utf16(iter) }
}

impl<I: Iterator<Item = u16>> Iterator for DecodeUtf16<I> {
    type Item = Result<char, DecodeUtf16Error>;
    fn next(&mut self) -> Option<Self::Item> { self.0.next(); None }
}

impl<I: FusedIterator<Item = u16>> FusedIterator for DecodeUtf16<I> {}
