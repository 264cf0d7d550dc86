use super::common::{counts, elementwise, fills, from_array, iterator};
use crate::fmt::Debug;
use crate::intrinsics::runtime_only;
use crate::ops::{Deref, DerefMut};
use crate::stand_in::iterates;

pub use super::BinaryHeap;

impl<T> BinaryHeap<T> {
    pub fn with_capacity(capacity: usize) -> Self { runtime_only() }
    pub fn capacity(&self) -> usize { runtime_only() }
    pub fn peek(&self) -> Option<&T> { None }
    pub fn as_slice(&self) -> &[T] { &self.data }
    pub fn into_vec(self) -> Vec<T> { self.data }
    pub fn iter(&self) -> Iter<'_, T> { runtime_only() }
    pub fn drain(&mut self) -> Drain<'_, T> { runtime_only() }
}

impl<T: Ord> BinaryHeap<T> {
    pub fn push(&mut self, item: T) { T::le(&item, &item); }
    pub fn pop(&mut self) -> Option<T> { T::le(&runtime_only(), runtime_only()); None }
    pub fn peek_mut(&mut self) -> Option<PeekMut<'_, T>> { None }
    pub fn append(&mut self, other: &mut Self) { self.push(runtime_only()) }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F) { self.data.retain(f); self.pop(); }
    pub fn into_sorted_vec(mut self) -> Vec<T> { self.pop(); self.data }
}

impl<T> Default for BinaryHeap<T> { fn default() -> Self { BinaryHeap::new() } }
impl<T: Ord> From<Vec<T>> for BinaryHeap<T> { fn from(vec: Vec<T>) -> Self { Self::from_iter(vec) } }

#[derive(Debug)]
#[stand_in]
pub struct PeekMut<'a, T: 'a + Ord>(&'a mut BinaryHeap<T>);

impl<'a, T: Ord> PeekMut<'a, T> {
    pub fn pop(this: Self) -> T { runtime_only() }
}

impl<T: Ord> Deref for PeekMut<'_, T> { type Target = T; fn deref(&self) -> &T { runtime_only() } }
impl<T: Ord> DerefMut for PeekMut<'_, T> { fn deref_mut(&mut self) -> &mut T { runtime_only() } }
impl<T: Ord> Drop for PeekMut<'_, T> { fn drop(&mut self) { T::le(runtime_only(), runtime_only()); } }

iterator!(Iter['a, T](&'a [T]) => &'a T, back, exact, clone, default);
iterator!(IntoIter[T](Vec<T>) => T, back, exact, default);
iterator!(Drain['a, T]((Vec<T>, &'a ())) => T, back, exact);
elementwise!([T] IntoIter<T>, (T): Clone);
iterates!([T] BinaryHeap<T> => IntoIter<T>, T);
iterates!(['a, T] &'a BinaryHeap<T> => Iter<'a, T>, &'a T);

counts!([T] BinaryHeap<T>, T);
super::reserves!([T] BinaryHeap<T>, reserve_exact try_reserve_exact);
fills!([T: Ord] [] BinaryHeap<T>, push(T): T, &'a T);
from_array!([T: Ord] BinaryHeap<T>, T);
elementwise!([T] BinaryHeap<T>, (T): Clone Debug);
