use crate::fmt::Debug;
use crate::intrinsics::runtime_only;
use crate::iter::consume;
use crate::ops::RangeBounds;
use crate::stand_in::{iterates, opaque_debug, views, yields};

#[derive(Clone, Debug)]
pub struct IntoIter<T>(Vec<T>, usize);
yields!([T] IntoIter<T> => T, back, exact, fused, default);
views!([T] IntoIter<T> => [T]: AsRef);
iterates!([T] Vec<T> => IntoIter<T>, T);
iterates!([T] Box<[T]> => IntoIter<T>, T);

impl<T> IntoIter<T> {
    pub fn as_slice(&self) -> &[T] { runtime_only() }
    pub fn as_mut_slice(&mut self) -> &mut [T] { runtime_only() }
}

#[stand_in]
pub struct Drain<'a, T: 'a>(IntoIter<T>, &'a ());
yields!([T] Drain<'_, T> => T, back, exact, fused, debug);
views!([T] Drain<'_, T> => [T]: AsRef);

impl<T> Drain<'_, T> {
    pub fn as_slice(&self) -> &[T] { runtime_only() }
}

pub struct Splice<'a, I: Iterator + 'a>(Drain<'a, I::Item>, I);
yields!([I: Iterator] Splice<'_, I> => I::Item, back, exact, debug);
impl<I: Iterator> Drop for Splice<'_, I> { fn drop(&mut self) { self.1.next(); } }

#[stand_in]
pub struct ExtractIf<'a, T, F>(&'a mut Vec<T>, F);
opaque_debug!([T: Debug, F] ExtractIf<'_, T, F>);

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;
    fn next(&mut self) -> Option<T> { (self.1)(runtime_only()); None }
}

impl<T> Vec<T> {
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> { runtime_only() }

    pub fn splice<R, I>(&mut self, range: R, replace_with: I) -> Splice<'_, I::IntoIter>
    where
        R: RangeBounds<usize>, I: IntoIterator<Item = T>,
    {
        Splice(runtime_only(), replace_with.into_iter())
    }

    pub fn extract_if<F, R>(&mut self, range: R, filter: F) -> ExtractIf<'_, T, F>
    where
        F: FnMut(&mut T) -> bool, R: RangeBounds<usize>,
    {
        ExtractIf(self, filter)
    }
}

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self { consume(iter); runtime_only() }
}

impl<T> Extend<T> for Vec<T> { fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) { consume(iter) } }

impl<'a, T: Copy + 'a> Extend<&'a T> for Vec<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) { consume(iter) }
}
