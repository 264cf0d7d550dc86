use super::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};
use Bound::{Excluded, Included, Unbounded};

#[derive(Clone, Copy, Debug, Hash, PartialEq, Eq)]
pub enum Bound<T> {
    Included(T),
    Excluded(T),
    Unbounded,
}

impl<T> Bound<T> {
    pub fn as_ref(&self) -> Bound<&T> {
        match self {
            Included(value) => Included(value),
            Excluded(value) => Excluded(value),
            Unbounded => Unbounded,
        }
    }

    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Bound<U> {
        match self {
            Included(value) => Included(f(value)),
            Excluded(value) => Excluded(f(value)),
            Unbounded => Unbounded,
        }
    }
}

impl<T: Clone> Bound<&T> {
    pub fn cloned(self) -> Bound<T> { self.map(T::clone) }
}

pub trait RangeBounds<T: ?Sized> {
    fn start_bound(&self) -> Bound<&T>;
    fn end_bound(&self) -> Bound<&T>;

    fn contains<U: ?Sized + PartialOrd<T>>(&self, item: &U) -> bool where T: PartialOrd<U> {
        let is_below = match self.start_bound() {
            Included(start) => !T::le(start, item),
            Excluded(start) => !T::lt(start, item),
            Unbounded => false,
        };
        match self.end_bound() {
            _ if is_below => false,
            Included(end) => U::le(item, end),
            Excluded(end) => U::lt(item, end),
            Unbounded => true,
        }
    }
}

macro_rules! bounds {
    ($Range:ident, |$range:ident| $start:expr, $end:expr) => {
        impl<T> RangeBounds<T> for $Range<T> {
            fn start_bound(&self) -> Bound<&T> { let $range = self; $start }
            fn end_bound(&self) -> Bound<&T> { let $range = self; $end }
        }

        impl<T> RangeBounds<T> for $Range<&T> {
            fn start_bound(&self) -> Bound<&T> { let $range = self; $start.map(|bound: &&T| *bound) }
            fn end_bound(&self) -> Bound<&T> { let $range = self; $end.map(|bound: &&T| *bound) }
        }

        impl<Idx: PartialOrd<Idx>> $Range<Idx> {
            pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool where Idx: PartialOrd<U> {
                <Self as RangeBounds<Idx>>::contains(self, item)
            }
        }
    };
}
bounds!(Range, |range| Included(&range.start), Excluded(&range.end));
bounds!(RangeInclusive, |range| Included(&range.start), Included(&range.end));
bounds!(RangeFrom, |range| Included(&range.start), Unbounded);
bounds!(RangeTo, |range| Unbounded, Excluded(&range.end));
bounds!(RangeToInclusive, |range| Unbounded, Included(&range.end));

impl<T: ?Sized> RangeBounds<T> for RangeFull {
    fn start_bound(&self) -> Bound<&T> { Unbounded }
    fn end_bound(&self) -> Bound<&T> { Unbounded }
}

impl<T> RangeBounds<T> for (Bound<T>, Bound<T>) {
    fn start_bound(&self) -> Bound<&T> { self.0.as_ref() }
    fn end_bound(&self) -> Bound<&T> { self.1.as_ref() }
}

impl<'a, T: ?Sized> RangeBounds<T> for (Bound<&'a T>, Bound<&'a T>) {
    fn start_bound(&self) -> Bound<&T> { self.0 }
    fn end_bound(&self) -> Bound<&T> { self.1 }
}

impl<Idx: PartialOrd<Idx>> Range<Idx> {
    pub fn is_empty(&self) -> bool { !(self.start < self.end) }
}

impl<Idx: PartialOrd<Idx>> RangeInclusive<Idx> {
    pub fn is_empty(&self) -> bool { self.exhausted || !(self.start <= self.end) }
}
