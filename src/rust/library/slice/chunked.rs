//! Slices seen as arrays.

macro_rules! methods {
    (
        $first:ident $last:ident $split_first:ident $split_last:ident $as_array:ident
        $unchecked:ident $as_chunks:ident $as_rchunks:ident $as_flattened:ident
        using $split_at:ident $as_ptr:ident $from_raw_parts:ident $($mut:ident)?
    ) => {
        use super::EMPTY_CHUNKS;
        use crate::intrinsics::{panic, undefined_behavior};
        use crate::slice::$from_raw_parts;

        impl<T> [T] {
            pub const fn $first<const N: usize>(&$($mut)? self) -> Option<&$($mut)? [T; N]> {
                if self.len() < N { None } else { Some(&$($mut)? *self.$as_ptr().cast::<[T; N]>()) }
            }

            pub const fn $last<const N: usize>(&$($mut)? self) -> Option<&$($mut)? [T; N]> {
                match self.$split_last::<N>() { Some((_, chunk)) => Some(chunk), None => None }
            }

            pub const fn $split_first<const N: usize>(&$($mut)? self) -> Option<(&$($mut)? [T; N], &$($mut)? [T])> {
                if self.len() < N { return None; }
                let (chunk, rest) = self.$split_at(N);
                Some((&$($mut)? *chunk.$as_ptr().cast::<[T; N]>(), rest))
            }

            pub const fn $split_last<const N: usize>(&$($mut)? self) -> Option<(&$($mut)? [T], &$($mut)? [T; N])> {
                if self.len() < N { return None; }
                let (rest, chunk) = self.$split_at(self.len() - N);
                Some((rest, &$($mut)? *chunk.$as_ptr().cast::<[T; N]>()))
            }

            pub const fn $as_array<const N: usize>(&$($mut)? self) -> Option<&$($mut)? [T; N]> {
                if self.len() == N { crate::intrinsics::weigh(); self.$first::<N>() } else { None }
            }

            pub const unsafe fn $unchecked<const N: usize>(&$($mut)? self) -> &$($mut)? [[T; N]] {
                if N == 0 || self.len() % N != 0 { undefined_behavior("the slice is not a whole number of chunks") }
                $from_raw_parts(self.$as_ptr().cast::<[T; N]>(), self.len() / N)
            }

            #[track_caller]
            pub const fn $as_chunks<const N: usize>(&$($mut)? self) -> (&$($mut)? [[T; N]], &$($mut)? [T]) {
                if N == 0 { panic(EMPTY_CHUNKS) }
                let (whole, rest) = self.$split_at(self.len() / N * N);
                (whole.$unchecked::<N>(), rest)
            }

            #[track_caller]
            pub const fn $as_rchunks<const N: usize>(&$($mut)? self) -> (&$($mut)? [T], &$($mut)? [[T; N]]) {
                if N == 0 { panic(EMPTY_CHUNKS) }
                let (rest, whole) = self.$split_at(self.len() % N);
                (rest, whole.$unchecked::<N>())
            }
        }

        impl<T, const N: usize> [[T; N]] {
            pub const fn $as_flattened(&$($mut)? self) -> &$($mut)? [T] {
                $from_raw_parts(self.$as_ptr().cast::<T>(), self.len() * N)
            }
        }
    };
}

const EMPTY_CHUNKS: &str = "a slice cannot be cut into chunks of length zero";

mod shared {
    methods!(
        first_chunk last_chunk split_first_chunk split_last_chunk as_array
        as_chunks_unchecked as_chunks as_rchunks as_flattened
        using split_at as_ptr from_raw_parts
    );
}

mod mutable {
    methods!(
        first_chunk_mut last_chunk_mut split_first_chunk_mut split_last_chunk_mut as_mut_array
        as_chunks_unchecked_mut as_chunks_mut as_rchunks_mut as_flattened_mut
        using split_at_mut as_mut_ptr from_raw_parts_mut mut
    );
}
