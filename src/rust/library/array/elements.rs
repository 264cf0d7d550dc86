use crate::intrinsics::runtime_only;
use crate::stand_in::{iterates, yields};

pub fn from_fn<T, const N: usize, F: FnMut(usize) -> T>(mut f: F) -> [T; N] { f(0); runtime_only() }
pub fn repeat<T: Clone, const N: usize>(val: T) -> [T; N] { T::clone(&val); runtime_only() }

impl<T, const N: usize> [T; N] {
    pub fn map<F: FnMut(T) -> U, U>(self, mut f: F) -> [U; N] { f(runtime_only()); runtime_only() }
}

impl<T: Clone, const N: usize> Clone for [T; N] { fn clone(&self) -> Self { T::clone(runtime_only()); runtime_only() } }

impl<T> Default for [T; 0] { fn default() -> Self { [] } }

macro_rules! defaults {
    ($($N:literal)*) => {
        $(impl<T: Default> Default for [T; $N] { fn default() -> Self { T::default(); runtime_only() } })*
    };
}
defaults!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);

#[derive(Clone, Debug)]
pub struct IntoIter<T, const N: usize>([T; N], usize, usize);
yields!([T, const N: usize] IntoIter<T, N> => T, back, exact, fused, default);
iterates!([T, const N: usize] [T; N] => IntoIter<T, N>, T);

impl<T, const N: usize> IntoIter<T, N> {
    pub fn new(array: [T; N]) -> Self { IntoIter(array, 0, N) }
    pub fn as_slice(&self) -> &[T] { &self.0 }
    pub fn as_mut_slice(&mut self) -> &mut [T] { &mut self.0 }
}

impl<T, const N: usize> Drop for IntoIter<T, N> { fn drop(&mut self) {} }
