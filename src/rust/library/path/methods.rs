use crate::borrow::Cow;
use crate::convert::Infallible;
use crate::ffi::owned_form;
use crate::ffi::{OsStr, OsString};
use crate::fmt::Debug;
use crate::fmt;
use crate::fs;
use crate::intrinsics::runtime_only;
use crate::io;
use crate::ops::DerefMut;
use crate::path::{Path, PathBuf};
use crate::rc::Rc;
use crate::stand_in::{compares, converts, opaque_debug, plain_error, views};
use crate::str::FromStr;
use crate::sync::Arc;

pub fn is_separator(c: char) -> bool { runtime_only() }
pub fn absolute<P: AsRef<Path>>(path: P) -> io::Result<PathBuf> { P::as_ref(&path); runtime_only() }

impl Path {
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &Path { S::as_ref(s); runtime_only() }
    pub fn as_os_str(&self) -> &OsStr { &self.inner }
    pub fn as_mut_os_str(&mut self) -> &mut OsStr { &mut self.inner }
    pub fn to_str(&self) -> Option<&str> { runtime_only() }
    pub fn to_string_lossy(&self) -> Cow<'_, str> { runtime_only() }
    pub fn to_path_buf(&self) -> PathBuf { runtime_only() }
    pub fn into_path_buf(self: Box<Path>) -> PathBuf { runtime_only() }
    pub fn display(&self) -> Display<'_> { Display(self) }
    pub fn is_absolute(&self) -> bool { runtime_only() }
    pub fn is_relative(&self) -> bool { runtime_only() }
    pub fn has_root(&self) -> bool { runtime_only() }
    pub fn parent(&self) -> Option<&Path> { runtime_only() }
    pub fn file_name(&self) -> Option<&OsStr> { runtime_only() }
    pub fn file_stem(&self) -> Option<&OsStr> { runtime_only() }
    pub fn file_prefix(&self) -> Option<&OsStr> { runtime_only() }
    pub fn extension(&self) -> Option<&OsStr> { runtime_only() }

    pub fn strip_prefix<P: AsRef<Path>>(&self, base: P) -> Result<&Path, StripPrefixError> {
        P::as_ref(&base);
        runtime_only()
    }

    pub fn starts_with<P: AsRef<Path>>(&self, base: P) -> bool { P::as_ref(&base); runtime_only() }
    pub fn ends_with<P: AsRef<Path>>(&self, child: P) -> bool { P::as_ref(&child); runtime_only() }
    pub fn join<P: AsRef<Path>>(&self, path: P) -> PathBuf { P::as_ref(&path); runtime_only() }
    pub fn with_file_name<S: AsRef<OsStr>>(&self, file_name: S) -> PathBuf { S::as_ref(&file_name); runtime_only() }
    pub fn with_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf { S::as_ref(&extension); runtime_only() }

    pub fn with_added_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf {
        S::as_ref(&extension);
        runtime_only()
    }

    pub fn metadata(&self) -> io::Result<fs::Metadata> { runtime_only() }
    pub fn symlink_metadata(&self) -> io::Result<fs::Metadata> { runtime_only() }
    pub fn canonicalize(&self) -> io::Result<PathBuf> { runtime_only() }
    pub fn read_link(&self) -> io::Result<PathBuf> { runtime_only() }
    pub fn read_dir(&self) -> io::Result<fs::ReadDir> { runtime_only() }
    pub fn exists(&self) -> bool { runtime_only() }
    pub fn try_exists(&self) -> io::Result<bool> { runtime_only() }
    pub fn is_file(&self) -> bool { runtime_only() }
    pub fn is_dir(&self) -> bool { runtime_only() }
    pub fn is_symlink(&self) -> bool { runtime_only() }
}

impl PathBuf {
    pub fn with_capacity(capacity: usize) -> PathBuf { runtime_only() }
    pub fn as_path(&self) -> &Path { runtime_only() }
    pub fn as_mut_os_string(&mut self) -> &mut OsString { &mut self.inner }
    pub fn into_os_string(self) -> OsString { self.inner }
    pub fn into_boxed_path(self) -> Box<Path> { runtime_only() }
    pub fn leak<'a>(self) -> &'a mut Path { runtime_only() }
    pub fn push<P: AsRef<Path>>(&mut self, path: P) { P::as_ref(&path); }
    pub fn pop(&mut self) -> bool { runtime_only() }
    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, file_name: S) { S::as_ref(&file_name); }
    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool { S::as_ref(&extension); runtime_only() }
    pub fn add_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool { S::as_ref(&extension); runtime_only() }
    pub fn capacity(&self) -> usize { runtime_only() }
    pub fn clear(&mut self) {}
}

pub struct Display<'a>(&'a Path);
fmt::opaque_formats!([] Display<'_>: Debug Display);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StripPrefixError(());
plain_error!(StripPrefixError);

impl DerefMut for PathBuf { fn deref_mut(&mut self) -> &mut Path { runtime_only() } }

impl FromStr for PathBuf {
    type Err = Infallible;
    fn from_str(s: &str) -> Result<PathBuf, Infallible> { runtime_only() }
}

impl<T: ?Sized + AsRef<OsStr>> From<&T> for PathBuf { fn from(s: &T) -> PathBuf { Path::new(s).to_path_buf() } }

impl<P: AsRef<Path>> Extend<P> for PathBuf {
    fn extend<I: IntoIterator<Item = P>>(&mut self, iter: I) { for path in iter { self.push(path) } }
}

impl<P: AsRef<Path>> FromIterator<P> for PathBuf {
    fn from_iter<I: IntoIterator<Item = P>>(iter: I) -> PathBuf { PathBuf::new().extend(iter); runtime_only() }
}

owned_form!(Path PathBuf);
crate::collections::reserves!([] PathBuf, reserve_exact try_reserve_exact);
opaque_debug!([] Path, [] PathBuf);
converts!([] String => PathBuf, [] OsString => PathBuf, [] PathBuf => OsString);
views!([] PathBuf => OsStr: AsRef);

macro_rules! names_a_path { ($($Type:ty),*) => { $(views!([] $Type => Path: AsRef);)* }; }
names_a_path!(str, String, OsStr, OsString, Cow<'_, OsStr>);

compares!(PartialEq: Path, str; Path, String; PathBuf, str; PathBuf, String;);
compares!(PathBuf, Path; PathBuf, &'a Path; Cow<'a, Path>, Path; Cow<'a, Path>, &'b Path; Cow<'a, Path>, PathBuf;);
compares!(PathBuf, OsStr; PathBuf, &'a OsStr; PathBuf, Cow<'a, OsStr>; PathBuf, OsString;);
compares!(Path, OsStr; Path, &'a OsStr; Path, Cow<'a, OsStr>; Path, OsString;);
compares!(&'a Path, OsStr; &'a Path, Cow<'b, OsStr>; &'a Path, OsString;);
compares!(Cow<'a, Path>, OsStr; Cow<'a, Path>, &'b OsStr; Cow<'a, Path>, OsString;);
