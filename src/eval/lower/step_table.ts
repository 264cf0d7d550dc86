// Written by `deno task library steps`.

/** A name, then groups: the steps of a call (`+` for a lower bound), those of a loop turn, and the owners. */
export const STEP_TABLE = `
abs 2 1 i8 i16 i32 i64 i128 isize f32 f64 | 6 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
abs_diff 2 1 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 6 1 u8 | 9 1 Duration
add 1 0 *mutT | 1 1 *constT | 2 1 NonNull<T>
align 4 1 Layout
align_of 1 1 intrinsics
align_of_val 2 1 mem
align_to 22 1 Layout
array 6+ 1 Layout
as_array 3 1 *const[T] | 3 3 [T]
as_array_of_cells 1 1 Cell<[T;N]>
as_bytes 1 1 str
as_bytes_mut 1 1 str
as_chunks 32 1 [T]
as_chunks_mut 32 1 [T]
as_chunks_unchecked 13 1 [T]
as_chunks_unchecked_mut 13 1 [T]
as_flattened 13 1 [[T;N]]
as_flattened_mut 13 1 [[T;N]]
as_micros 2 1 Duration
as_millis 2 1 Duration
as_mut 1 1 Option<T> Result<T,E> | 10 1 *mutT | 2 1 NonNull<T>
as_mut_array 3 1 *mut[T] | 3 3 [T]
as_mut_ptr 1 1 str [T] MaybeUninit<T>
as_mut_ptr_range 5 1 [T]
as_mut_slice 1 1 [T;N] | 14 1 Option<T>
as_mut_unchecked 1 1 *mutT
as_nanos 2 1 Duration
as_ptr 1 1 str [T] MaybeUninit<T> NonNull<T> | 2 1 Cell<T> CStr
as_ptr_range 5 1 [T]
as_rchunks 38 1 [T]
as_rchunks_mut 38 1 [T]
as_ref 1 1 Option<T> Result<T,E> | 10 1 *mutT | 3 1 NonNull<T> | 8 1 *constT
as_ref_unchecked 1 1 *constT *mutT
as_secs 1 1 Duration
as_secs_f32 2 1 Duration
as_secs_f64 2 1 Duration
as_slice 1 1 [T;N] | 14 1 Option<T>
as_slice_of_cells 1 1 Cell<[T]>
assert_unchecked 3 1 hint
assume_init 5 1 MaybeUninit<T>
assume_init_mut 1 1 [MaybeUninit<T>] | 3 1 MaybeUninit<T>
assume_init_read 5 1 MaybeUninit<T>
assume_init_ref 1 1 [MaybeUninit<T>] | 3 1 MaybeUninit<T>
black_box 2 1 hint
byte_add 6 1 *constT *mutT | 8 1 NonNull<T>
byte_offset 10 1 NonNull<T> | 8 1 *constT *mutT
byte_offset_from 10 1 NonNull<T> | 6 1 *constT | 7 1 *mutT
byte_offset_from_unsigned 12 1 NonNull<T> | 8 1 *constT | 9 1 *mutT
byte_sub 6 1 *constT *mutT | 8 1 NonNull<T>
cast 1 0 *mutT | 1 1 *constT | 2 1 NonNull<T>
cast_const 1 1 *mutT
cast_mut 1 1 *constT
cast_signed 1 1 u8 u16 u32 u64 u128 usize | 5 1 NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize>
cast_unsigned 1 1 i8 i16 i32 i64 i128 isize | 5 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
ceil 3 1 f32 f64
ceil_char_boundary 9 1 str
checked_abs 2 4 i8 i16 i32 i64 i128 isize | 6 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
checked_add 2 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize | 5 1 NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize> | 7 1 Duration
checked_add_signed 4 1 u8 u16 u32 u64 u128 usize
checked_add_unsigned 4 1 i8 i16 i32 i64 i128 isize
checked_div 2 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 5 1 Duration
checked_div_euclid 3 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
checked_ilog 1+ 0 i8 i16 i32 i64 i128 isize | 2 0 u8 u16 u32 u64 usize | 2+ 0 u128
checked_ilog10 2 12 usize | 2 5 i8 | 2 6 i16 i32 i64 isize | 2 7 u8 i128 | 2 8 u16 u32 u64 | 2 9 u128
checked_ilog2 1 1 i8 i16 i32 i64 i128 isize | 2 4 u8 u16 u32 u64 u128 usize
checked_isqrt 1 10 i32 | 1 11 i64 isize | 1 12 i128 | 1 8 i8 | 1 9 i16
checked_mul 3 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 7 1 NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize> NonZero<i8> | 8 1 NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize> | 9 1 Duration
checked_neg 4 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 8 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
checked_next_multiple_of 3 2 u8 u16 u32 u64 u128 usize
checked_next_power_of_two 4 1 u8 u16 u32 u64 u128 usize | 8 1 NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize>
checked_pow 0 3 u16 i16 | 1 3 u8 u32 u64 u128 usize i8 i32 i64 i128 isize | 2+ 1 NonZero<u16> NonZero<i16> | 3 1 NonZero<i32> | 4 1 NonZero<u8> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize> NonZero<i8> | 5 1 NonZero<i64> NonZero<i128> NonZero<isize>
checked_rem 2 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
checked_rem_euclid 3 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
checked_shl 1 3 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
checked_shr 1 3 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
checked_signed_diff 2 1 u8 u16 u32 u64 u128 usize
checked_sub 1 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize | 8 1 Duration
checked_sub_signed 3 1 u8 u16 u32 u64 u128 usize
checked_sub_unsigned 4 1 i8 i16 i32 i64 i128 isize
clamp 1 1 f32 f64
classify 2 1 f32 f64
cold_path 2 1 hint
copied 1 1 Option<&T> Option<&mutT> Result<&T,E> Result<&mutT,E>
copy 4 1 ptr
copy_from 5 1 *mutT | 7 1 NonNull<T>
copy_from_nonoverlapping 4 1 *mutT | 6 1 NonNull<T>
copy_from_slice 13 1 [T]
copy_nonoverlapping 3 1 ptr
copy_to 5 1 *constT *mutT | 7 1 NonNull<T>
copy_to_nonoverlapping 4 1 *constT *mutT | 6 1 NonNull<T>
copysign 2 1 f32 f64
count_bytes 3 1 CStr
count_divisions 1+ 0 of_u128 of_i128 | 1+ 1 of_u8 of_u16 of_u32 of_u64 of_usize of_i8 of_i16 of_i32 of_i64 of_isize
count_ones 2 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize | 6 1 NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize> | 7 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
count_zeros 3 1 u8 u16 u32 u64 u128 usize | 4 1 i8 i16 i32 i64 i128 isize
dangling 4 1 NonNull<T> | 7 1 ptr
dangling_mut 6 1 ptr
dangling_ptr 3 1 Layout
descend_to_root 1+ 0 of_u8 of_u16 of_u32 of_u64 of_u128 of_usize of_i8 of_i16 of_i32 of_i64 of_i128 of_isize
div_ceil 1 1 u8 u16 u32 u64 u128 usize | 6 1 NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize>
div_duration_f32 3 1 Duration
div_duration_f64 3 1 Duration
div_euclid 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
each_mut 8 1 [T;N]
each_ref 9 1 [T;N]
element_pointers 1+ 0 array
encode_utf16 9 1 char
encode_utf8 15 1 char
end 1 1 RangeInclusive<Idx>
eq_ignore_ascii_case 11 1 str | 5 1 u8 char | 8 6 [u8]
expect 1 1 Option<T>
extend 18 1 Layout
extend_packed 7 1 Layout
first 1 1 [T]
first_chunk 6 1 [T]
first_chunk_mut 6 1 [T]
first_mut 1 1 [T]
first_nul 1+ 1 ffi
flatten 1 1 Option<Option<T>> Result<Result<T,E>,E>
flip_case 1+ 6 slice
floor 3 1 f32 f64
floor_char_boundary 7 1 str
for_value 16 1 Layout
forget 3 1 intrinsics
fract 4 1 f32 f64
from_be 3 1 u8 u16 u32 u64 u128 usize | 4 1 i8 i16 i32 i64 i128 isize
from_be_bytes 5 1 u8 u16 u32 u64 u128 usize | 6 1 i8 i16 i32 i64 i128 isize | 7 1 f32 f64
from_bits 1 1 f32 f64
from_bytes_until_nul 15 1 CStr
from_bytes_with_nul 15 1 CStr
from_bytes_with_nul_unchecked 9 1 CStr
from_digit 2 1 char char
from_hours 2 1 Duration
from_le 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
from_le_bytes 3 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 5 1 f32 f64
from_micros 2 1 Duration
from_millis 2 1 Duration
from_mins 2 1 Duration
from_mut 1 1 NonNull<T> Cell<T> UnsafeCell<T> ptr | 2 1 array | 3 1 slice
from_nanos 2 1 Duration
from_nanos_u128 3 1 Duration
from_ne_bytes 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 3 1 f32 f64
from_ptr 19 1 CStr
from_raw_parts 5 1 slice
from_raw_parts_mut 5 1 slice
from_ref 1 1 NonNull<T> ptr | 2 1 array | 3 1 slice
from_secs 1 1 Duration
from_size_align 14 1 Layout
from_size_align_unchecked 15 1 Layout
from_str_radix 12 1 u64 u128 usize i128 | 13 1 u8 i8 | 14 1 u16 u32 i32 i64 isize | 15 1 i16
from_u32 4 1 char char
from_u32_unchecked 4 1 char char
from_utf8 6 1 str | 7 1 str
from_utf8_mut 6 1 str | 7 1 str
from_utf8_unchecked 1 1 str | 2 1 str
from_utf8_unchecked_mut 1 1 str | 2 1 str
get 1 1 NonZero<T> UnsafeCell<T> | 2 1 Cell<T>
get_mut 1 1 UnsafeCell<T> | 2 1 Cell<T>
identity 1 1 convert
ilog 3 0 u8 u16 u32 u64 usize | 3 1 i8 i16 i32 i64 isize | 3+ 17 u128 | 4 17 i128
ilog10 10 1 u8 i128 | 11 1 u16 u32 u64 | 12 1 u128 NonZero<usize> | 15 1 usize | 7 1 NonZero<u8> | 8 1 i8 NonZero<u16> NonZero<u32> NonZero<u64> | 9 1 i16 i32 i64 isize NonZero<u128>
ilog2 3 1 i8 i16 i32 i64 i128 isize | 4 1 NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize> | 7 1 u8 u16 u32 u64 u128 usize
into_inner 1 1 UnsafeCell<T> | 2 1 Cell<T> | 4 1 ManuallyDrop<T>
is_ascii 1 1 u8 char | 7 2 [u8] | 9 1 str
is_ascii_alphabetic 1 1 u8 char
is_ascii_alphanumeric 1 1 u8 char
is_ascii_control 1 1 u8 char
is_ascii_digit 1 1 u8 char
is_ascii_graphic 1 1 u8 char
is_ascii_hexdigit 1 1 u8 char
is_ascii_lowercase 1 1 u8 char
is_ascii_punctuation 1 1 u8 char
is_ascii_uppercase 1 1 u8 char
is_ascii_whitespace 1 1 u8 char
is_char_boundary 7 1 str
is_digit 4 1 char
is_empty 2 1 CStr | 3 1 [T] *const[T] *mut[T] | 5 1 str NonNull<[T]>
is_eq 2 1 Ordering
is_err 2 1 Result<T,E>
is_finite 3 1 f32 f64
is_ge 2 1 Ordering
is_gt 2 1 Ordering
is_in_runs 1+ 0 char
is_infinite 1 1 f32 f64
is_le 2 1 Ordering
is_lowercase 1+ 1 char
is_lt 2 1 Ordering
is_multiple_of 1 1 u8 u16 u32 u64 u128 usize
is_nan 1 1 f32 f64
is_ne 2 1 Ordering
is_negative 1 1 i8 i16 i32 i64 i128 isize | 3 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
is_none 2 1 Option<T>
is_normal 3 1 f32 f64
is_null 7 1 *constT | 9 1 *mutT
is_ok 1 1 Result<T,E>
is_positive 1 1 i8 i16 i32 i64 i128 isize | 3 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
is_power_of_two 3 1 u8 u16 u32 u64 u128 usize NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize>
is_sign_negative 2 1 f32 f64
is_sign_positive 3 1 f32 f64
is_some 1 1 Option<T>
is_subnormal 3 1 f32 f64
is_uppercase 1+ 1 char
is_whitespace 1+ 1 char
is_zero 1 1 Duration
isqrt 10 1 i8 NonZero<u16> | 11 1 NonZero<u32> | 11 6 i16 | 12 1 NonZero<u64> NonZero<usize> | 12 4 i32 | 13 1 NonZero<u128> | 13 4 i64 isize | 14 3 i128 | 5 1 u8 | 6 6 u16 | 7 4 u32 | 8 4 u64 usize | 9 1 NonZero<u8> | 9 3 u128
last 1 1 [T]
last_chunk 27 1 [T]
last_chunk_mut 27 1 [T]
last_mut 1 1 [T]
leading_ones 3 1 u8 u16 u32 u64 u128 usize | 4 1 i8 i16 i32 i64 i128 isize
leading_zeros 2 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize> NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
len 2 1 [T] *const[T] *mut[T] | 4 1 str NonNull<[T]>
len_utf16 2 1 char
len_utf8 2 1 char
make_ascii_lowercase 3 1 u8 char [u8] | 5 1 str
make_ascii_uppercase 3 1 u8 char [u8] | 5 1 str
max 2 1 f32 f64
max_value 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
midpoint 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 | 5 1 f64 | 6 1 NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize>
min 2 1 f32 f64
min_value 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
mul_add 1 1 f32 f64
needs_drop 1 1 intrinsics
new 1 1 NonZero<T> UnsafeCell<T> Layout RangeInclusive<Idx> | 13 1 NonNull<T> | 2 1 ManuallyDrop<T> Cell<T> Duration | 3 1 MaybeUninit<T>
new_unchecked 2 1 NonZero<T> | 3 1 NonNull<T>
next_down 5 1 f32 f64
next_multiple_of 1 1 u8 u16 u32 u64 u128 usize
next_power_of_two 2 1 u8 u16 u32 u64 u128 usize
next_up 5 1 f32 f64
null 4 1 ptr
null_mut 3 1 ptr
offset 2 1 NonNull<T> | 3 1 *constT *mutT
offset_from 3 1 *constT | 4 1 *mutT | 7 1 NonNull<T>
offset_from_unsigned 5 1 *constT | 6 1 *mutT | 9 1 NonNull<T>
overflowing_abs 3 1 i8 i16 i32 i64 i128 isize | 7 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
overflowing_add 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
overflowing_add_signed 2 1 u8 u16 u32 u64 u128 usize
overflowing_add_unsigned 2 1 i8 i16 i32 i64 i128 isize
overflowing_div 1 1 u8 u16 u32 u64 u128 usize | 2 1 i8 i16 i32 i64 i128 isize
overflowing_div_euclid 1 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize
overflowing_mul 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
overflowing_neg 2 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 6 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
overflowing_pow 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
overflowing_rem 1 1 u8 u16 u32 u64 u128 usize | 2 1 i8 i16 i32 i64 i128 isize
overflowing_rem_euclid 1 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize
overflowing_shl 5 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
overflowing_shr 5 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
overflowing_sub 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
overflowing_sub_signed 2 1 u8 u16 u32 u64 u128 usize
overflowing_sub_unsigned 2 1 i8 i16 i32 i64 i128 isize
pad_to_align 13 1 Layout
parse 1+ 2 num
pow 2 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
raw_get 1 1 UnsafeCell<T>
read 1 1 ptr | 2 1 *constT *mutT | 3 1 NonNull<T>
read_unaligned 12 1 ptr | 13 1 *constT *mutT | 14 1 NonNull<T>
recip 1 1 f32 f64
rem_euclid 1 1 u8 u16 u32 u64 u128 usize | 1 3 i8 i16 i32 i64 i128 isize
repeat 33 1 Layout
repeat_packed 10 1 Layout
replace 1 1 mem | 2 1 Option<T> | 3 1 Cell<T> | 4 1 ptr | 5 1 *mutT | 6 1 NonNull<T>
reverse 1 1 Ordering | 60 3 [T]
reverse_bits 2 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize
rotate_left 28 15 [T] | 7 1 u8 u16 u32 u64 u128 usize | 8 1 i8 i16 i32 i64 i128 isize
rotate_right 28 1 [T] | 7 1 u8 u16 u32 u64 u128 usize | 8 1 i8 i16 i32 i64 i128 isize
round 3 1 f32 f64
round_ties_even 3 1 f32 f64
saturating_abs 2 2 i8 i16 i32 i64 i128 isize | 6 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
saturating_add 2 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 6 1 NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize> | 8 1 Duration
saturating_add_signed 2 1 u8 u16 u32 u64 u128 usize
saturating_add_unsigned 5 1 i8 i16 i32 i64 i128 isize
saturating_div 2 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize
saturating_mul 10 1 Duration | 4 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 9 1 NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize> NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
saturating_neg 2 1 i8 i16 i32 i64 i128 isize | 9 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
saturating_pow 1 1 u16 i16 | 2 1 u8 u32 u64 u128 usize i8 i32 i64 i128 isize | 5 1 NonZero<u16> NonZero<i16> | 6 1 NonZero<u8> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize> NonZero<i8> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
saturating_sub 2 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 9 1 Duration
saturating_sub_signed 3 1 u8 u16 u32 u64 u128 usize
saturating_sub_unsigned 5 1 i8 i16 i32 i64 i128 isize
searched_nul 1+ 4 ffi
sequence_len 1+ 0 str
signum 1 1 i8 i16 i32 i64 i128 isize | 4 1 f32 f64
size 1 1 Layout
size_of 1 1 intrinsics
size_of_val 2 1 mem
slice_from_raw_parts 2 1 ptr | 7 1 NonNull<[T]>
slice_from_raw_parts_mut 2 1 ptr
split_at 20 1 [T] | 28 1 str
split_at_checked 19 1 [T] | 27 1 str
split_at_mut 20 1 [T] | 27 1 str
split_at_mut_checked 19 1 [T] | 27 1 str
split_at_mut_unchecked 16 1 [T]
split_at_unchecked 16 1 [T]
split_first 1 1 [T]
split_first_chunk 23 1 [T]
split_first_chunk_mut 23 1 [T]
split_first_mut 1 1 [T]
split_last 1 1 [T]
split_last_chunk 27 1 [T]
split_last_chunk_mut 27 1 [T]
split_last_mut 1 1 [T]
start 1 1 RangeInclusive<Idx>
strict_abs 2 3 i8 i16 i32 i64 i128 isize
strict_add 2 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
strict_add_signed 3 1 u8 u16 u32 u64 u128 usize
strict_add_unsigned 3 1 i8 i16 i32 i64 i128 isize
strict_div 1 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize
strict_div_euclid 1 1 u8 u16 u32 u64 u128 usize | 4 1 i8 i16 i32 i64 i128 isize
strict_mul 2 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
strict_neg 3 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
strict_pow 1 2 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
strict_rem 1 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize
strict_rem_euclid 1 1 u8 u16 u32 u64 u128 usize | 4 1 i8 i16 i32 i64 i128 isize
strict_shl 6 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
strict_shr 6 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
strict_sub 2 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
strict_sub_signed 3 1 u8 u16 u32 u64 u128 usize
strict_sub_unsigned 3 1 i8 i16 i32 i64 i128 isize
sub 1 1 *constT *mutT | 6 1 NonNull<T>
subsec_micros 2 1 Duration
subsec_millis 2 1 Duration
subsec_nanos 2 1 Duration
swap 14 1 ptr | 15 1 [T] *mutT | 17 1 NonNull<T> | 2 1 mem
swap_bytes 2 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize
swap_nonoverlapping 28 15 ptr
take 2 1 Option<T>
then 1 1 Ordering
to_ascii_lowercase 2 1 u8 char
to_ascii_uppercase 2 1 u8 char
to_be 3 1 u8 u16 u32 u64 u128 usize | 4 1 i8 i16 i32 i64 i128 isize
to_be_bytes 5 1 u8 u16 u32 u64 u128 usize | 6 1 i8 i16 i32 i64 i128 isize | 7 1 f32 f64
to_bits 1 1 f32 f64
to_bytes 10 1 CStr
to_bytes_with_nul 1 1 CStr
to_degrees 1 1 f32 f64
to_digit 2 1 char
to_le 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
to_le_bytes 3 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 5 1 f32 f64
to_ne_bytes 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 3 1 f32 f64
to_radians 1 1 f32 f64
to_str 17 1 CStr
trailing_ones 3 1 u8 u16 u32 u64 u128 usize | 4 1 i8 i16 i32 i64 i128 isize
trailing_zeros 2 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize NonZero<u8> NonZero<u16> NonZero<u32> NonZero<u64> NonZero<u128> NonZero<usize> NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
transmute 0 1 intrinsics
transmute_copy 6 1 mem
transpose 1 1 Option<Result<T,E>> Result<Option<T>,E>
trim_ascii 5 1 [u8] | 8 1 str
trim_ascii_end 2 2 [u8] | 5 1 str
trim_ascii_start 2 2 [u8] | 5 1 str
trunc 3 1 f32 f64
unbounded_shl 1 3 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
unbounded_shr 1 3 u8 u16 u32 u64 usize | 1+ 1 u128 | 4 0 i8 i16 i32 i64 i128 isize
unchecked_add 3 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
unchecked_mul 3 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
unchecked_neg 3 1 i8 i16 i32 i64 i128 isize
unchecked_shl 3 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
unchecked_shr 3 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
unchecked_sub 3 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
uninit 1 1 MaybeUninit<T>
unsigned_abs 3 1 i8 i16 i32 i64 i128 isize | 7 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
unwrap 1 1 Option<T>
unwrap_unchecked 1 1 Option<T>
weigh_checked_digit 1+ 5 num
weigh_long_comparison 1+ 75 slice
weigh_other_byte 1+ 15 slice
with_exposed_provenance 1 1 ptr
with_exposed_provenance_mut 1 1 ptr
without_provenance 1 1 NonNull<T> | 2 1 ptr
without_provenance_mut 1 1 ptr
wrapping_abs 2 2 i8 i16 i32 i64 i128 isize | 6 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
wrapping_add 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 3 1 *constT *mutT
wrapping_add_signed 2 1 u8 u16 u32 u64 u128 usize
wrapping_add_unsigned 2 1 i8 i16 i32 i64 i128 isize
wrapping_byte_add 8 1 *constT *mutT
wrapping_byte_offset 7 1 *constT *mutT
wrapping_byte_sub 10 1 *constT *mutT
wrapping_div 1 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize
wrapping_div_euclid 1 1 u8 u16 u32 u64 u128 usize | 4 1 i8 i16 i32 i64 i128 isize
wrapping_mul 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
wrapping_neg 2 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 6 1 NonZero<i8> NonZero<i16> NonZero<i32> NonZero<i64> NonZero<i128> NonZero<isize>
wrapping_offset 2 1 *constT *mutT
wrapping_pow 2 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
wrapping_rem 1 1 u8 u16 u32 u64 u128 usize | 3 1 i8 i16 i32 i64 i128 isize
wrapping_rem_euclid 1 1 u8 u16 u32 u64 u128 usize | 4 1 i8 i16 i32 i64 i128 isize
wrapping_shl 4 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
wrapping_shr 4 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
wrapping_sub 1 1 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize | 5 1 *constT *mutT
wrapping_sub_signed 2 1 u8 u16 u32 u64 u128 usize
wrapping_sub_unsigned 2 1 i8 i16 i32 i64 i128 isize
write 1 1 ptr | 2 1 *mutT | 3 1 NonNull<T> | 7 1 MaybeUninit<T>
write_bytes 4 1 ptr | 5 1 *mutT | 6 1 NonNull<T>
write_copy_of_slice 15 1 [MaybeUninit<T>]
write_unaligned 5 1 ptr | 6 1 *mutT | 7 1 NonNull<T>
zeroed 15 1 mem | 8 1 MaybeUninit<T>
`;
