use super::common::{counts, elementwise, extract_if, fills, from_array, iterator};
use super::maps::{map_entries, map_iterators, map_lookups};
use crate::borrow::Borrow;
use crate::hash::Hash;
use crate::intrinsics::runtime_only;
use crate::ops::RangeBounds;

pub use super::BTreeMap;

pub enum Entry<'a, K: 'a, V: 'a> { Vacant(VacantEntry<'a, K, V>), Occupied(OccupiedEntry<'a, K, V>) }

/// Mentions what a look-up calls.
fn find<K: Borrow<Q>, V, Q: ?Sized + Ord, R>(map: &BTreeMap<K, V>, key: &Q) -> R {
    Q::cmp(key, K::borrow(runtime_only()));
    runtime_only()
}

impl<K: Ord, V> BTreeMap<K, V> {
    pub fn first_key_value(&self) -> Option<(&K, &V)> { None }
    pub fn last_key_value(&self) -> Option<(&K, &V)> { None }
    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> { None }
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> { None }
    pub fn pop_first(&mut self) -> Option<(K, V)> { None }
    pub fn pop_last(&mut self) -> Option<(K, V)> { None }
    pub fn append(&mut self, other: &mut Self) { find(self, runtime_only::<&K>()) }
    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> Self where K: Borrow<Q> { find(self, key) }

    pub fn range<T: ?Sized + Ord, R: RangeBounds<T>>(&self, range: R) -> Range<'_, K, V> where K: Borrow<T> {
        find(self, runtime_only::<&T>())
    }

    pub fn range_mut<T: ?Sized + Ord, R: RangeBounds<T>>(&mut self, range: R) -> RangeMut<'_, K, V> where K: Borrow<T> {
        find(self, runtime_only::<&T>())
    }

    pub fn extract_if<F, R>(&mut self, range: R, pred: F) -> ExtractIf<'_, K, V, R, F>
    where
        R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool,
    {
        runtime_only()
    }
}

impl<K, V> Default for BTreeMap<K, V> { fn default() -> Self { BTreeMap::new() } }

map_entries!(Ord);
map_iterators!([K, V] BTreeMap<K, V>, back);
map_lookups!([K: Ord, V] [Ord] BTreeMap<K, V>);
iterator!(Range['a, K, V](&'a [(K, V)]) => (&'a K, &'a V), back, clone, default);
iterator!(RangeMut['a, K, V](&'a mut [(K, V)]) => (&'a K, &'a mut V), back, default);
extract_if!([K, V, R]((K, V, R)), (&K, &mut V) => (K, V));
fills!([K: Ord, V] [] BTreeMap<K, V>, insert(K, V): (K, V), (&'a K, &'a V));
from_array!([K: Ord, V] BTreeMap<K, V>, (K, V));
elementwise!([K, V] BTreeMap<K, V>, (K, V): Clone Hash Eq Ord);
