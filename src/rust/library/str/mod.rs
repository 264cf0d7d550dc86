mod ascii;
mod basics;
mod boundaries;
mod validation;

pub use crate::boolean::ParseBoolError;
pub use basics::{from_utf8_unchecked, from_utf8_unchecked_mut};
pub use validation::{Utf8Error, from_utf8, from_utf8_mut};

pub trait FromStr: Sized {
    type Err;
    fn from_str(s: &str) -> Result<Self, Self::Err>;
}
