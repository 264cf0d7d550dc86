use crate::intrinsics::runtime_only;
use crate::mem::MaybeUninit;
use crate::ops::{Deref, DerefMut, RangeBounds};

impl<T> Vec<T> {
    pub fn with_capacity(capacity: usize) -> Self { runtime_only() }
    pub unsafe fn from_raw_parts(ptr: *mut T, length: usize, capacity: usize) -> Self { runtime_only() }
    pub fn into_raw_parts(self) -> (*mut T, usize, usize) { crate::stand_in::holding(self) }
    pub fn leak<'a>(self) -> &'a mut [T] { crate::stand_in::holding(self) }
    pub fn into_boxed_slice(self) -> Box<[T]> { runtime_only() }
    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>] { runtime_only() }
    pub unsafe fn set_len(&mut self, new_len: usize) {}
    pub fn push(&mut self, value: T) {}
    pub fn push_mut(&mut self, value: T) -> &mut T { runtime_only() }
    pub fn insert(&mut self, index: usize, element: T) {}
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T { runtime_only() }
    pub fn append(&mut self, other: &mut Self) {}
    pub fn pop(&mut self) -> Option<T> { None }
    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> { predicate(runtime_only()); None }
    pub fn remove(&mut self, index: usize) -> T { self.clear(); runtime_only() }
    pub fn swap_remove(&mut self, index: usize) -> T { runtime_only() }
    pub fn split_off(&mut self, at: usize) -> Self { runtime_only() }
    pub fn clear(&mut self) { runtime_only::<T>(); }
    pub fn truncate(&mut self, len: usize) { self.clear() }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) { f(&runtime_only()); }
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) { f(&mut runtime_only()); }
    pub fn dedup(&mut self) where T: PartialEq { T::eq(&runtime_only(), runtime_only()); }

    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, mut same_bucket: F) {
        same_bucket(&mut runtime_only(), runtime_only());
    }

    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, mut key: F) {
        K::eq(&key(&mut runtime_only()), runtime_only());
    }

    pub fn resize(&mut self, new_len: usize, value: T) where T: Clone { T::clone(&value); }
    pub fn resize_with<F: FnMut() -> T>(&mut self, new_len: usize, mut f: F) { f(); }
    pub fn extend_from_slice(&mut self, other: &[T]) where T: Clone { T::clone(runtime_only()); }
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) where T: Clone { T::clone(runtime_only()); }
}

crate::collections::reserves!([T] Vec<T>, reserve_exact try_reserve_exact);

impl<T, const N: usize> Vec<[T; N]> {
    pub fn into_flattened(self) -> Vec<T> { runtime_only() }
}

impl<T> Deref for Vec<T> { type Target = [T]; fn deref(&self) -> &[T] { self.as_slice() } }
impl<T> DerefMut for Vec<T> { fn deref_mut(&mut self) -> &mut [T] { self.as_mut_slice() } }
impl<T: Clone> Clone for Vec<T> { fn clone(&self) -> Self { T::clone(runtime_only()); runtime_only() } }
impl<T> Default for Vec<T> { fn default() -> Self { Vec::new() } }
