/// Methods of an extension trait that each return a number or a flag.
macro_rules! getters {
    ($($($name:ident)* => $Output:ty),*) => { $($(fn $name(&self) -> $Output { crate::intrinsics::runtime_only() })*)* };
}
pub(crate) use getters;

pub mod fd;
#[cfg(target_os = "linux")]
pub mod linux;
#[cfg(unix)]
pub mod unix;

pub mod raw {
    pub use crate::ffi::{
        c_char, c_double, c_float, c_int, c_long, c_longlong, c_schar, c_short, c_uchar, c_uint, c_ulong, c_ulonglong,
        c_ushort, c_void,
    };
}
