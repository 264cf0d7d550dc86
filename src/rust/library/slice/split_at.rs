use crate::intrinsics::{offset_forward, panic, slice_from_parts, slice_len, transmute, undefined_behavior};

impl<T> [T] {
    #[track_caller]
    pub const fn split_at(&self, mid: usize) -> (&[T], &[T]) {
        let (start, len) = (self as *const [T] as *const T, slice_len::<T>(self));
        if mid > len { panic("the place to split at is past the end of the slice") }
        (&*slice_from_parts(start, mid), &*slice_from_parts(offset_forward(start, mid), len - mid))
    }

    #[track_caller]
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut [T], &mut [T]) { transmute(self.split_at(mid)) }

    pub const fn split_at_checked(&self, mid: usize) -> Option<(&[T], &[T])> {
        if mid <= self.len() { Some(self.split_at(mid)) } else { None }
    }

    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut [T], &mut [T])> {
        transmute(self.split_at_checked(mid))
    }

    pub const unsafe fn split_at_unchecked(&self, mid: usize) -> (&[T], &[T]) {
        if mid > self.len() { undefined_behavior("`split_at_unchecked` was given a place past the end of the slice") }
        self.split_at(mid)
    }

    pub const unsafe fn split_at_mut_unchecked(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        transmute(self.split_at_unchecked(mid))
    }
}
