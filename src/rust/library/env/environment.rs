use crate::ffi::{OsStr, OsString};
use crate::intrinsics::runtime_only;
use crate::io;
use crate::marker::PhantomData;
use crate::path::{Path, PathBuf};
use crate::stand_in::{plain_error, yields};

pub fn var<K: AsRef<OsStr>>(key: K) -> Result<String, VarError> { K::as_ref(&key); runtime_only() }
pub fn var_os<K: AsRef<OsStr>>(key: K) -> Option<OsString> { K::as_ref(&key); runtime_only() }

// These two are safe to call before edition 2024, so they are declared safe.
pub fn set_var<K: AsRef<OsStr>, V: AsRef<OsStr>>(key: K, value: V) { K::as_ref(&key); V::as_ref(&value); }
pub fn remove_var<K: AsRef<OsStr>>(key: K) { K::as_ref(&key); }

pub fn current_dir() -> io::Result<PathBuf> { runtime_only() }
pub fn set_current_dir<P: AsRef<Path>>(path: P) -> io::Result<()> { P::as_ref(&path); runtime_only() }
pub fn current_exe() -> io::Result<PathBuf> { runtime_only() }
pub fn home_dir() -> Option<PathBuf> { runtime_only() }
pub fn temp_dir() -> PathBuf { runtime_only() }
pub fn split_paths<T: AsRef<OsStr> + ?Sized>(unparsed: &T) -> SplitPaths<'_> { SplitPaths(T::as_ref(unparsed)) }

pub fn join_paths<I: IntoIterator<Item = T>, T: AsRef<OsStr>>(paths: I) -> Result<OsString, JoinPathsError> {
    for path in paths { T::as_ref(&path); } runtime_only()
}

macro_rules! lists {
    ($($function:ident $Name:ident $Item:ty $(, $ability:ident)*;)*) => {$(
        pub struct $Name(crate::vec::IntoIter<OsString>, PhantomData<*const ()>);
        yields!([] $Name => $Item, debug $(, $ability)*);
        pub fn $function() -> $Name { runtime_only() }
    )*};
}

lists! {
    args Args String, back, exact;
    args_os ArgsOs OsString, back, exact;
    vars Vars (String, String);
    vars_os VarsOs (OsString, OsString);
}

#[stand_in]
pub struct SplitPaths<'a>(&'a OsStr);
yields!([] SplitPaths<'_> => PathBuf, debug);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum VarError { NotPresent, NotUnicode(OsString) }

#[derive(Debug)]
pub struct JoinPathsError(());

plain_error!(VarError, JoinPathsError);
