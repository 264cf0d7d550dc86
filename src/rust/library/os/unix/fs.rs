use crate::fs;
use crate::intrinsics::runtime_only;
use crate::io::Result;
use crate::os::fd::AsFd;
use crate::path::Path;

pub fn symlink<P: AsRef<Path>, Q: AsRef<Path>>(original: P, link: Q) -> Result<()> { fs::hard_link(original, link) }
pub fn chown<P: AsRef<Path>>(dir: P, uid: Option<u32>, gid: Option<u32>) -> Result<()> { chroot(dir) }
pub fn lchown<P: AsRef<Path>>(dir: P, uid: Option<u32>, gid: Option<u32>) -> Result<()> { chroot(dir) }
pub fn fchown<F: AsFd>(fd: F, uid: Option<u32>, gid: Option<u32>) -> Result<()> { F::as_fd(&fd); runtime_only() }
pub fn chroot<P: AsRef<Path>>(dir: P) -> Result<()> { P::as_ref(&dir); runtime_only() }

pub trait FileExt {
    fn read_at(&self, buf: &mut [u8], offset: u64) -> Result<usize> { runtime_only() }
    fn read_exact_at(&self, buf: &mut [u8], offset: u64) -> Result<()> { runtime_only() }
    fn write_at(&self, buf: &[u8], offset: u64) -> Result<usize> { runtime_only() }
    fn write_all_at(&self, buf: &[u8], offset: u64) -> Result<()> { runtime_only() }
}

pub trait PermissionsExt {
    fn mode(&self) -> u32 { runtime_only() }
    fn set_mode(&mut self, mode: u32) {}
    fn from_mode(mode: u32) -> Self where Self: Sized { runtime_only() }
}

pub trait OpenOptionsExt {
    fn mode(&mut self, mode: u32) -> &mut Self { self }
    fn custom_flags(&mut self, flags: i32) -> &mut Self { self }
}

pub trait DirBuilderExt { fn mode(&mut self, mode: u32) -> &mut Self { self } }

impl FileExt for fs::File {}
impl PermissionsExt for fs::Permissions {}
impl OpenOptionsExt for fs::OpenOptions {}
impl DirBuilderExt for fs::DirBuilder {}

pub trait DirEntryExt { getters!(ino => u64); }
pub trait FileTypeExt { getters!(is_block_device is_char_device is_fifo is_socket => bool); }

pub trait MetadataExt {
    getters! {
        dev ino nlink rdev size blksize blocks => u64,
        mode uid gid => u32,
        atime atime_nsec mtime mtime_nsec ctime ctime_nsec => i64
    }
}

impl DirEntryExt for fs::DirEntry {}
impl FileTypeExt for fs::FileType {}
impl MetadataExt for fs::Metadata {}
