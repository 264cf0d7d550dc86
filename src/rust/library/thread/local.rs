use crate::cell::{Cell, RefCell};
use crate::intrinsics::runtime_only;
use crate::stand_in::{opaque_debug, plain_error};

#[macro_export]
macro_rules! thread_local {
    () => {};
    ($(#[$attribute:meta])* $visibility:vis static $name:ident: $T:ty = $value:expr $(; $($rest:tt)*)?) => {
        $(#[$attribute])*
        $visibility const $name: $crate::thread::LocalKey<$T> = {
            fn __initial_value() -> $T { $value }
            $crate::thread::LocalKey::new(__initial_value)
        };
        $($crate::thread_local!($($rest)*);)?
    };
}

pub struct LocalKey<T: 'static>(fn() -> T);
opaque_debug!([T] LocalKey<T>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]

#[non_exhaustive]
pub struct AccessError;
plain_error!(AccessError);

impl<T: 'static> LocalKey<T> {
    pub const fn new(initial_value: fn() -> T) -> Self { LocalKey(initial_value) }
    pub fn with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R { f(&(self.0)()) }
    pub fn try_with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> Result<R, AccessError> { Ok(self.with(f)) }
}

impl<T: 'static> LocalKey<Cell<T>> {
    pub fn get(&'static self) -> T where T: Copy { runtime_only() }
    pub fn set(&'static self, value: T) {}
    pub fn take(&'static self) -> T where T: Default { T::default() }
    pub fn replace(&'static self, value: T) -> T { value }
}

impl<T: 'static> LocalKey<RefCell<T>> {
    pub fn with_borrow<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R { f(runtime_only()) }
    pub fn with_borrow_mut<F: FnOnce(&mut T) -> R, R>(&'static self, f: F) -> R { f(runtime_only()) }
    pub fn set(&'static self, value: T) {}
    pub fn take(&'static self) -> T where T: Default { T::default() }
    pub fn replace(&'static self, value: T) -> T { value }
}
