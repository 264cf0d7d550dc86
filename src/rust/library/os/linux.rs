pub mod fs {
    use crate::intrinsics::runtime_only;

    pub trait MetadataExt {
        fn as_raw_stat(&self) -> &super::raw::stat { runtime_only() }
        crate::os::getters! {
            st_dev st_ino st_nlink st_rdev st_size st_blksize st_blocks => u64,
            st_mode st_uid st_gid => u32,
            st_atime st_atime_nsec st_mtime st_mtime_nsec st_ctime st_ctime_nsec => i64
        }
    }

    impl MetadataExt for crate::fs::Metadata {}
}

pub mod net {
    use crate::intrinsics::runtime_only;
    use crate::io::Result;
    use crate::os::unix::net::SocketAddr;

    pub trait SocketAddrExt {
        fn from_abstract_name<N: AsRef<[u8]>>(name: N) -> Result<SocketAddr> { N::as_ref(&name); runtime_only() }
        fn as_abstract_name(&self) -> Option<&[u8]> { runtime_only() }
    }

    pub trait TcpStreamExt {
        fn set_quickack(&self, quickack: bool) -> Result<()> { runtime_only() }
        fn quickack(&self) -> Result<bool> { runtime_only() }
    }

    impl SocketAddrExt for SocketAddr {}
    impl TcpStreamExt for crate::net::TcpStream {}
}

pub mod raw {
    use crate::ffi::{c_int, c_long, c_ulong};

    pub type blkcnt_t = u64;
    pub type blksize_t = u64;
    pub type dev_t = u64;
    pub type ino_t = u64;
    pub type mode_t = u32;
    pub type nlink_t = u64;
    pub type off_t = u64;
    pub type pthread_t = c_ulong;
    pub type time_t = i64;

    /// As on x86-64; the fields differ between architectures.
    #[derive(Clone)]
    #[repr(C)]
    #[cfg_attr(not(target_arch = "x86_64"), stand_in)]
    pub struct stat {
        pub st_dev: u64, pub st_ino: u64, pub st_nlink: u64,
        pub st_mode: u32, pub st_uid: u32, pub st_gid: u32, pub __pad0: c_int,
        pub st_rdev: u64, pub st_size: i64, pub st_blksize: i64, pub st_blocks: i64,
        pub st_atime: i64, pub st_atime_nsec: c_long,
        pub st_mtime: i64, pub st_mtime_nsec: c_long,
        pub st_ctime: i64, pub st_ctime_nsec: c_long,
        pub __unused: [c_long; 3],
    }
}
