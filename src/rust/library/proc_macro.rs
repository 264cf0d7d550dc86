//! The `proc_macro` crate, so that crates of macros can be checked. None of it can run in a constant.
use crate::ffi::CStr;
use crate::intrinsics::runtime_only;
use crate::marker::PhantomData;
use crate::path::PathBuf;
use crate::stand_in::{converts, iterates, opaque_format, plain_error, yields};

/// Belongs to the compiler's thread, so it is neither `Send` nor `Sync`.
#[derive(Clone, Copy, Debug)]
struct Handle(crate::num::NonZero<u32>, PhantomData<*const ()>);

pub fn is_available() -> bool { runtime_only() }

#[derive(Clone, Debug, Default)]
pub struct TokenStream(Option<Handle>);

#[derive(Debug)]
pub struct LexError(PhantomData<*const ()>);

impl TokenStream {
    pub fn new() -> TokenStream { runtime_only() }
    pub fn is_empty(&self) -> bool { runtime_only() }
}

impl Drop for TokenStream { fn drop(&mut self) {} }

pub mod token_stream {
    #[derive(Clone)]
    pub struct IntoIter(crate::vec::IntoIter<super::TokenTree>);
}

#[derive(Clone, Debug)]
pub enum TokenTree { Group(Group), Ident(Ident), Punct(Punct), Literal(Literal) }

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter { Parenthesis, Brace, Bracket, None }

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing { Joint, Alone }

#[derive(Clone, Copy, Debug)]
pub struct Span(Handle);

#[derive(Clone, Debug)]
pub struct Group { delimiter: Delimiter, stream: TokenStream, spans: [Span; 3] }

#[derive(Clone, Debug)]
pub struct Ident { symbol: Handle, is_raw: bool, span: Span }

#[derive(Clone, Debug)]
pub struct Punct { character: u8, is_joint: bool, span: Span }

#[derive(Clone, Debug)]
pub struct Literal { kind: Option<u8>, symbol: Handle, suffix: Option<Handle>, span: Span }

impl Span {
    pub fn call_site() -> Span { runtime_only() }
    pub fn mixed_site() -> Span { runtime_only() }
    pub fn resolved_at(&self, other: Span) -> Span { runtime_only() }
    pub fn located_at(&self, other: Span) -> Span { runtime_only() }
    pub fn source_text(&self) -> Option<String> { runtime_only() }
    pub fn start(&self) -> Span { runtime_only() }
    pub fn end(&self) -> Span { runtime_only() }
    pub fn line(&self) -> usize { runtime_only() }
    pub fn column(&self) -> usize { runtime_only() }
    pub fn file(&self) -> String { runtime_only() }
    pub fn local_file(&self) -> Option<PathBuf> { runtime_only() }
}

impl Group {
    pub fn new(delimiter: Delimiter, stream: TokenStream) -> Group { runtime_only() }
    pub fn delimiter(&self) -> Delimiter { runtime_only() }
    pub fn stream(&self) -> TokenStream { runtime_only() }
    pub fn span_open(&self) -> Span { runtime_only() }
    pub fn span_close(&self) -> Span { runtime_only() }
}

impl Ident {
    pub fn new(string: &str, span: Span) -> Ident { runtime_only() }
    pub fn new_raw(string: &str, span: Span) -> Ident { runtime_only() }
}

impl Punct {
    pub fn new(ch: char, spacing: Spacing) -> Punct { runtime_only() }
    pub fn as_char(&self) -> char { runtime_only() }
    pub fn spacing(&self) -> Spacing { runtime_only() }
}

impl PartialEq<char> for Punct { fn eq(&self, other: &char) -> bool { runtime_only() } }
impl PartialEq<Punct> for char { fn eq(&self, other: &Punct) -> bool { runtime_only() } }

macro_rules! literals {
    ($($Type:ty: $($name:ident)*),*) => {
        impl Literal { $($(pub fn $name(value: $Type) -> Literal { runtime_only() })*)* }
    };
}

literals! {
    u8: u8_suffixed u8_unsuffixed byte_character, u16: u16_suffixed u16_unsuffixed, u32: u32_suffixed u32_unsuffixed,
    u64: u64_suffixed u64_unsuffixed, u128: u128_suffixed u128_unsuffixed, usize: usize_suffixed usize_unsuffixed,
    i8: i8_suffixed i8_unsuffixed, i16: i16_suffixed i16_unsuffixed, i32: i32_suffixed i32_unsuffixed,
    i64: i64_suffixed i64_unsuffixed, i128: i128_suffixed i128_unsuffixed, isize: isize_suffixed isize_unsuffixed,
    f32: f32_suffixed f32_unsuffixed, f64: f64_suffixed f64_unsuffixed,
    &str: string, char: character, &[u8]: byte_string, &CStr: c_string
}

macro_rules! tokens {
    ($($Type:ty),*) => {$(
        impl $Type {
            pub fn span(&self) -> Span { runtime_only() }
            pub fn set_span(&mut self, span: Span) { runtime_only() }
        }
        opaque_format!(Display [] $Type);
    )*};
}

macro_rules! stream_takes {
    (Extend: $($Item:ty),*) => {$(
        impl Extend<$Item> for TokenStream {
            fn extend<I: IntoIterator<Item = $Item>>(&mut self, items: I) { for _ in items {} }
        }
    )*};
    (FromIterator: $($Item:ty),*) => {$(
        impl FromIterator<$Item> for TokenStream {
            fn from_iter<I: IntoIterator<Item = $Item>>(items: I) -> Self { for _ in items {} runtime_only() }
        }
    )*};
}

macro_rules! parses {
    ($($Type:ty),*) => {$(
        impl crate::str::FromStr for $Type {
            type Err = LexError;
            fn from_str(text: &str) -> Result<Self, LexError> { runtime_only() }
        }
    )*};
}

tokens!(TokenTree, Group, Ident, Punct, Literal);
stream_takes!(Extend: TokenStream, TokenTree, Group, Ident, Punct, Literal);
stream_takes!(FromIterator: TokenStream, TokenTree);
parses!(TokenStream, Literal);
converts!([] TokenTree => TokenStream, [] Group => TokenTree, [] Ident => TokenTree);
converts!([] Punct => TokenTree, [] Literal => TokenTree);
iterates!([] TokenStream => token_stream::IntoIter, TokenTree);
yields!([] token_stream::IntoIter => TokenTree);
opaque_format!(Display [] TokenStream);
plain_error!(LexError);
