use super::common::{counts, elementwise, extract_if, fills, from_array, iterator};
use super::maps::{map_entries, map_iterators, map_lookups};
use crate::borrow::Borrow;
use crate::hash::{BuildHasher, Hash};
use crate::intrinsics::runtime_only;

pub use super::HashMap;
pub use crate::hash::{DefaultHasher, RandomState};

pub enum Entry<'a, K: 'a, V: 'a> { Occupied(OccupiedEntry<'a, K, V>), Vacant(VacantEntry<'a, K, V>) }

/// Mentions what a look-up calls.
fn find<K: Borrow<Q>, V, S: BuildHasher, Q: ?Sized + Hash + Eq, R>(map: &HashMap<K, V, S>, key: &Q) -> R {
    map.hash_builder.hash_one(key);
    Q::eq(key, K::borrow(runtime_only()));
    runtime_only()
}

impl<K, V> HashMap<K, V> {
    pub fn new() -> Self { runtime_only() }
    pub fn with_capacity(capacity: usize) -> Self { runtime_only() }
}

impl<K, V, S> HashMap<K, V, S> {
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> Self { HashMap::with_hasher(hasher) }
    pub fn capacity(&self) -> usize { runtime_only() }
    pub fn hasher(&self) -> &S { &self.hash_builder }
    pub fn drain(&mut self) -> Drain<'_, K, V> { runtime_only() }
    pub fn extract_if<F: FnMut(&K, &mut V) -> bool>(&mut self, pred: F) -> ExtractIf<'_, K, V, F> { runtime_only() }
}

impl<K: Eq + Hash, V, S: BuildHasher> HashMap<K, V, S> {
    pub fn get_disjoint_mut<Q, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
    where
        K: Borrow<Q>, Q: ?Sized + Hash + Eq,
    {
        find(self, ks[0])
    }

    pub unsafe fn get_disjoint_unchecked_mut<Q, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
    where
        K: Borrow<Q>, Q: ?Sized + Hash + Eq,
    {
        find(self, ks[0])
    }
}

impl<K, V, S: Default> Default for HashMap<K, V, S> { fn default() -> Self { HashMap::with_hasher(S::default()) } }
impl<K: Eq + Hash, V: Eq, S: BuildHasher> Eq for HashMap<K, V, S> {}

impl<K: Eq + Hash, V: PartialEq, S: BuildHasher> PartialEq for HashMap<K, V, S> {
    fn eq(&self, other: &Self) -> bool { V::eq(find(self, runtime_only::<&K>()), runtime_only()) }
}

map_entries!();
map_iterators!([K, V, S] HashMap<K, V, S>);
map_lookups!([K: Eq + Hash, V, S: BuildHasher] [Hash + Eq] HashMap<K, V, S>);
iterator!(Drain['a, K, V]((Vec<(K, V)>, &'a ())) => (K, V), exact);
extract_if!([K, V]((K, V)), (&K, &mut V) => (K, V));
super::reserves!([K: Eq + Hash, V, S: BuildHasher] HashMap<K, V, S>; rehashes K);
fills!([K: Eq + Hash, V, S: BuildHasher] [S: Default] HashMap<K, V, S>, insert(K, V): (K, V), (&'a K, &'a V));
from_array!([K: Eq + Hash, V] HashMap<K, V>, (K, V));
elementwise!([K, V, S] HashMap<K, V, S>, (K, V, S): Clone);
