//! What `Box`, `Rc` and `Arc` have in common.

macro_rules! owning_pointer {
    ($P:ident) => {
        use crate::borrow::Cow;
        use crate::hash::{Hash, Hasher};
        use crate::intrinsics::runtime_only;
        use crate::mem::MaybeUninit;
        use crate::ops::Deref;
        use crate::pin::Pin;
        use crate::stand_in::{converts, views};

        impl<T> $P<T> {
            pub fn pin(x: T) -> Pin<Self> { runtime_only() }
            pub fn new_uninit() -> $P<MaybeUninit<T>> { runtime_only() }
            pub fn new_zeroed() -> $P<MaybeUninit<T>> { runtime_only() }
        }

        impl<T> $P<[T]> {
            pub fn new_uninit_slice(len: usize) -> $P<[MaybeUninit<T>]> { runtime_only() }
            pub fn new_zeroed_slice(len: usize) -> $P<[MaybeUninit<T>]> { runtime_only() }
        }

        impl<T> $P<MaybeUninit<T>> { pub unsafe fn assume_init(self) -> $P<T> { runtime_only() } }
        impl<T> $P<[MaybeUninit<T>]> { pub unsafe fn assume_init(self) -> $P<[T]> { runtime_only() } }

        impl<T: ?Sized> Deref for $P<T> { type Target = T; fn deref(&self) -> &T { runtime_only() } }
        impl<T: ?Sized> Unpin for $P<T> {}
        impl<T: Default> Default for $P<T> { fn default() -> Self { $P::new(T::default()) } }
        impl<T> Default for $P<[T]> { fn default() -> Self { runtime_only() } }
        impl Default for $P<str> { fn default() -> Self { runtime_only() } }

        impl<T: ?Sized> Default for Pin<$P<T>> where $P<T>: Default {
            fn default() -> Self { <$P<T>>::default(); runtime_only() }
        }

        impl<T: ?Sized + PartialEq> PartialEq for $P<T> {
            fn eq(&self, other: &Self) -> bool { T::eq(&**self, &**other) }
        }

        impl<T: ?Sized + Hash> Hash for $P<T> { fn hash<H: Hasher>(&self, state: &mut H) { T::hash(&**self, state) } }

        impl<T> FromIterator<T> for $P<[T]> {
            fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self { crate::iter::consume(iter); runtime_only() }
        }

        crate::slice::compare::ordered_elements!([T: ?Sized] $P<T>);
        crate::fmt::formats_as_inner!([T: ?Sized] $P<T>: Debug Display);
        crate::fmt::opaque_formats!([T: ?Sized] $P<T>: Pointer);
        views!([T: ?Sized] $P<T> => T: AsRef Borrow);
        converts!([T] T => $P<T>, [T] Vec<T> => $P<[T]>, [T, const N: usize] [T; N] => $P<[T]>);
        converts!(clone T; [T: Clone] &[T] => $P<[T]>, [T: Clone] &mut [T] => $P<[T]>);
        converts!([] &str => $P<str>, [] &mut str => $P<str>, [] String => $P<str>, [] $P<str> => $P<[u8]>);
    };
}
pub(crate) use owning_pointer;
