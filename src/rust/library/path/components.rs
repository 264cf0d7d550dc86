use crate::ffi::OsStr;
use crate::intrinsics::runtime_only;
use crate::path::{Path, PathBuf};
use crate::stand_in::{iterates, views, yields};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Component<'a> { Prefix(PrefixComponent<'a>), RootDir, CurDir, ParentDir, Normal(&'a OsStr) }

impl<'a> Component<'a> {
    pub fn as_os_str(self) -> &'a OsStr { runtime_only() }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Prefix<'a> {
    Verbatim(&'a OsStr),
    VerbatimUNC(&'a OsStr, &'a OsStr),
    VerbatimDisk(u8),
    DeviceNS(&'a OsStr),
    UNC(&'a OsStr, &'a OsStr),
    Disk(u8),
}

impl Prefix<'_> {
    pub fn is_verbatim(&self) -> bool { runtime_only() }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PrefixComponent<'a>(&'a OsStr, Prefix<'a>);

impl<'a> PrefixComponent<'a> {
    pub fn as_os_str(&self) -> &'a OsStr { self.0 }
    pub fn kind(&self) -> Prefix<'a> { self.1 }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
#[stand_in]
pub struct Components<'a>(&'a Path);
yields!(['a] Components<'a> => Component<'a>, back, fused, clone, debug);

#[stand_in]
pub struct Iter<'a>(&'a Path);
yields!(['a] Iter<'a> => &'a OsStr, back, fused, clone, debug);
iterates!(['a] &'a Path => Iter<'a>, &'a OsStr);
iterates!(['a] &'a PathBuf => Iter<'a>, &'a OsStr);

#[derive(Clone, Copy)]
#[stand_in]
pub struct Ancestors<'a>(&'a Path);
yields!(['a] Ancestors<'a> => &'a Path, fused, debug);

impl<'a> Components<'a> { pub fn as_path(&self) -> &'a Path { self.0 } }
impl<'a> Iter<'a> { pub fn as_path(&self) -> &'a Path { self.0 } }

impl Path {
    pub fn components(&self) -> Components<'_> { Components(self) }
    pub fn iter(&self) -> Iter<'_> { Iter(self) }
    pub fn ancestors(&self) -> Ancestors<'_> { Ancestors(self) }
}

macro_rules! path_like {
    ($($Type:ty),*) => { $(views!([] $Type => Path: AsRef); views!([] $Type => OsStr: AsRef);)* };
}

path_like!(Component<'_>, Components<'_>, Iter<'_>, Path);
