pub mod raw {
    pub use crate::ffi::{
        c_char, c_double, c_float, c_int, c_long, c_longlong, c_schar, c_short, c_uchar, c_uint, c_ulong, c_ulonglong,
        c_ushort, c_void,
    };
}

pub mod fd {
    use crate::marker::PhantomData;

    pub type RawFd = i32;

    #[derive(Clone, Copy)]
    #[repr(transparent)]
    #[valid_range(0, 0xffff_fffe)]
    pub struct BorrowedFd<'fd> {
        fd: RawFd,
        owner: PhantomData<&'fd RawFd>,
    }

    impl BorrowedFd<'_> {
        #[track_caller]
        pub const unsafe fn borrow_raw(fd: RawFd) -> Self {
            if fd == -1 { crate::intrinsics::panic("-1 is not a file descriptor") }
            BorrowedFd { fd, owner: PhantomData }
        }
    }
}

pub mod unix {
    pub mod io {
        pub use crate::os::fd::{BorrowedFd, RawFd};
    }
}
