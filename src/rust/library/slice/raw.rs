use crate::intrinsics::slice_from_parts;
use crate::mem::MaybeUninit;
use crate::ops::Range;

pub const unsafe fn from_raw_parts<'a, T>(data: *const T, len: usize) -> &'a [T] { &*slice_from_parts(data, len) }

pub const unsafe fn from_raw_parts_mut<'a, T>(data: *mut T, len: usize) -> &'a mut [T] {
    &mut *(slice_from_parts::<T>(data, len) as *mut [T])
}

pub const fn from_ref<T>(s: &T) -> &[T] { from_raw_parts::<T>(s, 1) }
pub const fn from_mut<T>(s: &mut T) -> &mut [T] { from_raw_parts_mut::<T>(s, 1) }

impl<T> [T] {
    pub const fn as_ptr_range(&self) -> Range<*const T> { self.as_ptr()..self.as_ptr().add(self.len()) }
    pub const fn as_mut_ptr_range(&mut self) -> Range<*mut T> { self.as_mut_ptr()..self.as_mut_ptr().add(self.len()) }
}

impl<T> [MaybeUninit<T>] {
    pub const unsafe fn assume_init_ref(&self) -> &[T] { &*(self as *const Self as *const [T]) }
    pub const unsafe fn assume_init_mut(&mut self) -> &mut [T] { &mut *(self as *mut Self as *mut [T]) }
    pub unsafe fn assume_init_drop(&mut self) { crate::intrinsics::drop_in_place::<[T]>(self.assume_init_mut()) }

    #[track_caller]
    pub const fn write_copy_of_slice(&mut self, src: &[T]) -> &mut [T] where T: Copy {
        let target = self.assume_init_mut();
        target.copy_from_slice(src);
        target
    }

    pub fn write_clone_of_slice(&mut self, src: &[T]) -> &mut [T] where T: Clone {
        self[0].write(T::clone(&src[0]));
        self.assume_init_mut()
    }
}
