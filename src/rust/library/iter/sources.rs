use crate::fmt::Debug;
use crate::intrinsics::runtime_only;
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::stand_in::{opaque_debug, yields};

pub struct Empty<T>(PhantomData<fn() -> T>);
pub const fn empty<T>() -> Empty<T> { Empty(PhantomData) }
yields!([T] Empty<T> => T, back, exact, fused, clone, default);

#[derive(Clone, Debug)]
pub struct Once<T>(Option<T>);
pub fn once<T>(value: T) -> Once<T> { Once(Some(value)) }
yields!([T] Once<T> => T, back, exact, fused);

/// A source whose every step evaluates `$next`.
macro_rules! source {
    ([$($generics:tt)*] $Type:ty => $Item:ty, |$this:ident| $next:expr) => {
        impl<$($generics)*> Iterator for $Type {
            type Item = $Item;
            fn next(&mut self) -> Option<$Item> { let $this = self; $next }
        }
    };
}

#[derive(Clone)]
pub struct OnceWith<F>(Option<F>);
pub fn once_with<A, F: FnOnce() -> A>(make: F) -> OnceWith<F> { OnceWith(Some(make)) }
source!([A, F: FnOnce() -> A] OnceWith<F> => A, |this| Some(this.0.take()?()));
impl<A, F: FnOnce() -> A> DoubleEndedIterator for OnceWith<F> { fn next_back(&mut self) -> Option<A> { self.next() } }
impl<A, F: FnOnce() -> A> ExactSizeIterator for OnceWith<F> {}
impl<A, F: FnOnce() -> A> FusedIterator for OnceWith<F> {}

#[derive(Clone, Debug)]
pub struct Repeat<A>(A);
pub fn repeat<T: Clone>(elt: T) -> Repeat<T> { Repeat(elt) }
source!([A: Clone] Repeat<A> => A, |this| Some(A::clone(&this.0)));
impl<A: Clone> DoubleEndedIterator for Repeat<A> { fn next_back(&mut self) -> Option<A> { self.next() } }
impl<A: Clone> FusedIterator for Repeat<A> {}
impl<A: Clone> ExactSizeIterator for super::Take<Repeat<A>> {}
impl<A: Clone> DoubleEndedIterator for super::Take<Repeat<A>> { fn next_back(&mut self) -> Option<A> { self.next() } }

#[derive(Clone, Debug)]
#[stand_in]
pub struct RepeatN<A>(A, usize);
pub fn repeat_n<T: Clone>(element: T, count: usize) -> RepeatN<T> { RepeatN(element, count) }
source!([A: Clone] RepeatN<A> => A, |this| Some(A::clone(&this.0)));
impl<A: Clone> DoubleEndedIterator for RepeatN<A> { fn next_back(&mut self) -> Option<A> { self.next() } }
impl<A: Clone> ExactSizeIterator for RepeatN<A> {}
impl<A: Clone> FusedIterator for RepeatN<A> {}

#[derive(Clone, Copy)]
pub struct RepeatWith<F>(F);
pub fn repeat_with<A, F: FnMut() -> A>(repeater: F) -> RepeatWith<F> { RepeatWith(repeater) }
source!([A, F: FnMut() -> A] RepeatWith<F> => A, |this| Some((this.0)()));
impl<A, F: FnMut() -> A> FusedIterator for RepeatWith<F> {}
impl<A, F: FnMut() -> A> ExactSizeIterator for super::Take<RepeatWith<F>> {}

#[derive(Clone)]
pub struct FromFn<F>(F);
pub fn from_fn<T, F: FnMut() -> Option<T>>(f: F) -> FromFn<F> { FromFn(f) }
source!([T, F: FnMut() -> Option<T>] FromFn<F> => T, |this| (this.0)());

#[derive(Clone)]
pub struct Successors<T, F>(Option<T>, F);

pub fn successors<T, F: FnMut(&T) -> Option<T>>(first: Option<T>, succ: F) -> Successors<T, F> {
    Successors(first, succ)
}

source!([T, F: FnMut(&T) -> Option<T>] Successors<T, F> => T, |this| (this.1)(runtime_only()));
impl<T, F: FnMut(&T) -> Option<T>> FusedIterator for Successors<T, F> {}

opaque_debug!([T] Empty<T>, [F] OnceWith<F>, [F] RepeatWith<F>, [F] FromFn<F>, [T: Debug, F] Successors<T, F>);
