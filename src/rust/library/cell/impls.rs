mod threads {
    impl<T: ?Sized> !Sync for crate::cell::UnsafeCell<T> {}
}

mod values {
    use crate::cell::{Cell, RefCell, UnsafeCell};
    use crate::cmp::Ordering;
    use crate::ops::CoerceUnsized;

    macro_rules! constructors {
        ($($Cell:ident)*) => {$(
            impl<T: Default> Default for $Cell<T> { fn default() -> Self { Self::new(T::default()) } }
            impl<T> From<T> for $Cell<T> { fn from(value: T) -> Self { Self::new(value) } }
            impl<T: CoerceUnsized<U>, U> CoerceUnsized<$Cell<U>> for $Cell<T> {}
        )*};
    }
    constructors!(UnsafeCell Cell RefCell);

    macro_rules! comparisons {
        ($Cell:ident: $($bound:tt)*) => {
            impl<T: $($bound)* + Eq> Eq for $Cell<T> {}

            impl<T: $($bound)* + PartialEq> PartialEq for $Cell<T> {
                fn eq(&self, other: &Self) -> bool { T::eq(&self.value.value, &other.value.value) }
            }

            impl<T: $($bound)* + PartialOrd> PartialOrd for $Cell<T> {
                fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                    T::partial_cmp(&self.value.value, &other.value.value)
                }
            }

            impl<T: $($bound)* + Ord> Ord for $Cell<T> {
                fn cmp(&self, other: &Self) -> Ordering { T::cmp(&self.value.value, &other.value.value) }
            }
        };
    }
    comparisons!(Cell: Copy);
    comparisons!(RefCell: ?Sized);

    impl<T: Copy> Clone for Cell<T> { fn clone(&self) -> Self { Self::new(self.get()) } }
    impl<T: Clone> Clone for RefCell<T> { fn clone(&self) -> Self { Self::new(T::clone(&self.value.value)) } }
}
