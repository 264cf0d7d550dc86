use crate::cmp::Ordering;
use crate::intrinsics::runtime_only;

impl<T> [T] {
    pub fn sort(&mut self) where T: Ord { T::lt(&runtime_only(), runtime_only()); }
    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) { compare(runtime_only(), runtime_only()); }
    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) { K::lt(&f(runtime_only()), runtime_only()); }
    pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F) { self.sort_by_key(f) }
    pub fn sort_unstable(&mut self) where T: Ord { self.is_sorted_by(T::lt); }
    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) { self.sort_by(compare) }
    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F) { self.sort_by_key(f) }

    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T]) where T: Ord {
        self.sort_unstable();
        runtime_only()
    }

    pub fn select_nth_unstable_by<F>(&mut self, index: usize, compare: F) -> (&mut [T], &mut T, &mut [T])
    where
        F: FnMut(&T, &T) -> Ordering,
    {
        self.sort_by(compare);
        runtime_only()
    }

    pub fn select_nth_unstable_by_key<K, F>(&mut self, index: usize, f: F) -> (&mut [T], &mut T, &mut [T])
    where
        F: FnMut(&T) -> K, K: Ord,
    {
        self.sort_by_key(f);
        runtime_only()
    }

    pub fn is_sorted(&self) -> bool where T: PartialOrd { self.is_sorted_by(T::le) }

    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, mut compare: F) -> bool {
        compare(runtime_only(), runtime_only())
    }

    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, mut f: F) -> bool {
        K::le(&f(runtime_only()), runtime_only())
    }
}
