pub mod ffi;
pub mod fs;
pub mod net;
pub mod process;

pub mod io { pub use crate::os::fd::*; }

pub mod raw {
    pub type gid_t = u32;
    pub type pid_t = i32;
    pub type uid_t = u32;

    #[cfg(target_os = "linux")]
    pub use crate::os::linux::raw::{blkcnt_t, blksize_t, dev_t, ino_t, mode_t, nlink_t, off_t, pthread_t, time_t};
}

#[cfg(target_os = "linux")]
pub mod thread {
    pub type RawPthread = super::raw::pthread_t;

    pub trait JoinHandleExt: Sized {
        fn as_pthread_t(&self) -> RawPthread { crate::intrinsics::runtime_only() }
        fn into_pthread_t(self) -> RawPthread { crate::stand_in::holding(self) }
    }

    impl<T> JoinHandleExt for crate::thread::JoinHandle<T> {}
}

pub mod prelude {
    #[cfg(target_os = "linux")]
    pub use super::thread::JoinHandleExt;
    pub use super::ffi::{OsStrExt, OsStringExt};
    pub use super::fs::{DirEntryExt, FileExt, FileTypeExt, MetadataExt, OpenOptionsExt, PermissionsExt};
    pub use super::process::{CommandExt, ExitStatusExt};
    pub use crate::os::fd::{AsFd, AsRawFd, BorrowedFd, FromRawFd, IntoRawFd, OwnedFd, RawFd};
}
