mod operations;

pub use {
    of_bool::AtomicBool, of_i8::AtomicI8, of_i16::AtomicI16, of_i32::AtomicI32, of_i64::AtomicI64,
    of_isize::AtomicIsize, of_pointer::AtomicPtr, of_u8::AtomicU8, of_u16::AtomicU16, of_u32::AtomicU32,
    of_u64::AtomicU64, of_usize::AtomicUsize,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

pub const ATOMIC_BOOL_INIT: AtomicBool = AtomicBool::new(false);
pub const ATOMIC_ISIZE_INIT: AtomicIsize = AtomicIsize::new(0);
pub const ATOMIC_USIZE_INIT: AtomicUsize = AtomicUsize::new(0);

pub fn fence(order: Ordering) {}
pub fn compiler_fence(order: Ordering) {}
pub fn spin_loop_hint() {}

macro_rules! atomic {
    ($Atomic:ident $(<$T:ident>)?, $Value:ty, $Stored:ty) => {
        #[repr(C)]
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

mod of_bool { atomic!(AtomicBool, bool, u8); }
mod of_pointer { atomic!(AtomicPtr<T>, *mut T, *mut T); }
mod of_u8 { atomic!(AtomicU8, u8, u8); }
mod of_u16 { atomic!(AtomicU16, u16, u16); }
mod of_u32 { atomic!(AtomicU32, u32, u32); }
mod of_u64 { atomic!(AtomicU64, u64, u64); }
mod of_usize { atomic!(AtomicUsize, usize, usize); }
mod of_i8 { atomic!(AtomicI8, i8, i8); }
mod of_i16 { atomic!(AtomicI16, i16, i16); }
mod of_i32 { atomic!(AtomicI32, i32, i32); }
mod of_i64 { atomic!(AtomicI64, i64, i64); }
mod of_isize { atomic!(AtomicIsize, isize, isize); }
