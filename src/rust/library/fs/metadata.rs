use crate::ffi::{CString, OsString};
use crate::intrinsics::runtime_only;
use crate::io::Result;
use crate::path::{Path, PathBuf};
use crate::stand_in::yields;
use crate::sync::Arc;
use crate::time::SystemTime;

#[derive(Clone, Debug)]
#[stand_in]
pub struct Metadata([u64; 22]);

impl Metadata {
    pub fn file_type(&self) -> FileType { runtime_only() }
    pub fn is_dir(&self) -> bool { runtime_only() }
    pub fn is_file(&self) -> bool { runtime_only() }
    pub fn is_symlink(&self) -> bool { runtime_only() }
    pub fn len(&self) -> u64 { runtime_only() }
    pub fn permissions(&self) -> Permissions { runtime_only() }
    pub fn modified(&self) -> Result<SystemTime> { runtime_only() }
    pub fn accessed(&self) -> Result<SystemTime> { runtime_only() }
    pub fn created(&self) -> Result<SystemTime> { runtime_only() }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileType(u32);

impl FileType {
    pub fn is_dir(&self) -> bool { runtime_only() }
    pub fn is_file(&self) -> bool { runtime_only() }
    pub fn is_symlink(&self) -> bool { runtime_only() }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Permissions(u32);

impl Permissions {
    pub fn readonly(&self) -> bool { runtime_only() }
    pub fn set_readonly(&mut self, readonly: bool) {}
}

pub struct ReadDir(Arc<PathBuf>, bool);
yields!([] ReadDir => Result<DirEntry>, debug);

#[derive(Debug)]
pub struct DirEntry(Arc<PathBuf>, CString, [u64; 2]);

impl DirEntry {
    pub fn path(&self) -> PathBuf { runtime_only() }
    pub fn file_name(&self) -> OsString { runtime_only() }
    pub fn metadata(&self) -> Result<Metadata> { runtime_only() }
    pub fn file_type(&self) -> Result<FileType> { runtime_only() }
}

#[derive(Debug)]
pub struct DirBuilder(u32, bool);

impl DirBuilder {
    pub fn new() -> Self { runtime_only() }
    pub fn recursive(&mut self, recursive: bool) -> &mut Self { self }
    pub fn create<P: AsRef<Path>>(&self, path: P) -> Result<()> { super::create_dir(path) }
}
