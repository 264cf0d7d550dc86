use super::Borrow;
use crate::fmt::{Debug, Display, Formatter};
use crate::fmt;
use crate::hash::{Hash, Hasher};
use crate::intrinsics::runtime_only;
use crate::ops::{Add, AddAssign, Deref};
use crate::slice::compare::{equal_elements, ordered_elements};
use crate::stand_in::{compares, converts, views};

pub enum Cow<'a, B: ?Sized + ToOwned + 'a> {
    Borrowed(&'a B),
    Owned(B::Owned),
}

impl<B: ?Sized + ToOwned> Cow<'_, B> {
    pub fn to_mut(&mut self) -> &mut B::Owned { B::to_owned(runtime_only()); runtime_only() }
    pub fn into_owned(self) -> B::Owned { crate::mem::forget(self); B::to_owned(runtime_only()) }
}

impl<B: ?Sized + ToOwned> Deref for Cow<'_, B> {
    type Target = B;
    fn deref(&self) -> &B { <B::Owned as Borrow<B>>::borrow(runtime_only()) }
}

impl<B: ?Sized + ToOwned> Clone for Cow<'_, B> { fn clone(&self) -> Self { Cow::Owned(B::to_owned(runtime_only())) } }

impl<B: ?Sized + ToOwned> Default for Cow<'_, B> where B::Owned: Default {
    fn default() -> Self { Cow::Owned(Default::default()) }
}

impl<B: ?Sized + ToOwned + Hash> Hash for Cow<'_, B> {
    fn hash<H: Hasher>(&self, state: &mut H) { B::hash(self, state) }
}

impl<B: ?Sized + ToOwned + Debug> Debug for Cow<'_, B> where B::Owned: Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { B::fmt(self, f) }
}

impl<B: ?Sized + ToOwned + Display> Display for Cow<'_, B> where B::Owned: Display {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { B::fmt(self, f) }
}

views!([B: ?Sized + ToOwned] Cow<'_, B> => B: AsRef Borrow);

impl<B: ?Sized + ToOwned + PartialEq<C>, C: ?Sized + ToOwned> PartialEq<Cow<'_, C>> for Cow<'_, B> {
    fn eq(&self, other: &Cow<'_, C>) -> bool { B::eq(&**self, &**other) }
}

ordered_elements!([T: ?Sized + ToOwned] Cow<'_, T>);
compares!(PartialEq: Cow<'a, str>, str; Cow<'a, str>, &'b str; Cow<'a, str>, String;);

macro_rules! equals_sequence {
    ($($Right:ty),*) => {$(
        impl<T: PartialEq<U> + Clone, U> PartialEq<$Right> for Cow<'_, [T]> {
            fn eq(&self, other: &$Right) -> bool { T::eq(runtime_only(), runtime_only()) }
        }
    )*};
}
equals_sequence!(Vec<U>, &[U], &mut [U]);

converts!(['a] &'a str => Cow<'a, str>, ['a] String => Cow<'a, str>, ['a] &'a String => Cow<'a, str>);
converts!(['a, T: Clone] &'a [T] => Cow<'a, [T]>, ['a, T: Clone, const N: usize] &'a [T; N] => Cow<'a, [T]>);
converts!(['a, T: Clone] Vec<T> => Cow<'a, [T]>, ['a, T: Clone] &'a Vec<T> => Cow<'a, [T]>);

impl<T: Clone> FromIterator<T> for Cow<'_, [T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self { Cow::Owned(Vec::from_iter(iter)) }
}

macro_rules! appends {
    ($($Right:ty),*) => {$(
        impl<'a> Add<$Right> for Cow<'a, str> { type Output = Self; fn add(self, other: $Right) -> Self { self } }
        impl<'a> AddAssign<$Right> for Cow<'a, str> { fn add_assign(&mut self, other: $Right) {} }
    )*};
}
appends!(&'a str, Cow<'a, str>);
