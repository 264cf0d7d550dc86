//! Adapters over more than one iterator.

use crate::fmt::{Debug, Formatter};
use crate::fmt;
use crate::intrinsics::runtime_only;
use crate::iter::FusedIterator;
use crate::stand_in::opaque_debug;

#[derive(Clone, Debug, Default)]
#[stand_in]
pub struct Chain<A, B> { a: A, b: B }

pub fn chain<A: IntoIterator, B: IntoIterator<Item = A::Item>>(a: A, b: B) -> Chain<A::IntoIter, B::IntoIter> {
    Chain { a: a.into_iter(), b: b.into_iter() }
}

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Chain<A, B> {
    type Item = A::Item;
    fn size_hint(&self) -> (usize, Option<usize>) { self.a.size_hint(); self.b.size_hint() }
    fn next(&mut self) -> Option<A::Item> { self.a.next(); self.b.next() }
}

impl<A: DoubleEndedIterator, B: DoubleEndedIterator<Item = A::Item>> DoubleEndedIterator for Chain<A, B> {
    fn next_back(&mut self) -> Option<A::Item> { self.a.next_back(); self.b.next_back() }
}

impl<A: FusedIterator, B: FusedIterator<Item = A::Item>> FusedIterator for Chain<A, B> {}

#[derive(Clone, Debug)]
pub struct Zip<A, B> { a: A, b: B, index: usize, len: usize }

pub fn zip<A: IntoIterator, B: IntoIterator>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter> { a.into_iter().zip(b) }

impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> {
    type Item = (A::Item, B::Item);
    fn size_hint(&self) -> (usize, Option<usize>) { self.a.size_hint(); self.b.size_hint() }
    fn next(&mut self) -> Option<(A::Item, B::Item)> { self.a.next(); self.b.next(); None }
}

impl<A, B> DoubleEndedIterator for Zip<A, B>
where
    A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator,
{
    fn next_back(&mut self) -> Option<(A::Item, B::Item)> { self.a.next_back(); self.b.next_back(); None }
}

impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {}
impl<A: FusedIterator, B: FusedIterator> FusedIterator for Zip<A, B> {}

#[stand_in]
pub struct Flatten<I: Iterator> where I::Item: IntoIterator {
    iter: I,
    open: Option<<I::Item as IntoIterator>::IntoIter>,
}

macro_rules! flatten_impl {
    ($Trait:path, [$($Outer:tt)*] [$($Inner:tt)*] $($members:tt)*) => {
        impl<I: $($Outer)*, U: $($Inner)*> $Trait for Flatten<I>
        where
            I::Item: IntoIterator<IntoIter = U, Item = U::Item>,
        {
            $($members)*
        }
    };
}

flatten_impl! {
    Iterator, [Iterator] [Iterator]
    type Item = U::Item;
    fn next(&mut self) -> Option<U::Item> { self.iter.next()?.into_iter().next() }
}

flatten_impl! {
    DoubleEndedIterator, [DoubleEndedIterator] [DoubleEndedIterator]
    fn next_back(&mut self) -> Option<U::Item> { self.iter.next_back()?.into_iter().next_back() }
}

flatten_impl!(FusedIterator, [FusedIterator] [Iterator]);
flatten_impl!(
    Clone, [Iterator + Clone] [Iterator + Clone] fn clone(&self) -> Self { I::clone(&self.iter); runtime_only() }
);
flatten_impl!(
    Debug, [Iterator + Debug] [Iterator + Debug] fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
    I::fmt(&self.iter, f) }
);

#[stand_in]
pub struct FlatMap<I, U: IntoIterator, F> { iter: I, f: F, open: Option<U::IntoIter> }

impl<I: Iterator, U: IntoIterator, F: FnMut(I::Item) -> U> Iterator for FlatMap<I, U, F> {
    type Item = U::Item;
    fn next(&mut self) -> Option<U::Item> { (self.f)(self.iter.next()?).into_iter().next() }
}

impl<I, U, F> DoubleEndedIterator for FlatMap<I, U, F>
where
    I: DoubleEndedIterator, U: IntoIterator, F: FnMut(I::Item) -> U, U::IntoIter: DoubleEndedIterator,
{
    fn next_back(&mut self) -> Option<U::Item> { (self.f)(self.iter.next_back()?).into_iter().next_back() }
}

impl<I: FusedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> FusedIterator for FlatMap<I, U, F> {}

impl<I: Clone, U: Clone + IntoIterator, F: Clone> Clone for FlatMap<I, U, F> where U::IntoIter: Clone {
    fn clone(&self) -> Self { FlatMap { iter: self.iter.clone(), f: self.f.clone(), open: self.open.clone() } }
}

opaque_debug!([I: Debug, U: IntoIterator, F] FlatMap<I, U, F>);

flatten_impl!(Default, [Iterator + Default] [Iterator] fn default() -> Self { I::default(); runtime_only() });
