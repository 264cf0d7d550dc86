use super::{formats_as_inner, opaque_formats};
use crate::fmt::{Debug, Display};
use crate::marker::FnPtr;
use crate::pin::Pin;
use crate::ptr::NonNull;

formats_as_inner!([T: ?Sized] &T: Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);
formats_as_inner!([T: ?Sized] &mut T: Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);
opaque_formats!([T: ?Sized] &T: Pointer);
opaque_formats!([T: ?Sized] &mut T: Pointer);
opaque_formats!([T: ?Sized] *const T: Debug Pointer);
opaque_formats!([T: ?Sized] *mut T: Debug Pointer);
opaque_formats!([T: ?Sized] NonNull<T>: Debug Pointer);
opaque_formats!([F: FnPtr] F: Debug Pointer);
formats_as_inner!([T] Pin<T>: Debug Display Pointer);
