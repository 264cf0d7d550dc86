use crate::borrow::Cow;
use crate::convert::Infallible;
use crate::fmt::{Debug, Display};
use crate::intrinsics::runtime_only;
use crate::stand_in::{converts, plain_error};
use crate::sync::{Arc, PoisonError, TryLockError};
use crate::{alloc, cell, char, ffi, net, num, str, time};

pub trait Error: Debug + Display {
    fn source(&self) -> Option<&(dyn Error + 'static)> { None }
    fn description(&self) -> &str { "" }
    fn cause(&self) -> Option<&dyn Error> { self.source() }
}

impl<T: Error + ?Sized> Error for &T { fn source(&self) -> Option<&(dyn Error + 'static)> { T::source(*self) } }
impl<T: Error> Error for Box<T> { fn source(&self) -> Option<&(dyn Error + 'static)> { T::source(&**self) } }
impl<T: Error + ?Sized> Error for Arc<T> { fn source(&self) -> Option<&(dyn Error + 'static)> { T::source(&**self) } }
impl<T> Error for PoisonError<T> {}
impl<T> Error for TryLockError<T> {}
impl Error for ! {}

macro_rules! downcasts {
    ($($Object:ty),*) => {$(
        impl $Object {
            pub fn is<T: Error + 'static>(&self) -> bool { runtime_only() }
            pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> { runtime_only() }
            pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T> { runtime_only() }
            pub fn downcast<T: Error + 'static>(self: Box<Self>) -> Result<Box<T>, Box<Self>> { Err(self) }
        }
    )*};
}
downcasts!(dyn Error, dyn Error + Send, dyn Error + Send + Sync);

macro_rules! boxed {
    ($($Auto:ident)*) => {
        impl<'a, E: Error $(+ $Auto)* + 'a> From<E> for Box<dyn Error $(+ $Auto)* + 'a> {
            fn from(err: E) -> Self { Box::new(err) }
        }

        converts!(['a] &str => Box<dyn Error $(+ $Auto)* + 'a>, ['a] String => Box<dyn Error $(+ $Auto)* + 'a>);
        converts!(['a] Cow<'_, str> => Box<dyn Error $(+ $Auto)* + 'a>);
    };
}
boxed!();
boxed!(Send Sync);

plain_error!(Infallible, alloc::LayoutError, cell::BorrowError, cell::BorrowMutError, net::AddrParseError);
plain_error!(char::CharTryFromError, char::ParseCharError, char::TryFromCharError);
plain_error!(ffi::FromBytesUntilNulError, ffi::FromBytesWithNulError, str::ParseBoolError, str::Utf8Error);
plain_error!(num::ParseFloatError, num::ParseIntError, num::TryFromIntError);
plain_error!(time::SystemTimeError, time::TryFromFloatSecsError);
