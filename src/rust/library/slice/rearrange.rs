use crate::intrinsics::{copy, copy_nonoverlapping, panic, read, slice_len, write};

impl<T> [T] {
    #[track_caller]
    pub const fn swap(&mut self, a: usize, b: usize) {
        let (first, second) = (&raw mut self[a], &raw mut self[b]);
        let held = read::<T>(first);
        write(first, read::<T>(second));
        write(second, held);
    }

    pub const fn reverse(&mut self) {
        let (mut low, mut high) = (0usize, slice_len::<T>(self));
        while low + 1 < high {
            high -= 1;
            self.swap(low, high);
            low += 1;
        }
    }

    #[track_caller]
    pub const fn rotate_left(&mut self, mid: usize) {
        if mid > self.len() { panic(ROTATION_TOO_LONG) }
        let (left_size, right_size) = (mid * size_of::<T>(), (self.len() - mid) * size_of::<T>());
        if left_size <= SCRATCH_SIZE || right_size <= SCRATCH_SIZE {
            return exchange_sides(self.as_mut_ptr() as *mut u8, left_size, right_size);
        }
        // Each pass puts the shorter side's worth of elements in their final places.
        let (mut first, mut middle, mut next, len) = (0usize, mid, mid, self.len());
        while first != next {
            self.swap(first, next);
            first += 1;
            next += 1;
            if next == len { next = middle } else if first == middle { middle = next }
        }
    }

    #[track_caller]
    pub const fn rotate_right(&mut self, k: usize) {
        if k > self.len() { panic(ROTATION_TOO_LONG) }
        self.rotate_left(self.len() - k)
    }

    #[track_caller]
    pub const fn copy_from_slice(&mut self, src: &[T]) where T: Copy {
        let len = slice_len::<T>(src);
        if slice_len::<T>(self) != len { panic("`copy_from_slice` needs two slices of the same length") }
        copy_nonoverlapping(src as *const [T] as *const T, self as *mut [T] as *mut T, len)
    }
}

const ROTATION_TOO_LONG: &str = "a slice cannot be rotated by more than its length";
const SCRATCH_SIZE: usize = 256;

/// Rotates in a few steps, whatever the length, by setting the shorter side aside.
const fn exchange_sides(start: *mut u8, left_size: usize, right_size: usize) {
    let mut scratch = crate::mem::MaybeUninit::<[u8; SCRATCH_SIZE]>::uninit();
    let aside = &raw mut scratch as *mut u8;
    if left_size <= right_size {
        copy::<u8>(start, aside, left_size);
        copy::<u8>(start.add(left_size), start, right_size);
        copy::<u8>(aside, start.add(right_size), left_size);
    } else {
        copy::<u8>(start.add(left_size), aside, right_size);
        copy::<u8>(start, start.add(right_size), left_size);
        copy::<u8>(aside, start, right_size);
    }
}
