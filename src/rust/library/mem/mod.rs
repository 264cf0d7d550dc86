mod discriminant;
mod manually_drop;
mod maybe_uninit;
mod moves;

pub use crate::intrinsics::{align_of, forget, needs_drop, size_of, transmute};
pub use discriminant::{Discriminant, discriminant};
pub use manually_drop::ManuallyDrop;
pub use maybe_uninit::MaybeUninit;
pub use moves::{replace, swap, take, transmute_copy, uninitialized, zeroed};

#[builtin] macro_rules! offset_of { () => {} }
pub use offset_of;

pub const fn size_of_val<T: ?Sized>(val: &T) -> usize { crate::intrinsics::size_of_val::<T>(val) }
pub const fn align_of_val<T: ?Sized>(val: &T) -> usize { crate::intrinsics::align_of_val::<T>(val) }
pub fn min_align_of<T>() -> usize { align_of::<T>() }
pub fn min_align_of_val<T: ?Sized>(val: &T) -> usize { align_of_val(val) }
pub fn drop<T>(_x: T) {}
