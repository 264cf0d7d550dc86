macro_rules! shared {
    ($kind:tt) => {
        use crate::{intrinsics, ptr};

        impl<T: ?Sized> *$kind T {
            pub const fn is_null(self) -> bool { intrinsics::is_null(self as *const u8) }
            pub const fn cast<U>(self) -> *$kind U { self as *$kind U }
            pub const unsafe fn as_ref<'a>(self) -> Option<&'a T> { if self.is_null() { None } else { Some(&*self) } }
            pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T { &*self }
        }

        impl<T> *$kind T {
            pub const unsafe fn read(self) -> T { intrinsics::read::<T>(self) }
            pub const unsafe fn read_unaligned(self) -> T { ptr::read_unaligned::<T>(self) }
            pub unsafe fn read_volatile(self) -> T { intrinsics::read::<T>(self) }
            pub const unsafe fn copy_to(self, dest: *mut T, count: usize) { intrinsics::copy::<T>(self, dest, count) }

            pub const unsafe fn copy_to_nonoverlapping(self, dest: *mut T, count: usize) {
                intrinsics::copy_nonoverlapping::<T>(self, dest, count)
            }
        }

        impl<T> *$kind [T] {
            pub const fn len(self) -> usize { intrinsics::slice_len::<T>(self) }
            pub const fn is_empty(self) -> bool { intrinsics::slice_len::<T>(self) == 0 }
        }
    };
}

mod of_const {
    shared!(const);

    impl<T: ?Sized> *const T {
        pub const fn cast_mut(self) -> *mut T { self as *mut T }
    }

    impl<T> *const [T] {
        pub const fn as_array<const N: usize>(self) -> Option<*const [T; N]> {
            if self.len() == N { Some(self as *const [T; N]) } else { None }
        }
    }
}

mod of_mut {
    shared!(mut);

    impl<T: ?Sized> *mut T {
        pub const fn cast_const(self) -> *const T { self }

        pub const unsafe fn as_mut<'a>(self) -> Option<&'a mut T> {
            if self.is_null() { None } else { Some(&mut *self) }
        }

        pub const unsafe fn as_mut_unchecked<'a>(self) -> &'a mut T { &mut *self }
        pub unsafe fn drop_in_place(self) { intrinsics::drop_in_place(self) }
    }

    impl<T> *mut T {
        pub const unsafe fn write(self, val: T) { intrinsics::write(self, val) }
        pub const unsafe fn write_bytes(self, val: u8, count: usize) { intrinsics::write_bytes(self, val, count) }
        pub const unsafe fn write_unaligned(self, val: T) { ptr::write_unaligned(self, val) }
        pub unsafe fn write_volatile(self, val: T) { intrinsics::write(self, val) }
        pub const unsafe fn replace(self, src: T) -> T { ptr::replace(self, src) }
        pub const unsafe fn swap(self, with: *mut T) { ptr::swap(self, with) }
        pub const unsafe fn copy_from(self, src: *const T, count: usize) { intrinsics::copy(src, self, count) }

        pub const unsafe fn copy_from_nonoverlapping(self, src: *const T, count: usize) {
            intrinsics::copy_nonoverlapping(src, self, count)
        }
    }

    impl<T> *mut [T] {
        pub const fn as_mut_array<const N: usize>(self) -> Option<*mut [T; N]> {
            if self.len() == N { Some(self as *mut [T; N]) } else { None }
        }
    }
}
