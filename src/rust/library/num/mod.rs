mod bits;
mod bytes;
mod checked;
mod division;
mod error;
mod float;
mod limits;
mod logarithm;
mod mixed_sign;
mod nonzero;
mod overflowing;
mod parse;
mod power;
mod rounding;
mod saturating;
mod sign;
mod strict;
pub(crate) mod type_modules;
mod wrappers;
mod wrapping;

pub use error::{IntErrorKind, ParseFloatError, ParseIntError, TryFromIntError};
pub use float::FpCategory;
pub use nonzero::{
    NonZero, NonZeroI8, NonZeroI16, NonZeroI32, NonZeroI64, NonZeroI128, NonZeroIsize, NonZeroU8, NonZeroU16,
    NonZeroU32, NonZeroU64, NonZeroU128, NonZeroUsize,
};
pub use wrappers::{Saturating, Wrapping};
