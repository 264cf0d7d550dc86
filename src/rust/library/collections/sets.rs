//! What `HashSet` and `BTreeSet` share.

/// The look-ups of a set, which keeps its values as the keys of `map`.
macro_rules! set_lookups {
    ([$($generics:tt)*] [$($bounds:tt)*] $Set:ty) => {
        impl<$($generics)*> $Set {
            pub fn contains<Q: ?Sized + $($bounds)*>(&self, value: &Q) -> bool where T: Borrow<Q> {
                self.map.contains_key(value)
            }

            pub fn get<Q: ?Sized + $($bounds)*>(&self, value: &Q) -> Option<&T> where T: Borrow<Q> {
                self.contains(value);
                None
            }

            pub fn remove<Q: ?Sized + $($bounds)*>(&mut self, value: &Q) -> bool where T: Borrow<Q> {
                self.contains(value)
            }

            pub fn take<Q: ?Sized + $($bounds)*>(&mut self, value: &Q) -> Option<T> where T: Borrow<Q> {
                self.contains(value);
                None
            }

            pub fn insert(&mut self, value: T) -> bool { self.contains(&value) }
            pub fn replace(&mut self, value: T) -> Option<T> { self.take(&value) }
            pub fn is_disjoint(&self, other: &Self) -> bool { self.contains::<T>(runtime_only()) }
            pub fn is_subset(&self, other: &Self) -> bool { self.is_disjoint(other) }
            pub fn is_superset(&self, other: &Self) -> bool { self.is_disjoint(other) }
        }
    };
}

/// The iterators over two sets. The first brackets name the type parameters, and the second bound them.
macro_rules! set_algebra {
    ($parameters:tt $bounded:tt $Set:ty) => {
        set_algebra!(difference Difference $parameters $bounded $Set);
        set_algebra!(symmetric_difference SymmetricDifference $parameters $bounded $Set);
        set_algebra!(intersection Intersection $parameters $bounded $Set);
        set_algebra!(union Union $parameters $bounded $Set);
    };
    ($method:ident $Name:ident [$($P:ident),*] [$($bounded:tt)*] $Set:ty) => {
        #[stand_in]
        pub struct $Name<'a, $($P),*>(&'a $Set, &'a $Set);
        elementwise!([$($P),*] $Name<'_, $($P),*>, (T): Debug);

        impl<$($bounded)*> $Set {
            pub fn $method<'a>(&'a self, other: &'a Self) -> $Name<'a, $($P),*> { $Name(self, other) }
        }

        impl<'a, $($bounded)*> Iterator for $Name<'a, $($P),*> {
            type Item = &'a T;
            fn next(&mut self) -> Option<&'a T> { self.0.is_disjoint(self.1); None }
        }

        impl<$($bounded)*> crate::iter::FusedIterator for $Name<'_, $($P),*> {}
        impl<$($P),*> Clone for $Name<'_, $($P),*> { fn clone(&self) -> Self { $Name(self.0, self.1) } }
    };
}

/// `&a | &b` and the like.
macro_rules! set_operators {
    ($generics:tt $Set:ty) => {
        set_operators!(BitAnd bitand $generics $Set);
        set_operators!(BitOr bitor $generics $Set);
        set_operators!(BitXor bitxor $generics $Set);
        set_operators!(Sub sub $generics $Set);
    };
    ($Trait:ident $method:ident [$($generics:tt)*] $Set:ty) => {
        impl<$($generics)*> crate::ops::$Trait<&$Set> for &$Set {
            type Output = $Set;
            fn $method(self, rhs: &$Set) -> $Set { self.iter().cloned().collect() }
        }
    };
}

pub(super) use {set_algebra, set_lookups, set_operators};
