mod storage;

pub use storage::Vec;

#[macro_export]
macro_rules! vec {
    () => { $crate::vec::Vec::new() };
    ($element:expr; $count:expr) => { $crate::vec::from_elem($element, $count) };
    ($($element:expr),+ $(,)?) => { $crate::vec::from_array([$($element),+]) };
}

pub fn from_elem<T: Clone>(element: T, count: usize) -> Vec<T> { from_array([element.clone()]) }
pub fn from_array<T, const N: usize>(elements: [T; N]) -> Vec<T> { crate::intrinsics::runtime_only() }
