//! Slices seen as arrays. The interpreter does not track borrows, so each `_mut` form retypes the shared one's result.

use super::from_raw_parts;
use crate::intrinsics::{panic, transmute, undefined_behavior};

const EMPTY_CHUNKS: &str = "a slice cannot be cut into chunks of length zero";

impl<T> [T] {
    pub const fn first_chunk<const N: usize>(&self) -> Option<&[T; N]> {
        if self.len() < N { None } else { Some(&*(self as *const [T] as *const [T; N])) }
    }

    pub const fn last_chunk<const N: usize>(&self) -> Option<&[T; N]> {
        if self.len() < N { None } else { self.split_at(self.len() - N).1.first_chunk::<N>() }
    }

    pub const fn split_first_chunk<const N: usize>(&self) -> Option<(&[T; N], &[T])> {
        match self.first_chunk::<N>() { Some(chunk) => Some((chunk, self.split_at(N).1)), None => None }
    }

    pub const fn split_last_chunk<const N: usize>(&self) -> Option<(&[T], &[T; N])> {
        match self.last_chunk::<N>() { Some(chunk) => Some((self.split_at(self.len() - N).0, chunk)), None => None }
    }

    pub const fn as_array<const N: usize>(&self) -> Option<&[T; N]> {
        if self.len() == N { self.first_chunk::<N>() } else { None }
    }

    pub const unsafe fn as_chunks_unchecked<const N: usize>(&self) -> &[[T; N]] {
        if N == 0 || self.len() % N != 0 { undefined_behavior("the slice is not a whole number of chunks") }
        from_raw_parts(self.as_ptr() as *const [T; N], self.len() / N)
    }

    #[track_caller]
    pub const fn as_chunks<const N: usize>(&self) -> (&[[T; N]], &[T]) {
        if N == 0 { panic(EMPTY_CHUNKS) }
        let (whole, rest) = self.split_at(self.len() / N * N);
        (whole.as_chunks_unchecked::<N>(), rest)
    }

    #[track_caller]
    pub const fn as_rchunks<const N: usize>(&self) -> (&[T], &[[T; N]]) {
        if N == 0 { panic(EMPTY_CHUNKS) }
        let (rest, whole) = self.split_at(self.len() % N);
        (rest, whole.as_chunks_unchecked::<N>())
    }

    pub const fn first_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        transmute(self.first_chunk::<N>())
    }

    pub const fn last_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]> { transmute(self.last_chunk::<N>()) }
    pub const fn as_mut_array<const N: usize>(&mut self) -> Option<&mut [T; N]> { transmute(self.as_array::<N>()) }

    pub const fn split_first_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T; N], &mut [T])> {
        transmute(self.split_first_chunk::<N>())
    }

    pub const fn split_last_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T], &mut [T; N])> {
        transmute(self.split_last_chunk::<N>())
    }

    pub const unsafe fn as_chunks_unchecked_mut<const N: usize>(&mut self) -> &mut [[T; N]] {
        transmute(self.as_chunks_unchecked::<N>())
    }

    #[track_caller]
    pub const fn as_chunks_mut<const N: usize>(&mut self) -> (&mut [[T; N]], &mut [T]) {
        transmute(self.as_chunks::<N>())
    }

    #[track_caller]
    pub const fn as_rchunks_mut<const N: usize>(&mut self) -> (&mut [T], &mut [[T; N]]) {
        transmute(self.as_rchunks::<N>())
    }
}

impl<T, const N: usize> [[T; N]] {
    pub const fn as_flattened(&self) -> &[T] { from_raw_parts(self.as_ptr() as *const T, self.len() * N) }
    pub const fn as_flattened_mut(&mut self) -> &mut [T] { transmute(self.as_flattened()) }
}
