mod impls;
mod once;
mod plain;
mod ref_cell;

pub use once::{LazyCell, OnceCell};
pub use plain::Cell;
pub use ref_cell::{BorrowError, BorrowMutError, Ref, RefCell, RefMut};

#[repr(transparent)]
pub struct UnsafeCell<T: ?Sized> {
    pub(crate) value: T,
}

impl<T> UnsafeCell<T> {
    pub const fn new(value: T) -> Self { UnsafeCell { value } }
    pub const fn into_inner(self) -> T { self.value }
}

impl<T: ?Sized> UnsafeCell<T> {
    pub const fn get(&self) -> *mut T { &raw const self.value as *mut T }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.value }
    pub const fn raw_get(this: *const Self) -> *mut T { this as *mut T }
    pub const fn from_mut(value: &mut T) -> &mut Self { &mut *(value as *mut T as *mut Self) }
}
