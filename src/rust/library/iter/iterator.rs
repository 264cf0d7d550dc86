use super::*;
use crate::cmp::Ordering;
use crate::intrinsics::runtime_only;
use crate::ops::Try;
use crate::stand_in::holding;

pub trait Iterator {
    type Item;
    fn next(&mut self) -> Option<Self::Item>;
    fn size_hint(&self) -> (usize, Option<usize>) { runtime_only() }
    fn nth(&mut self, n: usize) -> Option<Self::Item> { self.next() }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }

    fn step_by(self, step: usize) -> StepBy<Self> where Self: Sized { holding((self, step)) }
    fn enumerate(self) -> Enumerate<Self> where Self: Sized { holding(self) }
    fn peekable(self) -> Peekable<Self> where Self: Sized { holding(self) }
    fn skip(self, n: usize) -> Skip<Self> where Self: Sized { holding((self, n)) }
    fn take(self, n: usize) -> Take<Self> where Self: Sized { holding((self, n)) }
    fn fuse(self) -> Fuse<Self> where Self: Sized { holding(self) }
    fn rev(self) -> Rev<Self> where Self: Sized + DoubleEndedIterator { holding(self) }
    fn cycle(self) -> Cycle<Self> where Self: Sized + Clone { holding((self.clone(), self)) }
    fn copied<'a, T: Copy + 'a>(self) -> Copied<Self> where Self: Sized + Iterator<Item = &'a T> { holding(self) }
    fn cloned<'a, T: Clone + 'a>(self) -> Cloned<Self> where Self: Sized + Iterator<Item = &'a T> { holding(self) }
    fn flatten(self) -> Flatten<Self> where Self: Sized, Self::Item: IntoIterator { holding(self) }

    fn chain<U: IntoIterator<Item = Self::Item>>(self, other: U) -> Chain<Self, U::IntoIter> where Self: Sized {
        holding((self, U::into_iter(other)))
    }

    fn zip<U: IntoIterator>(self, other: U) -> Zip<Self, U::IntoIter> where Self: Sized {
        holding((self, U::into_iter(other)))
    }

    fn map<B, F: FnMut(Self::Item) -> B>(self, f: F) -> Map<Self, F> where Self: Sized { holding((self, f)) }
    fn filter<P: FnMut(&Self::Item) -> bool>(self, keep: P) -> Filter<Self, P> where Self: Sized {
        holding((self, keep))
    }


    fn filter_map<B, F: FnMut(Self::Item) -> Option<B>>(self, f: F) -> FilterMap<Self, F> where Self: Sized {
        holding((self, f))
    }

    fn skip_while<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> SkipWhile<Self, P> where Self: Sized {
        holding((self, predicate))
    }

    fn take_while<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> TakeWhile<Self, P> where Self: Sized {
        holding((self, predicate))
    }

    fn map_while<B, P: FnMut(Self::Item) -> Option<B>>(self, predicate: P) -> MapWhile<Self, P> where Self: Sized {
        holding((self, predicate))
    }

    fn scan<St, B, F>(self, initial_state: St, f: F) -> Scan<Self, St, F>
    where
        Self: Sized, F: FnMut(&mut St, Self::Item) -> Option<B>,
    {
        holding((self, initial_state, f))
    }

    fn flat_map<U: IntoIterator, F: FnMut(Self::Item) -> U>(self, f: F) -> FlatMap<Self, U, F> where Self: Sized {
        holding((self, f))
    }

    fn inspect<F: FnMut(&Self::Item)>(self, f: F) -> Inspect<Self, F> where Self: Sized { holding((self, f)) }

    fn count(mut self) -> usize where Self: Sized { self.next(); 0 }
    fn last(mut self) -> Option<Self::Item> where Self: Sized { self.next() }
    fn collect<B: FromIterator<Self::Item>>(self) -> B where Self: Sized { B::from_iter(self) }
    fn sum<S: super::Sum<Self::Item>>(self) -> S where Self: Sized { S::sum(self) }
    fn product<P: super::Product<Self::Item>>(self) -> P where Self: Sized { P::product(self) }
    fn for_each<F: FnMut(Self::Item)>(mut self, mut f: F) where Self: Sized { self.next(); f(runtime_only()) }

    fn fold<B, F: FnMut(B, Self::Item) -> B>(mut self, init: B, mut f: F) -> B where Self: Sized {
        self.next();
        f(init, runtime_only())
    }

    fn reduce<F>(mut self, mut f: F) -> Option<Self::Item>
    where
        Self: Sized, F: FnMut(Self::Item, Self::Item) -> Self::Item,
    {
        f(runtime_only(), runtime_only());
        self.next()
    }

    fn try_fold<B, F, R>(&mut self, init: B, mut f: F) -> R
    where
        Self: Sized, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>,
    {
        self.next();
        f(init, runtime_only())
    }

    fn try_for_each<F: FnMut(Self::Item) -> R, R: Try<Output = ()>>(&mut self, mut f: F) -> R where Self: Sized {
        self.next();
        f(runtime_only())
    }

    fn partition<B, F>(mut self, mut f: F) -> (B, B)
    where
        Self: Sized, B: Default + Extend<Self::Item>, F: FnMut(&Self::Item) -> bool,
    {
        f(runtime_only());
        B::default().extend(self.next());
        runtime_only()
    }

    fn unzip<A, B, FromA, FromB>(self) -> (FromA, FromB)
    where
        FromA: Default + Extend<A>, FromB: Default + Extend<B>, Self: Sized + Iterator<Item = (A, B)>,
    {
        <(FromA, FromB) as FromIterator<(A, B)>>::from_iter(self)
    }

    fn all<F: FnMut(Self::Item) -> bool>(&mut self, mut f: F) -> bool where Self: Sized {
        self.next();
        f(runtime_only())
    }

    fn any<F: FnMut(Self::Item) -> bool>(&mut self, mut f: F) -> bool where Self: Sized {
        self.next();
        f(runtime_only())
    }

    fn find<P: FnMut(&Self::Item) -> bool>(&mut self, mut predicate: P) -> Option<Self::Item> where Self: Sized {
        predicate(runtime_only());
        self.next()
    }

    fn find_map<B, F: FnMut(Self::Item) -> Option<B>>(&mut self, mut f: F) -> Option<B> where Self: Sized {
        self.next();
        f(runtime_only())
    }

    fn position<P: FnMut(Self::Item) -> bool>(&mut self, mut predicate: P) -> Option<usize> where Self: Sized {
        self.next();
        predicate(runtime_only());
        None
    }

    fn rposition<P>(&mut self, mut predicate: P) -> Option<usize>
    where
        P: FnMut(Self::Item) -> bool, Self: Sized + ExactSizeIterator + DoubleEndedIterator,
    {
        self.next_back();
        predicate(runtime_only());
        None
    }

    fn max(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord { self.max_by(Ord::cmp) }
    fn min(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord { self.min_by(Ord::cmp) }

    fn max_by_key<B: Ord, F: FnMut(&Self::Item) -> B>(mut self, mut f: F) -> Option<Self::Item> where Self: Sized {
        B::cmp(&f(runtime_only()), runtime_only());
        self.next()
    }

    fn min_by_key<B: Ord, F: FnMut(&Self::Item) -> B>(mut self, mut f: F) -> Option<Self::Item> where Self: Sized {
        B::cmp(&f(runtime_only()), runtime_only());
        self.next()
    }

    fn max_by<F>(mut self, mut compare: F) -> Option<Self::Item>
    where
        Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> Ordering,
    {
        compare(runtime_only(), runtime_only());
        self.next()
    }

    fn min_by<F>(mut self, mut compare: F) -> Option<Self::Item>
    where
        Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> Ordering,
    {
        compare(runtime_only(), runtime_only());
        self.next()
    }

    fn cmp<I: IntoIterator<Item = Self::Item>>(self, other: I) -> Ordering where Self::Item: Ord, Self: Sized {
        pairwise(self, other, <Self::Item as Ord>::cmp)
    }

    fn partial_cmp<I: IntoIterator>(self, other: I) -> Option<Ordering>
    where
        Self::Item: PartialOrd<I::Item>, Self: Sized,
    {
        pairwise(self, other, <Self::Item as PartialOrd<I::Item>>::partial_cmp)
    }

    fn eq<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialEq<I::Item>, Self: Sized {
        pairwise(self, other, <Self::Item as PartialEq<I::Item>>::eq)
    }

    fn ne<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialEq<I::Item>, Self: Sized {
        !Iterator::eq(self, other)
    }

    fn lt<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<I::Item>, Self: Sized {
        Iterator::partial_cmp(self, other).is_some()
    }

    fn le<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<I::Item>, Self: Sized {
        Iterator::partial_cmp(self, other).is_some()
    }

    fn gt<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<I::Item>, Self: Sized {
        Iterator::partial_cmp(self, other).is_some()
    }

    fn ge<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<I::Item>, Self: Sized {
        Iterator::partial_cmp(self, other).is_some()
    }

    fn is_sorted(self) -> bool where Self: Sized, Self::Item: PartialOrd { self.is_sorted_by(PartialOrd::le) }

    fn is_sorted_by<F: FnMut(&Self::Item, &Self::Item) -> bool>(mut self, mut compare: F) -> bool where Self: Sized {
        self.next();
        compare(runtime_only(), runtime_only())
    }

    fn is_sorted_by_key<F: FnMut(Self::Item) -> K, K: PartialOrd>(self, f: F) -> bool where Self: Sized {
        self.map(f).is_sorted()
    }
}

fn pairwise<A: Iterator, B: IntoIterator, R>(mut a: A, b: B, compare: impl FnOnce(&A::Item, &B::Item) -> R) -> R {
    compare(&a.next().unwrap(), &b.into_iter().next().unwrap())
}
