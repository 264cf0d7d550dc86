use super::ManuallyDrop;
use crate::intrinsics::{self, is_inhabited, panic};

#[repr(transparent)]
pub union MaybeUninit<T> {
    uninit: (),
    value: ManuallyDrop<T>,
}

impl<T> MaybeUninit<T> {
    pub const fn new(val: T) -> Self { MaybeUninit { value: ManuallyDrop { value: val } } }
    pub const fn uninit() -> Self { MaybeUninit { uninit: () } }

    pub const fn zeroed() -> Self {
        let mut slot = MaybeUninit { uninit: () };
        intrinsics::write_bytes::<Self>(&raw mut slot, 0, 1);
        slot
    }

    pub const fn write(&mut self, val: T) -> &mut T {
        let target = self as *mut Self as *mut T;
        intrinsics::write(target, val);
        &mut *target
    }

    pub const fn as_ptr(&self) -> *const T { self as *const Self as *const T }
    pub const fn as_mut_ptr(&mut self) -> *mut T { self as *mut Self as *mut T }
    pub unsafe fn assume_init_drop(&mut self) { intrinsics::drop_in_place(self.as_mut_ptr()) }

    #[track_caller]
    pub const unsafe fn assume_init(self) -> T {
        if !is_inhabited::<T>() { panic(UNINHABITED) }
        intrinsics::transmute_unchecked(self)
    }

    #[track_caller]
    pub const unsafe fn assume_init_read(&self) -> T {
        if !is_inhabited::<T>() { panic(UNINHABITED) }
        intrinsics::read(self as *const Self as *const T)
    }

    pub const unsafe fn assume_init_ref(&self) -> &T {
        if !is_inhabited::<T>() { panic(UNINHABITED) }
        &*(self as *const Self as *const T)
    }

    pub const unsafe fn assume_init_mut(&mut self) -> &mut T {
        if !is_inhabited::<T>() { panic(UNINHABITED) }
        &mut *(self as *mut Self as *mut T)
    }
}

const UNINHABITED: &str = "a type with no values cannot be initialised";

impl<T: Copy> Copy for MaybeUninit<T> {}
impl<T: Copy> Clone for MaybeUninit<T> { fn clone(&self) -> Self { *self } }
