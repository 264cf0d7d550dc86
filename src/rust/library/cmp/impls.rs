/// Compares through the built-in operators, after `$key` is applied to both sides.
macro_rules! partial_order {
    ([$($generics:tt)*] $T:ty $(, $Key:ty)?) => {
        impl<$($generics)*> PartialEq for $T {
            fn eq(&self, other: &Self) -> bool { (*self $(as $Key)?) == (*other $(as $Key)?) }
        }

        impl<$($generics)*> PartialOrd for $T {
            fn partial_cmp(&self, other: &Self) -> Option<crate::cmp::Ordering> {
                use crate::cmp::Ordering::{Equal, Greater, Less};
                let (a, b) = (*self $(as $Key)?, *other $(as $Key)?);
                if a < b { Some(Less) } else if a > b { Some(Greater) } else if a == b { Some(Equal) } else { None }
            }
        }
    };
}

macro_rules! total_order {
    ([$($generics:tt)*] $T:ty $(, $Key:ty)?) => {
        partial_order!([$($generics)*] $T $(, $Key)?);
        impl<$($generics)*> Eq for $T {}
        impl<$($generics)*> Ord for $T {
            fn cmp(&self, other: &Self) -> crate::cmp::Ordering { Self::partial_cmp(self, other).unwrap() }
        }
    };
}

mod scalars {
    macro_rules! integer { ($T:ident $($rest:tt)*) => { total_order!([] $T); }; }
    macro_rules! float { ($T:ident $($rest:tt)*) => { partial_order!([] $T); }; }
    crate::per_type::each_integer!(integer);
    crate::per_type::each_float!(float);
    mod of_bool { total_order!([] bool); }
    mod of_char { total_order!([] char); }
}

mod pointers {
    total_order!([T: ?Sized] *const T, *const ());
    total_order!([T: ?Sized] *mut T, *const ());
}

mod valueless {
    use crate::cmp::Ordering;
    use crate::intrinsics::runtime_only;
    use crate::marker::FnPtr;

    macro_rules! constant_order {
        ([$($generics:tt)*] $T:ty, $order:expr) => {
            impl<$($generics)*> PartialEq for $T {
                fn eq(&self, other: &Self) -> bool { Self::cmp(self, other).is_eq() }
            }

            impl<$($generics)*> Eq for $T {}

            impl<$($generics)*> PartialOrd for $T {
                fn partial_cmp(&self, _: &Self) -> Option<Ordering> { Some($order) }
            }

            impl<$($generics)*> Ord for $T { fn cmp(&self, _: &Self) -> Ordering { $order } }
        };
    }
    constant_order!([] (), Ordering::Equal);
    constant_order!([] !, Ordering::Equal);
    constant_order!([F: FnPtr] F, runtime_only());
}

mod references {
    use crate::cmp::Ordering;

    macro_rules! equality {
        ($($Left:ty, $Right:ty;)*) => {$(
            impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<$Right> for $Left {
                fn eq(&self, other: &$Right) -> bool { A::eq(&**self, &**other) }
            }
        )*};
    }
    equality!(&A, &B; &mut A, &mut B; &A, &mut B; &mut A, &B;);

    macro_rules! order {
        ($($Left:ty, $Right:ty;)*) => {$(
            impl<A: ?Sized + Eq> Eq for $Left {}
            impl<A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<$Right> for $Left {
                fn partial_cmp(&self, other: &$Right) -> Option<Ordering> { A::partial_cmp(&**self, &**other) }
            }
            impl<A: ?Sized + Ord> Ord for $Left {
                fn cmp(&self, other: &Self) -> Ordering { A::cmp(&**self, &**other) }
            }
        )*};
    }
    order!(&A, &B; &mut A, &mut B;);
}

mod tuples {
    macro_rules! tuple {
        ($($T:ident $index:tt)*) => {
            use crate::cmp::Ordering;

            impl<$($T: PartialEq),*> PartialEq for ($($T,)*) {
                fn eq(&self, other: &Self) -> bool { $($T::eq(&self.$index, &other.$index))&&* }
            }

            impl<$($T: Eq),*> Eq for ($($T,)*) {}

            impl<$($T: PartialOrd),*> PartialOrd for ($($T,)*) {
                fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                    Some(Ordering::Equal $(.then($T::partial_cmp(&self.$index, &other.$index)?))*)
                }
            }

            impl<$($T: Ord),*> Ord for ($($T,)*) {
                fn cmp(&self, other: &Self) -> Ordering {
                    Ordering::Equal $(.then($T::cmp(&self.$index, &other.$index)))*
                }
            }
        };
    }
    crate::per_type::each_tuple!(tuple);
}
