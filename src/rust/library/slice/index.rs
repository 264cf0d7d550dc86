use crate::intrinsics::runtime_only;
use crate::ops::{
    Bound, Index, IndexMut, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};
use crate::stand_in::plain_error;

pub trait SliceIndex<T: ?Sized> { type Output: ?Sized; }

impl<T> SliceIndex<[T]> for usize { type Output = T; }

macro_rules! ranges {
    ($($Range:ty),*) => {$(
        impl<T> SliceIndex<[T]> for $Range { type Output = [T]; }
        impl SliceIndex<str> for $Range { type Output = str; }
    )*};
}
ranges!(Range<usize>, RangeFrom<usize>, RangeTo<usize>, RangeFull, RangeInclusive<usize>, RangeToInclusive<usize>);
ranges!((Bound<usize>, Bound<usize>), crate::range::RangeInclusive<usize>);

macro_rules! indexed {
    ([$($generics:tt)*] $Type:ty, $Slice:ty) => {
        impl<I: SliceIndex<$Slice>, $($generics)*> Index<I> for $Type {
            type Output = I::Output;
            fn index(&self, index: I) -> &I::Output { runtime_only() }
        }

        impl<I: SliceIndex<$Slice>, $($generics)*> IndexMut<I> for $Type {
            fn index_mut(&mut self, index: I) -> &mut I::Output { runtime_only() }
        }
    };
}
indexed!([T] [T], [T]);
indexed!([T] Vec<T>, [T]);
indexed!([] str, str);
indexed!([] String, str);

impl<T, I, const N: usize> Index<I> for [T; N] where [T]: Index<I> {
    type Output = <[T] as Index<I>>::Output;
    fn index(&self, index: I) -> &Self::Output { <[T] as Index<I>>::index(self, index) }
}

impl<T, I, const N: usize> IndexMut<I> for [T; N] where [T]: IndexMut<I> {
    fn index_mut(&mut self, index: I) -> &mut Self::Output { <[T] as IndexMut<I>>::index_mut(self, index) }
}

macro_rules! getters {
    ([$($generics:tt)*] $Slice:ty) => {
        impl<$($generics)*> $Slice {
            pub fn get<I: SliceIndex<$Slice>>(&self, index: I) -> Option<&I::Output> { runtime_only() }
            pub fn get_mut<I: SliceIndex<$Slice>>(&mut self, index: I) -> Option<&mut I::Output> { runtime_only() }
            pub unsafe fn get_unchecked<I: SliceIndex<$Slice>>(&self, index: I) -> &I::Output { runtime_only() }

            pub unsafe fn get_unchecked_mut<I: SliceIndex<$Slice>>(&mut self, index: I) -> &mut I::Output {
                runtime_only()
            }
        }
    };
}
getters!([T] [T]);
getters!([] str);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GetDisjointMutError { IndexOutOfBounds, OverlappingIndices }
plain_error!(GetDisjointMutError);

impl<T> [T] {
    pub fn get_disjoint_mut<I: SliceIndex<[T]>, const N: usize>(
        &mut self,
        indices: [I; N],
    ) -> Result<[&mut I::Output; N], GetDisjointMutError> {
        runtime_only()
    }

    pub unsafe fn get_disjoint_unchecked_mut<I, const N: usize>(&mut self, indices: [I; N]) -> [&mut I::Output; N]
    where
        I: SliceIndex<[T]>,
    {
        runtime_only()
    }

    pub fn element_offset(&self, element: &T) -> Option<usize> { runtime_only() }
    pub unsafe fn align_to<U>(&self) -> (&[T], &[U], &[T]) { runtime_only() }
    pub unsafe fn align_to_mut<U>(&mut self) -> (&mut [T], &mut [U], &mut [T]) { runtime_only() }
    pub fn split_off<'a, R: RangeBounds<usize>>(self: &mut &'a Self, range: R) -> Option<&'a Self> { runtime_only() }

    pub fn split_off_mut<'a, R: RangeBounds<usize>>(self: &mut &'a mut Self, range: R) -> Option<&'a mut Self> {
        runtime_only()
    }

    pub fn split_off_first<'a>(self: &mut &'a Self) -> Option<&'a T> { runtime_only() }
    pub fn split_off_first_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> { runtime_only() }
    pub fn split_off_last<'a>(self: &mut &'a Self) -> Option<&'a T> { runtime_only() }
    pub fn split_off_last_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> { runtime_only() }
}
