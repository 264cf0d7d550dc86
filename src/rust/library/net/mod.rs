mod connections;
mod conversions;
mod ip;
mod ipv4;
mod ipv6;
mod operators;
mod socket;

pub use connections::{Incoming, Shutdown, TcpListener, TcpStream, ToSocketAddrs, UdpSocket};
pub use conversions::AddrParseError;
pub use ip::IpAddr;
pub use ipv4::Ipv4Addr;
pub use ipv6::Ipv6Addr;
pub use socket::{SocketAddr, SocketAddrV4, SocketAddrV6};

pub(crate) use connections::socket_type;
