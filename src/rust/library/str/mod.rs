mod ascii;
mod basics;
mod boundaries;
mod iterators;
mod methods;
pub mod pattern;
mod splitting;
mod validation;

pub use basics::{from_utf8_unchecked, from_utf8_unchecked_mut};
pub use crate::boolean::ParseBoolError;
pub use iterators::{
    Bytes, CharIndices, Chars, EncodeUtf16, EscapeDebug, EscapeDefault, EscapeUnicode, Lines, LinesAny,
    SplitAsciiWhitespace, SplitWhitespace, Utf8Chunk, Utf8Chunks,
};
pub use methods::from_boxed_utf8_unchecked;
pub use splitting::{
    MatchIndices, Matches, RMatchIndices, RMatches, RSplit, RSplitN, RSplitTerminator, Split, SplitInclusive, SplitN,
    SplitTerminator,
};
pub use validation::{Utf8Error, from_utf8, from_utf8_mut};

pub trait FromStr: Sized {
    type Err;
    fn from_str(s: &str) -> Result<Self, Self::Err>;
}
