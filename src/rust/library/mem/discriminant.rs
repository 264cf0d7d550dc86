use crate::intrinsics::{discriminant_value, read, runtime_only};
use crate::panic::{RefUnwindSafe, UnwindSafe};

pub trait HasDiscriminant {
    /// The compiler gives an enum its own discriminant type instead.
    type DiscriminantInteger: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe;
}

impl<T> HasDiscriminant for T { type DiscriminantInteger = u8; }

pub struct Discriminant<T>(<T as HasDiscriminant>::DiscriminantInteger);

pub const fn discriminant<T>(v: &T) -> Discriminant<T> {
    let extended = discriminant_value(v);
    read((&raw const extended).cast())
}

impl<T> Copy for Discriminant<T> {}
impl<T> Clone for Discriminant<T> { fn clone(&self) -> Self { *self } }
impl<T> PartialEq for Discriminant<T> { fn eq(&self, _: &Self) -> bool { runtime_only() } }
impl<T> Eq for Discriminant<T> {}
