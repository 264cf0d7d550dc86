use super::UnsafeCell;
use crate::intrinsics::runtime_only;
use crate::ops::{Deref, DerefMut};

pub struct OnceCell<T> {
    inner: UnsafeCell<Option<T>>,
}

impl<T> OnceCell<T> {
    pub const fn new() -> Self { OnceCell { inner: UnsafeCell { value: None } } }
    pub const fn into_inner(self) -> Option<T> { self.inner.value }
    pub fn get(&self) -> Option<&T> { self.inner.value.as_ref() }
    pub fn get_mut(&mut self) -> Option<&mut T> { self.inner.value.as_mut() }
    pub fn take(&mut self) -> Option<T> { self.inner.value.take() }
    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T { (*self.inner.get()).get_or_insert_with(f) }

    pub fn set(&self, value: T) -> Result<(), T> {
        if self.get().is_some() { return Err(value); }
        Ok(*self.inner.get() = Some(value))
    }
}

impl<T> Default for OnceCell<T> { fn default() -> Self { Self::new() } }
impl<T> From<T> for OnceCell<T> { fn from(value: T) -> Self { OnceCell { inner: UnsafeCell::new(Some(value)) } } }
impl<T: Clone> Clone for OnceCell<T> { fn clone(&self) -> Self { self.get().cloned().map_or(Self::new(), Self::from) } }
impl<T: PartialEq> PartialEq for OnceCell<T> { fn eq(&self, other: &Self) -> bool { self.get() == other.get() } }
impl<T: Eq> Eq for OnceCell<T> {}

enum State<T, F> {
    Uninit(F),
    Init(T),
    Poisoned,
}

pub struct LazyCell<T, F = fn() -> T> {
    state: UnsafeCell<State<T, F>>,
}

impl<T, F: FnOnce() -> T> LazyCell<T, F> {
    pub const fn new(f: F) -> Self { LazyCell { state: UnsafeCell { value: State::Uninit(f) } } }
    pub fn force_mut(this: &mut Self) -> &mut T { crate::intrinsics::transmute(Self::force(this)) }

    pub fn force(this: &Self) -> &T {
        if let State::Uninit(f) = this.state.get().replace(State::Poisoned) { *this.state.get() = State::Init(f()); }
        runtime_only()
    }
}

impl<T, F> LazyCell<T, F> {
    pub fn get(this: &Self) -> Option<&T> { runtime_only() }
    pub fn get_mut(this: &mut Self) -> Option<&mut T> { runtime_only() }
}

impl<T, F: FnOnce() -> T> Deref for LazyCell<T, F> { type Target = T; fn deref(&self) -> &T { Self::force(self) } }
impl<T, F: FnOnce() -> T> DerefMut for LazyCell<T, F> { fn deref_mut(&mut self) -> &mut T { Self::force_mut(self) } }
impl<T: Default> Default for LazyCell<T> { fn default() -> Self { Self::new(T::default) } }
