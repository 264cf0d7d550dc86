//! Each macro calls `$body!` once per type, in a module of its own, so that only the wanted type's copy is expanded.
//! An integer's `$body!` gets the type, its unsigned and signed forms and its width in bits, then `$extra`.

#[cfg(target_pointer_width = "16")]
macro_rules! pointer_sized { ($body:ident $T:ident $($extra:tt)*) => { $body!($T usize isize 16 $($extra)*); }; }
#[cfg(target_pointer_width = "32")]
macro_rules! pointer_sized { ($body:ident $T:ident $($extra:tt)*) => { $body!($T usize isize 32 $($extra)*); }; }
#[cfg(target_pointer_width = "64")]
macro_rules! pointer_sized { ($body:ident $T:ident $($extra:tt)*) => { $body!($T usize isize 64 $($extra)*); }; }

macro_rules! each_unsigned {
    ($body:ident $($extra:tt)*) => {
        mod of_u8 { $body!(u8 u8 i8 8 $($extra)*); }
        mod of_u16 { $body!(u16 u16 i16 16 $($extra)*); }
        mod of_u32 { $body!(u32 u32 i32 32 $($extra)*); }
        mod of_u64 { $body!(u64 u64 i64 64 $($extra)*); }
        mod of_u128 { $body!(u128 u128 i128 128 $($extra)*); }
        mod of_usize { crate::per_type::pointer_sized!($body usize $($extra)*); }
    };
}

macro_rules! each_signed {
    ($body:ident $($extra:tt)*) => {
        mod of_i8 { $body!(i8 u8 i8 8 $($extra)*); }
        mod of_i16 { $body!(i16 u16 i16 16 $($extra)*); }
        mod of_i32 { $body!(i32 u32 i32 32 $($extra)*); }
        mod of_i64 { $body!(i64 u64 i64 64 $($extra)*); }
        mod of_i128 { $body!(i128 u128 i128 128 $($extra)*); }
        mod of_isize { crate::per_type::pointer_sized!($body isize $($extra)*); }
    };
}

macro_rules! each_integer {
    ($($call:tt)*) => {
        crate::per_type::each_unsigned!($($call)*);
        crate::per_type::each_signed!($($call)*);
    };
}

/// Passes the integer types of the same width, like `each_integer`.
macro_rules! each_float {
    ($body:ident $($extra:tt)*) => {
        mod of_f32 { $body!(f32 u32 i32 32 $($extra)*); }
        mod of_f64 { $body!(f64 u64 i64 64 $($extra)*); }
    };
}

macro_rules! each_number {
    ($($call:tt)*) => {
        crate::per_type::each_integer!($($call)*);
        crate::per_type::each_float!($($call)*);
    };
}

macro_rules! each_scalar {
    ($body:ident $($extra:tt)*) => {
        crate::per_type::each_number!($body $($extra)*);
        mod of_bool { $body!(bool u8 i8 8 $($extra)*); }
        mod of_char { $body!(char u32 i32 32 $($extra)*); }
    };
}

/// Passes each element's type parameter and index.
macro_rules! each_tuple {
    ($body:ident) => {
        mod of_1 { $body!(A 0); }
        mod of_2 { $body!(A 0 B 1); }
        mod of_3 { $body!(A 0 B 1 C 2); }
        mod of_4 { $body!(A 0 B 1 C 2 D 3); }
        mod of_5 { $body!(A 0 B 1 C 2 D 3 E 4); }
        mod of_6 { $body!(A 0 B 1 C 2 D 3 E 4 F 5); }
        mod of_7 { $body!(A 0 B 1 C 2 D 3 E 4 F 5 G 6); }
        mod of_8 { $body!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7); }
        mod of_9 { $body!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8); }
        mod of_10 { $body!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9); }
        mod of_11 { $body!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10); }
        mod of_12 { $body!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11); }
    };
}

pub(crate) use {each_float, each_integer, each_number, each_scalar, each_signed, each_tuple, each_unsigned, pointer_sized};
