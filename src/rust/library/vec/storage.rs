//! `Vec` and its const methods. A constant cannot allocate, so they only ever meet an empty one.

use crate::intrinsics::{modelled_align_of, transmute};
use crate::marker::PhantomData;
use crate::ptr::NonNull;
use crate::slice;

#[repr(transparent)]
#[valid_range(0, signed_max)]
pub(crate) struct Capacity(usize);

pub struct Vec<T> {
    capacity: Capacity,
    pub(crate) pointer: NonNull<T>,
    pub(crate) len: usize,
    owns: PhantomData<T>,
}

impl<T> Vec<T> {
    pub const fn new() -> Self {
        Vec { capacity: Capacity(0), pointer: transmute(modelled_align_of::<T>()), len: 0, owns: PhantomData }
    }

    pub const fn capacity(&self) -> usize { if size_of::<T>() == 0 { usize::MAX } else { self.capacity.0 } }
    pub const fn len(&self) -> usize { self.len }
    pub const fn is_empty(&self) -> bool { self.len == 0 }
    // The address is the alignment of `T`, so these are unsupported where that is.
    pub const fn as_ptr(&self) -> *const T { align_of::<T>(); self.pointer.pointer }
    pub const fn as_mut_ptr(&mut self) -> *mut T { align_of::<T>(); self.pointer.as_ptr() }
    pub const fn as_slice(&self) -> &[T] { slice::from_raw_parts(self.as_ptr(), self.len) }
    pub const fn as_mut_slice(&mut self) -> &mut [T] { slice::from_raw_parts_mut(self.as_mut_ptr(), self.len) }
}

impl<T> Drop for Vec<T> { fn drop(&mut self) { crate::intrinsics::drop_in_place::<[T]>(self.as_mut_slice()) } }
unsafe impl<T: Send> Send for Vec<T> {}
unsafe impl<T: Sync> Sync for Vec<T> {}
