//! What several collections share. Generic parameters go in brackets.

/// Declares an iterator that borrows or owns `$Held`.
macro_rules! iterator {
    ($Name:ident[$($generics:tt)*]($Held:ty) => $Item:ty $(, $ability:ident)*) => {
        #[stand_in]
        pub struct $Name<$($generics)*>($Held);
        crate::stand_in::yields!([$($generics)*] $Name<$($generics)*> => $Item, fused, debug $(, $ability)*);
    };
}

/// Declares `ExtractIf`, which passes `$Argument`s to its predicate.
macro_rules! extract_if {
    ([$($generics:tt)*]($Held:ty), ($($Argument:ty),*) => $Item:ty) => {
        #[stand_in]
        pub struct ExtractIf<'a, $($generics)*, F>(&'a mut $Held, F);
        crate::stand_in::opaque_debug!([$($generics)*, F] ExtractIf<'_, $($generics)*, F>);

        impl<$($generics)*, F: FnMut($($Argument),*) -> bool> Iterator for ExtractIf<'_, $($generics)*, F> {
            type Item = $Item;
            fn next(&mut self) -> Option<$Item> { (self.1)($(crate::intrinsics::runtime_only::<$Argument>()),*); None }
        }

        impl<$($generics)*, F> crate::iter::FusedIterator for ExtractIf<'_, $($generics)*, F> where Self: Iterator {}
    };
}

macro_rules! counts {
    ([$($generics:tt)*] $Type:ty, $Element:ty) => {
        impl<$($generics)*> $Type {
            pub fn len(&self) -> usize { crate::intrinsics::runtime_only() }
            pub fn is_empty(&self) -> bool { crate::intrinsics::runtime_only() }
            pub fn clear(&mut self) { crate::intrinsics::runtime_only::<$Element>(); }
        }
    };
}

/// `Extend` and `FromIterator` through the method `$add`, which takes the parts of an item. The second brackets hold
/// the bounds that only creating the collection needs.
macro_rules! fills {
    ([$($generics:tt)*] [$($to_create:tt)*] $Type:ty, $add:ident($($Part:ident),*): $Item:ty, $Borrowed:ty) => {
        impl<$($generics)*> Extend<$Item> for $Type {
            fn extend<I: IntoIterator<Item = $Item>>(&mut self, iter: I) {
                crate::iter::consume(iter);
                self.$add($(crate::intrinsics::runtime_only::<$Part>()),*);
            }
        }

        impl<'a, $($generics)*> Extend<$Borrowed> for $Type where $($Part: Copy + 'a),* {
            fn extend<I: IntoIterator<Item = $Borrowed>>(&mut self, iter: I) {
                crate::iter::consume(iter);
                self.$add($(crate::intrinsics::runtime_only::<$Part>()),*);
            }
        }

        impl<$($generics)*> FromIterator<$Item> for $Type where $($to_create)* {
            fn from_iter<I: IntoIterator<Item = $Item>>(iter: I) -> Self {
                let mut collection = <Self as Default>::default();
                <Self as Extend<$Item>>::extend(&mut collection, iter);
                collection
            }
        }
    };
}

macro_rules! from_array {
    ([$($generics:tt)*] $Type:ty, $Item:ty) => {
        impl<$($generics)*, const N: usize> From<[$Item; N]> for $Type {
            fn from(array: [$Item; N]) -> Self { <Self as FromIterator<$Item>>::from_iter(array) }
        }
    };
}

