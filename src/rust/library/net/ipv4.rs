use super::Ipv6Addr;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ipv4Addr {
    octets: [u8; 4],
}

impl Ipv4Addr {
    pub const BITS: u32 = 32;
    pub const LOCALHOST: Self = Self::new(127, 0, 0, 1);
    pub const UNSPECIFIED: Self = Self::new(0, 0, 0, 0);
    pub const BROADCAST: Self = Self::new(255, 255, 255, 255);

    pub const fn new(a: u8, b: u8, c: u8, d: u8) -> Self { Ipv4Addr { octets: [a, b, c, d] } }
    pub const fn from_octets(octets: [u8; 4]) -> Self { Ipv4Addr { octets } }
    pub const fn from_bits(bits: u32) -> Self { Ipv4Addr { octets: bits.to_be_bytes() } }
    pub const fn octets(&self) -> [u8; 4] { self.octets }
    pub const fn to_bits(self) -> u32 { u32::from_be_bytes(self.octets) }
    pub const fn to_ipv6_compatible(&self) -> Ipv6Addr { Ipv6Addr::from_bits(self.to_bits() as u128) }
    pub const fn to_ipv6_mapped(&self) -> Ipv6Addr { Ipv6Addr::from_bits(0xffff << 32 | self.to_bits() as u128) }

    pub const fn is_unspecified(&self) -> bool { self.to_bits() == 0 }
    pub const fn is_broadcast(&self) -> bool { self.to_bits() == !0 }
    pub const fn is_loopback(&self) -> bool { self.octets[0] == 127 }
    pub const fn is_multicast(&self) -> bool { self.octets[0] >> 4 == 0xe }
    pub const fn is_link_local(&self) -> bool { self.to_bits() >> 16 == 0xa9fe }

    pub const fn is_private(&self) -> bool {
        let bits = self.to_bits();
        bits >> 24 == 10 || bits >> 20 == 0xac1 || bits >> 16 == 0xc0a8
    }

    pub const fn is_documentation(&self) -> bool { matches!(self.to_bits() >> 8, 0xc0_00_02 | 0xc6_33_64 | 0xcb_00_71) }
}
