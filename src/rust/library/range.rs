use crate::ops::{Bound, RangeBounds};
use crate::stand_in::{iterates, yields};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx> {
    pub start: Idx,
    pub last: Idx,
}

impl<Idx: PartialOrd> RangeInclusive<Idx> {
    pub fn is_empty(&self) -> bool { !(self.start <= self.last) }

    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool where Idx: PartialOrd<U> {
        Idx::le(&self.start, item) && U::le(item, &self.last)
    }
}

impl<Idx> From<crate::ops::RangeInclusive<Idx>> for RangeInclusive<Idx> {
    fn from(range: crate::ops::RangeInclusive<Idx>) -> Self { RangeInclusive { start: range.start, last: range.end } }
}

impl<Idx> From<RangeInclusive<Idx>> for crate::ops::RangeInclusive<Idx> {
    fn from(range: RangeInclusive<Idx>) -> Self { range.start..=range.last }
}

impl<T> RangeBounds<T> for RangeInclusive<T> {
    fn start_bound(&self) -> Bound<&T> { Bound::Included(&self.start) }
    fn end_bound(&self) -> Bound<&T> { Bound::Included(&self.last) }
}

impl<T> RangeBounds<T> for RangeInclusive<&T> {
    fn start_bound(&self) -> Bound<&T> { Bound::Included(self.start) }
    fn end_bound(&self) -> Bound<&T> { Bound::Included(self.last) }
}

#[derive(Clone, Debug)]
pub struct RangeInclusiveIter<A>(crate::ops::RangeInclusive<A>);
yields!([A: crate::iter::Step] RangeInclusiveIter<A> => A, back, fused);
iterates!([A: crate::iter::Step] RangeInclusive<A> => RangeInclusiveIter<A>, A);

impl<Idx: crate::iter::Step> RangeInclusive<Idx> {
    pub fn iter(&self) -> RangeInclusiveIter<Idx> { self.clone().into_iter() }
}
