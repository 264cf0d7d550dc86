mod impls;
pub(crate) mod owning;

use crate::intrinsics::runtime_only;
use crate::marker::Unsize;
use crate::ops::CoerceUnsized;
use crate::ptr::NonNull;

/// The compiler supplies `*` and the drop glue.
pub struct Box<T: ?Sized>(NonNull<T>);

impl<T> Box<T> {
    pub fn new(x: T) -> Self { runtime_only() }
}

impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Box<U>> for Box<T> {}
unsafe impl<T: ?Sized + Send> Send for Box<T> {}
unsafe impl<T: ?Sized + Sync> Sync for Box<T> {}
