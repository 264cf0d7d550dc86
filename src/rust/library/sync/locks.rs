use super::atomic::every_width::{AtomicBool, AtomicU32};
use super::{LockResult, TryLockResult};
use crate::cell::UnsafeCell;
use crate::intrinsics::runtime_only;
use crate::ops::{Deref, DerefMut};

macro_rules! lock {
    ($Lock:ident, $WORDS:tt) => {
        pub struct $Lock<T: ?Sized> {
            state: [AtomicU32; $WORDS],
            poison: AtomicBool,
            pub(crate) data: UnsafeCell<T>,
        }

        impl<T> $Lock<T> {
            pub const fn new(t: T) -> Self {
                let state = crate::intrinsics::transmute([0u32; $WORDS]);
                $Lock { state, poison: AtomicBool::new(false), data: UnsafeCell { value: t } }
            }

            pub fn into_inner(self) -> LockResult<T> { Ok(self.data.value) }
        }

        impl<T: ?Sized> $Lock<T> {
            pub fn is_poisoned(&self) -> bool { runtime_only() }
            pub fn clear_poison(&self) { runtime_only() }
            pub fn get_mut(&mut self) -> LockResult<&mut T> { Ok(&mut self.data.value) }
        }

        impl<T: Default> Default for $Lock<T> { fn default() -> Self { Self::new(T::default()) } }
        impl<T> From<T> for $Lock<T> { fn from(t: T) -> Self { Self::new(t) } }
    };
}

macro_rules! guard {
    ($Lock:ident $Guard:ident $lock:ident $try_lock:ident $State:ty) => {
        pub struct $Guard<'a, T: ?Sized + 'a> {
            lock: &'a $Lock<T>,
            state: $State,
        }

        impl<T: ?Sized> $Lock<T> {
            pub fn $lock(&self) -> LockResult<$Guard<'_, T>> { runtime_only() }
            pub fn $try_lock(&self) -> TryLockResult<$Guard<'_, T>> { runtime_only() }
        }

        impl<T: ?Sized> Deref for $Guard<'_, T> { type Target = T; fn deref(&self) -> &T { &self.lock.data.value } }
        impl<T: ?Sized> Drop for $Guard<'_, T> { fn drop(&mut self) {} }
        impl<T: ?Sized> !Send for $Guard<'_, T> {}
        unsafe impl<T: ?Sized + Sync> Sync for $Guard<'_, T> {}
    };
}

lock!(Mutex, 1);
guard!(Mutex MutexGuard lock try_lock bool);
unsafe impl<T: ?Sized + Send> Sync for Mutex<T> {}
impl<T: ?Sized> DerefMut for MutexGuard<'_, T> { fn deref_mut(&mut self) -> &mut T { &mut *self.lock.data.get() } }

lock!(RwLock, 2);
guard!(RwLock RwLockReadGuard read try_read usize);
guard!(RwLock RwLockWriteGuard write try_write bool);
unsafe impl<T: ?Sized + Send + Sync> Sync for RwLock<T> {}

impl<T: ?Sized> DerefMut for RwLockWriteGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T { &mut *self.lock.data.get() }
}

impl<'a, T: ?Sized> RwLockWriteGuard<'a, T> {
    pub fn downgrade(s: Self) -> RwLockReadGuard<'a, T> { runtime_only() }
}
