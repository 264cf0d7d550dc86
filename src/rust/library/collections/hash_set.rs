use super::common::{counts, elementwise, extract_if, fills, from_array, iterator};
use super::sets::{set_algebra, set_lookups, set_operators};
use crate::borrow::Borrow;
use crate::fmt::Debug;
use crate::hash::{BuildHasher, Hash};
use crate::intrinsics::runtime_only;
use crate::stand_in::iterates;

pub use super::HashSet;

impl<T> HashSet<T> {
    pub fn new() -> Self { runtime_only() }
    pub fn with_capacity(capacity: usize) -> Self { runtime_only() }
}

impl<T, S> HashSet<T, S> {
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> Self { HashSet::with_hasher(hasher) }
    pub fn capacity(&self) -> usize { runtime_only() }
    pub fn hasher(&self) -> &S { self.map.hasher() }
    pub fn iter(&self) -> Iter<'_, T> { runtime_only() }
    pub fn drain(&mut self) -> Drain<'_, T> { runtime_only() }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) { f(&runtime_only()); }
    pub fn extract_if<F: FnMut(&T) -> bool>(&mut self, pred: F) -> ExtractIf<'_, T, F> { runtime_only() }
}

impl<T, S: Default> Default for HashSet<T, S> { fn default() -> Self { HashSet::with_hasher(S::default()) } }

impl<T: Eq + Hash, S: BuildHasher> PartialEq for HashSet<T, S> {
    fn eq(&self, other: &Self) -> bool { self.is_subset(other) }
}

impl<T: Eq + Hash, S: BuildHasher> Eq for HashSet<T, S> {}

iterator!(Iter['a, T](&'a [T]) => &'a T, exact, clone, default);
iterator!(IntoIter[T](Vec<T>) => T, exact, default);
iterator!(Drain['a, T]((Vec<T>, &'a ())) => T, exact);
set_algebra!([T, S] [T: Eq + Hash, S: BuildHasher] HashSet<T, S>);
extract_if!([T](T), (&T) => T);
iterates!([T, S] HashSet<T, S> => IntoIter<T>, T);
iterates!(['a, T, S] &'a HashSet<T, S> => Iter<'a, T>, &'a T);

counts!([T, S] HashSet<T, S>, T);
set_lookups!([T: Eq + Hash, S: BuildHasher] [Hash + Eq] HashSet<T, S>);
set_operators!([T: Eq + Hash + Clone, S: BuildHasher + Default] HashSet<T, S>);
super::reserves!([T: Eq + Hash, S: BuildHasher] HashSet<T, S>; rehashes T);
fills!([T: Eq + Hash, S: BuildHasher] [S: Default] HashSet<T, S>, insert(T): T, &'a T);
from_array!([T: Eq + Hash] HashSet<T>, T);
elementwise!([T, S] HashSet<T, S>, (T, S): Clone);
elementwise!([T, S] HashSet<T, S>, (T): Debug);
