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

mod between_widths {
    use crate::num::{NonZero, TryFromIntError};

    /// Conversions to `NonZero<$T>`: `From` for the lossless sources, `TryFrom` for the rest.
    macro_rules! conversions {
        ($T:ident: $($Lossless:ident)*; $($Lossy:ident)*) => {
            $(impl From<NonZero<$Lossless>> for NonZero<$T> {
                fn from(value: NonZero<$Lossless>) -> Self { NonZero(value.0 as $T) }
            })*
            $(impl TryFrom<NonZero<$Lossy>> for NonZero<$T> {
                type Error = TryFromIntError;
                fn try_from(value: NonZero<$Lossy>) -> Result<Self, TryFromIntError> {
                    Ok(NonZero($T::try_from(value.0)?))
                }
            })*
        };
    }
    conversions!(u8:; u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    conversions!(u16: u8; u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    conversions!(u32: u8 u16; u64 u128 usize i8 i16 i32 i64 i128 isize);
    conversions!(u64: u8 u16 u32; u128 usize i8 i16 i32 i64 i128 isize);
    conversions!(u128: u8 u16 u32 u64; usize i8 i16 i32 i64 i128 isize);
    conversions!(usize: u8 u16; u32 u64 u128 i8 i16 i32 i64 i128 isize);
    conversions!(i8:; u8 u16 u32 u64 u128 usize i16 i32 i64 i128 isize);
    conversions!(i16: u8 i8; u16 u32 u64 u128 usize i32 i64 i128 isize);
    conversions!(i32: u8 u16 i8 i16; u32 u64 u128 usize i64 i128 isize);
    conversions!(i64: u8 u16 u32 i8 i16 i32; u64 u128 usize i128 isize);
    conversions!(i128: u8 u16 u32 u64 i8 i16 i32 i64; u128 usize isize);
    conversions!(isize: u8 i8 i16; u16 u32 u64 u128 usize i32 i64 i128);
}
