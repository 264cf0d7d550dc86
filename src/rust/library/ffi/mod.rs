pub mod c_str;
mod c_string;
mod c_types;
pub mod os_str;
mod os_str_methods;
mod owned;

pub use c_str::{CStr, FromBytesUntilNulError, FromBytesWithNulError};
pub use c_string::{CString, FromVecWithNulError, IntoStringError, NulError};
pub use c_types::{
    c_char, c_double, c_float, c_int, c_long, c_longlong, c_schar, c_short, c_uchar, c_uint, c_ulong, c_ulonglong,
    c_ushort, c_void,
};
pub use os_str::{OsStr, OsString};
pub(crate) use owned::owned_form;
