use crate::ptr::NonNull;

pub struct Arc<T: ?Sized>(NonNull<T>);
pub struct Weak<T: ?Sized>(NonNull<T>);

impl<T> Weak<T> {
    pub const fn new() -> Self { crate::intrinsics::transmute(usize::MAX) }
}

impl<T: ?Sized> Drop for Weak<T> { fn drop(&mut self) {} }
unsafe impl<T: ?Sized + Send + Sync> Send for Weak<T> {}
unsafe impl<T: ?Sized + Send + Sync> Sync for Weak<T> {}
