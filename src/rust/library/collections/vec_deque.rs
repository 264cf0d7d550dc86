use super::common::{counts, elementwise, fills, from_array, iterator, two_ends};
use crate::cmp::Ordering;
use crate::intrinsics::runtime_only;
use crate::ops::{Index, IndexMut, RangeBounds};
use crate::stand_in::converts;

pub use super::VecDeque;

two_ends!(VecDeque);
iterator!(Drain['a, T]((Vec<T>, &'a ())) => T, back, exact);
super::reserves!([T] VecDeque<T>, reserve_exact try_reserve_exact);

impl<T> VecDeque<T> {
    pub fn with_capacity(capacity: usize) -> Self { runtime_only() }
    pub fn capacity(&self) -> usize { runtime_only() }
    pub fn get(&self, index: usize) -> Option<&T> { None }
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> { None }
    pub fn as_slices(&self) -> (&[T], &[T]) { runtime_only() }
    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]) { runtime_only() }
    pub fn make_contiguous(&mut self) -> &mut [T] { runtime_only() }
    pub fn range<R: RangeBounds<usize>>(&self, range: R) -> Iter<'_, T> { runtime_only() }
    pub fn range_mut<R: RangeBounds<usize>>(&mut self, range: R) -> IterMut<'_, T> { runtime_only() }
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> { runtime_only() }
    pub fn swap(&mut self, i: usize, j: usize) {}
    pub fn rotate_left(&mut self, n: usize) {}
    pub fn rotate_right(&mut self, n: usize) {}
    pub fn insert(&mut self, index: usize, value: T) {}
    pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T { runtime_only() }
    pub fn remove(&mut self, index: usize) -> Option<T> { None }
    pub fn swap_remove_front(&mut self, index: usize) -> Option<T> { None }
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> { None }

    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        self.buffer.pop_if(predicate)
    }

    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> { self.buffer.pop_if(predicate) }
    pub fn truncate(&mut self, len: usize) { self.clear() }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F) { self.buffer.retain(f) }
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, f: F) { self.buffer.retain_mut(f) }
    pub fn resize(&mut self, new_len: usize, value: T) where T: Clone { self.buffer.resize(new_len, value) }
    pub fn resize_with(&mut self, new_len: usize, mut generator: impl FnMut() -> T) { generator(); }
    pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord { self.buffer.binary_search(x) }

    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, f: F) -> Result<usize, usize> {
        self.buffer.binary_search_by(f)
    }

    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, f: F) -> Result<usize, usize> {
        self.buffer.binary_search_by_key(b, f)
    }

    pub fn partition_point<P: FnMut(&T) -> bool>(&self, pred: P) -> usize { self.buffer.partition_point(pred) }
}

impl<T> Index<usize> for VecDeque<T> { type Output = T; fn index(&self, index: usize) -> &T { runtime_only() } }
impl<T> IndexMut<usize> for VecDeque<T> { fn index_mut(&mut self, index: usize) -> &mut T { runtime_only() } }
converts!([T] Vec<T> => VecDeque<T>);
crate::slice::compare::equal_elements!([] VecDeque<T>, Vec<U>; VecDeque<T>, &[U]; VecDeque<T>, &mut [U];);
crate::slice::compare::equal_elements!(
    [const N: usize] VecDeque<T>, [U; N]; VecDeque<T>, &[U; N]; VecDeque<T>, &mut [U; N];
);
