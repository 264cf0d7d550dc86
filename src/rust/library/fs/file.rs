use super::{Metadata, Permissions};
use crate::intrinsics::runtime_only;
use crate::io::{Result, stream_impls};
use crate::io;
use crate::path::Path;
use crate::stand_in::plain_error;
use crate::sync::Arc;
use crate::time::SystemTime;

#[derive(Debug)]

#[valid_range(0, 0xffff_fffe)]
pub struct File(u32);

impl File {
    pub fn open<P: AsRef<Path>>(path: P) -> Result<File> { P::as_ref(&path); runtime_only() }
    pub fn create<P: AsRef<Path>>(path: P) -> Result<File> { File::open(path) }
    pub fn create_new<P: AsRef<Path>>(path: P) -> Result<File> { File::open(path) }
    pub fn options() -> OpenOptions { runtime_only() }
    pub fn try_clone(&self) -> Result<File> { runtime_only() }
    pub fn metadata(&self) -> Result<Metadata> { runtime_only() }
    pub fn sync_all(&self) -> Result<()> { runtime_only() }
    pub fn sync_data(&self) -> Result<()> { runtime_only() }
    pub fn set_len(&self, size: u64) -> Result<()> { runtime_only() }
    pub fn set_permissions(&self, perm: Permissions) -> Result<()> { runtime_only() }
    pub fn set_times(&self, times: FileTimes) -> Result<()> { runtime_only() }
    pub fn set_modified(&self, time: SystemTime) -> Result<()> { runtime_only() }
    pub fn lock(&self) -> Result<()> { runtime_only() }
    pub fn lock_shared(&self) -> Result<()> { runtime_only() }
    pub fn try_lock(&self) -> crate::result::Result<(), TryLockError> { runtime_only() }
    pub fn try_lock_shared(&self) -> crate::result::Result<(), TryLockError> { runtime_only() }
    pub fn unlock(&self) -> Result<()> { runtime_only() }
}

impl Drop for File { fn drop(&mut self) {} }
stream_impls!(Read: File, &File, Arc<File>);
stream_impls!(Write: File, &File, Arc<File>);
stream_impls!(Seek: File, &File, Arc<File>);

#[derive(Debug)]
pub enum TryLockError { Error(io::Error), WouldBlock }
plain_error!(TryLockError);

#[derive(Clone, Debug)]
#[stand_in]
pub struct OpenOptions([u32; 4]);

impl OpenOptions {
    pub fn new() -> Self { runtime_only() }
    pub fn read(&mut self, read: bool) -> &mut Self { self }
    pub fn write(&mut self, write: bool) -> &mut Self { self }
    pub fn append(&mut self, append: bool) -> &mut Self { self }
    pub fn truncate(&mut self, truncate: bool) -> &mut Self { self }
    pub fn create(&mut self, create: bool) -> &mut Self { self }
    pub fn create_new(&mut self, create_new: bool) -> &mut Self { self }
    pub fn open<P: AsRef<Path>>(&self, path: P) -> Result<File> { File::open(path) }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct FileTimes(Option<SystemTime>, Option<SystemTime>);

impl FileTimes {
    pub fn new() -> Self { runtime_only() }
    pub fn set_accessed(self, t: SystemTime) -> Self { self }
    pub fn set_modified(self, t: SystemTime) -> Self { self }
}
