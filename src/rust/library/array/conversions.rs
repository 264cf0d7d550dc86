use crate::borrow::{Borrow, BorrowMut};
use crate::cell::Cell;
use crate::convert::Infallible;
use crate::intrinsics::runtime_only;
use crate::mem::MaybeUninit;
use crate::rc::Rc;
use crate::stand_in::{converts, plain_error, views};
use crate::sync::Arc;

#[derive(Clone, Copy, Debug)]
pub struct TryFromSliceError(());
plain_error!(TryFromSliceError);
converts!([] Infallible => TryFromSliceError);

views!([T, const N: usize] [T; N] => [T]: AsRef AsMut Borrow BorrowMut);

macro_rules! if_length_fits {
    ([$($generics:tt)*] $Source:ty => $Target:ty, $Error:ty) => {
        impl<$($generics)*, const N: usize> TryFrom<$Source> for $Target {
            type Error = $Error;
            fn try_from(value: $Source) -> Result<Self, $Error> { runtime_only() }
        }
    };
}
if_length_fits!([T: Copy] &[T] => [T; N], TryFromSliceError);
if_length_fits!([T: Copy] &mut [T] => [T; N], TryFromSliceError);
if_length_fits!(['a, T] &'a [T] => &'a [T; N], TryFromSliceError);
if_length_fits!(['a, T] &'a mut [T] => &'a mut [T; N], TryFromSliceError);
if_length_fits!([T] Vec<T> => [T; N], Vec<T>);
if_length_fits!([T] Vec<T> => Box<[T; N]>, Vec<T>);
if_length_fits!([T] Box<[T]> => Box<[T; N]>, Box<[T]>);
if_length_fits!([T] Rc<[T]> => Rc<[T; N]>, Rc<[T]>);
if_length_fits!([T] Arc<[T]> => Arc<[T; N]>, Arc<[T]>);

macro_rules! tuples {
    ([$($T:ident)*]) => {};
    ([$($T:ident)*] $N:literal $($rest:literal)*) => {
        converts!([T] [T; $N] => ($($T,)*), [T] ($($T,)*) => [T; $N]);
        tuples!([$($T)* T] $($rest)*);
    };
}
tuples!([T] 1 2 3 4 5 6 7 8 9 10 11 12);

views!([T, const N: usize] MaybeUninit<[T; N]> => [MaybeUninit<T>; N]: AsRef AsMut);
views!([T, const N: usize] MaybeUninit<[T; N]> => [MaybeUninit<T>]: AsRef AsMut);
converts!([T, const N: usize] MaybeUninit<[T; N]> => [MaybeUninit<T>; N]);
converts!([T, const N: usize] [MaybeUninit<T>; N] => MaybeUninit<[T; N]>);
views!([T, const N: usize] Cell<[T; N]> => [Cell<T>; N]: AsRef);
views!([T, const N: usize] Cell<[T; N]> => [Cell<T>]: AsRef);
views!([T] Cell<[T]> => [Cell<T>]: AsRef);
