use super::atomic::every_width::AtomicU32;
use crate::cell::UnsafeCell;
use crate::intrinsics::runtime_only;
use crate::mem::{ManuallyDrop, MaybeUninit};
use crate::ops::{Deref, DerefMut};

pub struct Once {
    state: AtomicU32,
}

#[derive(Debug)]
#[stand_in]
pub struct OnceState {
    poisoned: bool,
}

const NOT_STARTED: u32 = 3;
pub const ONCE_INIT: Once = Once::new();

impl Once {
    pub const fn new() -> Once { Once { state: AtomicU32::new(NOT_STARTED) } }
    pub fn call_once<F: FnOnce()>(&self, f: F) { f() }
    pub fn call_once_force<F: FnOnce(&OnceState)>(&self, f: F) { f(runtime_only()) }
    pub fn is_completed(&self) -> bool { runtime_only() }
    pub fn wait(&self) { runtime_only() }
    pub fn wait_force(&self) { runtime_only() }
}

impl OnceState {
    pub fn is_poisoned(&self) -> bool { self.poisoned }
}

pub struct OnceLock<T> {
    once: Once,
    value: UnsafeCell<MaybeUninit<T>>,
}

impl<T> OnceLock<T> {
    pub const fn new() -> Self { OnceLock { once: Once::new(), value: UnsafeCell { value: MaybeUninit::uninit() } } }
    pub fn get(&self) -> Option<&T> { runtime_only() }
    pub fn get_mut(&mut self) -> Option<&mut T> { runtime_only() }
    pub fn wait(&self) -> &T { runtime_only() }
    pub fn set(&self, value: T) -> Result<(), T> { runtime_only() }
    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T { (*self.value.get()).write(f()) }
    pub fn into_inner(mut self) -> Option<T> { self.take() }
    pub fn take(&mut self) -> Option<T> { runtime_only() }
}

unsafe impl<T: Send + Sync> Sync for OnceLock<T> {}
impl<T> Drop for OnceLock<T> { fn drop(&mut self) { self.take(); } }
impl<T> Default for OnceLock<T> { fn default() -> Self { Self::new() } }
impl<T> From<T> for OnceLock<T> { fn from(value: T) -> Self { runtime_only() } }
impl<T: Clone> Clone for OnceLock<T> { fn clone(&self) -> Self { self.get().cloned().map_or(Self::new(), Self::from) } }
impl<T: PartialEq> PartialEq for OnceLock<T> { fn eq(&self, other: &Self) -> bool { self.get() == other.get() } }
impl<T: Eq> Eq for OnceLock<T> {}

union LazyData<T, F> {
    value: ManuallyDrop<T>,
    f: ManuallyDrop<F>,
}

pub struct LazyLock<T, F = fn() -> T> {
    once: Once,
    data: UnsafeCell<LazyData<T, F>>,
}

impl<T, F: FnOnce() -> T> LazyLock<T, F> {
    pub const fn new(f: F) -> Self {
        LazyLock { once: Once::new(), data: UnsafeCell { value: LazyData { f: ManuallyDrop::new(f) } } }
    }

    pub fn force_mut(this: &mut Self) -> &mut T { crate::intrinsics::transmute(Self::force(this)) }

    pub fn force(this: &Self) -> &T {
        let data = &mut *this.data.get();
        data.value = ManuallyDrop::new(ManuallyDrop::take(&mut data.f)());
        &data.value.value
    }
}

impl<T, F> LazyLock<T, F> {
    pub fn get(this: &Self) -> Option<&T> { runtime_only() }
    pub fn get_mut(this: &mut Self) -> Option<&mut T> { runtime_only() }
}

unsafe impl<T: Send + Sync, F: Send> Sync for LazyLock<T, F> {}
impl<T, F> Drop for LazyLock<T, F> { fn drop(&mut self) { runtime_only::<(T, F)>(); } }
impl<T, F: FnOnce() -> T> Deref for LazyLock<T, F> { type Target = T; fn deref(&self) -> &T { Self::force(self) } }
impl<T, F: FnOnce() -> T> DerefMut for LazyLock<T, F> { fn deref_mut(&mut self) -> &mut T { Self::force_mut(self) } }
impl<T: Default> Default for LazyLock<T> { fn default() -> Self { Self::new(T::default) } }
