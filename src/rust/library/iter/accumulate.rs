use crate::intrinsics::runtime_only;
use crate::num::{Saturating, Wrapping};
use crate::time::Duration;

pub trait Sum<A = Self>: Sized { fn sum<I: Iterator<Item = A>>(iter: I) -> Self; }
pub trait Product<A = Self>: Sized { fn product<I: Iterator<Item = A>>(iter: I) -> Self; }

fn total<I: Iterator, T>(mut iter: I) -> T { iter.next(); runtime_only() }

macro_rules! totals {
    ($Trait:ident $method:ident $T:ty) => {
        impl $Trait for $T { fn $method<I: Iterator<Item = $T>>(iter: I) -> $T { total(iter) } }

        impl<'a> $Trait<&'a $T> for $T {
            fn $method<I: Iterator<Item = &'a $T>>(iter: I) -> $T { total(iter) }
        }
    };
    ($($T:ty),*) => { $(totals!(Sum sum $T); totals!(Product product $T);)* };
}
totals!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64);
totals!(Sum sum Duration);

macro_rules! wrapped { ($Wrapper:ident: $($T:ty)*) => { totals!($($Wrapper<$T>),*); }; }
wrapped!(Wrapping: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
wrapped!(Saturating: u8 u16 u32 u64 u128 usize);

macro_rules! fallible {
    ($Trait:ident $method:ident) => {
        impl<T: $Trait<U>, U> $Trait<Option<U>> for Option<T> {
            fn $method<I: Iterator<Item = Option<U>>>(iter: I) -> Self { Some(T::$method(iter.map_while(|item| item))) }
        }

        impl<T: $Trait<U>, U, E> $Trait<Result<U, E>> for Result<T, E> {
            fn $method<I: Iterator<Item = Result<U, E>>>(iter: I) -> Self { Ok(T::$method(iter.map_while(Result::ok))) }
        }
    };
}
fallible!(Sum sum);
fallible!(Product product);
