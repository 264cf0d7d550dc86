//! Operations that the interpreter carries out itself. `T` is a primitive integer unless said otherwise.

#[intrinsic] pub const fn size_of<T>() -> usize;
#[intrinsic] pub const fn align_of<T>() -> usize;
/// Also for a stand-in, whose alignment may not be std's. The result must not reach the user.
#[intrinsic] pub const fn modelled_align_of<T>() -> usize;
#[intrinsic] pub const unsafe fn size_of_val<T: ?Sized>(value: *const T) -> usize;
#[intrinsic] pub const unsafe fn align_of_val<T: ?Sized>(value: *const T) -> usize;
#[intrinsic] pub const fn needs_drop<T: ?Sized>() -> bool;
#[intrinsic] pub const fn is_inhabited<T>() -> bool;
/// Whether `T` is inhabited and every scalar in it, as far as its layout tells, may be zero.
#[intrinsic] pub const fn is_zero_valid<T>() -> bool;
#[intrinsic] pub const unsafe fn transmute<Src, Dst>(src: Src) -> Dst;
/// `transmute` for generic code: the sizes are compared only when it runs.
#[intrinsic] pub const unsafe fn transmute_unchecked<Src, Dst>(src: Src) -> Dst;
#[intrinsic] pub const fn forget<T>(value: T);
/// The discriminant of an enum, extended; zero for any other type.
#[intrinsic] pub const fn discriminant_value<T>(value: &T) -> i128;
#[intrinsic] pub const fn caller_location() -> &'static crate::panic::Location<'static>;

#[intrinsic] pub const fn panic(message: &str) -> !;
#[intrinsic] pub const unsafe fn unreachable() -> !;
/// Stops with undefined behaviour, for a broken precondition that the library checks itself.
#[intrinsic] pub const unsafe fn undefined_behavior(reason: &str) -> !;
/// The body of an operation that exists only at run time.
#[intrinsic] pub const fn runtime_only<T>() -> T;
/// Counts as one turn of a loop of the calling function. It marks a branch on which std takes more steps.
#[intrinsic] pub const fn weigh();
/// Mentions the drop glue of `T`.
#[intrinsic] pub unsafe fn drop_in_place<T: ?Sized>(value: *mut T);

#[intrinsic] pub const fn wrapping_add<T>(a: T, b: T) -> T;
#[intrinsic] pub const fn wrapping_sub<T>(a: T, b: T) -> T;
#[intrinsic] pub const fn wrapping_mul<T>(a: T, b: T) -> T;
#[intrinsic] pub const fn wrapping_shl<T>(a: T, by: u32) -> T;
#[intrinsic] pub const fn wrapping_shr<T>(a: T, by: u32) -> T;
#[intrinsic] pub const fn add_with_overflow<T>(a: T, b: T) -> (T, bool);
#[intrinsic] pub const fn sub_with_overflow<T>(a: T, b: T) -> (T, bool);
#[intrinsic] pub const fn mul_with_overflow<T>(a: T, b: T) -> (T, bool);
#[intrinsic] pub const fn rotate_left<T>(a: T, by: u32) -> T;
#[intrinsic] pub const fn rotate_right<T>(a: T, by: u32) -> T;
#[intrinsic] pub const fn count_ones<T>(a: T) -> u32;
#[intrinsic] pub const fn leading_zeros<T>(a: T) -> u32;
#[intrinsic] pub const fn trailing_zeros<T>(a: T) -> u32;
#[intrinsic] pub const fn swap_bytes<T>(a: T) -> T;
#[intrinsic] pub const fn reverse_bits<T>(a: T) -> T;

// `F` is `f32` or `f64`.
#[intrinsic] pub const fn float_floor<F>(a: F) -> F;
#[intrinsic] pub const fn float_ceil<F>(a: F) -> F;
#[intrinsic] pub const fn float_trunc<F>(a: F) -> F;
#[intrinsic] pub const fn float_round_ties_even<F>(a: F) -> F;

// `T` is any type from here on. A `*mut T` coerces to the `*const T` that these take.
/// Moves by `count` elements, and must stay within the allocation.
#[intrinsic] pub const unsafe fn offset<T>(pointer: *const T, count: isize) -> *const T;
/// `offset` by an unsigned count.
#[intrinsic] pub const unsafe fn offset_forward<T>(pointer: *const T, count: usize) -> *const T;
#[intrinsic] pub const fn wrapping_offset<T>(pointer: *const T, count: isize) -> *const T;
#[intrinsic] pub const unsafe fn offset_from<T>(pointer: *const T, origin: *const T) -> isize;
#[intrinsic] pub const fn is_null(pointer: *const u8) -> bool;
#[intrinsic] pub const fn slice_len<T>(slice: *const [T]) -> usize;
#[intrinsic] pub const fn slice_from_parts<T>(data: *const T, len: usize) -> *const [T];
/// `address` with the length or vtable of `like`.
#[intrinsic] pub const fn with_metadata_of<T: ?Sized>(address: *const u8, like: *const T) -> *const T;
/// Reads without moving out of the place.
#[intrinsic] pub const unsafe fn read<T>(source: *const T) -> T;
/// Writes without dropping the old value.
#[intrinsic] pub const unsafe fn write<T>(target: *mut T, value: T);
#[intrinsic] pub const unsafe fn copy<T>(source: *const T, target: *mut T, count: usize);
#[intrinsic] pub const unsafe fn copy_nonoverlapping<T>(source: *const T, target: *mut T, count: usize);
#[intrinsic] pub const unsafe fn write_bytes<T>(target: *mut T, byte: u8, count: usize);
