mod operations;

/// The library itself may use any width, whatever the target has.
pub(crate) mod every_width {
    pub use super::{
        of_bool::AtomicBool, of_i8::AtomicI8, of_i16::AtomicI16, of_i32::AtomicI32, of_i64::AtomicI64,
        of_isize::AtomicIsize, of_pointer::AtomicPtr, of_u8::AtomicU8, of_u16::AtomicU16, of_u32::AtomicU32,
        of_u64::AtomicU64, of_usize::AtomicUsize,
    };
}

#[cfg(target_has_atomic_load_store = "8")]
pub use {of_bool::AtomicBool, of_i8::AtomicI8, of_u8::AtomicU8};
#[cfg(target_has_atomic_load_store = "16")]
pub use {of_i16::AtomicI16, of_u16::AtomicU16};
#[cfg(target_has_atomic_load_store = "32")]
pub use {of_i32::AtomicI32, of_u32::AtomicU32};
#[cfg(target_has_atomic_load_store = "64")]
pub use {of_i64::AtomicI64, of_u64::AtomicU64};
#[cfg(target_has_atomic_load_store = "ptr")]
pub use {of_isize::AtomicIsize, of_pointer::AtomicPtr, of_usize::AtomicUsize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

#[cfg(target_has_atomic_load_store = "8")]
pub const ATOMIC_BOOL_INIT: AtomicBool = AtomicBool::new(false);
#[cfg(target_has_atomic_load_store = "ptr")]
pub const ATOMIC_ISIZE_INIT: AtomicIsize = AtomicIsize::new(0);
#[cfg(target_has_atomic_load_store = "ptr")]
pub const ATOMIC_USIZE_INIT: AtomicUsize = AtomicUsize::new(0);

pub fn fence(order: Ordering) {}
pub fn compiler_fence(order: Ordering) {}
pub fn spin_loop_hint() {}

/// An atomic is aligned to its size, even where the plain integer is not.
macro_rules! atomic {
    ($Atomic:ident $(<$T:ident>)?, $Value:ty, $Stored:ty, $(#[$alignment:meta])*) => {
        #[repr(C)]
        $(#[$alignment])*
        pub struct $Atomic$(<$T>)? {
            v: crate::cell::UnsafeCell<$Stored>,
        }

        unsafe impl$(<$T>)? Send for $Atomic$(<$T>)? {}
        unsafe impl$(<$T>)? Sync for $Atomic$(<$T>)? {}

        impl$(<$T>)? $Atomic$(<$T>)? {
            pub const fn new(v: $Value) -> Self { Self { v: crate::cell::UnsafeCell { value: v as $Stored } } }
            pub const unsafe fn from_ptr<'a>(ptr: *mut $Value) -> &'a Self { &*(ptr as *const Self) }
            pub const fn as_ptr(&self) -> *mut $Value { self as *const Self as *mut $Value }
            pub const fn into_inner(self) -> $Value { *self.as_ptr() }
        }
    };
}

macro_rules! pointer_sized {
    ($Atomic:ident $(<$T:ident>)?, $Value:ty) => {
        atomic!($Atomic$(<$T>)?, $Value, $Value,
            #[cfg_attr(target_pointer_width = "16", repr(align(2)))]
            #[cfg_attr(target_pointer_width = "32", repr(align(4)))]
            #[cfg_attr(target_pointer_width = "64", repr(align(8)))]);
    };
}

mod of_bool { atomic!(AtomicBool, bool, u8, #[repr(align(1))]); }
mod of_pointer { pointer_sized!(AtomicPtr<T>, *mut T); }
mod of_u8 { atomic!(AtomicU8, u8, u8, #[repr(align(1))]); }
mod of_u16 { atomic!(AtomicU16, u16, u16, #[repr(align(2))]); }
mod of_u32 { atomic!(AtomicU32, u32, u32, #[repr(align(4))]); }
mod of_u64 { atomic!(AtomicU64, u64, u64, #[repr(align(8))]); }
mod of_usize { pointer_sized!(AtomicUsize, usize); }
mod of_i8 { atomic!(AtomicI8, i8, i8, #[repr(align(1))]); }
mod of_i16 { atomic!(AtomicI16, i16, i16, #[repr(align(2))]); }
mod of_i32 { atomic!(AtomicI32, i32, i32, #[repr(align(4))]); }
mod of_i64 { atomic!(AtomicI64, i64, i64, #[repr(align(8))]); }
mod of_isize { pointer_sized!(AtomicIsize, isize); }
