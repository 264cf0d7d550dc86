use super::{Error, Read, Seek, Write, stream_impls};
use crate::fmt::{Debug, Display};
use crate::fmt;
use crate::intrinsics::runtime_only;
use crate::stand_in::plain_error;

macro_rules! buffered {
    ($Name:ident $Trait:ident $($Bound:ident)?) => {
        #[derive(Debug)]
        #[stand_in]
        pub struct $Name<T: ?Sized $(+ $Bound)?>(Vec<u8>, T);
        stream_impls!($Trait [T: ?Sized + $Trait] $Name<T>, T);

        impl<T: $Trait> $Name<T> {
            pub fn new(inner: T) -> Self { $Name(Vec::new(), inner) }
            pub fn with_capacity(capacity: usize, inner: T) -> Self { $Name::new(inner) }
        }

        impl<T: ?Sized $(+ $Bound)?> $Name<T> {
            pub fn get_ref(&self) -> &T { &self.1 }
            pub fn get_mut(&mut self) -> &mut T { &mut self.1 }
            pub fn buffer(&self) -> &[u8] { &self.0 }
            pub fn capacity(&self) -> usize { self.0.capacity() }
        }
    };
}
buffered!(BufReader Read);
buffered!(BufWriter Write Write);
buffered!(LineWriter Write Write);
stream_impls!(Seek [T: ?Sized + Seek] BufReader<T>, T);
stream_impls!(Seek [T: ?Sized + Write + Seek] BufWriter<T>, T);

impl<R: ?Sized + Read> super::BufRead for BufReader<R> {
    fn fill_buf(&mut self) -> super::Result<&[u8]> { self.1.read(runtime_only()); runtime_only() }
    fn consume(&mut self, amount: usize) {}
}

impl<R> BufReader<R> {
    pub fn into_inner(self) -> R { self.1 }
}

impl<R: ?Sized + Seek> BufReader<R> {
    pub fn seek_relative(&mut self, offset: i64) -> super::Result<()> { self.1.seek_relative(offset) }
}

impl<W: Write> BufWriter<W> {
    pub fn into_inner(self) -> Result<W, IntoInnerError<Self>> { runtime_only() }
    pub fn into_parts(self) -> (W, Result<Vec<u8>, WriterPanicked>) { runtime_only() }
}

impl<W: Write> LineWriter<W> {
    pub fn into_inner(self) -> Result<W, IntoInnerError<Self>> { runtime_only() }
}

impl<W: ?Sized + Write> Drop for BufWriter<W> { fn drop(&mut self) { self.1.write(runtime_only()); } }
impl<W: ?Sized + Write> Drop for LineWriter<W> { fn drop(&mut self) { self.1.write(runtime_only()); } }

#[derive(Debug)]
pub struct IntoInnerError<W>(W, Error);
fmt::opaque_formats!([W] IntoInnerError<W>: Display);
impl<W: Send + Debug> crate::error::Error for IntoInnerError<W> {}

impl<W> IntoInnerError<W> {
    pub fn error(&self) -> &Error { &self.1 }
    pub fn into_inner(self) -> W { self.0 }
    pub fn into_error(self) -> Error { self.1 }
    pub fn into_parts(self) -> (Error, W) { (self.1, self.0) }
}

#[derive(Debug)]
pub struct WriterPanicked(Vec<u8>);
plain_error!(WriterPanicked);

impl WriterPanicked {
    pub fn into_inner(self) -> Vec<u8> { self.0 }
}
