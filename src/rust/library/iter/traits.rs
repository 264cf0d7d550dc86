use crate::intrinsics::runtime_only;
use crate::ops::Try;

pub trait IntoIterator {
    type Item;
    type IntoIter: Iterator<Item = Self::Item>;
    fn into_iter(self) -> Self::IntoIter;
}

impl<I: Iterator> IntoIterator for I {
    type Item = <I as Iterator>::Item;
    type IntoIter = I;
    fn into_iter(self) -> I { self }
}

pub trait DoubleEndedIterator: Iterator {
    fn next_back(&mut self) -> Option<Self::Item>;
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> { self.next_back() }

    fn try_rfold<B, F, R>(&mut self, init: B, mut f: F) -> R
    where
        Self: Sized, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>,
    {
        self.next_back();
        R::from_output(f(init, runtime_only())?)
    }

    fn rfold<B, F>(mut self, init: B, mut f: F) -> B where Self: Sized, F: FnMut(B, Self::Item) -> B {
        self.next_back();
        f(init, runtime_only())
    }

    fn rfind<P>(&mut self, mut predicate: P) -> Option<Self::Item> where Self: Sized, P: FnMut(&Self::Item) -> bool {
        predicate(runtime_only());
        self.next_back()
    }
}

pub trait ExactSizeIterator: Iterator { fn len(&self) -> usize { self.size_hint().0 } }
pub trait FusedIterator: Iterator {}
pub trait Extend<A> { fn extend<T: IntoIterator<Item = A>>(&mut self, iter: T); }
pub trait FromIterator<A>: Sized { fn from_iter<T: IntoIterator<Item = A>>(iter: T) -> Self; }

macro_rules! forward {
    ($Pointer:ty) => {
        impl<I: Iterator + ?Sized> Iterator for $Pointer {
            type Item = I::Item;
            fn next(&mut self) -> Option<I::Item> { I::next(&mut **self) }
            fn size_hint(&self) -> (usize, Option<usize>) { I::size_hint(&**self) }
        }

        impl<I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for $Pointer {
            fn next_back(&mut self) -> Option<I::Item> { I::next_back(&mut **self) }
        }

        impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for $Pointer {}
        impl<I: FusedIterator + ?Sized> FusedIterator for $Pointer {}
    };
}
forward!(&mut I);
forward!(Box<I>);
