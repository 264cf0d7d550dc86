use crate::intrinsics::{offset_forward, transmute, transmute_unchecked};

pub const fn from_ref<T>(s: &T) -> &[T; 1] { transmute(s) }
pub const fn from_mut<T>(s: &mut T) -> &mut [T; 1] { transmute(s) }

impl<T, const N: usize> [T; N] {
    pub const fn as_slice(&self) -> &[T] { self }
    pub const fn as_mut_slice(&mut self) -> &mut [T] { self }
    pub const fn each_ref(&self) -> [&T; N] { transmute_unchecked(element_pointers::<T, N>(self.as_ptr())) }
    pub const fn each_mut(&mut self) -> [&mut T; N] { transmute_unchecked(element_pointers::<T, N>(self.as_mut_ptr())) }
}

const fn element_pointers<T, const N: usize>(first: *const T) -> [*const T; N] {
    let mut pointers = [first; N];
    let mut index = 1usize;
    while index < N {
        pointers[index] = offset_forward(first, index);
        index += 1;
    }
    pointers
}
