use super::{Hash, Hasher};
use crate::intrinsics::runtime_only;
use crate::marker::{FnPtr, PhantomData, PhantomPinned};
use crate::mem::Discriminant;
use crate::ops::Deref;
use crate::per_type::each_tuple;
use crate::pin::Pin;
use crate::ptr::NonNull;

/// Hashes through the named method of the hasher.
macro_rules! writes {
    ([$($generics:tt)*] $Type:ty, $write:ident) => {
        impl<$($generics)*> Hash for $Type { fn hash<H: Hasher>(&self, state: &mut H) { state.$write(runtime_only()) } }
    };
    ($($Type:ty, $write:ident;)*) => { $(writes!([] $Type, $write);)* };
}
writes!(u8, write_u8; u16, write_u16; u32, write_u32; u64, write_u64; u128, write_u128; usize, write_usize;);
writes!(i8, write_i8; i16, write_i16; i32, write_i32; i64, write_i64; i128, write_i128; isize, write_isize;);
writes!(bool, write_u8; char, write_u32; str, write; String, write;);
writes!([T: ?Sized] *const T, write_usize);
writes!([T: ?Sized] *mut T, write_usize);
writes!([T: ?Sized] NonNull<T>, write_usize);
writes!([F: FnPtr] F, write_usize);
writes!([T] Discriminant<T>, write_isize);

macro_rules! hashes_inner {
    ([$($generics:tt)*] $Type:ty $(, $Inner:ty)?) => {
        impl<$($generics)*> Hash for $Type $(where $Inner: Hash)? {
            fn hash<H: Hasher>(&self, state: &mut H) { $(<$Inner as Hash>::hash(runtime_only(), state))? }
        }
    };
}
hashes_inner!([] ());
hashes_inner!([] !);
hashes_inner!([] PhantomPinned);
hashes_inner!([T: ?Sized] PhantomData<T>);
hashes_inner!([T: ?Sized] &T, T);
hashes_inner!([T: ?Sized] &mut T, T);
hashes_inner!([T] [T], T);
hashes_inner!([T, const N: usize] [T; N], T);
hashes_inner!([T] Vec<T>, T);
hashes_inner!([P: Deref] Pin<P>, P::Target);

macro_rules! tuple {
    ($($T:ident $index:tt)*) => {
        use crate::hash::{Hash, Hasher};

        impl<$($T: Hash),*> Hash for ($($T,)*) {
            fn hash<S: Hasher>(&self, state: &mut S) { $($T::hash(&self.$index, state);)* }
        }
    };
}
each_tuple!(tuple);
