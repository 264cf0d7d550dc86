use super::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AddrParseError(AddressKind);

#[derive(Clone, Debug, PartialEq, Eq)]
enum AddressKind {
    Ip,
    Socket,
}

macro_rules! parsed {
    ($($T:ident)*) => {$(
        impl crate::str::FromStr for $T {
            type Err = AddrParseError;
            fn from_str(s: &str) -> Result<$T, AddrParseError> { crate::intrinsics::runtime_only() }
        }
    )*};
}
parsed!(IpAddr Ipv4Addr Ipv6Addr SocketAddr SocketAddrV4 SocketAddrV6);

macro_rules! conversions {
    ($($Source:ty => $T:ty: $convert:expr;)*) => {
        $(impl From<$Source> for $T { fn from(value: $Source) -> $T { $convert(value) } })*
    };
}

conversions! {
    u32 => Ipv4Addr: Ipv4Addr::from_bits;
    [u8; 4] => Ipv4Addr: Ipv4Addr::from_octets;
    Ipv4Addr => u32: Ipv4Addr::to_bits;
    u128 => Ipv6Addr: Ipv6Addr::from_bits;
    [u8; 16] => Ipv6Addr: Ipv6Addr::from_octets;
    [u16; 8] => Ipv6Addr: Ipv6Addr::from_segments;
    Ipv6Addr => u128: Ipv6Addr::to_bits;
    Ipv4Addr => IpAddr: IpAddr::V4;
    Ipv6Addr => IpAddr: IpAddr::V6;
    [u8; 4] => IpAddr: |octets| IpAddr::V4(Ipv4Addr::from_octets(octets));
    [u8; 16] => IpAddr: |octets| IpAddr::V6(Ipv6Addr::from_octets(octets));
    [u16; 8] => IpAddr: |segments| IpAddr::V6(Ipv6Addr::from_segments(segments));
    SocketAddrV4 => SocketAddr: SocketAddr::V4;
    SocketAddrV6 => SocketAddr: SocketAddr::V6;
}

impl<I: Into<IpAddr>> From<(I, u16)> for SocketAddr {
    fn from(pieces: (I, u16)) -> SocketAddr { SocketAddr::new(pieces.0.into(), pieces.1) }
}
