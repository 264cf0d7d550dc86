pub mod c_str;
mod c_types;
pub mod os_str;

pub use c_str::{CStr, FromBytesUntilNulError, FromBytesWithNulError};
pub use c_types::{
    c_char, c_double, c_float, c_int, c_long, c_longlong, c_schar, c_short, c_uchar, c_uint, c_ulong, c_ulonglong,
    c_ushort, c_void,
};
pub use os_str::{OsStr, OsString};
