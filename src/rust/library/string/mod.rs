mod conversions;
mod methods;
mod storage;

use crate::fmt::Display;
use crate::intrinsics::runtime_only;

pub use methods::{Drain, FromUtf8Error, FromUtf16Error};
pub use storage::String;

pub type ParseError = crate::convert::Infallible;

pub trait ToString { fn to_string(&self) -> String; }

impl<T: Display + ?Sized> ToString for T {
    fn to_string(&self) -> String { T::fmt(self, runtime_only()); runtime_only() }
}