/// Impls that pass a trait on to each of the type parameters in parentheses.
macro_rules! elementwise {
    (Clone [$($generics:tt)*] $Type:ty, ($($P:ident),*)) => {
        impl<$($generics)*> Clone for $Type where $($P: Clone),* {
            fn clone(&self) -> Self {
                $($P::clone(crate::intrinsics::runtime_only());)* crate::intrinsics::runtime_only()
            }
        }
    };
    (Debug [$($generics:tt)*] $Type:ty, ($($P:ident),*)) => {
        impl<$($generics)*> crate::fmt::Debug for $Type where $($P: crate::fmt::Debug),* {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                $($P::fmt(crate::intrinsics::runtime_only(), f));
                *
            }
        }
    };
    (Hash [$($generics:tt)*] $Type:ty, ($($P:ident),*)) => {
        impl<$($generics)*> crate::hash::Hash for $Type where $($P: crate::hash::Hash),* {
            fn hash<H: crate::hash::Hasher>(&self, state: &mut H) {
                $($P::hash(crate::intrinsics::runtime_only(), state);)*
            }
        }
    };
    (Eq [$($generics:tt)*] $Type:ty, ($($P:ident),*)) => {
        impl<$($generics)*> Eq for $Type where $($P: Eq),* {}

        impl<$($generics)*> PartialEq for $Type where $($P: PartialEq),* {
            fn eq(&self, other: &Self) -> bool {
                $($P::eq(crate::intrinsics::runtime_only(), crate::intrinsics::runtime_only()));
                *
            }
        }
    };
    (Ord [$($generics:tt)*] $Type:ty, ($($P:ident),*)) => {
        impl<$($generics)*> PartialOrd for $Type where $($P: PartialOrd),* {
            fn partial_cmp(&self, other: &Self) -> Option<crate::cmp::Ordering> {
                $($P::partial_cmp(crate::intrinsics::runtime_only(), crate::intrinsics::runtime_only()));
                *
            }
        }

        impl<$($generics)*> Ord for $Type where $($P: Ord),* {
            fn cmp(&self, other: &Self) -> crate::cmp::Ordering {
                $($P::cmp(crate::intrinsics::runtime_only(), crate::intrinsics::runtime_only()));
                *
            }
        }
    };
    ($generics:tt $Type:ty, $parameters:tt: $($Trait:ident)*) => {
        $(crate::collections::common::elementwise!($Trait $generics $Type, $parameters);)*
    };
}

/// The methods of a sequence with two ends.
macro_rules! two_ends {
    ($Type:ident) => {
        impl<T> $Type<T> {
            pub fn iter(&self) -> Iter<'_, T> { runtime_only() }
            pub fn iter_mut(&mut self) -> IterMut<'_, T> { runtime_only() }
            pub fn contains(&self, x: &T) -> bool where T: PartialEq { T::eq(x, x) }
            pub fn front(&self) -> Option<&T> { None }
            pub fn back(&self) -> Option<&T> { None }
            pub fn front_mut(&mut self) -> Option<&mut T> { None }
            pub fn back_mut(&mut self) -> Option<&mut T> { None }
            pub fn push_front(&mut self, value: T) {}
            pub fn push_back(&mut self, value: T) {}
            pub fn push_front_mut(&mut self, value: T) -> &mut T { runtime_only() }
            pub fn push_back_mut(&mut self, value: T) -> &mut T { runtime_only() }
            pub fn pop_front(&mut self) -> Option<T> { None }
            pub fn pop_back(&mut self) -> Option<T> { None }
            pub fn append(&mut self, other: &mut Self) {}
            pub fn split_off(&mut self, at: usize) -> Self { runtime_only() }
        }

        impl<T> Default for $Type<T> { fn default() -> Self { $Type::new() } }

        iterator!(Iter['a, T](&'a [T]) => &'a T, back, exact, clone, default);
        iterator!(IterMut['a, T](&'a mut [T]) => &'a mut T, back, exact, default);
        iterator!(IntoIter[T]($Type<T>) => T, back, exact);
        elementwise!([T] IntoIter<T>, (T): Clone);
        counts!([T] $Type<T>, T);
        fills!([T] [] $Type<T>, push_back(T): T, &'a T);
        from_array!([T] $Type<T>, T);
        elementwise!([T] $Type<T>, (T): Clone Debug Hash Eq Ord);
        crate::stand_in::iterates!([T] $Type<T> => IntoIter<T>, T);
        crate::stand_in::iterates!(['a, T] &'a $Type<T> => Iter<'a, T>, &'a T);
        crate::stand_in::iterates!(['a, T] &'a mut $Type<T> => IterMut<'a, T>, &'a mut T);
    };
}

pub(super) use {counts, elementwise, extract_if, fills, from_array, iterator, two_ends};
