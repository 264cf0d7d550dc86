use crate::intrinsics::runtime_only;
use crate::stand_in::yields;

macro_rules! over_text {
    ($($method:ident $Name:ident $Item:ty $(, $ability:ident)*;)*) => {$(
        #[stand_in]
        pub struct $Name<'a>(&'a str);
        yields!(['a] $Name<'a> => $Item, fused, clone, debug $(, $ability)*);

        impl str {
            pub fn $method(&self) -> $Name<'_> { $Name(self) }
        }
    )*};
}

over_text! {
    char_indices CharIndices (usize, char), back;
    lines Lines &'a str, back;
    lines_any LinesAny &'a str, back;
    split_whitespace SplitWhitespace &'a str, back;
    split_ascii_whitespace SplitAsciiWhitespace &'a str, back;
    encode_utf16 EncodeUtf16 u16;
    escape_debug EscapeDebug char, display;
    escape_default EscapeDefault char, display;
    escape_unicode EscapeUnicode char, display;
}

pub struct Chars<'a>(&'a str);
yields!(['a] Chars<'a> => char, back, fused, clone, debug);

pub struct Bytes<'a>(&'a str);
yields!(['a] Bytes<'a> => u8, back, exact, fused, clone, debug);

impl str {
    pub fn chars(&self) -> Chars<'_> { Chars(self) }
    pub fn bytes(&self) -> Bytes<'_> { Bytes(self) }
}

impl<'a> Chars<'a> {
    pub fn as_str(&self) -> &'a str { self.0 }
}

impl<'a> CharIndices<'a> {
    pub fn as_str(&self) -> &'a str { self.0 }
    pub fn offset(&self) -> usize { runtime_only() }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Utf8Chunk<'a>(&'a str, &'a [u8]);

impl<'a> Utf8Chunk<'a> {
    pub fn valid(&self) -> &'a str { self.0 }
    pub fn invalid(&self) -> &'a [u8] { self.1 }
}

pub struct Utf8Chunks<'a>(&'a [u8]);
yields!(['a] Utf8Chunks<'a> => Utf8Chunk<'a>, fused, clone, debug);

impl [u8] {
    pub fn utf8_chunks(&self) -> Utf8Chunks<'_> { Utf8Chunks(self) }
}
