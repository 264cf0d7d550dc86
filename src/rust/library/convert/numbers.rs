/// Conversions to `$T`: `From` for the lossless sources, `TryFrom` for the rest.
macro_rules! conversions {
    ($T:ident: $($Lossless:ident)*; $($Lossy:ident)*) => {
        $(impl From<$Lossless> for $T { fn from(value: $Lossless) -> $T { value as $T } })*
        $(impl TryFrom<$Lossy> for $T {
            type Error = crate::num::TryFromIntError;
            fn try_from(value: $Lossy) -> Result<$T, Self::Error> {
                let converted = value as $T;
                let fits = converted as $Lossy == value && (converted < 0) == (value < 0);
                if fits { Ok(converted) } else { Err(crate::num::TryFromIntError(())) }
            }
        })*
    };
}

mod to_u8 { conversions!(u8: bool; u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize); }
mod to_u16 { conversions!(u16: bool u8; u32 u64 u128 usize i8 i16 i32 i64 i128 isize); }
mod to_u32 { conversions!(u32: bool char u8 u16; u64 u128 usize i8 i16 i32 i64 i128 isize); }
mod to_u64 { conversions!(u64: bool char u8 u16 u32; u128 usize i8 i16 i32 i64 i128 isize); }
mod to_u128 { conversions!(u128: bool char u8 u16 u32 u64; usize i8 i16 i32 i64 i128 isize); }
mod to_usize { conversions!(usize: bool u8 u16; u32 u64 u128 i8 i16 i32 i64 i128 isize); }
mod to_i8 { conversions!(i8: bool; u8 u16 u32 u64 u128 usize i16 i32 i64 i128 isize); }
mod to_i16 { conversions!(i16: bool u8 i8; u16 u32 u64 u128 usize i32 i64 i128 isize); }
mod to_i32 { conversions!(i32: bool u8 u16 i8 i16; u32 u64 u128 usize i64 i128 isize); }
mod to_i64 { conversions!(i64: bool u8 u16 u32 i8 i16 i32; u64 u128 usize i128 isize); }
mod to_i128 { conversions!(i128: bool u8 u16 u32 u64 i8 i16 i32 i64; u128 usize isize); }
mod to_isize { conversions!(isize: bool u8 i8 i16; u16 u32 u64 u128 usize i32 i64 i128); }
mod to_char { conversions!(char: u8;); }

mod to_f32 {
    conversions!(f32: u8 u16 i8 i16;);
    impl From<bool> for f32 { fn from(value: bool) -> f32 { value as u8 as f32 } }
}

mod to_f64 {
    conversions!(f64: u8 u16 u32 i8 i16 i32 f32;);
    impl From<bool> for f64 { fn from(value: bool) -> f64 { value as u8 as f64 } }
}

mod to_bool {
    macro_rules! from_integer {
        ($T:ident $($rest:tt)*) => {
            impl TryFrom<$T> for bool {
                type Error = crate::num::TryFromIntError;
                fn try_from(value: $T) -> Result<bool, Self::Error> {
                    if value >> 1 == 0 { Ok(value == 1) } else { Err(crate::num::TryFromIntError(())) }
                }
            }
        };
    }
    crate::per_type::each_integer!(from_integer);
}
