use super::NonNull;

impl<T: ?Sized> NonNull<T> {
    pub const unsafe fn byte_offset(self, count: isize) -> Self { NonNull { pointer: self.pointer.byte_offset(count) } }
    pub const unsafe fn byte_add(self, count: usize) -> Self { NonNull { pointer: self.pointer.byte_add(count) } }
    pub const unsafe fn byte_sub(self, count: usize) -> Self { NonNull { pointer: self.pointer.byte_sub(count) } }
    pub unsafe fn drop_in_place(self) { self.as_ptr().drop_in_place() }

    pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: NonNull<U>) -> isize {
        self.pointer.byte_offset_from(origin.pointer)
    }

    pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: NonNull<U>) -> usize {
        self.pointer.byte_offset_from_unsigned(origin.pointer)
    }
}

impl<T> NonNull<T> {
    pub const unsafe fn offset(self, count: isize) -> Self { NonNull { pointer: self.pointer.offset(count) } }
    pub const unsafe fn add(self, count: usize) -> Self { NonNull { pointer: self.pointer.add(count) } }
    pub const unsafe fn sub(self, count: usize) -> Self { NonNull { pointer: self.pointer.sub(count) } }
    pub const unsafe fn offset_from(self, origin: Self) -> isize { self.pointer.offset_from(origin.pointer) }
    pub const unsafe fn read(self) -> T { self.pointer.read() }
    pub const unsafe fn read_unaligned(self) -> T { self.pointer.read_unaligned() }
    pub unsafe fn read_volatile(self) -> T { self.read() }
    pub const unsafe fn write(self, val: T) { self.as_ptr().write(val) }
    pub const unsafe fn write_bytes(self, val: u8, count: usize) { self.as_ptr().write_bytes(val, count) }
    pub const unsafe fn write_unaligned(self, val: T) { self.as_ptr().write_unaligned(val) }
    pub unsafe fn write_volatile(self, val: T) { self.write(val) }
    pub const unsafe fn replace(self, src: T) -> T { self.as_ptr().replace(src) }
    pub const unsafe fn swap(self, with: Self) { self.as_ptr().swap(with.as_ptr()) }
    pub const unsafe fn copy_to(self, dest: Self, count: usize) { self.pointer.copy_to(dest.as_ptr(), count) }
    pub const unsafe fn copy_from(self, src: Self, count: usize) { src.copy_to(self, count) }

    pub const unsafe fn copy_from_nonoverlapping(self, src: Self, count: usize) {
        src.copy_to_nonoverlapping(self, count)
    }

    pub const unsafe fn copy_to_nonoverlapping(self, dest: Self, count: usize) {
        self.pointer.copy_to_nonoverlapping(dest.as_ptr(), count)
    }

    pub const unsafe fn offset_from_unsigned(self, subtracted: Self) -> usize {
        self.pointer.offset_from_unsigned(subtracted.pointer)
    }
}

impl<T> NonNull<[T]> {
    pub const fn len(self) -> usize { self.pointer.len() }
    pub const fn is_empty(self) -> bool { self.pointer.is_empty() }

    pub const fn slice_from_raw_parts(data: NonNull<T>, len: usize) -> Self {
        NonNull { pointer: crate::intrinsics::slice_from_parts(data.pointer, len) }
    }
}
