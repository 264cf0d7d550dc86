use super::{Ipv4Addr, Ipv6Addr};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IpAddr {
    V4(Ipv4Addr),
    V6(Ipv6Addr),
}

macro_rules! of_either {
    ($($test:ident)*) => {$(
        pub const fn $test(&self) -> bool { match self { Self::V4(ip) => ip.$test(), Self::V6(ip) => ip.$test() } }
    )*};
}

impl IpAddr {
    of_either!(is_unspecified is_loopback is_multicast);
    pub const fn is_ipv4(&self) -> bool { matches!(self, Self::V4(_)) }
    pub const fn is_ipv6(&self) -> bool { matches!(self, Self::V6(_)) }

    pub const fn to_canonical(&self) -> IpAddr {
        match self { Self::V4(_) => *self, Self::V6(ip) => ip.to_canonical() }
    }
}
