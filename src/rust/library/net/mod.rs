mod conversions;
mod ip;
mod ipv4;
mod ipv6;
mod socket;

pub use conversions::AddrParseError;
pub use ip::IpAddr;
pub use ipv4::Ipv4Addr;
pub use ipv6::Ipv6Addr;
pub use socket::{SocketAddr, SocketAddrV4, SocketAddrV6};
