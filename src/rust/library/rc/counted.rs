/// Declares `Rc` or `Arc`, and its `Weak`.
macro_rules! counted_pointer {
    ($P:ident) => {
        pub struct $P<T: ?Sized>(crate::ptr::NonNull<T>);
        pub struct Weak<T: ?Sized>(crate::ptr::NonNull<T>);

        impl<T> Weak<T> {
            pub const fn new() -> Self { crate::intrinsics::transmute(usize::MAX) }
        }

        impl<T: ?Sized> Drop for $P<T> { fn drop(&mut self) { crate::intrinsics::drop_in_place::<T>(self.0.as_ptr()) } }
        impl<T: ?Sized> Drop for Weak<T> { fn drop(&mut self) {} }

        mod shared_with_box {
            use super::$P;
            crate::boxed::owning::owning_pointer!($P);
        }

        mod counting {
            use super::{$P, Weak};
            use crate::borrow::Cow;
            use crate::intrinsics::runtime_only;
            use crate::marker::Unsize;
            use crate::ops::CoerceUnsized;
            use crate::rc::counted::CloneToUninit;
            use crate::stand_in::{converts, holding, opaque_debug};

            impl<T> $P<T> {
                pub fn new(value: T) -> Self { runtime_only() }
                pub fn new_cyclic<F: FnOnce(&Weak<T>) -> T>(data_fn: F) -> Self { $P::new(data_fn(runtime_only())) }
                pub fn try_unwrap(this: Self) -> Result<T, Self> { Err(this) }
                pub fn into_inner(this: Self) -> Option<T> { None }
                pub fn unwrap_or_clone(this: Self) -> T where T: Clone { T::clone(&*this) }
            }

            impl<T: ?Sized> $P<T> {
                pub unsafe fn from_raw(ptr: *const T) -> Self { runtime_only() }
                pub fn into_raw(this: Self) -> *const T { holding(this) }
                pub fn as_ptr(this: &Self) -> *const T { runtime_only() }
                pub unsafe fn increment_strong_count(ptr: *const T) {}
                pub unsafe fn decrement_strong_count(ptr: *const T) { Self::from_raw(ptr); }
                pub fn downgrade(this: &Self) -> Weak<T> { runtime_only() }
                pub fn weak_count(this: &Self) -> usize { runtime_only() }
                pub fn strong_count(this: &Self) -> usize { runtime_only() }
                pub fn ptr_eq(this: &Self, other: &Self) -> bool { runtime_only() }
                pub fn get_mut(this: &mut Self) -> Option<&mut T> { runtime_only() }

                pub fn make_mut(this: &mut Self) -> &mut T where T: CloneToUninit {
                    T::clone_contents(&**this);
                    runtime_only()
                }
            }

            impl<T: ?Sized> Weak<T> {
                pub unsafe fn from_raw(ptr: *const T) -> Self { runtime_only() }
                pub fn into_raw(self) -> *const T { runtime_only() }
                pub fn as_ptr(&self) -> *const T { runtime_only() }
                pub fn upgrade(&self) -> Option<$P<T>> { runtime_only() }
                pub fn strong_count(&self) -> usize { runtime_only() }
                pub fn weak_count(&self) -> usize { runtime_only() }
                pub fn ptr_eq(&self, other: &Self) -> bool { runtime_only() }
            }

            impl<T: ?Sized> Clone for $P<T> { fn clone(&self) -> Self { runtime_only() } }
            impl<T: ?Sized> Clone for Weak<T> { fn clone(&self) -> Self { runtime_only() } }
            impl<T> Default for Weak<T> { fn default() -> Self { Weak::new() } }
            impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<$P<U>> for $P<T> {}
            impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Weak<U>> for Weak<T> {}
            opaque_debug!([T: ?Sized] Weak<T>);
            converts!([T: ?Sized] Box<T> => $P<T>);

            impl<'a, B: ?Sized + ToOwned> From<Cow<'a, B>> for $P<B> where $P<B>: From<&'a B> + From<B::Owned> {
                fn from(cow: Cow<'a, B>) -> Self { <Self as From<&'a B>>::from(runtime_only()) }
            }
        }
    };
}
pub(crate) use counted_pointer;

/// What `make_mut` can copy.
pub trait CloneToUninit { fn clone_contents(&self) {} }

impl<T: Clone> CloneToUninit for T { fn clone_contents(&self) { T::clone(self); } }
impl<T: Clone> CloneToUninit for [T] { fn clone_contents(&self) { T::clone(&self[0]); } }
impl CloneToUninit for str {}
impl CloneToUninit for crate::ffi::CStr {}
impl CloneToUninit for crate::ffi::OsStr {}
impl CloneToUninit for crate::path::Path {}
