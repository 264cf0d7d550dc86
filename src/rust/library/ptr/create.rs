use crate::intrinsics::{slice_from_parts, transmute, transmute_unchecked};

pub const fn null<T: ?Sized>() -> *const T { transmute_unchecked(0usize) }
pub const fn null_mut<T: ?Sized>() -> *mut T { transmute_unchecked(0usize) }
pub const fn dangling<T>() -> *const T { transmute(align_of::<T>()) }
pub const fn dangling_mut<T>() -> *mut T { transmute(align_of::<T>()) }
pub const fn without_provenance<T>(addr: usize) -> *const T { transmute(addr) }
pub const fn without_provenance_mut<T>(addr: usize) -> *mut T { transmute(addr) }
pub const fn with_exposed_provenance<T>(addr: usize) -> *const T { addr as *const T }
pub const fn with_exposed_provenance_mut<T>(addr: usize) -> *mut T { addr as *mut T }
pub const fn from_ref<T: ?Sized>(r: &T) -> *const T { r }
pub const fn from_mut<T: ?Sized>(r: &mut T) -> *mut T { r }
pub const fn slice_from_raw_parts<T>(data: *const T, len: usize) -> *const [T] { slice_from_parts(data, len) }

pub const fn slice_from_raw_parts_mut<T>(data: *mut T, len: usize) -> *mut [T] {
    slice_from_parts::<T>(data, len) as *mut [T]
}
