use super::adapter;
use crate::intrinsics::runtime_only;
use crate::iter::FusedIterator;

#[derive(Clone, Debug, Default)]
pub struct Cloned<I> { iter: I }
adapter!(
    ['a, T: Clone + 'a, I: Iterator<Item = &'a T>] Cloned<I> => T, |this| T::clone(runtime_only()), back, exact, fused
);

#[derive(Clone, Debug, Default)]
pub struct Copied<I> { iter: I }
adapter!(['a, T: Copy + 'a, I: Iterator<Item = &'a T>] Copied<I> => T, |this| (), back, exact, fused);

#[derive(Clone, Debug)]
pub struct Cycle<I> { original: I, iter: I }
adapter!([I: Clone + Iterator] Cycle<I> => I::Item, |this| I::clone(&this.original));
impl<I: Clone + Iterator> FusedIterator for Cycle<I> {}

#[derive(Clone, Debug, Default)]
pub struct Enumerate<I> { iter: I, count: usize }
adapter!([I: Iterator] Enumerate<I> => (usize, I::Item), |this| (), exact_back, exact, fused);

#[derive(Clone, Debug, Default)]
#[stand_in]
pub struct Fuse<I> { iter: I, done: bool }
adapter!([I: Iterator] Fuse<I> => I::Item, |this| (), back, exact);
impl<I: Iterator> FusedIterator for Fuse<I> {}

#[derive(Clone, Debug)]
pub struct Skip<I> { iter: I, n: usize }
adapter!([I: Iterator] Skip<I> => I::Item, |this| I::nth(&mut this.iter, 0), exact_back, exact, fused);

#[derive(Clone, Debug)]
pub struct StepBy<I> { iter: I, step: usize, first: bool }
adapter!([I: Iterator] StepBy<I> => I::Item, |this| I::nth(&mut this.iter, 0), exact_back, exact, fused);

#[derive(Clone, Debug)]
pub struct Take<I> { iter: I, n: usize }
adapter!([I: Iterator] Take<I> => I::Item, |this| (), exact_back, exact, fused);

#[derive(Clone, Debug, Default)]
pub struct Rev<T> { iter: T }

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;
    fn size_hint(&self) -> (usize, Option<usize>) { I::size_hint(&self.iter) }
    fn next(&mut self) -> Option<I::Item> { I::next_back(&mut self.iter) }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn next_back(&mut self) -> Option<I::Item> { I::next(&mut self.iter) }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> ExactSizeIterator for Rev<I> {}
impl<I: DoubleEndedIterator + FusedIterator> FusedIterator for Rev<I> {}

#[derive(Clone, Debug)]
pub struct Peekable<I: Iterator> { iter: I, peeked: Option<Option<I::Item>> }
adapter!([I: Iterator] Peekable<I> => I::Item, |this| (), back, exact, fused);

impl<I: Iterator> Peekable<I> {
    pub fn peek(&mut self) -> Option<&I::Item> { self.next(); None }
    pub fn peek_mut(&mut self) -> Option<&mut I::Item> { self.next(); None }

    pub fn next_if(&mut self, func: impl FnOnce(&I::Item) -> bool) -> Option<I::Item> {
        func(runtime_only());
        self.next()
    }

    pub fn next_if_eq<T: ?Sized>(&mut self, expected: &T) -> Option<I::Item> where I::Item: PartialEq<T> {
        <I::Item as PartialEq<T>>::eq(runtime_only(), expected);
        self.next()
    }

    pub fn next_if_map<R>(&mut self, f: impl FnOnce(I::Item) -> Result<R, I::Item>) -> Option<R> {
        f(self.next()?).ok()
    }

    pub fn next_if_map_mut<R>(&mut self, f: impl FnOnce(&mut I::Item) -> Option<R>) -> Option<R> {
        f(&mut self.next()?)
    }
}
