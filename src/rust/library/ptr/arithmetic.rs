macro_rules! methods {
    ($Pointer:ty, $Origin:ty) => {
        use crate::intrinsics::{
            self, offset, offset_forward, offset_from, with_metadata_of, wrapping_offset, wrapping_sub,
        };

        impl<T> $Pointer {
            pub const unsafe fn offset(self, count: isize) -> Self { offset::<T>(self, count) as Self }
            pub const unsafe fn add(self, count: usize) -> Self { offset_forward::<T>(self, count) as Self }

            pub const unsafe fn sub(self, count: usize) -> Self {
                offset::<T>(self, wrapping_sub(0, count as isize)) as Self
            }

            pub const fn wrapping_offset(self, count: isize) -> Self { wrapping_offset::<T>(self, count) as Self }
            pub const fn wrapping_add(self, count: usize) -> Self { wrapping_offset::<T>(self, count as isize) as Self }
            pub const fn wrapping_sub(self, count: usize) -> Self { self.wrapping_add(wrapping_sub(0, count)) }

            pub const unsafe fn offset_from(self, origin: *const T) -> isize {
                if size_of::<T>() == 0 { intrinsics::panic("pointers to a zero-sized type have no distance") }
                offset_from::<T>(self, origin)
            }

            pub const unsafe fn offset_from_unsigned(self, origin: *const T) -> usize {
                let distance = self.offset_from(origin);
                if distance < 0 { intrinsics::undefined_behavior("`offset_from_unsigned` was given a later origin") }
                distance as usize
            }
        }

        impl<T: ?Sized> $Pointer {
            in_bytes!(unsafe fn byte_offset = offset(isize));
            in_bytes!(unsafe fn byte_add = add(usize));
            in_bytes!(unsafe fn byte_sub = sub(usize));
            in_bytes!(fn wrapping_byte_offset = wrapping_offset(isize));
            in_bytes!(fn wrapping_byte_add = wrapping_add(usize));
            in_bytes!(fn wrapping_byte_sub = wrapping_sub(usize));

            pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: *const U) -> isize {
                offset_from(self as *const u8, origin as *const u8)
            }

            pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: $Origin) -> usize {
                (self as *const u8).offset_from_unsigned(origin as *const u8)
            }
        }
    };
}

macro_rules! in_bytes {
    ($($signature:ident)+ = $by_elements:ident($Count:ty)) => {
        pub const $($signature)+(self, count: $Count) -> Self {
            with_metadata_of::<T>((self as *const u8).$by_elements(count), self) as Self
        }
    };
}

mod of_const { methods!(*const T, *const U); }
mod of_mut { methods!(*mut T, *mut U); }
