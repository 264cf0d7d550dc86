mod threads {
    use crate::marker::PhantomData;

    impl<T: ?Sized> !Send for *const T {}
    impl<T: ?Sized> !Send for *mut T {}
    impl<T: ?Sized> !Sync for *const T {}
    impl<T: ?Sized> !Sync for *mut T {}
    unsafe impl<T: ?Sized + Sync> Send for &T {}
    unsafe impl<T: ?Sized + Send> Send for PhantomData<T> {}
    unsafe impl<T: ?Sized + Sync> Sync for PhantomData<T> {}
}

mod unpin {
    use crate::marker::{PhantomData, PhantomPinned};

    impl !Unpin for PhantomPinned {}
    impl<T: ?Sized> Unpin for &T {}
    impl<T: ?Sized> Unpin for &mut T {}
    impl<T: ?Sized> Unpin for *const T {}
    impl<T: ?Sized> Unpin for *mut T {}
    impl<T: ?Sized + Unpin> Unpin for PhantomData<T> {}
}

mod values {
    use crate::cmp::Ordering;
    use crate::marker::{PhantomData, PhantomPinned};

    macro_rules! unit_struct {
        ($Name:ident $(<$T:ident>)?) => {
            impl$(<$T: ?Sized>)? Copy for $Name$(<$T>)? {}
            impl$(<$T: ?Sized>)? Clone for $Name$(<$T>)? { fn clone(&self) -> Self { $Name } }
            impl$(<$T: ?Sized>)? Default for $Name$(<$T>)? { fn default() -> Self { $Name } }
            impl$(<$T: ?Sized>)? PartialEq for $Name$(<$T>)? { fn eq(&self, _: &Self) -> bool { true } }
            impl$(<$T: ?Sized>)? Eq for $Name$(<$T>)? {}
            impl$(<$T: ?Sized>)? PartialOrd for $Name$(<$T>)? {
                fn partial_cmp(&self, _: &Self) -> Option<Ordering> { Some(Ordering::Equal) }
            }
            impl$(<$T: ?Sized>)? Ord for $Name$(<$T>)? { fn cmp(&self, _: &Self) -> Ordering { Ordering::Equal } }
        };
    }
    unit_struct!(PhantomData<T>);
    unit_struct!(PhantomPinned);
}
