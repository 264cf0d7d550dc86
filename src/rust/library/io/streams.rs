//! The streams that are not tied to the system, and adapters over streams.

use super::{BufRead, Cursor, Empty, Read, Repeat, Result, Seek, Sink, Write};
use crate::collections::VecDeque;
use crate::intrinsics::runtime_only;
use crate::ops::{Deref, DerefMut};
use crate::stand_in::opaque_debug;

/// Implements one of the four stream traits. With brackets, it passes each call on to the type parameters named last.
macro_rules! stream_impls {
    (Read [$($generics:tt)*] $Type:ty $(, $Inner:ident)*) => {
        impl<$($generics)*> crate::io::Read for $Type {
            fn read(&mut self, buf: &mut [u8]) -> crate::io::Result<usize> {
                $($Inner::read(crate::intrinsics::runtime_only(), buf);)* Ok(0)
            }
        }
    };
    (BufRead [$($generics:tt)*] $Type:ty $(, $Inner:ident)*) => {
        impl<$($generics)*> crate::io::BufRead for $Type {
            fn fill_buf(&mut self) -> crate::io::Result<&[u8]> {
                $($Inner::fill_buf(crate::intrinsics::runtime_only());)* Ok(&[])
            }

            fn consume(&mut self, amount: usize) { $($Inner::consume(crate::intrinsics::runtime_only(), amount);)* }
        }
    };
    (Write [$($generics:tt)*] $Type:ty $(, $Inner:ident)*) => {
        impl<$($generics)*> crate::io::Write for $Type {
            fn write(&mut self, buf: &[u8]) -> crate::io::Result<usize> {
                $($Inner::write(crate::intrinsics::runtime_only(), buf);)* Ok(0)
            }

            fn flush(&mut self) -> crate::io::Result<()> {
                $($Inner::flush(crate::intrinsics::runtime_only());)* Ok(())
            }
        }
    };
    (Seek [$($generics:tt)*] $Type:ty $(, $Inner:ident)*) => {
        impl<$($generics)*> crate::io::Seek for $Type {
            fn seek(&mut self, pos: crate::io::SeekFrom) -> crate::io::Result<u64> {
                $($Inner::seek(crate::intrinsics::runtime_only(), pos);)* Ok(0)
            }
        }
    };
    ($Trait:ident: $($Type:ty),*) => { $(crate::io::stream_impls!($Trait [] $Type);)* };
}
pub(crate) use stream_impls;

macro_rules! through_pointers {
    ($($Trait:ident)*) => {$(
        stream_impls!($Trait [T: $Trait + ?Sized] &mut T, T);
        stream_impls!($Trait [T: $Trait + ?Sized] Box<T>, T);
    )*};
}
through_pointers!(Read BufRead Write Seek);

stream_impls!(Read: &[u8], VecDeque<u8>, Empty, Repeat);
stream_impls!(BufRead: &[u8], VecDeque<u8>, Empty);
stream_impls!(Write: &mut [u8], Vec<u8>, VecDeque<u8>, Empty, &Empty, Sink, &Sink);
stream_impls!(Write: Cursor<&mut [u8]>, Cursor<&mut Vec<u8>>, Cursor<Vec<u8>>, Cursor<Box<[u8]>>);
stream_impls!(Write [const N: usize] Cursor<[u8; N]>);
stream_impls!(Seek: Empty);
stream_impls!(Read [T: AsRef<[u8]>] Cursor<T>);
stream_impls!(BufRead [T: AsRef<[u8]>] Cursor<T>);
stream_impls!(Seek [T: AsRef<[u8]>] Cursor<T>);
opaque_debug!([] Repeat);

pub fn copy<R: Read + ?Sized, W: Write + ?Sized>(reader: &mut R, writer: &mut W) -> Result<u64> {
    R::read(reader, runtime_only());
    W::write_all(writer, runtime_only());
    runtime_only()
}

pub fn read_to_string<R: Read>(mut reader: R) -> Result<String> {
    R::read_to_string(&mut reader, runtime_only());
    runtime_only()
}

#[derive(Debug)]
pub struct Bytes<R>(R);

#[derive(Debug)]
pub struct Lines<B>(B);

#[derive(Debug)]
pub struct Split<B>(B, u8);

impl<R: Read> Iterator for Bytes<R> {
    type Item = Result<u8>;
    fn next(&mut self) -> Option<Self::Item> { self.0.read(runtime_only()); None }
}

impl<B: BufRead> Iterator for Lines<B> {
    type Item = Result<String>;
    fn next(&mut self) -> Option<Self::Item> { self.0.read_line(runtime_only()); None }
}

impl<B: BufRead> Iterator for Split<B> {
    type Item = Result<Vec<u8>>;
    fn next(&mut self) -> Option<Self::Item> { self.0.read_until(0, runtime_only()); None }
}

#[derive(Debug)]
pub struct Chain<T, U>(T, U, bool);
stream_impls!(Read [T: Read, U: Read] Chain<T, U>, T, U);
stream_impls!(BufRead [T: BufRead, U: BufRead] Chain<T, U>, T, U);

impl<T, U> Chain<T, U> {
    pub fn into_inner(self) -> (T, U) { (self.0, self.1) }
    pub fn get_ref(&self) -> (&T, &U) { (&self.0, &self.1) }
    pub fn get_mut(&mut self) -> (&mut T, &mut U) { (&mut self.0, &mut self.1) }
}

#[derive(Debug)]
pub struct Take<T>(T, u64, u64);
stream_impls!(Read [T: Read] Take<T>, T);
stream_impls!(BufRead [T: BufRead] Take<T>, T);
stream_impls!(Seek [T: Seek] Take<T>, T);

impl<T> Take<T> {
    pub fn limit(&self) -> u64 { self.1 }
    pub fn set_limit(&mut self, limit: u64) {}
    pub fn into_inner(self) -> T { self.0 }
    pub fn get_ref(&self) -> &T { &self.0 }
    pub fn get_mut(&mut self) -> &mut T { &mut self.0 }
}

#[derive(Clone, Copy, Debug)]
#[stand_in]
pub struct IoSlice<'a>(&'a [u8]);

#[derive(Debug)]
#[stand_in]
pub struct IoSliceMut<'a>(&'a mut [u8]);

macro_rules! buffer {
    ($Name:ident $($mut:tt)?) => {
        impl<'a> $Name<'a> {
            pub fn new(buf: &'a $($mut)? [u8]) -> Self { $Name(buf) }
            pub fn advance(&mut self, n: usize) {}
            pub fn advance_slices(bufs: &mut &mut [Self], n: usize) {}
        }

        impl Deref for $Name<'_> { type Target = [u8]; fn deref(&self) -> &[u8] { self.0 } }
    };
}
buffer!(IoSlice);
buffer!(IoSliceMut mut);
impl DerefMut for IoSliceMut<'_> { fn deref_mut(&mut self) -> &mut [u8] { self.0 } }
