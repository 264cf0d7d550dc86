use crate::fs::File;
use crate::intrinsics::runtime_only;
use crate::io;
use crate::marker::PhantomData;
use crate::net::{TcpListener, TcpStream, UdpSocket};
use crate::os::unix::net::{UnixDatagram, UnixListener, UnixStream};
use crate::process::{ChildStderr, ChildStdin, ChildStdout, Stdio};
use crate::rc::Rc;
use crate::stand_in::converts;
use crate::sync::Arc;

pub type RawFd = i32;

#[derive(Clone, Copy, Debug)]

#[repr(transparent)]
#[valid_range(0, 0xffff_fffe)]
pub struct BorrowedFd<'fd> {
    fd: RawFd,
    owner: PhantomData<&'fd RawFd>,
}

impl BorrowedFd<'_> {
    #[track_caller]
    pub const unsafe fn borrow_raw(fd: RawFd) -> Self {
        if fd == -1 { crate::intrinsics::panic("-1 is not a file descriptor") }
        BorrowedFd { fd, owner: PhantomData }
    }

    pub fn try_clone_to_owned(&self) -> io::Result<OwnedFd> { runtime_only() }
}

#[derive(Debug)]

#[repr(transparent)]
#[valid_range(0, 0xffff_fffe)]
pub struct OwnedFd(RawFd);

impl OwnedFd {
    pub fn try_clone(&self) -> io::Result<Self> { runtime_only() }
}

impl Drop for OwnedFd { fn drop(&mut self) {} }
impl io::IsTerminal for OwnedFd {}
impl io::IsTerminal for BorrowedFd<'_> {}

pub trait AsFd { fn as_fd(&self) -> BorrowedFd<'_>; }
pub trait AsRawFd { fn as_raw_fd(&self) -> RawFd; }
pub trait IntoRawFd { fn into_raw_fd(self) -> RawFd; }
pub trait FromRawFd { unsafe fn from_raw_fd(fd: RawFd) -> Self; }

macro_rules! descriptors {
    (AsFd $Type:ty) => { impl AsFd for $Type { fn as_fd(&self) -> BorrowedFd<'_> { runtime_only() } } };
    (AsRawFd $Type:ty) => { impl AsRawFd for $Type { fn as_raw_fd(&self) -> RawFd { runtime_only() } } };
    (IntoRawFd $Type:ty) => { impl IntoRawFd for $Type { fn into_raw_fd(self) -> RawFd { runtime_only() } } };
    (FromRawFd $Type:ty) => {
        impl FromRawFd for $Type { unsafe fn from_raw_fd(fd: RawFd) -> Self { runtime_only() } }
    };
    (From $Type:ty) => { converts!([] $Type => OwnedFd, [] OwnedFd => $Type); };
    ([$($Trait:ident)*] $Type:ty) => { $(descriptors!($Trait $Type);)* };
    ($traits:tt: $($Type:ty),*) => { $(descriptors!($traits $Type);)* };
}
descriptors!([AsFd AsRawFd IntoRawFd FromRawFd From]: File, io::PipeReader, io::PipeWriter);
descriptors!([AsFd AsRawFd IntoRawFd FromRawFd From]: TcpListener, TcpStream, UdpSocket);
descriptors!([AsFd AsRawFd IntoRawFd FromRawFd From]: UnixDatagram, UnixListener, UnixStream);
descriptors!([AsFd AsRawFd IntoRawFd From]: ChildStdin, ChildStdout, ChildStderr);
descriptors!([AsFd AsRawFd IntoRawFd FromRawFd]: OwnedFd);
descriptors!([AsRawFd IntoRawFd FromRawFd]: RawFd);
descriptors!([AsFd AsRawFd]: BorrowedFd<'_>, io::Stdin, io::Stdout, io::Stderr);
descriptors!([AsFd AsRawFd]: io::StdinLock<'_>, io::StdoutLock<'_>, io::StderrLock<'_>);
descriptors!([FromRawFd]: Stdio);
converts!([] OwnedFd => Stdio);

macro_rules! through {
    ($Trait:ident $method:ident $Output:ty: $($Pointer:ty),*) => {
        $(impl<T: $Trait + ?Sized> $Trait for $Pointer { fn $method(&self) -> $Output { T::$method(&**self) } })*
    };
}
through!(AsFd as_fd BorrowedFd<'_>: &T, &mut T, Box<T>, Rc<T>, Arc<T>);
through!(AsRawFd as_raw_fd RawFd: Box<T>, Rc<T>, Arc<T>);
