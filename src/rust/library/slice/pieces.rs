//! Iterators over parts of a slice.

use crate::fmt::Debug;
use crate::intrinsics::runtime_only;
use crate::iter::FusedIterator;
use crate::stand_in::{opaque_debug, yields};

macro_rules! by_length {
    ($($method:ident $Name:ident [$($mut:tt)?] $($ability:ident)?;)*) => {$(
        #[stand_in]
        pub struct $Name<'a, T: 'a>(&'a $($mut)? [T], usize);
        yields!(['a, T] $Name<'a, T> => &'a $($mut)? [T], back, exact, fused, debug $(, $ability)?);

        impl<T> [T] {
            pub fn $method(&$($mut)? self, size: usize) -> $Name<'_, T> { $Name(self, size) }
        }
    )*};
}

by_length! {
    windows Windows [] clone;
    chunks Chunks [] clone;
    chunks_exact ChunksExact [] clone;
    rchunks RChunks [] clone;
    rchunks_exact RChunksExact [] clone;
    chunks_mut ChunksMut [mut];
    chunks_exact_mut ChunksExactMut [mut];
    rchunks_mut RChunksMut [mut];
    rchunks_exact_mut RChunksExactMut [mut];
}

impl<'a, T> ChunksExact<'a, T> { pub fn remainder(&self) -> &'a [T] { self.0 } }
impl<'a, T> RChunksExact<'a, T> { pub fn remainder(&self) -> &'a [T] { self.0 } }
impl<'a, T> ChunksExactMut<'a, T> { pub fn into_remainder(self) -> &'a mut [T] { self.0 } }
impl<'a, T> RChunksExactMut<'a, T> { pub fn into_remainder(self) -> &'a mut [T] { self.0 } }

macro_rules! by_predicate {
    ($($method:ident($($n:ident)?) $Name:ident [$($mut:tt)?] ($($Argument:ty),*);)*) => {$(
        #[stand_in]
        pub struct $Name<'a, T: 'a, P>(&'a $($mut)? [T], P);
        opaque_debug!([T: Debug, P] $Name<'_, T, P>);

        impl<T> [T] {
            pub fn $method<F>(&$($mut)? self, $($n: usize,)? pred: F) -> $Name<'_, T, F>
            where
                F: FnMut($($Argument),*) -> bool,
            {
                $Name(self, pred)
            }
        }

        impl<'a, T, P: FnMut($($Argument),*) -> bool> Iterator for $Name<'a, T, P> {
            type Item = &'a $($mut)? [T];
            fn next(&mut self) -> Option<Self::Item> { (self.1)($(runtime_only::<$Argument>()),*); None }
        }

        impl<'a, T, P: FnMut($($Argument),*) -> bool> DoubleEndedIterator for $Name<'a, T, P> {
            fn next_back(&mut self) -> Option<Self::Item> { self.next() }
        }

        impl<'a, T, P: FnMut($($Argument),*) -> bool> FusedIterator for $Name<'a, T, P> {}
    )*};
}

by_predicate! {
    split() Split [] (&T);
    split_inclusive() SplitInclusive [] (&T);
    rsplit() RSplit [] (&T);
    splitn(n) SplitN [] (&T);
    rsplitn(n) RSplitN [] (&T);
    chunk_by() ChunkBy [] (&T, &T);
    split_mut() SplitMut [mut] (&T);
    split_inclusive_mut() SplitInclusiveMut [mut] (&T);
    rsplit_mut() RSplitMut [mut] (&T);
    splitn_mut(n) SplitNMut [mut] (&T);
    rsplitn_mut(n) RSplitNMut [mut] (&T);
    chunk_by_mut() ChunkByMut [mut] (&T, &T);
}

macro_rules! cloneable {
    ($($Name:ident)*) => {
        $(impl<T, P: Clone> Clone for $Name<'_, T, P> { fn clone(&self) -> Self { $Name(self.0, self.1.clone()) } })*
    };
}
cloneable!(Split SplitInclusive RSplit ChunkBy);

pub struct ArrayWindows<'a, T: 'a, const N: usize>(&'a [T]);
yields!(['a, T, const N: usize] ArrayWindows<'a, T, N> => &'a [T; N], back, exact, fused, clone, debug);

impl<T> [T] {
    pub fn array_windows<const N: usize>(&self) -> ArrayWindows<'_, T, N> { ArrayWindows(self) }
}

#[stand_in]
pub struct EscapeAscii<'a>(&'a [u8]);
yields!(['a] EscapeAscii<'a> => u8, back, fused, clone, debug, display);

impl [u8] {
    pub fn escape_ascii(&self) -> EscapeAscii<'_> { EscapeAscii(self) }
}
