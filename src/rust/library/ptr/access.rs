use crate::intrinsics;
use crate::mem::MaybeUninit;

#[repr(C, packed)]
struct Unaligned<T>(T);

pub const unsafe fn read<T>(src: *const T) -> T { intrinsics::read(src) }
pub const unsafe fn write<T>(dst: *mut T, src: T) { intrinsics::write(dst, src) }
pub const unsafe fn write_bytes<T>(dst: *mut T, val: u8, count: usize) { intrinsics::write_bytes(dst, val, count) }
pub const unsafe fn copy<T>(src: *const T, dst: *mut T, count: usize) { intrinsics::copy(src, dst, count) }
pub const unsafe fn replace<T>(dst: *mut T, src: T) -> T { crate::mem::replace(&mut *dst, src) }
pub unsafe fn read_volatile<T>(src: *const T) -> T { intrinsics::read(src) }
pub unsafe fn write_volatile<T>(dst: *mut T, src: T) { intrinsics::write(dst, src) }

pub const unsafe fn copy_nonoverlapping<T>(src: *const T, dst: *mut T, count: usize) {
    intrinsics::copy_nonoverlapping(src, dst, count)
}

pub const unsafe fn read_unaligned<T>(src: *const T) -> T {
    intrinsics::transmute_unchecked(intrinsics::read(src as *const Unaligned<MaybeUninit<T>>))
}

pub const unsafe fn write_unaligned<T>(dst: *mut T, src: T) {
    intrinsics::write(dst as *mut Unaligned<T>, Unaligned(src))
}

pub const unsafe fn swap<T>(x: *mut T, y: *mut T) {
    let first = intrinsics::read(x as *const MaybeUninit<T>);
    intrinsics::copy::<T>(y, x, 1);
    intrinsics::write(y as *mut MaybeUninit<T>, first);
}

pub const unsafe fn swap_nonoverlapping<T>(x: *mut T, y: *mut T, count: usize) {
    let mut index = 0usize;
    while index < count && size_of::<T>() != 0 {
        swap(x.add(index), y.add(index));
        index += 1;
    }
}
