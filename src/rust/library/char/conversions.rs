#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CharTryFromError(());

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromCharError(());

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseCharError {
    kind: CharErrorKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum CharErrorKind {
    EmptyString,
    TooManyChars,
}

impl TryFrom<u32> for char {
    type Error = CharTryFromError;
    fn try_from(code: u32) -> Result<char, CharTryFromError> { char::from_u32(code).ok_or(CharTryFromError(())) }
}

macro_rules! narrow {
    ($($T:ident)*) => {$(
        impl TryFrom<char> for $T {
            type Error = TryFromCharError;

            fn try_from(c: char) -> Result<$T, TryFromCharError> {
                $T::try_from(c as u32).map_err(|_| TryFromCharError(()))
            }
        }
    )*};
}
narrow!(u8 u16 usize);

impl crate::str::FromStr for char {
    type Err = ParseCharError;
    fn from_str(s: &str) -> Result<char, ParseCharError> { crate::intrinsics::runtime_only() }
}
