use super::formats_as_inner;
use crate::fmt::{Debug, Formatter};
use crate::per_type::each_tuple;

formats_as_inner!([T] [T]: Debug);
formats_as_inner!([T, const N: usize] [T; N]: Debug);
formats_as_inner!([T] Vec<T>: Debug);

macro_rules! tuple {
    ($($T:ident $index:tt)*) => {
        use crate::fmt::{Debug, Formatter, Result};

        impl<$($T: Debug),*> Debug for ($($T,)*) {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { $($T::fmt(&self.$index, f));* }
        }
    };
}
each_tuple!(tuple);
