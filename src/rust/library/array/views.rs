use crate::intrinsics::{transmute, transmute_unchecked};

pub const fn from_ref<T>(s: &T) -> &[T; 1] { transmute(s) }
pub const fn from_mut<T>(s: &mut T) -> &mut [T; 1] { transmute(s) }

impl<T, const N: usize> [T; N] {
    pub const fn as_slice(&self) -> &[T] { self }
    pub const fn as_mut_slice(&mut self) -> &mut [T] { self }

    pub const fn each_ref(&self) -> [&T; N] {
        let mut elements = [crate::ptr::null::<T>(); N];
        let mut index = 0usize;
        while index < N {
            elements[index] = &raw const self[index];
            index += 1;
        }
        transmute_unchecked(elements)
    }

    pub const fn each_mut(&mut self) -> [&mut T; N] { transmute_unchecked(self.each_ref()) }
}
