use super::common::{counts, elementwise, extract_if, fills, from_array, iterator, two_ends};
use crate::intrinsics::runtime_only;

pub use super::LinkedList;

two_ends!(LinkedList);
extract_if!([T](T), (&mut T) => T);

impl<T> LinkedList<T> {
    pub fn extract_if<F: FnMut(&mut T) -> bool>(&mut self, filter: F) -> ExtractIf<'_, T, F> { runtime_only() }
}

impl<T> Default for IntoIter<T> { fn default() -> Self { runtime_only() } }
