use crate::intrinsics::{panic, transmute};

const NOT_A_BOUNDARY: &str = "the place to split at is not a character boundary";

impl str {
    pub const fn is_char_boundary(&self, index: usize) -> bool {
        let bytes = self.as_bytes();
        index == 0 || if index < bytes.len() { bytes[index] & 0xc0 != 0x80 } else { index == bytes.len() }
    }

    pub const fn floor_char_boundary(&self, mut index: usize) -> usize {
        if index >= self.len() { return self.len(); }
        while !self.is_char_boundary(index) { index -= 1; }
        index
    }

    pub const fn ceil_char_boundary(&self, mut index: usize) -> usize {
        if index >= self.len() { return self.len(); }
        while !self.is_char_boundary(index) { index += 1; }
        index
    }

    #[track_caller]
    pub const fn split_at(&self, mid: usize) -> (&str, &str) {
        if !self.is_char_boundary(mid) { panic(NOT_A_BOUNDARY) }
        transmute(self.as_bytes().split_at(mid))
    }

    #[track_caller]
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut str, &mut str) {
        if !self.is_char_boundary(mid) { panic(NOT_A_BOUNDARY) }
        transmute(self.as_bytes_mut().split_at_mut(mid))
    }

    pub const fn split_at_checked(&self, mid: usize) -> Option<(&str, &str)> {
        if self.is_char_boundary(mid) { Some(self.split_at(mid)) } else { None }
    }

    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut str, &mut str)> {
        if self.is_char_boundary(mid) { Some(self.split_at_mut(mid)) } else { None }
    }
}
