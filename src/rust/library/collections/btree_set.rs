use super::common::{counts, elementwise, extract_if, fills, from_array, iterator};
use super::sets::{set_algebra, set_lookups, set_operators};
use crate::borrow::Borrow;
use crate::fmt::Debug;
use crate::hash::Hash;
use crate::intrinsics::runtime_only;
use crate::ops::RangeBounds;
use crate::stand_in::iterates;

pub use super::BTreeSet;

impl<T> BTreeSet<T> {
    pub fn iter(&self) -> Iter<'_, T> { runtime_only() }
}

impl<T: Ord> BTreeSet<T> {
    pub fn first(&self) -> Option<&T> { None }
    pub fn last(&self) -> Option<&T> { None }
    pub fn pop_first(&mut self) -> Option<T> { None }
    pub fn pop_last(&mut self) -> Option<T> { None }
    pub fn append(&mut self, other: &mut Self) { self.map.append(&mut other.map) }

    pub fn split_off<Q: ?Sized + Ord>(&mut self, value: &Q) -> Self where T: Borrow<Q> {
        self.contains(value);
        runtime_only()
    }

    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) { f(&runtime_only()); }

    pub fn extract_if<F: FnMut(&T) -> bool, R: RangeBounds<T>>(&mut self, range: R, pred: F) -> ExtractIf<'_, T, R, F> {
        runtime_only()
    }

    pub fn range<K: ?Sized + Ord, R: RangeBounds<K>>(&self, range: R) -> Range<'_, T> where T: Borrow<K> {
        self.map.range(range);
        runtime_only()
    }

}

impl<T> Default for BTreeSet<T> { fn default() -> Self { BTreeSet::new() } }

iterator!(Iter['a, T](&'a [T]) => &'a T, back, exact, clone, default);
iterator!(IntoIter[T](Vec<T>) => T, back, exact, default);
iterator!(Range['a, T](&'a [T]) => &'a T, back, clone, default);
set_algebra!([T] [T: Ord] BTreeSet<T>);
extract_if!([T, R]((T, R)), (&T) => T);
iterates!([T] BTreeSet<T> => IntoIter<T>, T);
iterates!(['a, T] &'a BTreeSet<T> => Iter<'a, T>, &'a T);

counts!([T] BTreeSet<T>, T);
set_lookups!([T: Ord] [Ord] BTreeSet<T>);
set_operators!([T: Ord + Clone] BTreeSet<T>);
fills!([T: Ord] [] BTreeSet<T>, insert(T): T, &'a T);
from_array!([T: Ord] BTreeSet<T>, T);
elementwise!([T] BTreeSet<T>, (T): Clone Debug Hash Eq Ord);
