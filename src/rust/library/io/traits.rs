use super::{Bytes, Chain, IoSlice, IoSliceMut, Lines, Result, Split, Take};
use crate::fmt::Arguments;
use crate::intrinsics::runtime_only;

pub trait Read {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;
    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> { self.read(runtime_only()) }
    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> { self.read(runtime_only()) }
    fn read_to_string(&mut self, buf: &mut String) -> Result<usize> { self.read(runtime_only()) }
    fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> { self.read(buf); runtime_only() }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }
    fn bytes(self) -> Bytes<Self> where Self: Sized { runtime_only() }
    fn chain<R: Read>(self, next: R) -> Chain<Self, R> where Self: Sized { runtime_only() }
    fn take(self, limit: u64) -> Take<Self> where Self: Sized { runtime_only() }
}

pub trait Write {
    fn write(&mut self, buf: &[u8]) -> Result<usize>;
    fn flush(&mut self) -> Result<()>;
    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> { self.write(runtime_only()) }
    fn write_all(&mut self, buf: &[u8]) -> Result<()> { self.write(buf); runtime_only() }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> { self.write_all(runtime_only()) }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }
}

pub trait BufRead: Read {
    fn fill_buf(&mut self) -> Result<&[u8]>;
    fn consume(&mut self, amount: usize);
    fn skip_until(&mut self, byte: u8) -> Result<usize> { self.fill_buf(); self.consume(0); runtime_only() }

    fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> Result<usize> {
        self.fill_buf();
        self.consume(0);
        runtime_only()
    }

    fn read_line(&mut self, buf: &mut String) -> Result<usize> { self.fill_buf(); self.consume(0); runtime_only() }
    fn split(self, byte: u8) -> Split<Self> where Self: Sized { runtime_only() }
    fn lines(self) -> Lines<Self> where Self: Sized { runtime_only() }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SeekFrom { Start(u64), End(i64), Current(i64) }

pub trait Seek {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64>;
    fn rewind(&mut self) -> Result<()> { self.seek(runtime_only()); runtime_only() }
    fn stream_position(&mut self) -> Result<u64> { self.seek(runtime_only()) }
    fn seek_relative(&mut self, offset: i64) -> Result<()> { self.seek(runtime_only()); runtime_only() }
}
