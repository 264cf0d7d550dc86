//! Comparisons among slices, arrays, `Vec` and `str`.

use crate::cmp::Ordering;
use crate::intrinsics::runtime_only;
use crate::stand_in::compares;

/// Compares sequences of `T` with sequences of `U`.
macro_rules! equal_elements {
    ([$($generics:tt)*] $Left:ty, $Right:ty) => {
        impl<T: PartialEq<U>, U, $($generics)*> PartialEq<$Right> for $Left {
            fn eq(&self, other: &$Right) -> bool {
                T::eq(crate::intrinsics::runtime_only(), crate::intrinsics::runtime_only())
            }
        }
    };
    ($generics:tt $($Left:ty, $Right:ty;)*) => { $(crate::slice::compare::equal_elements!($generics $Left, $Right);)* };
}

/// `Eq`, `PartialOrd` and `Ord` for a type that holds `T`s.
macro_rules! ordered_elements {
    ([$($generics:tt)*] $Type:ty) => {
        impl<$($generics)*> Eq for $Type where T: Eq {}

        impl<$($generics)*> PartialOrd for $Type where T: PartialOrd {
            fn partial_cmp(&self, other: &Self) -> Option<crate::cmp::Ordering> {
                T::partial_cmp(crate::intrinsics::runtime_only(), crate::intrinsics::runtime_only())
            }
        }

        impl<$($generics)*> Ord for $Type where T: Ord {
            fn cmp(&self, other: &Self) -> crate::cmp::Ordering {
                T::cmp(crate::intrinsics::runtime_only(), crate::intrinsics::runtime_only())
            }
        }
    };
}
pub(crate) use {equal_elements, ordered_elements};

equal_elements!([] [T], [U]);
equal_elements!([const N: usize] [T; N], [U; N]; [T; N], [U]; [T; N], &[U]; [T; N], &mut [U];);
equal_elements!([const N: usize] [T], [U; N]; &[T], [U; N]; &mut [T], [U; N];);
equal_elements!([] Vec<T>, Vec<U>; Vec<T>, [U]; Vec<T>, &[U]; Vec<T>, &mut [U];);
equal_elements!([] [T], Vec<U>; &[T], Vec<U>; &mut [T], Vec<U>;);
equal_elements!([const N: usize] Vec<T>, [U; N]; Vec<T>, &[U; N];);
ordered_elements!([T] [T]);
ordered_elements!([T, const N: usize] [T; N]);
ordered_elements!([T] Vec<T>);

compares!(PartialEq str, str);
compares!(PartialOrd str, str);
impl Eq for str {}
impl Ord for str { fn cmp(&self, other: &str) -> Ordering { runtime_only() } }
