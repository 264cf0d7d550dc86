//! The iterators of `Option` and `Result`.

macro_rules! at_most_one {
    ($Type:ident<$($P:ident),*>) => {
        use crate::intrinsics::runtime_only;
        use crate::stand_in::yields;

        #[derive(Debug)]
        pub struct Iter<'a, T: 'a>(Option<&'a T>);
        yields!(['a, T] Iter<'a, T> => &'a T, back, exact, fused, clone);

        #[derive(Debug)]
        pub struct IterMut<'a, T: 'a>(Option<&'a mut T>);
        yields!(['a, T] IterMut<'a, T> => &'a mut T, back, exact, fused);

        #[derive(Clone, Debug)]
        pub struct IntoIter<T>(Option<T>);
        yields!([T] IntoIter<T> => T, back, exact, fused);

        impl<$($P),*> $Type<$($P),*> {
            pub fn iter(&self) -> Iter<'_, T> { runtime_only() }
            pub fn iter_mut(&mut self) -> IterMut<'_, T> { runtime_only() }
        }

        crate::stand_in::iterates!([$($P),*] $Type<$($P),*> => IntoIter<T>, T);
        crate::stand_in::iterates!(['a, $($P),*] &'a $Type<$($P),*> => Iter<'a, T>, &'a T);
        crate::stand_in::iterates!(['a, $($P),*] &'a mut $Type<$($P),*> => IterMut<'a, T>, &'a mut T);
    };
}

pub mod option { at_most_one!(Option<T>); }
pub mod result { at_most_one!(Result<T, E>); }
