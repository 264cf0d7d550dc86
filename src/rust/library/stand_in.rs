//! Stand-ins for bodies and impls that exist only at run time. Generic parameters go in brackets.

/// Stands for moving `parts` into the result, so their destructors are not mentioned.
pub(crate) fn holding<T, R>(parts: T) -> R { crate::mem::forget(parts); crate::intrinsics::runtime_only() }

/// An `Iterator` impl, and then one impl for each ability named.
macro_rules! yields {
    (next [$($generics:tt)*] $Type:ty, $Item:ty) => {
        impl<$($generics)*> Iterator for $Type {
            type Item = $Item;
            fn next(&mut self) -> Option<$Item> { crate::intrinsics::runtime_only() }
        }
    };
    (back [$($generics:tt)*] $Type:ty, $Item:ty) => {
        impl<$($generics)*> DoubleEndedIterator for $Type {
            fn next_back(&mut self) -> Option<$Item> { crate::intrinsics::runtime_only() }
        }
    };
    (exact [$($generics:tt)*] $Type:ty, $Item:ty) => { impl<$($generics)*> ExactSizeIterator for $Type {} };
    (fused [$($generics:tt)*] $Type:ty, $Item:ty) => { impl<$($generics)*> crate::iter::FusedIterator for $Type {} };
    (clone [$($generics:tt)*] $Type:ty, $Item:ty) => {
        impl<$($generics)*> Clone for $Type { fn clone(&self) -> Self { crate::intrinsics::runtime_only() } }
    };
    (default [$($generics:tt)*] $Type:ty, $Item:ty) => {
        impl<$($generics)*> Default for $Type { fn default() -> Self { crate::intrinsics::runtime_only() } }
    };
    (debug [$($generics:tt)*] $Type:ty, $Item:ty) => {
        impl<$($generics)*> crate::fmt::Debug for $Type where $Item: crate::fmt::Debug {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                <$Item as crate::fmt::Debug>::fmt(crate::intrinsics::runtime_only(), f)
            }
        }
    };
    (display $generics:tt $Type:ty, $Item:ty) => { crate::stand_in::opaque_format!(Display $generics $Type); };
    ($generics:tt $Type:ty => $Item:ty $(, $ability:ident)*) => {
        crate::stand_in::yields!(next $generics $Type, $Item);
        $(crate::stand_in::yields!($ability $generics $Type, $Item);)*
    };
}

/// `IntoIterator`. The source is moved into the iterator, so its destructor is not mentioned here.
macro_rules! iterates {
    ([$($generics:tt)*] $Type:ty => $Iter:ty, $Item:ty) => {
        impl<$($generics)*> IntoIterator for $Type {
            type Item = $Item;
            type IntoIter = $Iter;
            fn into_iter(self) -> $Iter { crate::stand_in::holding(self) }
        }
    };
}

macro_rules! opaque_format {
    ($Trait:ident [$($generics:tt)*] $Type:ty) => {
        impl<$($generics)*> crate::fmt::$Trait for $Type {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result { crate::intrinsics::runtime_only() }
        }
    };
}

macro_rules! opaque_debug {
    ($($generics:tt $Type:ty),*) => { $(crate::stand_in::opaque_format!(Debug $generics $Type);)* };
}

/// `Display` and `Error`.
macro_rules! plain_error {
    ($($Type:ty),*) => {$(
        crate::stand_in::opaque_format!(Display [] $Type);
        impl crate::error::Error for $Type {}
    )*};
}

/// `From` impls. Those that start with `clone T;` clone a `T`.
macro_rules! converts {
    ($(clone $T:ident;)? [$($generics:tt)*] $Source:ty => $Target:ty) => {
        impl<$($generics)*> From<$Source> for $Target {
            fn from(value: $Source) -> Self {
                $($T::clone(crate::intrinsics::runtime_only());)? crate::intrinsics::runtime_only()
            }
        }
    };
    (clone $T:ident; $($generics:tt $Source:ty => $Target:ty),*) => {
        $(crate::stand_in::converts!(clone $T; $generics $Source => $Target);)*
    };
    ($($generics:tt $Source:ty => $Target:ty),*) => { $(crate::stand_in::converts!($generics $Source => $Target);)* };
}

/// Impls of `AsRef`, `AsMut`, `Borrow` or `BorrowMut`.
macro_rules! views {
    (($module:ident::$Trait:ident $method:ident $($mut:tt)?) [$($generics:tt)*] $Type:ty, $View:ty) => {
        impl<$($generics)*> crate::$module::$Trait<$View> for $Type {
            fn $method(&$($mut)? self) -> &$($mut)? $View { crate::intrinsics::runtime_only() }
        }
    };
    (AsRef $($rest:tt)*) => { crate::stand_in::views!((convert::AsRef as_ref) $($rest)*); };
    (AsMut $($rest:tt)*) => { crate::stand_in::views!((convert::AsMut as_mut mut) $($rest)*); };
    (Borrow $($rest:tt)*) => { crate::stand_in::views!((borrow::Borrow borrow) $($rest)*); };
    (BorrowMut $($rest:tt)*) => { crate::stand_in::views!((borrow::BorrowMut borrow_mut mut) $($rest)*); };
    ($generics:tt $Type:ty => $View:ty: $($Trait:ident)*) => {
        $(crate::stand_in::views!($Trait $generics $Type, $View);)*
    };
}

/// One impl of the trait named; after a colon, one for each direction; with no name, both traits in both directions.
macro_rules! compares {
    (PartialEq $Left:ty, $Right:ty) => {
        impl<'a, 'b> PartialEq<$Right> for $Left {
            fn eq(&self, other: &$Right) -> bool { crate::intrinsics::runtime_only() }
        }
    };
    (PartialOrd $Left:ty, $Right:ty) => {
        impl<'a, 'b> PartialOrd<$Right> for $Left {
            fn partial_cmp(&self, other: &$Right) -> Option<crate::cmp::Ordering> { crate::intrinsics::runtime_only() }
        }
    };
    ($Trait:ident: $($Left:ty, $Right:ty;)*) => {$(
        crate::stand_in::compares!($Trait $Left, $Right);
        crate::stand_in::compares!($Trait $Right, $Left);
    )*};
    ($($Left:ty, $Right:ty;)*) => {
        crate::stand_in::compares!(PartialEq: $($Left, $Right;)*);
        crate::stand_in::compares!(PartialOrd: $($Left, $Right;)*);
    };
}

pub(crate) use {compares, converts, iterates, opaque_debug, opaque_format, plain_error, views, yields};
