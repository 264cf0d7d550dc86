use crate::intrinsics::runtime_only;
use crate::io::{Result, stream_impls};
use crate::net::{Shutdown, socket_type};
use crate::path::Path;
use crate::stand_in::{iterates, yields};

#[derive(Clone, Debug)]
pub struct SocketAddr([u32; 29]);

impl SocketAddr {
    pub fn from_pathname<P: AsRef<Path>>(path: P) -> Result<SocketAddr> { P::as_ref(&path); runtime_only() }
    pub fn is_unnamed(&self) -> bool { runtime_only() }
    pub fn as_pathname(&self) -> Option<&Path> { runtime_only() }
}

socket_type!(UnixListener);
socket_type!(UnixStream connected);
socket_type!(UnixDatagram connected);
stream_impls!(Read: UnixStream, &UnixStream);
stream_impls!(Write: UnixStream, &UnixStream);

impl UnixListener {
    pub fn bind<P: AsRef<Path>>(path: P) -> Result<Self> { P::as_ref(&path); runtime_only() }
    pub fn bind_addr(socket_addr: &SocketAddr) -> Result<Self> { runtime_only() }
    pub fn accept(&self) -> Result<(UnixStream, SocketAddr)> { runtime_only() }
    pub fn incoming(&self) -> Incoming<'_> { Incoming(self) }
}

pub struct Incoming<'a>(&'a UnixListener);
yields!([] Incoming<'_> => Result<UnixStream>, debug);
iterates!(['a] &'a UnixListener => Incoming<'a>, Result<UnixStream>);

impl UnixStream {
    pub fn connect<P: AsRef<Path>>(path: P) -> Result<Self> { P::as_ref(&path); runtime_only() }
    pub fn connect_addr(socket_addr: &SocketAddr) -> Result<Self> { runtime_only() }
    pub fn pair() -> Result<(Self, Self)> { runtime_only() }
    pub fn shutdown(&self, how: Shutdown) -> Result<()> { runtime_only() }
}

impl UnixDatagram {
    pub fn bind<P: AsRef<Path>>(path: P) -> Result<Self> { P::as_ref(&path); runtime_only() }
    pub fn bind_addr(socket_addr: &SocketAddr) -> Result<Self> { runtime_only() }
    pub fn unbound() -> Result<Self> { runtime_only() }
    pub fn pair() -> Result<(Self, Self)> { runtime_only() }
    pub fn connect<P: AsRef<Path>>(&self, path: P) -> Result<()> { P::as_ref(&path); runtime_only() }
    pub fn connect_addr(&self, socket_addr: &SocketAddr) -> Result<()> { runtime_only() }
    pub fn recv(&self, buf: &mut [u8]) -> Result<usize> { runtime_only() }
    pub fn recv_from(&self, buf: &mut [u8]) -> Result<(usize, SocketAddr)> { runtime_only() }
    pub fn send(&self, buf: &[u8]) -> Result<usize> { runtime_only() }
    pub fn send_to<P: AsRef<Path>>(&self, buf: &[u8], path: P) -> Result<usize> { P::as_ref(&path); runtime_only() }
    pub fn send_to_addr(&self, buf: &[u8], socket_addr: &SocketAddr) -> Result<usize> { runtime_only() }
    pub fn shutdown(&self, how: Shutdown) -> Result<()> { runtime_only() }
}
