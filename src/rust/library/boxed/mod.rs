use crate::ptr::NonNull;

pub struct Box<T: ?Sized>(NonNull<T>);

impl<T> Box<T> {
    pub fn new(x: T) -> Self { crate::intrinsics::runtime_only() }
}
