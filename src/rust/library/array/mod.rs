mod conversions;
mod elements;
mod views;

pub use conversions::TryFromSliceError;
pub use elements::{IntoIter, from_fn, repeat};
pub use views::{from_mut, from_ref};
