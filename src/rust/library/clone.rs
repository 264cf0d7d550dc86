pub trait Clone: Sized {
    fn clone(&self) -> Self;
    fn clone_from(&mut self, source: &Self) { *self = source.clone() }
}

mod scalars {
    macro_rules! by_copy {
        ($T:ident $($rest:tt)*) => { impl Clone for $T { fn clone(&self) -> Self { *self } } };
    }
    crate::per_type::each_scalar!(by_copy);
}

mod pointers {
    impl Clone for ! { fn clone(&self) -> Self { *self } }
    impl<T: ?Sized> Clone for &T { fn clone(&self) -> Self { *self } }
    impl<T: ?Sized> Clone for *const T { fn clone(&self) -> Self { *self } }
    impl<T: ?Sized> Clone for *mut T { fn clone(&self) -> Self { *self } }
}
