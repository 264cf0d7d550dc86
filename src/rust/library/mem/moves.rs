use super::MaybeUninit;
use crate::intrinsics::{self, read, write};

pub const fn replace<T>(dest: &mut T, src: T) -> T {
    let old = read::<T>(dest);
    write::<T>(dest, src);
    old
}

pub const fn swap<T>(x: &mut T, y: &mut T) {
    let first = read::<T>(x);
    write::<T>(x, read::<T>(y));
    write::<T>(y, first);
}

pub fn take<T: Default>(dest: &mut T) -> T { replace(dest, T::default()) }

#[track_caller]
pub const unsafe fn transmute_copy<Src, Dst>(src: &Src) -> Dst {
    if size_of::<Dst>() > size_of::<Src>() {
        intrinsics::panic("`transmute_copy` cannot read a type larger than its source");
    }
    crate::ptr::read_unaligned(src as *const Src as *const Dst)
}

#[track_caller]
pub const unsafe fn zeroed<T>() -> T {
    if !intrinsics::is_zero_valid::<T>() { intrinsics::panic("`mem::zeroed` cannot make a valid value of this type") }
    intrinsics::transmute_unchecked(MaybeUninit::<T>::zeroed())
}

pub unsafe fn uninitialized<T>() -> T { intrinsics::runtime_only() }
