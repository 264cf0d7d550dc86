use super::{Cell, UnsafeCell};
use crate::intrinsics::runtime_only;
use crate::marker::Unsize;
use crate::mem;
use crate::ops::{CoerceUnsized, Deref, DerefMut};

pub struct RefCell<T: ?Sized> {
    borrow: Cell<isize>,
    pub(crate) value: UnsafeCell<T>,
}

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowError {}

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowMutError {}

impl<T> RefCell<T> {
    pub const fn new(value: T) -> Self { RefCell { borrow: Cell::new(0), value: UnsafeCell { value } } }
    pub const fn into_inner(self) -> T { self.value.value }
    pub fn replace(&self, t: T) -> T { mem::replace(&mut *self.as_ptr(), t) }
    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T { self.replace(f(&mut *self.as_ptr())) }
    pub fn swap(&self, other: &Self) { crate::ptr::swap(self.as_ptr(), other.as_ptr()) }
    pub fn take(&self) -> T where T: Default { self.replace(T::default()) }
}

impl<T: ?Sized> RefCell<T> {
    pub fn borrow(&self) -> Ref<'_, T> { runtime_only() }
    pub fn borrow_mut(&self) -> RefMut<'_, T> { runtime_only() }
    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError> { runtime_only() }
    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError> { runtime_only() }
    pub unsafe fn try_borrow_unguarded(&self) -> Result<&T, BorrowError> { runtime_only() }
    pub fn as_ptr(&self) -> *mut T { self.value.get() }
    pub fn get_mut(&mut self) -> &mut T { &mut self.value.value }
}

/// A field of the guards, so that they need dropping and can still be taken apart.
struct Borrow<'b>(&'b Cell<isize>);

impl Drop for Borrow<'_> { fn drop(&mut self) {} }

macro_rules! guard {
    ($Guard:ident $($mut:ident)?) => {
        pub struct $Guard<'b, T: ?Sized + 'b> {
            value: &'b $($mut)? T,
            borrow: Borrow<'b>,
        }

        impl<T: ?Sized> Deref for $Guard<'_, T> { type Target = T; fn deref(&self) -> &T { &*self.value } }

        impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<$Guard<'b, U>> for $Guard<'b, T> {}

        impl<'b, T: ?Sized> $Guard<'b, T> {
            pub fn map<U: ?Sized, F: FnOnce(&$($mut)? T) -> &$($mut)? U>(orig: Self, f: F) -> $Guard<'b, U> {
                $Guard { value: f(orig.value), borrow: orig.borrow }
            }

            pub fn filter_map<U: ?Sized, F>(orig: Self, f: F) -> Result<$Guard<'b, U>, Self>
            where F: FnOnce(&$($mut)? T) -> Option<&$($mut)? U> {
                f(orig.value);
                runtime_only()
            }

            pub fn map_split<U: ?Sized, V: ?Sized, F>(orig: Self, f: F) -> ($Guard<'b, U>, $Guard<'b, V>)
            where F: FnOnce(&$($mut)? T) -> (&$($mut)? U, &$($mut)? V) {
                f(orig.value);
                runtime_only()
            }
        }
    };
}
guard!(Ref);
guard!(RefMut mut);

impl<T: ?Sized> Ref<'_, T> {
    pub fn clone(orig: &Self) -> Self { runtime_only() }
}

impl<T: ?Sized> DerefMut for RefMut<'_, T> { fn deref_mut(&mut self) -> &mut T { &mut *self.value } }
