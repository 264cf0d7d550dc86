//! What `HashMap` and `BTreeMap` share.

/// The iterators, with the abilities named, and the methods that need no look-up.
macro_rules! map_iterators {
    ([$($generics:tt)*] $Map:ty $(, $ability:ident)*) => {
        iterator!(Iter['a, K, V](&'a [(K, V)]) => (&'a K, &'a V), exact, clone, default $(, $ability)*);
        iterator!(IterMut['a, K, V](&'a mut [(K, V)]) => (&'a K, &'a mut V), exact, default $(, $ability)*);
        iterator!(Keys['a, K, V](&'a [(K, V)]) => &'a K, exact, clone, default $(, $ability)*);
        iterator!(Values['a, K, V](&'a [(K, V)]) => &'a V, exact, clone, default $(, $ability)*);
        iterator!(ValuesMut['a, K, V](&'a mut [(K, V)]) => &'a mut V, exact, default $(, $ability)*);
        iterator!(IntoIter[K, V](Vec<(K, V)>) => (K, V), exact, default $(, $ability)*);
        iterator!(IntoKeys[K, V](Vec<(K, V)>) => K, exact, default $(, $ability)*);
        iterator!(IntoValues[K, V](Vec<(K, V)>) => V, exact, default $(, $ability)*);

        impl<$($generics)*> $Map {
            pub fn iter(&self) -> Iter<'_, K, V> { runtime_only() }
            pub fn iter_mut(&mut self) -> IterMut<'_, K, V> { runtime_only() }
            pub fn keys(&self) -> Keys<'_, K, V> { runtime_only() }
            pub fn values(&self) -> Values<'_, K, V> { runtime_only() }
            pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> { runtime_only() }
            pub fn into_keys(self) -> IntoKeys<K, V> { runtime_only() }
            pub fn into_values(self) -> IntoValues<K, V> { runtime_only() }

            pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut f: F) {
                f(&runtime_only(), &mut runtime_only());
            }
        }

        counts!([$($generics)*] $Map, (K, V));
        elementwise!([$($generics)*] $Map, (K, V): Debug);
        crate::stand_in::iterates!([$($generics)*] $Map => IntoIter<K, V>, (K, V));
        crate::stand_in::iterates!(['a, $($generics)*] &'a $Map => Iter<'a, K, V>, (&'a K, &'a V));
        crate::stand_in::iterates!(['a, $($generics)*] &'a mut $Map => IterMut<'a, K, V>, (&'a K, &'a mut V));
    };
}

/// The look-ups. The second brackets hold the bounds on a key `Q`; the map's module supplies `find`.
macro_rules! map_lookups {
    ([$($generics:tt)*] [$($bounds:tt)*] $Map:ty) => {
        impl<$($generics)*> $Map {
            pub fn get<Q: ?Sized + $($bounds)*>(&self, key: &Q) -> Option<&V> where K: Borrow<Q> { find(self, key) }

            pub fn get_mut<Q: ?Sized + $($bounds)*>(&mut self, key: &Q) -> Option<&mut V> where K: Borrow<Q> {
                find(self, key)
            }

            pub fn get_key_value<Q: ?Sized + $($bounds)*>(&self, key: &Q) -> Option<(&K, &V)> where K: Borrow<Q> {
                find(self, key)
            }

            pub fn contains_key<Q: ?Sized + $($bounds)*>(&self, key: &Q) -> bool where K: Borrow<Q> { find(self, key) }

            pub fn remove<Q: ?Sized + $($bounds)*>(&mut self, key: &Q) -> Option<V> where K: Borrow<Q> {
                find(self, key)
            }

            pub fn remove_entry<Q: ?Sized + $($bounds)*>(&mut self, key: &Q) -> Option<(K, V)> where K: Borrow<Q> {
                find(self, key)
            }

            pub fn insert(&mut self, key: K, value: V) -> Option<V> { find(self, &key) }
            pub fn entry(&mut self, key: K) -> Entry<'_, K, V> { find(self, &key) }
        }

        impl<$($generics)*, Q: ?Sized + $($bounds)*> crate::ops::Index<&Q> for $Map where K: Borrow<Q> {
            type Output = V;
            fn index(&self, key: &Q) -> &V { find(self, key) }
        }
    };
}

/// The methods of the module's `Entry`, and the types of its variants.
macro_rules! map_entries {
    ($($Bound:ident)?) => {
        #[stand_in]
        pub struct OccupiedEntry<'a, K: 'a, V: 'a>(&'a mut (K, V));
        #[stand_in]
        pub struct VacantEntry<'a, K: 'a, V: 'a>(K, &'a mut V);
        elementwise!([K, V] Entry<'_, K, V>, (K, V): Debug);
        elementwise!([K, V] OccupiedEntry<'_, K, V>, (K, V): Debug);
        elementwise!([K, V] VacantEntry<'_, K, V>, (K): Debug);

        impl<'a, K $(: $Bound)?, V> Entry<'a, K, V> {
            pub fn key(&self) -> &K { runtime_only() }
            pub fn or_insert(self, default: V) -> &'a mut V { runtime_only() }
            pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V { self.or_insert(default()) }

            pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &'a mut V {
                self.or_insert(default(runtime_only()))
            }

            pub fn or_default(self) -> &'a mut V where V: Default { self.or_insert(V::default()) }
            pub fn and_modify<F: FnOnce(&mut V)>(self, f: F) -> Self { f(runtime_only()); self }
            pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> { runtime_only() }
        }

        impl<'a, K $(: $Bound)?, V> OccupiedEntry<'a, K, V> {
            pub fn key(&self) -> &K { runtime_only() }
            pub fn get(&self) -> &V { runtime_only() }
            pub fn get_mut(&mut self) -> &mut V { runtime_only() }
            pub fn into_mut(self) -> &'a mut V { runtime_only() }
            pub fn insert(&mut self, value: V) -> V { value }
            pub fn remove(self) -> V { runtime_only() }
            pub fn remove_entry(self) -> (K, V) { runtime_only() }
        }

        impl<'a, K $(: $Bound)?, V> VacantEntry<'a, K, V> {
            pub fn key(&self) -> &K { &self.0 }
            pub fn into_key(self) -> K { self.0 }
            pub fn insert(self, value: V) -> &'a mut V { runtime_only() }
            pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> { runtime_only() }
        }
    };
}

pub(super) use {map_entries, map_iterators, map_lookups};
