use crate::intrinsics::runtime_only;

/// Its impls' types all have inherent methods of the same names, which take precedence.
pub trait AsciiExt {
    type Owned;
    fn is_ascii(&self) -> bool { runtime_only() }
    fn to_ascii_uppercase(&self) -> Self::Owned { runtime_only() }
    fn to_ascii_lowercase(&self) -> Self::Owned { runtime_only() }
    fn eq_ignore_ascii_case(&self, other: &Self) -> bool { runtime_only() }
    fn make_ascii_uppercase(&mut self) {}
    fn make_ascii_lowercase(&mut self) {}
}

impl AsciiExt for u8 { type Owned = u8; }
impl AsciiExt for char { type Owned = char; }
impl AsciiExt for [u8] { type Owned = Vec<u8>; }
impl AsciiExt for str { type Owned = String; }
