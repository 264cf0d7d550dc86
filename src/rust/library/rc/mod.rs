use crate::ptr::NonNull;

pub struct Rc<T: ?Sized>(NonNull<T>);
pub struct Weak<T: ?Sized>(NonNull<T>);

impl<T> Weak<T> {
    pub const fn new() -> Self { crate::intrinsics::transmute(usize::MAX) }
}

impl<T: ?Sized> Drop for Weak<T> { fn drop(&mut self) {} }
