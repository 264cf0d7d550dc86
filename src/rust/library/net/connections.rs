use super::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use crate::intrinsics::runtime_only;
use crate::io::{Result, stream_impls};
use crate::stand_in::yields;
use crate::time::Duration;
use crate::{option, slice, vec};

/// Declares a socket whose address is the module's `SocketAddr`.
macro_rules! socket_type {
    ($Socket:ident) => {
        #[derive(Debug)]
        pub struct $Socket(crate::os::fd::OwnedFd);

        impl $Socket {
            pub fn local_addr(&self) -> Result<SocketAddr> { runtime_only() }
            pub fn try_clone(&self) -> Result<Self> { runtime_only() }
            pub fn take_error(&self) -> Result<Option<crate::io::Error>> { runtime_only() }
            pub fn set_nonblocking(&self, nonblocking: bool) -> Result<()> { runtime_only() }
        }
    };
    ($Socket:ident connected) => {
        crate::net::socket_type!($Socket);

        impl $Socket {
            pub fn peer_addr(&self) -> Result<SocketAddr> { runtime_only() }
        }

        crate::net::socket_type!($Socket: read_timeout set_read_timeout Option<crate::time::Duration>);
        crate::net::socket_type!($Socket: write_timeout set_write_timeout Option<crate::time::Duration>);
    };
    ($Socket:ident: $($get:ident $set:ident $Setting:ty),*) => {
        impl $Socket {$(
            pub fn $get(&self) -> Result<$Setting> { runtime_only() }
            pub fn $set(&self, value: $Setting) -> Result<()> { runtime_only() }
        )*}
    };
}
pub(crate) use socket_type;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shutdown { Read, Write, Both }

socket_type!(TcpListener);
socket_type!(TcpListener: ttl set_ttl u32, only_v6 set_only_v6 bool);

impl TcpListener {
    pub fn bind<A: ToSocketAddrs>(addr: A) -> Result<Self> { resolve(addr) }
    pub fn accept(&self) -> Result<(TcpStream, SocketAddr)> { runtime_only() }
    pub fn incoming(&self) -> Incoming<'_> { Incoming(self) }
}

pub struct Incoming<'a>(&'a TcpListener);
yields!([] Incoming<'_> => Result<TcpStream>, fused, debug);

socket_type!(TcpStream connected);
socket_type!(TcpStream: ttl set_ttl u32, nodelay set_nodelay bool);
stream_impls!(Read: TcpStream, &TcpStream);
stream_impls!(Write: TcpStream, &TcpStream);

impl TcpStream {
    pub fn connect<A: ToSocketAddrs>(addr: A) -> Result<Self> { resolve(addr) }
    pub fn connect_timeout(addr: &SocketAddr, timeout: Duration) -> Result<Self> { runtime_only() }
    pub fn shutdown(&self, how: Shutdown) -> Result<()> { runtime_only() }
    pub fn peek(&self, buf: &mut [u8]) -> Result<usize> { runtime_only() }
}

socket_type!(UdpSocket connected);
socket_type!(UdpSocket: ttl set_ttl u32, broadcast set_broadcast bool, multicast_ttl_v4 set_multicast_ttl_v4 u32);
socket_type!(UdpSocket: multicast_loop_v4 set_multicast_loop_v4 bool, multicast_loop_v6 set_multicast_loop_v6 bool);

impl UdpSocket {
    pub fn bind<A: ToSocketAddrs>(addr: A) -> Result<Self> { resolve(addr) }
    pub fn connect<A: ToSocketAddrs>(&self, addr: A) -> Result<()> { resolve(addr) }
    pub fn send_to<A: ToSocketAddrs>(&self, buf: &[u8], addr: A) -> Result<usize> { resolve(addr) }
    pub fn send(&self, buf: &[u8]) -> Result<usize> { runtime_only() }
    pub fn recv(&self, buf: &mut [u8]) -> Result<usize> { runtime_only() }
    pub fn peek(&self, buf: &mut [u8]) -> Result<usize> { runtime_only() }
    pub fn recv_from(&self, buf: &mut [u8]) -> Result<(usize, SocketAddr)> { runtime_only() }
    pub fn peek_from(&self, buf: &mut [u8]) -> Result<(usize, SocketAddr)> { runtime_only() }
    pub fn join_multicast_v4(&self, multiaddr: &Ipv4Addr, interface: &Ipv4Addr) -> Result<()> { runtime_only() }
    pub fn leave_multicast_v4(&self, multiaddr: &Ipv4Addr, interface: &Ipv4Addr) -> Result<()> { runtime_only() }
    pub fn join_multicast_v6(&self, multiaddr: &Ipv6Addr, interface: u32) -> Result<()> { runtime_only() }
    pub fn leave_multicast_v6(&self, multiaddr: &Ipv6Addr, interface: u32) -> Result<()> { runtime_only() }
}

pub trait ToSocketAddrs {
    type Iter: Iterator<Item = SocketAddr>;
    fn to_socket_addrs(&self) -> Result<Self::Iter>;
}

fn resolve<A: ToSocketAddrs, T>(addr: A) -> Result<T> { A::to_socket_addrs(&addr)?.next(); runtime_only() }

macro_rules! addresses {
    ($Iter:ty: $($Type:ty),*) => {
        $(impl<'a> ToSocketAddrs for $Type {
            type Iter = $Iter;
            fn to_socket_addrs(&self) -> Result<$Iter> { runtime_only() }
        })*
    };
}
addresses!(option::IntoIter<SocketAddr>: SocketAddr, SocketAddrV4, SocketAddrV6);
addresses!(option::IntoIter<SocketAddr>: (IpAddr, u16), (Ipv4Addr, u16), (Ipv6Addr, u16));
addresses!(vec::IntoIter<SocketAddr>: str, String, (&str, u16), (String, u16));
addresses!(crate::iter::Cloned<slice::Iter<'a, SocketAddr>>: &'a [SocketAddr]);

impl<T: ToSocketAddrs + ?Sized> ToSocketAddrs for &T {
    type Iter = T::Iter;
    fn to_socket_addrs(&self) -> Result<T::Iter> { T::to_socket_addrs(*self) }
}
