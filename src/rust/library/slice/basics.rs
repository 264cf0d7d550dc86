use crate::intrinsics::slice_len;

impl<T> [T] {
    pub const fn len(&self) -> usize { slice_len::<T>(self) }
    pub const fn is_empty(&self) -> bool { slice_len::<T>(self) == 0 }
    pub const fn as_ptr(&self) -> *const T { self as *const [T] as *const T }
    pub const fn as_mut_ptr(&mut self) -> *mut T { self as *mut [T] as *mut T }
}
