mod conversions;
mod iterators;
mod methods;
mod storage;

use crate::intrinsics::runtime_only;

pub use iterators::{Drain, ExtractIf, IntoIter, Splice};
pub use storage::Vec;

#[macro_export]
macro_rules! vec {
    () => { $crate::vec::Vec::new() };
    ($element:expr; $count:expr) => { $crate::vec::from_elem($element, $count) };
    ($($element:expr),+ $(,)?) => { $crate::vec::from_array([$($element),+]) };
}

pub fn from_elem<T: Clone>(element: T, count: usize) -> Vec<T> { T::clone(&element); runtime_only() }
pub fn from_array<T, const N: usize>(elements: [T; N]) -> Vec<T> { runtime_only() }
