pub trait Default: Sized {
    fn default() -> Self;
}

mod numbers {
    macro_rules! zero {
        ($T:ident $($rest:tt)*) => { impl Default for $T { fn default() -> Self { 0u8 as $T } } };
    }
    crate::per_type::each_number!(zero);
}

mod others {
    impl Default for () { fn default() {} }
    impl Default for bool { fn default() -> bool { false } }
    impl Default for char { fn default() -> char { '\0' } }
    impl<T> Default for *const T { fn default() -> Self { crate::ptr::null() } }
    impl<T> Default for *mut T { fn default() -> Self { crate::ptr::null_mut() } }
}

mod tuples {
    macro_rules! tuple {
        ($($T:ident $index:tt)*) => {
            impl<$($T: Default),*> Default for ($($T,)*) { fn default() -> Self { ($($T::default(),)*) } }
        };
    }
    crate::per_type::each_tuple!(tuple);
}
