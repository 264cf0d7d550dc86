//! What depends on a pointer's address, which exists only at run time.

use super::NonNull;
use crate::hash::{Hash, Hasher};
use crate::intrinsics::runtime_only;
use crate::marker::FnPtr;
use crate::num::NonZero;

pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool { a == b }
pub fn addr_eq<T: ?Sized, U: ?Sized>(p: *const T, q: *const U) -> bool { p.addr() == q.addr() }
pub fn fn_addr_eq<T: FnPtr, U: FnPtr>(f: T, g: U) -> bool { runtime_only() }
pub fn hash<T: ?Sized, S: Hasher>(hashee: *const T, into: &mut S) { Hash::hash(&hashee, into) }

macro_rules! methods {
    ($($Pointer:ty, $Address:ty;)*) => {$(
        impl<T: ?Sized> $Pointer {
            pub fn addr(self) -> $Address { runtime_only() }
            pub fn expose_provenance(self) -> $Address { self.addr() }
            pub fn with_addr(self, addr: $Address) -> Self { runtime_only() }
            pub fn map_addr(self, f: impl FnOnce($Address) -> $Address) -> Self { self.with_addr(f(self.addr())) }
            pub fn align_offset(self, align: usize) -> usize where T: Sized { runtime_only() }
            pub fn is_aligned(self) -> bool where T: Sized { self.align_offset(align_of::<T>()) == 0 }
        }
    )*};
}

methods! {
    *const T, usize;
    *mut T, usize;
    NonNull<T>, NonZero<usize>;
}

impl<T> NonNull<T> {
    pub fn with_exposed_provenance(addr: NonZero<usize>) -> Self { Self::without_provenance(addr) }
}
