use crate::borrow::Borrow;
use crate::intrinsics::runtime_only;
use crate::ops::RangeBounds;
use crate::stand_in::views;

impl<T> [T] {
    pub fn fill(&mut self, value: T) where T: Clone { T::clone_from(runtime_only(), &value) }
    pub fn fill_with<F: FnMut() -> T>(&mut self, mut f: F) { f(); }
    pub fn clone_from_slice(&mut self, src: &[T]) where T: Clone { T::clone_from(runtime_only(), runtime_only()) }
    pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize) where T: Copy {}
    pub fn swap_with_slice(&mut self, other: &mut [T]) {}
    pub fn to_vec(&self) -> Vec<T> where T: Clone { T::clone(runtime_only()); runtime_only() }
    pub fn into_vec(self: Box<Self>) -> Vec<T> { runtime_only() }
    pub fn repeat(&self, n: usize) -> Vec<T> where T: Copy { runtime_only() }

    pub fn concat<Item: ?Sized>(&self) -> <Self as Concat<Item>>::Output where Self: Concat<Item> {
        Concat::<Item>::concat(self)
    }

    pub fn join<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output where Self: Join<Separator> {
        Join::join(self, sep)
    }

    pub fn connect<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output where Self: Join<Separator> {
        Join::join(self, sep)
    }
}

impl [u8] {
    pub fn to_ascii_uppercase(&self) -> Vec<u8> { runtime_only() }
    pub fn to_ascii_lowercase(&self) -> Vec<u8> { runtime_only() }
}

pub trait Concat<Item: ?Sized> {
    type Output;
    fn concat(slice: &Self) -> Self::Output;
}

pub trait Join<Separator> {
    type Output;
    fn join(slice: &Self, sep: Separator) -> Self::Output;
}

impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] {
    type Output = Vec<T>;
    fn concat(slice: &[V]) -> Vec<T> { V::borrow(&slice[0]).to_vec() }
}

impl<S: Borrow<str>> Concat<str> for [S] {
    type Output = String;
    fn concat(slice: &[S]) -> String { S::borrow(&slice[0]); runtime_only() }
}

impl<T: Clone, V: Borrow<[T]>> Join<&T> for [V] {
    type Output = Vec<T>;
    fn join(slice: &[V], sep: &T) -> Vec<T> { V::borrow(&slice[0]).to_vec() }
}

impl<T: Clone, V: Borrow<[T]>> Join<&[T]> for [V] {
    type Output = Vec<T>;
    fn join(slice: &[V], sep: &[T]) -> Vec<T> { V::borrow(&slice[0]).to_vec() }
}

impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;
    fn join(slice: &[S], sep: &str) -> String { S::borrow(&slice[0]); runtime_only() }
}

impl<T> Default for &[T] { fn default() -> Self { runtime_only() } }
impl<T> Default for &mut [T] { fn default() -> Self { runtime_only() } }
views!([T] [T] => [T]: AsRef AsMut);
