use super::{IpAddr, Ipv4Addr};
use crate::intrinsics::transmute;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ipv6Addr {
    octets: [u8; 16],
}

impl Ipv6Addr {
    pub const BITS: u32 = 128;
    pub const LOCALHOST: Self = Self::from_bits(1);
    pub const UNSPECIFIED: Self = Self::from_bits(0);

    pub const fn new(a: u16, b: u16, c: u16, d: u16, e: u16, f: u16, g: u16, h: u16) -> Self {
        let segments = [a.to_be(), b.to_be(), c.to_be(), d.to_be(), e.to_be(), f.to_be(), g.to_be(), h.to_be()];
        Ipv6Addr { octets: transmute(segments) }
    }

    pub const fn from_segments(segments: [u16; 8]) -> Self {
        let [a, b, c, d, e, f, g, h] = segments;
        Self::new(a, b, c, d, e, f, g, h)
    }

    pub const fn segments(&self) -> [u16; 8] {
        let [a, b, c, d, e, f, g, h] = transmute::<[u8; 16], [u16; 8]>(self.octets);
        [a.to_be(), b.to_be(), c.to_be(), d.to_be(), e.to_be(), f.to_be(), g.to_be(), h.to_be()]
    }

    pub const fn from_octets(octets: [u8; 16]) -> Self { Ipv6Addr { octets } }
    pub const fn from_bits(bits: u128) -> Self { Ipv6Addr { octets: bits.to_be_bytes() } }
    pub const fn octets(&self) -> [u8; 16] { self.octets }
    pub const fn to_bits(self) -> u128 { u128::from_be_bytes(self.octets) }

    pub const fn is_unspecified(&self) -> bool { self.to_bits() == 0 }
    pub const fn is_loopback(&self) -> bool { self.to_bits() == 1 }
    pub const fn is_multicast(&self) -> bool { self.octets[0] == 0xff }
    pub const fn is_unique_local(&self) -> bool { self.octets[0] & 0xfe == 0xfc }
    pub const fn is_unicast_link_local(&self) -> bool { self.octets[0] == 0xfe && self.octets[1] & 0xc0 == 0x80 }

    pub const fn to_ipv4_mapped(&self) -> Option<Ipv4Addr> {
        if self.to_bits() >> 32 == 0 { None } else { self.to_ipv4() }
    }

    pub const fn to_ipv4(&self) -> Option<Ipv4Addr> {
        match self.to_bits() >> 32 { 0 | 0xffff => Some(Ipv4Addr::from_bits(self.to_bits() as u32)), _ => None }
    }

    pub const fn to_canonical(&self) -> IpAddr {
        match self.to_ipv4_mapped() { Some(ip) => IpAddr::V4(ip), None => IpAddr::V6(*self) }
    }
}
