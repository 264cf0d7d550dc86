//! What the panic macros expand to.

use crate::fmt::{Arguments, Display};
use crate::intrinsics::{panic, runtime_only};

#[track_caller]
pub const fn panic_str(message: &str) -> ! { panic(message) }

/// Const checking admits only `&str` for `T`.
#[track_caller]
pub const fn panic_display<T: ?Sized + Display>(message: &T) -> ! {
    panic(*(message as *const T as *const &str))
}

/// Const checking admits only `&str` for `M`. It has no bounds, since `core`'s `panic!` takes any borrowed text.
#[track_caller]
pub const fn panic_any<M>(msg: M) -> ! { panic(*(&raw const msg as *const &str)) }

#[track_caller]
pub fn panic_fmt(message: Arguments<'_>) -> ! { runtime_only() }

#[track_caller]
pub fn assert_failed<T: ?Sized + crate::fmt::Debug, U: ?Sized + crate::fmt::Debug>(
    left: &T,
    right: &U,
    message: &[Arguments<'_>],
) -> ! {
    panic!("left: {:?}, right: {:?}", left, right)
}
