use super::ErrorKind;
use crate::collections::TryReserveError;
use crate::error;
use crate::fmt::Display;
use crate::fmt;
use crate::intrinsics::runtime_only;
use crate::stand_in::{converts, opaque_debug, plain_error};

type Cause = dyn error::Error + Send + Sync;

pub struct Error(Box<Box<Cause>>);

impl Error {
    pub fn new<E: Into<Box<Cause>>>(kind: ErrorKind, error: E) -> Error { Error::other(error) }
    pub fn other<E: Into<Box<Cause>>>(error: E) -> Error { E::into(error); runtime_only() }
    pub fn last_os_error() -> Error { runtime_only() }
    pub fn from_raw_os_error(code: i32) -> Error { runtime_only() }
    pub fn raw_os_error(&self) -> Option<i32> { runtime_only() }
    pub fn kind(&self) -> ErrorKind { runtime_only() }
    pub fn get_ref(&self) -> Option<&Cause> { runtime_only() }
    pub fn get_mut(&mut self) -> Option<&mut Cause> { runtime_only() }
    pub fn into_inner(self) -> Option<Box<Cause>> { runtime_only() }
    pub fn downcast<E: error::Error + Send + Sync + 'static>(self) -> Result<E, Error> { Err(self) }
}

plain_error!(Error);
opaque_debug!([] Error);
fmt::opaque_formats!([] ErrorKind: Display);
converts!([] ErrorKind => Error, [] crate::ffi::NulError => Error, [] TryReserveError => Error);
converts!([W] super::IntoInnerError<W> => Error, [] crate::fs::TryLockError => Error);
