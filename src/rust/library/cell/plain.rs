use super::UnsafeCell;

#[repr(transparent)]
pub struct Cell<T: ?Sized> {
    pub(crate) value: UnsafeCell<T>,
}

impl<T> Cell<T> {
    pub const fn new(value: T) -> Self { Cell { value: UnsafeCell { value } } }
    pub const fn replace(&self, val: T) -> T { crate::mem::replace(&mut *self.value.get(), val) }
    pub const fn into_inner(self) -> T { self.value.value }
    pub fn set(&self, val: T) { self.replace(val); }
    pub fn swap(&self, other: &Self) { crate::ptr::swap(self.as_ptr(), other.as_ptr()) }
    pub fn take(&self) -> T where T: Default { self.replace(T::default()) }
}

impl<T: Copy> Cell<T> {
    pub const fn get(&self) -> T { self.value.value }
    pub fn update(&self, f: impl FnOnce(T) -> T) { self.set(f(self.get())) }
}

impl<T: ?Sized> Cell<T> {
    pub const fn as_ptr(&self) -> *mut T { self.value.get() }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.value.value }
    pub const fn from_mut(t: &mut T) -> &Self { &*(t as *mut T as *const Self) }
}

impl<T> Cell<[T]> {
    pub const fn as_slice_of_cells(&self) -> &[Cell<T>] { &*(self as *const Self as *const [Cell<T>]) }
}

impl<T, const N: usize> Cell<[T; N]> {
    pub const fn as_array_of_cells(&self) -> &[Cell<T>; N] { &*(self as *const Self as *const [Cell<T>; N]) }
}
