macro_rules! shared {
    ($T:ident) => {
        use crate::num::{IntErrorKind, NonZero, ParseIntError, TryFromIntError};
        use crate::ops;

        impl From<NonZero<$T>> for $T { fn from(nonzero: NonZero<$T>) -> $T { nonzero.0 } }

        impl TryFrom<$T> for NonZero<$T> {
            type Error = TryFromIntError;
            fn try_from(value: $T) -> Result<Self, TryFromIntError> { Self::new(value).ok_or(TryFromIntError(())) }
        }

        impl crate::str::FromStr for NonZero<$T> {
            type Err = ParseIntError;
            fn from_str(src: &str) -> Result<Self, ParseIntError> {
                Self::new($T::from_str_radix(src, 10)?).ok_or(ParseIntError { kind: IntErrorKind::Zero })
            }
        }

        impl ops::BitOr for NonZero<$T> { type Output = Self; fn bitor(self, rhs: Self) -> Self { self | rhs.0 } }

        impl ops::BitOr<$T> for NonZero<$T> {
            type Output = Self;
            fn bitor(self, rhs: $T) -> Self { NonZero(self.0 | rhs) }
        }

        impl ops::BitOrAssign for NonZero<$T> { fn bitor_assign(&mut self, rhs: Self) { self.0 |= rhs.0 } }
        impl ops::BitOrAssign<$T> for NonZero<$T> { fn bitor_assign(&mut self, rhs: $T) { self.0 |= rhs } }

        impl ops::BitOr<NonZero<$T>> for $T {
            type Output = NonZero<$T>;
            fn bitor(self, rhs: NonZero<$T>) -> NonZero<$T> { NonZero(self | rhs.0) }
        }
    };
}

macro_rules! unsigned {
    ($T:ident $($rest:tt)*) => {
        shared!($T);
        impl ops::Div<NonZero<$T>> for $T { type Output = $T; fn div(self, rhs: NonZero<$T>) -> $T { self / rhs.0 } }
        impl ops::Rem<NonZero<$T>> for $T { type Output = $T; fn rem(self, rhs: NonZero<$T>) -> $T { self % rhs.0 } }
        impl ops::DivAssign<NonZero<$T>> for $T { fn div_assign(&mut self, rhs: NonZero<$T>) { *self /= rhs.0 } }
        impl ops::RemAssign<NonZero<$T>> for $T { fn rem_assign(&mut self, rhs: NonZero<$T>) { *self %= rhs.0 } }
    };
}

macro_rules! signed {
    ($T:ident $($rest:tt)*) => {
        shared!($T);
        impl ops::Neg for NonZero<$T> { type Output = Self; fn neg(self) -> Self { NonZero(-self.0) } }
    };
}

crate::per_type::each_unsigned!(unsigned);
crate::per_type::each_signed!(signed);

mod widening {
    use crate::num::NonZero;

    macro_rules! widen {
        ($($Source:ident: $($T:ident)*;)*) => {$($(

            impl From<NonZero<$Source>> for NonZero<$T> {
                fn from(small: NonZero<$Source>) -> Self { NonZero(small.0 as $T) }
            }
        )*)*};
    }

    widen! {
        u8: u16 u32 u64 u128 usize i16 i32 i64 i128 isize;
        u16: u32 u64 u128 usize i32 i64 i128;
        u32: u64 u128 i64 i128;
        u64: u128 i128;
        i8: i16 i32 i64 i128 isize;
        i16: i32 i64 i128 isize;
        i32: i64 i128;
        i64: i128;
    }
}
