use crate::stand_in::{iterates, views, yields};

pub struct Iter<'a, T: 'a>(&'a [T]);
yields!(['a, T] Iter<'a, T> => &'a T, back, exact, fused, clone, default, debug);
views!([T] Iter<'_, T> => [T]: AsRef);

pub struct IterMut<'a, T: 'a>(&'a mut [T]);
yields!(['a, T] IterMut<'a, T> => &'a mut T, back, exact, fused, default, debug);
views!([T] IterMut<'_, T> => [T]: AsRef);

impl<T> [T] {
    pub fn iter(&self) -> Iter<'_, T> { Iter(self) }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut(self) }
}

impl<'a, T> Iter<'a, T> {
    pub fn as_slice(&self) -> &'a [T] { self.0 }
}

impl<'a, T> IterMut<'a, T> {
    pub fn as_slice(&self) -> &[T] { self.0 }
    pub fn into_slice(self) -> &'a mut [T] { self.0 }
}

macro_rules! by_reference {
    ([$($generics:tt)*] $Type:ty) => {
        iterates!(['a, T, $($generics)*] &'a $Type => Iter<'a, T>, &'a T);
        iterates!(['a, T, $($generics)*] &'a mut $Type => IterMut<'a, T>, &'a mut T);
    };
}
by_reference!([] [T]);
by_reference!([const N: usize] [T; N]);
by_reference!([] Vec<T>);
by_reference!([] Box<[T]>);
