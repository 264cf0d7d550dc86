mod file;
mod metadata;

use crate::intrinsics::runtime_only;
use crate::io::Result;
use crate::path::{Path, PathBuf};

pub use file::{File, FileTimes, OpenOptions, TryLockError};
pub use metadata::{DirBuilder, DirEntry, FileType, Metadata, Permissions, ReadDir};

macro_rules! on_paths {
    ($($function:ident($($path:ident: $P:ident),*) -> $Output:ty;)*) => {$(

        pub fn $function<$($P: AsRef<Path>),*>($($path: $P),*) -> Result<$Output> {
            $($P::as_ref(&$path);)* runtime_only()
        }
    )*};
}

on_paths! {
    read(path: P) -> Vec<u8>;
    read_to_string(path: P) -> String;
    read_dir(path: P) -> ReadDir;
    read_link(path: P) -> PathBuf;
    canonicalize(path: P) -> PathBuf;
    exists(path: P) -> bool;
    metadata(path: P) -> Metadata;
    symlink_metadata(path: P) -> Metadata;
    create_dir(path: P) -> ();
    create_dir_all(path: P) -> ();
    remove_dir(path: P) -> ();
    remove_dir_all(path: P) -> ();
    remove_file(path: P) -> ();
    copy(from: P, to: Q) -> u64;
    rename(from: P, to: Q) -> ();
    hard_link(original: P, link: Q) -> ();
    soft_link(original: P, link: Q) -> ();
}

pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(path: P, contents: C) -> Result<()> {
    P::as_ref(&path);
    C::as_ref(&contents);
    runtime_only()
}

pub fn set_permissions<P: AsRef<Path>>(path: P, perm: Permissions) -> Result<()> { P::as_ref(&path); runtime_only() }
