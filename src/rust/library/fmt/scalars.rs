use super::opaque_formats;
use crate::fmt::{Debug, Display};
use crate::per_type::each_integer;

macro_rules! integer {
    ($T:ident $($rest:tt)*) => {
        crate::fmt::opaque_formats!([] $T: Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);
    };
}
each_integer!(integer);

opaque_formats!([] f32: Debug Display LowerExp UpperExp);
opaque_formats!([] f64: Debug Display LowerExp UpperExp);
opaque_formats!([] bool: Debug Display);
opaque_formats!([] char: Debug Display);
opaque_formats!([] str: Debug Display);
opaque_formats!([] String: Debug Display);
opaque_formats!([] !: Debug Display);
opaque_formats!([] (): Debug);
