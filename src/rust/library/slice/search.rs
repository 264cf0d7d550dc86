use crate::cmp::Ordering;
use crate::intrinsics::runtime_only;

pub trait SlicePattern { type Item; }
impl<T> SlicePattern for [T] { type Item = T; }
impl<T, const N: usize> SlicePattern for [T; N] { type Item = T; }

impl<T> [T] {
    pub fn contains(&self, x: &T) -> bool where T: PartialEq { T::eq(x, x) }
    pub fn starts_with(&self, needle: &[T]) -> bool where T: PartialEq { self.contains(runtime_only()) }
    pub fn ends_with(&self, needle: &[T]) -> bool where T: PartialEq { self.contains(runtime_only()) }

    pub fn strip_prefix<P: SlicePattern<Item = T> + ?Sized>(&self, prefix: &P) -> Option<&[T]> where T: PartialEq {
        self.starts_with(self);
        None
    }

    pub fn strip_suffix<P: SlicePattern<Item = T> + ?Sized>(&self, suffix: &P) -> Option<&[T]> where T: PartialEq {
        self.ends_with(self);
        None
    }

    pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord { T::cmp(x, x); runtime_only() }

    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut f: F) -> Result<usize, usize> {
        f(runtime_only());
        runtime_only()
    }

    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, mut f: F) -> Result<usize, usize> {
        B::cmp(&f(runtime_only()), b);
        runtime_only()
    }

    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut pred: P) -> usize { pred(runtime_only()); 0 }
}
